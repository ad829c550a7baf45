import { readFileSync } from "node:fs";
import { TclDouble, TclList, type Value } from "@tclts/core";
import { createInterp, type Interp } from "@tclts/interp";
import { engineOf } from "@tclts/interp/extension";
import { installTk } from "../../src/index.ts";

export const probeScript = readFileSync(new URL("option-probe.tcl", import.meta.url), "utf8");

function kindOf(value: Value): string {
  if (value instanceof TclList) return "list";
  if (typeof value === "number") return Number.isInteger(value) ? "int" : "double";
  return value instanceof TclDouble ? "double" : "text";
}

/** An application in which the probe can run. */
export function startProbe(): Interp {
  const interp = createInterp();
  installTk(interp);
  interp.eval(probeScript);
  engineOf(interp).define(
    "::probe::kind",
    { arity: [1, 1], usage: "value", run: (_, [value]) => kindOf(value) },
    undefined,
  );
  return interp;
}
