// Commands with parts, which answer a wrong word with the usage of each part.
import { asString, type Value } from "@tclts/core";
import { type CommandSpec, type Outcome, wrongArgs } from "@tclts/interp/extension";
import { oneOf } from "../classes/dispatch.ts";
import type { ClassSystem } from "../classes/system.ts";

export interface Part {
  readonly usage: string;
  /** @param invoked - The words that led to the part. */
  run(system: ClassSystem, args: Value[], invoked: string): Outcome;
}

/** The part that takes the words which no other does. */
export const FALLBACK = "@error";

export class Ensemble implements Part {
  readonly usage = "option ?arg arg ...?";
  readonly parts = new Map<string, Part>();

  /** @param title - Its words in a list of usages. */
  constructor(
    readonly title: string,
    parts: Readonly<Record<string, Part>> = {},
  ) {
    for (const [name, part] of Object.entries(parts)) this.parts.set(name, part);
  }

  get command(): CommandSpec<ClassSystem> {
    return {
      arity: [0, Infinity],
      usage: this.usage,
      run: (system, args, word) => this.run(system, args, asString(word)),
    };
  }

  run(system: ClassSystem, args: Value[], invoked: string): Outcome {
    const { parts } = this;
    if (args.length === 0) throw this.misuse("wrong # args");
    const word = asString(args[0]);
    const names = parts.has(word) ? [word] : [...parts.keys()].filter((n) => n.startsWith(word));
    if (names.length > 1) throw this.misuse(`ambiguous option "${word}"`, names);
    const part = parts.get(names[0]);
    if (part) return part.run(system, args.slice(1), `${invoked} ${names[0]}`);
    const fallback = parts.get(FALLBACK);
    if (!fallback) throw this.misuse(`bad option "${word}"`);
    return fallback.run(system, args, invoked);
  }

  private misuse(problem: string, names = [...this.parts.keys()]) {
    const usages = names
      .filter((name) => name !== FALLBACK)
      .sort()
      .map((name) => `${this.title} ${name} ${this.parts.get(name)?.usage}`);
    const ending = names.includes(FALLBACK) ? "\n...and others described on the man page" : "";
    return oneOf(problem, usages, ending);
  }
}

/** A part that takes between `least` and `most` arguments. */
export function part(usage: string, [least, most]: [number, number], run: Part["run"]): Part {
  return {
    usage,
    run(system, args, invoked) {
      if (args.length < least || args.length > most) throw wrongArgs(invoked, usage);
      return run(system, args, invoked);
    },
  };
}
