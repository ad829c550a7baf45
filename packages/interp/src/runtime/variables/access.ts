import { TclError, type Value } from "@tclts/core";
import { asKey } from "@tclts/core/internal";
import type { Frame } from "../frame.ts";
import type { Interpreter } from "../interpreter.ts";
import { isAbsolute } from "../namespace.ts";
import type { Outcome } from "../outcome.ts";
import { raise, unwindingOf } from "../unwinding.ts";
import { cellAt, cellOf, nameAt, putValue, valueAt } from "./locals.ts";
import { findVariable, indexStart, obtainVariable, plainSlot, variableError } from "./lookup.ts";
import { fireTraces, runTraces } from "./traces.ts";
import { ARRAY, type Variable } from "./variable.ts";

// These functions take a variable as found by name, that name for messages, and perhaps an index.

/** Reads a variable or an element, firing traces. Gives nothing if it has no value. */
export function peek(
  interp: Interpreter,
  found: Variable,
  name: string,
  index: Value | undefined,
): Value | undefined {
  const variable = found.resolve();
  if (index === undefined) {
    if (variable.watchers === undefined) return variable.value;
    fireTraces(interp, undefined, variable, name, undefined, "read");
    return variable.resolve().stored;
  }
  const key = asKey(index);
  if (variable.elements === undefined) return undefined;
  const existing = variable.elements.entries.get(key);
  if (variable.watchers === undefined && existing?.watchers === undefined) return existing?.value;
  const element = existing ?? variable.elements.obtain(key);
  fireTraces(interp, variable, element, name, index, "read");
  return element.resolve().stored;
}

/** Reads a variable or an element. */
export function read(
  interp: Interpreter,
  found: Variable | undefined,
  name: string,
  index: Value | undefined,
): Value {
  const value = found && peek(interp, found, name, index);
  if (value !== undefined) return value;
  return raise(unreadable(found?.resolve(), name, index));
}

function unreadable(variable: Variable | undefined, name: string, index: Value | undefined) {
  if (variable?.elements) {
    const reason = index === undefined ? "variable is array" : "no such element in array";
    return variableError("read", name, index, reason, "READ", "VARNAME");
  }
  if (variable?.exists) return variableError("read", name, index, "variable isn't array");
  const code = variable && index === undefined ? ["READ", "VARNAME"] : [];
  return variableError("read", name, index, "no such variable", ...code);
}

/** The resolved variable or element that a write would reach. Makes the array if need be. */
export function place(
  found: Variable,
  name: string,
  index: Value | undefined,
  verb: string,
): Variable {
  const variable = found.resolve();
  if (index === undefined) return variable;
  if (variable.elements === undefined) {
    if (variable.exists || variable.isElement) {
      throw variableError(verb, name, index, "variable isn't array");
    }
    if (variable.table?.dead) throw dangling(variable, verb, name, index);
  }
  return variable.makeArray().obtain(asKey(index));
}

function dangling(variable: Variable, verb: string, name: string, index: Value | undefined) {
  const { isElement } = variable;
  const reason = `upvar refers to ${isElement ? "element in deleted array" : "variable in deleted namespace"}`;
  const code = isElement ? ["LOOKUP", "ELEMENT"] : ["WRITE", "VARNAME"];
  return variableError(verb, name, index, reason, ...code);
}

/** Stores a value without firing traces. Returns the variable or element that took it. */
function store(found: Variable, name: string, index: Value | undefined, value: Value): Variable {
  const variable = place(found, name, index, "set");
  if (variable.flags !== 0) {
    if (variable.table?.dead) throw dangling(variable, "set", name, index);
    if (variable.flags & ARRAY) {
      throw variableError("set", name, index, "variable is array", "WRITE", "VARNAME");
    }
    variable.attach();
  }
  variable.stored = value;
  return variable;
}

/** Writes a variable or an element. Returns its value afterwards, which a trace may have changed. */
export function write(
  interp: Interpreter,
  found: Variable,
  name: string,
  index: Value | undefined,
  value: Value,
): Value {
  const variable = store(found, name, index, value);
  const array = index === undefined ? undefined : found.resolve();
  if (variable.watchers === undefined && array?.watchers === undefined) return value;
  fireTraces(interp, array, variable, name, index, "write");
  return variable.resolve().stored ?? "";
}

/** The same for a caller that can be suspended, so that a trace may wait, as for a dialog. */
export function assign(
  interp: Interpreter,
  found: Variable,
  name: string,
  index: Value | undefined,
  value: Value,
): Outcome {
  const variable = store(found, name, index, value);
  const array = index === undefined ? undefined : found.resolve();
  if (variable.watchers === undefined && array?.watchers === undefined) return value;
  return awaitTraces(interp, array, variable, name, index, "write");
}

function awaitTraces(...call: Parameters<typeof runTraces>): Outcome {
  const [interp, , variable] = call;
  const traced = interp.enter(interp, () => interp.run(runTraces(...call)));
  return interp.andThen(traced, () => variable.resolve().stored ?? "");
}

/** Reads a variable that is about to be changed, for which a failing trace means "no value". */
export function peekQuietly(
  interp: Interpreter,
  found: Variable,
  name: string,
  index: Value | undefined,
): Value | undefined {
  try {
    return peek(interp, found, name, index);
  } catch (thrown) {
    if (thrown instanceof TclError && !unwindingOf(thrown).escapes?.(interp)) return undefined;
    throw thrown;
  }
}

/** A variable or element named by a command's argument, found or made. */
export class Reference {
  readonly name: string;
  readonly index: string | undefined;
  readonly found: Variable;

  /** @param verb - For the error if the variable's namespace does not exist. */
  constructor(
    private readonly interp: Interpreter,
    fullName: string,
    verb = "set",
    scope: Frame = interp.top.scope,
  ) {
    const open = indexStart(fullName);
    this.name = open < 0 ? fullName : fullName.slice(0, open);
    this.index = open < 0 ? undefined : fullName.slice(open + 1, -1);
    this.found = obtainVariable(scope, this.name, verb, this.index);
  }

  /** The resolved variable or element itself. */
  place(verb: string): Variable {
    return place(this.found, this.name, this.index, verb);
  }

  /** Its value, if it has one, ahead of a change. */
  peek(): Value | undefined {
    return peekQuietly(this.interp, this.found, this.name, this.index);
  }

  write(value: Value): Value {
    return write(this.interp, this.found, this.name, this.index, value);
  }

  assign(value: Value): Outcome {
    return assign(this.interp, this.found, this.name, this.index, value);
  }
}

// By slot, in the frame whose local it is.

/** Reads a local whose slot holds no plain value. */
export function readLocal(scope: Frame, slot: number): Value {
  const cell = cellOf(scope, slot);
  return cell.target.value ?? read(scope.interp, cell, nameAt(scope, slot), undefined);
}

/** Writes a local that is not an instance variable. */
export function writeLocal(scope: Frame, slot: number, value: Value): void {
  const cell = cellAt(scope, slot);
  if (cell === undefined) putValue(scope, slot, value);
  else if (cell.flags === 0) cell.value = value;
  else write(scope.interp, cell, nameAt(scope, slot), undefined, value);
}

// By name, which may be that of an element.

/** The value of a local that has no cell, if the name means one. */
function plainValue(scope: Frame, name: string): Value | undefined {
  const { procedure } = scope;
  const slot =
    procedure === undefined || isAbsolute(name) ? undefined : procedure.layout.slots.get(name);
  return slot === undefined ? undefined : valueAt(scope, slot);
}

export function getVariable(interp: Interpreter, scope: Frame, fullName: string): Value {
  const open = indexStart(fullName);
  if (open < 0) {
    const plain = plainValue(scope, fullName);
    if (plain !== undefined) return plain;
    const found = findVariable(scope, fullName);
    return found?.target.value ?? read(interp, found, fullName, undefined);
  }
  const name = fullName.slice(0, open);
  return read(interp, findVariable(scope, name), name, fullName.slice(open + 1, -1));
}

export function tryGetVariable(
  interp: Interpreter,
  scope: Frame,
  fullName: string,
): Value | undefined {
  const open = indexStart(fullName);
  const plain = open < 0 ? plainValue(scope, fullName) : undefined;
  if (plain !== undefined) return plain;
  const name = open < 0 ? fullName : fullName.slice(0, open);
  const found = findVariable(scope, name);
  return (
    found && peekQuietly(interp, found, name, open < 0 ? undefined : fullName.slice(open + 1, -1))
  );
}

/** The scalar that a name means, if it has a value that may simply be replaced. */
export function plainCell(scope: Frame, name: string): Variable | undefined {
  const variable = indexStart(name) < 0 ? findVariable(scope, name)?.target : undefined;
  return variable?.value === undefined ? undefined : variable;
}

/** Writes a scalar that needs no more than to be given its value. Says whether the name means one. */
export function setPlainly(scope: Frame, name: string, value: Value): boolean {
  if (indexStart(name) >= 0) return false;
  const slot = plainSlot(scope, name);
  if (slot >= 0) {
    putValue(scope, slot, value);
    return true;
  }
  const variable = obtainVariable(scope, name, "set").target;
  if (variable.flags !== 0) return false;
  variable.value = value;
  return true;
}

export function setVariable(interp: Interpreter, scope: Frame, name: string, value: Value): Value {
  if (setPlainly(scope, name, value)) return value;
  return new Reference(interp, name, "set", scope).write(value);
}

/** What `info exists` answers, for a variable as found by name. */
export function exists(
  interp: Interpreter,
  found: Variable | undefined,
  name: string,
  index: Value | undefined,
): boolean {
  if (found === undefined) return false;
  if (peekQuietly(interp, found, name, index) !== undefined) return true;
  const variable = found.resolve();
  if (index === undefined) return variable.exists;
  return variable.elements?.entries.get(asKey(index))?.exists === true;
}

export function variableExists(interp: Interpreter, scope: Frame, fullName: string): boolean {
  const open = indexStart(fullName);
  if (open < 0 && plainValue(scope, fullName) !== undefined) return true;
  const name = open < 0 ? fullName : fullName.slice(0, open);
  const index = open < 0 ? undefined : fullName.slice(open + 1, -1);
  return exists(interp, findVariable(scope, name), name, index);
}
