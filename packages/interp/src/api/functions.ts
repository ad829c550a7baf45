// JavaScript functions and objects as commands.

import { asString, fromJs } from "@tclts/core";
import type { CommandSpec } from "../runtime/command.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import type { Outcome } from "../runtime/outcome.ts";
import { withOptions } from "../runtime/subcommands.ts";
import type { CommandFunction } from "./interp.ts";
import { type CommandSignature, parseSignature, type Shapes } from "./usage.ts";

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}

/** The outcome of a JavaScript call, which is waited for if it is a promise. */
export function settle(interp: Interpreter, result: unknown, convert = fromJs): Outcome {
  return isThenable(result) ? interp.wait(Promise.resolve(result).then(convert)) : convert(result);
}

export function functionCommand(command: CommandFunction): CommandSpec {
  if (typeof command !== "function") throw new TypeError("a command must be a function");
  return {
    arity: [0, Infinity],
    usage: "",
    run: (interp, args) => settle(interp, command(...args.map(asString))),
  };
}

/** A function whose arguments are counted and converted before it is called. */
export function checkedCommand(
  signature: CommandSignature<string, Shapes>,
  command: unknown,
): CommandSpec {
  if (typeof command !== "function") throw new TypeError("a command must be a function");
  const { arity, read } = parseSignature(signature);
  return {
    arity,
    usage: signature.usage,
    run: (interp, args) => settle(interp, command(...read(args))),
  };
}

/** An object and its prototypes, short of those that every object or function has, in any realm. */
function layersOf(object: object): object[] {
  const layers = [object];
  for (let layer = Object.getPrototypeOf(object); layer; layer = Object.getPrototypeOf(layer)) {
    if (Object.hasOwn(layer, "isPrototypeOf") || (typeof layer === "function" && !layer.prototype))
      break;
    layers.push(layer);
  }
  return layers;
}

/** The method of that name, found without running any getter. */
function findMethod(layers: readonly object[], name: string): CommandFunction | undefined {
  const owner = layers.find((layer) => Object.hasOwn(layer, name));
  const value = owner && Object.getOwnPropertyDescriptor(owner, name)?.value;
  return typeof value === "function" && name !== "constructor" ? value : undefined;
}

export function objectCommand(object: object, listed?: readonly string[]): CommandSpec {
  const layers = layersOf(object);
  const names =
    listed ??
    layers
      .slice(0, typeof object === "function" ? 1 : 2)
      .flatMap((layer) => Object.getOwnPropertyNames(layer))
      .filter((name) => !name.startsWith("_") && findMethod(layers, name));
  if (names.length === 0) throw new TypeError("the object has no methods to expose");
  const rows = names.toSorted().map((name) => {
    const method = findMethod(layers, name);
    if (!method) throw new TypeError(`the object has no method "${name}" that can be exposed`);
    return [name, functionCommand(method.bind(object))];
  });
  return withOptions(Object.fromEntries(rows), { usage: "method ?arg ...?", noun: "method" });
}
