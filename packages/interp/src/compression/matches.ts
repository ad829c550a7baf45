import { WINDOW } from "./huffman.ts";

/** For each level from 1, how many earlier places are tried for a match. */
const EFFORT = [2, 4, 8, 12, 24, 48, 128, 512, 2048];
const HASH_BITS = 15;

/**
 * Describes `data` from `start` on by literal bytes, and by matches with what came before, which
 * are `distance << 9 | length`.
 */
export function findMatches(data: Uint8Array, start: number, level: number): Uint32Array {
  const tokens = new Uint32Array(data.length - start);
  // Both hold positions plus one: the latest with each hash, and the one before each with its hash.
  const latest = new Int32Array(1 << HASH_BITS);
  const earlier = new Int32Array(data.length);
  for (let at = 0; at + 2 < data.length; at++) {
    const hash =
      Math.imul((data[at] << 16) | (data[at + 1] << 8) | data[at + 2], 0x9e3779b1) >>>
      (32 - HASH_BITS);
    earlier[at] = latest[hash];
    latest[hash] = at + 1;
  }
  const longest = (at: number, toBeat: number): number => {
    const most = Math.min(258, data.length - at);
    let best = 0;
    let length = toBeat;
    let from = earlier[at] - 1;
    for (
      let tries = EFFORT[level - 1];
      tries > 0 && from >= 0 && at - from <= WINDOW && length < most;
      tries--
    ) {
      if (data[from + length] === data[at + length]) {
        let same = 0;
        while (same < most && data[from + same] === data[at + same]) same++;
        // Three bytes far away cost more than they save.
        if (same > length && (same > 3 || at - from < 4096)) {
          length = same;
          best = ((at - from) << 9) | same;
        }
      }
      from = earlier[from] - 1;
    }
    return best;
  };
  let count = 0;
  let ahead = 0;
  for (let at = start; at < data.length; ) {
    const match = ahead || longest(at, 2);
    const length = match & 511;
    ahead = match && level > 3 && length < 32 ? longest(at + 1, length) : 0;
    tokens[count++] = match && !ahead ? match : data[at];
    at += match && !ahead ? length : 1;
  }
  return tokens.subarray(0, count);
}
