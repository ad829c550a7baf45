/** Below this size, a key that is removed from a `Map` does no harm. */
const SMALL = 64;

/**
 * A map, in the order of insertion, for keys that come and go.
 *
 * V8 leaves a removed entry in its bucket until the `Map` fills up. In a large one, a key that keeps
 * returning then makes each lookup walk thousands of those. So here a removed key only loses its
 * value, and is really removed once that is the lesser work.
 */
export class Table<Key, Value extends object> {
  private readonly map = new Map<Key, Value | undefined>();
  private vacancies = 0;
  /** Once a key has taken its old place again: when it, and each key since, was added. */
  private latecomers: Map<Key, number> | undefined = undefined;
  private clock = 0;

  get size(): number {
    return this.map.size - this.vacancies;
  }

  get(key: Key): Value | undefined {
    return this.map.get(key);
  }

  has(key: Key): boolean {
    return this.map.get(key) !== undefined;
  }

  set(key: Key, value: Value): void {
    const { map } = this;
    if ((this.vacancies > 0 || this.latecomers !== undefined) && map.get(key) === undefined) {
      if (map.has(key)) {
        this.vacancies--;
        this.latecomers ??= new Map();
      }
      this.latecomers?.set(key, this.clock++);
    }
    map.set(key, value);
  }

  delete(key: Key): void {
    const { map } = this;
    if (map.size < SMALL) map.delete(key);
    else if (map.get(key) !== undefined) {
      map.set(key, undefined);
      if (++this.vacancies > map.size >> 1) this.tidy();
    }
  }

  /** A new array of the keys. */
  keys(): Key[] {
    this.tidy();
    return [...this.map.keys()];
  }

  /** A new array of the values. */
  values(): Value[] {
    this.tidy();
    return [...this.map.values()] as Value[];
  }

  /** Drops the keys without a value, and puts the others in order. */
  private tidy(): void {
    const { map, latecomers } = this;
    if (this.vacancies === 0 && latecomers === undefined) return;
    for (const [key, value] of map) if (value === undefined) map.delete(key);
    for (const [key] of latecomers ? [...latecomers].sort((a, b) => a[1] - b[1]) : []) {
      const value = map.get(key);
      if (map.delete(key)) map.set(key, value);
    }
    this.vacancies = this.clock = 0;
    this.latecomers = undefined;
  }
}
