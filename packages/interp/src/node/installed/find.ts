// Finds the npm packages that hold Tcl packages.
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { type InstalledPackages, isRecord, readField } from "./manifest.ts";

export type { InstalledPackages };

const NEEDED = ["dependencies", "optionalDependencies", "peerDependencies"];

/** The real path of `tail` in the nearest folder, from `start` upwards, where it has a package.json. */
function nearest(start: string, tail = ""): string | undefined {
  for (let folder = start; ; folder = dirname(folder)) {
    if (existsSync(join(folder, tail, "package.json"))) return realpathSync(join(folder, tail));
    if (folder === dirname(folder)) return undefined;
  }
}

/**
 * Reads the `tclts` fields of the package.json nearest to a file or folder, of its dependencies, and
 * of theirs if they have the field. The nearer come first. No module is imported.
 */
export function findInstalledPackages(start = "."): InstalledPackages {
  const found: InstalledPackages = { modules: [], folders: [], faults: [] };
  // A script may be reached through a link, as those in node_modules/.bin are.
  const project = nearest(existsSync(start) ? realpathSync(start) : resolve(start));
  /** Grows while it is walked. The project goes by the name that it gives itself. */
  const queue = new Map<string, string | undefined>(project ? [[project, undefined]] : []);
  for (const [folder, installedAs] of queue) {
    const file = join(folder, "package.json");
    let manifest: unknown;
    try {
      manifest = JSON.parse(readFileSync(file, "utf8").replace(/^\ufeff/, ""));
      if (!isRecord(manifest)) throw new Error("it is not an object");
    } catch (error) {
      const from = installedAs ?? folder;
      const message = `npm package "${from}" is broken: couldn't read ${file}: ${(error as Error).message}`;
      found.faults.push({ from, message });
      continue;
    }
    if (manifest.tclts !== undefined)
      readField(manifest.tclts, folder, installedAs ?? String(manifest.name ?? folder), found);
    else if (folder !== project) continue;
    for (const key of folder === project ? [...NEEDED, "devDependencies"] : NEEDED) {
      for (const name of isRecord(manifest[key]) ? Object.keys(manifest[key]) : []) {
        const home = nearest(folder, join("node_modules", name));
        if (home && !queue.has(home)) queue.set(home, name);
      }
    }
  }
  return found;
}
