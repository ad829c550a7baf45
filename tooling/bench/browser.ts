import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { parseArgs } from "node:util";
import type { Browser } from "playwright-core";
import { launchChromium } from "../browser/launch.ts";
import { serveSite } from "../browser/site.ts";
import { positiveInteger, runTool } from "../shared/command-line.ts";
import { otherShell } from "../shared/shell.ts";
import { formatRow } from "../shared/table.ts";
import { bundleForBrowser } from "./bundle.ts";
import { measure } from "./measure.ts";
import { findPrograms } from "./programs.ts";
import { geometricMean, median } from "./statistics.ts";

const USAGE = `Usage: npm run bench:browser -- [PROGRAM ...] [options]

Runs each program through evalAsync in a new Chromium page and under tclsh in turn, checks that both
print the same, and prints the median times. Programs that need a package are left out.

  --runs N                pairs of runs for each program (default 3)
  --tier walker|compiler  force one tier`;

const PAGE_SCRIPT = `
import { createInterp, memoryHost } from "@tclts/interp";
globalThis.runTcl = async (script, tier) => {
  let output = "";
  const start = performance.now();
  const host = memoryHost({ stdout: (text) => { output += text; } });
  await createInterp({ host, tier }).evalAsync(script);
  return { output, seconds: (performance.now() - start) / 1000 };
};`;

const WIDTHS = [14, 10, 8, 8];

async function runInPage(browser: Browser, url: string, script: string, tier: string | undefined) {
  const page = await browser.newPage();
  await page.goto(url);
  const call = `runTcl(${JSON.stringify(script)}, ${JSON.stringify(tier)})`;
  const result = await page.evaluate<{ output: string; seconds: number }>(call);
  await page.close();
  return result;
}

await runTool(USAGE, async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { runs: { type: "string", default: "3" }, tier: { type: "string" } },
  });
  const runs = positiveInteger("runs", values.runs);
  const programs = findPrograms(positionals);
  const site = await serveSite({
    "/": '<script type="module" src="/bench.js"></script>',
    "/bench.js": await bundleForBrowser(PAGE_SCRIPT),
  });
  const browser = await launchChromium();
  try {
    console.log(formatRow(["program", "Chromium s", "tclsh s", "speed-up"], WIDTHS));
    const ratios: number[] = [];
    for (const program of programs) {
      const script = readFileSync(program, "utf8");
      if (script.includes("package require")) continue;
      const pairs: number[][] = [];
      for (let run = 0; run < runs; run++) {
        const ours = await runInPage(browser, site.url, script, values.tier);
        const theirs = measure(otherShell("tclsh"), program);
        if (ours.output !== theirs.output) throw new Error(`The outputs of ${program} differ.`);
        pairs.push([ours.seconds, theirs.seconds]);
      }
      const [ours, theirs] = [0, 1].map((side) => median(pairs.map((pair) => pair[side])));
      ratios.push(theirs / ours);
      const cells = [ours.toFixed(2), theirs.toFixed(2), `${(theirs / ours).toFixed(2)}x`];
      console.log(formatRow([basename(program, ".tcl"), ...cells], WIDTHS));
    }
    console.log(
      formatRow(["geometric mean", "", "", `${geometricMean(ratios).toFixed(2)}x`], WIDTHS),
    );
    return 0;
  } finally {
    await browser.close();
    site.close();
  }
});
