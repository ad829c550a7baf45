import type { Interp } from "@tclts/interp";
import { engineOf } from "@tclts/interp/extension";
import { commands, type Tls } from "./commands.ts";
import { socketScript } from "./socket-script.ts";

/** Gives an interpreter the `tls` package, which uses only the sockets and files of its host. */
export default function installTls(tcl: Interp): void {
  const tls: Tls = { engine: engineOf(tcl), channels: new Map() };
  tcl.eval(socketScript);
  for (const [name, spec] of Object.entries(commands))
    tls.engine.define(`::tls::${name}`, spec, tls);
  tcl.call("package", "provide", "tls", "1.7.22");
}
