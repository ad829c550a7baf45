import { join } from "node:path";
import { expect, test } from "vitest";
import { dependingOn, extension, project, tclts } from "./project.ts";

const SLUG = extension(
  "slug",
  `console.log("imported");
  export default async (tcl) => tcl.define("slug", (text) => text.toLowerCase().replace(/\\W+/g, "-"));`,
);

/** The lines that a script in a subfolder of the project prints. */
function run(files: Record<string, string | object>, script: string): string[] {
  const folder = project({ ...files, "bin/main.tcl": script });
  const { stdout, stderr } = tclts(join(folder, "bin/main.tcl"));
  return (stdout + stderr).replaceAll(folder, "").trimEnd().split("\n");
}

test("a module is imported only when its package is required", () => {
  const script = `puts [package versions slug]; flush stdout
    puts [package require slug 1]
    puts [slug "Hello, World"]`;
  const lines = run({ "package.json": dependingOn("slug"), ...SLUG }, script);
  expect(lines).toEqual(["1.2", "imported", "1.2", "hello-world"]);
});

test("a package that is installed but is no dependency is not found", () => {
  const lines = run({ "package.json": {}, ...SLUG }, "catch {package require slug} m; puts $m");
  expect(lines).toEqual(["can't find package slug"]);
});

test("folders of pure Tcl are searched, and so are the dependencies of a Tcl package", () => {
  const files = {
    "package.json": { devDependencies: { "@a/pure": "*", absent: "*" } },
    "node_modules/@a/pure/package.json": { tclts: { path: "./lib" }, ...dependingOn("slug") },
    "node_modules/@a/pure/lib/pkgIndex.tcl": "package ifneeded old 2.0 [list source $dir/old.tcl]",
    "node_modules/@a/pure/lib/old.tcl": "package require slug; package provide old 2.0",
    "node_modules/@a/pure/lib/deep/module-0.3.tm": "",
    ...SLUG,
  };
  const script = "puts [list [package require old] [package require deep::module] [slug A!]]";
  expect(run(files, script)).toEqual(["imported", "2.0 0.3 a-"]);
});

test("one name may come in several versions, from CommonJS too", () => {
  const versions = ["3.4", "4.2", "5.0b1"].map((version) => ({ version, module: "./two.cjs" }));
  const files = {
    "package.json": { tclts: { packages: { Two: versions } } },
    "two.cjs": `exports.default = (tcl, { name, version }) => tcl.set("got", [name, version]);`,
  };
  const script = `foreach wanted {{} 3 5} {
    puts [[interp create] eval "package require Two $wanted; set got"]
  }`;
  expect(run(files, script)).toEqual(["Two 4.2", "Two 3.4", "Two 5.0b1"]);
});

test("a broken manifest or module is named, and harms no other", () => {
  const files = {
    "package.json": dependingOn("syntax", "empty", "throws", "unversioned", "slug"),
    ...extension("syntax", "export default ("),
    ...extension("empty", ""),
    ...extension("throws", `export default () => { throw new Error("no licence"); };`),
    "node_modules/unversioned/package.json": { tclts: { packages: { u: { module: "./u.js" } } } },
    ...SLUG,
  };
  const script = `package require slug
    foreach name {syntax empty throws u other} {catch {package require $name} m; puts $m}`;
  expect(run(files, script)).toEqual([
    "imported",
    expect.stringMatching(/^npm package "syntax" could not be loaded: Unexpected/),
    'npm package "empty" could not be loaded: the default export of /node_modules/empty/index.js is not a function',
    'npm package "throws" could not be loaded: no licence',
    "can't find package u",
    'npm package "unversioned" is broken: "tclts.packages.u" needs a "version" such as "1.2"',
    "can't find package other",
  ]);
});

test("a fault that hides which packages were meant is told with any that is missing", () => {
  const files = {
    "package.json": dependingOn("json", "field", "path", "slug"),
    "node_modules/json/package.json": "{",
    "node_modules/field/package.json": { tclts: ["x"] },
    "node_modules/path/package.json": { tclts: { path: "./gone" } },
    ...SLUG,
  };
  expect(run(files, "package require slug; catch {package require x} m; puts $m")).toEqual([
    "imported",
    "can't find package x",
    expect.stringMatching(/^npm package "json" is broken: couldn't read .*package.json: /),
    'npm package "field" is broken: "tclts" must be an object',
    'npm package "path" is broken: "tclts.path" must name a folder, not "./gone"',
  ]);
});

test("an installed interface is listed, and is imported when it is first used", () => {
  const entry = (name: string) => ({ version: "1.0", module: "./index.js", export: name });
  const files = {
    "package.json": dependingOn("contract"),
    "node_modules/contract/package.json": {
      type: "module",
      tclts: { interfaces: { greeter: entry("greeter"), misnamed: entry("greeter") } },
    },
    "node_modules/contract/index.js": `console.log("imported");
      export const greeter = { name: "greeter", version: "1.0", doc: "<manpage/>", methods: {}, tests: [] };`,
  };
  const script = `package require interface
    puts [interface list]; flush stdout
    puts [interface doc greeter]
    catch {interface doc misnamed} m; puts $m`;
  expect(run(files, script)).toEqual([
    "greeter-1.0 interface-1.0 misnamed-1.0",
    "imported",
    "<manpage/>",
    'npm package "contract" could not be loaded: the export "greeter" of /node_modules/contract/index.js does not define interfaces::misnamed-1.0',
  ]);
});

test("a safe interpreter gets a package only if its parent lends it", () => {
  const files = {
    "package.json": { ...dependingOn("slug"), tclts: { path: "./lib" } },
    "lib/pure-1.0.tm": "",
    ...SLUG,
  };
  const script = `package require slug; package require pure
    interp create -safe s
    foreach child [list s [safe::interpCreate]] {
      puts [lmap name {slug pure} {catch {$child eval package require $name}}]
    }
    load {} slug s
    puts [s eval {list [package present slug] [slug "A B"] [catch {[interp create] eval package require slug}]}]`;
  expect(run(files, script)).toEqual(["imported", "1 1", "1 1", "1.2 a-b 1"]);
});
