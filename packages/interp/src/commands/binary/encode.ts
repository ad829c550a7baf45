import { asString, TclBytes, TclError } from "@tclts/core";

export const BASE64_DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const UU_DIGITS = "`!\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_";

/** Writes `bytes` as digits of `bits` bits each; the last is filled up with zeros. */
function toDigits(bytes: Uint8Array, bits: number, alphabet: string): string {
  const digits = new Uint8Array(Math.ceil((bytes.length * 8) / bits));
  for (let index = 0; index < digits.length; index++) {
    const bit = index * bits;
    const at = Math.floor(bit / 8);
    const pair = (bytes[at] << 8) | (at + 1 < bytes.length ? bytes[at + 1] : 0);
    digits[index] = alphabet.charCodeAt((pair >> (16 - bits - (bit & 7))) & (alphabet.length - 1));
  }
  return asString(new TclBytes(digits));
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
  let lines = text.slice(0, lineLength);
  for (let at = lineLength; at < text.length; at += lineLength) {
    lines += separator + text.slice(at, at + lineLength);
  }
  return lines;
}

export function encodeUu(bytes: Uint8Array, lineLength: number, lineEnd: string): string {
  const perLine = ((lineLength - 1) >> 2) * 3;
  let text = "";
  for (let at = 0; at < bytes.length; at += perLine) {
    const line = bytes.subarray(at, at + perLine);
    text += UU_DIGITS[line.length] + toDigits(line, 6, UU_DIGITS) + lineEnd;
  }
  return text;
}
