import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, it, onTestFinished } from "vitest";
import { COMMAND } from "../../../tooling/shared/paths.ts";
import { isWishScript } from "../src/wish-script.ts";

const folder = mkdtempSync(join(tmpdir(), "tclts-tk-"));
afterAll(() => rmSync(folder, { recursive: true }));

const SCRIPT = "wm protocol . WM_DELETE_WINDOW {exit 7}";

/** The command gives up waiting for its tab after a few seconds, which a busy machine could need. */
const PATIENT = join(folder, "patient.cjs");
writeFileSync(PATIENT, 'require("node:timers/promises").setTimeout = () => new Promise(() => {});');

function start(options: string[], script: string, browser: string) {
  writeFileSync(join(folder, "app.tcl"), script);
  const env = { ...process.env, TCLTS_HEADLESS: "", BROWSER: browser };
  const child = spawn(process.execPath, ["--require", PATIENT, COMMAND, ...options, "app.tcl"], {
    cwd: folder,
    env,
  });
  onTestFinished(() => void child.kill());
  return child;
}

function post(url: string, input: object): Promise<unknown> {
  const request = { method: "POST", headers: { origin: new URL(url).origin } };
  return fetch(`${url}input`, { ...request, body: JSON.stringify([input]) }).catch(() => {});
}

describe("a tab as the screen", () => {
  it("prints the address with --no-open, and serves until the program ends", async () => {
    const child = start(["--no-open"], SCRIPT, "unused");
    const exit = once(child, "exit");
    const url = String(await once(child.stdout, "data")).trim();
    expect(await (await fetch(`${url}tab.js`)).text()).toContain("attachShadow");
    await post(url, { type: "close", id: 1 });
    expect((await exit)[0]).toBe(7);
  });

  it.skipIf(process.platform === "win32")(
    "opens a browser for package require Tk, and learns its size first",
    async () => {
      const [browser, asked] = [join(folder, "browser"), join(folder, "asked")];
      writeFileSync(browser, `#!/bin/sh\necho "$1" > "${asked}"`, { mode: 0o755 });
      const child = start([], "package require Tk; puts [winfo screenwidth .]; exit", browser);
      const output = once(child.stdout, "data");
      await expect.poll(() => readFileSync(asked, "utf8")).toMatch(/^http.*\n/);
      const { url } = await fetch(readFileSync(asked, "utf8").trim());
      await post(url, { type: "screen", width: 777, height: 555 });
      expect(String(await output)).toBe("777\n");
    },
  );

  it("sends the main script's error to the tab as well as to the terminal", async () => {
    const child = start(["--no-open"], "gets stdin; error {no such luck}", "unused");
    const [exit, trace] = [once(child, "exit"), once(child.stderr, "data")];
    const url = String(await once(child.stdout, "data")).trim();
    const headers = { origin: new URL(url).origin };
    const updates = await fetch(`${url}updates`, { method: "POST", headers });
    child.stdin.end("\n");
    const last = JSON.parse((await updates.text()).trim().split("\n").at(-1) ?? "");
    expect(last.trace).toMatch(/^no such luck\n.*"app.tcl" line 1/s);
    expect(String(await trace)).toBe(`${last.trace}\n`);
    expect((await exit)[0]).toBe(1);
  });

  it("still tells the address with --tk when no browser can be started", async () => {
    const child = start(["--tk"], SCRIPT, join(folder, "missing"));
    expect(String(await once(child.stderr, "data"))).toMatch(/at http:\/\/127\.0\.0\.1:\d+\//);
  });
});

describe("a script that does not require Tk", () => {
  const file = join(folder, "plain.tcl");

  function run(script: string) {
    writeFileSync(file, script);
    const env = { ...process.env, TCLTS_HEADLESS: "1" };
    return spawnSync(process.execPath, [COMMAND, file, "-name", "x", "y"], {
      env,
      encoding: "utf8",
    });
  }

  it.each([
    ["#!/usr/bin/wish -f", true],
    ["#! /usr/bin/env -S LANG=C wish8.6\r\n", true],
    ['#!/bin/sh\n\n# A licence.\n# restart \\\nexec wish "$0" -- "$@"', true],
    ["#!/bin/sh\n# \\\n if true; then :; fi; \\\n exec '/opt/bin/wish' \"$0\"", true],
    [`#!/bin/sh\n# \\\nexec \${WISH:-wish} "$0"`, true],
    ['#!/bin/sh\n# not wish \\\nexec tclsh "$0" wish', false],
    ['#!/usr/bin/tclsh\n# \\\nexec wish "$0"', false],
    ["#!/home/wish/bin/tclsh", false],
    ["#!/usr/bin/swish", false],
    ["# exec wish\nexec wish other.tcl", false],
  ])("is taken to be for wish or not by its head: %j", (head, expected) => {
    writeFileSync(file, head);
    expect(isWishScript(file)).toBe(expected);
  });

  it("gets Tk, wish's options and a main loop if it names wish", () => {
    const script = "#!/usr/bin/wish\nafter 0 {puts [list [winfo name .] $argv]; destroy .}";
    expect(run(script)).toMatchObject({ status: 0, stdout: "x y\n", stderr: "" });
  });

  it("gets a hint after the trace if it dies on one of Tk's commands, and only then", () => {
    const { status, stderr } = run("ttk::button .b");
    expect(status).toBe(1);
    expect(stderr).toMatch(/^invalid command name.*\ntclts: "ttk::button" is a Tk command.*--tk/s);
    for (const script of ["buton .b", "rename list {}; list"])
      expect(run(script).stderr).not.toContain("--tk");
  });

  it("finds no Tk when it probes for it", () => {
    const script =
      "puts [list [catch {winfo exists .}] [info exists tk_version] [info commands wm]]";
    expect(run(script)).toMatchObject({ status: 0, stdout: "1 0 {}\n", stderr: "" });
  });
});
