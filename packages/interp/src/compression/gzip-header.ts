// Between Tcl's dictionary for a gzip header and zlib's record of it.
import { asBoolean, asDict, asInteger, asString, TclDict, type Value } from "@tclts/core";
import { GZheader } from "pako";
import { choose } from "../runtime/choice.ts";

const UNKNOWN_OS = 255;

/** The header for a dictionary such as `zlib gzip -header` takes. */
export function makeHeader(description: Value): GZheader {
  const fields = asDict(description);
  const text = (key: string): string =>
    asString(fields.get(key) ?? "").replace(/[^\0-\xff]|\0/g, "?");
  const number = (key: string): number => Number(asInteger(fields.get(key) ?? 0));
  const header = new GZheader();
  header.name = text("filename");
  header.comment = text("comment");
  header.hcrc = asBoolean(fields.get("crc") ?? 0);
  header.text = Number(
    choose(fields.get("type") ?? "binary", ["binary", "text"], "type", true) === "text",
  );
  header.time = number("time");
  header.os = number("os");
  return header;
}

export function describeHeader({ comment, hcrc, name, os, time, text }: GZheader): TclDict {
  const entries = Object.entries({
    comment: comment ?? undefined,
    crc: hcrc ? 1 : 0,
    filename: name ?? undefined,
    os: os === UNKNOWN_OS ? undefined : os,
    time: time >>> 0 || undefined,
    type: text ? "text" : "binary",
  });
  return TclDict.of(entries.filter(([, value]) => value !== undefined).flat() as Value[]);
}
