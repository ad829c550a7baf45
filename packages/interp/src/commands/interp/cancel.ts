import type { TclError } from "@tclts/core";
import { familyOf } from "../../runtime/family.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import { tclError, unwindingOf } from "../../runtime/unwinding.ts";

/** Makes the script that runs in `target` or its descendants fail, or else the next one to run. */
export function cancel(
  caller: Interpreter,
  target: Interpreter,
  unwind: boolean,
  message = unwind ? "eval unwound" : "eval canceled",
): void {
  const family = familyOf(target);
  function deliver(): TclError {
    for (const member of family) member.watchdogs.delete(watchdog);
    const error = tclError(message, "TCL", "CANCEL", unwind ? "IUNWIND" : "ICANCEL", message);
    if (unwind) unwindingOf(error).escapes = (interp) => family.includes(interp);
    return error;
  }
  function watchdog(): never {
    throw deliver();
  }
  if (caller === target) throw deliver();
  for (const member of family) {
    member.watchdogs.add(watchdog);
    member.pollSoon();
  }
  for (const member of family) member.interruptWaits(deliver);
}
