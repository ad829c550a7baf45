import type { Interp } from "@tclts/interp";
import { installTk, portDisplay, type Tk } from "@tclts/tk";
import { reply } from "./page.ts";

export async function showTkInPage(tcl: Interp): Promise<Tk> {
  const { port1, port2 } = new MessageChannel();
  const name = /([^/]*?)(\.\w*)?$/.exec(String(tcl.get("argv0")))?.[1] || "tk";
  const tk = installTk(tcl, { display: portDisplay(port1), name, theme: "auto" });
  reply({ type: "screen", port: port2 }, port2);
  // The screen's first message gives its size, which the script may ask for at once.
  await new Promise((resolve) => port1.addEventListener("message", resolve, { once: true }));
  return tk;
}
