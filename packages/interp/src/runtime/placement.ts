import type { Value } from "@tclts/core";
import { Literal } from "../syntax/tree.ts";
import type { Frame } from "./frame.ts";

/**
 * Whether a script is a word of a command that is running in `frame` or its callers. Only then does
 * Tcl know where it was written: one that came out of a variable has no place.
 */
export function isWrittenInCall(frame: Frame | undefined, script: Value): boolean {
  if (!(script instanceof Literal)) return false;
  // A child's outermost frame runs what its parent gave it.
  for (let each = frame; each; each = each.caller ?? each.interp.parent?.top) {
    if (each.site === script.owner) return isPlaced(each);
  }
  return false;
}

/** Whether `info frame` gives the file and line of what a frame runs, if it has any. */
export function isPlaced(frame: Frame): boolean {
  const { start, procedure } = frame;
  if (procedure) return procedure.isPlaced;
  return !(start instanceof Literal) || isWrittenInCall(frame.caller, start);
}
