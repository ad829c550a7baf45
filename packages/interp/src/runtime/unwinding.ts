import { formatList, TclDict, TclError, TclList, type Value } from "@tclts/core";
import type { CommandNode, Position } from "../syntax/tree.ts";
import type { Interpreter } from "./interpreter.ts";

/** What an error gathers on its way out, besides its trace. */
export class Unwinding {
  /** Whether the trace holds more than the message. */
  started = false;
  /** Whether the current script is in the trace. Like Tcl, we list one command per script. */
  logged = false;
  /** The row of the failing command (see `Position`): 0 until known, -1 if `line` is given. */
  row = 0;
  /** Its line within the script last left. */
  line = 1;
  /** The calls left so far, for `info errorstack`. */
  stack: Value[] = [];
  /** Extra return options. */
  options: TclDict | undefined = undefined;
  /** Set for `exit`, limits and cancellation: says in which interpreters `catch` is powerless. */
  escapes: ((interp: Interpreter) => boolean) | undefined = undefined;
}

export function unwindingOf(error: TclError): Unwinding {
  if (error.unwinding !== undefined) return error.unwinding as Unwinding;
  const { errorInfo, message } = error;
  const unwinding = new Unwinding();
  unwinding.started = errorInfo.length > message.length && errorInfo.startsWith(message);
  error.unwinding = unwinding;
  return unwinding;
}

/** An error whose `errorCode` is the list of the given words. */
export function tclError(message: string, ...code: Value[]): TclError {
  return new TclError(message, code.length > 0 ? formatList(code) : "NONE");
}

export function tooDeep(): TclError {
  return new TclError("too many nested evaluations (infinite loop?)", "TCL LIMIT STACK");
}

export function wouldWaitForever(): TclError {
  return new TclError("nothing can end the wait: would wait forever", "TCL EVENT NO_SOURCES");
}

/** Turns whatever JavaScript threw into an error that a script can handle. */
export function toTclError(thrown: unknown): TclError {
  if (thrown instanceof TclError) return thrown;
  const { name = "Error", message = String(thrown) } = thrown instanceof Error ? thrown : {};
  if (name === "RangeError" || name === "InternalError") {
    // No pattern here: V8 aborts the process if it has to compile one at the end of the stack.
    if (message.includes("call stack") || message.includes("recursion")) return tooDeep();
    if (/invalid (typed )?(string|array)|too (big|large)|maximum|allocation/i.test(message)) {
      return new TclError("result exceeds max size for a Tcl value", "TCL MEMORY");
    }
  }
  const error = tclError(message, "JS", name, message);
  error.cause = thrown;
  return error;
}

/** Adds an indented line, such as `(procedure "p" line 2)`, to an error's trace. */
export function addErrorInfo(error: TclError, line: string): TclError {
  error.errorInfo += `\n    ${line}`;
  unwindingOf(error).started = true;
  return error;
}

/** Cuts text down for an error trace. */
export function ellipsis(text: string, limit: number): string {
  return text.length > limit ? `${text.slice(0, limit)}...` : text;
}

/** Notes that an error passed through a command of the running script. */
export function logCommand(interp: Interpreter, thrown: unknown, node: CommandNode): TclError {
  const error = toTclError(thrown);
  const unwinding = unwindingOf(error);
  if (error.file === undefined && (error.line === undefined || node.file !== undefined)) {
    error.file = node.file;
    error.line = node.line;
  }
  if (!unwinding.logged) logText(interp, error, node.text);
  if (unwinding.row === 0 || node.direct) unwinding.row = node.row;
  unwinding.logged = !node.direct;
  return error;
}

/** Adds the text of a failed command to an error's trace. */
export function logText(interp: Interpreter, error: TclError, text: string): void {
  const unwinding = unwindingOf(error);
  const verb = unwinding.started ? "invoked from within" : "while executing";
  addErrorInfo(error, `${verb}\n"${ellipsis(text, 150)}"`);
  // The variable is otherwise set only once the error is caught.
  if (interp.globalNamespace.variables.entries.get("errorInfo")?.watchers)
    interp.recordError(error);
  const { stack } = unwinding;
  if (stack.length === 0) stack.push("INNER", text);
  let frame = interp.top;
  while (frame.scope !== frame && frame.caller) frame = frame.caller;
  const { scope } = interp.top;
  if (scope.level < frame.level) stack.push("UP", frame.level - scope.level);
  else if (scope.level > 0) stack.push("CALL", new TclList(scope.words));
}

/**
 * Notes that an error left a script.
 *
 * @param label - Names the script in the trace: `"eval" body` gives `("eval" body line 2)`.
 * A function writes the whole line.
 */
export function leaveScript(thrown: unknown, start: Position, label?: ScriptLabel): TclError {
  const error = toTclError(thrown);
  const unwinding = unwindingOf(error);
  if (unwinding.row > 0) unwinding.line = Math.max(1, unwinding.row - start.row + 1);
  unwinding.row = 0;
  unwinding.logged = false;
  if (label === undefined) return error;
  const { line } = unwinding;
  return addErrorInfo(error, typeof label === "string" ? `(${label} line ${line})` : label(line));
}

export type ScriptLabel = string | ((line: number) => string);

/** The return options of an error, as `catch` reports them. */
export function errorOptions(error: TclError): TclDict {
  const { options = TclDict.of(), stack, line } = unwindingOf(error);
  return options
    .with("-code", 1)
    .with("-level", 0)
    .with("-errorstack", new TclList(stack.slice()))
    .with("-errorcode", error.errorCode)
    .with("-errorinfo", error.errorInfo)
    .with("-errorline", line);
}

/** V8 works out the position of every throw, which takes far longer in a large, optimised function. */
export function raise(error: unknown): never {
  throw error;
}
