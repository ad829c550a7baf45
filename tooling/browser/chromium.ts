// Starts Chromium for tests that need a real browser.
import { accessSync, constants } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";
import { afterAll, beforeAll, describe } from "vitest";

const SETTING = "TCLTS_CHROMIUM";
const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"];
const ADVICE = `install Chromium (apt-get install chromium) or set ${SETTING} to its path`;

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The browser that the setting names, or else the first one on PATH. */
export function findChromium(): string | undefined {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return process.env[SETTING] || onPath.find(isExecutable);
}

/** Starts a headless browser, which can reach nothing but the loopback address. */
export function launchChromium(): Promise<Browser> {
  const executablePath = findChromium();
  if (!executablePath) throw new Error(`No browser was found: ${ADVICE}.`);
  const offline = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost";
  return chromium.launch({ executablePath, args: [offline] });
}

/** Declares tests that share one browser. Without a browser they are skipped, and say why. */
export function describeInChromium(name: string, declare: (browser: () => Browser) => void): void {
  const found = findChromium() !== undefined;
  if (!found) process.stderr.write(`Skipping "${name}": ${ADVICE}.\n`);
  describe.skipIf(!found)(name, () => {
    let browser: Browser;
    beforeAll(async () => {
      browser = await launchChromium();
    }, 60_000);
    afterAll(() => browser?.close(), 60_000);
    declare(() => browser);
  });
}

export interface Site {
  /** Its address, which ends in a slash. */
  readonly url: string;
  close(): void;
}

/** Serves a page and its scripts, given by path such as `/` and `/app.js`, on the loopback address. */
export async function serveSite(
  files: Readonly<Record<string, string>>,
  headers: Readonly<Record<string, string>> = {},
): Promise<Site> {
  const server = createServer(({ url = "/" }, response) => {
    const type = url.endsWith(".js") ? "text/javascript" : "text/html";
    const found = Object.hasOwn(files, url);
    response.writeHead(found ? 200 : 404, { "content-type": `${type}; charset=utf-8`, ...headers });
    response.end(found ? files[url] : "");
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    close: () => void server.close().closeAllConnections(),
  };
}
