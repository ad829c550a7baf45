// For tests that need a real browser.
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, describe } from "vitest";
import { ADVICE, findChromium, launchChromium, launchFirefox } from "./launch.ts";

export { ISOLATION, type Site, serveFolder, serveSite } from "./site.ts";

/** Whether the tests run in Firefox instead, as they do under `npm run test:firefox`. */
export const IS_FIREFOX = process.env.TCLTS_BROWSER === "firefox";

/** Declares tests that share one browser. Without Chromium they are skipped, and say why. */
export function describeInChromium(name: string, declare: (browser: () => Browser) => void): void {
  const found = IS_FIREFOX || findChromium() !== undefined;
  if (!found) process.stderr.write(`Skipping "${name}": ${ADVICE}.\n`);
  describe.skipIf(!found)(name, () => {
    let browser: Browser;
    beforeAll(async () => {
      browser = await (IS_FIREFOX ? launchFirefox() : launchChromium());
    });
    afterAll(() => browser?.close());
    declare(() => browser);
  });
}
