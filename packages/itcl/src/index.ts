import type { Interp } from "@tclts/interp";
import { type Engine, engineOf } from "@tclts/interp/extension";
import type { ClassSystem } from "./classes/system.ts";
import { installItcl } from "./commands/install.ts";
import { installItk } from "./itk/install.ts";

/** Itk builds on the Itcl of its interpreter. */
const systems = new WeakMap<Engine, ClassSystem>();

function systemOf(tcl: Interp, version: string): ClassSystem {
  const engine = engineOf(tcl);
  const system = systems.get(engine) ?? installItcl(tcl, version);
  systems.set(engine, system);
  return system;
}

/**
 * Sets up and provides Itcl or Itk, in the version given. Itk brings Itcl with it, and requires Tk.
 *
 * @returns A promise if Tk has yet to be loaded.
 * @example
 * tcl.provide("Itcl", "3.4", installItcl);
 */
export default function install(
  tcl: Interp,
  { name, version }: { name: string; version: string } = { name: "Itcl", version: "3.4" },
): Promise<void> | undefined {
  if (name.toLowerCase() === "itcl") {
    systemOf(tcl, version);
    return undefined;
  }
  const finish = (): undefined => {
    const system = systemOf(tcl, version.startsWith("3") ? "3.4" : "4.2.3");
    if (!system.classes.has("::itk::Archetype")) installItk(system, version);
  };
  const hasTk = String(tcl.call("package", "provide", "Tk")) !== "";
  return hasTk ? finish() : tcl.evalAsync("package require Tk").then(finish);
}
