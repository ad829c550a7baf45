import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** The packed workspace packages, which stand in for the registry's. */
export type Tarballs = Readonly<Record<string, string>>;

export const QUIET_INSTALL = ["install", "--no-audit", "--no-fund", "--prefer-offline"];

/** The packages that a README's `npm install` lines name. */
export function packagesAskedFor(readme: string): string[] {
  return [...readFileSync(readme, "utf8").matchAll(/^npm install ([^#\n]+)/gm)]
    .flatMap(([, words]) => words.trim().split(/\s+/))
    .filter((word) => !word.startsWith("-"));
}

/** Makes an empty folder a project that depends on these packages, each of which may end in `@range`. */
export function install(packages: readonly string[], tarballs: Tarballs, cwd: string): void {
  const overrides = Object.fromEntries(
    Object.entries(tarballs).map(([name, path]) => [name, `file:${path}`]),
  );
  const dependencies = Object.fromEntries(
    packages.map((each) => {
      const [name, range = "*"] = each.split(/(?!^)@/);
      return [name, overrides[name] ?? range];
    }),
  );
  writeFileSync(join(cwd, "package.json"), JSON.stringify({ dependencies, overrides }));
  execFileSync("npm", QUIET_INSTALL, { cwd, stdio: "pipe" });
}
