import { asString, formatList, TclList, type Value } from "@tclts/core";
import { prefixed } from "../../runtime/command.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import type { Outcome } from "../../runtime/outcome.ts";
import { plainWords } from "../control/eval.ts";

/** A trace that a script has set. */
export interface ScriptTrace {
  /** In the order of their kind's `operations`. */
  readonly operations: readonly string[];
  readonly prefix: string;
  remove(): void;
}

/** What `trace` needs to know about variable, command or execution traces. */
export interface TraceKind {
  /** As errors list them. */
  readonly choices: readonly string[];
  /** As `trace info` lists them. */
  readonly operations: readonly string[];
  /** @param abbreviated - Whether the callback hears of operations by their first letter. */
  add(
    interp: Interpreter,
    name: string,
    operations: string[],
    prefix: string,
    abbreviated?: boolean,
  ): void;
  /** Newest first. */
  list(interp: Interpreter, name: string): readonly ScriptTrace[];
}

/** Runs a trace's script with more words added. */
export function runCallback(interp: Interpreter, prefix: string, ...words: Value[]): Outcome {
  const command = plainWords(prefix);
  if (command !== undefined) return interp.evaluate(new TclList(prefixed(command, words)));
  return interp.evaluate(prefix + formatList(["x", ...words.map(asString)]).slice(1));
}
