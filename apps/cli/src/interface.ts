import { installInterfaces } from "@tclts/interface/tcl";
import type { Interp } from "@tclts/interp";
import { engineOf } from "@tclts/interp/extension";

/** Makes `package require interface` work. Its commands are defined only then. */
export function offerInterface(tcl: Interp): void {
  engineOf(tcl).offerPackage("interface", "1.0", () => {
    installInterfaces(tcl);
    return "";
  });
}
