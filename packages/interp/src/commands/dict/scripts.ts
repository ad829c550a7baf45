import {
  asBoolean,
  asDict,
  asList,
  asString,
  globMatch,
  TclDict,
  type TclError,
  TclList,
  type Value,
} from "@tclts/core";
import { choose } from "../../runtime/choice.ts";
import { afterFirst, type CommandSpec, wrongArgs } from "../../runtime/command.ts";
import { Body } from "../../runtime/evaluate.ts";
import { settle } from "../../runtime/fiber.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import { BREAK, CONTINUE, Failure, Jump, type Outcome, type Task } from "../../runtime/outcome.ts";
import { addErrorInfo, type ScriptLabel, tclError, unwindingOf } from "../../runtime/unwinding.ts";
import { unsetVariable } from "../../runtime/variables/unset.ts";
import { runEach } from "../control/loops.ts";
import { dictGet, dictSet } from "./paths.ts";

const LOOP_USAGE = "{keyVarName valueVarName} dictionary script";
const UPDATE_USAGE = "dictVarName key varName ?key varName ...? script";

/** In a procedure, Tcl counts the body as part of the script around it. */
function bodyOf(interp: Interpreter, script: Value, label: ScriptLabel): Body {
  return new Body(interp, script, label, interp.top.procedure && interp.top.site);
}

/** The loop of `dict for`, `dict map` and `dict filter ... script`. */
function* eachEntry(
  interp: Interpreter,
  kind: "for" | "map" | "filter",
  variables: Value,
  value: Value,
  script: Value,
): Task {
  const body =
    kind === "filter"
      ? new Body(interp, script, '"dict filter" script', undefined)
      : bodyOf(interp, script, `"dict ${kind}" body`);
  const names = asList(variables);
  if (names.length !== 2) {
    throw tclError("must have exactly two variable names", "TCL", "SYNTAX", "dict", kind);
  }
  const pairs = asDict(value).pairs();
  if (kind === "for")
    return runEach(interp, { command: "dict for", names: [names], body }, [new TclList(pairs)]);
  const kept: Value[] = [];
  interp.memory?.pin(interp.top, interp.top.site, eachEntry, [pairs, kept]);
  for (let at = 0; at < pairs.length; at += 2) {
    for (let side = 0; side < 2; side++) {
      try {
        interp.setVar(names[side], pairs[at + side]);
      } catch (thrown) {
        if (kind !== "filter") throw thrown;
        throw addErrorInfo(
          thrown as TclError,
          `("dict filter" filter script ${side ? "value" : "key"} variable)`,
        );
      }
    }
    const result = yield body.run();
    if (result instanceof Jump) {
      if (result.code === CONTINUE) continue;
      if (result.code !== BREAK) return result;
      if (kind === "map" && !body.isInline) return "";
      break;
    }
    if (kind === "map") kept.push(interp.getVar(names[0]), result);
    else if (asBoolean(result)) kept.push(pairs[at], pairs[at + 1]);
  }
  return TclDict.of(kept);
}

export function loopCommand(kind: "for" | "map"): CommandSpec {
  return {
    arity: [3, 3],
    usage: LOOP_USAGE,
    task: (interp, args) => eachEntry(interp, kind, args[0], args[1], args[2]),
  };
}

export const filterCommand: CommandSpec = {
  arity: [2, Infinity],
  usage: "dictionary filterType ?arg ...?",
  run(interp, args, name) {
    const type = choose(args[1], ["key", "script", "value"], "filterType");
    if (type === "script") {
      if (args.length === 4)
        return interp.run(eachEntry(interp, "filter", args[2], args[0], args[3]));
      throw wrongArgs(name, "dictionary script {keyVarName valueVarName} filterScript");
    }
    const pairs = asDict(args[0]).pairs();
    const patterns = args.slice(2).map(asString);
    const kept: Value[] = [];
    for (let at = 0; at < pairs.length; at += 2) {
      const text = asString(pairs[type === "key" ? at : at + 1]);
      if (patterns.some((pattern) => globMatch(pattern, text))) kept.push(pairs[at], pairs[at + 1]);
    }
    return TclDict.of(kept);
  },
};

export function openedLabel(command: string): ScriptLabel {
  return () => `(body of "dict ${command}")`;
}

function runOpened(interp: Interpreter, args: Value[], command: string, open: Opener): Outcome {
  const body = bodyOf(interp, args[args.length - 1], openedLabel(command));
  const close = open(interp, args.slice(0, -1));
  return settle(
    interp,
    () => body.run(),
    (result, error) => {
      if (error) return new Failure(closeAfter(interp, error, close));
      close();
      return result;
    },
  );
}

/** Writes variables back although the body has failed, and passes its error on. */
export function closeAfter(interp: Interpreter, error: TclError, close: () => void): TclError {
  if (!unwindingOf(error).escapes?.(interp)) close();
  return error;
}

/** Stores variables in the dictionary that `path` leads to, unless that is gone. `bindings` are keys and names in turn. */
function writeBack(
  interp: Interpreter,
  name: Value,
  path: Value[],
  bindings: readonly Value[],
): void {
  const outer = interp.tryGetVar(name);
  if (outer === undefined) return;
  let dict = asDict(outer);
  for (const key of path) {
    const inner = dict.get(key);
    if (inner === undefined) return;
    dict = asDict(inner);
  }
  // The value keeps its own text unless an entry is stored or removed.
  let touched = path.length > 0;
  for (let at = 0; at < bindings.length; at += 2) {
    const value = interp.tryGetVar(bindings[at + 1]);
    const old = dict.get(bindings[at]);
    touched ||= (value ?? old) !== undefined;
    if (value === undefined) dict = dict.without(bindings[at]);
    else if (value !== old) dict = dict.with(bindings[at], value);
  }
  interp.setVar(name, path.length > 0 ? dictSet(outer, path, dict) : touched ? dict : outer);
}

/** Sets variables from a dictionary, given all words but the body. The result writes them back. */
export type Opener = (interp: Interpreter, words: Value[]) => () => void;

export const openUpdate: Opener = (interp, words) => {
  const bindings = afterFirst(words);
  const dict = asDict(interp.getVar(words[0]));
  for (let at = 0; at < bindings.length; at += 2) {
    const value = dict.get(bindings[at]);
    if (value !== undefined) interp.setVar(bindings[at + 1], value);
    else unsetVariable(interp, interp.scope, asString(bindings[at + 1]), true);
  }
  return () => writeBack(interp, words[0], [], bindings);
};

export const openWith: Opener = (interp, words) => {
  const path = words.length > 1 ? afterFirst(words) : [];
  const outer = interp.getVar(words[0]);
  const bindings = asDict(path.length === 0 ? outer : dictGet(outer, path)).pairs();
  for (let at = 0; at < bindings.length; at += 2) {
    interp.setVar(bindings[at], bindings[at + 1]);
    bindings[at + 1] = bindings[at];
  }
  return () => writeBack(interp, words[0], path, bindings);
};

export const updateCommand: CommandSpec = {
  arity: [4, Infinity],
  usage: UPDATE_USAGE,
  run(interp, args, name) {
    if (args.length % 2 !== 0) throw wrongArgs(name, UPDATE_USAGE);
    return runOpened(interp, args, "update", openUpdate);
  },
};

export const withCommand: CommandSpec = {
  arity: [2, Infinity],
  usage: "dictVarName ?key ...? script",
  run: (interp, args) => runOpened(interp, args, "with", openWith),
};
