import { tclError } from "@tclts/interp/extension";
import type { Picture } from "../../core/images.ts";
import { Raster } from "../raster.ts";

/** A bitmap that is opaque where `isSet` says. */
export function drawBitmap(
  width: number,
  height: number,
  isSet: (x: number, y: number) => unknown,
): Picture {
  const raster = new Raster(width, height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) if (isSet(x, y)) raster.bytes[(y * width + x) * 4 + 3] = 255;
  }
  return raster;
}

/** The integer that a word begins with, written as in C, and what follows it. */
function leadingInteger(word = ""): [value: number, rest: string] {
  const match = /^([-+]?)(?:(0x[\da-f]+)|(0[0-7]*)|(\d+))(.*)/i.exec(word);
  if (!match) return [Number.NaN, word];
  const [, sign, hex, octal, decimal, rest] = match;
  const value = octal ? Number.parseInt(octal, 8) : Number(hex ?? decimal);
  return [sign === "-" ? -value : value, rest];
}

/** Reads the X11 bitmap format: C source that defines a width, a height and an array of bytes. */
export function parseXbm(source: string): Picture {
  const malformed = (more = "") =>
    tclError(`format error in bitmap data${more}`, "TK", "IMAGE", "BITMAP", "FORMAT");
  const words = source.split(/[\s,]+/);
  const size = { width: 0, height: 0 };
  let at = 0;
  while (words[at] !== "char") {
    const word = words[at++];
    if (word === undefined) throw malformed();
    if (word === "{") throw malformed("; looks like it's an obsolete X10 bitmap file");
    const key = /_(width|height)$/.exec(word)?.[1] as keyof typeof size | undefined;
    if (!key) continue;
    const [value, rest] = leadingInteger(words[at++]);
    if (rest !== "") throw malformed();
    size[key] = value;
  }
  const { width, height } = size;
  const start = words.indexOf("{", at) + 1;
  if (start === 0 || ![width, height].every((side) => Number.isInteger(side) && side > 0))
    throw malformed();
  const stride = Math.ceil(width / 8);
  const bytes = words.slice(start, start + stride * height).map((word) => leadingInteger(word)[0]);
  if (bytes.length < stride * height || bytes.some(Number.isNaN)) throw malformed();
  return drawBitmap(width, height, (x, y) => bytes[y * stride + (x >> 3)] & (1 << (x & 7)));
}

export function writeXbm(
  name: string,
  width: number,
  height: number,
  isSet: (x: number, y: number) => unknown,
): string {
  const stride = Math.ceil(width / 8);
  const bytes = Array.from({ length: stride * height }, (_, index) => {
    const [left, y] = [(index % stride) * 8, Math.floor(index / stride)];
    let byte = 0;
    for (let bit = 0; bit < 8 && left + bit < width; bit++)
      if (isSet(left + bit, y)) byte |= 1 << bit;
    return `0x${byte.toString(16).padStart(2, "0")}`;
  });
  const size = `#define ${name}_width ${width}\n#define ${name}_height ${height}`;
  return `${size}\nstatic unsigned char ${name}_bits[] = {\n${bytes.join(", ")}};\n`;
}
