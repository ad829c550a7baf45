import { asString, type Value } from "@tclts/core";
import { choose } from "./choice.ts";
import { type CommandSpec, type CommandTable, Rewritten, wrongArgs } from "./command.ts";
import type { Task } from "./outcome.ts";

/**
 * A command that picks a row of `table` by its first argument, and reports a wrong one as
 * `bad option "x": must be ...`, in the table's order. Unlike an ensemble, scripts cannot extend it.
 */
export function subcommands<Context>(
  table: CommandTable<Context>,
  { usage = "option ?arg ...?", noun = "option" } = {},
): CommandSpec<Context> {
  function* task(context: Context, args: Value[], name: Value): Task {
    const word = asString(args[0]);
    const key = Object.hasOwn(table, word) ? word : choose(word, Object.keys(table), noun);
    const row = table[key];
    const rest = args.slice(1);
    const invoked = new Rewritten(name, [name, key]);
    if (rest.length < row.arity[0] || rest.length > row.arity[1])
      throw wrongArgs(invoked, row.usage);
    return row.run ? row.run(context, rest, invoked) : yield* row.task(context, rest, invoked);
  }
  return { arity: [1, Infinity], usage, task };
}
