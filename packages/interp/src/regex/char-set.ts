/** UTF-16 units as sorted, separate, half-open ranges: `[from, to, from, to, ...]`. */
export type CharSet = readonly number[];

export const UNIT_COUNT = 0x10000;

export function setOf(code: number): CharSet {
  return [code, code + 1];
}

export function contains(set: CharSet, code: number): boolean {
  let low = 0;
  let high = set.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (set[middle] <= code) low = middle + 1;
    else high = middle;
  }
  return (low & 1) === 1;
}

export function union(sets: readonly CharSet[]): CharSet {
  const filled = sets.filter((set) => set.length > 0);
  if (filled.length < 2) return filled[0] ?? [];
  const ranges: [number, number][] = [];
  for (const set of filled) {
    for (let i = 0; i < set.length; i += 2) ranges.push([set[i], set[i + 1]]);
  }
  const merged: number[] = [];
  for (const [from, to] of ranges.sort((a, b) => a[0] - b[0])) {
    const last = merged.length - 1;
    if (last > 0 && from <= merged[last]) merged[last] = Math.max(merged[last], to);
    else merged.push(from, to);
  }
  return merged;
}

export function complement(set: CharSet): CharSet {
  const bounds = set[0] === 0 ? set.slice(1) : [0, ...set];
  return bounds.at(-1) === UNIT_COUNT ? bounds.slice(0, -1) : [...bounds, UNIT_COUNT];
}

export function overlap(a: CharSet, b: CharSet): boolean {
  for (let i = 0, j = 0; i < a.length && j < b.length; ) {
    if (a[i + 1] <= b[j]) i += 2;
    else if (b[j + 1] <= a[i]) j += 2;
    else return true;
  }
  return false;
}
