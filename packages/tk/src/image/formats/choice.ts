// Picks the format to read or write a photo with.
import { asBytes, asList, asString, type Value } from "@tclts/core";
import { tclError } from "@tclts/interp/extension";
import type { Raster } from "../raster.ts";
import type { PhotoFormat } from "./format.ts";
import { gif } from "./gif.ts";
import { png } from "./png.ts";
import { ppm } from "./ppm.ts";

function fromBase64(text: string): Uint8Array {
  const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  const digits = text.replace(/=.*|[^\w+/]|_/gs, "");
  return Uint8Array.from({ length: (digits.length * 3) >> 2 }, (_, index) => {
    const [at, shift] = [Math.floor((index * 4) / 3), 4 - (index % 3) * 2];
    return ((DIGITS.indexOf(digits[at]) << 6) | DIGITS.indexOf(digits[at + 1])) >> shift;
  });
}

/** The formats of one application. */
export class PhotoFormats {
  /** Those of packages, newest first. */
  readonly added: PhotoFormat[] = [];

  private get all(): PhotoFormat[] {
    return [...this.added, gif, png, ppm];
  }

  find(spec: string): PhotoFormat | undefined {
    return this.all.find(({ name }) => spec.toLowerCase().startsWith(name));
  }

  /** @param subject - What the message calls the format: `image file format`. */
  private named(spec: string, subject: string, fault: string): PhotoFormat {
    const format = this.find(spec);
    if (format) return format;
    throw tclError(`${subject} "${spec}" is ${fault}`, "TK", "LOOKUP", "PHOTO_FORMAT", spec);
  }

  /** Gives the function that writes in a format. */
  encoder(spec: string, subject: string): (raster: Raster) => Uint8Array {
    const format = this.named(spec, subject, "unknown");
    return (raster) => format.encode(raster, asList(spec).slice(1));
  }

  private decode(bytes: Uint8Array, spec: string, file?: string): Raster | undefined {
    const subject = file === undefined ? "image format" : "image file format";
    const candidates = spec === "" ? this.all : [this.named(spec, subject, "not supported")];
    const format = candidates.find((candidate) => candidate.recognizes(bytes));
    return format?.decode(bytes, asList(spec).slice(1), file);
  }

  decodeFile(bytes: Uint8Array, spec: string, file: string): Raster {
    const raster = this.decode(bytes, spec, file);
    if (raster) return raster;
    const message = `couldn't recognize data in image file "${file}"`;
    throw tclError(message, "TK", "PHOTO", "IMAGE", "UNRECOGNIZED_DATA");
  }

  /** Decodes binary or base64 data, if it is in a known format. */
  decodeData(data: Value, spec: string): Raster | undefined {
    const text = asString(data);
    const isBase64 = /^\s*(R\s*0\s*l\s*G|i\s*V\s*B\s*O)/.test(text);
    const raster = this.decode(isBase64 ? fromBase64(text) : asBytes(data), spec);
    if (raster || isBase64 || this.added.length === 0 || /[^\w\s+/=]/.test(text)) return raster;
    const bytes = fromBase64(text);
    return this.added.some((format) => format.recognizes(bytes))
      ? this.decode(bytes, spec)
      : undefined;
  }
}

export function unrecognizedData(): Error {
  return tclError("couldn't recognize image data", "TK", "IMAGE", "PHOTO", "UNRECOGNIZED_DATA");
}
