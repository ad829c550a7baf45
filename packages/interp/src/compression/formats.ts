// Streams in the DEFLATE formats, over pako's port of zlib.
import { TclDict, type Value } from "@tclts/core";
import {
  GZheader,
  Z_BUF_ERROR,
  Z_DEFAULT_STRATEGY,
  Z_FINISH,
  Z_FULL_FLUSH,
  Z_NEED_DICT,
  Z_NO_FLUSH,
  Z_OK,
  Z_STREAM_END,
  Z_SYNC_FLUSH,
  ZStream,
  zlibDeflate,
  zlibDeflateInit2,
  zlibDeflateSetDictionary,
  zlibDeflateSetHeader,
  zlibInflate,
  zlibInflateGetHeader,
  zlibInflateInit2,
  zlibInflateSetDictionary,
} from "pako";
import { tclError } from "../runtime/unwinding.ts";
import { concatBytes, NO_BYTES } from "../text/bytes.ts";
import { describeHeader, makeHeader } from "./gzip-header.ts";

/** DEFLATE data alone, or wrapped as in RFC 1950 or RFC 1952. */
export type Format = "raw" | "zlib" | "gzip";

/** `sync` makes all input so far readable; `full` also forgets it; `finish` ends the data. */
export type Flush = "none" | "sync" | "full" | "finish";

/** zlib is told the format through the size of its window. */
const WINDOW_BITS = { raw: -15, zlib: 15, gzip: 31 };
const FLUSHES = { none: Z_NO_FLUSH, sync: Z_SYNC_FLUSH, full: Z_FULL_FLUSH, finish: Z_FINISH };
const DEFLATE_METHOD = 8;
/** With this and zlib's own hash, compressed data is byte for byte that of tclsh. */
const MEMORY_LEVEL = 9;
/** The most output of one step, so that a small input never takes much memory. */
const PIECE = 65536;

/** Compressed data that makes no sense, or that needs the dictionary with this checksum. */
export class DataError extends Error {
  constructor(
    message: string,
    readonly dictionary?: number,
  ) {
    super(message);
  }
}

/** For data that ends early, and for a request that comes at the wrong time. */
export const streamError = (): Error => tclError("stream error", "TCL", "ZLIB", "STREAM");

abstract class Coder {
  dictionary: Uint8Array = NO_BYTES;
  done = false;
  protected readonly stream = new ZStream();

  constructor(readonly format: Format) {
    this.stream.output = new Uint8Array(PIECE);
    this.setInput(NO_BYTES);
  }

  get checksum(): number {
    return this.format === "raw" ? 1 : this.stream.adler >>> 0;
  }

  protected setInput(bytes: Uint8Array): void {
    this.stream.input = bytes;
    this.stream.next_in = 0;
    this.stream.avail_in = bytes.length;
  }

  /** Gives what `work` writes, which is at most one piece. */
  protected outputOf(work: () => void): Uint8Array {
    const { stream } = this;
    stream.next_out = 0;
    stream.avail_out = PIECE;
    work();
    return stream.output.slice(0, stream.next_out);
  }
}

export class Compressor extends Coder {
  constructor(format: Format, level = 6, header?: Value) {
    super(format);
    const { stream } = this;
    const bits = WINDOW_BITS[format];
    zlibDeflateInit2(stream, level, DEFLATE_METHOD, bits, MEMORY_LEVEL, Z_DEFAULT_STRATEGY, true);
    if (format === "gzip" && header !== undefined) zlibDeflateSetHeader(stream, makeHeader(header));
  }

  /** Takes input, and gives whatever output is ready. */
  add(bytes: Uint8Array, flush: Flush): Uint8Array {
    const { stream, dictionary } = this;
    if (this.done) return NO_BYTES;
    this.dictionary = NO_BYTES;
    if (dictionary.length > 0 && zlibDeflateSetDictionary(stream, dictionary) !== Z_OK)
      throw streamError();
    this.setInput(bytes);
    const pieces: Uint8Array[] = [];
    const step = (): void => {
      this.done = zlibDeflate(stream, FLUSHES[flush]) === Z_STREAM_END;
    };
    do pieces.push(this.outputOf(step));
    while (stream.avail_out === 0 && !this.done);
    return concatBytes(pieces);
  }
}

export class Decompressor extends Coder {
  private readonly gzipHeader = new GZheader();

  constructor(format: Format) {
    super(format);
    zlibInflateInit2(this.stream, WINDOW_BITS[format]);
    if (format === "gzip") zlibInflateGetHeader(this.stream, this.gzipHeader);
  }

  /** What the gzip header says, once all of it has been read. */
  get header(): TclDict {
    return this.gzipHeader.done ? describeHeader(this.gzipHeader) : TclDict.of();
  }

  /** The input that has not been used. */
  get rest(): Uint8Array {
    return this.stream.input.subarray(this.stream.next_in);
  }

  add(bytes: Uint8Array): void {
    this.setInput(concatBytes([this.rest, bytes]));
  }

  /** The next piece of output. There is none at the end, or until more input is added. */
  next(): Uint8Array {
    return this.done ? NO_BYTES : this.outputOf(() => this.step());
  }

  private step(): void {
    const { stream, dictionary } = this;
    // Raw data does not ask for its dictionary.
    if (this.format === "raw" && dictionary.length > 0) {
      zlibInflateSetDictionary(stream, dictionary);
      this.dictionary = NO_BYTES;
    }
    let status = zlibInflate(stream, Z_SYNC_FLUSH);
    if (status === Z_NEED_DICT) {
      if (dictionary.length === 0) throw new DataError("need dictionary", this.checksum);
      if (zlibInflateSetDictionary(stream, dictionary) !== Z_OK)
        throw new DataError("incorrect dictionary");
      status = zlibInflate(stream, Z_SYNC_FLUSH);
    }
    this.done = status === Z_STREAM_END;
    if (!this.done && status !== Z_OK && status !== Z_BUF_ERROR) throw new DataError(stream.msg);
  }
}
