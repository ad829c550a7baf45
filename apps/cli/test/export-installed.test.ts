import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, it, onTestFinished } from "vitest";
import { describeInChromium } from "../../../tooling/browser/chromium.ts";
import { dependingOn, extension, project, tclts } from "./project.ts";

const FILES = {
  "package.json": {
    ...dependingOn("shout", "disk", "broken", "unused", "pure", "contract"),
    tclts: { path: "./app/lib" },
  },
  ...extension(
    "shout",
    `import { TclList } from "@tclts/core";
    export default async (tcl) => {
      await tcl.callAsync("package", "require", "pure");
      const mark = await (await fetch(new URL("./mark.bin", import.meta.url))).text();
      tcl.define("shout", (text) => new TclList([text.toUpperCase(), mark]));
      tcl.define("save", () => import("./save.js"));
    };`,
  ),
  "node_modules/shout/mark.bin": "!",
  "node_modules/shout/save.js": 'import "node:fs";',
  ...extension("disk", 'import { rmSync } from "node:fs"; export default () => rmSync;'),
  ...extension("broken", 'import "absent";'),
  ...extension("unused", "export default () => {};"),
  "node_modules/pure/package.json": { tclts: { path: "." } },
  "node_modules/pure/pure-2.0.tm": "proc pure {} {return pure}",
  "node_modules/contract/package.json": {
    tclts: { interfaces: { greeter: { version: "1.0", module: "./index.js", export: "greeter" } } },
  },
  "node_modules/contract/index.js":
    'exports.greeter = { name: "greeter", version: "1.0", doc: "hello", methods: {}, tests: [] };',
  "app/lib/own-1.0.tm": "proc own {} {return own}",
  "app/main.tcl": `package require shout; package require own; package require interface
    set failures [list [catch {package require disk}] [catch {package require broken}] [catch save]]
    pack [label .l -text [list [shout [interface doc greeter]] [pure] [own] $failures]]`,
};

function exportSite() {
  const folder = project(FILES);
  const { stdout, stderr } = tclts("--export", join(folder, "site"), join(folder, "app/main.tcl"));
  return { folder, stdout: stdout.replaceAll(folder, ""), stderr };
}

it("exports the installed packages that a page can run, and says which it cannot", () => {
  const { stdout, stderr } = exportSite();
  expect(/Packages:\n(.*)\nWrote/s.exec(stdout)?.[1].split("\n")).toEqual([
    "  shout 1.2, from shout",
    "  pure 2.0, from /node_modules/pure/pure-2.0.tm",
    "  interfaces::greeter-1.0 1.0, from contract",
  ]);
  expect(stderr.trimEnd().split("\n")).toEqual([
    'tclts: warning: left out package disk: it needs Node, for "node:fs"',
    'tclts: warning: left out package broken: it cannot be bundled for a page: Could not resolve "absent"',
  ]);
});

describeInChromium("an exported npm project", (browser) => {
  it("runs with its modules, their files, pure Tcl and interfaces", async () => {
    const page = await browser().newPage();
    onTestFinished(() => page.close());
    await page.goto(pathToFileURL(join(exportSite().folder, "site/index.html")).href);
    expect(await page.locator('[data-path=".l"], .failed').textContent()).toBe(
      "{HELLO !} pure own {1 1 1}",
    );
  });
});
