import { asBytes, asInt, TclBytes, type Value } from "@tclts/core";
import { ChannelTable } from "../../channels/table.ts";
import {
  Compressor,
  type Decompressor,
  type Flush,
  streamError,
} from "../../compression/formats.ts";
import { choose } from "../../runtime/choice.ts";
import type { CommandSpec, CommandTable } from "../../runtime/command.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import { withOptions } from "../../runtime/subcommands.ts";
import { tclError } from "../../runtime/unwinding.ts";
import { concatBytes, NO_BYTES } from "../../text/bytes.ts";
import { bounded, expand } from "./settings.ts";

const FLUSHES = { "-finalize": "finish", "-flush": "sync", "-fullflush": "full" } as const;

/** Defines the command for a `zlib stream`, and gives its name. */
export function defineStream(interp: Interpreter, make: () => Compressor | Decompressor): string {
  let coder = make();
  let ready: Uint8Array[] = [];

  const feed = (bytes: Uint8Array, flush: Flush): string => {
    if (!(coder instanceof Compressor)) coder.add(bytes);
    else if (coder.done && bytes.length > 0) throw streamError();
    else ready.push(coder.add(bytes, flush));
    return "";
  };
  const get = (count: number): Value => {
    if (!(coder instanceof Compressor)) expand(interp, coder, ready, count);
    const all = concatBytes(ready);
    ready = [all.subarray(count)];
    return new TclBytes(all.subarray(0, count));
  };
  const put = (args: Value[], extra: "-buffer"[]): string => {
    let flush: Flush = "none";
    for (let at = 0; at < args.length - 1; at++) {
      const option = choose(args[at], [
        ...extra,
        "-dictionary",
        "-finalize",
        "-flush",
        "-fullflush",
      ]);
      if (option !== "-buffer" && option !== "-dictionary") {
        const message = '"-flush", "-fullflush" and "-finalize" options are mutually exclusive';
        if (flush !== "none") throw tclError(message, "TCL", "ZIP", "EXCLUSIVE");
        flush = FLUSHES[option];
      } else if (++at === args.length - 1) {
        const what =
          option === "-buffer"
            ? "integer decompression buffersize"
            : "compression dictionary bytes";
        throw tclError(`"${option}" option must be followed by ${what}`, "TCL", "ZIP", "NOVAL");
      } else if (option === "-buffer") bounded(args[at], "buffer size", 1);
      else coder.dictionary = asBytes(args[at]);
    }
    return feed(asBytes(args[args.length - 1]), flush);
  };
  const plain = (run: () => Value): CommandSpec => ({ arity: [0, 0], usage: "", run });
  const adding = { arity: [1, Infinity], usage: "?-option value ...? data" } as const;

  const table: CommandTable = {
    add: { ...adding, run: (_, args) => put(args, ["-buffer"]) || get(Infinity) },
    checksum: plain(() => coder.checksum),
    close: plain(() => {
      interp.commands.delete(command);
      return "";
    }),
    eof: plain(() =>
      Number(
        coder.done && !(coder instanceof Compressor) && ready.every((piece) => piece.length === 0),
      ),
    ),
    finalize: plain(() => feed(NO_BYTES, "finish")),
    flush: plain(() => feed(NO_BYTES, "sync")),
    fullflush: plain(() => feed(NO_BYTES, "full")),
    get: {
      arity: [0, 1],
      usage: "?count?",
      run: (_, [count = -1]) => get(asInt(count) < 0 ? Infinity : asInt(count)),
    },
    header: plain(() => {
      if (!(coder instanceof Compressor) && coder.format === "gzip") return coder.header;
      throw tclError("only gunzip streams can produce header information", "TCL", "ZIP", "BADOP");
    }),
    put: { ...adding, run: (_, args) => put(args, []) },
    reset: plain(() => {
      coder = make();
      ready = [];
      return "";
    }),
  };
  const name = interp.state(ChannelTable).freshName("::tcl::zlib::streamcmd_", 1);
  const command = interp.define(name, withOptions(table, { usage: "option data ?...?" }));
  interp.memory?.attach(command, {
    get held() {
      return [coder, ready];
    },
  });
  return name;
}
