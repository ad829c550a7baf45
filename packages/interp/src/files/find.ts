import { globMatch } from "@tclts/core";
import { optional } from "../host/posix-error.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import { joinPath } from "./path.ts";
import { filesOf } from "./resolve.ts";

/** What it takes to ask the file system about a name. */
const PROBE_STEPS = 32;

/**
 * The paths below `base` that match a pattern without braces, relative to it.
 *
 * @param base - Empty, or a native path that ends in a slash.
 * @param hidden - Whether wildcards in the last part match only names that start with a dot.
 */
export function findFiles(
  interp: Interpreter,
  base: string,
  pattern: string,
  hidden = false,
): string[] {
  const files = filesOf(interp);
  const parts = pattern.split(/\\?\//).filter(Boolean);
  const wantsDirectory = pattern.endsWith("/");
  let paths = [""];
  let listed = false;
  for (const [index, part] of parts.entries()) {
    const onlyHidden = hidden && index === parts.length - 1;
    const dotted = onlyHidden || /^\\?\./.test(part);
    listed = /[*?[]/.test(part.replace(/\\./gs, ""));
    paths = paths.flatMap((path) => {
      const folder = path && `${path}/`;
      interp.spend(PROBE_STEPS);
      if (!listed) return folder + part.replace(/\\(.)/gs, "$1");
      const names = optional(() => [".", "..", ...files.readdir(base + folder || ".")]) ?? [];
      interp.spend(names.length);
      return names
        .filter((name) => (name[0] === ".") === dotted && globMatch(part, name))
        .map((name) => folder + name);
    });
  }
  if (wantsDirectory) {
    return paths
      .filter((path) => optional(() => files.stat(base + path || "."))?.type === "directory")
      .map((path) => `${path}/`);
  }
  return listed
    ? paths
    : paths.filter((path) => optional(() => files.lstat(joinPath(base + path) || ".")));
}
