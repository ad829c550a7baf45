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

/** Gives a helper Tk's own parameters, as `proc` takes them, where its usage does not. */
export function withParameters(
  parameters: string,
  spec: CommandSpec<Application>,
): CommandSpec<Application> {
  const usage = parameters.replace(/\{(\w+) \S+\}/g, "?$1?").replace(/\bargs$/, "?arg ...?");
  return { ...spec, usage, procedure: parameters };
}
