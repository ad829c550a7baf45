import { concatBytes } from "./bytes.ts";
import { decodeStrictly, encodeUtf8, textOfUnits } from "./utf8.ts";

// To a Unix system, names and arguments are bytes. Text holds any bytes exactly if it stands for
// its UTF-8, except that the lone surrogates U+DC80 to U+DCFF stand for the bytes 0x80 to 0xff.

const ESCAPES = /([\udc80-\udcff]+)/u;

export function hasEscapes(text: string): boolean {
  return ESCAPES.test(text);
}

/** The bytes with all but ASCII escaped, so that no encoding can alter them. */
export function escapeAll(bytes: Uint8Array): string {
  return textOfUnits(Uint16Array.from(bytes, (byte) => (byte < 0x80 ? byte : 0xdc00 | byte)));
}

/** The bytes as plain text if they are UTF-8, and otherwise escaped. */
export function escapeBytes(bytes: Uint8Array): string {
  const text = decodeStrictly(bytes);
  return text.includes("\ufffd") ? escapeAll(bytes) : text;
}

/** The bytes that text stands for. `encode` deals with the parts that are not escapes. */
export function unescapeBytes(text: string, encode = encodeUtf8): Uint8Array {
  return concatBytes(
    text
      .split(ESCAPES)
      .map((part, index) =>
        index % 2 ? Uint8Array.from(part, (unit) => unit.charCodeAt(0) & 0xff) : encode(part),
      ),
  );
}
