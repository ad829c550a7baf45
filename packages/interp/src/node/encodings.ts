// Only these tables are taken: all of iconv-lite would slow every start.
// @ts-expect-error They come without types.
import someTables from "iconv-lite/encodings/sbcs-data.js";
// @ts-expect-error The same.
import moreTables from "iconv-lite/encodings/sbcs-data-generated.js";
import type { Host } from "../host/host.ts";

/** The encodings of one byte per character that `TextDecoder` lacks. */
const NAMES =
  "cp437 cp737 cp775 cp850 cp852 cp855 cp857 cp860 cp861 cp862 cp863 cp864 cp865 cp869 iso8859-16 " +
  "macCentEuro macCroatian macGreek macIceland macRomania macThai macTurkish macUkraine";

export function legacyEncodings(): Host["encodings"] {
  const decoder = (name: string) => (bytes: Uint8Array) => {
    const key = name.toLowerCase().replace("-", "");
    // A table leaves out its first half if that is ASCII.
    const { chars }: { chars: string } = moreTables[key] ?? someTables[key];
    return Array.from(
      bytes,
      (byte) => chars[byte + chars.length - 256] ?? String.fromCharCode(byte),
    ).join("");
  };
  return Object.fromEntries(NAMES.split(" ").map((name) => [name, decoder(name)]));
}
