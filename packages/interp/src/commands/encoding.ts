import { asBytes, asList, asString, TclBytes, TclList, type Value } from "@tclts/core";
import { encodingsOf } from "../encodings/catalog.ts";
import type { Codec } from "../encodings/codec.ts";
import type { CommandTable } from "../runtime/command.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import { tclError } from "../runtime/unwinding.ts";
import { concatBytes, NO_BYTES } from "../text/bytes.ts";

function codecIn(interp: Interpreter, args: Value[]): Codec {
  const encodings = encodingsOf(interp);
  return encodings.get(args.length > 1 ? args[0] : encodings.system.name);
}

export const encodingSubcommands: CommandTable = {
  convertfrom: {
    arity: [1, 2],
    usage: "?encoding? data",
    pure: true,
    run: (interp, args) => codecIn(interp, args).decode(asBytes(args[args.length - 1])),
  },
  convertto: {
    arity: [1, 2],
    usage: "?encoding? data",
    pure: true,
    run(interp, args) {
      const codec = codecIn(interp, args);
      const bytes = codec.encode(asString(args[args.length - 1]));
      interp.checkSize(bytes.length);
      return new TclBytes(concatBytes([bytes, codec.finish?.() ?? NO_BYTES]));
    },
  },
  dirs: {
    arity: [0, 1],
    usage: "?dirList?",
    run(interp, [directories]) {
      const encodings = encodingsOf(interp);
      try {
        if (directories !== undefined) asList(directories);
      } catch {
        const message = `expected directory list but got "${directories}"`;
        throw tclError(message, "TCL", "OPERATION", "ENCODING", "BADPATH");
      }
      encodings.directories = directories ?? encodings.directories;
      return encodings.directories;
    },
  },
  names: { arity: [0, 0], usage: "", run: (interp) => new TclList(encodingsOf(interp).names()) },
  system: {
    arity: [0, 1],
    usage: "?encoding?",
    run(interp, [name]) {
      const encodings = encodingsOf(interp);
      if (name === undefined) return encodings.system.name;
      encodings.system = encodings.get(asString(name) || "iso8859-1");
      return "";
    },
  },
};
