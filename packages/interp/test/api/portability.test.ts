import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { expect, it } from "vitest";
import { describeInChromium, serveSite } from "../../../../tooling/browser/chromium.ts";

const SCRIPT = `
  proc fib {n} {expr {$n < 2 ? $n : [fib [expr {$n - 1}]] + [fib [expr {$n - 2}]]}}
  proc a {} {b}; proc b {} {c}; proc c {} {arm; vwait ::x; return $::x}
  oo::class create Greeter {method greet {name} {return "hello $name"}}
  coroutine next apply {{} {for {set i 0} 1 {incr i} {yield $i}}}
  for {set i 0} {$i < 100} {incr i} {set last [next]}
  list [a] [fib 15] $last [[Greeter new] greet you] [regsub {(a+)} baa {<\\1>}]`;
const RESULT = "timer 610 100 {hello you} b<aa>";

const PROGRAM = `
  import { createInterp } from "@tclts/interp";
  async function run(tier) {
    const tcl = createInterp({ tier });
    tcl.define("arm", () => void setTimeout(() => tcl.set("x", "timer"), 1));
    return String(await tcl.evalAsync(${JSON.stringify(SCRIPT)}));
  }
  function canGenerateCode() {
    try { return new Function("return true")(); } catch { return false; }
  }
  Promise.all(["auto", "walker", "compiler"].map(run)).then(
    (results) => console.log(JSON.stringify([canGenerateCode(), ...results])),
    (error) => console.log(JSON.stringify(String(error))),
  );`;

/** One build for Node and the browser. */
const bundle = build({
  stdin: { contents: PROGRAM, resolveDir: fileURLToPath(new URL(".", import.meta.url)) },
  bundle: true,
  write: false,
  platform: "browser",
}).then(({ outputFiles }) => outputFiles[0].text);

it("runs in Node when code generation is forbidden", async () => {
  const input = await bundle;
  const { stdout } = spawnSync(process.execPath, ["--disallow-code-generation-from-strings"], {
    input,
  });
  expect(JSON.parse(`${stdout}`)).toEqual([false, RESULT, RESULT, RESULT]);
});

describeInChromium("in Chromium", (browser) => {
  it.each([
    ["script-src 'self' 'unsafe-eval'", true],
    ["default-src 'none'; script-src 'self'", false],
    ["script-src 'self' 'unsafe-eval'; require-trusted-types-for 'script'", false],
  ])("runs a script that waits, under the policy %s", async (policy, generates) => {
    const files = { "/": '<script src="app.js"></script>', "/app.js": await bundle };
    const site = await serveSite(files, { "content-security-policy": policy });
    const page = await browser().newPage();
    try {
      const logged = page.waitForEvent("console", (message) => message.type() === "log");
      await page.goto(site.url);
      expect(JSON.parse((await logged).text())).toEqual([generates, RESULT, RESULT, RESULT]);
    } finally {
      await page.close();
      site.close();
    }
  });

  it("downloads tcltest only when a script asks for it", async () => {
    const contents = `import { createInterp } from "@tclts/interp"; globalThis.tcl = createInterp();`;
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: fileURLToPath(new URL(".", import.meta.url)) },
      bundle: true,
      splitting: true,
      format: "esm",
      outdir: "/",
      write: false,
    });
    const site = await serveSite({
      "/": '<script type="module" src="stdin.js"></script>',
      ...Object.fromEntries(outputFiles.map(({ path, text }) => [path, text])),
    });
    const page = await browser().newPage();
    try {
      await page.goto(site.url);
      const requests: string[] = [];
      page.on(
        "request",
        (request) => request.url().endsWith(".js") && requests.push(request.url()),
      );
      const run = (script: string) =>
        page.evaluate(`tcl.evalAsync(${JSON.stringify(script)}).then(String)`);
      expect(await run("cd [info library]; history add [glob h*]; history event 0")).toBe(
        "history.tcl",
      );
      expect(requests).toHaveLength(0);
      const test = "tcltest::test a {} {expr 1} 1; set tcltest::numTests(Passed)";
      expect(await run(`cd /tmp; package require tcltest; ${test}`)).toBe("1");
      expect(requests).toHaveLength(1);
    } finally {
      await page.close();
      site.close();
    }
  });
});
