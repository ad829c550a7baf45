import { asString, type Value } from "@tclts/core";
import { readScript } from "../channels/script-file.ts";
import { normalizePath } from "../files/resolve.ts";
import { choose } from "../runtime/choice.ts";
import { type CommandSpec, wrongArgs } from "../runtime/command.ts";
import { leaveLevel } from "../runtime/completion.ts";
import { evaluateFile } from "../runtime/evaluate.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import { Jump, type Outcome, type Task } from "../runtime/outcome.ts";
import { ellipsis } from "../runtime/unwinding.ts";
import { CurrentScript } from "./info/script.ts";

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
