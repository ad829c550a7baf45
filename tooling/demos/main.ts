import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { bundleForBrowser } from "../bench/bundle.ts";
import { launchChromium } from "../browser/launch.ts";
import { serveSite } from "../browser/site.ts";
import { runTool, UsageError } from "../shared/command-line.ts";
import { COMMAND, ROOT } from "../shared/paths.ts";
import { buildTclts } from "../shared/shell.ts";

const USAGE = `Usage: npm run demos -- [--headless] FOLDER [NAME ...]

Runs Tk's widget launcher from FOLDER (library/demos in Tk's sources) and clicks the link to each
demo, or to those named: first headless, then wholly inside a page in Chromium.

  --headless   Leave Chromium out`;

const DRIVER = join(ROOT, "tooling/demos/driver.tcl");
const TIMEOUT = 300_000;

const PAGE = `<!doctype html><script type="module" src="/page.js"></script><body style="height: 95vh">`;

const PAGE_SCRIPT = `
import { createInterp, memoryHost } from "@tclts/interp";
import { mountTk } from "@tclts/tk/dom";
globalThis.runDemos = async ({ files, names, driver }) => {
  let output = "";
  const decode = (text) => Uint8Array.from(atob(text), (byte) => byte.charCodeAt(0));
  const host = memoryHost({
    files: Object.fromEntries(files.map(([name, text]) => ["/demos/" + name, decode(text)])),
    stdout: (text) => { output += text; },
  });
  const tcl = createInterp({ host });
  mountTk(tcl, document.body, { layout: "desktop" });
  tcl.call("set", "argv", ["/demos", ...names]);
  await tcl.evalAsync(driver);
  return output;
};`;

function runHeadless(folder: string, names: string[]): string {
  buildTclts(undefined);
  return spawnSync(process.execPath, [COMMAND, "--headless", DRIVER, folder, ...names], {
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
    timeout: TIMEOUT,
  }).stdout;
}

async function runInChromium(folder: string, names: string[]): Promise<string> {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => statSync(join(folder, name)).isFile())
    .map((name) => [name, readFileSync(join(folder, name), "base64")]);
  const job = JSON.stringify({ files, names, driver: readFileSync(DRIVER, "utf8") });
  const browser = await launchChromium();
  const site = await serveSite({ "/": PAGE, "/page.js": await bundleForBrowser(PAGE_SCRIPT) });
  const timer = setTimeout(() => browser.close(), TIMEOUT);
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 1024 } });
    let pageErrors = "";
    page.on("pageerror", (error) => {
      pageErrors += `FAILED in the page\n${error.stack}\n`;
    });
    await page.goto(site.url);
    const output = await page.evaluate<string>(`runDemos(${job})`);
    return output + pageErrors;
  } finally {
    clearTimeout(timer);
    site.close();
    await browser.close();
  }
}

/** Prints all but the successes, and tells whether there was nothing else. */
function report(place: string, output: string): boolean {
  const count = (pattern: RegExp): number => output.match(pattern)?.length ?? 0;
  const [passed, failed, finished] = [/^ok /gm, /^FAILED /gm, /^finished$/gm].map(count);
  process.stdout.write(output.replace(/^(ok .*|finished)\n/gm, ""));
  console.log(`${place}: ${passed} scripts ran, ${failed} failed${finished ? "" : ", cut short"}`);
  return failed === 0 && finished > 0;
}

await runTool(USAGE, async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { headless: { type: "boolean" } },
  });
  const [given, ...names] = positionals;
  if (given === undefined || !existsSync(join(given, "widget")))
    throw new UsageError("Name the folder that holds Tk's widget launcher.");
  const folder = resolve(given);
  const results = [report("Headless", runHeadless(folder, names))];
  if (!values.headless) results.push(report("Chromium", await runInChromium(folder, names)));
  return results.includes(false) ? 1 : 0;
});
