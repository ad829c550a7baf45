import { asList, asString, type TclError, type Value } from "@tclts/core";
import type { CommandSpec } from "../../runtime/command.ts";
import { deleteInterpreter } from "../../runtime/family.ts";
import { Interpreter } from "../../runtime/interpreter.ts";
import { tclError } from "../../runtime/unwinding.ts";
import { installCommands } from "../index.ts";
import { inheritLimits } from "./limits.ts";
import { makeSafe } from "./safe.ts";

/** What making an interpreter costs, in steps. */
const CREATION_STEPS = 1000;

/** The interpreter at a path, if there is one. */
export function tryFindInterp(from: Interpreter, path: readonly Value[]): Interpreter | undefined {
  let found: Interpreter | undefined = from;
  for (const name of path) found = found?.children.get(asString(name));
  return found;
}

export function findInterp(from: Interpreter, path: Value = ""): Interpreter {
  const found = tryFindInterp(from, asList(path));
  if (found) return found;
  throw tclError(`could not find interpreter "${asString(path)}"`, "TCL", "LOOKUP", "INTERP", path);
}

/** The first name of the form `interpN` that no command or child has. */
export function freeName(parent: Interpreter): string {
  for (let count = 0; ; count++) {
    const name = `interp${count}`;
    if (!parent.commands.find(name) && !parent.children.has(name)) return name;
  }
}

/** Makes a child, and the command in its parent that stands for it. */
export function createChild(
  parent: Interpreter,
  name: string,
  safe: boolean,
  commandFor: (child: Interpreter) => CommandSpec,
): void {
  if (parent.children.has(name)) throw alreadyExists(name);
  parent.spend(CREATION_STEPS);
  const child = new Interpreter(parent.host, parent.tier, parent);
  child.safe = safe || parent.safe;
  child.recursionLimit = parent.recursionLimit;
  child.timeSlice = parent.timeSlice;
  installCommands(child);
  if (child.safe) makeSafe(child);
  child.maxValueSize = parent.maxValueSize;
  child.sizeExceeded = parent.sizeExceeded;
  child.epoch++;
  child.pollSoon();
  inheritLimits(parent, child);
  parent.children.set(name, child);
  const command = parent.define(name, commandFor(child));
  command.onDelete(() => deleteInterpreter(child));
  child.onDelete.add(() => {
    parent.children.delete(name);
    parent.commands.delete(command);
  });
}

function alreadyExists(name: string): TclError {
  return tclError(`interpreter named "${name}" already exists, cannot create`);
}
