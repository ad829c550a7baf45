import { asList, asString, TclList, type Value } from "@tclts/core";
import { environment } from "../files/resolve.ts";
import { Packages } from "../packages/registry.ts";
import type { Interpreter } from "../runtime/interpreter.ts";

/** The release of Tcl whose behaviour is followed. */
const PATCH_LEVEL = "8.6.13";

function userPackagePaths(interp: Interpreter): string[] {
  try {
    return asList(environment(interp, "TCLLIBPATH") ?? "").map(asString);
  } catch {
    interp.warn("TCLLIBPATH is not a Tcl list, and is ignored\n");
    return [];
  }
}

/** Sets the variables that describe Tcl and the machine. `env` must be there already. */
export function installPlatformVariables(interp: Interpreter): void {
  const platform = interp.host.platform ?? {};
  const { family = "unix", packagePaths = [] } = platform;
  const facts: Record<string, Value> = {
    byteOrder: new Uint8Array(Uint16Array.of(1).buffer)[0] ? "littleEndian" : "bigEndian",
    engine: "Tcl",
    machine: platform.machine ?? "unknown",
    os: platform.os ?? "JavaScript",
    osVersion: platform.osVersion ?? "",
    pathSeparator: family === "windows" ? ";" : ":",
    platform: family,
    pointerSize: 8,
    threaded: 0,
    user: platform.user ?? "",
    wordSize: 8,
  };
  for (const key in facts) interp.setVar(`tcl_platform(${key})`, facts[key]);
  interp.setVar("tcl_interactive", 0);
  interp.setVar("tcl_version", "8.6");
  interp.setVar("tcl_patchLevel", PATCH_LEVEL);
  // The library is built in; scripts only expect the name of a folder.
  interp.setVar("tcl_library", "/usr/share/tclts");
  interp.setVar("tcl_pkgPath", new TclList([...packagePaths]));
  interp.setVar("auto_path", new TclList([...userPackagePaths(interp), ...packagePaths]));
  interp.state(Packages).provide("Tcl", PATCH_LEVEL);
}
