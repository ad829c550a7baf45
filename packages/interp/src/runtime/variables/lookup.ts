import { asString, type TclError, type Value } from "@tclts/core";
import type { Frame } from "../frame.ts";
import type { Namespace } from "../namespace.ts";
import type { Procedure } from "../procedure.ts";
import { tclError } from "../unwinding.ts";
import { LINK, Variable, VariableTable } from "./variable.ts";

/** A procedure that makes up names without end must not grow all its later frames. */
const MAX_LAYOUT = 200;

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

/** The variable, not yet resolved, that a name without an index means in a frame. */
export function findVariable(scope: Frame, name: string): Variable | undefined {
  if (scope.locals === undefined) return findInNamespace(scope.namespace, name);
  const procedure = scope.procedure as Procedure;
  const slot = procedure.layout.get(name);
  if (slot !== undefined && slot < scope.locals.length && scope.locals[slot] !== undefined) {
    return scope.locals[slot];
  }
  if (slot === undefined && name.includes("::")) return findInNamespace(scope.namespace, name);
  if (procedure.instanceVariables?.has(name)) return newLocal(scope, name);
  return scope.extras?.overflow?.entries.get(name);
}

/** The same, made if need be. `verb` and `index` are for the error. */
export function obtainVariable(scope: Frame, name: string, verb: string, index?: Value): Variable {
  const found = findVariable(scope, name);
  if (found !== undefined) return found;
  if (scope.locals !== undefined && !name.includes("::")) return newLocal(scope, name);
  return obtainInNamespace(scope.namespace, name, verb, index);
}

/** Looks in a namespace and then in the global one. */
export function findInNamespace(namespace: Namespace, name: string): Variable | undefined {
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

/** A local that stands for the variable of that name in an object's namespace. */
export function instanceVariable(namespace: Namespace, name: string): Variable {
  const local = new Variable(name);
  local.flags = LINK;
  local.target = namespace.variables.obtain(name);
  return local;
}

function newLocal(scope: Frame, name: string): Variable {
  const { layout, instanceVariables } = scope.procedure as Procedure;
  const shared = instanceVariables?.has(name);
  let slot = layout.get(name);
  if (slot === undefined) {
    if (layout.size >= MAX_LAYOUT && !shared) {
      const extras = scope.needExtras();
      extras.overflow ??= new VariableTable(undefined);
      return extras.overflow.obtain(name);
    }
    slot = layout.size;
    layout.set(name, slot);
  }
  const locals = scope.locals as (Variable | undefined)[];
  while (locals.length < slot) locals.push(undefined);
  locals[slot] = shared ? instanceVariable(scope.namespace, name) : new Variable(name);
  return locals[slot] as Variable;
}

/** All locals of a procedure's frame, whether or not they `exist`. */
export function localsOf(frame: Frame): Variable[] {
  const placed = (frame.locals ?? []).filter((local) => local !== undefined);
  return [...placed, ...(frame.extras?.overflow?.entries.values() ?? [])];
}
