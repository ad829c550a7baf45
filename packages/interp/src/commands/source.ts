import { asString, type Value } from "@tclts/core";
import { openDriver } from "../channels/drivers/file.ts";
import { encodingsOf } from "../encodings/catalog.ts";
import { scriptText } from "../encodings/script-text.ts";
import { normalizePath } from "../files/resolve.ts";
import { attempt } from "../host/posix-error.ts";
import { choose } from "../runtime/choice.ts";
import { type CommandSpec, wrongArgs } from "../runtime/command.ts";
import { leaveLevel } from "../runtime/completion.ts";
import { evaluateFile } from "../runtime/evaluate.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import { Jump, type Outcome, type Task } from "../runtime/outcome.ts";
import { ellipsis } from "../runtime/unwinding.ts";
import { concatBytes } from "../text/bytes.ts";
import { CurrentScript } from "./info/script.ts";

const FIRST_READ = 2048;
const LARGEST_READ = 1 << 20;

/** The text of a script file, however it was saved. */
export function readScript(interp: Interpreter, path: string, encoding?: Value): string {
  const file = openDriver(interp, path, { read: true }, "read file");
  const pieces: Uint8Array[] = [];
  try {
    attempt(`couldn't read file "${path}"`, () => {
      // Most scripts are small, and a large buffer costs more than reading one.
      for (let size = FIRST_READ; ; size = Math.min(size * 4, LARGEST_READ)) {
        const bytes = file.take(size) ?? file.source.readBlocking?.();
        if (!bytes?.length) break;
        pieces.push(bytes);
        if (bytes.length < size) size = 16;
      }
    });
  } finally {
    file.release();
  }
  const encodings = encodingsOf(interp);
  return scriptText(
    encodings,
    concatBytes(pieces),
    encoding === undefined ? undefined : encodings.get(encoding),
  );
}

function* source(interp: Interpreter, path: string, encoding?: Value, direct = false): Task {
  const text = readScript(interp, path, encoding);
  const current = interp.state(CurrentScript);
  const outer = current.path;
  current.path = path;
  try {
    const label = `file "${ellipsis(path, 150)}"`;
    const result = yield evaluateFile(interp, text, normalizePath(interp, path), label, direct);
    return result instanceof Jump ? leaveLevel(interp, result) : result;
  } finally {
    current.path = outer;
  }
}

/** Runs a file as `source` does. `direct` says that it is the main script. */
export function sourceFile(
  interp: Interpreter,
  path: string,
  encoding?: Value,
  direct = false,
): Outcome {
  return interp.run(source(interp, path, encoding, direct));
}

export const sourceCommand: CommandSpec = {
  arity: [1, 3],
  usage: "?-encoding name? fileName",
  run(interp, args, name) {
    if (args.length === 1) return sourceFile(interp, asString(args[0]));
    if (args.length === 2) throw wrongArgs(name, sourceCommand.usage);
    choose(args[0], ["-encoding"], "option", true);
    return sourceFile(interp, asString(args[2]), args[1]);
  },
};
