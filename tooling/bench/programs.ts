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

/**
 * Paths of the named benchmarks, or of the standard ones. A name may also be `more`, for the
 * programs in other styles, or the path of a Tcl file.
 */
export function findPrograms(names: readonly string[]): string[] {
  const [standard, more] = [programsIn("programs"), programsIn("more")];
  const known = new Map([...standard, ...more].map((path) => [basename(path, ".tcl"), path]));
  if (names.length === 0) return standard;
  return names.flatMap((name) => {
    if (name === "more") return more;
    const path = known.get(name) ?? (name.endsWith(".tcl") && existsSync(name) && resolve(name));
    if (path) return path;
    const choices = ["more", ...known.keys()].join(" ");
    throw new UsageError(`There is no benchmark "${name}". Choose from: ${choices}`);
  });
}
