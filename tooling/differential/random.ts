/** A seeded source of choices: the same seed always gives the same cases. */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = seed | 0;
  }

  /** An integer from 0 up to, but not including, `bound`. */
  below(bound: number): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return Math.floor((((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32) * bound);
  }

  chance(probability: number): boolean {
    return this.below(1e6) < probability * 1e6;
  }

  pick<T>(options: ArrayLike<T>): T {
    return options[this.below(options.length)];
  }

  /** One of the space-separated words of `options`. */
  word(options: string): string {
    return this.pick(options.split(" "));
  }

  /** From `min` to `max` results of `make`. */
  several<T>(min: number, max: number, make: () => T): T[] {
    return Array.from({ length: min + this.below(max - min + 1) }, make);
  }

  /** Up to `max` of `pieces`, joined. */
  text(pieces: ArrayLike<string>, max: number): string {
    return this.several(0, max, () => this.pick(pieces)).join("");
  }

  /** Each of `options`, with the given probability. */
  subset<T>(options: readonly T[], probability: number): T[] {
    return options.filter(() => this.chance(probability));
  }
}
