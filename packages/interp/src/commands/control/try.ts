import { asList, asString, TclDict, TclError, type Value } from "@tclts/core";
import { sameText } from "../../math/operators.ts";
import { choose } from "../../runtime/choice.ts";
import { afterFirst, type CommandTable } from "../../runtime/command.ts";
import {
  caught,
  type Ending,
  endingCode,
  endingOptions,
  endingValue,
} from "../../runtime/completion.ts";
import { Body, spelledOut } from "../../runtime/evaluate.ts";
import { settle } from "../../runtime/fiber.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import { ERROR, Failure, Jump, type Task } from "../../runtime/outcome.ts";
import { addErrorInfo, logCommand, tclError, unwindingOf } from "../../runtime/unwinding.ts";
import type { CommandNode } from "../../syntax/tree.ts";
import { constantOf } from "../../syntax/words.ts";
import { asCompletionCode } from "./return.ts";

export interface TryHandler {
  kind: "on" | "trap";
  code: number;
  /** What the error code must start with. */
  prefix: readonly Value[];
  variables: readonly Value[];
  body: Value;
}

/** The arguments of `try` after its body, sorted out. */
export interface TryClauses {
  handlers: TryHandler[];
  finale: Value | undefined;
}

const fault = (message: string, ...code: string[]) =>
  tclError(message, "TCL", "OPERATION", "TRY", ...code);

export function parseTry(args: readonly Value[]): TryClauses {
  const clauses: TryClauses = { handlers: [], finale: undefined };
  for (let at = 1; at < args.length; at += 4) {
    const kind = choose(args[at], ["finally", "on", "trap"], "handler type");
    const left = args.length - at - 1;
    if (left < (kind === "finally" ? 1 : 3)) {
      const rest = { finally: "script", on: "code", trap: "pattern" }[kind];
      const shape = `${kind} ${rest}${kind === "finally" ? "" : " variableList script"}`;
      const message = `wrong # args to ${kind} clause: must be "... ${shape}"`;
      throw fault(message, kind.toUpperCase(), "ARGUMENT");
    }
    if (kind === "finally") {
      if (left > 1) throw fault("finally clause must be last", "FINALLY", "NONTERMINAL");
      clauses.finale = args[at + 1];
      break;
    }
    const code = kind === "on" ? asCompletionCode(args[at + 1]) : ERROR;
    const prefix = kind === "on" ? [] : parsePrefix(args[at + 1]);
    clauses.handlers.push({
      kind,
      code,
      prefix,
      variables: asList(args[at + 2]),
      body: args[at + 3],
    });
  }
  if (asString(clauses.handlers.at(-1)?.body ?? "") === "-") {
    throw fault('last non-finally clause must not have a body of "-"', "BADFALLTHROUGH");
  }
  return clauses;
}

function parsePrefix(pattern: Value): readonly Value[] {
  try {
    return asList(pattern);
  } catch {
    throw fault(`bad prefix '${asString(pattern)}': must be a list`, "TRAP", "EXNFORMAT");
  }
}

/** The index of the handler whose body deals with an ending, or -1. */
export function findHandler(handlers: readonly TryHandler[], ending: Ending): number {
  const code = endingCode(ending);
  let index = handlers.findIndex(({ code: wanted, prefix }) => {
    if (wanted !== code) return false;
    if (prefix.length === 0) return true;
    const words = asList((ending as TclError).errorCode);
    return prefix.every((word, at) => at < words.length && sameText(word, words[at]));
  });
  while (index >= 0 && asString(handlers[index].body) === "-") index++;
  return index;
}

/** Stores an ending in the variables that `catch` or a handler names. */
export function bindEnding(interp: Interpreter, names: readonly Value[], ending: Ending): void {
  const options = names.length > 1 ? endingOptions(interp, ending) : "";
  if (names.length > 0) interp.setVar(names[0], endingValue(ending));
  if (names.length > 1) interp.setVar(names[1], options);
}

/** Notes in an error, as `-during`, the ending whose handling it cut short. */
export function interrupted(interp: Interpreter, error: TclError, ending: Ending): TclError {
  const unwinding = unwindingOf(error);
  unwinding.options = (unwinding.options ?? TclDict.of()).with(
    "-during",
    endingOptions(interp, ending),
  );
  return error;
}

/** Catches an error, noting its line if it arose in the running script. */
export function caughtAt(
  interp: Interpreter,
  thrown: unknown,
  firstRow = interp.top.start.row,
): TclError {
  const error = caught(interp, thrown);
  const unwinding = unwindingOf(error);
  if (unwinding.row > 0) unwinding.line = Math.max(1, unwinding.row - firstRow + 1);
  return error;
}

/** An error that `try` passes on, which does not put `try` itself in the trace. */
export function rethrown(error: TclError): TclError {
  unwindingOf(error).logged = true;
  return error;
}

function* attempt(interp: Interpreter, body: Body): Task<Ending> {
  interp.lastOptions = undefined;
  try {
    const outcome = body.run();
    // A failure that is yielded comes back as a throw, which is slow.
    return outcome instanceof Failure ? caughtAt(interp, outcome.error) : yield outcome;
  } catch (thrown) {
    return caughtAt(interp, thrown);
  }
}

function* handle(
  interp: Interpreter,
  { kind, variables, body }: TryHandler,
  ending: Ending,
  site: CommandNode | undefined,
): Task<Ending> {
  try {
    bindEnding(interp, variables, ending);
  } catch (thrown) {
    return interrupted(interp, caught(interp, thrown), ending);
  }
  const handled = yield* attempt(interp, new Body(interp, body, `"try ... ${kind}" handler`, site));
  return handled instanceof TclError ? interrupted(interp, handled, ending) : handled;
}

/** Tcl compiles `catch $script` as an evaluation inside the `catch`, which the trace then shows. */
function catchesComputedScript({ direct, expanded, words }: CommandNode, error: TclError): boolean {
  if (direct || expanded || unwindingOf(error).escapes) return false;
  const name = constantOf(words[0]);
  return (name === "catch" || name === "::catch") && words[1].kind !== "constant";
}

/** What `catch` does once its body has ended. `names` are its variables. */
export function finishCatch(interp: Interpreter, names: readonly Value[], ending: Ending): number {
  if (ending instanceof TclError) {
    const { escapes, line, row } = unwindingOf(ending);
    if (escapes?.(interp) && row === 0) addErrorInfo(ending, `("catch" body line ${line})`);
    caughtAt(interp, ending);
  }
  bindEnding(interp, names, ending);
  return endingCode(ending);
}

export const tryCommands: CommandTable = {
  catch: {
    arity: [1, 3],
    usage: "script ?resultVarName? ?optionVarName?",
    run(interp, args) {
      const site = args.length === 1 || interp.top.procedure ? interp.top.site : undefined;
      const body = new Body(interp, args[0], undefined, site);
      interp.lastOptions = undefined;
      return settle(
        interp,
        () => body.run(),
        (result, error) => {
          if (error && site && catchesComputedScript(site, error)) logCommand(interp, error, site);
          return finishCatch(interp, afterFirst(args), error ?? result);
        },
      );
    },
  },
  try: {
    arity: [1, Infinity],
    usage: "body ?handler ...? ?finally script?",
    *task(interp, args) {
      const { handlers, finale } = parseTry(args);
      const site =
        handlers.length === 0 || interp.top.procedure ? spelledOut(interp.top.site) : undefined;
      let ending = yield* attempt(interp, new Body(interp, args[0], '"try" body', site));
      const index = findHandler(handlers, ending);
      if (index >= 0) ending = yield* handle(interp, handlers[index], ending, site);
      if (finale !== undefined) {
        const { lastOptions } = interp;
        const last = yield* attempt(
          interp,
          new Body(interp, finale, '"try ... finally" body', site),
        );
        interp.lastOptions = lastOptions;
        if (last instanceof TclError)
          return new Failure(rethrown(interrupted(interp, last, ending)));
        if (last instanceof Jump) return last;
      }
      return ending instanceof TclError ? new Failure(rethrown(ending)) : ending;
    },
  },
};
