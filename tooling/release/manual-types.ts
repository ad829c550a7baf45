import { readdirSync } from "node:fs";
import { join } from "node:path";
import { readPackages } from "../checks/workspace.ts";
import { readSamples } from "../samples/samples.ts";
import { typeCheck } from "../samples/type-check.ts";
import { ROOT } from "../shared/paths.ts";
import { install, packagesAskedFor, type Tarballs } from "./install.ts";

/** Checks the manual's TypeScript in a project that has installed all that the READMEs ask for. */
export function checkManualTypes(cwd: string, tarballs: Tarballs): void {
  const asked = readPackages(ROOT)
    .filter(({ manifest }) => !manifest.private)
    .flatMap(({ folder }) => packagesAskedFor(join(folder, "README.md")));
  install(asked, tarballs, cwd);
  const manual = readdirSync(join(ROOT, "docs")).filter((name) => name.endsWith(".md"));
  const pages = ["README.md", ...manual.map((name) => `docs/${name}`)].map((path) => [
    path,
    readSamples(join(ROOT, path)).filter(({ language }) => language === "ts"),
  ]);
  typeCheck(Object.fromEntries(pages), cwd);
}
