const MOST_BYTES = 4 * 2 ** 20;

/** UTF-16 shows by its mark, or by the null byte of a first character that is ASCII. */
function utf16Order([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return undefined;
}

/** One character of UTF-8 beyond ASCII, in text that has a character for each byte. */
const UTF8_SEQUENCE =
  /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{2}/g;

/** Reads as `source` does: amid UTF-8 a stray byte is Latin-1, and text with no UTF-8 is Windows-1252. */
function decodeLoosely(bytes: Uint8Array): string {
  const units = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });
  const text = units.replace(UTF8_SEQUENCE, (sequence: string, at: number) =>
    utf8.decode(bytes.subarray(at, at + sequence.length)),
  );
  if (text !== units) return text.replace(/^\ufeff/, "");
  // Unless it streams, Node 20 reads this encoding as Latin-1.
  return new TextDecoder("windows-1252").decode(bytes, { stream: true });
}

function decode(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  if (order) return new TextDecoder(order).decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return decodeLoosely(bytes);
  }
}

/** The text of a script, however it was saved. @throws Error if it is too large or is not text. */
export async function readLocalFile(file: File): Promise<string> {
  if (file.size > MOST_BYTES) throw new Error(`${file.name} is larger than 4 MiB.`);
  const text = decode(new Uint8Array(await file.arrayBuffer()));
  if (text.includes("\0")) throw new Error(`${file.name} is not a text file.`);
  return text.replace(/\r\n?/g, "\n");
}

export function downloadText(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
