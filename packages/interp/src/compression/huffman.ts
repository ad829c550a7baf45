// The codes of the DEFLATE format (RFC 1951).

export const WINDOW = 32768;
export const END_OF_BLOCK = 256;
/** The order in which a block lists the lengths of the code for its code lengths. */
export const LENGTH_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

export function fixedLengths(): { literals: Uint8Array; distances: Uint8Array } {
  const literals = new Uint8Array(288).fill(8).fill(9, 144, 256).fill(7, 256, 280);
  return { literals, distances: new Uint8Array(32).fill(5) };
}

// Match lengths (less 3) and distances (less 1) are floating-point numbers: a symbol holds the
// exponent and the top 2 or 1 bits of the fraction, and extra bits hold the rest.

export function extraBits(symbol: number, precision: number): number {
  return Math.max(0, (symbol >> precision) - 1);
}

export function baseOf(symbol: number, precision: number): number {
  const extra = extraBits(symbol, precision);
  return (symbol - (extra << precision)) << extra;
}

export function symbolOf(value: number, precision: number): number {
  const extra = Math.max(0, 31 - Math.clz32(value) - precision);
  return (extra << precision) + (value >> extra);
}

/** The code of each symbol, with its first bit lowest. Nothing if there are too many short ones. */
export function codesFor(lengths: Uint8Array): Uint16Array | undefined {
  const codes = new Uint16Array(lengths.length);
  let next = 0;
  for (let length = 1; length < 16; length++) {
    next *= 2;
    for (
      let symbol = lengths.indexOf(length);
      symbol >= 0;
      symbol = lengths.indexOf(length, symbol + 1)
    ) {
      if (next >> length) return undefined;
      for (let bit = 0; bit < length; bit++)
        codes[symbol] |= ((next >> bit) & 1) << (length - 1 - bit);
      next++;
    }
  }
  return codes;
}

/** Code lengths of at most `limit` bits that suit how often each symbol occurs. */
export function lengthsFor(counts: Uint32Array, limit: number): Uint8Array {
  let nodes = [...counts].map((weight, symbol) => ({ weight, symbols: [symbol] }));
  // A code needs two symbols.
  let missing = 2 - counts.filter(Boolean).length;
  nodes = nodes
    .filter(({ weight }) => weight > 0 || missing-- > 0)
    .sort((a, b) => a.weight - b.weight);
  const lengths = new Uint8Array(counts.length);
  const joined: typeof nodes = [];
  const lightest = () =>
    (!joined[0] || nodes[0]?.weight <= joined[0].weight ? nodes : joined).splice(0, 1)[0];
  while (nodes.length + joined.length > 1) {
    const [first, second] = [lightest(), lightest()];
    const symbols = [...first.symbols, ...second.symbols];
    for (const symbol of symbols) lengths[symbol]++;
    joined.push({ weight: first.weight + second.weight, symbols });
  }
  // More even counts give a shallower tree.
  return Math.max(...lengths) > limit
    ? lengthsFor(
        counts.map((count) => (count + 1) >> 1),
        limit,
      )
    : lengths;
}
