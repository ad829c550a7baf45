import { existsSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join, relative, resolve, sep } from "node:path";
import { type Entry, packageOf, readEntries } from "../shared/entries.ts";
import { findLayerFaults } from "./layer-rules.ts";
import type { Layers } from "./layers.ts";
import { importsOf, readPackages, sourceFiles, type WorkspacePackage } from "./workspace.ts";

const CORE = "@tclts/core";
const INTERP = "@tclts/interp";
const INTERFACE = "@tclts/interface";
const WEBR = "@tclts/webr";
const PYODIDE = "@tclts/pyodide";

/** The packages of this repository that a library may import. Apps may import any library. */
function packagesBelow(name: string): readonly string[] {
  if (name === CORE) return [];
  if (name === INTERP) return [CORE];
  if (name === WEBR) return [CORE, INTERP, "@tclts/tk", "@tclts/r-bridge"];
  if (name === PYODIDE) return [CORE, INTERP, "@tclts/tk"];
  return name.startsWith(`${INTERFACE}-`) ? [CORE, INTERP, INTERFACE] : [CORE, INTERP];
}

const isInside = (folder: string, path: string): boolean => path.startsWith(folder + sep);

/** Finds the imports that break the rules of docs/architecture.md; one message for each. */
export function findImportFaults(root: string, layers: Layers): string[] {
  const entries = readEntries(root);
  const packages = readPackages(root);
  const faults: string[] = [];
  const report = (file: string, specifier: string, fault: string | undefined): void => {
    if (fault) faults.push(`${relative(root, file)}: "${specifier}" ${fault}`);
  };

  for (const owner of packages) {
    const order = layers[owner.manifest.name];
    if (order) faults.push(...findLayerFaults(root, join(owner.folder, "src"), order));
    for (const file of sourceFiles(join(owner.folder, "src"))) {
      for (const specifier of importsOf(file)) {
        report(file, specifier, sourceFault(owner, file, specifier, entries));
      }
    }
    for (const file of sourceFiles(join(owner.folder, "test"))) {
      for (const specifier of importsOf(file).filter((text) => text.startsWith("."))) {
        const target = resolve(dirname(file), specifier);
        if (
          packages.some((other) => other !== owner && isInside(join(other.folder, "src"), target))
        ) {
          report(file, specifier, "reaches into the sources of another package");
        }
      }
    }
  }

  for (const entry of entries) {
    const owner = packages.find(({ manifest }) => manifest.name === entry.packageName);
    const key = entry.name === "index" ? "." : `./${entry.name}`;
    if (!owner?.manifest.exports?.[key]) faults.push(`${entry.specifier}: is in no exports map`);
    if (entry.name === "node") continue;
    for (const [file, specifier] of reachableImports(entry.source)) {
      report(file, specifier, platformFault(entry, specifier));
    }
  }
  return faults;
}

function sourceFault(
  { folder, isApp, manifest }: WorkspacePackage,
  file: string,
  specifier: string,
  entries: readonly Entry[],
): string | undefined {
  if (specifier.startsWith(".")) {
    return isInside(folder, resolve(dirname(file), specifier)) ? undefined : "leaves its package";
  }
  if (isBuiltin(specifier)) return undefined;
  // A plugin of the app's own build makes these.
  if (isApp && specifier.startsWith("virtual:")) return undefined;
  const name = packageOf(specifier);
  if (name.startsWith("@tclts/")) {
    if (!entries.some((entry) => entry.specifier === specifier)) return "is not a public entry";
    if (!isApp && !packagesBelow(manifest.name).includes(name))
      return `is not below ${manifest.name}`;
  }
  // An app is bundled, so its development dependencies end up inside it.
  const bundled = isApp ? manifest.devDependencies : {};
  const declared = {
    ...manifest.dependencies,
    ...manifest.peerDependencies,
    ...manifest.optionalDependencies,
    ...bundled,
  };
  return Object.hasOwn(declared, name) ? undefined : `is not a dependency of ${manifest.name}`;
}

function platformFault(entry: Entry, specifier: string): string | undefined {
  const via = `but is reached from ${entry.specifier}`;
  if (isBuiltin(specifier) || /^(\.|@tclts).*\/node(\/|$)/.test(specifier))
    return `needs Node, ${via}`;
  // These take an element as an option, and load the display only then.
  const mayUseDom = entry.name === "dom" || [WEBR, PYODIDE].includes(entry.specifier);
  if (!mayUseDom && /^(\.|@tclts).*\/dom(\/|$)/.test(specifier)) return `needs the DOM, ${via}`;
  if (entry.specifier === INTERFACE && packageOf(specifier) === INTERP) {
    return `is the interpreter, ${via}`;
  }
  return undefined;
}

/** Each import, with its file, that is reached from `source` without leaving the package. */
function* reachableImports(source: string): Generator<[file: string, specifier: string]> {
  const files = new Set([source]);
  for (const file of files) {
    // A missing file is the type checker's to report.
    if (!existsSync(file) || !file.endsWith(".ts")) continue;
    for (const specifier of importsOf(file)) {
      yield [file, specifier];
      if (specifier.startsWith(".")) files.add(resolve(dirname(file), specifier));
    }
  }
}
