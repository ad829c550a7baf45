import { existsSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, it, onTestFinished } from "vitest";
import { describeInChromium, serveFolder } from "../../../tooling/browser/chromium.ts";
import { DEMO, ensureDemoBuilt } from "../../../tooling/setup/setup.mjs";
import { Visitor } from "./support/visitor.ts";

beforeAll(ensureDemoBuilt, 180_000);

describeInChromium("Python in the demo", (browser) => {
  it("is fetched when it is chosen, runs its example, and marks errors", async ({ skip }) => {
    skip(!existsSync(join(DEMO, "dist/python")), "the python3 on PATH has no tkinter");
    const site = await serveFolder(join(DEMO, "dist"));
    onTestFinished(() => site.close());
    const visitor = await Visitor.arrive(browser(), site.url);
    await visitor.window(".").waitFor();
    expect(visitor.requests.filter((url) => /python|pyodide/.test(url))).toEqual([]);
    await visitor.choose("Python in the browser");
    await visitor.sees("Drew 6 petals");
    await visitor.enter("petals.set(3); petals.get() * 111");
    await visitor.sees("333");
    await visitor.button("Draw").click();
    await visitor.sees("Drew 3 petals");
    expect(await visitor.page.locator("#log :is(.error, .stderr)").allTextContents()).toEqual([]);

    await visitor.run('from tkinter import messagebox\nint(messagebox.askquestion("", "Sure?"))');
    await visitor.button("Yes").click();
    await visitor.sees(/ValueError: .* 'yes'rosette.py, line 2/);
  });
});
