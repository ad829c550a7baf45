import { asBytes, asInt, type Value } from "@tclts/core";
import { Compressor, DataError, Decompressor, type Format } from "../../compression/formats.ts";
import { choose } from "../../runtime/choice.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import { tclError } from "../../runtime/unwinding.ts";

export type Options = Partial<Record<string, Value>>;

const FORMATS = {
  compress: "zlib",
  decompress: "zlib",
  deflate: "raw",
  gunzip: "gzip",
  gzip: "gzip",
  inflate: "raw",
} as const satisfies Record<string, Format>;

export type Mode = keyof typeof FORMATS;

export function modeOf(word: Value): Mode {
  return choose(word, Object.keys(FORMATS) as Mode[], "mode");
}

export function compresses(mode: Mode): boolean {
  return mode === "compress" || mode === "deflate" || mode === "gzip";
}

export function readOptions(words: readonly Value[], names: readonly string[]): Options {
  const options: Options = {};
  for (let at = 0; at < words.length; at += 2) {
    if (names.length === 0) {
      throw tclError(
        `bad option "${words[at]}": no valid options`,
        "TCL",
        "LOOKUP",
        "INDEX",
        "option",
        words[at],
      );
    }
    const name = choose(words[at], names);
    if (at + 1 === words.length)
      throw tclError(`value missing for ${name} option`, "TCL", "ZIP", "NOVAL");
    options[name] = words[at + 1];
  }
  return options;
}

export function bounded(
  value: Value,
  what: string,
  least: number,
  most = 65536,
  code = "BUFFERSIZE",
): number {
  const number = asInt(value);
  if (number < least || number > most)
    throw tclError(`${what} must be ${least} to ${most}`, "TCL", "VALUE", code);
  return number;
}

export function makeCoder(mode: Mode, options: Options): Compressor | Decompressor {
  const level = bounded(options["-level"] ?? 6, "level", 0, 9, "COMPRESSIONLEVEL");
  const format = FORMATS[mode];
  const coder = compresses(mode)
    ? new Compressor(format, level, options["-header"])
    : new Decompressor(format);
  coder.dictionary = asBytes(options["-dictionary"] ?? "");
  return coder;
}

/** Adds pieces of output to `pieces` until they hold `count` bytes or the input is used up. */
export function expand(
  interp: Interpreter,
  coder: Decompressor,
  pieces: Uint8Array[],
  count: number,
): void {
  try {
    for (let size = pieces.reduce((sum, piece) => sum + piece.length, 0); size < count; ) {
      const piece = coder.next();
      if (piece.length === 0) return;
      size += piece.length;
      interp.checkSize(size);
      interp.spend(piece.length >> 4);
      pieces.push(piece);
    }
  } catch (thrown) {
    if (!(thrown instanceof DataError)) throw thrown;
    if (thrown.dictionary === undefined) throw tclError("data error", "TCL", "ZLIB", "DATA");
    throw tclError(thrown.message, "TCL", "ZLIB", "NEED_DICT", thrown.dictionary);
  }
}
