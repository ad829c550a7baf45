// Offers the packages written in JavaScript that an exported site holds.
import * as core from "@tclts/core";
import * as interfaces from "@tclts/interface";
import * as interfacesInTcl from "@tclts/interface/tcl";
import * as interp from "@tclts/interp";
import * as extension from "@tclts/interp/extension";
import * as tk from "@tclts/tk";
import * as dom from "@tclts/tk/dom";
import * as tkExtension from "@tclts/tk/extension";
import { offerInterface } from "../interface.ts";
import type { PackedBundle, PackedOffer } from "./program.ts";

/** What `bundle.mjs` leaves out of a bundle. */
const IN_PAGE = new Map<string, object>([
  ["@tclts/core", core],
  ["@tclts/interface", interfaces],
  ["@tclts/interface/tcl", interfacesInTcl],
  ["@tclts/interp", interp],
  ["@tclts/interp/extension", extension],
  ["@tclts/tk", tk],
  ["@tclts/tk/dom", dom],
  ["@tclts/tk/extension", tkExtension],
]);

type Exports = Record<string, unknown> & { default?: Record<string, unknown> };
type Loader = () => Promise<Exports>;
type Installer = (tcl: interp.Interp, offer: { name: string; version: string }) => unknown;

function requireInPage(name: string): object {
  const found = IN_PAGE.get(name);
  if (found) return found;
  throw new Error(`a page has no module "${name}"`);
}

async function install(tcl: interp.Interp, offer: PackedOffer, load: Loader): Promise<void> {
  const { name, version, definition } = offer;
  const exported = await load();
  const key = definition ?? "default";
  // What CommonJS exports is one level down.
  const found = exported.default?.[key] ?? exported[key];
  if (definition === undefined) await (found as Installer)(tcl, { name, version });
  else interfacesInTcl.installInterfaces(tcl, found as interfaces.InterfaceDefinition);
}

export function offerPackages(tcl: interp.Interp, bundles: readonly PackedBundle[]): void {
  offerInterface(tcl);
  for (const { offers, run } of bundles) {
    const module = { exports: { loaders: [] as Loader[] } };
    run(module, module.exports, requireInPage);
    offers.forEach((offer, index) => {
      const load = module.exports.loaders[index];
      if (offer)
        tcl.provide(offer.name, offer.version, (target) => install(target, offer, load), {
          children: true,
        });
    });
  }
}
