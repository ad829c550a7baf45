// JavaScript's own searches take time in proportion to the product of the lengths at worst.

/** Up to this product, even that is brief. */
const NATIVE_WORK = 2 ** 24;
/** Up to this length, a needle only slows a search by a small factor. */
const SHORT_NEEDLE = 32;

const isBrief = (text: string, needle: string): boolean =>
  needle.length <= SHORT_NEEDLE || text.length * needle.length <= NATIVE_WORK;

/** Like `text.indexOf`, but in linear time. */
export function findFirst(text: string, needle: string, from: number): number {
  return isBrief(text, needle)
    ? text.indexOf(needle, from)
    : scan(text, needle, Math.max(0, from), 1);
}

/** Like `text.lastIndexOf`, but in linear time. */
export function findLast(text: string, needle: string, from: number): number {
  if (isBrief(text, needle)) return text.lastIndexOf(needle, from);
  return scan(text, needle, Math.min(text.length, from + needle.length) - 1, -1);
}

/** Knuth, Morris and Pratt's search, in either direction. */
function scan(text: string, needle: string, from: number, step: 1 | -1): number {
  const { length } = needle;
  const codes = new Uint16Array(length);
  for (let at = 0; at < length; at++)
    codes[at] = needle.charCodeAt(step > 0 ? at : length - 1 - at);
  // For each prefix, the length of the longest shorter one that also ends it.
  const borders = new Int32Array(length);
  const extend = (matched: number, code: number): number => {
    let count = matched;
    while (count > 0 && codes[count] !== code) count = borders[count - 1];
    return codes[count] === code ? count + 1 : 0;
  };
  for (let at = 1; at < length; at++) borders[at] = extend(borders[at - 1], codes[at]);
  for (let at = from, matched = 0; at >= 0 && at < text.length; at += step) {
    matched = extend(matched, text.charCodeAt(at));
    if (matched === length) return step > 0 ? at - length + 1 : at;
  }
  return -1;
}
