import { asList, asString, TclList, type Value } from "@tclts/core";
import { filesOf } from "../files/resolve.ts";
import { TCL_LIBRARY } from "../host/library-file-system.ts";
import { LIBRARY_FILES } from "../library/index.ts";
import { Packages } from "../packages/registry.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import { Reference } from "../runtime/variables/access.ts";
import { addTrace, removeTrace, type VariableTrace } from "../runtime/variables/traces.ts";
import type { Variable } from "../runtime/variables/variable.ts";

/** The release of Tcl whose behaviour is followed. */
const PATCH_LEVEL = "8.6.13";

function userPackagePaths(interp: Interpreter): string[] {
  try {
    return asList((interp.safe ? "" : interp.host.env?.TCLLIBPATH) ?? "").map(asString);
  } catch {
    interp.warn("TCLLIBPATH is not a Tcl list, and is ignored\n");
    return [];
  }
}

/** For a fact that takes the host a while to find out, and that few scripts ask for. */
function fillOnRead(variable: Variable, fact: () => Value): void {
  const trace: VariableTrace = {
    operations: ["read", "write"],
    callback(_name, _index, operation) {
      removeTrace(variable, trace);
      if (operation === "read") variable.stored = fact();
      return "";
    },
  };
  addTrace(variable, trace);
}

/** Sets the variables that describe Tcl and the machine. `env` must be there already. */
export function installPlatformVariables(interp: Interpreter): void {
  const platform = interp.host.platform ?? {};
  const { family = "unix", packagePaths = [] } = platform;
  const facts: Record<string, Value | (() => Value)> = {
    byteOrder: new Uint8Array(Uint16Array.of(1).buffer)[0] ? "littleEndian" : "bigEndian",
    engine: "Tcl",
    machine: () => platform.machine ?? "unknown",
    os: platform.os ?? "JavaScript",
    osVersion: () => platform.osVersion ?? "",
    pathSeparator: family === "windows" ? ";" : ":",
    platform: family,
    pointerSize: 8,
    threaded: 0,
    user: () => platform.user ?? "",
    wordSize: 8,
  };
  for (const [key, fact] of Object.entries(facts)) {
    const element = new Reference(interp, `tcl_platform(${key})`);
    element.write(typeof fact === "function" ? "" : fact);
    if (typeof fact === "function") fillOnRead(element.place("set"), fact);
  }
  interp.setVar("tcl_interactive", 0);
  interp.setVar("tcl_version", "8.6");
  interp.setVar("tcl_patchLevel", PATCH_LEVEL);
  if (!interp.parent) filesOf(interp).add(TCL_LIBRARY, LIBRARY_FILES);
  interp.setVar("tcl_library", TCL_LIBRARY);
  interp.setVar("tcl_pkgPath", new TclList([...packagePaths]));
  interp.setVar(
    "auto_path",
    new TclList([...userPackagePaths(interp), TCL_LIBRARY, ...packagePaths]),
  );
  interp.state(Packages).provide("Tcl", PATCH_LEVEL);
  interp.state(Packages).provide("tcl::tommath", PATCH_LEVEL);
}
