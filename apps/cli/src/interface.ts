import type { Interp } from "@tclts/interp";
import { engineOf } from "@tclts/interp/extension";

/** Makes `package require interface` work. Its code is loaded only then. */
export function offerInterface(tcl: Interp): void {
  const engine = engineOf(tcl);
  async function install(): Promise<string> {
    const { installInterfaces } = await import("@tclts/interface/tcl");
    installInterfaces(tcl);
    return "";
  }
  engine.offerPackage("interface", "1.0", () => engine.wait(install()));
}
