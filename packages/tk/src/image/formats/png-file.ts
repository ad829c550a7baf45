// What fast-png leaves unchecked in a PNG file: how far its data expands, and faults that Tk has names for.
import { asBytes } from "@tclts/core";
import { concatBytes, tclError, zlib } from "@tclts/interp/extension";
import { latin1 } from "../raster.ts";

export const SIGNATURE = "\x89PNG\r\n\x1a\n";
export const INDEXED = 3;
export const RGBA = 6;
/** Samples in a pixel, by colour type. */
export const CHANNELS = [1, 0, 3, 1, 2, 0, 4];

export interface Header {
  width: number;
  height: number;
  depth: number;
  type: number;
  isInterlaced: boolean;
}

/** The chunks that decide the pixels. */
export interface PngFile {
  header: Header;
  palette: Uint8Array;
  transparency: Uint8Array;
  compressed: Uint8Array;
}

export const refuse = (message: string, code: string): Error =>
  tclError(message, "TK", "IMAGE", "PNG", code);
const readWord = (bytes: Uint8Array, at: number): number =>
  bytes.subarray(at, at + 4).reduce((word, byte) => word * 256 + byte, 0);
const word = (value: number): Uint8Array =>
  Uint8Array.of(value >> 24, value >> 16, value >> 8, value);

function readHeader(bytes: Uint8Array): Header {
  const [depth, type, , , interlace] = bytes.subarray(8);
  const channels = CHANNELS[type];
  if (bytes.length !== 13) throw refuse("invalid IHDR chunk size", "BAD_IHDR");
  if (!channels) throw refuse(`unknown color type field ${type}`, "UNKNOWN_COLOR");
  if (![8, ...(type === INDEXED ? [] : [16]), ...(channels === 1 ? [1, 2, 4] : [])].includes(depth))
    throw refuse("bit depth is not allowed for given color type", "BAD_DEPTH");
  const [width, height] = [readWord(bytes, 0), readWord(bytes, 4)];
  return { width, height, depth, type, isInterlaced: interlace > 0 };
}

export function readPngFile(bytes: Uint8Array): PngFile {
  const chunks = new Map<string, Uint8Array[]>();
  for (let at = SIGNATURE.length, type = ""; type !== "IEND"; ) {
    const end = at + 8 + readWord(bytes, at);
    if (end + 4 > bytes.length) throw refuse("unexpected end of image data", "EARLY_END");
    if (zlib.crc32(bytes.subarray(at + 4, end)) !== readWord(bytes, end))
      throw refuse("CRC check failed", "CRC");
    type = latin1(bytes.subarray(at + 4, at + 8));
    // What follows the pixels has no effect on them.
    if (!chunks.has(type) && !chunks.has("IDAT")) chunks.set(type, []);
    chunks.get(type)?.push(bytes.subarray(at + 8, end));
    at = end + 4;
  }
  const joined = (type: string): Uint8Array => concatBytes(chunks.get(type) ?? []);
  const header = readHeader(joined("IHDR"));
  if (header.type === INDEXED && !chunks.has("PLTE"))
    throw refuse("PLTE chunk required for indexed color", "NEED_PLTE");
  return {
    header,
    palette: joined("PLTE"),
    transparency: joined("tRNS"),
    compressed: joined("IDAT"),
  };
}

/** Expands in steps, so that data which holds more than `length` bytes is never kept. */
export function expandAtMost(compressed: Uint8Array, length: number): Uint8Array {
  const pieces = zlib.expand(compressed);
  const plain = new Uint8Array(length);
  let filled = 0;
  let step = pieces.next();
  for (; !step.done; step = pieces.next()) {
    if (filled + step.value.length > length)
      throw refuse("extra data after final scan line of final phase", "EXTRA_DATA");
    plain.set(step.value, filled);
    filled += step.value.length;
  }
  if (!step.value) throw refuse("unfinalized data stream in PNG data", "EXTRA_DATA");
  return plain.subarray(0, filled);
}

/** A file of just a header and data. Other chunks, such as a colour profile, could expand without bound. */
export function bareFile(header: Header, compressed: Uint8Array): Uint8Array {
  const { width, height, depth, type, isInterlaced } = header;
  const chunk = (name: string, ...parts: Uint8Array[]): Uint8Array[] => {
    const body = concatBytes([asBytes(name), ...parts]);
    return [word(body.length - 4), body, word(zlib.crc32(body))];
  };
  const methods = Uint8Array.of(depth, type, 0, 0, Number(isInterlaced));
  return concatBytes([
    asBytes(SIGNATURE),
    ...chunk("IHDR", word(width), word(height), methods),
    ...chunk("IDAT", compressed),
    ...chunk("IEND"),
  ]);
}
