import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { build } from "esbuild";
import type { Browser, Page } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { bundleForBrowser } from "../../../tooling/bench/bundle.ts";
import { describeInChromium, serveSite } from "../../../tooling/browser/chromium.ts";
import { embedPageScript } from "../../../tooling/build/page-script.mjs";
import { ROOT } from "../../../tooling/shared/paths.ts";

const FOLDER = "examples/r-bridge";

let nodeProgram: Promise<string> | undefined;

/** A bundle starts much sooner than the sources do. */
async function bundleForNode(entry: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [`${ROOT}/${entry}`],
    plugins: [embedPageScript],
    platform: "node",
    format: "esm",
    bundle: true,
    write: false,
  });
  return outputFiles[0].text;
}

async function open(browser: Browser, url: string): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 1000, height: 700 } });
  onTestFinished(() => page.close());
  await page.goto(url);
  return page;
}

async function useStatistics(page: Page, top: string): Promise<void> {
  const form = page.locator(`[data-path="${top}"]`);
  const enter = async (text: string): Promise<void> => {
    await form.getByRole("textbox").click();
    await page.keyboard.press("Control+/");
    await page.keyboard.type(text);
    await form.getByRole("button", { name: "Compute" }).click();
  };
  await form.getByText("2.1381", { exact: true }).waitFor();
  await enter("1 x");
  await page.getByText("Enter at least two numbers.").waitFor();
  await page.getByRole("button", { name: "OK" }).click();
  await enter("10 1000");
  await form.getByText("700.04", { exact: true }).waitFor();
  await form.getByRole("checkbox", { name: "Take logarithms" }).click();
  await form.getByText("1.4142", { exact: true }).waitFor();
  await form.getByRole("button", { name: "Close" }).last().click();
  await form.waitFor({ state: "detached" });
}

async function usePlot(page: Page, top: string): Promise<void> {
  await page.getByText("Intercept 1.50, slope 0.70").waitFor();
  const canvas = page.locator(`[data-path="${top}.1"]`);
  // The last point goes from (9, 8) to (9, 3).
  await canvas.hover({ position: { x: 300, y: 90 } });
  await page.mouse.down();
  await canvas.hover({ position: { x: 300, y: 240 } });
  await page.mouse.up();
  await page.getByText("Intercept 3.00, slope 0.20").waitFor();
  await page.locator(`[data-path="${top}.2"]`).click();
  await canvas.waitFor({ state: "detached" });
}

describeInChromium("the r-bridge examples", (browser) => {
  test("work in a page", async () => {
    const site = await serveSite({
      "/": readFileSync(`${ROOT}/${FOLDER}/index.html`, "utf8"),
      "/page.js": await bundleForBrowser(`import "./${FOLDER}/page.ts";`),
    });
    onTestFinished(site.close);
    const page = await open(browser(), site.url);
    await usePlot(page, ".2");
    await useStatistics(page, ".1");
    expect(await page.pageErrors()).toEqual([]);
  });

  test.each([
    ["statistics", useStatistics],
    ["plot", usePlot],
  ])("%s works from Node, which ends when it is closed", async (name, use) => {
    const args = ["--input-type=module", "-", name, "--no-open"];
    const node = spawn(process.execPath, args, { stdio: ["pipe", "pipe", "inherit"] });
    nodeProgram ??= bundleForNode(`${FOLDER}/node.ts`);
    node.stdin.end(await nodeProgram);
    onTestFinished(() => void node.kill());
    const exit = once(node, "exit");
    const [url] = await once(node.stdout, "data");
    await use(await open(browser(), String(url).trim()), ".1");
    expect(await exit).toEqual([0, null]);
  });
});
