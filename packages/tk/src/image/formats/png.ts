// Between photos and fast-png's samples.
import { asDouble, type Value } from "@tclts/core";
import { choose, zlib } from "@tclts/interp/extension";
import { decode as decodePng, encode as encodePng } from "fast-png";
import { chargeCodec, Raster } from "../raster.ts";
import { type PhotoFormat, startsWith } from "./format.ts";
import {
  bareFile,
  CHANNELS,
  expandAtMost,
  type Header,
  INDEXED,
  type PngFile,
  RGBA,
  readPngFile,
  refuse,
  SIGNATURE,
} from "./png-file.ts";

/** The first column and row of each pass of an interlaced image, and the steps between them. */
const PASSES = ["0088", "4088", "0448", "2044", "0224", "1022", "0112"];
const LAST_FILTER = 4;

/** A grid of pixels that is stored like an image of its own. */
interface Pass {
  left: number;
  top: number;
  stepX: number;
  stepY: number;
  width: number;
  height: number;
  /** The bytes of a row, with the one that names its filter. */
  stride: number;
}

function passesOf(header: Header): Pass[] {
  return (header.isInterlaced ? PASSES : ["0011"]).map((digits) => {
    const [left, top, stepX, stepY] = [...digits].map(Number);
    const width = Math.ceil((header.width - left) / stepX);
    const height = width > 0 ? Math.ceil((header.height - top) / stepY) : 0;
    const stride = 1 + Math.ceil((width * CHANNELS[header.type] * header.depth) / 8);
    return { left, top, stepX, stepY, width, height, stride };
  });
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

/** Puts in the pixels of a pass. Samples of less than a byte come packed, row by row. */
function paint(
  raster: Raster,
  file: PngFile,
  pass: Pass,
  samples: ArrayLike<number>,
  opacity: number,
): void {
  const { header, palette, transparency } = file;
  const { depth, type } = header;
  const { bytes } = raster;
  const channels = CHANNELS[type];
  const brightest = 2 ** depth - 1;
  const perRow = depth < 8 ? pass.stride - 1 : pass.width * channels;
  const sample = (y: number, index: number): number =>
    depth >= 8
      ? samples[y * perRow + index]
      : (samples[y * perRow + ((index * depth) >> 3)] >> (8 - depth - ((index * depth) & 7))) &
        brightest;
  const toByte = (value: number): number => (depth === 16 ? value >> 8 : (value * 255) / brightest);
  const clear = [0, 2, 4].map(
    (at) => (depth === 16 ? transparency[at] * 256 : 0) + transparency[at + 1],
  );

  for (let y = 0; y < pass.height; y++) {
    for (let x = 0; x < pass.width; x++) {
      const to = ((pass.top + y * pass.stepY) * raster.width + pass.left + x * pass.stepX) * 4;
      let isClear = transparency.length > 0;
      for (let channel = 0; channel < 3; channel++) {
        const source = channels > 2 ? channel : 0;
        const value = sample(y, x * channels + source);
        bytes[to + channel] =
          type === INDEXED ? (palette[value * 3 + channel] ?? 255) : toByte(value);
        isClear &&= value === clear[source];
      }
      let alpha = isClear ? 0 : 255;
      if (type === INDEXED) alpha = transparency[sample(y, x)] ?? 255;
      else if (channels % 2 === 0) alpha = toByte(sample(y, (x + 1) * channels - 1));
      bytes[to + 3] = alpha * opacity;
    }
  }
}

/** fast-png is given one pass at a time, because it misreads interlacing at less than 8 bits. */
function decode(bytes: Uint8Array, options: readonly Value[]): Raster {
  const opacity = opacityOf(options);
  const file = readPngFile(bytes);
  const raster = new Raster(file.header.width, file.header.height);
  chargeCodec(raster);
  const passes = passesOf(file.header);
  const length = passes.reduce((sum, { height, stride }) => sum + height * stride, 0);
  const plain = expandAtMost(file.compressed, length);
  let start = 0;
  for (const pass of passes) {
    const { width, stride } = pass;
    const rows = plain.subarray(start, start + pass.height * stride);
    start += rows.length;
    // Tk takes data that ends early. The rows that it lacks stay transparent.
    const height = Math.floor(rows.length / stride);
    if (height === 0) continue;
    for (let at = 0; at < height * stride; at += stride)
      if (rows[at] > LAST_FILTER) throw refuse(`invalid filter type ${rows[at]}`, "BAD_FILTER");
    const compressed = rows.length === plain.length ? file.compressed : zlib.compress(rows);
    const header = { ...file.header, width, height, isInterlaced: false };
    paint(raster, file, { ...pass, height }, decodePng(bareFile(header, compressed)).data, opacity);
  }
  return raster;
}

function encode({ width, height, bytes }: Raster): Uint8Array {
  if (bytes.length > 0) return encodePng({ width, height, data: bytes }, { zlib: { level: 6 } });
  // Tk writes an empty image too, which fast-png refuses to.
  return bareFile(
    { width, height, depth: 8, type: RGBA, isInterlaced: false },
    zlib.compress(bytes),
  );
}

export const png: PhotoFormat = {
  name: "png",
  recognizes: (bytes) => startsWith(bytes, SIGNATURE),
  decode,
  encode,
};
