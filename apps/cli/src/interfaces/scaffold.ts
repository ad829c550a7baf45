import { existsSync, mkdirSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { UsageError } from "../options.ts";
import { namesFor } from "./template/names.ts";
import { projectFiles } from "./template/project.ts";
import { sourceFiles } from "./template/sources.ts";
import { testFiles } from "./template/tests.ts";

/** Such a name is safe in code, XML and an npm name, and its end cannot be taken for a version. */
const NAME = /^[a-z][a-z0-9]*(?:[-_.][a-z][a-z0-9]*)*$/i;

/** Writes a standalone npm package for an interface into a folder that is new or empty. */
export function scaffold(name: string, folder: string): void {
  if (!NAME.test(name)) {
    throw new UsageError(
      `bad interface name "${name}": use words that begin with a letter, such as key-value, and no version`,
    );
  }
  if (name === "interface") throw new UsageError('the interface "interface" exists already');
  const isInUse = (): boolean =>
    !statSync(folder).isDirectory() || readdirSync(folder).some((entry) => entry !== ".git");
  if (existsSync(folder) && isInUse()) throw new UsageError(`"${folder}" is not an empty folder`);
  const names = namesFor(name);
  const files = { ...projectFiles(names), ...sourceFiles(names), ...testFiles(names) };
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text, { flag: "wx" });
  }
}
