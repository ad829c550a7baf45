import { asBytes } from "@tclts/core";

/** The text codecs that browsers, workers and Node all have, typed without their libraries. */
export const native = globalThis as unknown as {
  TextEncoder: new () => { encode(text: string): Uint8Array };
  TextDecoder: new (
    label: string,
    options?: { ignoreBOM: boolean },
  ) => { decode(bytes: Uint8Array): string };
};

let encoder: InstanceType<typeof native.TextEncoder> | undefined;
let decoder: InstanceType<typeof native.TextDecoder> | undefined;

/** Decodes standard UTF-8, with U+FFFD for whatever is not. */
export function decodeStrictly(bytes: Uint8Array): string {
  decoder ??= new native.TextDecoder("utf-8", { ignoreBOM: true });
  return decoder.decode(bytes);
}

export function textOfUnits(units: Uint8Array | Uint16Array): string {
  let text = "";
  for (let at = 0; at < units.length; at += 8192) {
    text += String.fromCharCode.apply(null, units.subarray(at, at + 8192) as unknown as number[]);
  }
  return text;
}

/** The length of the sequence at `at`, which may run past the end. A stray byte stands alone. */
export function utf8Width(bytes: Uint8Array, at: number): number {
  const lead = bytes[at];
  if (lead < 0xc0 || lead === 0xc1 || lead > 0xf4) return 1;
  const width = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  for (let next = at + 1; next < at + width && next < bytes.length; next++) {
    if ((bytes[next] & 0xc0) !== 0x80) return 1;
  }
  const second = bytes[at + 1];
  const overlong = (lead === 0xe0 && second < 0xa0) || (lead === 0xf0 && second < 0x90);
  const excessive = (lead === 0xc0 && second > 0x80) || (lead === 0xf4 && second > 0x8f);
  return overlong || excessive ? 1 : width;
}

/** How many of the bytes come before an unfinished last character. */
export function wholeUtf8(bytes: Uint8Array): number {
  for (let at = Math.max(0, bytes.length - 3); at < bytes.length; at++) {
    if (at + utf8Width(bytes, at) > bytes.length) return at;
  }
  return bytes.length;
}

/** Decodes as Tcl does: a stray byte is its Latin-1 character, and surrogates are allowed. */
export function decodeUtf8(bytes: Uint8Array): string {
  const text = decodeStrictly(bytes);
  if (!text.includes("\ufffd")) return text;
  const units = new Uint16Array(bytes.length);
  let count = 0;
  for (let at = 0; at < bytes.length; ) {
    const width = utf8Width(bytes, at);
    let code = bytes[at++];
    if (width > 1 && at + width - 1 <= bytes.length) {
      code &= 0x7f >> width;
      for (let left = width; left > 1; left--) code = (code << 6) | (bytes[at++] & 0x3f);
    }
    if (code > 0xffff) units[count++] = 0xd7c0 + (code >> 10);
    units[count++] = code > 0xffff ? 0xdc00 | (code & 0x3ff) : code;
  }
  return textOfUnits(units.subarray(0, count));
}

/** Encodes as Tcl does: a surrogate without its partner takes three bytes. */
export function encodeUtf8(text: string): Uint8Array {
  encoder ??= new native.TextEncoder();
  if (text.length < 64 && !/[^\0-\x7f]/.test(text)) return asBytes(text);
  const bytes = encoder.encode(text);
  if (bytes.length === text.length || !/[\ud800-\udfff]/.test(text)) return bytes;
  let at = 0;
  let from = 0;
  // Each became U+FFFD, which is just as long.
  for (const { index } of text.matchAll(/[\ud800-\udfff]/gu)) {
    at += encoder.encode(text.slice(from, index)).length;
    from = index;
    const code = text.charCodeAt(index);
    bytes.set([0xed, 0x80 | ((code >> 6) & 0x3f), 0x80 | (code & 0x3f)], at);
  }
  return bytes;
}
