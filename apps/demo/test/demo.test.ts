import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { BrowserContextOptions } from "playwright-core";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import {
  describeInChromium,
  IS_FIREFOX,
  type Site,
  serveFolder,
} from "../../../tooling/browser/chromium.ts";
import { DEMO, ensureDemoBuilt, ROOT } from "../../../tooling/setup/setup.mjs";
import { encodeLink } from "../src/formats/share-link.ts";
import { examples } from "../src/gallery/examples.ts";
import { Visitor } from "./support/visitor.ts";

beforeAll(ensureDemoBuilt, 180_000);

it("is served on the loopback address by a bare npm start", async () => {
  const env = { ...process.env, PORT: "0" };
  const server = spawn(process.execPath, [join(ROOT, "tooling/setup/start.mjs")], { env });
  onTestFinished(() => void server.kill());
  const [url] = /http:\S+/.exec(String(await once(server.stdout, "data"))) ?? [""];
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect(await (await fetch(url)).text()).toContain("<title>tclts playground</title>");
});

describeInChromium("the demo", (browser) => {
  let site: Site;
  beforeAll(async () => {
    site = await serveFolder(join(DEMO, "dist"));
  });
  afterAll(() => site.close());

  const arrive = (url = site.url, options?: BrowserContextOptions) =>
    Visitor.arrive(browser(), site.url, url, options);
  /** Arrives by a link, so that no example starts. */
  const arriveWith = async (text = "", options?: BrowserContextOptions) =>
    arrive(site.url + (await encodeLink([{ name: "test.tcl", text }])), options);

  describe("running", () => {
    it("greets a new visitor with a Tk program that the console can reach", async () => {
      const visitor = await arrive();
      await visitor.sees("The console talks to the program");
      expect(await visitor.page.locator("#screen:focus-within").count()).toBe(0);
      await visitor.enter("pack [button .more -text More -command {puts [winfo class .paper]}]");
      await visitor.button("More").click();
      await visitor.sees(/Canvas\n$/);
      await visitor.enter("destroy .");
      await visitor.sees("Exited", "#status");
      expect(await visitor.window(".").count()).toBe(0);
    });

    it("marks an error at its line, inside a procedure too", async () => {
      const visitor = await arriveWith("puts <b>start\nproc f {} {\n  expr {1 / 0}\n}\nf");
      await visitor.button("Run").click();
      await visitor.sees(/^<b>start\ndivide by zero/);
      await visitor.sees(
        /^expr \{1 \/ 0\}$/,
        ".cm-line:has(.cm-lintRange-error) .cm-lintRange-error",
      );
      await visitor.button("test.tcl, line 3").click();
      await visitor.sees(/^3$/, ".cm-lineNumbers .cm-activeLineGutter");
      await visitor.sees("Failed", "#status");
    });

    it("marks errors in timers and callbacks, wherever edits have moved their lines", async () => {
      const script =
        "pack [button .b -text Fail -command {\n  expr {1 / 0}\n}]\nafter 0 {error late}";
      const visitor = await arriveWith(script);
      await visitor.button("Run").click();
      await visitor.sees(/^after 0 \{error late\}$/, ".cm-lintRange-error");
      await visitor.button("OK").click();
      await visitor.editor.press("ControlOrMeta+Home");
      await visitor.page.keyboard.insertText("# moved\n");
      await visitor.button("Fail").click();
      await visitor.button("test.tcl, line 2").waitFor();
      await expect
        .poll(() => visitor.page.locator(".cm-lintRange-error").allTextContents())
        .toEqual(["expr {1 / 0}", "after 0 {error late}"]);
      await visitor.sees("divide by zero", "#screen .root");
    });

    it("stops loops that never end, however much they print", async () => {
      const visitor = await arriveWith();
      for (const loop of ["puts looping; while 1 {}", "while 1 {puts looping; puts stderr x}"]) {
        await visitor.run(loop);
        await visitor.sees("looping");
        await visitor.button("Stop").click();
        await visitor.sees("Stopped", "#status");
      }
      await expect.poll(() => visitor.page.workers()).toEqual([]);
      await visitor.enter("expr {6 * 7}");
      await visitor.sees(/42\n$/);
    });

    it("has a console with continued commands, history, standard input and exit", async () => {
      const visitor = await arriveWith();
      for (const line of [
        "proc ask {} {",
        "puts -nonewline {name? }; flush stdout; string toupper [gets stdin] }",
        "ask",
      ]) {
        await visitor.enter(line);
      }
      await visitor.sees("?", "#prompt");
      await visitor.enter("é");
      await visitor.sees("name? é\nÉ\n");
      await visitor.page.keyboard.press("ArrowUp");
      await visitor.page.keyboard.press("ArrowUp");
      expect(await visitor.page.getByLabel("Console input").inputValue()).toBe("ask");
      await visitor.enter("puts -nonewline bye; exit 3");
      await visitor.sees("Exited with status 3", "#status");
      await visitor.sees(/bye$/);
    });

    it("loads Tk only when a program uses it, and shows progress meanwhile", async () => {
      const visitor = await arriveWith("puts plain");
      await visitor.button("Run").click();
      await visitor.sees("Finished", "#status");
      expect(visitor.requests.filter((url) => /\/(tk|dom|interfaces)-|wasm/.test(url))).toEqual([]);
      const context = visitor.page.context();
      const held = new Promise<() => Promise<void>>((hold) =>
        context.route("**/dom-*", (route) => hold(() => route.continue())),
      );
      await visitor.run("pack [label .l -text [expr {[winfo screenwidth .] < 700}]]");
      await visitor.page.getByRole("progressbar", { name: "Loading Tk" }).waitFor();
      await (await held)();
      await visitor.sees("1", visitor.window(".l"));
    });
  });

  it("runs every example of the gallery", async () => {
    const visitor = await arriveWith();
    const signs: Record<string, [text: string, place?: string]> = {
      "curves.tcl": ["Petals", "#screen .root"],
      "converter.tcl": ["68.0", "#screen .root"],
      "tasks.tcl": ["Share the link", "#screen .root"],
      "notes.tcl": ["25 words", "#screen .root"],
      "life.tcl": ["Scatter", "#screen .root"],
      "mandelbrot.tcl": ["90000 pixels"],
      "tour.tcl": ["Refused:  only 50 is left"],
      "coroutines.tcl": ["Dinner is served."],
      "guess.tcl": ["Type your guess"],
      "endless.tcl": ["Looping for ever"],
      "interface.tcl": ["1 failed"],
      "database.tcl": ["Jupiter  3 listed, up to 5268 km"],
      "dice.ts": ["20000 sums from 4 to 24", "#screen .root"],
    };
    for (const { name, title, waitsForRun } of examples) {
      await visitor.choose(title);
      if (waitsForRun) await visitor.button("Run").click();
      await visitor.sees(...signs[name]);
      expect(await visitor.page.locator("#log :is(.error, .stderr)").allTextContents()).toEqual([]);
    }
  }, 120_000);

  describe("files", () => {
    it("keeps edits over a reload without running them, and reverts undoably", async () => {
      const visitor = await arrive();
      await visitor.choose("A short tour");
      await visitor.write("puts mine");
      await visitor.page.reload();
      await visitor.sees(/^puts mine$/, visitor.editor);
      expect(await visitor.button("Stop").isDisabled()).toBe(true);
      await visitor.button("Revert").click();
      await visitor.sees("Everything is a command", visitor.editor);
      await visitor.page.keyboard.press("ControlOrMeta+z");
      await visitor.sees(/^puts mine$/, visitor.editor);
    });

    it("shows what another tab types in the same file", async () => {
      const visitor = await arriveWith();
      await visitor.button("New").click();
      const other = new Visitor(await visitor.page.context().newPage());
      await other.page.goto(site.url);
      await other.sees("untitled.tcl", "#file-name");
      await other.write("puts there");
      await visitor.sees("puts there", visitor.editor);
    });

    it("opens, sources, downloads and deletes local files", async () => {
      const visitor = await arriveWith();
      const file = (name: string, buffer: Buffer) => ({ name, mimeType: "", buffer });
      const chooser = visitor.page.waitForEvent("filechooser");
      await visitor.button("Open").click();
      await (await chooser).setFiles([
        file("price.tcl", Buffer.from("set price \x80\xe9", "latin1")),
        file("photo.tcl", Buffer.of(1, 2, 0, 0)),
        file("main.tcl", Buffer.from("\ufeffputs [source price.tcl]", "utf16le")),
      ]);
      await visitor.sees("photo.tcl is not a text file.", "#notice");
      await visitor.button("Run").click();
      await visitor.sees("€é");
      // Playwright does not report Firefox's downloads.
      if (!IS_FIREFOX) {
        const download = visitor.page.waitForEvent("download");
        await visitor.button("Download").click();
        expect(readFileSync(await (await download).path(), "utf8")).toBe("puts [source price.tcl]");
      }
      visitor.page.once("dialog", (dialog) => dialog.accept());
      await visitor.button("Delete").click();
      expect(Object.keys(await visitor.storage()).sort()).toEqual([
        "tclts-demo/current",
        "tclts-demo/file/price.tcl",
      ]);
    });
  });

  describe("a shared link", () => {
    it("runs only when Run is pressed, and leaves saved edits alone", async () => {
      const author = await arrive();
      await author.write("puts shared");
      await author.button("Share").click();
      await author.button("Copy").waitFor();
      const link = await author.page.getByLabel("Link", { exact: true }).inputValue();

      const visitor = await arrive();
      await visitor.write("puts mine");
      const saved = await visitor.storage();
      await visitor.page.goto(link);
      await visitor.sees("puts shared", visitor.editor);
      await visitor.page.reload();
      await visitor.sees("came from a link", "#notice");
      expect(visitor.page.workers()).toEqual([]);
      await visitor.button("Run").click();
      await visitor.sees("shared\n");
      expect(await visitor.storage()).toEqual(saved);
      await visitor.write("puts changed");
      await visitor.sees("curves-2.tcl", "#file-name");
      expect(await visitor.storage()).toMatchObject(saved);
    });

    it("is refused, and stays in the address, if its version is unknown", async () => {
      const visitor = await arrive(`${site.url}#share=9.abc`);
      await visitor.sees("has version 9", "#notice");
      expect(visitor.page.url()).toBe(`${site.url}#share=9.abc`);
    });
  });

  it("shows interfaces' manuals and tests objects, both databases among them", async () => {
    const visitor = await arriveWith();
    const { page } = visitor;
    async function test(name: string, verdict: RegExp) {
      const panel = page.getByRole("region", { name });
      await panel.getByRole("button").click();
      await visitor.sees(verdict, panel.getByRole("status"));
      return panel;
    }
    await visitor.button("Interfaces").click();
    await visitor.sees("rollback", page.getByRole("article"));
    for (const name of ["SQLite", "PostgreSQL"]) await test(name, /^\d\d passed, 0 failed/);
    await page.getByRole("button", { name: "stack 1.0" }).click();
    await visitor.sees("push", page.getByRole("article"));
    for (const name of ["TypeScript stack", "Tcl stack"]) await test(name, /^7 passed, 0 failed/);
    const faulty = await test("Faulty stack", /^6 passed, 1 failed/);
    await visitor.sees("pushed from left to right", faulty.getByRole("listitem"));
  }, 120_000);

  it("works by keyboard alone, through the program's windows and out again", async () => {
    const visitor = await arriveWith("pack [button .go -text Go -command {puts pressed}]");
    const { keyboard } = visitor.page;
    async function tabTo(selector: string): Promise<void> {
      const target = visitor.page.locator(`${selector}:focus-within`);
      const step = async () => (await target.count()) || keyboard.press("Tab");
      await expect.poll(step, { message: selector }).toBe(1);
    }
    await tabTo(".cm-content");
    await keyboard.press("ControlOrMeta+Enter");
    await visitor.button("Go").waitFor();
    await keyboard.press("Escape");
    await keyboard.press("Tab");
    await tabTo('[data-path=".go"]');
    await keyboard.press("Space");
    await visitor.sees("pressed");
    await keyboard.press("Escape");
    await tabTo("#command");
    // Past the end of the page, Firefox's focus goes to its own toolbar, out of the driver's reach.
    if (IS_FIREFOX) await visitor.button("Playground").focus();
    await tabTo("#stop");
    await keyboard.press("Enter");
    await visitor.sees("Stopped", "#status");
  });

  it("brings a failed line out from under a phone's toolbar", async () => {
    const script = "label .l; update; error first";
    const visitor = await arriveWith(script, { viewport: { width: 360, height: 640 } });
    await visitor.button("Run").click();
    await visitor.window(".").waitFor();
    await visitor.button("test.tcl, line 1").click();
    const box = (selector: string) => visitor.page.locator(selector).boundingBox();
    const [toolbar, line] = [await box(".toolbar"), await box(".cm-line")];
    expect(line?.y).toBeGreaterThan(Number(toolbar?.y) + Number(toolbar?.height));
  });

  it("fits a phone, in light and in dark", async () => {
    const visitor = await arrive(site.url, { viewport: { width: 360, height: 740 } });
    const { page } = visitor;
    const overflow = () =>
      page.locator("html").evaluate((html) => html.scrollWidth - html.clientWidth);
    const red = () =>
      page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)));
    const farCorner = async (path: string) => {
      const box = await visitor.window(path).boundingBox();
      return box && { x: box.x + box.width, y: box.y + box.height };
    };
    await visitor.sees("The console talks");
    await expect.poll(async () => (await farCorner(".paper"))?.x).toBeLessThan(360);
    expect([await overflow(), (await red()) > 200]).toEqual([0, true]);
    await visitor.button("Run").click();
    await visitor.sees("The console talks");
    await expect.poll(async () => (await farCorner(".knobs"))?.y).toBeLessThan(740);
    // Firefox cannot be told to change its colour scheme.
    if (IS_FIREFOX) return;
    await page.emulateMedia({ colorScheme: "dark" });
    await visitor.button("Interfaces").click();
    await page.getByRole("article").waitFor();
    expect([await overflow(), (await red()) < 50]).toEqual([0, true]);
  });
});
