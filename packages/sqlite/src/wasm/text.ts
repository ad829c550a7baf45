// Text as native Tcl keeps it in a database: UTF-8, with a null written as C0 80.

const strict = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** Writes text at `start`, where there is room for three bytes a unit, and gives the end. */
export function encodeText(text: string, bytes: Uint8Array, start: number): number {
  let end = start;
  for (let at = 0; at < text.length; at++) {
    let code = text.charCodeAt(at);
    if (code < 0x80 && code > 0) {
      bytes[end++] = code;
      continue;
    }
    code = text.codePointAt(at) ?? code;
    if (code < 0x800) bytes[end++] = 0xc0 | (code >> 6);
    else {
      if (code < 0x10000) bytes[end++] = 0xe0 | (code >> 12);
      else {
        at++;
        bytes[end++] = 0xf0 | (code >> 18);
        bytes[end++] = 0x80 | ((code >> 12) & 63);
      }
      bytes[end++] = 0x80 | ((code >> 6) & 63);
    }
    bytes[end++] = 0x80 | (code & 63);
  }
  return end;
}

/** Accepts encoded nulls and surrogates, and reads a byte that fits no sequence as Latin-1. */
function decodeLoosely(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; ) {
    const lead = bytes[at++];
    const count = lead >= 0xf8 ? 0 : lead >= 0xf0 ? 3 : lead >= 0xe0 ? 2 : lead >= 0xc0 ? 1 : 0;
    let code = lead & (63 >> count);
    let taken = 0;
    while (taken < count && (bytes[at + taken] & 0xc0) === 0x80) {
      code = (code << 6) | (bytes[at + taken++] & 63);
    }
    const isSequence = count > 0 && taken === count && code <= 0x10ffff;
    text += String.fromCodePoint(isSequence ? code : lead);
    if (isSequence) at += count;
  }
  return text;
}

/** Below this many bytes, a loop is quicker than a call of the decoder. */
const SHORT = 64;

/** Room for the codes of a short text, by its length. */
const CODES = Array.from({ length: SHORT }, (_, length) => Array.from({ length }, () => 0));

export function decodeText(bytes: Uint8Array, start: number, end: number): string {
  if (end - start < SHORT) {
    const codes = CODES[end - start];
    let at = start;
    for (; at < end && bytes[at] < 0x80; at++) codes[at - start] = bytes[at];
    if (at === end) return String.fromCharCode.apply(null, codes);
  }
  // Browsers refuse to decode a view of memory that can grow.
  const copy = bytes.slice(start, end);
  try {
    return strict.decode(copy);
  } catch {
    return decodeLoosely(copy);
  }
}
