import { DocError, docErrorAt } from "./doc-error.ts";

/** The text of an XML file, read by its byte-order mark or declared encoding, or else as UTF-8. */
export function decodeXml(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Unless it streams, Node 20 reads Windows-1252 as Latin-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch (error) {
    if (error instanceof RangeError) throw new DocError(`unknown encoding "${encoding}"`, 1, 1);
    const lossy = new TextDecoder(encoding).decode(bytes);
    throw docErrorAt(lossy, lossy.indexOf("\ufffd"), `the bytes here are not valid ${encoding}`);
  }
}

function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  // Without a mark, UTF-16 shows in the zero byte of the first character, which is ASCII.
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  const head = String.fromCharCode(...bytes.subarray(0, 256));
  return /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)/.exec(head)?.[1] ?? "utf-8";
}
