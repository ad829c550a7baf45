import type { Key } from "@tclts/core/internal";

function hashOf(key: Key): number {
  let text = `${key}`;
  if (/[\u0080-\uffff]/.test(text))
    text = unescape(encodeURIComponent(text.replace(/\p{Cs}/gu, "?")));
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = (Math.imul(hash, 9) + text.charCodeAt(at)) | 0;
  return hash;
}

/**
 * Puts keys, given in order of creation, in the order in which Tcl lists those of an array or a
 * namespace. The manual leaves that order open, but programs print it and so come to rely on it.
 *
 * @param peak - The most keys the table ever held; it never shrinks.
 */
export function hashOrder<K extends Key>(keys: Iterable<K>, peak = 0): K[] {
  const all = [...keys];
  const hashes = all.map(hashOf);
  // Each bucket is listed from its end. Growing the table moves the keys in listing order.
  const spread = (order: number[], size: number): number[] => {
    const buckets: number[][] = Array.from({ length: size }, () => []);
    for (const index of order) buckets[hashes[index] & (size - 1)].push(index);
    return buckets.flatMap((bucket) => bucket.reverse());
  };
  let order: number[] = [];
  let size = 4;
  for (; ; size *= 4) {
    const end = Math.min(all.length, size * 3);
    for (let index = order.length; index < end; index++) order.push(index);
    order = spread(order, size);
    if (Math.max(peak, all.length) < size * 3) return order.map((index) => all[index]);
  }
}
