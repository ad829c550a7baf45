import { concatBytes, NO_BYTES } from "../text/bytes.ts";
import {
  baseOf,
  codesFor,
  END_OF_BLOCK,
  extraBits,
  fixedLengths,
  LENGTH_ORDER,
  lengthsFor,
  symbolOf,
  WINDOW,
} from "./huffman.ts";
import { findMatches } from "./matches.ts";

/** The most that a stored block can hold. */
const BLOCK = 65535;

/** `sync` makes all input so far readable; `full` also forgets it; `finish` ends the data. */
export type Flush = "none" | "sync" | "full" | "finish";

type Lengths = ReturnType<typeof fixedLengths>;
/** Values, each followed by its number of bits. */
type Fields = number[];

const lengthSymbol = (token: number): number =>
  (token & 511) === 258 ? 28 : symbolOf((token & 511) - 3, 2);

function weigh(counts: Uint32Array, lengths: Uint8Array): number {
  return counts.reduce((sum, count, symbol) => sum + count * lengths[symbol], 0);
}

/** How a block lists its own codes. */
function listing({ literals, distances }: Lengths): Fields {
  const used = (lengths: Uint8Array) => lengths.subarray(0, lengths.findLastIndex(Boolean) + 1);
  const all = [...used(literals), ...used(distances)];
  const runs: [symbol: number, extra: number, bits: number][] = [];
  for (let at = 0, run = 1; at < all.length; at += run) {
    const length = all[at];
    const most = length === 0 ? 138 : length === all[at - 1] ? 6 : 1;
    for (run = 1; run < most && all[at + run] === length; ) run++;
    if (run < 3) run = 1;
    runs.push(
      run === 1
        ? [length, 0, 0]
        : length
          ? [16, run - 3, 2]
          : run < 11
            ? [17, run - 3, 3]
            : [18, run - 11, 7],
    );
  }
  const counts = new Uint32Array(19);
  for (const [symbol] of runs) counts[symbol]++;
  const own = lengthsFor(counts, 7);
  const codes = codesFor(own) as Uint16Array;
  const order = used(Uint8Array.from(LENGTH_ORDER, (symbol) => own[symbol]));
  return [
    ...[used(literals).length - 257, 5, used(distances).length - 1, 5, order.length - 4, 4],
    ...[...order].flatMap((length) => [length, 3]),
    ...runs.flatMap(([symbol, extra, bits]) => [codes[symbol], own[symbol], extra, bits]),
  ];
}

/** Compresses to the DEFLATE format. */
export class Deflater {
  /** What matches may refer to. */
  history = NO_BYTES;
  private waiting: Uint8Array[] = [];
  private waitingSize = 0;
  private output = NO_BYTES;
  private size = 0;
  /** Bits that do not fill a byte yet. */
  private spare = 0;
  private spareCount = 0;

  constructor(private readonly level: number) {}

  /** Takes input, and gives whatever output is ready. */
  add(bytes: Uint8Array, flush: Flush): Uint8Array {
    this.waiting.push(bytes);
    this.waitingSize += bytes.length;
    if (flush === "none" && this.waitingSize <= BLOCK) return NO_BYTES;
    let input = concatBytes(this.waiting);
    // No block is longer than it would be if stored.
    this.output = new Uint8Array(input.length + (input.length >> 12) + 32);
    this.size = 0;
    for (; input.length > BLOCK; input = input.subarray(BLOCK))
      this.block(input.subarray(0, BLOCK), 0);
    this.waiting = flush === "none" ? [input] : [];
    this.waitingSize = flush === "none" ? input.length : 0;
    if (flush === "finish") {
      this.block(input, 1);
      this.put(0, -this.spareCount & 7);
    } else if (flush !== "none") {
      if (input.length > 0) this.block(input, 0);
      this.store(NO_BYTES, 0);
      if (flush === "full") this.history = NO_BYTES;
    }
    return this.output.slice(0, this.size);
  }

  private put(value: number, count: number): void {
    this.spare |= value << this.spareCount;
    for (this.spareCount += count; this.spareCount >= 8; this.spareCount -= 8) {
      this.output[this.size++] = this.spare;
      this.spare >>= 8;
    }
  }

  private store(bytes: Uint8Array, last: number): void {
    this.put(last, 3);
    this.put(0, -this.spareCount & 7);
    this.put(bytes.length, 16);
    this.put(bytes.length ^ 0xffff, 16);
    this.output.set(bytes, this.size);
    this.size += bytes.length;
  }

  /** Writes a block in whichever of the three forms is shortest. */
  private block(bytes: Uint8Array, last: number): void {
    const data = concatBytes([this.history.subarray(-WINDOW), bytes]);
    this.history = data;
    const tokens = this.level > 0 ? findMatches(data, data.length - bytes.length, this.level) : [];
    const literals = new Uint32Array(286);
    const distances = new Uint32Array(30);
    let extra = 0;
    literals[END_OF_BLOCK] = 1;
    for (const token of tokens) {
      literals[token < 256 ? token : 257 + lengthSymbol(token)]++;
      if (token < 256) continue;
      const far = symbolOf((token >> 9) - 1, 1);
      distances[far]++;
      extra += extraBits(far, 1) + extraBits(lengthSymbol(token) % 28, 2);
    }
    const cost = (lengths: Lengths) =>
      extra + weigh(literals, lengths.literals) + weigh(distances, lengths.distances);
    const fixed = fixedLengths();
    const own = { literals: lengthsFor(literals, 15), distances: lengthsFor(distances, 15) };
    const fields = listing(own);
    const ownCost = fields.reduce((sum, field, at) => sum + (at % 2) * field, cost(own));
    if (this.level === 0 || (bytes.length + 4) * 8 < Math.min(ownCost, cost(fixed)))
      this.store(bytes, last);
    else if (cost(fixed) <= ownCost) this.encode([last + 2, 3], tokens, fixed);
    else this.encode([last + 4, 3, ...fields], tokens, own);
  }

  private encode(header: Fields, tokens: Iterable<number>, { literals, distances }: Lengths): void {
    const literalCodes = codesFor(literals) as Uint16Array;
    const distanceCodes = codesFor(distances) as Uint16Array;
    for (let at = 0; at < header.length; at += 2) this.put(header[at], header[at + 1]);
    for (const token of tokens) {
      const symbol = token < 256 ? token : 257 + lengthSymbol(token);
      this.put(literalCodes[symbol], literals[symbol]);
      if (token < 256) continue;
      if (symbol < 285)
        this.put((token & 511) - 3 - baseOf(symbol - 257, 2), extraBits(symbol - 257, 2));
      const far = symbolOf((token >> 9) - 1, 1);
      this.put(distanceCodes[far], distances[far]);
      this.put((token >> 9) - 1 - baseOf(far, 1), extraBits(far, 1));
    }
    this.put(literalCodes[END_OF_BLOCK], literals[END_OF_BLOCK]);
  }
}
