import { existsSync, readFileSync } from "node:fs";
import { UsageError } from "../shared/command-line.ts";

/** An upstream test file and the number of its tests that the reference shell passes. */
export interface SuiteFile {
  readonly path: string;
  readonly reference: number;
}

/** Reads a list whose lines hold a path, a tab and a count. */
export function readSuiteList(listPath: string): SuiteFile[] {
  if (!existsSync(listPath)) throw new UsageError(`There is no list file "${listPath}".`);
  return readFileSync(listPath, "utf8")
    .split(/\r?\n/)
    .flatMap((line, index) => {
      if (line.trim() === "") return [];
      const match = /^([^\t]+)\t(\d+)\s*$/.exec(line);
      if (!match)
        throw new UsageError(`${listPath}:${index + 1}: expected a path, a tab and a count.`);
      return [{ path: match[1], reference: Number(match[2]) }];
    });
}

/** Picks files by the end of their path, with or without `.test`. No names means all files. */
export function selectFiles(files: readonly SuiteFile[], names: readonly string[]): SuiteFile[] {
  if (names.length === 0) return [...files];
  const chosen = names.flatMap((name) => {
    const ending = `/${name.replace(/\.test$/, "")}.test`;
    // tests/entry.test and tests/ttk/entry.test share a name; the shortest path wins.
    const [found] = files
      .filter((file) => `/${file.path}`.endsWith(ending))
      .sort((a, b) => a.path.length - b.path.length);
    if (found) return [found];
    const choices = files.map((file) => file.path).join(" ");
    throw new UsageError(`The list has no file "${name}". It has: ${choices}`);
  });
  return [...new Set(chosen)];
}
