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
import { addressOf } from "../src/routes.ts";
import { LINK_VERSION_1, LINK_VERSION_2, SAVED_VERSION_1 } from "./support/pinned.ts";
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
      await visitor.enter(
        "place [button .more -text More -command {puts [winfo class .top.chart]}] -x 0",
      );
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
      "planner.tcl": ["7 tasks in 24 days", "#screen .root"],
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
      // R is slow to start, and is left to r.webr.ts.
      if (name.endsWith(".R")) continue;
      await visitor.choose(title);
      if (waitsForRun) await visitor.button("Run").click();
      await visitor.sees(...signs[name]);
      expect(await visitor.page.locator("#log :is(.error, .stderr)").allTextContents()).toEqual([]);
    }
  }, 120_000);

  it("opens with a planner whose menus, tree, text and chart work together", async () => {
    const visitor = await arrive();
    const { page } = visitor;
    const status = visitor.window(".status");
    const menu = async (...labels: string[]) => {
      for (const name of labels) await page.getByRole("menuitem", { name, exact: true }).click();
    };
    await page.getByRole("treeitem", { name: "Paint" }).click();
    await visitor.sees("dry weather", visitor.window(".detail.notes"));
    await menu("Task", "A day longer");
    await visitor.sees("7 tasks in 25 days", status);
    const row = await visitor.box(page.getByRole("treeitem", { name: "Platform" }));
    const chart = await visitor.box(visitor.window(".top.chart"));
    const day = (chart.width - 16) / 27;
    await visitor.drag(chart.x + 8 + 9 * day, row.y + row.height / 2, 3 * day, 0);
    await visitor.sees("7 tasks in 28 days", status);
    await menu("Plan", "Undo");
    await menu("Plan", "Print schedule");
    await visitor.sees(/Party +day 24 to 25/);
    expect(await page.locator("#log :is(.error, .stderr)").count()).toBe(0);
  });

  // Firefox cannot be told to change its colour scheme.
  it.skipIf(IS_FIREFOX)("recolours Tk's windows when the page turns dark", async () => {
    const visitor = await arriveWith("pack [label .l -text Hello]");
    const red = () =>
      visitor
        .window(".l")
        .evaluate((label) => Number(/\d+/.exec(getComputedStyle(label).backgroundColor)));
    await visitor.button("Run").click();
    await expect.poll(red).toBeGreaterThan(200);
    await visitor.page.emulateMedia({ colorScheme: "dark" });
    await expect.poll(red).toBeLessThan(80);
  });

  describe("TypeScript", () => {
    it("runs the r-bridge example as edited, and marks its errors", async () => {
      const visitor = await arrive(`${site.url}#example=dice.ts`);
      const original = examples.find(({ name }) => name === "dice.ts")?.text ?? "";
      await visitor.run(original.replace("tclVar(4);", "tclVar(2 as number);"));
      await visitor.sees("20000 sums from 2 to 12", "#screen .root");
      for (const [line, message] of [
        ["let b: = 2;", "Unexpected token"],
        ["missing(a);", "missing is not defined"],
        ['setTimeout(() => { throw new Error("late"); });', "late"],
        ['import "left-pad";', 'cannot import "left-pad"'],
      ]) {
        // Text that the driver puts over several lines leaves a blank one in Firefox.
        await visitor.editor.press("ControlOrMeta+a");
        await visitor.page.keyboard.press("Delete");
        await visitor.run(`const a: number = 1;\n${line}`);
        await visitor.sees(message);
        if (!line.startsWith("import")) await visitor.button("dice.ts, line 2").waitFor();
      }
    });

    it("finds neither the page nor saved edits from a link", async () => {
      const text = `import { tcl } from "@tclts/r-bridge";
        console.log(typeof document, typeof localStorage, String(tcl("glob", "*")));`;
      const visitor = await arriveWith();
      await visitor.write("puts private");
      await visitor.page.goto(site.url + (await encodeLink([{ name: "look.ts", text }])));
      await visitor.sees("look.ts", "#file-name");
      await visitor.button("Run").click();
      await visitor.sees(/^undefined undefined look.ts\n$/);
    });
  });

  describe("the editor", () => {
    it("completes commands, subcommands, options and variables, and shows usage", async () => {
      const visitor = await arriveWith();
      const { page } = visitor;
      await visitor.editor.click();
      for (const [typed, offered] of [
        ["set colour [stri", "string"],
        [" toupp", "toupper"],
        [" red]; button .b -textv", "-textvariable"],
        [" $col", "colour"],
      ]) {
        await page.keyboard.insertText(typed);
        await page.getByRole("option", { name: offered, selected: true }).waitFor();
        await page.keyboard.press("Tab");
      }
      await visitor.sees(
        /^set colour \[string toupper red]; button .b -textvariable \$colour$/,
        visitor.editor,
      );
      await visitor.sees(
        "button pathName ?-option value ...?",
        page.getByRole("note", { name: "Usage" }),
      );
    });

    it("indents with Tab, and lets the keyboard out after Escape", async () => {
      const visitor = await arriveWith("puts a");
      await visitor.editor.press("Tab");
      await visitor.sees(/^ {4}puts a$/, visitor.editor);
      for (const key of ["Shift+Tab", "Escape", "Tab"]) await visitor.page.keyboard.press(key);
      await visitor.sees(/^puts a$/, visitor.editor);
      await visitor.page.locator(".splitter:focus").waitFor();
    });
  });

  it("resizes its panes by pointer and by keys, on a phone too", async () => {
    const visitor = await arriveWith("label .l");
    const { page } = visitor;
    async function expectToResize(pane: string, side: "width" | "height", key: string) {
      const handle = page.locator(`#${pane} + .splitter`);
      const size = async () => (await visitor.box(page.locator(`#${pane}`)))[side];
      await handle.hover();
      const [before, { x, y, width, height }] = [await size(), await visitor.box(handle)];
      const [right, down] = side === "width" ? [-100, 0] : [0, -100];
      await visitor.drag(x + width / 2, y + height / 2, right, down);
      await expect.poll(size).toBeCloseTo(before - 100, -1);
      await handle.press(key);
      await expect.poll(size).toBeCloseTo(before - 76, -1);
    }
    await expectToResize("editor-pane", "width", "ArrowRight");
    await visitor.button("Run").click();
    await expectToResize("windows-pane", "height", "ArrowDown");
    await page.setViewportSize({ width: 360, height: 740 });
    await page.evaluate(() => scrollTo(0, 0));
    await expectToResize("editor-pane", "height", "ArrowDown");
  });

  describe("addresses", () => {
    it("lead to each example and back, and to the manual without stopping a program", async () => {
      const visitor = await arrive(`${site.url}#example=tour.tcl`);
      const { page } = visitor;
      await visitor.sees("Refused:");
      await visitor.choose("Guess the number");
      await visitor.sees("Type your guess");
      expect(page.url()).toBe(`${site.url}#example=guess.tcl`);
      await page.getByRole("link", { name: "Manual: The console" }).click();
      await visitor.sees("Running programs", "#manual h2:focus");
      await page.goBack();
      await visitor.editor.waitFor();
      await visitor.sees("?", "#prompt");
      await page.goBack();
      await visitor.sees("tour.tcl", "#file-name");
      await page.goto(`${site.url}#example=%3Cb%3Egone`);
      await visitor.sees("There is no example named <b>gone", "#notice");
    });

    it("lead somewhere from every example and every link of the manual", async () => {
      const visitor = await arriveWith();
      const { page } = visitor;
      await visitor.button("Manual").click();
      await visitor.sees(/^tclts$/, "#manual h1");
      const hrefs = (selector: string) =>
        page
          .locator(selector)
          .evaluateAll((links) => links.map((link) => (link as HTMLAnchorElement).hash));
      const wanted = examples.map(({ manual }) =>
        addressOf({ kind: "manual", page: "?", ...manual }),
      );
      const found: string[] = [];
      for (const address of await hrefs("#manual nav > a")) {
        await page.evaluate((hash) => location.assign(hash), address);
        await page.locator(`#manual [aria-current][href="${address}"]`).waitFor();
        const sections = await page
          .locator("[data-section]")
          .evaluateAll((all) => all.map(({ dataset }) => dataset.section));
        found.push(
          address,
          ...sections.map((section) => `${address}${address === "#manual" ? "=" : ""}/${section}`),
        );
        wanted.push(...(await hrefs('#manual article a[href^="#"]')));
      }
      expect(found).toContain("#manual=tk/the-modern-theme");
      expect(wanted.filter((address) => !found.includes(address))).toEqual([]);
    });
  });

  describe("files", () => {
    it("renames a file, but not over another", async () => {
      const visitor = await arriveWith();
      const { page } = visitor;
      await visitor.write("puts [info script]");
      await visitor.button("Rename").click();
      await page.getByLabel("New name").fill("tour.tcl");
      await page.keyboard.press("Enter");
      await visitor.sees("named tour.tcl already", "#rename-fault");
      await page.getByLabel("New name").fill("é #1.tcl");
      await page.keyboard.press("Enter");
      await page.reload();
      await visitor.button("Run").click();
      await visitor.sees("/home/é #1.tcl");
      expect(await visitor.storage()).not.toHaveProperty(["tclts-demo/file/test.tcl"]);
    });

    it("opens the saved edits of version 1", async () => {
      const visitor = await arriveWith();
      await visitor.page.evaluate(
        (items) => void Object.assign(localStorage, items),
        SAVED_VERSION_1,
      );
      await visitor.page.goto(site.url);
      await visitor.sees("héllo.tcl", "#file-name");
      await visitor.sees('puts "é"', visitor.editor);
    });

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
      await visitor.sees("planner-2.tcl", "#file-name");
      expect(await visitor.storage()).toMatchObject(saved);
    });

    it("opens in versions 1 and 2", async () => {
      const visitor = await arrive(site.url + LINK_VERSION_1);
      await visitor.button("Run").click();
      await visitor.sees("é 😀");
      await visitor.page.goto(site.url + LINK_VERSION_2);
      await visitor.button("lib.tcl").click();
      await visitor.sees("set a 1", visitor.editor);
    });

    it("holds the files that the program sources, and others only if they are ticked", async () => {
      const author = await arriveWith();
      const files = {
        "private.tcl": "",
        "ticked.tcl": "",
        "inner.tcl": "lsort [glob *]",
        "outer.tcl": "source inner.tcl",
        "main.tcl": "puts [source outer.tcl]",
      };
      await author.page.locator("#picker").setInputFiles(
        Object.entries(files).map(([name, text]) => ({
          name,
          mimeType: "",
          buffer: Buffer.from(text),
        })),
      );
      await author.sees("main.tcl", "#file-name");
      await author.button("Share").click();
      await author.page.getByLabel("ticked.tcl").check();
      await author.page.locator("#copy:enabled").waitFor();
      const visitor = await arrive(
        await author.page.getByLabel("Link", { exact: true }).inputValue(),
      );
      await visitor.button("Run").click();
      await visitor.sees(/^inner.tcl main.tcl outer.tcl ticked.tcl\n$/);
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
    await expect.poll(async () => (await farCorner(".top.scroll"))?.x).toBeLessThan(360);
    expect([await overflow(), (await red()) > 200]).toEqual([0, true]);
    await visitor.button("Run").click();
    await visitor.sees("The console talks");
    await expect.poll(async () => (await farCorner(".status"))?.y).toBeLessThan(740);
    await visitor.button("Manual").click();
    await page.getByRole("link", { name: "Tk", exact: true }).first().click();
    await visitor.sees(/^Tk$/, "#manual h1");
    expect(await overflow()).toBe(0);
    // Firefox cannot be told to change its colour scheme.
    if (IS_FIREFOX) return;
    await page.emulateMedia({ colorScheme: "dark" });
    await visitor.button("Interfaces").click();
    await page.getByRole("article").waitFor();
    expect([await overflow(), (await red()) < 50]).toEqual([0, true]);
  });
});
