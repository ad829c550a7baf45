import type { Interp } from "@tclts/interp";
import type { Program } from "../session/protocol.ts";

/**
 * Runs a program, and settles when its main file has ended. Its files are in the interpreter's
 * folder already, and `package require Tk` shows the windows. What it throws is shown as a failure.
 */
export type Runner = (tcl: Interp, program: Program, takeConsole: TakeConsole) => Promise<unknown>;

/** Has the console's lines go to `enter`, and no longer to Tcl. */
export type TakeConsole = (enter: (line: string) => void) => void;
