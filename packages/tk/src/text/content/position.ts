/**
 * A place in a text: a line and a column, both from 0, packed into one number so that positions
 * compare as numbers do. Adding to one moves it along its line.
 */
export type Position = number;

/** More than the length of any string. */
const LINE = 2 ** 29;

export const position = (line: number, column = 0): Position => line * LINE + column;
export const lineOf = (at: Position): number => Math.floor(at / LINE);
export const columnOf = (at: Position): number => at - lineOf(at) * LINE;

export const clamp = (value: number, low: number, high: number): number =>
  Math.max(low, Math.min(value, high));

/** The index of the last item whose key is at most `value`, or else 0. Keys must ascend. */
export function bisect<Item>(
  items: readonly Item[],
  value: number,
  key: (item: Item) => number,
): number {
  let low = 0;
  let high = items.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (key(items[middle]) <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

export const startOf = (item: { start: number }): number => item.start;
