// Follows the README of @tclts/pyodide from an installed folder to a turtle in a page.
import { execSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Browser } from "playwright-core";
import { build, createServer, preview, type ViteDevServer } from "vite";

async function expectStar(
  browser: Browser,
  server: Pick<ViteDevServer, "resolvedUrls" | "close">,
): Promise<void> {
  const page = await browser.newPage();
  try {
    const failed = new Promise<never>((_, reject) => page.on("pageerror", reject));
    await page.goto(server.resolvedUrls?.local[0] as string);
    const words = page.locator("#app").getByText("A star");
    await Promise.race([failed, words.waitFor({ state: "attached", timeout: 120_000 })]);
  } finally {
    await page.close();
    await server.close();
  }
}

export async function followTurtleReadme(
  readme: string,
  cwd: string,
  browser: Browser,
): Promise<void> {
  const text = readFileSync(readme, "utf8");
  const commands = /^```sh\nnpm install .*\n([^`]*)/m.exec(text)?.[1] ?? "";
  // Offline, npx cannot fall back on a package other than the installed one.
  const env = { ...process.env, npm_config_offline: "true" };
  for (const command of commands.trim().split("\n")) execSync(command, { cwd, env, stdio: "pipe" });
  for (const [, name, code] of text.matchAll(/^```\w+ file=(\S+)\n([\s\S]*?)^```/gm))
    writeFileSync(join(cwd, name), code);
  const config = { root: cwd, configFile: false, logLevel: "error" } as const;
  const address = { host: "127.0.0.1", port: 0 };
  await expectStar(browser, await (await createServer({ ...config, server: address })).listen());
  await build(config);
  await expectStar(browser, await preview({ ...config, preview: address }));
}
