import { asString, type Value } from "@tclts/core";
import type { CommandSpec, Completion, Task } from "@tclts/interp/extension";
import type { Application } from "./application.ts";

/**
 * A command for bindings to call, in the manner of a procedure. `usage` gives its arity, as in
 * `"w x ?y?"`, and `body` gets its arguments as strings. A generator can yield commands that wait.
 */
export function helper(
  usage: string,
  // biome-ignore lint/suspicious/noConfusingVoidType: a body need not give a result
  body: (app: Application, ...args: string[]) => Task<Completion | void> | Value | void,
): CommandSpec<Application> {
  const words = usage.match(/\?.*?\?|\S+/g) ?? [];
  const required = words.filter((word) => !word.startsWith("?")).length;
  return {
    arity: [required, usage.includes("...") ? Infinity : words.length],
    usage,
    procedure: true,
    *task(app, args) {
      const result = body(app, ...args.map(asString));
      const isTask = typeof result === "object" && "next" in result;
      return (isTask ? yield* result : result) ?? "";
    },
  };
}

/**
 * The words that call a widget's command from a frame, as the procedures behind Tk's bindings do.
 * A script's wrapper of the command may look at its caller, with `info level -1` or `upvar`.
 */
export function fromFrame(path: string, ...words: Value[]): Value[] {
  return ["::apply", "{w args} {$w {*}$args}", path, ...words];
}

/** Gives a helper Tk's own parameters, as `proc` takes them, where its usage does not. */
export function withParameters(
  parameters: string,
  spec: CommandSpec<Application>,
): CommandSpec<Application> {
  const usage = parameters.replace(/\{(\w+) \S+\}/g, "?$1?").replace(/\bargs$/, "?arg ...?");
  return { ...spec, usage, procedure: parameters };
}
