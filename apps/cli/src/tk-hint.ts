// Advice for a script that calls Tk without loading it.
import { asList, asString, type TclError } from "@tclts/core";
import { createInterp } from "@tclts/interp";

/** What to tell the user, if an error is that of an unknown command which Tk would have defined. */
export async function tkHint({ errorCode }: TclError): Promise<string | undefined> {
  if (!errorCode.startsWith("TCL LOOKUP COMMAND ")) return undefined;
  const name = asString(asList(errorCode)[3] ?? "");
  // Asking Tk itself needs no list of its commands.
  const tcl = createInterp();
  tcl.set("name", name);
  const isKnown = (): boolean =>
    asString(tcl.eval('expr {[namespace which $name] ne "" || [auto_load $name]}')) === "1";
  try {
    if (isKnown()) return undefined;
    (await import("@tclts/tk")).installTk(tcl);
    if (!isKnown()) return undefined;
    return `"${name}" is a Tk command: run tclts with --tk, or add "package require Tk" to the script`;
  } finally {
    tcl.dispose();
  }
}
