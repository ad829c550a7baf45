import { existsSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { describe, expect, it } from "vitest";
import { readPackages } from "../checks/workspace.ts";
import { packagesAskedFor } from "../release/install.ts";
import { ROOT } from "../shared/paths.ts";

const published = readPackages(ROOT).filter(({ manifest }) => !manifest.private);

// npm shows a README with nothing around it. Its samples run in `check:packages`.
describe.each(published)("the README of $manifest.name", ({ folder, manifest }) => {
  const path = join(folder, "README.md");
  const text = readFileSync(path, "utf8");

  it("says how to install the package", () => {
    expect(packagesAskedFor(path)).toContain(manifest.name);
  });

  it("has no relative link to anything that the tarball lacks", () => {
    const shipped = ["README.md", "package.json", "LICENSE", ...(manifest.files ?? [])];
    const isShipped = (target: string): boolean =>
      shipped.some((entry) => `${target}/`.startsWith(`${entry}/`)) &&
      existsSync(join(folder, target));
    const prose = text.replace(/^```[\s\S]*?^```|`[^`\n]*`/gm, "");
    const links = prose.matchAll(/(?:\]\(|^\[.+\]: *|\b(?:href|src)=")([^\s)"#]+)/gm);
    const relative = [...links].map(([, target]) => target).filter((to) => !/^[a-z]+:/.test(to));
    expect(relative.filter((target) => !isShipped(posix.normalize(target)))).toEqual([]);
  });
});
