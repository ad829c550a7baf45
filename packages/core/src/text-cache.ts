const GENERATION_WEIGHT = 1 << 18;
const HEAVY_GENERATION_WEIGHT = 1 << 25;
const ENTRY_WEIGHT = 64;

/**
 * Remembers what recently seen strings were parsed to. A JavaScript string cannot carry its parse,
 * so without this, indexing into a list that is held as a string would parse it each time.
 *
 * Entries live in two generations; those unused for a whole generation are dropped.
 */
export class TextCache<T> {
  private young = new Map<string, T>();
  private old = new Map<string, T>();
  private weight = 0;

  /**
   * @param bulk - How much larger than a parsed list a parse of this kind tends to be.
   * @param longest - The length beyond which a parse is not worth its memory.
   */
  constructor(
    private readonly bulk = 1,
    private readonly longest = Infinity,
  ) {}

  /** The characters of the texts whose parses it keeps. */
  get characters(): number {
    let count = 0;
    for (const text of this.young.keys()) count += text.length;
    for (const text of this.old.keys()) count += text.length;
    return count;
  }

  clear(): void {
    this.young.clear();
    this.old.clear();
    this.weight = 0;
  }

  get(text: string): T | undefined {
    const recent = this.young.get(text);
    if (recent !== undefined) return recent;
    const aging = this.old.get(text);
    return aging === undefined ? undefined : this.set(text, aging);
  }

  set(text: string, parsed: T): T {
    if (text.length > this.longest) return parsed;
    // A loop over a few large texts must not evict each with the next.
    const capacity = this.young.size < 8 ? HEAVY_GENERATION_WEIGHT : GENERATION_WEIGHT;
    if (this.weight > capacity) {
      this.old = this.young;
      this.young = new Map();
      this.weight = 0;
    }
    this.weight += text.length * this.bulk + ENTRY_WEIGHT;
    this.young.set(text, parsed);
    return parsed;
  }
}
