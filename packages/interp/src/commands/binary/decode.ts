import { TclError } from "@tclts/core";
import { isSpace } from "@tclts/core/internal";
import { BASE64_DIGITS } from "./encode.ts";

function invalid(what: string, text: string, position: number): TclError {
  const message = `invalid ${what} "${text[position]}" at position ${position}`;
  return new TclError(message, "TCL BINARY DECODE INVALID");
}

/** Gathers digits of a few bits each into bytes. Bits left over at the end are dropped. */
class ByteCollector {
  private readonly bytes: Uint8Array;
  private length = 0;
  private pending = 0;
  private pendingBits = 0;

  constructor(capacity: number) {
    this.bytes = new Uint8Array(capacity);
  }

  add(digit: number, bits: number): void {
    this.pending = (this.pending << bits) | digit;
    this.pendingBits += bits;
    if (this.pendingBits < 8) return;
    this.pendingBits -= 8;
    this.bytes[this.length++] = this.pending >> this.pendingBits;
  }

  finish(): Uint8Array {
    return this.bytes.slice(0, this.length);
  }
}

export function decodeHex(text: string, strict: boolean): Uint8Array {
  const output = new ByteCollector(text.length);
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const letter = (code | 32) - 87;
    if (code >= 48 && code <= 57) output.add(code - 48, 4);
    else if (letter >= 10 && letter <= 15) output.add(letter, 4);
    else if (strict || !isSpace(code)) throw invalid("hexadecimal digit", text, at);
  }
  return output.finish();
}

function checkBase64(text: string): void {
  const digitCount = text.search(/[^A-Za-z\d+/]|$/);
  const inGroup = digitCount % 4;
  const groupEnd = digitCount - inGroup + 4;
  let end = digitCount;
  while (inGroup > 1 && end < groupEnd && text[end] === "=") end++;
  if (end === text.length && inGroup !== 1) return;
  // A lone last digit is at fault itself, as is padding that does not end the text.
  throw invalid("base64 character", text, end === text.length || end === groupEnd ? end - 1 : end);
}

let base64Values: Int8Array | undefined;

export function decodeBase64(text: string, strict: boolean): Uint8Array {
  if (strict) checkBase64(text);
  base64Values ??= new Int8Array(128).map((_, code) =>
    BASE64_DIGITS.indexOf(String.fromCharCode(code)),
  );
  const output = new ByteCollector(text.length);
  for (let at = 0, count = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    // Padding ends the data, except at the start of a group, where it counts as zero.
    if (code === 61 && count % 4 > 0) break;
    const digit = code === 61 ? 0 : code < 128 ? base64Values[code] : -1;
    if (digit < 0) continue;
    output.add(digit, 6);
    count++;
  }
  return output.finish();
}

export function decodeUu(text: string, strict: boolean): Uint8Array {
  const isDigit = (code: number) => code >= 32 && code <= 96;
  const digitOf = (code: number) => (code - 32) & 63;
  const tooShort = () => new TclError("short uuencode data", "TCL BINARY DECODE SHORT");
  const output = new ByteCollector(text.length + 3);
  let at = 0;
  let bytesDue = 0;

  /** Where the text ends early, the last character read stands in for the missing digit. */
  function readDigit(): number {
    let code = 0;
    while (at < text.length) {
      code = text.charCodeAt(at++);
      if (isDigit(code)) break;
      if (strict && code === 10) throw tooShort();
      if (strict && !isSpace(code)) throw invalid("uuencode character", text, at - 1);
    }
    return digitOf(code);
  }

  while (at < text.length) {
    const code = text.charCodeAt(at++);
    if (!isDigit(code)) {
      if (strict || !isSpace(code)) throw invalid("uuencode character", text, at - 1);
      continue;
    }
    bytesDue = digitOf(code);
    do {
      const group = (readDigit() << 18) | (readDigit() << 12) | (readDigit() << 6) | readDigit();
      for (let shift = 16; shift >= 0 && bytesDue > 0; shift -= 8, bytesDue--) {
        output.add((group >> shift) & 255, 8);
      }
    } while (bytesDue > 0 && at < text.length);
    if (text[at] === "\n") at++;
  }
  if (strict && bytesDue > 0) throw tooShort();
  return output.finish();
}
