import { asDict, asList, asString, TclDict, TclError, toInteger, type Value } from "@tclts/core";
import type { CommandSpec, CommandTable } from "../../runtime/command.ts";
import { complete, errorFrom } from "../../runtime/completion.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import { Failure, Jump, OK, RETURN } from "../../runtime/outcome.ts";
import { tclError } from "../../runtime/unwinding.ts";

const CODES = ["ok", "error", "return", "break", "continue"];

const illegal = (message: string, code: string) => tclError(message, "TCL", "RESULT", code);

/** Reads a completion code, by name or number. */
export function asCompletionCode(value: Value): number {
  const number = toInteger(value);
  if (typeof number === "number" && Math.abs(number) <= 0xffffffff) return number | 0;
  const code = CODES.indexOf(asString(value));
  if (code >= 0) return code;
  const choices = "ok, error, return, break, continue, or an integer";
  throw illegal(`bad completion code "${asString(value)}": must be ${choices}`, "ILLEGAL_CODE");
}

function expect<Result>(read: () => Result, fault: string, value: Value, code: string): Result {
  try {
    return read();
  } catch {
    throw illegal(`${fault} but got "${asString(value)}"`, code);
  }
}

function merge(base: TclDict, pairs: readonly Value[]): TclDict {
  let options = base;
  for (let index = 0; index + 1 < pairs.length; index += 2) {
    const value = pairs[index + 1];
    if (asString(pairs[index]) !== "-options") options = options.with(pairs[index], value);
    else {
      const fault = "bad -options value: expected dictionary";
      options = merge(
        options,
        expect(() => asDict(value), fault, value, "ILLEGAL_OPTIONS").pairs(),
      );
    }
  }
  return options;
}

/** The jump that `return` makes with these options, before any level is left. */
export function parseReturn(pairs: readonly Value[], value: Value): Jump {
  const all = merge(TclDict.of(), pairs);
  const code = asCompletionCode(all.get("-code") ?? OK);
  const givenLevel = all.get("-level") ?? 1;
  const level = toInteger(givenLevel);
  if (typeof level !== "number" || level < 0) {
    const message = `bad -level value: expected non-negative integer but got "${asString(givenLevel)}"`;
    throw illegal(message, "ILLEGAL_LEVEL");
  }
  const errorCode = all.get("-errorcode") ?? "";
  expect(
    () => asList(errorCode),
    "bad -errorcode value: expected a list",
    errorCode,
    "ILLEGAL_ERRORCODE",
  );
  const stack = all.get("-errorstack") ?? "";
  const fault = "bad -errorstack value: expected a list";
  if (expect(() => asList(stack), fault, stack, "NONLIST_ERRORSTACK").length % 2 !== 0) {
    const message = `forbidden odd-sized list for -errorstack: "${asString(stack)}"`;
    throw illegal(message, "ODDSIZEDLIST_ERRORSTACK");
  }
  const rest = all.without("-code").without("-level");
  const options = rest.size > 0 ? rest : undefined;
  return code === RETURN
    ? new Jump(OK, level + 1, value, options)
    : new Jump(code, level, value, options);
}

export const returnCommands: CommandTable = {
  return: {
    arity: [0, Infinity],
    usage: "?-option value ...? ?result?",
    run(interp, args) {
      const value = args.length % 2 === 1 ? args[args.length - 1] : "";
      if (args.length < 2) return new Jump(OK, 1, value);
      const { finalCode, level, options } = parseReturn(args, value);
      return complete(interp, finalCode, level, value, options);
    },
  },
  error: failing([1, 3], "message ?errorInfo? ?errorCode?", plainError),
  throw: failing([2, 2], "type message", typedError),
};

function failing(arity: [number, number], usage: string, make: typeof plainError): CommandSpec {
  return { arity, usage, run: (interp, args) => new Failure(make(interp, args)) };
}

/** The error of `error`. */
export function plainError(interp: Interpreter, [message, info, code]: Value[]): TclError {
  if (info === undefined) return new TclError(asString(message));
  const options = ["-errorinfo", info, ...(code === undefined ? [] : ["-errorcode", code])];
  return errorFrom(interp, message, parseReturn(options, message).options);
}

/** The error of `throw`. */
export function typedError(interp: Interpreter, [type, message]: Value[]): TclError {
  return asList(type).length === 0
    ? tclError("type must be non-empty list", "TCL", "OPERATION", "THROW", "BADEXCEPTION")
    : errorFrom(interp, message, TclDict.of(["-errorcode", type]));
}
