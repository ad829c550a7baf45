// Two copies of the packages in one process, as npm or a mix of `import` and `require` makes them.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "esbuild";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { ROOT } from "../shared/paths.ts";

const ENTRIES = ["core", "interp", "interp/extension", "interp/node", "tk", "tk/extension"];
const MORE = ["interface/tcl", "interface-stack"];

/** Each case has an interpreter `tcl` of the copy `own`, and extends it through the copy `other`. */
const CASES: Record<string, [code: string, expected: unknown]> = {
  "values pass both ways": [
    `const echo = (args) => [other.asList(args[0]), other.asDict(args[1]), other.asBytes(args[2]),
      other.double(other.asDouble(args[3])), new other.TclList(["a b", args[3]])];
    engine.define("echo", { arity: [4, 4], usage: "", run: (_, args) => other.fromJs(echo(args)) });
    return String(tcl.eval(\`lassign [echo [list a {b c}] [dict create k v] [binary format c2 {1 255}] [expr 2.0]] l d b n m
      list [lindex $l 1] [dict get $d k] [binary encode hex $b] [expr {$n / 4}] [llength $m]\`));`,
    "{b c} v 01ff 0.5 2",
  ],
  "errors keep their code and their class": [
    `tcl.define("fail", () => { throw other.addErrorInfo(other.tclError("no", "MY", "CODE"), "(here)"); });
    const [error, exit] = ["fail", "exit 3"].map((script) => { try { tcl.eval(script); } catch (e) { return e; } });
    return [error.errorCode, error.errorInfo.split("\\n")[1], error instanceof other.TclError,
      error instanceof own.TclError, error instanceof other.Exit, exit instanceof other.Exit];`,
    ["MY CODE", "    (here)", true, true, false, true],
  ],
  "break passes both ways": [
    `engine.define("stop", { arity: [0, 0], usage: "", run: () => new other.Jump(other.BREAK, 0, "") });
    engine.define("code", { arity: [1, 1], usage: "", *task(_, [script]) {
      const ending = yield engine.evaluate(script);
      return ending instanceof other.Jump ? ending.code : 0;
    } });
    return String(await tcl.evalAsync("for {set i 0} {$i < 999} {incr i} {if {$i == 500} stop}; list $i [code {after 1; continue}]"));`,
    "500 4",
  ],
  "usage messages name what the script said": [
    `engine.define("::n::sub", other.subcommands({ go: { arity: [1, 1], usage: "x", run: () => "" } }));
    return String(tcl.eval("namespace eval n {namespace export *; namespace ensemble create}; catch {n sub go} m; set m"));`,
    'wrong # args: should be "n sub go x"',
  ],
  "limits hold": [
    `const small = own.createInterp({ maxValueSize: 1000 });
    small.define("big", () => new other.TclList(Array(900).fill("word")));
    try { small.eval("string length [big]"); } catch (error) { return error instanceof other.LimitError; }`,
    true,
  ],
  "Tk installs": [
    `other.installTk(tcl);
    own.defineWidget(tcl, { command: "dot", className: "Dot", create: () => ({ measure: () => [7, 9] }) });
    return String(await tcl.evalAsync(\`pack [button .b -command {set n 1; return -code break}] [dot .d]; update
      list [catch {.b invoke}] $n [winfo width .d] [catch {.b cget} m] $m\`));`,
    '2 1 7 1 {wrong # args: should be ".b cget option"}',
  ],
  "interfaces share one registry": [
    `const registry = own.installInterfaces(tcl);
    return [other.installInterfaces(tcl, other.stackInterface) === registry,
      (await registry.test("stack", other.createStack())).failed];`,
    [true, 0],
  ],
  "another copy's host says why it cannot make a channel": [
    `const mixed = own.createInterp({ host: other.nodeHost() });
    return String(await mixed.evalAsync("catch {open |true} m; lrange $m 0 6"));`,
    "nodeHost and createInterp are from different copies",
  ],
  "installed packages are offered": [
    `other.offerInstalledPackages(tcl, __dirname);
    return String(await tcl.evalAsync("package require mine; mine"));`,
    "mine",
  ],
};

const folder = mkdtempSync(join(tmpdir(), "tclts-copies-"));
afterAll(() => rmSync(folder, { recursive: true }));
beforeAll(async () => {
  const contents = [...ENTRIES, ...MORE].map((name) => `export * from "@tclts/${name}";`).join("");
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: ROOT },
    tsconfig: join(ROOT, "tsconfig.base.json"),
    bundle: true,
    platform: "node",
    write: false,
  });
  const cases = Object.entries(CASES).map(
    ([name, [code]]) => `${JSON.stringify(name)}: async (tcl, engine) => {${code}}`,
  );
  const files = {
    "first.js": outputFiles[0].text,
    "second.js": outputFiles[0].text,
    "package.json": '{"tclts": {"packages": {"mine": {"version": "1", "module": "./mine.js"}}}}',
    "mine.js": 'module.exports = (tcl) => tcl.define("mine", () => "mine");',
    "main.js": `const copies = [require("./first.js"), require("./second.js")];
      const [own, other] = process.argv[2] === "first" ? copies : copies.reverse();
      (async () => {
        const results = {};
        for (const [name, run] of Object.entries({${cases}})) {
          const tcl = own.createInterp();
          results[name] = await run(tcl, other.engineOf(tcl)).catch(String);
        }
        console.log(JSON.stringify(results));
      })();`,
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
});

describe.each(["first", "second"])(
  "with an interpreter of the copy that was loaded %s",
  (order) => {
    let results: Record<string, unknown>;
    beforeAll(() => {
      results = JSON.parse(
        String(execFileSync(process.execPath, [join(folder, "main.js"), order])),
      );
    });
    it.each(Object.keys(CASES))("%s", (name) => expect(results[name]).toEqual(CASES[name][1]));
  },
);
