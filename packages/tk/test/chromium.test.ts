// All tests that need a browser share this file, and so one browser.
import { describe } from "vitest";
import { describeInChromium, IS_FIREFOX } from "../../../tooling/browser/chromium.ts";
import { testDialogs } from "./chromium/dialogs.ts";
import { testDrawing } from "./chromium/drawing.ts";
import { testEmbedding } from "./chromium/embedding.ts";
import { testInput } from "./chromium/input.ts";
import { testKeyboards } from "./chromium/keyboards.ts";
import { inPage, servedFromNode } from "./chromium/sessions.ts";
import { testTab } from "./chromium/tab.ts";
import { testToplevels } from "./chromium/toplevels.ts";

describeInChromium("Tk in a browser", (browser) => {
  describe("in a page", () => {
    const session = inPage(browser);
    testInput(session);
    testKeyboards(session);
    testToplevels(session);
    testDrawing(session);
    // Playwright does not report Firefox's downloads.
    if (!IS_FIREFOX) testDialogs(session);
  });
  describe("from Node", () => {
    const session = servedFromNode(browser);
    testInput(session);
    testTab(session);
    // Firefox is slow to drive, and runs the same code for these as in a page.
    if (IS_FIREFOX) return;
    testKeyboards(session);
    testToplevels(session);
  });
  describe.skipIf(IS_FIREFOX)("as part of a page", () => testEmbedding(browser));
});
