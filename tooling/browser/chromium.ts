// For tests that need a real browser.
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, describe } from "vitest";
import { ADVICE, findChromium, launchChromium } from "./launch.ts";

export { type Site, serveFolder, serveSite } from "./site.ts";

/** Declares tests that share one browser. Without a browser they are skipped, and say why. */
export function describeInChromium(name: string, declare: (browser: () => Browser) => void): void {
  const found = findChromium() !== undefined;
  if (!found) process.stderr.write(`Skipping "${name}": ${ADVICE}.\n`);
  describe.skipIf(!found)(name, () => {
    let browser: Browser;
    beforeAll(async () => {
      browser = await launchChromium();
    });
    afterAll(() => browser?.close());
    declare(() => browser);
  });
}
