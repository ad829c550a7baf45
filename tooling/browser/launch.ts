import { once } from "node:events";
import { accessSync, constants } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";

const SETTING = "TCLTS_CHROMIUM";
const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"];
export const ADVICE = `install Chromium (apt-get install chromium) or set ${SETTING} to its path`;

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

function findOnPath(names: readonly string[]): string | undefined {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(isExecutable);
}

/** The browser that the setting names, or else the first one on PATH. */
export function findChromium(): string | undefined {
  return process.env[SETTING] || findOnPath(NAMES);
}

/** Starts a headless browser, which can reach nothing but the loopback address. */
export function launchChromium(): Promise<Browser> {
  const executablePath = findChromium();
  if (!executablePath) throw new Error(`No browser was found: ${ADVICE}.`);
  const offline = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost";
  return chromium.launch({ executablePath, args: [offline] });
}

/** Firefox asks many services for news as it starts. All but loopback requests go to a proxy of ours. */
const FIREFOX_OFFLINE = {
  "network.proxy.type": 1,
  "network.proxy.socks": "127.0.0.1",
  "network.proxy.socks_remote_dns": true,
  "network.proxy.failover_direct": false,
  "network.proxy.allow_bypass": false,
  "network.dns.disabled": true,
  "network.dns.native_https_query": false,
  "network.dns.native-is-localhost": true,
  "network.trr.mode": 5,
  "network.captive-portal-service.enabled": false,
  "browser.region.network.url": "",
  "dom.push.connection.enabled": false,
  "extensions.systemAddon.update.enabled": false,
};

/** Starts the system's Firefox, headless and as confined, and drives it over WebDriver BiDi. */
export async function launchFirefox(): Promise<Browser> {
  const executablePath = process.env.TCLTS_FIREFOX || findOnPath(["firefox-esr", "firefox"]);
  if (!executablePath) {
    throw new Error(
      "Install Firefox (apt-get install firefox-esr) or set TCLTS_FIREFOX to its path.",
    );
  }
  // From 1.65 on, Playwright opens each context with a command that Firefox 153 does not have.
  const { firefox } = await import("playwright-for-firefox");
  const deadEnd = createServer((socket) => socket.destroy()).unref();
  await once(deadEnd.listen(0, "127.0.0.1"), "listening");
  const browser = await firefox.launch({
    // Without a channel, Playwright expects its own patched build.
    channel: "moz-firefox",
    executablePath,
    firefoxUserPrefs: {
      ...FIREFOX_OFFLINE,
      "network.proxy.socks_port": (deadEnd.address() as AddressInfo).port,
      // Firefox has no clipboard permissions for a test to grant.
      "dom.events.testing.asyncClipboard": true,
    },
  });
  browser.on("disconnected", () => deadEnd.close());
  return browser as unknown as Browser;
}
