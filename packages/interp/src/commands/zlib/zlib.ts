import { asBytes, asInteger, TclBytes, type Value } from "@tclts/core";
import { ZlibLayer } from "../../channels/drivers/zlib.ts";
import { ChannelTable } from "../../channels/table.ts";
import { adler32, crc32 } from "../../compression/checksums.ts";
import { Compressor, streamError } from "../../compression/formats.ts";
import { type CommandSpec, wrongArgs } from "../../runtime/command.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import type { Task } from "../../runtime/outcome.ts";
import { subcommands } from "../../runtime/subcommands.ts";
import { tclError } from "../../runtime/unwinding.ts";
import { concatBytes } from "../../text/bytes.ts";
import {
  bounded,
  compresses,
  expand,
  type Mode,
  makeCoder,
  modeOf,
  type Options,
  readOptions,
} from "./settings.ts";
import { defineStream } from "./stream.ts";

/** How much is compressed between two looks at the limits. */
const STRIDE = 1 << 18;

function convert(interp: Interpreter, mode: Mode, data: Value, options: Options): Value {
  if (options["-buffersize"] !== undefined) bounded(options["-buffersize"], "buffer size", 16);
  const coder = makeCoder(mode, options);
  const bytes = asBytes(data);
  const pieces: Uint8Array[] = [];
  if (coder instanceof Compressor) {
    for (let at = 0; !coder.done; at += STRIDE) {
      const piece = bytes.subarray(at, at + STRIDE);
      interp.spend(piece.length >> 4);
      pieces.push(coder.add(piece, piece.length < STRIDE ? "finish" : "none"));
    }
    return new TclBytes(concatBytes(pieces));
  }
  coder.add(bytes);
  expand(interp, coder, pieces, Infinity);
  if (!coder.done) throw streamError();
  const plain = concatBytes(pieces);
  if (options["-headerVar"] !== undefined)
    interp.setVar(options["-headerVar"], coder.header.with("size", plain.length));
  return new TclBytes(plain);
}

/** It takes a name, so that a bundle can put off loading the functions until one is called. */
function checksum(kind: "adler32" | "crc32"): CommandSpec {
  return {
    arity: [1, 2],
    usage: "data ?startValue?",
    run: (_, [data, start]) =>
      (kind === "crc32" ? crc32 : adler32)(
        asBytes(data),
        start === undefined ? undefined : Number(asInteger(start)) >>> 0,
      ),
  };
}

function positional(mode: Mode): CommandSpec {
  const [option, usage] = compresses(mode)
    ? ["-level", "data ?level?"]
    : ["-buffersize", "data ?bufferSize?"];
  return {
    arity: [1, 2],
    usage,
    run: (interp, [data, value]) => convert(interp, mode, data, { [option]: value }),
  };
}

function withOptions(mode: Mode, usage: string, names: string[]): CommandSpec {
  return {
    arity: [1, 5],
    usage,
    run(interp, [data, ...words], name) {
      if (words.length % 2 === 1) throw wrongArgs(name, usage);
      return convert(interp, mode, data, readOptions(words, names));
    },
  };
}

function* push(interp: Interpreter, [word, name, ...words]: Value[]): Task {
  const mode = modeOf(word);
  const channel = interp.state(ChannelTable).get(name);
  const [what, need] = compresses(mode)
    ? (["compression", "writable"] as const)
    : (["decompression", "readable"] as const);
  if (!channel[need]) {
    throw tclError(
      `${what} may only be applied to ${need} channels`,
      "TCL",
      "ZIP",
      `UN${need.toUpperCase()}`,
    );
  }
  const options = readOptions(words, [
    "-dictionary",
    "-header",
    "-level",
    ...(compresses(mode) ? [] : ["-limit"]),
  ]);
  const coder = makeCoder(mode, options);
  if (coder.format === "gzip" && options["-dictionary"] !== undefined) {
    throw tclError(
      "a compression dictionary may not be set in the gzip format",
      "TCL",
      "ZIP",
      "BADOPT",
    );
  }
  yield* new ZlibLayer(
    channel,
    coder,
    bounded(options["-limit"] ?? 4096, "read ahead limit", 1),
  ).push(interp);
  return channel.name;
}

const STREAM_USAGE = "mode ?-option value...?";

function stream(interp: Interpreter, [word, ...words]: Value[], name: Value): Value {
  if (words.length % 2 === 1) throw wrongArgs(name, STREAM_USAGE);
  const mode = modeOf(word);
  const names = mode === "gunzip" ? [] : [mode === "gzip" ? "-header" : "-dictionary"];
  const options = readOptions(words, compresses(mode) ? [...names, "-level"] : names);
  return defineStream(interp, () => makeCoder(mode, options));
}

export const zlibCommand: CommandSpec = subcommands(
  {
    adler32: checksum("adler32"),
    compress: positional("compress"),
    crc32: checksum("crc32"),
    decompress: positional("decompress"),
    deflate: positional("deflate"),
    gunzip: withOptions("gunzip", "data ?-headerVar varName?", ["-buffersize", "-headerVar"]),
    gzip: withOptions("gzip", "data ?-level level? ?-header header?", ["-header", "-level"]),
    inflate: positional("inflate"),
    push: { arity: [2, Infinity], usage: "mode channel ?options...?", task: push },
    stream: { arity: [1, Infinity], usage: STREAM_USAGE, run: stream },
  },
  { usage: "command arg ?...?", noun: "command" },
);
