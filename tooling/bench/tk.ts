import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import type { Browser, Page } from "playwright-core";
import { launchChromium } from "../browser/launch.ts";
import { serveSite } from "../browser/site.ts";
import { positiveInteger, runTool, UsageError } from "../shared/command-line.ts";
import { ROOT } from "../shared/paths.ts";
import { formatRow } from "../shared/table.ts";
import { bundleForBrowser } from "./bundle.ts";
import { median } from "./statistics.ts";
import type { Bench } from "./tk/page.ts";
import { SCENES } from "./tk/scenes.ts";

declare const bench: Bench;

const NAMES = ["widgets", "memory", ...Object.keys(SCENES)];

const USAGE = `Usage: npm run bench:tk -- [NAME ...] [options]

Measures Tk in Chromium. The names are ${NAMES.join(", ")}.
"widgets" also runs wish, under Xvfb.

  --runs N    rounds of "widgets" (default 7)
  --frames N  frames of each moving scene (default 240)`;

const WIDGETS = readFileSync(join(ROOT, "tooling/bench/tk/widgets.tcl"), "utf8");
const SCREEN = { width: 1920, height: 1400 };
const WARM_UP_FRAMES = 30;
const WIDTHS = [14, 9, 12, 12, 11, 11];

const run = (page: Page, script: string): Promise<string> =>
  page.evaluate((text) => bench.run(text), script);

async function compareWidgets(page: Page, runs: number): Promise<void> {
  await run(page, `${WIDGETS}\nupdate`);
  const rounds: number[][] = [];
  for (let round = 0; round < runs; round++) {
    rounds.push(await page.evaluate(() => bench.timeToScreen("thousandWidgets")));
    await page.evaluate(() => bench.timeToScreen("destroy .form; update"));
  }
  const input = `${WIDGETS}\nupdate\ntime {puts [thousandWidgets]; destroy .form; update} ${runs}\nexit\n`;
  const screen = `-screen 0 ${SCREEN.width}x${SCREEN.height}x24`;
  const wish = execFileSync("xvfb-run", ["-a", "-s", screen, "wish"], { input, timeout: 120_000 });
  console.log(formatRow(["1,000 widgets", "first ms", "median ms"], [30, 9, 10]));
  for (const [name, times] of [
    ["tclts, until update returns", rounds.map(([script]) => script)],
    ["tclts, until painted", rounds.map(([, painted]) => painted)],
    ["wish, until update returns", String(wish).trim().split("\n").map(Number)],
  ] as const) {
    console.log(formatRow([name, times[0].toFixed(0), median(times).toFixed(0)], [30, 9, 10]));
  }
}

async function watchMemory(page: Page): Promise<void> {
  const session = await page.context().newCDPSession(page);
  await run(page, WIDGETS);
  console.log(formatRow(["widgets made", "heap KB", "DOM nodes", "listeners"], WIDTHS));
  for (let made = 10_000; made <= 40_000; made += 10_000) {
    await run(page, "time {thousandWidgets; destroy .form; update} 10");
    await page.evaluate(() => bench.timeToScreen(""));
    await session.send("HeapProfiler.collectGarbage");
    const { usedSize } = await session.send("Runtime.getHeapUsage");
    const { nodes, jsEventListeners } = await session.send("Memory.getDOMCounters");
    console.log(formatRow([made, Math.round(usedSize / 1024), nodes, jsEventListeners], WIDTHS));
  }
}

/** Makes a function that reads the CPU seconds of the page's main thread, and of the whole browser. */
async function cpuClock(browser: Browser, page: Page): Promise<() => Promise<number[]>> {
  const [system, thread] = [
    await browser.newBrowserCDPSession(),
    await page.context().newCDPSession(page),
  ];
  await thread.send("Performance.enable");
  return async () => {
    const { metrics } = await thread.send("Performance.getMetrics");
    const { processInfo } = await system.send("SystemInfo.getProcessInfo");
    return [
      metrics.find(({ name }) => name === "ThreadTime")?.value ?? Number.NaN,
      processInfo.reduce((sum, { cpuTime }) => sum + cpuTime, 0),
    ];
  };
}

async function playScene(
  browser: Browser,
  page: Page,
  name: string,
  frames: number,
): Promise<void> {
  const { setup, action, check } = SCENES[name];
  const animate = (count: number) =>
    page.evaluate(([kind, count]) => bench.animate(kind, count), [action, count] as const);
  await run(page, `${setup}\nupdate; focus -force .w; update`);
  await animate(WARM_UP_FRAMES);
  const readClock = await cpuClock(browser, page);
  const before = await readClock();
  const [rate, answers] = await animate(frames);
  const cpu = (await readClock()).map((seconds, at) => ((seconds - before[at]) * 1000) / frames);
  const verdict = await run(page, `update; set frames ${frames + WARM_UP_FRAMES}; expr {${check}}`);
  if (verdict !== "1") throw new Error(`The ${name} scene did not end as it should.`);
  const slow = answers.toSorted((a, b) => a - b)[Math.floor(frames * 0.95)];
  const figures = [rate, ...cpu, median(answers), slow].map((figure) => figure.toFixed(1));
  console.log(formatRow([name, ...figures], WIDTHS));
}

await runTool(USAGE, async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { runs: { type: "string", default: "7" }, frames: { type: "string", default: "240" } },
  });
  const [runs, frames] = [
    positiveInteger("runs", values.runs),
    positiveInteger("frames", values.frames),
  ];
  const unknown = positionals.find((name) => !NAMES.includes(name));
  if (unknown) throw new UsageError(`There is no benchmark "${unknown}".`);
  const chosen = NAMES.filter((name) => positionals.length === 0 || positionals.includes(name));
  const site = await serveSite({
    "/": '<body style="margin:0;height:100vh"><script type="module" src="/bench.js"></script>',
    "/bench.js": await bundleForBrowser('import "./tooling/bench/tk/page.ts";'),
  });
  const browser = await launchChromium();
  try {
    for (const name of chosen) {
      const page = await browser.newPage({ viewport: SCREEN });
      await page.goto(site.url);
      if (name === chosen.find((other) => other in SCENES)) {
        console.log(
          "For each frame, in ms: CPU of the main thread and of all processes; time to answer",
        );
        console.log(
          formatRow(["scene", "frames/s", "main CPU", "all CPU", "median", "95th pct"], WIDTHS),
        );
      }
      if (name === "widgets") await compareWidgets(page, runs);
      else if (name === "memory") await watchMemory(page);
      else await playScene(browser, page, name, frames);
      await page.close();
    }
    return 0;
  } finally {
    await browser.close();
    site.close();
  }
});
