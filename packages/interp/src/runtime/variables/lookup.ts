import { asString, type TclError, type Value } from "@tclts/core";
import type { Frame } from "../frame.ts";
import { isAbsolute, type Namespace } from "../namespace.ts";
import { tclError } from "../unwinding.ts";
import { cellAt, cellOf, findLocal, memberCell } from "./locals.ts";
import { UNBOUND, type Variable, VariableTable } from "./variable.ts";

/** The position of the parenthesis that opens an element's index, or -1 for any other name. */
export function indexStart(name: string): number {
  return name.length > 1 && name.charCodeAt(name.length - 1) === 41 ? name.indexOf("(") : -1;
}

/** Whether each list of loop variables has some, and none is an element. */
export function areScalars(names: readonly (readonly Value[])[]): boolean {
  return names.every(
    (group) => group.length > 0 && group.every((name) => indexStart(asString(name)) < 0),
  );
}

/** An error such as `can't read "a(b)": no such variable`. */
export function variableError(
  verb: string,
  name: string,
  index: Value | undefined,
  reason: string,
  ...code: Value[]
): TclError {
  const shown = index === undefined ? name : `${name}(${asString(index)})`;
  const words = code.length > 0 ? code : ["LOOKUP", "VARNAME", name];
  return tclError(`can't ${verb} "${shown}": ${reason}`, "TCL", ...words);
}

export function elementName(name: string, index: Value): string {
  return `${name}(${asString(index)})`;
}

/** The variable, not yet resolved, that a name without an index means in a frame. */
export function findVariable(scope: Frame, name: string): Variable | undefined {
  const { procedure } = scope;
  if (procedure === undefined) return findInNamespace(scope.namespace, name);
  if (isAbsolute(name)) return findInNamespace(scope.namespace, name) ?? findMember(scope, name);
  const { layout } = procedure;
  const slot = layout.slots.get(name);
  if (slot !== undefined) return findLocal(scope, slot);
  if (name.includes("::")) return findMember(scope, name) ?? findInNamespace(scope.namespace, name);
  if (layout.instanceVariables?.has(name)) return cellOf(scope, layout.slotFor(name));
  return scope.extras?.overflow?.entries.get(name);
}

function findMember(scope: Frame, name: string): Variable | undefined {
  const member = scope.procedure?.layout.members?.get(name);
  return member && memberCell(scope, member);
}

/** The same, made if need be. `verb` and `index` are for the error. */
export function obtainVariable(scope: Frame, name: string, verb: string, index?: Value): Variable {
  const found = findVariable(scope, name);
  if (found !== undefined) return found;
  if (scope.procedure === undefined || name.includes("::"))
    return obtainInNamespace(scope.namespace, name, verb, index);
  const slot = scope.procedure.layout.slotFor(name);
  if (slot >= 0) return cellOf(scope, slot);
  const extras = scope.needExtras();
  extras.overflow ??= new VariableTable(undefined);
  return extras.overflow.obtain(name);
}

/** The slot of the local that a name means, if it has one and no cell; otherwise -1. */
export function plainSlot(scope: Frame, name: string): number {
  const layout = scope.procedure?.layout;
  if (layout === undefined || isAbsolute(name)) return -1;
  const slot = layout.slots.get(name) ?? layout.slotFor(name);
  return slot < 0 || cellAt(scope, slot) !== undefined || layout.isShared(slot) ? -1 : slot;
}

/** The cell for a name, if code may hold on to it while it runs in the same frame. */
export function bindVariable(scope: Frame, name: string): Variable {
  const found = findVariable(scope, name);
  if (found === undefined) return UNBOUND;
  // Code keeps the cell of an absolute name for later calls, which may have another receiver.
  if (isAbsolute(name) && scope.procedure?.layout.members?.has(name)) return UNBOUND;
  // A global variable seen from another namespace may be hidden by a new one at any time.
  const borrowed = scope.procedure === undefined && found.table !== scope.namespace.variables;
  return borrowed && !name.includes("::") ? UNBOUND : found;
}

/** Looks in a namespace and then in the global one. */
export function findInNamespace(namespace: Namespace, name: string): Variable | undefined {
  if (isAbsolute(name)) {
    const location = namespace.locate(name);
    return location?.home.variables.entries.get(location.tail);
  }
  const alias = namespace.aliases?.variables?.get(name);
  if (alias !== undefined) return obtainInNamespace(namespace, alias, "access");
  if (!name.includes("::")) {
    return namespace.variables.entries.get(name) ?? namespace.root.variables.entries.get(name);
  }
  const location = namespace.locate(name);
  const found = location?.home.variables.entries.get(location.tail);
  return found ?? (namespace.parent && findInNamespace(namespace.root, name));
}

/** A variable of a namespace, made if need be. The global namespace is not tried. */
export function obtainInNamespace(
  namespace: Namespace,
  name: string,
  verb: string,
  index?: Value,
): Variable {
  if (!name.includes("::")) return namespace.variables.obtain(name);
  const location = namespace.locate(name);
  if (!location) throw variableError(verb, name, index, "parent namespace doesn't exist");
  return location.home.variables.obtain(location.tail);
}
