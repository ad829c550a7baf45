import { installInterfacePackage } from "@tclts/interface/tcl";
import type { Interp } from "@tclts/interp";
import { type Engine, engineOf } from "@tclts/interp/extension";

/** Makes `package require interface` work, in children too. Its commands are defined only then. */
export function offerInterface(tcl: Interp): void {
  const engine = engineOf(tcl);
  // Naming the import any earlier would load its module at start-up.
  const install = (target: Engine) => installInterfacePackage(target);
  engine.offerPackage("interface", "1.0", () => install(engine));
  engine.offerToChildren("interface", "1.0", install);
}
