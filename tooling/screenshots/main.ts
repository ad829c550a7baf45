import { execFileSync, spawn } from "node:child_process";
import { mkdirSync, rmSync } from "node:fs";
import { join, parse, resolve } from "node:path";
import { createInterface } from "node:readline";
import { parseArgs } from "node:util";
import type { Page } from "playwright-core";
import { launchChromium } from "../browser/launch.ts";
import { runTool, UsageError } from "../shared/command-line.ts";
import { COMMAND } from "../shared/paths.ts";
import { buildTclts } from "../shared/shell.ts";
import { DRIVER, shootWish } from "./wish.ts";

const USAGE = `Usage: npm run screenshot -- [OPTION ...] FILE.tcl ...

Saves a picture of each script: tclts in Chromium on the left, wish on the right.
Needs Xvfb and ImageMagick.

  --out DIR        Where NAME.png goes (default: the current folder)
  --first SCRIPT   Tcl to run before each file
  --then SCRIPT    Tcl to run once its windows are up, such as posting a menu
  --wait MS        The time from then to the picture (default 300)
  --size WxH       The size of the screen (default 1000x800)
  --scale N        Device pixels for each of Tk's, in Chromium
  --no-wish        Leave wish out
  --no-build       Use the command as it was last built`;

const TIMEOUT = 60_000;

async function shootTclts(page: Page, env: NodeJS.ProcessEnv, path: string): Promise<void> {
  const child = spawn(process.execPath, [COMMAND, "--no-open", DRIVER], {
    env: { ...env, TCLTS_HEADLESS: "" },
    stdio: ["pipe", "pipe", "inherit"],
    timeout: TIMEOUT,
  });
  try {
    for await (const line of createInterface(child.stdout)) {
      if (line === "screenshot: ready") break;
      if (!line.startsWith("http://127.0.0.1:")) console.log(line);
      else {
        await Promise.all([page.waitForResponse(/input$/), page.goto(line)]);
        child.stdin.write("\n");
      }
    }
    await page.waitForTimeout(Number(env.SHOT_WAIT));
    await page.screenshot({ path });
  } finally {
    child.kill();
  }
}

await runTool(USAGE, async () => {
  const { values, positionals: files } = parseArgs({
    allowPositionals: true,
    options: {
      out: { type: "string", default: "." },
      first: { type: "string", default: "" },
      // biome-ignore lint/suspicious/noThenProperty: it is the name of an option
      then: { type: "string", default: "" },
      wait: { type: "string", default: "300" },
      size: { type: "string", default: "1000x800" },
      scale: { type: "string", default: "1" },
      "no-wish": { type: "boolean" },
      "no-build": { type: "boolean" },
    },
  });
  const [width, height] = values.size.split("x").map(Number);
  if (files.length === 0) throw new UsageError("Name at least one script.");
  if (!(width > 0 && height > 0)) throw new UsageError(`--size needs WxH, not "${values.size}".`);
  if (!values["no-build"]) buildTclts(undefined);
  mkdirSync(values.out, { recursive: true });
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({
      viewport: { width, height },
      deviceScaleFactor: Number(values.scale),
    });
    page.on("pageerror", (error) => console.error(error));
    for (const file of files) {
      const settings = { SHOT_FIRST: values.first, SHOT_THEN: values.then, SHOT_WAIT: values.wait };
      const env = { ...process.env, ...settings, SHOT_SCRIPT: resolve(file) };
      const result = resolve(join(values.out, `${parse(file).name}.png`));
      const halves = [`${result}.tclts.png`, `${result}.wish.png`].slice(
        0,
        values["no-wish"] ? 1 : 2,
      );
      const [, complaints] = await Promise.all([
        shootTclts(page, env, halves[0]),
        halves[1] && shootWish(env, values.size, halves[1]),
      ]);
      if (complaints) console.error(`wish: ${complaints}`);
      // The border gives trimming a known colour even where a window lies in the corner.
      const trimmed = halves.flatMap((half, index) => [
        "(",
        half,
        "-bordercolor",
        index ? "black" : "#e9ecf1",
        "-border",
        "1",
        "-trim",
        "+repage",
        "-border",
        "6",
        ")",
      ]);
      execFileSync("convert", [...trimmed, "-background", "white", "+append", result]);
      for (const half of halves) rmSync(half);
      console.log(result);
    }
  } finally {
    await browser.close();
  }
  return 0;
});
