import { asString, type Value } from "@tclts/core";
import { asKey } from "@tclts/core/internal";
import type { Frame } from "../frame.ts";
import { hashOrder } from "../hash-order.ts";
import type { Interpreter } from "../interpreter.ts";
import { raise } from "../unwinding.ts";
import { ownCells } from "./locals.ts";
import { findVariable, indexStart, variableError } from "./lookup.ts";
import { dropWatchers, fireUnsetTraces } from "./traces.ts";
import { DETACHED, Variable, type VariableTable } from "./variable.ts";

/** Unsets a resolved variable or an element of `array`, then fires the traces it had. */
export function destroy(
  interp: Interpreter,
  variable: Variable,
  name: string,
  index?: Value,
  array?: Variable,
): void {
  const watchers = dropWatchers(variable);
  const { elements } = variable;
  variable.value = variable.elements = undefined;
  variable.flags &= DETACHED;
  variable.tidy();
  if (array?.watchers?.active === false)
    fireUnsetTraces(interp, array.watchers.traces, name, index);
  if (watchers) fireUnsetTraces(interp, watchers.traces, name, index);
  if (elements === undefined) return;
  elements.dead = true;
  const traced: (string | number)[] = [];
  for (const element of elements.entries.values()) {
    if (element.watchers) traced.push(element.name);
    else destroy(interp, element, name);
  }
  for (const key of hashOrder(traced, elements.peak))
    destroy(interp, elements.obtain(key), name, key);
}

/** Unsets a variable as found by name, or its element. If `quiet`, it need not exist. */
export function unset(
  interp: Interpreter,
  found: Variable | undefined,
  name: string,
  index: Value | undefined,
  quiet: boolean,
): void {
  const variable = found?.resolve();
  const target = index === undefined ? variable : variable?.elements?.entries.get(asKey(index));
  const existed = target?.exists;
  if (target) destroy(interp, target, name, index, index === undefined ? undefined : variable);
  if (existed || quiet) return;
  if (index !== undefined && variable?.elements) {
    const code = target ? ["UNSET", "VARNAME"] : ["LOOKUP", "ELEMENT", asString(index)];
    raise(variableError("unset", name, index, "no such element in array", ...code));
  }
  const reason =
    variable?.exists && index !== undefined ? "variable isn't array" : "no such variable";
  raise(variableError("unset", name, index, reason, ...(target ? ["UNSET", "VARNAME"] : [])));
}

export function unsetVariable(
  interp: Interpreter,
  scope: Frame,
  fullName: string,
  quiet: boolean,
): void {
  const open = indexStart(fullName);
  const name = open < 0 ? fullName : fullName.slice(0, open);
  const index = open < 0 ? undefined : fullName.slice(open + 1, -1);
  unset(interp, findVariable(scope, name), name, index, quiet);
}

/** Unsets all variables of a namespace. Links just vanish. */
export function clearTable(interp: Interpreter, table: VariableTable): void {
  const { owner, entries } = table;
  if (entries.size === 0) return;
  for (const variable of entries.values()) {
    const name = `${variable.name}`;
    variable.target = variable;
    destroy(interp, variable, owner && !(owner instanceof Variable) ? owner.qualify(name) : name);
  }
}

/** Fires the unset traces of a frame's locals. */
export function clearLocals(interp: Interpreter, frame: Frame): void {
  for (const local of ownCells(frame)) {
    if (!local.isLink && local.flags !== 0) destroy(interp, local, `${local.name}`);
  }
}
