export const NO_BYTES: Uint8Array = new Uint8Array(0);

/** Joins pieces. A single piece that is not empty is returned as it is. */
export function concatBytes(pieces: readonly Uint8Array[]): Uint8Array {
  const filled = pieces.filter((piece) => piece.length > 0);
  if (filled.length < 2) return filled[0] ?? NO_BYTES;
  const all = new Uint8Array(filled.reduce((sum, piece) => sum + piece.length, 0));
  let at = 0;
  for (const piece of filled) {
    all.set(piece, at);
    at += piece.length;
  }
  return all;
}
