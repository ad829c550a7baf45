import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as delay } from "node:timers/promises";
import { parseArgs } from "node:util";
import type { Browser } from "playwright-core";
import { SCREEN, startInTab } from "../applications/tab.ts";
import { XVFB } from "../applications/wish.ts";
import { Workspace } from "../applications/workspace.ts";
import { launchChromium } from "../browser/launch.ts";
import { positiveInteger, runTool, UsageError } from "../shared/command-line.ts";
import { ROOT } from "../shared/paths.ts";
import { buildTclts } from "../shared/shell.ts";
import { formatRow } from "../shared/table.ts";
import { median } from "./statistics.ts";

const USAGE = `Usage: npm run bench:gitk -- [options]

Times gitk from the start of its process to its first window, on a repository of 1,000 commits.
The time of tclts includes loading its tab. Chromium, and wish's Xvfb, are running beforehand.

  --runs N    rounds (default 7)
  --no-build  use the command as it was last built`;

const GITK = "/usr/bin/gitk";
const WORDS = [join(ROOT, "tooling/bench/tk/first-window.tcl"), GITK];
const REPORT = /^first window: (\d+)$/m;
const WIDTHS = [30, 10, 10];

/** The milliseconds until the window has been sent to the tab, and until that has painted it. */
async function timeTclts(browser: Browser, workspace: Workspace): Promise<[number, number]> {
  const page = await browser.newPage({ viewport: SCREEN });
  const start = Date.now();
  const program = await startInTab(page, workspace, WORDS);
  try {
    // A locator would look only a few times a second.
    const painted = await page.evaluate(`new Promise(function look(resolve) {
      const hosts = [...document.querySelectorAll("*")];
      const isUp = hosts.some((host) => host.shadowRoot?.querySelector('[data-path=".tf.bar"]'));
      requestAnimationFrame(() => (isUp ? setTimeout(() => resolve(Date.now())) : look(resolve)));
    })`);
    while (!REPORT.test(program.output) && Date.now() - start < 60_000) await delay(10);
    return [Number(REPORT.exec(program.output)?.[1]) - start, Number(painted) - start];
  } finally {
    await program.stop();
    await page.close();
  }
}

async function timeWish({ folder, env }: Workspace): Promise<number> {
  const launch = ["sh", "-c", 'echo $$; date +%s%3N; exec timeout 60 wish "$@"', "sh", ...WORDS];
  const child = spawn("xvfb-run", [...XVFB, ...launch], {
    cwd: folder,
    env,
    stdio: ["ignore", "pipe", "ignore"],
  });
  const ended = once(child, "exit");
  const lines: string[] = [];
  for await (const line of createInterface(child.stdout)) {
    lines.push(line);
    const [, time] = REPORT.exec(line) ?? [];
    if (!time) continue;
    const [processId, start] = lines.map(Number);
    process.kill(processId);
    await ended;
    return Number(time) - start;
  }
  throw new Error("wish showed no window.");
}

await runTool(USAGE, async () => {
  const { values } = parseArgs({
    options: { runs: { type: "string", default: "7" }, "no-build": { type: "boolean" } },
  });
  const runs = positiveInteger("runs", values.runs);
  if (!existsSync(GITK)) throw new UsageError("Install gitk first: apt-get install gitk");
  if (!values["no-build"]) buildTclts(undefined);
  const workspace = new Workspace();
  const browser = await launchChromium();
  try {
    workspace.createRepository(1000);
    const rounds: number[][] = [];
    for (let round = 0; round < runs; round++)
      rounds.push([...(await timeTclts(browser, workspace)), await timeWish(workspace)]);
    console.log(formatRow(["gitk's first window", "least ms", "median ms"], WIDTHS));
    ["tclts, until sent to the tab", "tclts, until painted", "wish"].forEach((name, column) => {
      const times = rounds.map((round) => round[column]);
      console.log(formatRow([name, Math.min(...times), median(times).toFixed(0)], WIDTHS));
    });
    return 0;
  } finally {
    await browser.close();
    workspace.remove();
  }
});
