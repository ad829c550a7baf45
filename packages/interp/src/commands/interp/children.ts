import type { TclError } from "@tclts/core";
import { inheritOffers } from "../../packages/inherited.ts";
import type { CommandSpec } from "../../runtime/command.ts";
import { deleteInterpreter } from "../../runtime/family.ts";
import { Interpreter } from "../../runtime/interpreter.ts";
import { tclError } from "../../runtime/unwinding.ts";
import { installCommands } from "../index.ts";
import { inheritLimits } from "./limits.ts";
import { makeSafe } from "./safe.ts";

/** What a new interpreter takes, roughly. */
const INTERPRETER_BYTES = 100_000;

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
  parent.allocate(INTERPRETER_BYTES);
  parent.pollSoon();
  const child = new Interpreter(parent.host, parent.tier, parent.walker, parent.compiler, parent);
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
  inheritOffers(parent, child);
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
