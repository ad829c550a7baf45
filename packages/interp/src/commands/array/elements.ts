import { asString, globMatch, type TclError, type Value } from "@tclts/core";
import { asKey, budget, type Key } from "@tclts/core/internal";
import { hashOf, orderAfterGrowth } from "../../runtime/hash-order.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import { tclError } from "../../runtime/unwinding.ts";
import { findVariable, indexStart } from "../../runtime/variables/lookup.ts";
import { fireTraces } from "../../runtime/variables/traces.ts";
import type { Variable, VariableTable } from "../../runtime/variables/variable.ts";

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

/** An array's elements in Tcl's order, whether or not they exist, and the searches through them. */
class Listing {
  readonly elements: readonly Variable[];
  /** By number, how many elements each search has passed. */
  searches: Map<number, number> | undefined = undefined;

  constructor(table: VariableTable) {
    budget.spend(table.entries.size / 4);
    const all = table.entries.values();
    // The elements that outlive a generation are the oldest, so counting them is enough.
    const present = (table.generations ?? []).map((generation) => {
      let count = 0;
      for (const element of generation) if (element === all[count]) count++;
      return count;
    });
    this.elements = orderAfterGrowth(
      all,
      all.map((element) => hashOf(element.name)),
      present,
    );
  }
}

export function listingOf(table: VariableTable): Listing {
  table.listing ??= new Listing(table);
  return table.listing as Listing;
}

export function namesOf(elements: readonly Variable[]): Key[] {
  return elements.map((element) => element.name);
}

/** The elements whose names pass a test, in Tcl's order. */
export function selectElements(table: VariableTable, test?: (name: string) => boolean): Variable[] {
  budget.spend(table.entries.size / 4);
  const wanted = (element: Variable): boolean =>
    element.exists && (!test || test(`${element.name}`));
  // Putting a large array in order is wasted if next to nothing passes.
  if (test && table.listing === undefined) {
    const few: Variable[] = [];
    for (const element of table.entries.values())
      if (wanted(element) && few.push(element) > 1) break;
    if (few.length < 2) return few;
  }
  return listingOf(table).elements.filter(wanted);
}

export function exactElement(table: VariableTable, name: Value): Variable[] {
  const element = table.entries.get(asKey(name));
  return element?.exists ? [element] : [];
}

/** The elements whose names match a glob pattern, or all of them. */
export function matchingElements(table: VariableTable, word: Value | undefined): Variable[] {
  const pattern = asString(word ?? "*");
  if (pattern === "*") return selectElements(table);
  if (!/[*?[\\]/.test(pattern)) return exactElement(table, pattern);
  return selectElements(table, (name) => globMatch(pattern, name));
}
