import { concatBytes, NO_BYTES } from "../text/bytes.ts";
import {
  baseOf,
  codesFor,
  END_OF_BLOCK,
  extraBits,
  fixedLengths,
  LENGTH_ORDER,
  WINDOW,
} from "./huffman.ts";

const MAX_MATCH = 258;

/** Compressed data that makes no sense, or that needs the dictionary with this checksum. */
export class DataError extends Error {
  constructor(
    message: string,
    readonly dictionary?: number,
  ) {
    super(message);
  }
}

/** For every pattern of the next bits: the symbol that it starts with, times 16, plus its length. */
function decodingTable(lengths: Uint8Array): Uint16Array {
  const codes = codesFor(lengths);
  if (!codes) throw new DataError("invalid code lengths set");
  const table = new Uint16Array(1 << Math.max(...lengths));
  lengths.forEach((length, symbol) => {
    if (length === 0) return;
    for (let bits = codes[symbol]; bits < table.length; bits += 1 << length)
      table[bits] = symbol * 16 + length;
  });
  return table;
}

/**
 * Expands DEFLATE data piece by piece, so that a small input never makes it take much memory.
 * It reads on past the input as if zeros followed, and undoes a step that did so.
 */
export class Inflater {
  done = false;
  private input = NO_BYTES;
  private bit = 0;
  private readonly window = new Uint8Array(3 * WINDOW);
  private size = 0;
  private lastBlock = false;
  /** What is left of a stored block. */
  private stored = 0;
  private tables: [literals: Uint16Array, distances: Uint16Array] | undefined;

  /** The input that has not been used. */
  get rest(): Uint8Array {
    return this.input.subarray(Math.ceil(this.bit / 8));
  }

  add(bytes: Uint8Array): void {
    this.input = concatBytes([this.input.subarray(this.bit >> 3), bytes]);
    this.bit &= 7;
  }

  /** Takes whole bytes from before or behind the compressed data. */
  skip(count: number): void {
    this.input = this.rest.subarray(count);
    this.bit = 0;
  }

  /** Puts bytes before the output, for matches to refer to. */
  preset(dictionary: Uint8Array): void {
    this.size = Math.min(dictionary.length, WINDOW);
    this.window.set(dictionary.subarray(-WINDOW));
  }

  /** The next piece of output. There is none at the end, or until more input is added. */
  next(): Uint8Array {
    const { window } = this;
    this.add(NO_BYTES);
    if (this.size > 2 * WINDOW) {
      window.copyWithin(0, this.size - WINDOW, this.size);
      this.size = WINDOW;
    }
    const start = this.size;
    while (!this.done && this.size < window.length - MAX_MATCH) {
      const { bit } = this;
      try {
        if (this.stored > 0 && this.rest.length === 0) break;
        if (this.stored > 0) this.copyStored();
        else if (this.tables) this.expand(...this.tables);
        else if (this.lastBlock) this.done = true;
        else this.beginBlock();
      } catch (thrown) {
        if (!this.overrun) throw thrown;
      }
      if (!this.overrun) continue;
      this.bit = bit;
      break;
    }
    return window.slice(start, this.size);
  }

  private get overrun(): boolean {
    return this.bit > this.input.length * 8;
  }

  private peek(): number {
    const { input, bit } = this;
    const at = bit >> 3;
    return (input[at] | (input[at + 1] << 8) | (input[at + 2] << 16)) >> (bit & 7);
  }

  private bits(count: number): number {
    const value = this.peek() & ((1 << count) - 1);
    this.bit += count;
    return value;
  }

  private symbol(table: Uint16Array): number {
    const entry = table[this.peek() & (table.length - 1)];
    this.bit += entry & 15 || 1;
    if (entry === 0) throw new DataError("invalid literal/length code");
    return entry >> 4;
  }

  private copyStored(): void {
    const bytes = this.rest.subarray(0, Math.min(this.stored, this.window.length - this.size));
    this.window.set(bytes, this.size);
    this.size += bytes.length;
    this.stored -= bytes.length;
    this.bit += bytes.length * 8;
  }

  /** Expands one symbol. */
  private expand(literals: Uint16Array, distances: Uint16Array): void {
    const { window } = this;
    const symbol = this.symbol(literals);
    if (this.overrun) return;
    if (symbol < END_OF_BLOCK) window[this.size++] = symbol;
    else if (symbol === END_OF_BLOCK) this.tables = undefined;
    else {
      const code = symbol - 257;
      const length = code === 28 ? MAX_MATCH : 3 + baseOf(code, 2) + this.bits(extraBits(code, 2));
      const far = this.symbol(distances);
      const distance = 1 + baseOf(far, 1) + this.bits(extraBits(far, 1));
      if (code > 28 || far > 29 || distance > this.size)
        throw new DataError("invalid distance too far back");
      if (this.overrun) return;
      const end = this.size + length;
      for (let at = this.size; at < end; at++) window[at] = window[at - distance];
      this.size = end;
    }
  }

  private beginBlock(): void {
    const last = this.bits(1) === 1;
    const type = this.bits(2);
    if (type === 3) throw new DataError("invalid block type");
    if (type === 0) {
      this.bit += -this.bit & 7;
      const size = this.bits(16);
      if (size + this.bits(16) !== 0xffff) throw new DataError("invalid stored block lengths");
      if (!this.overrun) this.stored = size;
    } else {
      const { literals, distances } = type === 1 ? fixedLengths() : this.listedLengths();
      if (!this.overrun) this.tables = [decodingTable(literals), decodingTable(distances)];
    }
    this.lastBlock = last && !this.overrun;
  }

  private listedLengths(): ReturnType<typeof fixedLengths> {
    const literals = 257 + this.bits(5);
    const lengths = new Uint8Array(literals + 1 + this.bits(5));
    const own = new Uint8Array(19);
    for (const symbol of LENGTH_ORDER.slice(0, 4 + this.bits(4))) own[symbol] = this.bits(3);
    const table = decodingTable(own);
    for (let at = 0; at < lengths.length; ) {
      const symbol = this.symbol(table);
      const count =
        symbol < 16 ? 1 : symbol === 18 ? 11 + this.bits(7) : 3 + this.bits(symbol - 14);
      if (at + count > lengths.length || (symbol === 16 && at === 0))
        throw new DataError("invalid bit length repeat");
      lengths.fill(symbol < 16 ? symbol : symbol === 16 ? lengths[at - 1] : 0, at, at + count);
      at += count;
    }
    return { literals: lengths.subarray(0, literals), distances: lengths.subarray(literals) };
  }
}
