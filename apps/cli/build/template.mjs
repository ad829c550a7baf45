// The files that `--new-interface` writes. Here each has `.txt` added, so that no tool takes it for ours.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { readJson } from "./shipped.mjs";

const FOLDER = fileURLToPath(new URL("../interface-template", import.meta.url));

/** Their texts by path, as JSON, with the versions of this release filled in. */
export function interfaceTemplate() {
  const files = readdirSync(FOLDER, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".txt"))
    .map((path) => [
      path.slice(0, -".txt".length).replaceAll("\\", "/"),
      readFileSync(join(FOLDER, path), "utf8").replace(
        /%(\w+)Version%/g,
        (_, name) => readJson(`../../packages/${name}/package.json`).version,
      ),
    ]);
  return JSON.stringify(Object.fromEntries(files));
}
