import type { Interpreter } from "../../runtime/interpreter.ts";

/**
 * A stable sort; with `unique`, only the last of equal keys stays. Scripts can watch the comparisons
 * or answer them inconsistently, so runs are merged in the order that tclsh shows: each left run has
 * a power of two as its length.
 */
export class MergeSort<Key> {
  private readonly order: number[];
  private readonly spare: number[];

  /** @param ranks - A number for each key. Only keys of equal rank are compared. */
  constructor(
    private readonly interp: Interpreter,
    private readonly keys: readonly Key[],
    private readonly ranks: readonly number[],
    private readonly compare: (a: Key, b: Key) => number,
    private readonly sign: number,
    private readonly unique: boolean,
  ) {
    this.order = [];
    for (let at = 0; at < keys.length; at++) this.order.push(at);
    this.spare = this.order.slice();
  }

  /** The positions of the keys in sorted order. */
  positions(): number[] {
    const { order } = this;
    const kept = order.length < 2 ? order.length : this.sort(0, order.length);
    return kept === order.length ? order : order.slice(0, kept);
  }

  /** Sorts the two or more positions from `start` up to `end`. Returns where the kept ones end. */
  private sort(start: number, end: number): number {
    const middle = start + (1 << (31 - Math.clz32(end - start - 1)));
    const leftEnd = middle - start > 1 ? this.sort(start, middle) : middle;
    const rightEnd = end - middle > 1 ? this.sort(middle, end) : end;
    if (end - start > 1024) this.interp.spend((end - start) >> 4);
    const { order, spare, keys, ranks, sign } = this;
    for (let at = start; at < leftEnd; at++) spare[at] = order[at];
    let left = start;
    let right = middle;
    let out = start;
    while (left < leftEnd && right < rightEnd) {
      const a = spare[left];
      const b = order[right];
      const difference = sign * (ranks[a] - ranks[b] || this.compare(keys[a], keys[b]));
      const dropsLeft = difference === 0 && this.unique;
      if (difference > 0 || dropsLeft) {
        order[out++] = b;
        right++;
        if (dropsLeft) left++;
      } else {
        order[out++] = a;
        left++;
      }
    }
    while (left < leftEnd) order[out++] = spare[left++];
    while (right < rightEnd) order[out++] = order[right++];
    return out;
  }
}
