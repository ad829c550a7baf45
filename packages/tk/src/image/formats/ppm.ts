import { asBytes } from "@tclts/core";
import { concatBytes, tclError } from "@tclts/interp/extension";
import { latin1, Raster } from "../raster.ts";
import type { PhotoFormat } from "./format.ts";

const [NEWLINE, HASH] = [0x0a, 0x23];
const MAX_FIELD = 1000;
const isSpace = (byte: number): boolean => byte === 32 || (byte >= 9 && byte <= 13);

interface Header {
  /** The kind, the width, the height and the brightest value. */
  fields: number[];
  length: number;
}

function headerOf(bytes: Uint8Array): Header | undefined {
  const words: string[] = [];
  let at = 0;
  while (words.length < 4) {
    if (at >= bytes.length) return undefined;
    if (bytes[at] === HASH) at = bytes.indexOf(NEWLINE, at) + 1 || bytes.length;
    else if (isSpace(bytes[at])) at++;
    else {
      const field = bytes.subarray(at, at + MAX_FIELD);
      const end = field.findIndex(isSpace);
      words.push(latin1(end < 0 ? field : field.subarray(0, end)));
      at += words[words.length - 1].length + 1;
      // Every `put` asks, so most data must be turned down cheaply.
      if (!/^P[56]$/.test(words[0])) return undefined;
    }
  }
  // Tk ignores what follows the digits of the last number.
  const match = /^P(.) ([-+]?\d+) ([-+]?\d+) ([-+]?\d+)/.exec(words.join(" "));
  return match ? { fields: match.slice(1).map(Number), length: at } : undefined;
}

/** Raw PPM, and for reading also raw PGM. */
export const ppm: PhotoFormat = {
  name: "ppm",
  recognizes: (bytes) => headerOf(bytes) !== undefined,

  decode(bytes, _options, file) {
    const header = headerOf(bytes) as Header;
    const [kind, width, height, brightest] = header.fields;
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
