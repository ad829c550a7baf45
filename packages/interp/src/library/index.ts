import type { LibraryScript } from "../host/host.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import { utilities } from "./utilities.ts";

/** The parts of Tcl's library that are written in Tcl. None is evaluated until a script needs it. */
export function libraryOf(interp: Interpreter): readonly LibraryScript[] {
  return [...utilities, ...(interp.host.library ?? [])];
}
