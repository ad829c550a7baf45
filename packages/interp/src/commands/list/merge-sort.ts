/**
 * The positions of `keys` in sorted order. It is stable; with `unique`, only the last of equal keys
 * stays. Scripts can watch the comparisons or answer them inconsistently, so runs are merged in the
 * order that tclsh shows: each left run has a power of two as its length.
 */
export function sortedPositions<Key>(
  keys: readonly Key[],
  compare: (a: Key, b: Key) => number,
  sign: number,
  unique: boolean,
  spend: (steps: number) => void,
): Int32Array {
  const order = new Int32Array(keys.length);
  const spare = new Int32Array(keys.length);

  /** Sorts the positions from `start` up to `end`, and returns where the kept ones end. */
  function sort(start: number, end: number): number {
    if (end - start === 1) {
      order[start] = start;
      return end;
    }
    const middle = start + (1 << (31 - Math.clz32(end - start - 1)));
    const leftEnd = sort(start, middle);
    const rightEnd = sort(middle, end);
    if (end - start > 1024) spend((end - start) >> 4);
    for (let at = start; at < leftEnd; at++) spare[at] = order[at];
    let left = start;
    let right = middle;
    let out = start;
    while (left < leftEnd && right < rightEnd) {
      const difference = sign * compare(keys[spare[left]], keys[order[right]]);
      if (difference > 0) order[out++] = order[right++];
      else if (difference < 0 || !unique) order[out++] = spare[left++];
      else {
        order[out++] = order[right++];
        left++;
      }
    }
    while (left < leftEnd) order[out++] = spare[left++];
    while (right < rightEnd) order[out++] = order[right++];
    return out;
  }

  return keys.length === 0 ? order : order.subarray(0, sort(0, keys.length));
}
