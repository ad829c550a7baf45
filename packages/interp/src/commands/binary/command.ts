import { asBytes, asInt, asString, TclBytes, type Value } from "@tclts/core";
import { choose } from "../../runtime/choice.ts";
import { type CommandSpec, type CommandTable, wrongArgs } from "../../runtime/command.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import { decodeBase64, decodeHex, decodeUu } from "./decode.ts";
import { checkLineLength, checkUuLineEnd, encodeBase64, encodeHex, encodeUu } from "./encode.ts";
import { pack } from "./pack.ts";
import { unpack } from "./unpack.ts";

function decoder(decode: (text: string, strict: boolean) => Uint8Array): CommandSpec {
  return {
    arity: [1, 2],
    usage: "?options? data",
    pure: true,
    run(_interp, args) {
      const strict = args.length === 2;
      if (strict) choose(args[0], ["-strict"], "option", true);
      return new TclBytes(decode(asString(args[args.length - 1]), strict));
    },
  };
}

/** An encoding that is broken into lines. */
function lineEncoder(
  encode: (bytes: Uint8Array, lineLength: number, lineEnd: string) => string,
  lengths: { usual: number; min: number; max: number },
  readLineEnd: (value: Value) => string,
): CommandSpec {
  const usage = "?-maxlen len? ?-wrapchar char? data";
  return {
    arity: [1, Infinity],
    usage,
    pure: true,
    run(interp, args, name) {
      if (args.length % 2 === 0) throw wrongArgs(name, usage);
      let lineLength = lengths.usual;
      let lineEnd = "\n";
      for (let index = 1; index < args.length; index += 2) {
        if (choose(args[index - 1], ["-maxlen", "-wrapchar"], "option", true) === "-maxlen") {
          lineLength = checkLineLength(asInt(args[index]), lengths.min, lengths.max);
        } else lineEnd = readLineEnd(args[index]);
      }
      const text = encode(asBytes(args[args.length - 1]), lineLength, lineEnd);
      interp.checkSize(text.length);
      return text;
    },
  };
}

const encoders: CommandTable = {
  hex: {
    arity: [1, 1],
    usage: "data",
    pure: true,
    run(interp, [data]) {
      const bytes = asBytes(data);
      interp.checkSize(bytes.length * 2);
      return encodeHex(bytes);
    },
  },
  uuencode: lineEncoder(encodeUu, { usual: 61, min: 5, max: 85 }, (value) =>
    checkUuLineEnd(asString(value)),
  ),
  base64: lineEncoder(encodeBase64, { usual: 0, min: 0, max: Infinity }, asString),
};

const decoders: CommandTable = {
  hex: decoder(decodeHex),
  uuencode: decoder(decodeUu),
  base64: decoder(decodeBase64),
};

const conversions: CommandTable = {
  format: {
    arity: [1, Infinity],
    usage: "formatString ?arg ...?",
    pure: true,
    run: pack,
  },
  scan: {
    arity: [2, Infinity],
    usage: "value formatString ?varName ...?",
    run: (interp, args) =>
      unpack(args[0], asString(args[1]), args.length - 2, (index, value) => {
        if (typeof value === "string") interp.checkSize(value.length);
        interp.setVar(args[index + 2], value);
      }),
  },
};

export function installBinary(interp: Interpreter): void {
  const codecs = Object.entries({ encode: encoders, decode: decoders });
  const nested = codecs.flatMap(([name]) => [name, `::tcl::binary::${name}`]);
  interp.defineEnsemble("binary", conversions, "::tcl::binary", nested).namespace.fillLater(() => {
    for (const [name, table] of codecs) {
      const path = `::tcl::binary::${name}`;
      const ensemble = interp.defineEnsemble(path, table, path);
      ensemble.configure(interp, { ...ensemble.options, prefixes: false });
    }
  });
}
