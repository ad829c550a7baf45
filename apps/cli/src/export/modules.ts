// The packages written in JavaScript that a site can have: those that npm installed, and the command's own.
import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import type { InstalledPackages } from "@tclts/interp/node";
import { SHIPPED } from "../shipped-list.ts";
import type { PageBundle } from "./bundle.mjs";
import type { PackedOffer } from "./program.ts";

/** The modules of one npm package. They are bundled together, since they may share code and state. */
export interface ModuleGroup {
  readonly from: string;
  readonly offers: readonly PackedOffer[];
  /** Its `loaders` and `faults` are in the order of `offers`. */
  bundle(): Promise<PageBundle>;
}

async function bundleFiles(files: string[]): Promise<PageBundle> {
  const bundler = await import("./bundle.mjs").catch(() => undefined);
  if (bundler) return bundler.bundleForPage(files, dirname(files[0]));
  return { code: "", faults: files.map(() => "bundling it needs the npm package esbuild") };
}

async function readShipped(from: string): Promise<PageBundle> {
  return JSON.parse(readFileSync(new URL("site-packages.json", import.meta.url), "utf8"))[from];
}

/** In order of preference. */
export function moduleGroups({ modules }: InstalledPackages): ModuleGroup[] {
  const installed = [...new Set(modules.map(({ from }) => from))].map((from) => {
    const own = modules.filter((module) => module.from === from);
    const offers = own.map(({ name, version, definition }) => ({ name, version, definition }));
    return { from, offers, bundle: () => bundleFiles(own.map(({ file }) => file)) };
  });
  const shipped = [...new Set(SHIPPED.map(({ from }) => from))].map((from) => {
    const own = SHIPPED.filter((each) => each.from === from);
    const offers = own.map(({ name, version }) => ({ name, version }));
    return { from, offers, bundle: () => readShipped(from) };
  });
  return [...installed, ...shipped];
}
