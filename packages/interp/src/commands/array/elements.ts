import { asString, globMatch, type TclError, type Value } from "@tclts/core";
import { asKey, type Key } from "@tclts/core/internal";
import { orderAfterGrowth } from "../../runtime/hash-order.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import { tclError } from "../../runtime/unwinding.ts";
import { findVariable, indexStart } from "../../variables/lookup.ts";
import { fireTraces } from "../../variables/traces.ts";
import type { Variable, VariableTable } from "../../variables/variable.ts";

/** The elements of the array of that name, if it is one, once its `array` traces have run. */
export function findArray(interp: Interpreter, word: Value): VariableTable | undefined {
  const name = asString(word);
  const variable = indexStart(name) < 0 ? findVariable(interp.scope, name)?.resolve() : undefined;
  if (variable?.watchers === undefined || variable.stored !== undefined) return variable?.elements;
  fireTraces(interp, undefined, variable, name, undefined, "array");
  return variable.resolve().elements;
}

function notAnArray(name: Value): TclError {
  return tclError(`"${asString(name)}" isn't an array`, "TCL", "LOOKUP", "ARRAY", name);
}

export function needArray(interp: Interpreter, name: Value): VariableTable {
  const table = findArray(interp, name);
  if (!table) throw notAnArray(name);
  return table;
}

/** The names of the elements that pass a test, in Tcl's order. */
export function namesOf(table: VariableTable, test?: (name: string) => boolean): Key[] {
  const wanted = (element: Variable): boolean =>
    element.exists && (!test || test(`${element.name}`));
  const keys: Key[] = [];
  for (const element of table.entries.values()) if (wanted(element)) keys.push(element.name);
  // The elements that outlive a generation are the oldest, so counting them is enough.
  const present = (table.generations ?? []).map((generation) => {
    let count = 0;
    for (const element of generation) if (element.name === keys[count] && element.exists) count++;
    return count;
  });
  return orderAfterGrowth(keys, present);
}

export function exactName(table: VariableTable, name: Value): Key[] {
  const key = asKey(name);
  return table.entries.get(key)?.exists ? [key] : [];
}

/** The names that match a glob pattern, or all of them. */
export function matchingNames(table: VariableTable, word: Value | undefined): Key[] {
  const pattern = asString(word ?? "*");
  if (pattern === "*") return namesOf(table);
  if (!/[*?[\\]/.test(pattern)) return exactName(table, pattern);
  return namesOf(table, (name) => globMatch(pattern, name));
}
