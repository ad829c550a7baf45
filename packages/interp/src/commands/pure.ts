import type { Value } from "@tclts/core";
import type { CommandSpec, Handler } from "../runtime/command.ts";
import type { Interpreter } from "../runtime/interpreter.ts";

/** A command that touches no variable and runs no script. */
export function pure(
  least: number,
  most: number,
  usage: string,
  run: Handler<Interpreter, Value>,
): CommandSpec {
  return { arity: [least, most], usage, pure: true, run };
}
