import type { Interp } from "@tclts/interp";
import { autoloadTk } from "@tclts/tk";
import { whileLoading } from "./page.ts";

/** Offers the packages of the playground. Each is downloaded when a script first needs it. */
export function offerPackages(tcl: Interp, onTkClosed: () => void): void {
  autoloadTk(tcl, () =>
    whileLoading("Tk", async () => {
      const { closed } = await (await import("./tk.ts")).showTkInPage(tcl);
      closed.then(onTkClosed);
    }),
  );
  const interfaces = () => whileLoading("interfaces", () => import("./interfaces.ts"));
  tcl.provide("interface", "1.0", async () => (await interfaces()).installDemoInterfaces(tcl));
  tcl.provide("database", "1.0", async () => (await interfaces()).installDatabaseCommand(tcl));
}
