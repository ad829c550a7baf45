import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { TclError } from "@tclts/core";
import { engineOf } from "../../api/engines.ts";
import { discoverPackages } from "../../api/handle.ts";
import type { Interp } from "../../api/interp.ts";
import { tclError } from "../../runtime/unwinding.ts";
import { findInstalledPackages, type InstalledPackages } from "./find.ts";

type Module = InstalledPackages["modules"][number];

/** Under this key, an engine that has the package `interface` has a function that gives its registry. */
const REGISTRY = Symbol.for("tclts.interface.registry");

async function importExport(file: string, name: string): Promise<unknown> {
  const exported = await import(/* @vite-ignore */ pathToFileURL(file).href);
  // What CommonJS exports is one level down, and is itself the default if it names none.
  return exported.default?.[name] ?? exported[name];
}

async function install(tcl: Interp, { name, version, file, definition }: Module): Promise<void> {
  const exported = await importExport(file, definition ?? "default");
  if (definition === undefined) {
    if (typeof exported !== "function")
      throw new TypeError(`the default export of ${file} is not a function`);
    await exported(tcl, { name, version });
    return;
  }
  const given = Object(exported);
  if (`interfaces::${given.name}-${given.version}` !== name)
    throw new TypeError(`the export "${definition}" of ${file} does not define ${name}`);
  await tcl.callAsync("package", "require", "interface");
  Reflect.get(engineOf(tcl), REGISTRY)(tcl).add(exported);
}

function blame(from: string, thrown: unknown): never {
  // A script's error has its trace, and `exit` and limits must pass as they are.
  if (thrown instanceof TclError) throw thrown;
  const reason = thrown instanceof Error ? thrown.message : String(thrown);
  const message = `npm package "${from}" could not be loaded: ${reason}`;
  throw Object.assign(tclError(message, "TCLTS", "PACKAGE", from), { cause: thrown });
}

/**
 * Lets `package require` find the Tcl packages that npm has installed, here and in child interpreters
 * that are not safe. Nothing is read until a script asks for a package. Modules run with all the
 * rights of this process, whatever the interpreter's host; folders of pure Tcl are read through the host.
 *
 * @param start - A file or folder in the project. By default, the working directory.
 * @example
 * offerInstalledPackages(tcl);
 * await tcl.evalAsync("package require slug");
 */
export function offerInstalledPackages(interp: Interp, start = "."): void {
  const place = resolve(start);
  discoverPackages(interp, () => {
    const { modules, folders, faults } = findInstalledPackages(place);
    const offers = modules.toReversed().map((module) => ({
      name: module.name,
      version: module.version,
      install: (tcl: Interp) => install(tcl, module).catch((thrown) => blame(module.from, thrown)),
      // A package that has yet to be built must not hide the one that is there.
      reserve: !existsSync(module.file),
    }));
    return { offers, folders: folders.map(({ path }) => path), faults };
  });
}
