import { asString, type TclError, TclList, toInteger, type Value } from "@tclts/core";
import type { Frame } from "../frame.ts";
import type { Interpreter } from "../interpreter.ts";
import { tclError } from "../unwinding.ts";
import { place } from "./access.ts";
import { cellAt, cellOf, isOwnCell, nameAt, putCell, valueAt } from "./locals.ts";
import { indexStart, obtainInNamespace, obtainVariable } from "./lookup.ts";
import { LINK, type Variable } from "./variable.ts";

/** The resolved variable or element that `upvar` reaches by a name in a frame. */
export function linkTarget(scope: Frame, fullName: string): Variable {
  const open = indexStart(fullName);
  if (open < 0) return obtainVariable(scope, fullName, "access").resolve();
  const name = fullName.slice(0, open);
  const index = fullName.slice(open + 1, -1);
  return place(obtainVariable(scope, name, "access", index), name, index, "access");
}

/** Makes a name in a frame stand for a resolved variable. */
export function linkName(scope: Frame, name: string, target: Variable): void {
  const local = scope.procedure !== undefined && !name.includes("::");
  if (!local && !target.namespace) {
    throw badName(name, "namespace variable that refers to procedure variable", "INVERTED");
  }
  if (indexStart(name) >= 0) {
    throw badName(name, "a scalar variable that looks like an array element", "LOCAL_ELEMENT");
  }
  const slot = scope.procedure?.layout.slotFor(name) ?? -1;
  if (slot >= 0) linkLocal(scope, slot, target);
  else if (local) link(obtainVariable(scope, name, "create"), name, target);
  else link(obtainInNamespace(scope.namespace, name, "create"), name, target);
}

/** Makes the local in a slot stand for a resolved variable. */
export function linkLocal(scope: Frame, slot: number, target: Variable): void {
  const { locals } = scope;
  if (slot < locals.length && locals[slot] === undefined && locals[slot + 1] === undefined) {
    locals[slot + 1] = target;
    return;
  }
  const cell = cellAt(scope, slot);
  const isOwn =
    cell === undefined ? valueAt(scope, slot) !== undefined : isOwnCell(scope, slot, cell);
  if (isOwn) link(cellOf(scope, slot), nameAt(scope, slot), target);
  else putCell(scope, slot, target);
}

/** Makes a variable, as found by name, stand for a resolved one. */
function link(variable: Variable, name: string, target: Variable): void {
  if (
    variable === target ||
    (variable.table && variable.table === target.table && variable.name === target.name)
  ) {
    throw tclError("can't upvar from variable to itself", "TCL", "UPVAR", "SELF");
  }
  if (variable.flags !== 0 || variable.value !== undefined) {
    if (variable.watchers) {
      throw tclError(
        `variable "${name}" has traces: can't use for upvar`,
        "TCL",
        "UPVAR",
        "TRACED",
      );
    }
    if (variable.exists)
      throw tclError(`variable "${name}" already exists`, "TCL", "UPVAR", "EXISTS");
    variable.attach();
  }
  variable.flags = LINK;
  variable.target = target;
}

function badName(name: string, what: string, code: string): TclError {
  return tclError(`bad variable name "${name}": can't create ${what}`, "TCL", "UPVAR", code);
}

/** Whether a word is meant as a level, as opposed to the first word of a script. */
export function isLevel(word: Value): boolean {
  if (word === 1 || word === "#0") return true;
  if (typeof word === "object" && !/^[\s+#\d-]/.test(leadOf(word))) return false;
  return /^[#\d]/.test(asString(word)) || levelCount(word) >= 0;
}

/** A word as a 32-bit integer, which wraps around as Tcl's do; negative if it is none. */
function levelCount(word: Value): number {
  const count = toInteger(word);
  return typeof count === "number" && Math.abs(count) < 2 ** 32 ? count | 0 : -1;
}

/** The start of a value's text, without making a list's. */
function leadOf(word: Value): string {
  return word instanceof TclList && word.isPure && word.length > 1 ? "" : asString(word);
}

/** The frame that a level such as `1` or `#0` means. */
export function frameAtLevel(interp: Interpreter, word: Value): Frame {
  let frame: Frame | undefined = interp.top.scope;
  if (word === "#0") return interp.globalFrame;
  if (word === 1 && frame.level > 0) return frame.parent as Frame;
  const text = typeof word === "number" ? "" : asString(word);
  const absolute = text[0] === "#";
  const count = levelCount(absolute ? text.slice(1) : word);
  if (count >= 0) {
    const level = absolute ? count : frame.level - count;
    if (level === 0) return interp.globalFrame;
    while (frame !== undefined && frame.level > level) frame = frame.parent;
    if (frame?.level === level) return frame;
  }
  throw tclError(`bad level "${asString(word)}"`, "TCL", "LOOKUP", "LEVEL", word);
}
