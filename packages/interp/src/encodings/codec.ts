import { asBytes } from "@tclts/core";
import { decodeUtf8, encodeUtf8, textOfUnits, utf8Width, wholeUtf8 } from "../text/utf8.ts";

/** Converts between bytes and text. One with shift states serves a single flow of text. */
export interface Codec {
  readonly name: string;
  /** Whether bytes below 0x80 always stand for ASCII. */
  readonly ascii: boolean;
  /** The width of a line end, in bytes. */
  readonly unit: 1 | 2;
  /** How many of the bytes hold whole characters, taking at most `count` of those. */
  span(bytes: Uint8Array, count: number): number;
  decode(bytes: Uint8Array): string;
  encode(text: string): Uint8Array;
  /** What returns the output to its first shift state. */
  finish?(): Uint8Array;
}

/** Each byte is the character with its value. Characters lose all but their low byte. */
export const BINARY: Codec = {
  name: "binary",
  ascii: true,
  unit: 1,
  span: (bytes, count) => Math.min(bytes.length, count),
  decode: textOfUnits,
  encode: asBytes,
};

export const UTF8: Codec = {
  name: "utf-8",
  ascii: true,
  unit: 1,
  span(bytes, count) {
    const end = wholeUtf8(bytes);
    if (count >= end) return end;
    let at = 0;
    for (let left = count; left > 0 && at < end; ) {
      const width = utf8Width(bytes, at);
      at += width;
      left -= width === 4 ? 2 : 1;
    }
    return at;
  },
  decode: decodeUtf8,
  encode: encodeUtf8,
};

export const UTF16: Codec = {
  name: "unicode",
  ascii: false,
  unit: 2,
  span: (bytes, count) => Math.min(bytes.length - (bytes.length % 2), count * 2),
  decode: (bytes) =>
    textOfUnits(new Uint16Array(new Uint8Array(bytes).buffer, 0, bytes.length >> 1)),
  encode(text) {
    const units = new Uint16Array(text.length);
    for (let at = 0; at < text.length; at++) units[at] = text.charCodeAt(at);
    return new Uint8Array(units.buffer);
  },
};

/** Tcl's own form of UTF-8, which has two bytes for a null character. */
export function identityCodec(): Codec {
  const encode = (text: string): Uint8Array =>
    asBytes(textOfUnits(encodeUtf8(text)).replaceAll("\0", "\xc0\x80"));
  return { ...UTF8, name: "identity", encode };
}
