import { installInterfacePackage } from "@tclts/interface/tcl";
import type { Interp } from "@tclts/interp";
import { engineOf } from "@tclts/interp/extension";

/** Makes `package require interface` work, in children too. Its commands are defined only then. */
export function offerInterface(tcl: Interp): void {
  const engine = engineOf(tcl);
  engine.offerPackage("interface", "1.0", () => installInterfacePackage(engine));
  engine.offerToChildren("interface", "1.0", installInterfacePackage);
}
