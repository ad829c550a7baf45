import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { findImportFaults } from "../checks/import-rules.ts";
import type { Layers } from "../checks/layers.ts";

/** The faults of a small sound workspace to which `extra` files are added. */
function faultsWith(extra: Record<string, string>, layers: Layers = {}): string[] {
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
  return findImportFaults(root, layers);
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
  ["tk/src/index.ts", 'import "virtual:names";', "is not a dependency of @tclts/tk"],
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

/** The faults of a package with three layers, to whose `src` the `extra` files are added. */
function layerFaultsWith(extra: Record<string, string>, order = ["low", "high", "index.ts"]) {
  const files = Object.entries({ "low/a.ts": "", "high/b.ts": "", ...extra });
  return faultsWith(
    Object.fromEntries(files.map(([path, text]) => [`packages/tk/src/${path}`, text])),
    { "@tclts/tk": order },
  );
}

test("a file may import from its own folder, at any depth, and from lower ones", () => {
  expect(
    layerFaultsWith({
      "index.ts": 'import "./high/b.ts"; import "./low/a.ts";',
      "high/b.ts": 'import "./inner/c.ts"; import "../low/a.ts";',
      "high/inner/c.ts": 'import "../b.ts"; import "../../low/a.ts";',
    }),
  ).toEqual([]);
});

test.each([
  'import { b } from "../high/b.ts";',
  'import type { B } from "../high/b.ts";',
  'export type { B } from "../high/b.ts";',
  'type B = import("../high/b.ts").B;',
  'await import("../high/b.ts");',
])("a lower folder may not contain %s", (text) => {
  expect(layerFaultsWith({ "low/a.ts": text })).toEqual([
    'packages/tk/src/low/a.ts: "../high/b.ts" points up, from low to high',
  ]);
});

test("a nested folder has the place of the outermost one, and a top-level file has its own", () => {
  expect(layerFaultsWith({ "low/high/c.ts": 'import "../../index.ts";' })).toEqual([
    'packages/tk/src/low/high/c.ts: "../../index.ts" points up, from low to index.ts',
  ]);
});

test.each([
  ["other/c.ts", "other"],
  ["other.ts", "other.ts"],
])("%s is reported once if the order leaves it out", (file, name) => {
  expect(
    layerFaultsWith({ [file]: 'import "./d.ts";', "low/a.ts": `import "../${file}";` }),
  ).toEqual([`packages/tk/src/${name}: is missing from the order of layers`]);
});

test("an order may not name what does not exist", () => {
  expect(layerFaultsWith({}, ["low", "gone", "high", "index.ts"])).toEqual([
    "packages/tk/src/gone: is in the order of layers, but does not exist",
  ]);
});

test("the folders of a package without an order may import each other", () => {
  expect(
    layerFaultsWith({
      "../../core/src/low/a.ts": 'import "../high/b.ts";',
      "../../core/src/high/b.ts": 'import "../low/a.ts";',
    }),
  ).toEqual([]);
});
