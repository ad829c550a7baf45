import { asBoolean, asDict, asInteger, asString, TclDict, type Value } from "@tclts/core";
import { choose } from "../runtime/choice.ts";
import { textOfUnits } from "../text/utf8.ts";
import { crc32 } from "./checksums.ts";
import { DataError } from "./inflater.ts";

// The flags of a gzip header (RFC 1952).
const TEXT = 1;
const CRC = 2;
const EXTRA = 4;
const NAME = 8;
const COMMENT = 16;
const UNIX = 3;
const UNKNOWN_OS = 255;

export function littleEndian(value: number): number[] {
  return [0, 8, 16, 24].map((shift) => (value >>> shift) & 0xff);
}

/** The header for a dictionary such as `zlib gzip -header` takes. */
export function writeHeader(description: Value | undefined, level: number): Uint8Array {
  const fields = asDict(description ?? `os ${UNIX}`);
  const [name, comment] = ["filename", "comment"].map((key) => {
    const text = asString(fields.get(key) ?? "").replace(/[^\0-\xff]|\0/g, "?");
    return text === "" ? [] : [...`${text}\0`].map((character) => character.charCodeAt(0));
  });
  const number = (key: string): number => Number(asInteger(fields.get(key) ?? 0));
  const checked = asBoolean(fields.get("crc") ?? 0);
  const text = choose(fields.get("type") ?? "binary", ["binary", "text"], "type", true) === "text";
  const flags =
    (text ? TEXT : 0) | (checked ? CRC : 0) | (name.length && NAME) | (comment.length && COMMENT);
  const effort = level === 9 ? 2 : level < 2 ? 4 : 0;
  const header = [
    0x1f,
    0x8b,
    8,
    flags,
    ...littleEndian(number("time")),
    effort,
    number("os"),
    ...name,
    ...comment,
  ];
  return Uint8Array.from(
    checked ? [...header, ...littleEndian(crc32(Uint8Array.from(header))).slice(0, 2)] : header,
  );
}

/** What a header says and how long it is, once all of it is there. */
export function readHeader(bytes: Uint8Array): { fields: TclDict; length: number } | undefined {
  if (bytes.length >= 2 && (bytes[0] !== 0x1f || bytes[1] !== 0x8b))
    throw new DataError("incorrect header check");
  if (bytes.length < 10) return undefined;
  if (bytes[2] !== 8) throw new DataError("unknown compression method");
  const flags = bytes[3];
  let length = flags & EXTRA ? 12 + (bytes[10] | (bytes[11] << 8)) : 10;
  const [filename, comment] = [NAME, COMMENT].map((flag) => {
    if (!(flags & flag)) return undefined;
    const start = length;
    length = bytes.indexOf(0, start) + 1 || Infinity;
    return textOfUnits(bytes.subarray(start, length - 1));
  });
  if (flags & CRC) length += 2;
  if (length > bytes.length) return undefined;
  const entries = Object.entries({
    comment,
    crc: flags & CRC ? 1 : 0,
    filename,
    os: bytes[9] === UNKNOWN_OS ? undefined : bytes[9],
    time: new DataView(bytes.buffer, bytes.byteOffset).getUint32(4, true) || undefined,
    type: flags & TEXT ? "text" : "binary",
  });
  return {
    fields: TclDict.of(entries.filter(([, value]) => value !== undefined).flat() as Value[]),
    length,
  };
}
