import { asList, asString, TclList, type Value } from "@tclts/core";
import { choose, listChoices } from "../../runtime/choice.ts";
import { afterFirst, type CommandSpec, Rewritten, wrongArgs } from "../../runtime/command.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import { withOptions } from "../../runtime/subcommands.ts";
import { tclError } from "../../runtime/unwinding.ts";
import { commandTraces } from "./command.ts";
import { executionTraces } from "./execution.ts";
import type { ScriptTrace, TraceKind } from "./kind.ts";
import { variableTraces } from "./variable.ts";

const KINDS = { execution: executionTraces, command: commandTraces, variable: variableTraces };
const KIND_NAMES = Object.keys(KINDS) as (keyof typeof KINDS)[];
const OLD_LETTERS = "rwua";

function traceError(message: string, code: string) {
  return tclError(message, "TCL", "OPERATION", "TRACE", code);
}

function readOperations({ choices, operations }: TraceKind, list: Value): string[] {
  const given = asList(list).map((word) => choose(word, choices, "operation", true));
  if (given.length > 0) return operations.filter((operation) => given.includes(operation));
  const message = `bad operation list "": must be one or more of ${listChoices(choices)}`;
  throw traceError(message, "NOOPS");
}

/** Reads the operations of the old forms, such as `rw`. */
function readLetters(letters: string): string[] {
  if (/^[rwua]+$/.test(letters)) {
    return variableTraces.operations.filter((operation) => letters.includes(operation[0]));
  }
  const message = `bad operations "${letters}": should be one or more of ${OLD_LETTERS}`;
  throw traceError(message, "BADOPS");
}

function remove(traces: readonly ScriptTrace[], operations: string[], prefix: string): void {
  const matches = (trace: ScriptTrace): boolean =>
    trace.operations.length === operations.length &&
    trace.operations.every((operation, index) => operation === operations[index]) &&
    trace.prefix === prefix;
  traces.find(matches)?.remove();
}

function describe(traces: readonly ScriptTrace[], show: (operations: readonly string[]) => Value) {
  return new TclList(
    traces.map(({ operations, prefix }) => new TclList([show(operations), prefix])),
  );
}

/** A subcommand whose first argument is the kind of trace. */
function byKind(
  usage: string,
  rest: string,
  act: (interp: Interpreter, kind: TraceKind, words: string[]) => Value,
): CommandSpec {
  const count = rest.split(" ").length;
  return {
    arity: [1, Infinity],
    usage,
    run(interp, words, name) {
      const kind = choose(words[0], KIND_NAMES);
      const args = afterFirst(words);
      if (args.length !== count) {
        throw wrongArgs(new Rewritten(name, [name, kind]), rest);
      }
      return act(interp, KINDS[kind], args.map(asString));
    },
  };
}

const CHANGE_USAGE = ["type ?arg ...?", "name opList command"] as const;

export const traceCommand: CommandSpec = withOptions({
  add: byKind(...CHANGE_USAGE, (interp, kind, [name, list, prefix]) => {
    kind.add(interp, name, readOperations(kind, list), prefix);
    return "";
  }),
  info: byKind("type name", "name", (interp, kind, [name]) =>
    describe(kind.list(interp, name), (operations) => new TclList(operations)),
  ),
  remove: byKind(...CHANGE_USAGE, (interp, kind, [name, list, prefix]) => {
    const operations = readOperations(kind, list);
    remove(kind.list(interp, name), operations, prefix);
    return "";
  }),
  variable: {
    arity: [3, 3],
    usage: "name ops command",
    run(interp, args) {
      const [name, letters, prefix] = args.map(asString);
      variableTraces.add(interp, name, readLetters(letters), prefix, true);
      return "";
    },
  },
  vdelete: {
    arity: [3, 3],
    usage: "name ops command",
    run(interp, args) {
      const [name, letters, prefix] = args.map(asString);
      remove(variableTraces.list(interp, name), readLetters(letters), prefix);
      return "";
    },
  },
  vinfo: {
    arity: [1, 1],
    usage: "name",
    run: (interp, [name]) =>
      describe(variableTraces.list(interp, asString(name)), (operations) =>
        [...OLD_LETTERS].filter((letter) => operations.some((each) => each[0] === letter)).join(""),
      ),
  },
});
