import type { Interp } from "@tclts/interp";
import { SHIPPED } from "./shipped-list.ts";

/** A Tcl package that comes with the command. */
export interface ShippedPackage {
  readonly name: string;
  readonly version: string;
  /** The npm package that holds it. */
  readonly from: string;
  load(): Promise<{ default(tcl: Interp, offer: { name: string; version: string }): unknown }>;
}

export function offerShippedPackages(tcl: Interp): void {
  for (const { name, version, load } of SHIPPED) {
    const install = async (target: Interp): Promise<unknown> =>
      (await load()).default(target, { name, version });
    tcl.provide(name, version, install, { children: true });
  }
}
