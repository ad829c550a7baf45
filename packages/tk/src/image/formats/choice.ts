// Picks the format to read or write a photo with.
import { asBytes, asList, asString, type Value } from "@tclts/core";
import { tclError } from "@tclts/interp/extension";
import type { Raster } from "../raster.ts";
import type { PhotoFormat } from "./format.ts";
import { gif } from "./gif.ts";
import { png } from "./png.ts";
import { ppm } from "./ppm.ts";

const FORMATS = [gif, png, ppm];

export function findFormat(spec: string): PhotoFormat | undefined {
  return FORMATS.find(({ name }) => spec.toLowerCase().startsWith(name));
}

/** @param subject - What the message calls the format: `image file format`. */
export function namedFormat(spec: string, subject: string, fault: string): PhotoFormat {
  const format = findFormat(spec);
  if (format) return format;
  throw tclError(`${subject} "${spec}" is ${fault}`, "TK", "LOOKUP", "PHOTO_FORMAT", spec);
}

function decode(bytes: Uint8Array, spec: string, file?: string): Raster | undefined {
  const subject = file === undefined ? "image format" : "image file format";
  const candidates = spec === "" ? FORMATS : [namedFormat(spec, subject, "not supported")];
  const format = candidates.find((candidate) => candidate.recognizes(bytes));
  return format?.decode(bytes, asList(spec).slice(1), file);
}

export function decodeFile(bytes: Uint8Array, spec: string, file: string): Raster {
  const raster = decode(bytes, spec, file);
  if (raster) return raster;
  const message = `couldn't recognize data in image file "${file}"`;
  throw tclError(message, "TK", "PHOTO", "IMAGE", "UNRECOGNIZED_DATA");
}

function fromBase64(text: string): Uint8Array {
  const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  const digits = text.replace(/=.*|[^\w+/]|_/gs, "");
  return Uint8Array.from({ length: (digits.length * 3) >> 2 }, (_, index) => {
    const [at, shift] = [Math.floor((index * 4) / 3), 4 - (index % 3) * 2];
    return ((DIGITS.indexOf(digits[at]) << 6) | DIGITS.indexOf(digits[at + 1])) >> shift;
  });
}

/** Decodes binary or base64 data, if it is in a known format. */
export function decodeData(data: Value, spec: string): Raster | undefined {
  const isBase64 = /^\s*(R\s*0\s*l\s*G|i\s*V\s*B\s*O)/.test(asString(data));
  return decode(isBase64 ? fromBase64(asString(data)) : asBytes(data), spec);
}

export function unrecognizedData(): Error {
  return tclError("couldn't recognize image data", "TK", "IMAGE", "PHOTO", "UNRECOGNIZED_DATA");
}
