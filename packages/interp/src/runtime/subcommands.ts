import { asString, type Value } from "@tclts/core";
import { choose } from "./choice.ts";
import {
  afterFirst,
  type CommandSpec,
  type CommandTable,
  Rewritten,
  runSpec,
  wrongArgs,
} from "./command.ts";
import type { Interpreter } from "./interpreter.ts";
import type { Outcome, Task } from "./outcome.ts";

/** The row of a table that the first argument picks, and the name to pass to it. */
function pickRow<Context>(table: CommandTable<Context>, noun: string, args: Value[], name: Value) {
  const word = asString(args[0]);
  const key = Object.hasOwn(table, word) ? word : choose(word, Object.keys(table), noun);
  const row = table[key];
  const invoked = new Rewritten(name, [name, key]);
  const count = args.length - 1;
  if (count < row.arity[0] || count > row.arity[1]) throw wrongArgs(invoked, row.usage);
  return { row, invoked };
}

/**
 * A command that picks a row of `table` by its first argument, and reports a wrong one as
 * `bad option "x": must be ...`, in the table's order. Unlike an ensemble, scripts cannot extend it.
 */
export function subcommands<Context>(
  table: CommandTable<Context>,
  { usage = "option ?arg ...?", noun = "option" } = {},
): CommandSpec<Context> {
  function* task(context: Context, args: Value[], name: Value): Task {
    const { row, invoked } = pickRow(table, noun, args, name);
    const rest = afterFirst(args);
    return row.run ? row.run(context, rest, invoked) : yield* row.task(context, rest, invoked);
  }
  return { arity: [1, Infinity], usage, rows: table, task };
}

/** The same where the interpreter is at hand, so that only a row that is a task needs one. */
export function withOptions(
  table: CommandTable,
  { usage = "option ?arg ...?", noun = "option" } = {},
): CommandSpec {
  function run(interp: Interpreter, args: Value[], name: Value): Outcome {
    const { row, invoked } = pickRow(table, noun, args, name);
    return runSpec(row, interp, afterFirst(args), invoked);
  }
  return { arity: [1, Infinity], usage, rows: table, run };
}
