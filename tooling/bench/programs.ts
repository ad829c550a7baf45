import { existsSync, readdirSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { UsageError } from "../shared/command-line.ts";

const FOLDER = fileURLToPath(new URL("programs", import.meta.url));

/** Paths of the named benchmarks, or of all of them. A name may also be the path of a Tcl file. */
export function findPrograms(names: readonly string[]): string[] {
  const known = readdirSync(FOLDER)
    .filter((file) => file.endsWith(".tcl"))
    .map((file) => basename(file, ".tcl"));
  return (names.length > 0 ? names : known).map((name) => {
    if (known.includes(name)) return join(FOLDER, `${name}.tcl`);
    if (name.endsWith(".tcl") && existsSync(name)) return resolve(name);
    throw new UsageError(`There is no benchmark "${name}". Choose from: ${known.join(" ")}`);
  });
}
