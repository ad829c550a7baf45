import { TclError, toJs } from "@tclts/core";
import type { Session } from "../session.ts";
import { checkString } from "../values/checks.ts";
import { TclObj } from "../values/object.ts";

export interface PackageApi {
  /** Adds a folder to `auto_path` unless it is there, and gives the folders from before. */
  addTclPath(path?: string): string[];
  /** Loads a package and gives its version. If that fails it gives `false`, and by default warns. */
  tclRequire(name: string, options?: { warn?: boolean }): TclObj | false;
  /** Tcl's version with its patch level. */
  tclVersion(): string;
}

/** Whether the error is the package's own, and not the interpreter's refusal to go on. */
function isLoadFailure(error: unknown): error is TclError {
  return error instanceof TclError && error.name === "TclError" && !/^TCLTS /.test(error.errorCode);
}

export function packageApi(session: Session): PackageApi {
  return {
    addTclPath(path = ".") {
      checkString(path, "path");
      const before = toJs(session.interp.get("auto_path") ?? "", ["string"]);
      if (!before.includes(path)) session.interp.call("lappend", "auto_path", path);
      return before;
    },
    tclRequire(name, { warn = true } = {}) {
      try {
        return new TclObj(session.interp.call("package", "require", checkString(name, "name")));
      } catch (error) {
        if (!isLoadFailure(error)) throw error;
        if (warn) console.warn(`Tcl package '${name}' not found: ${error.message}`);
        return false;
      }
    },
    tclVersion: () => String(session.interp.call("info", "patchlevel")),
  };
}
