import { TclDict, type Value } from "@tclts/core";
import { concatBytes, NO_BYTES } from "../text/bytes.ts";
import { adler32, crc32 } from "./checksums.ts";
import { Deflater, type Flush } from "./deflater.ts";
import { littleEndian, readHeader, writeHeader } from "./gzip-header.ts";
import { DataError, Inflater } from "./inflater.ts";

/** DEFLATE data alone, or wrapped as in RFC 1950 or RFC 1952. */
export type Format = "raw" | "zlib" | "gzip";

const NEEDS_DICTIONARY = 0x20;

/** What the two directions share: the running checksum, and the trailer that holds it. */
abstract class Wrapping {
  checksum: number;
  dictionary = NO_BYTES;
  done = false;
  protected begun = false;
  private size = 0;

  constructor(readonly format: Format) {
    this.checksum = format === "gzip" ? 0 : 1;
  }

  protected count(plain: Uint8Array): void {
    this.size += plain.length;
    if (this.format !== "raw")
      this.checksum = (this.format === "gzip" ? crc32 : adler32)(plain, this.checksum);
  }

  protected trailer(): number[] {
    const sum = littleEndian(this.checksum);
    return this.format === "raw"
      ? []
      : this.format === "zlib"
        ? sum.reverse()
        : [...sum, ...littleEndian(this.size)];
  }
}

export class Compressor extends Wrapping {
  private readonly deflater: Deflater;
  private readonly gzipHeader: Uint8Array;
  /** Whether nothing has been added since the last flush. */
  private flushed = false;

  constructor(
    format: Format,
    private readonly level = 6,
    header?: Value,
  ) {
    super(format);
    this.deflater = new Deflater(level);
    this.gzipHeader = format === "gzip" ? writeHeader(header, level) : NO_BYTES;
  }

  /** Takes input, and gives whatever output is ready. */
  add(bytes: Uint8Array, flush: Flush): Uint8Array {
    if (bytes.length === 0 && (this.done || (this.flushed && flush === "sync"))) return NO_BYTES;
    const head = this.begun ? NO_BYTES : this.head();
    if (
      this.dictionary.length > 0 &&
      (this.format === "raw" ? !this.begun || this.flushed : !this.begun && this.format === "zlib")
    ) {
      this.deflater.history = this.dictionary;
    }
    this.dictionary = NO_BYTES;
    this.begun = true;
    this.flushed = flush !== "none";
    this.done = flush === "finish";
    this.count(bytes);
    return concatBytes([
      head,
      this.deflater.add(bytes, flush),
      Uint8Array.from(this.done ? this.trailer() : []),
    ]);
  }

  private head(): Uint8Array {
    const { level, dictionary } = this;
    if (this.format !== "zlib") return this.gzipHeader;
    const effort = level < 2 ? 0 : level < 6 ? 1 : level === 6 ? 2 : 3;
    const flags = (effort << 6) | (dictionary.length && NEEDS_DICTIONARY);
    const name = dictionary.length > 0 ? littleEndian(adler32(dictionary)).reverse() : [];
    return Uint8Array.of(0x78, flags + 31 - ((0x7800 + flags) % 31), ...name);
  }
}

export class Decompressor extends Wrapping {
  header = TclDict.of();
  readonly inflater = new Inflater();

  /** The next piece of output. There is none at the end, or until `inflater` has more input. */
  next(): Uint8Array {
    const { inflater } = this;
    this.begun ||= this.begin();
    if (!this.begun || this.done) return NO_BYTES;
    const plain = inflater.next();
    this.count(plain);
    const trailer = this.trailer();
    const { rest } = inflater;
    if (inflater.done && rest.length >= trailer.length) {
      if (trailer.some((byte, at) => byte !== rest[at]))
        throw new DataError("incorrect data check");
      inflater.skip(trailer.length);
      this.done = true;
    }
    return plain;
  }

  private begin(): boolean {
    const { inflater, dictionary, format } = this;
    const { rest } = inflater;
    if (format === "gzip") {
      const header = readHeader(rest);
      if (!header) return false;
      this.header = header.fields;
      inflater.skip(header.length);
      return true;
    }
    const length = format === "raw" ? 0 : rest[1] & NEEDS_DICTIONARY ? 6 : 2;
    if (
      length > 0 &&
      rest.length >= 2 &&
      ((rest[0] * 256 + rest[1]) % 31 !== 0 || (rest[0] & 15) !== 8)
    ) {
      throw new DataError("incorrect header check");
    }
    if (rest.length < (length || 1)) return false;
    if (length === 6) {
      const wanted = new DataView(rest.buffer, rest.byteOffset).getUint32(2);
      if (dictionary.length === 0) throw new DataError("need dictionary", wanted);
      if (adler32(dictionary) !== wanted) throw new DataError("incorrect dictionary");
    }
    if (length !== 2) inflater.preset(dictionary);
    inflater.skip(length);
    return true;
  }
}
