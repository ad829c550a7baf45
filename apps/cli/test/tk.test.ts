import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, it, onTestFinished } from "vitest";
import { COMMAND } from "../../../tooling/shared/paths.ts";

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

  it("still tells the address with --tk when no browser can be started", async () => {
    const child = start(["--tk"], SCRIPT, join(folder, "missing"));
    expect(String(await once(child.stderr, "data"))).toMatch(/at http:\/\/127\.0\.0\.1:\d+\//);
  });
});
