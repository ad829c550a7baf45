import { tclError } from "../runtime/unwinding.ts";
import { crc32 } from "./checksums.ts";
import { Compressor, DataError, Decompressor } from "./formats.ts";

/** The zlib format, for extensions that read and write files such as PNG. */
export const zlib = {
  compress: (bytes: Uint8Array): Uint8Array => new Compressor("zlib").add(bytes, "finish"),

  /**
   * Gives the data piece by piece, so that a caller can refuse too much of it. Faulty data is a Tcl
   * error. Returns whether the stream was complete.
   */
  *expand(bytes: Uint8Array): Generator<Uint8Array, boolean, void> {
    const stream = new Decompressor("zlib");
    stream.add(bytes);
    try {
      for (let piece = stream.next(); piece.length > 0; piece = stream.next()) yield piece;
    } catch (error) {
      throw error instanceof DataError ? tclError("data error", "TCL", "ZLIB", "DATA") : error;
    }
    return stream.done;
  },

  crc32: (bytes: Uint8Array): number => crc32(bytes, 0),
};
