import type { Value } from "@tclts/core";
import type { CommandSpec } from "@tclts/interp/extension";
import { budget } from "@tclts/interp/extension";
import type { Canvas } from "./canvas.ts";
import type { Item } from "./items/item.ts";

type Arity = CommandSpec<Canvas>["arity"];

/** A subcommand whose result is empty unless `body` gives one. */
export function subcommand(
  arity: Arity,
  usage: string,
  // biome-ignore lint/suspicious/noConfusingVoidType: a body need not give a result
  body: (canvas: Canvas, args: Value[], name: Value) => Value | void,
): CommandSpec<Canvas> {
  return { arity, usage, run: (canvas, args, name) => body(canvas, args, name) ?? "" };
}

/** A subcommand that acts on each item that its first argument selects. */
export function forItems(
  arity: Arity,
  usage: string,
  body: (item: Item, args: Value[]) => void,
): CommandSpec<Canvas> {
  return subcommand(arity, usage, ({ items }, [tag, ...args]) => {
    for (const item of items.find(tag)) {
      budget.spend(1 + args.length / 4);
      body(item, args);
    }
  });
}
