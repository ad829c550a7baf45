import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { findImportFaults } from "../checks/import-rules.ts";

/** The faults of a small sound workspace to which `extra` files are added. */
function faultsWith(extra: Record<string, string>): string[] {
  const root = mkdtempSync(join(tmpdir(), "tclts-imports-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const files: Record<string, string> = { "apps/.keep": "" };
  const paths: Record<string, string[]> = {};
  for (const name of ["core", "interp", "tk", "interface"]) {
    paths[`@tclts/${name}`] = [`packages/${name}/src/index.ts`];
    files[`packages/${name}/src/index.ts`] = "";
    files[`packages/${name}/package.json`] = JSON.stringify({
      name: `@tclts/${name}`,
      exports: { ".": {} },
      dependencies: { "@tclts/core": "*", "@tclts/interp": "*" },
    });
  }
  files["tsconfig.base.json"] = JSON.stringify({ compilerOptions: { paths } });
  for (const [path, text] of Object.entries({ ...files, ...extra })) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  return findImportFaults(root);
}

test("imports that point down, and Node code that no main entry reaches, are accepted", () => {
  expect(
    faultsWith({
      "packages/tk/src/index.ts": 'import "@tclts/interp"; import "@tclts/core";',
      "packages/tk/src/node/index.ts": 'import "node:fs"; import "../index.ts";',
    }),
  ).toEqual([]);
});

test.each([
  ["core/src/index.ts", 'import type { A } from "@tclts/interp";', "is not below @tclts/core"],
  ["tk/src/index.ts", 'await import("@tclts/interface");', "is not below @tclts/tk"],
  ["tk/src/index.ts", 'export * from "../../core/src/index.ts";', "leaves its package"],
  ["tk/src/index.ts", 'import "@tclts/core/src/list.ts";', "is not a public entry"],
  ["tk/src/index.ts", 'import "left-pad";', "is not a dependency of @tclts/tk"],
  ["tk/src/index.ts", 'import "./dom/index.ts";', "needs the DOM"],
  ["interface/src/index.ts", 'import "@tclts/interp";', "is the interpreter"],
  ["tk/test/a.test.ts", 'import "../../core/src/index.ts";', "reaches into the sources"],
])("%s may not contain %s", (file, text, fault) => {
  expect(faultsWith({ [`packages/${file}`]: text })).toEqual([expect.stringContaining(fault)]);
});

test("a Node module is found however deep below a main entry it is imported", () => {
  expect(
    faultsWith({
      "packages/core/src/index.ts": 'import "./a.ts";',
      "packages/core/src/a.ts": 'import "fs";',
    }),
  ).toEqual(['packages/core/src/a.ts: "fs" needs Node, but is reached from @tclts/core']);
});
