import type { LibraryScript } from "../host/host.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import { lazyPackages, parray } from "./utilities.ts";
import { words } from "./words.ts";

/** The script of the msgcat package calls this to define its commands. */
export const MSGCAT_INSTALLER = "::tcl::InstallMsgcat";

const msgcat: LibraryScript = {
  package: { name: "msgcat", version: "1.6.1" },
  script: MSGCAT_INSTALLER,
};

/** The parts of Tcl's library that are loaded on demand. None is evaluated until a script needs it. */
export function libraryOf(interp: Interpreter): readonly LibraryScript[] {
  return [lazyPackages, msgcat, parray, words, ...(interp.host.library ?? [])];
}
