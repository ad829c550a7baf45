import { asList, asString, TclDict, TclDouble, TclError, toInteger, type Value } from "@tclts/core";
import { NO_POSITION } from "../syntax/tree.ts";
import type { Interpreter } from "./interpreter.ts";
import { BREAK, CONTINUE, type Completion, ERROR, Failure, Jump, OK } from "./outcome.ts";
import { errorOptions, leaveScript, tclError, toTclError, unwindingOf } from "./unwinding.ts";

/** Ends a command as `return` does with these options: gives a value, a jump or a failure. */
export function complete(
  interp: Interpreter,
  code: number,
  level: number,
  value: Value,
  options?: TclDict,
): Completion | Failure {
  if (level > 0 || (code !== OK && code !== ERROR)) return new Jump(code, level, value, options);
  if (code === ERROR) return new Failure(errorFrom(interp, value, options));
  if (options) interp.lastOptions = new Jump(OK, 0, value, options);
  return value;
}

export function errorFrom(
  interp: Interpreter,
  message: Value,
  options: TclDict | undefined,
): TclError {
  const error = new TclError(asString(message), asString(options?.get("-errorcode") ?? "NONE"));
  const unwinding = unwindingOf(error);
  unwinding.options = options;
  const info = asString(options?.get("-errorinfo") ?? "");
  if (info !== "") {
    error.errorInfo = info;
    unwinding.started = unwinding.logged = true;
    unwinding.row = -1;
    if (interp.lastError) unwinding.line = unwindingOf(interp.lastError).line;
  }
  unwinding.stack = [...asList(options?.get("-errorstack") ?? "")];
  const line = toInteger(options?.get("-errorline") ?? "");
  if (typeof line === "number") unwinding.line = line;
  return error;
}

/** What a `return` becomes when it leaves a procedure or a sourced file. */
export function leaveLevel(interp: Interpreter, jump: Jump): Completion | Failure {
  if (jump.level === 0) return jump;
  if (jump.level > 1 || jump.finalCode !== ERROR) {
    return complete(interp, jump.finalCode, jump.level - 1, jump.value, jump.options);
  }
  return new Failure(leaveScript(errorFrom(interp, jump.value, jump.options), NO_POSITION));
}

/** The error for a jump that nothing takes. */
export function strayJump({ code }: Jump): TclError {
  const message =
    code === BREAK || code === CONTINUE
      ? `invoked "${code === BREAK ? "break" : "continue"}" outside of a loop`
      : `command returned bad code: ${code}`;
  return tclError(message, "TCL", "UNEXPECTED_RESULT_CODE", code);
}

/** The value of a script that has no caller: `return` ends it, and other jumps are errors. */
export function finalValue(interp: Interpreter, completion: Completion): Value {
  const last = completion instanceof Jump ? leaveLevel(interp, completion) : completion;
  if (last instanceof Failure) throw last.error;
  if (last instanceof Jump) throw strayJump(last);
  return printable(last);
}

/** A value for an application, which will call `String` on it. JavaScript prints 1e-5 its own way. */
export function printable<Given extends Value | undefined>(value: Given): Given | TclDouble {
  return typeof value === "number" && `${value}` !== asString(value) ? new TclDouble(value) : value;
}

/** A script's ending as `catch` and `try` see it. */
export type Ending = Completion | TclError;

/**
 * Takes hold of what a script threw, and publishes it in `errorInfo` and `errorCode`.
 * Throws it on if it may not be caught.
 */
export function caught(interp: Interpreter, thrown: unknown): TclError {
  const error = toTclError(thrown);
  if (unwindingOf(error).escapes?.(interp)) throw error;
  interp.recordError(error);
  return error;
}

export function endingCode(ending: Ending): number {
  if (ending instanceof Jump) return ending.code;
  return ending instanceof TclError ? ERROR : OK;
}

export function endingValue(ending: Ending): Value {
  if (ending instanceof Jump) return ending.value;
  return ending instanceof TclError ? ending.message : ending;
}

export function endingOptions(interp: Interpreter, ending: Ending): TclDict {
  if (ending instanceof TclError) return errorOptions(ending);
  const last = interp.lastOptions?.value === ending ? interp.lastOptions : undefined;
  const jump = ending instanceof Jump ? ending : last;
  let options = (jump?.options ?? TclDict.of())
    .with("-code", jump?.finalCode ?? OK)
    .with("-level", jump?.level ?? 0);
  if (jump?.finalCode === ERROR) {
    options = options.with("-errorcode", options.get("-errorcode") ?? "NONE");
    if (options.get("-errorinfo") !== undefined) {
      options = options.with("-errorline", options.get("-errorline") ?? 1);
    }
  }
  return options;
}
