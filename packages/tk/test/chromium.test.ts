// All tests that need a browser share this file, and so one browser.
import { describe } from "vitest";
import { describeInChromium } from "../../../tooling/browser/chromium.ts";
import { testDialogs } from "./chromium/dialogs.ts";
import { testDrawing } from "./chromium/drawing.ts";
import { testEmbedding } from "./chromium/embedding.ts";
import { testInput } from "./chromium/input.ts";
import { inPage, servedFromNode } from "./chromium/sessions.ts";
import { testTab } from "./chromium/tab.ts";
import { testToplevels } from "./chromium/toplevels.ts";

describeInChromium("Tk in Chromium", (browser) => {
  describe("in a page", () => {
    const session = inPage(browser);
    testInput(session);
    testToplevels(session);
    testDrawing(session);
    testDialogs(session);
  });
  describe("from Node", () => {
    const session = servedFromNode(browser);
    testInput(session);
    testToplevels(session);
    testTab(session);
  });
  describe("as part of a page", () => testEmbedding(browser));
});
