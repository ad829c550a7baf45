// omggif writes GIFs. Its reader is not used, as it answers short data with a line on the console.
import { asInt, asString, type Value } from "@tclts/core";
import { choose, concatBytes, tclError } from "@tclts/interp/extension";
import { GifWriter } from "omggif";
import { chargeCodec, checkSize, Raster } from "../raster.ts";
import { type PhotoFormat, startsWith } from "./format.ts";

const [EXTENSION, FRAME, TRAILER, GRAPHIC_CONTROL] = [0x21, 0x2c, 0x3b, 0xf9];
const MAX_CODE_BITS = 12;

const refuse = (message: string, code: string) => tclError(message, "TK", "IMAGE", "GIF", code);
const truncated = () => refuse("premature end of image data for this index", "PREMATURE_END");
const cutLabel = () => refuse("error reading extension function code in GIF image", "BAD_EXT");
const cutExtension = () => refuse("error reading extension in GIF image", "BAD_EXT");
const cutFrame = () => refuse("couldn't read left/top/width/height in GIF image", "DIMENSIONS");
/** The signature and the size; then three more bytes complete the header. */
const [SIZE_END, HEADER_END] = [10, 13];

/**
 * Undoes LZW. Each code stands for a stretch of the output so far. As in Tk, data that is cut short
 * or damaged gives the pixels up to there.
 */
function expand(data: Uint8Array, rootBits: number, length: number): Uint8Array {
  const output = new Uint8Array(length);
  const clear = 1 << rootBits;
  /** Where the output of each code since the last clear began. */
  let starts: number[] = [];
  let [bit, size] = [0, 0];
  while (size < length) {
    const known = clear + starts.length + 1;
    const width =
      starts.length < 2 ? rootBits + 1 : Math.min(MAX_CODE_BITS, 32 - Math.clz32(known));
    // A last code may lack its high bits, which count as zeros.
    if (bit > data.length * 8) break;
    const at = bit >> 3;
    const bits = data[at] | (data[at + 1] << 8) | (data[at + 2] << 16);
    const code = (bits >> (bit & 7)) & ((1 << width) - 1);
    bit += width;
    if (code === clear + 1 || code > known) break;
    if (code === clear) {
      starts = [];
      continue;
    }
    if (known < 1 << MAX_CODE_BITS) starts.push(size);
    if (code < clear) output[size++] = code;
    else {
      const entry = code - clear - 2;
      for (let from = starts[entry]; from <= starts[entry + 1]; ) output[size++] = output[from++];
    }
  }
  return output.subarray(0, size);
}

function frameIndex(options: readonly Value[]): number {
  let index = 0;
  for (let at = 0; at < options.length; at += 2) {
    choose(options[at], ["-index"], "option name");
    if (at + 1 === options.length)
      throw refuse(`no value given for "${asString(options[at])}" option`, "OPT_VALUE");
    index = asInt(options[at + 1]);
  }
  return index;
}

/** The rows of a frame, in the order in which they are stored. */
function rowOrder(height: number, isInterlaced: boolean): number[] {
  const rows = Array.from({ length: height }, (_, y) => y);
  const pass = (y: number): number => (y % 8 === 0 ? 0 : y % 4 === 0 ? 1 : 2 + (y % 2));
  return isInterlaced ? rows.sort((a, b) => pass(a) - pass(b)) : rows;
}

function decode(bytes: Uint8Array, options: readonly Value[], file = "inline data"): Raster {
  let at = 6;
  const take = (count: number, failure = truncated): Uint8Array => {
    at += count;
    if (at > bytes.length) throw failure();
    return bytes.subarray(at - count, at);
  };
  const byte = (failure = truncated): number => take(1, failure)[0];
  const short = (): number => byte(cutFrame) + byte(cutFrame) * 256;
  const colorMap = (flags: number): Uint8Array | undefined =>
    flags & 128
      ? take(6 << (flags & 7), () => refuse("error reading color map", "COLOR_MAP"))
      : undefined;
  /** Joins blocks up to the empty one, or as far as the data goes. */
  const blocks = (): Uint8Array => {
    const parts: Uint8Array[] = [];
    for (let size = bytes[at++]; size > 0; size = bytes[at++]) {
      parts.push(bytes.subarray(at, at + size));
      at += size;
    }
    return concatBytes(parts);
  };

  let framesToSkip = frameIndex(options);
  const raster = new Raster(short(), short());
  if (raster.bytes.length === 0)
    throw refuse(`GIF image file "${file}" has dimension(s) <= 0`, "BOGUS_SIZE");
  if (bytes.length < HEADER_END) return raster;
  const sharedColors = colorMap(take(3)[0]);
  let transparent = -1;
  for (let kind = byte(); kind !== TRAILER; kind = byte()) {
    if (kind === EXTENSION) {
      const [label, content] = [byte(cutLabel), blocks()];
      if (at > bytes.length) throw cutExtension();
      if (label === GRAPHIC_CONTROL && content[0] & 1) transparent = content[3] ?? 0;
    }
    if (kind !== FRAME) continue;
    const [left, top, width, height, flags] = [short(), short(), short(), short(), byte(cutFrame)];
    const colors = colorMap(flags) ?? sharedColors ?? [];
    const rootBits = width * height > 0 ? byte() : bytes[at++];
    if (rootBits > MAX_CODE_BITS) throw refuse("malformed image", "MALFORMED");
    const data = blocks();
    if (framesToSkip-- > 0) {
      transparent = -1;
      continue;
    }
    checkSize(width, height);
    chargeCodec({ width, height });
    raster.frame = [left, top, left + width, top + height];
    const rows = rowOrder(height, (flags & 64) > 0);
    const indices = expand(data, rootBits, width * height);
    // Pixels that are missing are black, unless the frame has a transparent colour.
    const count = transparent < 0 ? width * height : indices.length;
    for (let position = 0; position < count; position++) {
      const [x, index] = [left + (position % width), indices[position]];
      if (x >= raster.width || index === transparent) continue;
      const to = ((top + rows[Math.floor(position / width)]) * raster.width + x) * 4;
      if (index !== undefined)
        for (let channel = 0; channel < 3; channel++)
          raster.bytes[to + channel] = colors[index * 3 + channel];
      raster.bytes[to + 3] = 255;
    }
    return raster;
  }
  throw refuse("no image data for this index", "NO_DATA");
}

function encode({ width, height, bytes }: Raster): Uint8Array {
  if (width * height === 0 || Math.max(width, height) > 0xffff)
    throw refuse(`can't write an image of ${width} by ${height} pixels as GIF`, "SIZE");
  const CLEAR = -1;
  const indices = new Map<number, number>();
  const pixels = Array.from({ length: width * height }, (_, pixel) => {
    const at = pixel * 4;
    const color = bytes[at + 3] ? (bytes[at] << 16) | (bytes[at + 1] << 8) | bytes[at + 2] : CLEAR;
    if (!indices.has(color)) indices.set(color, indices.size);
    if (indices.size > 256) throw refuse("too many colors", "COLORFUL");
    return indices.get(color) as number;
  });
  const palette = [...indices.keys()].map((color) => Math.max(0, color));
  while (palette.length < 2 || palette.length & (palette.length - 1)) palette.push(0);
  const output: number[] = [];
  const writer = new GifWriter(output, width, height, { palette });
  writer.addFrame(0, 0, width, height, pixels, { transparent: indices.get(CLEAR) });
  return Uint8Array.from(output.slice(0, writer.end()));
}

export const gif: PhotoFormat = {
  name: "gif",
  recognizes: (bytes) =>
    bytes.length >= SIZE_END && (startsWith(bytes, "GIF87a") || startsWith(bytes, "GIF89a")),
  decode,
  encode,
};
