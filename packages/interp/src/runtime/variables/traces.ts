import { asString, type TclError, type Value } from "@tclts/core";
import { budget } from "@tclts/core/internal";
import type { Interpreter } from "../interpreter.ts";
import { Jump, type Outcome, type Task } from "../outcome.ts";
import { addErrorInfo, tclError, toTclError, unwindingOf } from "../unwinding.ts";
import { variableError } from "./lookup.ts";
import { TRACED, Variable } from "./variable.ts";

export type TraceOperation = "array" | "read" | "write" | "unset";

export interface VariableTrace {
  readonly operations: readonly TraceOperation[];
  /** Gets the name by which the variable was reached. It may run scripts, and throw to object. */
  callback(name: string, index: string | undefined, operation: TraceOperation): Outcome;
}

/** The traces on a variable. They hold its value too, which keeps it off the fast paths. */
export class Watchers {
  /** Newest first. Replaced, never changed. */
  traces: readonly VariableTrace[] = [];
  /** Whether one is running; the variable's traces are off meanwhile. */
  active = false;

  constructor(public value: Value | undefined) {}
}

/** Adds a trace to a resolved variable. Unsetting the variable removes it. */
export function addTrace(variable: Variable, trace: VariableTrace): void {
  budget.spend((variable.watchers?.traces.length ?? 0) / 64);
  variable.attach();
  variable.watchers ??= new Watchers(variable.value);
  variable.watchers.traces = [trace, ...variable.watchers.traces];
  variable.value = undefined;
  variable.flags |= TRACED;
  if (variable.namespace || !trace.operations.includes("unset")) return;
  // Its frame has to fire this when it ends. One that has overflow has extras already.
  const owner = variable.table?.owner;
  (owner instanceof Variable ? owner : variable).frame?.needExtras();
}

export function removeTrace(variable: Variable, trace: VariableTrace): void {
  const { watchers } = variable;
  if (watchers === undefined) return;
  watchers.traces = watchers.traces.filter((other) => other !== trace);
  if (watchers.traces.length > 0) return;
  dropWatchers(variable);
  variable.tidy();
}

/** Takes all traces off a variable, and returns them. */
export function dropWatchers(variable: Variable): Watchers | undefined {
  const { watchers } = variable;
  variable.value = variable.stored;
  variable.watchers = undefined;
  variable.flags &= ~TRACED;
  return watchers;
}

/** Runs the traces of an array, if there is one, and then those of a variable. */
export function* runTraces(
  interp: Interpreter,
  array: Variable | undefined,
  variable: Variable,
  name: string,
  key: Value | undefined,
  operation: Exclude<TraceOperation, "unset">,
): Task {
  // An element without traces of its own still needs a place to note that the array's are running.
  const placeholder = variable.watchers === undefined;
  if (placeholder) {
    variable.attach();
    variable.watchers = new Watchers(variable.value);
    variable.value = undefined;
    variable.flags |= TRACED;
  }
  const own = variable.watchers as Watchers;
  if (own.active) return "";
  own.active = true;
  const index = key === undefined ? undefined : asString(key);
  try {
    for (const holder of array?.watchers?.active === false ? [array, variable] : [variable]) {
      for (const trace of holder.watchers?.traces ?? []) {
        if (!trace.operations.includes(operation)) continue;
        if (!holder.watchers?.traces.includes(trace)) continue;
        const result = yield trace.callback(name, index, operation);
        if (result instanceof Jump) throw tclError(asString(result.value));
      }
    }
  } catch (thrown) {
    throw objection(interp, toTclError(thrown), name, index, operation);
  } finally {
    own.active = false;
    if (variable.watchers === own && own.traces.length === 0) dropWatchers(variable);
    if (placeholder) variable.tidy();
  }
  return "";
}

/** The same, for a caller that cannot be suspended. */
export function fireTraces(...call: Parameters<typeof runTraces>): void {
  const [interp, array, variable, , , operation] = call;
  if (variable.watchers?.active) return;
  const wanted = (holder?: Variable) =>
    holder?.watchers?.traces.some((trace) => trace.operations.includes(operation));
  if (wanted(variable) || wanted(array)) interp.now(() => interp.run(runTraces(...call)));
}

/** Runs unset traces, whose errors are ignored. */
export function fireUnsetTraces(
  interp: Interpreter,
  traces: readonly VariableTrace[],
  name: string,
  key: Value | undefined,
): void {
  const index = key === undefined ? undefined : asString(key);
  for (const trace of traces) {
    if (!trace.operations.includes("unset")) continue;
    try {
      interp.now(() => trace.callback(name, index, "unset"));
    } catch (thrown) {
      if (unwindingOf(toTclError(thrown)).escapes?.(interp)) throw thrown;
    }
  }
}

function objection(
  interp: Interpreter,
  error: TclError,
  name: string,
  index: string | undefined,
  operation: TraceOperation,
): TclError {
  if (unwindingOf(error).escapes?.(interp)) return error;
  const verb = operation === "write" ? "set" : operation === "array" ? "trace array" : "read";
  error.message = variableError(verb, name, index, error.message).message;
  if (operation !== "array") error.errorCode = `TCL ${operation.toUpperCase()} VARNAME`;
  return addErrorInfo(
    error,
    `(${operation} trace on "${index === undefined ? name : `${name}(${index})`}")`,
  );
}
