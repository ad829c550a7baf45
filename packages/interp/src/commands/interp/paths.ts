import { asList, asString, type Value } from "@tclts/core";
import type { Interpreter } from "../../runtime/interpreter.ts";
import { tclError } from "../../runtime/unwinding.ts";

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
