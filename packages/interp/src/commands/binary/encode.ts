import { TclError } from "@tclts/core";
import { budget } from "@tclts/core/internal";

export const BASE64_DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const UU_DIGITS = "`!\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_";

let decoder: InstanceType<typeof TextDecoder> | undefined;

export function asciiText(codes: Uint8Array): string {
  decoder ??= new TextDecoder();
  return decoder.decode(codes);
}

/** Writes `bytes` as digits of `bits` bits each; the last is filled up with zeros. */
function toDigits(bytes: Uint8Array, bits: number, alphabet: string): string {
  const digits = new Uint8Array(Math.ceil((bytes.length * 8) / bits));
  const mask = alphabet.length - 1;
  for (let index = 0, at = 0, pending = 0, pendingBits = 0; index < digits.length; index++) {
    if (pendingBits < bits) {
      pending = (pending << 8) | (at < bytes.length ? bytes[at++] : 0);
      pendingBits += 8;
    }
    pendingBits -= bits;
    digits[index] = alphabet.charCodeAt((pending >> pendingBits) & mask);
  }
  return asciiText(digits);
}

export function checkLineLength(length: number, min: number, max: number): number {
  if (length >= min && length <= max) return length;
  throw new TclError("line length out of range", "TCL BINARY ENCODE LINE_LENGTH");
}

export function checkUuLineEnd(lineEnd: string): string {
  if (/^[\t\v\f\r]*(\n|$)/.test(lineEnd)) return lineEnd;
  throw new TclError("invalid wrapchar; will defeat decoding", "TCL BINARY ENCODE WRAPCHAR");
}

export function encodeHex(bytes: Uint8Array): string {
  return toDigits(bytes, 4, "0123456789abcdef");
}

export function encodeBase64(bytes: Uint8Array, lineLength: number, separator: string): string {
  const text = toDigits(bytes, 6, BASE64_DIGITS) + "=".repeat((3 - (bytes.length % 3)) % 3);
  if (lineLength === 0) return text;
  budget.checkSize(text.length + (Math.ceil(text.length / lineLength) - 1) * separator.length);
  let lines = text.slice(0, lineLength);
  for (let at = lineLength; at < text.length; at += lineLength) {
    lines += separator + text.slice(at, at + lineLength);
  }
  return lines;
}

export function encodeUu(bytes: Uint8Array, lineLength: number, lineEnd: string): string {
  const perLine = ((lineLength - 1) >> 2) * 3;
  budget.checkSize(Math.ceil(bytes.length / perLine) * lineEnd.length);
  budget.spend(bytes.length / perLine);
  let text = "";
  for (let at = 0; at < bytes.length; at += perLine) {
    const line = bytes.subarray(at, at + perLine);
    text += UU_DIGITS[line.length] + toDigits(line, 6, UU_DIGITS) + lineEnd;
  }
  return text;
}
