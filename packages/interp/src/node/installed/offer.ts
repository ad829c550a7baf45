import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { TclError } from "@tclts/core";
import { interpreterOf } from "../../api/engines.ts";
import { loadPackage } from "../../api/handle.ts";
import type { Interp } from "../../api/interp.ts";
import { offerToDescendants } from "../../packages/inherited.ts";
import { Packages } from "../../packages/registry.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import type { Outcome } from "../../runtime/outcome.ts";
import { tclError } from "../../runtime/unwinding.ts";
import { findInstalledPackages, type InstalledPackages } from "./find.ts";

type Module = InstalledPackages["modules"][number];
type Installer = (tcl: Interp, offer: { name: string; version: string }) => unknown;

function broken({ from }: Module, thrown: unknown): TclError {
  const reason = thrown instanceof Error ? thrown.message : String(thrown);
  const message = `npm package "${from}" could not be loaded: ${reason}`;
  return Object.assign(tclError(message, "TCLTS", "PACKAGE", from), { cause: thrown });
}

async function importInstaller({ file }: Module): Promise<Installer> {
  const { default: exported } = await import(/* @vite-ignore */ pathToFileURL(file).href);
  // CommonJS that was compiled from an ES module has its default export one level down.
  const installer = typeof exported === "function" ? exported : exported?.default;
  if (typeof installer === "function") return installer;
  throw new TypeError(`the default export of ${file} is not a function`);
}

function load(target: Interpreter, module: Module): Outcome {
  const { name, version } = module;
  return loadPackage(target, async (tcl) => {
    try {
      const install = await importInstaller(module);
      if (!target.deleted) await install(tcl, { name, version });
    } catch (thrown) {
      // A script's error has its trace, and `exit` and limits must pass as they are.
      throw thrown instanceof TclError ? thrown : broken(module, thrown);
    }
  });
}

function offer(interp: Interpreter, { modules, folders, faults }: InstalledPackages): void {
  const packages = interp.state(Packages);
  // The later of two offers counts, and the nearer package is to win.
  for (const module of modules.toReversed()) {
    const lend = (target: Interpreter): Outcome => load(target, module);
    // A package that has yet to be built must not hide the one that is there.
    const isThere = packages
      .offersOf(module.name)
      .some(({ version }) => version === module.version);
    if (!isThere || existsSync(module.file))
      packages.offer(module.name, module.version, () => lend(interp), lend);
  }
  packages.folders.push(...folders.map(({ path }) => path));
  packages.faults.push(...faults);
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
  let found: InstalledPackages | undefined;
  const prepare = (target: Interpreter): void => {
    target.state(Packages).discoveries.push(() => {
      found ??= findInstalledPackages(place);
      offer(target, found);
    });
  };
  prepare(interpreterOf(interp));
  offerToDescendants(interpreterOf(interp), prepare);
}
