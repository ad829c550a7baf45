import type { LibraryScript } from "../host/host.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import type { Task } from "../runtime/outcome.ts";
import { history, lazyPackages, parray } from "./utilities.ts";
import { words } from "./words.ts";

/** The script of the msgcat package calls this to define its commands. */
export const MSGCAT_INSTALLER = "::tcl::InstallMsgcat";

const msgcat: LibraryScript = {
  package: { name: "msgcat", version: "1.6.1" },
  script: MSGCAT_INSTALLER,
};

const AT_HAND = [history, lazyPackages, msgcat, parray, words];

/** The names of what is in `deferred`, so that no other name makes a page download it. */
const DEFERRED =
  /^(tcltest|opt|platform(::shell)?|auto_mkindex(_old)?|pkg_mkIndex|tcl_findLibrary|::(auto_mkindex_parser::(command|(slave)?hook)|pkg::create|safe::(interp[A-Z]\w+|setLogCmd)|tcl::(pkgconfig|Pkg::CompareExtension)))$/;

/** What is in `deferred`, once it has arrived. */
export class Downloads {
  scripts: readonly LibraryScript[] = [];
}

/** The files of `info library`. */
export const LIBRARY_FILES: Readonly<Record<string, string>> = {
  "history.tcl": history.script,
  "init.tcl": "# Every interpreter starts with what this file defines in other Tcl systems.\n",
  "package.tcl": lazyPackages.script,
  "parray.tcl": parray.script,
  "word.tcl": words.script,
};

export function isLibraryPackage(name: string): boolean {
  return DEFERRED.test(name) || AT_HAND.some((entry) => entry.package?.name === name);
}

/** The part of Tcl's library that has a command or a package. It may have to be waited for. */
export function* findInLibrary(
  interp: Interpreter,
  kind: "command" | "package",
  name: string,
): Task<LibraryScript | undefined> {
  const has = (entry: LibraryScript): boolean | undefined =>
    kind === "command" ? entry.commands?.includes(name) : entry.package?.name === name;
  const found = AT_HAND.find(has) ?? interp.host.library?.find(has);
  if (found || !DEFERRED.test(name)) return found;
  const downloads = interp.events.root.state(Downloads);
  if (downloads.scripts.length === 0) {
    const arrival = import("./deferred/index.ts").then(({ library }) => {
      downloads.scripts = library;
      return "";
    });
    yield interp.wait(arrival);
  }
  return downloads.scripts.find(has);
}
