import { existsSync, readdirSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { UsageError } from "../shared/command-line.ts";

/** The Tcl files in a folder beside this module. */
export function programsIn(name: string): string[] {
  const folder = fileURLToPath(new URL(name, import.meta.url));
  return readdirSync(folder)
    .filter((file) => file.endsWith(".tcl"))
    .map((file) => join(folder, file));
}

/** The folders of programs besides the standard kernels. */
const SETS = ["more", "real", "libraries"];

/**
 * Paths of the named benchmarks, or of the standard ones. A name may also be that of a set, or the
 * path of a Tcl file.
 */
export function findPrograms(names: readonly string[]): string[] {
  if (names.length === 0) return programsIn("programs");
  const all = ["programs", ...SETS].flatMap(programsIn);
  const known = new Map(all.map((path) => [basename(path, ".tcl"), path]));
  return names.flatMap((name) => {
    if (SETS.includes(name)) return programsIn(name);
    const path = known.get(name) ?? (name.endsWith(".tcl") && existsSync(name) && resolve(name));
    if (path) return path;
    const choices = [...SETS, ...known.keys()].join(" ");
    throw new UsageError(`There is no benchmark "${name}". Choose from: ${choices}`);
  });
}
