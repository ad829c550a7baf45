import { join } from "node:path";
import { preview } from "vite";
import { beforeAll, expect, it, onTestFinished } from "vitest";
import { describeInChromium, serveFolder } from "../../../tooling/browser/chromium.ts";
import { DEMO, ensureDemoBuilt } from "../../../tooling/setup/setup.mjs";
import { encodeLink } from "../src/formats/share-link.ts";
import { Visitor } from "./support/visitor.ts";

beforeAll(ensureDemoBuilt, 180_000);

describeInChromium("R in the demo", (browser) => {
  it("is fetched when it is chosen, and runs its example on the plainest server", async () => {
    const site = await serveFolder(join(DEMO, "dist"));
    onTestFinished(() => site.close());
    const visitor = await Visitor.arrive(browser(), site.url);
    await visitor.window(".").waitFor();
    expect(visitor.requests.filter((url) => /webr|\/r-[^/]*$/.test(url))).toEqual([]);
    await visitor.choose("R in the browser");
    await visitor.sees("Span 0.75, residual error 15.3 ft", visitor.window(".1"));
    await visitor.enter("tkset(slider, 0.5)");
    await visitor.sees("Span 0.50", visitor.window(".1"));
    await visitor.button("Print the fit").click();
    await visitor.sees("Number of Observations: 50");
    expect(await visitor.page.locator("#log :is(.error, .stderr)").allTextContents()).toEqual([]);
  });

  it("has modal dialogs under npm start, marks errors, and cannot reach the saved edits", async () => {
    const server = await preview({ root: DEMO, preview: { host: "127.0.0.1", port: 0 } });
    onTestFinished(() => server.close());
    const url = server.resolvedUrls?.local[0] as string;
    const text = `library(tcltk)
cat("storage is", webr::eval_js("typeof localStorage", await = TRUE), "\\n")
stop("the answer was ", tk_messageBox("yesno", "Sure?"))`;
    const link = url + (await encodeLink([{ name: "ask.R", text }]));
    const visitor = await Visitor.arrive(browser(), url, link);
    await visitor.button("Run").click();
    await visitor.button("Yes").click();
    await visitor.sees("storage is undefined");
    await visitor.sees("the answer was yesask.R, line 3");
  });
});
