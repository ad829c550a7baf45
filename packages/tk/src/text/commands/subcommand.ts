import type { Value } from "@tclts/core";
import type { CommandSpec } from "@tclts/interp/extension";
import type { Text } from "../widget.ts";

/** A subcommand that runs no script. Without a result it gives the empty string. */
export function subcommand(
  least: number,
  most: number,
  usage: string,
  // biome-ignore lint/suspicious/noConfusingVoidType: most give no result
  body: (text: Text, args: Value[], name: Value) => Value | void,
): CommandSpec<Text> {
  return { arity: [least, most], usage, run: (text, args, name) => body(text, args, name) ?? "" };
}
