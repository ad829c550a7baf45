import { asBytes } from "@tclts/core";
import { concatBytes, tclError } from "@tclts/interp/extension";
import { latin1, Raster } from "../raster.ts";
import type { PhotoFormat } from "./format.ts";

const MAX_HEADER = 4096;

function headerOf(bytes: Uint8Array): RegExpExecArray | null {
  // Every `put` asks, so most data must be turned down cheaply.
  if (!bytes.subarray(0, MAX_HEADER).includes("P".charCodeAt(0))) return null;
  const gap = "(?:\\s|#[^\\n]*\\n)*";
  const header = new RegExp(`^${gap}P([56])${`\\s${gap}(-?\\d+)`.repeat(3)}\\s`);
  return header.exec(latin1(bytes.subarray(0, MAX_HEADER)));
}

/** Raw PPM, and for reading also raw PGM. */
export const ppm: PhotoFormat = {
  name: "ppm",
  recognizes: (bytes) => headerOf(bytes) !== null,

  decode(bytes, _options, file) {
    const [header, ...fields] = headerOf(bytes) as RegExpExecArray;
    const [kind, width, height, brightest] = fields.map(Number);
    const subject = file === undefined ? "PPM image data" : `PPM image file "${file}"`;
    const refuse = (message: string, code: string) => tclError(message, "TK", "IMAGE", "PPM", code);
    if (width <= 0 || height <= 0) throw refuse(`${subject} has dimension(s) <= 0`, "DIMENSIONS");
    if (brightest <= 0 || brightest > 0xffff)
      throw refuse(`${subject} has bad maximum intensity value ${brightest}`, "INTENSITY");
    const [channels, size] = [kind === 6 ? 3 : 1, brightest > 255 ? 2 : 1];
    if (bytes.length < header.length + width * height * channels * size) {
      throw file === undefined
        ? refuse("truncated PPM data", "TRUNCATED")
        : refuse(`error reading ${subject}: not enough data`, "EOF");
    }
    const raster = new Raster(width, height);
    raster.bytes.fill(255);
    for (let pixel = 0; pixel < width * height; pixel++) {
      for (let channel = 0; channel < 3; channel++) {
        const at = header.length + (pixel * channels + (channel % channels)) * size;
        const sample = size === 2 ? bytes[at] * 256 + bytes[at + 1] : bytes[at];
        raster.bytes[pixel * 4 + channel] = (sample * 255) / brightest;
      }
    }
    return raster;
  },

  encode: ({ width, height, bytes }) =>
    concatBytes([asBytes(`P6\n${width} ${height}\n255\n`), bytes.filter((_, at) => at % 4 < 3)]),
};
