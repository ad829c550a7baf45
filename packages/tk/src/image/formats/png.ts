// The PNG container, around the interpreter's own DEFLATE.
import { asBytes, asDouble, type Value } from "@tclts/core";
import { choose, concatBytes, tclError, zlib } from "@tclts/interp/extension";
import { latin1, Raster } from "../raster.ts";
import { type PhotoFormat, startsWith } from "./format.ts";

const SIGNATURE = "\x89PNG\r\n\x1a\n";
const PALETTE = 3;
/** Samples in a pixel, by colour type. */
const CHANNELS = [1, 0, 3, 1, 2, 0, 4];
/** The first column and row of each pass of an interlaced image, and the steps between them. */
const PASSES = ["0088", "4088", "0448", "2044", "0224", "1022", "0112"];

const refuse = (message: string, code: string) => tclError(message, "TK", "IMAGE", "PNG", code);
const readWord = (bytes: Uint8Array, at: number): number =>
  bytes.subarray(at, at + 4).reduce((word, byte) => word * 256 + byte, 0);
const word = (value: number): Uint8Array =>
  Uint8Array.of(value >> 24, value >> 16, value >> 8, value);

/** The contents of the chunks by type. Those of one type are joined. */
function readChunks(bytes: Uint8Array): (type: string) => Uint8Array {
  const chunks = new Map<string, Uint8Array[]>();
  for (let at = SIGNATURE.length; !chunks.has("IEND"); ) {
    const end = at + 8 + readWord(bytes, at);
    if (end + 4 > bytes.length) throw refuse("unexpected end of image data", "EARLY_END");
    if (zlib.crc32(bytes.subarray(at + 4, end)) !== readWord(bytes, end))
      throw refuse("CRC check failed", "CRC");
    const type = latin1(bytes.subarray(at + 4, at + 8));
    if (!chunks.has(type)) chunks.set(type, []);
    chunks.get(type)?.push(bytes.subarray(at + 8, end));
    at = end + 4;
  }
  return (type) => concatBytes(chunks.get(type) ?? []);
}

/** Expands in steps, so that data which holds more than `length` bytes is never kept. */
function inflate(compressed: Uint8Array, length: number): Uint8Array {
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
  if (filled < length) throw refuse("unexpected end of image data", "EARLY_END");
  return plain;
}

function paeth(left: number, above: number, corner: number): number {
  const toLeft = Math.abs(above - corner);
  const toAbove = Math.abs(left - corner);
  const toCorner = Math.abs(left + above - 2 * corner);
  if (toLeft <= toAbove && toLeft <= toCorner) return left;
  return toAbove <= toCorner ? above : corner;
}

function unfilter(filter: number, row: Uint8Array, previous: Uint8Array, step: number): void {
  if (filter > 4) throw refuse(`invalid filter type ${filter}`, "BAD_FILTER");
  for (let at = 0; at < row.length && filter > 0; at++) {
    const left = at < step ? 0 : row[at - step];
    const above = previous[at];
    if (filter === 4) row[at] += paeth(left, above, at < step ? 0 : previous[at - step]);
    else row[at] += filter === 1 ? left : filter === 2 ? above : (left + above) >> 1;
  }
}

function opacityOf(options: readonly Value[]): number {
  let opacity = 1;
  for (let at = 0; at < options.length; at += 2) {
    choose(options[at], ["-alpha"]);
    opacity = asDouble(options[at + 1] ?? "");
    if (opacity < 0 || opacity > 1)
      throw refuse("-alpha value must be between 0.0 and 1.0", "BAD_ALPHA");
  }
  return opacity;
}

function decode(bytes: Uint8Array, options: readonly Value[]): Raster {
  const opacity = opacityOf(options);
  const chunk = readChunks(bytes);
  const [header, palette, clear] = ["IHDR", "PLTE", "tRNS"].map(chunk);
  const [depth, type, , , isInterlaced] = header.subarray(8);
  const channels = CHANNELS[type];
  if (header.length !== 13) throw refuse("invalid IHDR chunk size", "BAD_IHDR");
  if (!channels) throw refuse(`unknown color type field ${type}`, "UNKNOWN_COLOR");
  if (![8, ...(type === PALETTE ? [] : [16]), ...(channels === 1 ? [1, 2, 4] : [])].includes(depth))
    throw refuse("bit depth is not allowed for given color type", "BAD_DEPTH");
  const raster = new Raster(readWord(header, 0), readWord(header, 4));
  const passes = (isInterlaced ? PASSES : ["0011"]).map((digits) => {
    const [left, top, stepX, stepY] = [...digits].map(Number);
    const columns = Math.ceil((raster.width - left) / stepX);
    const rows = columns > 0 ? Math.ceil((raster.height - top) / stepY) : 0;
    const stride = Math.ceil((columns * channels * depth) / 8);
    return { left, top, stepX, stepY, columns, rows, stride };
  });
  const length = passes.reduce((sum, { rows, stride }) => sum + rows * (stride + 1), 0);
  const plain = inflate(chunk("IDAT"), length);
  const brightest = 2 ** depth - 1;
  const sample = (row: Uint8Array, index: number): number =>
    depth === 16
      ? row[index * 2] * 256 + row[index * 2 + 1]
      : (row[(index * depth) >> 3] >> (8 - depth - ((index * depth) & 7))) & brightest;
  const toByte = (value: number): number => (depth === 16 ? value >> 8 : (value * 255) / brightest);

  function put(to: number, row: Uint8Array, first: number): void {
    let isClear = clear.length > 0;
    for (let channel = 0; channel < 3; channel++) {
      const source = channels > 2 ? channel : 0;
      const value = sample(row, first + source);
      raster.bytes[to + channel] = type === PALETTE ? palette[value * 3 + channel] : toByte(value);
      isClear &&= value === clear[source * 2] * 256 + clear[source * 2 + 1];
    }
    let alpha = isClear ? 0 : 255;
    if (type === PALETTE) alpha = clear[sample(row, first)] ?? 255;
    else if (channels % 2 === 0) alpha = toByte(sample(row, first + channels - 1));
    raster.bytes[to + 3] = alpha * opacity;
  }

  let at = 0;
  for (const { left, top, stepX, stepY, columns, rows, stride } of passes) {
    let previous: Uint8Array = new Uint8Array(stride);
    for (let y = 0; y < rows; y++, at += stride + 1) {
      const row = plain.subarray(at + 1, at + 1 + stride);
      unfilter(plain[at], row, previous, Math.ceil((channels * depth) / 8));
      const start = (top + y * stepY) * raster.width + left;
      for (let x = 0; x < columns; x++) put((start + x * stepX) * 4, row, x * channels);
      previous = row;
    }
  }
  return raster;
}

function encode({ width, height, bytes }: Raster): Uint8Array {
  const chunk = (type: string, ...parts: Uint8Array[]): Uint8Array[] => {
    const body = concatBytes([asBytes(type), ...parts]);
    return [word(body.length - 4), body, word(zlib.crc32(body))];
  };
  const stride = width * 4;
  const rows = new Uint8Array((stride + 1) * height);
  for (let y = 0; y < height; y++)
    rows.set(bytes.subarray(y * stride, (y + 1) * stride), y * (stride + 1) + 1);
  return concatBytes([
    asBytes(SIGNATURE),
    ...chunk("IHDR", word(width), word(height), Uint8Array.of(8, 6, 0, 0, 0)),
    ...chunk("IDAT", zlib.compress(rows)),
    ...chunk("IEND"),
  ]);
}

export const png: PhotoFormat = {
  name: "png",
  recognizes: (bytes) => startsWith(bytes, SIGNATURE),
  decode,
  encode,
};
