import { existsSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import type { Browser, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { describeInChromium, ISOLATION, serveFolder } from "../../../tooling/browser/chromium.ts";
import { embedWebRWorker } from "../../../tooling/build/webr-worker.mjs";

/** R's own demos, which are not ours to keep. */
const DEMOS = "/usr/lib/R/library/tcltk/demo";
if (!existsSync(DEMOS)) process.stderr.write("Skipping R's demos: install r-base-core.\n");

const folder = mkdtempSync(join(tmpdir(), "tclts-webr-"));
beforeAll(async () => {
  symlinkSync(dirname(createRequire(import.meta.url).resolve("webr")), join(folder, "webr"));
  const html = '<!doctype html><div id="app"></div><pre id="log" hidden></pre>';
  writeFileSync(join(folder, "index.html"), `${html}<script type="module" src="page.js"></script>`);
  await build({
    entryPoints: [fileURLToPath(new URL("support/page.ts", import.meta.url))],
    bundle: true,
    format: "esm",
    plugins: [embedWebRWorker],
    outdir: folder,
  });
});
afterAll(() => rmSync(folder, { recursive: true }));

/** One page with an R, for all tests of a group. */
function useR(browser: () => Browser, headers: Record<string, string>) {
  let page: Page;
  const errors: string[] = [];
  beforeAll(async () => {
    const site = await serveFolder(folder, headers);
    page = await browser().newPage();
    page.on("pageerror", ({ message }) => errors.push(message));
    await page.goto(site.url);
    await page.waitForFunction("globalThis.plots === 0", null, { timeout: 100_000 });
    return async () => {
      await page.close();
      site.close();
    };
  }, 120_000);
  afterEach(() => expect(errors.splice(0)).toEqual([]));
  const call = (method: string, code: string) =>
    page.evaluate(`webR.${method}(${JSON.stringify(code)})`);
  return {
    page: () => page,
    type: (code: string) => call("writeConsole", code),
    text: (code: string) => call("evalRString", `paste(as.character({${code}}), collapse = " ")`),
    sees: (text: string) => expect.poll(() => page.locator("#log").textContent()).toContain(text),
    control: (role: "button" | "radio", name: string) =>
      page.getByRole(role, { name, exact: true }),
    async runDemo(name: string) {
      const bytes = [...readFileSync(join(DEMOS, `${name}.R`))];
      await page.evaluate(`webR.FS.writeFile("demo.R", Uint8Array.from([${bytes}]))`);
      await call("writeConsole", 'source("demo.R")');
    },
  };
}

const COUNTER = `n <- 0; top <- tktoplevel()
tkpack(tkbutton(top, text = "Count", command = function() cat("count", n <<- n + 1, "\\n")))`;

describeInChromium("tcltk in a page", (browser) => {
  describe("that is isolated", () => {
    const r = useR(browser, ISOLATION);

    test("a modal dialog gives its answer", async () => {
      await r.type('cat("answer", tk_messageBox("yesno", "Sure?"), "\\n")');
      await r.control("button", "No").click();
      await r.sees("answer no");
    });

    test("a callback can wait for typed text", async () => {
      await r.type(`ask <- function() {
        box <- tktoplevel(); name <- tclVar(); entry <- ttkentry(box, textvariable = name); tkpack(entry)
        tkbind(entry, "<Return>", function() tkdestroy(box)); tkwait.window(box)
        cat("typed", tclvalue(name), "\\n"); tkdestroy(top)
      }; top <- tktoplevel(); tkpack(ttkbutton(top, text = "Ask", command = ask))`);
      await r.control("button", "Ask").click();
      await r.page().getByRole("textbox").click();
      await r.page().keyboard.type("Ada\n");
      await r.sees("typed Ada");
    });

    test("clicks still arrive after an interrupt", async () => {
      await r.type(
        `${COUNTER}; tryCatch(tkwait.window(top), interrupt = function(i) cat("ended\\n"))`,
      );
      await r.control("button", "Count").click();
      await r.sees("count 1");
      await r.page().evaluate("webR.interrupt()");
      await r.sees("ended");
      await r.control("button", "Count").click();
      await r.sees("count 2");
      await r.text("tkdestroy(top)");
    });

    describe.skipIf(!existsSync(DEMOS))("R's demo", () => {
      test("tkdensity plots again at each choice", async () => {
        await r.runDemo("tkdensity");
        for (const name of ["Exponential", "triangular", "200"]) {
          await r.control("radio", name).waitFor();
          await r.text("1");
          const before = await r.page().evaluate<number>("plots");
          await r.control("radio", name).click();
          await expect.poll(() => r.page().evaluate("plots")).toBeGreaterThan(before);
        }
        await r.control("button", "Quit").click();
        await r.control("button", "Quit").waitFor({ state: "detached" });
      });

      test("tkttest waits for its form, and prints the test", async () => {
        await r.runDemo("tkttest");
        for (const [index, values] of ["c(1,2,3,4)", "c(5,7,9,12)"].entries()) {
          await r.page().getByRole("textbox").nth(index).click({ clickCount: 3 });
          await r.page().keyboard.type(values);
        }
        await r.control("radio", "less").click();
        await r.control("button", "submit").click();
        await r.sees('t.test(c(1, 2, 3, 4), c(5, 7, 9, 12), alternative = "less"');
      });

      test("tkcanvas lets a point be dragged, and fits its line again", async () => {
        await r.runDemo("tkcanvas");
        const canvas = r.page().locator('[data-class="Canvas"]');
        await canvas.click({ position: { x: 5, y: 5 } });
        const path = await canvas.getAttribute("data-path");
        const coordinates = async (item: string) =>
          String(await r.text(`.Tcl("${path} coords ${item}")`))
            .split(" ")
            .map(Number);
        const lastItem = `[lindex [${path} find all] end]`;
        const [[left, top], line] = [await coordinates("point"), await coordinates(lastItem)];
        const { x, y } = (await canvas.boundingBox()) ?? { x: 0, y: 0 };
        const { mouse } = r.page();
        await mouse.move(x + left + 6, y + top + 6);
        await mouse.down();
        await mouse.move(x + left + 36, y + top - 74, { steps: 4 });
        await mouse.up();
        await expect
          .poll(() => coordinates(`[${path} find closest ${left + 36} ${top - 74}]`))
          .toEqual([left + 30, top - 80, left + 42, top - 68]);
        await expect.poll(() => coordinates(lastItem)).not.toEqual(line);
        await r.control("button", "Dismiss").click();
        await canvas.waitFor({ state: "detached" });
      });
    });

    test("closing webR takes the windows away", async () => {
      await r.type(COUNTER);
      await r.control("button", "Count").waitFor();
      await r.page().evaluate("webR.close()");
      expect(await r.control("button", "Count").count()).toBe(0);
    });
  });

  describe("that is not isolated", () => {
    const r = useR(browser, {});

    test("callbacks and timers work", async () => {
      await r.type(`${COUNTER}; tcl("after", 30, function() cat("tick\\n"))`);
      await r.sees("tick");
      for (const count of [1, 2]) {
        await r.control("button", "Count").click();
        await r.sees(`count ${count}`);
      }
    });

    test("a wait is an error that names the headers, and leaves no dialog", async () => {
      await r.type('tk_messageBox(message = "m")');
      await r.sees("Cross-Origin-Opener-Policy: same-origin");
      expect(
        await r.text('c(tclvalue(tkgrab.current()), tclvalue(.Tcl("after 5; expr 6*7")))'),
      ).toBe(" 42");
    });
  });
});
