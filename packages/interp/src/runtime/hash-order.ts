import type { Key } from "@tclts/core/internal";
import { budget } from "@tclts/core/internal";

const mix = (hash: number, byte: number): number => (Math.imul(hash, 9) + byte) | 0;

/** Hashes the bytes of a key in Tcl's variant of UTF-8. */
export function hashOf(key: Key): number {
  const text = `${key}`;
  budget.spend(text.length / 64);
  let hash = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > 0 && code < 0x80) hash = mix(hash, code);
    else {
      if (code < 0x800) hash = mix(hash, 0xc0 | (code >> 6));
      else hash = mix(mix(hash, 0xe0 | (code >> 12)), 0x80 | ((code >> 6) & 63));
      hash = mix(hash, 0x80 | (code & 63));
    }
  }
  return hash;
}

/** A table grows fourfold when it has three keys to a bucket. */
function bucketCount(keys: number): number {
  let size = 4;
  while (keys >= size * 3) size *= 4;
  return size;
}

/**
 * Puts keys, given in order of creation, in the order in which Tcl lists those of an array or a
 * namespace. The manual leaves that order open, but programs print it and so come to rely on it.
 *
 * @param peak - The most keys the table ever held; it never shrinks.
 */
export function hashOrder<K extends Key>(keys: Iterable<K>, peak = 0): K[] {
  return pickInHashOrder(keys, peak, undefined);
}

/** The same for the `wanted` keys alone, which saves putting the others in order. */
export function pickInHashOrder<K extends Key>(
  keys: Iterable<K>,
  peak: number,
  wanted: ((key: K) => boolean) | undefined,
): K[] {
  const picked: K[] = [];
  const present: number[] = [];
  let count = 0;
  let full = 12;
  for (const key of keys) {
    if (wanted === undefined || wanted(key)) picked.push(key);
    if (++count < full) continue;
    present.push(picked.length);
    full *= 4;
  }
  for (; full <= peak; full *= 4) present.push(picked.length);
  return orderAfterGrowth(picked, picked.map(hashOf), present);
}

/** The same, given for each time the table grew how many of the keys were `present`. */
export function orderAfterGrowth<Item>(
  all: readonly Item[],
  hashes: readonly number[],
  present: readonly number[],
): Item[] {
  if (all.length < 2) return all.slice();
  const order = all.map((_, index) => index);
  // A key joins its bucket at the front. Growing the table moves the keys in listing order.
  for (let stage = 0, size = 4; stage <= present.length; stage++, size *= 4) {
    const heads = new Array<number>(size).fill(-1);
    const count = stage < present.length ? present[stage] : all.length;
    const links = new Array<number>(count);
    for (let at = 0; at < count; at++) {
      const index = order[at];
      const bucket = hashes[index] & (size - 1);
      links[index] = heads[bucket];
      heads[bucket] = index;
    }
    for (let bucket = 0, at = 0; bucket < size; bucket++) {
      for (let index = heads[bucket]; index >= 0; index = links[index]) order[at++] = index;
    }
  }
  return order.map((index) => all[index]);
}

/** How the keys would spread over Tcl's buckets, as `array statistics` and `dict info` report it. */
export function hashStatistics(keys: readonly Key[], peak = 0): string {
  const loads = new Array<number>(bucketCount(Math.max(peak, keys.length))).fill(0);
  let distance = 0;
  for (const key of keys) distance += ++loads[hashOf(key) & (loads.length - 1)];
  const lines = [`${keys.length} entries in table, ${loads.length} buckets`];
  for (let load = 0; load <= 10; load++) {
    const count = loads.filter((other) => Math.min(other, 10) === load).length;
    lines.push(`number of buckets with ${load < 10 ? load : "10 or more"} entries: ${count}`);
  }
  lines.push(`average search distance for entry: ${(distance / (keys.length || 1)).toFixed(1)}`);
  return lines.join("\n");
}
