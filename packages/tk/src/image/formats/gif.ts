// omggif writes GIFs. Its reader is not used, as it answers short data with a line on the console.
import { asInt, asString, type Value } from "@tclts/core";
import { choose, concatBytes, tclError } from "@tclts/interp/extension";
import { GifWriter } from "omggif";
import { checkSize, Raster } from "../raster.ts";
import { type PhotoFormat, startsWith } from "./format.ts";

const [EXTENSION, FRAME, TRAILER, GRAPHIC_CONTROL] = [0x21, 0x2c, 0x3b, 0xf9];
const MAX_CODE_BITS = 12;

const refuse = (message: string, code: string) => tclError(message, "TK", "IMAGE", "GIF", code);
const truncated = () => refuse("premature end of image data for this index", "PREMATURE_END");

/** Undoes LZW. Each code stands for a stretch of the output so far. */
function expand(data: Uint8Array, rootBits: number, length: number): Uint8Array {
  const output = new Uint8Array(length);
  const clear = 1 << rootBits;
  /** Where the output of each code since the last clear began. */
  let starts: number[] = [];
  let [bit, size] = [0, 0];
  while (size < length) {
    const known = clear + starts.length + 1;
    const width = Math.min(MAX_CODE_BITS, 32 - Math.clz32(known));
    if (bit + width > data.length * 8) throw truncated();
    const at = bit >> 3;
    const bits = data[at] | (data[at + 1] << 8) | (data[at + 2] << 16);
    const code = (bits >> (bit & 7)) & ((1 << width) - 1);
    bit += width;
    if (code === clear + 1) break;
    if (code > known) throw refuse("malformed image", "MALFORMED");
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

function decode(bytes: Uint8Array, options: readonly Value[]): Raster {
  let at = 6;
  const take = (count: number, failure = truncated): Uint8Array => {
    at += count;
    if (at > bytes.length) throw failure();
    return bytes.subarray(at - count, at);
  };
  const byte = (): number => take(1)[0];
  const short = (): number => byte() + byte() * 256;
  const colorMap = (flags: number): Uint8Array | undefined =>
    flags & 128
      ? take(6 << (flags & 7), () => refuse("error reading color map", "COLOR_MAP"))
      : undefined;
  const blocks = (): Uint8Array => {
    const parts: Uint8Array[] = [];
    for (let size = byte(); size > 0; size = byte()) parts.push(take(size));
    return concatBytes(parts);
  };

  let framesToSkip = frameIndex(options);
  const raster = new Raster(short(), short());
  const sharedColors = colorMap(take(3)[0]);
  let transparent = -1;
  for (let kind = byte(); kind !== TRAILER; kind = byte()) {
    if (kind === EXTENSION) {
      const [label, content] = [byte(), blocks()];
      if (label === GRAPHIC_CONTROL) transparent = content[0] & 1 ? content[3] : -1;
    }
    if (kind !== FRAME) continue;
    const [left, top, width, height, flags] = [short(), short(), short(), short(), byte()];
    const colors = colorMap(flags) ?? sharedColors ?? [];
    const rootBits = byte();
    if (rootBits >= MAX_CODE_BITS) throw refuse("malformed image", "MALFORMED");
    const data = blocks();
    if (framesToSkip-- > 0) {
      transparent = -1;
      continue;
    }
    checkSize(width, height);
    raster.frame = [left, top, left + width, top + height];
    const rows = rowOrder(height, (flags & 64) > 0);
    expand(data, rootBits, width * height).forEach((index, position) => {
      const x = left + (position % width);
      if (x >= raster.width || index === transparent) return;
      const to = ((top + rows[Math.floor(position / width)]) * raster.width + x) * 4;
      for (let channel = 0; channel < 3; channel++)
        raster.bytes[to + channel] = colors[index * 3 + channel];
      raster.bytes[to + 3] = 255;
    });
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
  recognizes: (bytes) => startsWith(bytes, "GIF87a") || startsWith(bytes, "GIF89a"),
  decode,
  encode,
};
