import { utf8Width } from "../text/utf8.ts";
import type { Encodings } from "./catalog.ts";
import { type Codec, UTF8, UTF16 } from "./codec.ts";

/** Whether there are bytes beyond ASCII, and none of them belong to a UTF-8 sequence. */
function isLegacy(bytes: Uint8Array): boolean {
  let stray = false;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] < 0x80) continue;
    const width = utf8Width(bytes, at);
    if (width > 1 && at + width <= bytes.length) return false;
    stray = true;
  }
  return stray;
}

/** The byte order of UTF-16, told by a mark or by the null bytes that ASCII characters have in it. */
function utf16Order([first, second, third, fourth]: Uint8Array): "little" | "big" | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0 && !fourth && third !== 0))
    return "little";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second && !third && fourth !== 0))
    return "big";
  return undefined;
}

function decode(encodings: Encodings, bytes: Uint8Array, chosen?: Codec): string {
  const order = !chosen || chosen === UTF16 ? utf16Order(bytes) : undefined;
  if (order) return UTF16.decode(order === "big" ? bytes.map((_, at) => bytes[at ^ 1]) : bytes);
  if (chosen?.unit === 2) return chosen.decode(bytes);
  // Data of any kind may follow a Ctrl-Z.
  const end = bytes.indexOf(0x1a);
  const script = end < 0 ? bytes : bytes.subarray(0, end);
  const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const codec = chosen ?? (marked ? UTF8 : encodings.get(encodings.system.name));
  const text = codec.decode(script);
  // The two readings differ only in these characters, which are controls in Latin-1.
  const legacy = !chosen && codec === UTF8 && /[\x80-\x9f]/.test(text) && isLegacy(script);
  return legacy ? encodings.get("cp1252").decode(script) : text;
}

/** The text of a script file, however it was saved. Unless one is `chosen`, the encoding is detected. */
export function scriptText(encodings: Encodings, bytes: Uint8Array, chosen?: Codec): string {
  const [text] = decode(encodings, bytes, chosen).split("\x1a", 1);
  return text.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
}
