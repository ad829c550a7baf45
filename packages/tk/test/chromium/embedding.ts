import { readFileSync } from "node:fs";
import type { Browser } from "playwright-core";
import { beforeEach, expect, it } from "vitest";
import { poll, withLibrary } from "./sessions.ts";
import { clickInPlace, scrollToFarCorner } from "./toplevels.ts";

export function testEmbedding(browser: () => Browser): void {
  const tk = withLibrary(browser);
  const mount = (layout = "inline") =>
    tk.page.evaluate(
      `globalThis.tcl = createInterp(); globalThis.app = mountTk(tcl, one, { layout: "${layout}" }); 0`,
    );
  beforeEach(async () => void (await tk.page.goto(tk.url)));

  it("takes the room that the main window asks for, and gives it back", async () => {
    await mount();
    await tk.run("pack [frame .f -width 120 -height 70]");
    expect(await tk.page.locator("#one").boundingBox()).toMatchObject({ height: 70 });
    await tk.page.evaluate("app.destroy()");
    expect(await tk.page.locator("#one *").count()).toBe(0);
  });

  it.each(["tcl.dispose()", 'tcl.evalAsync("exit").catch(() => {})'])(
    "leaves the page after %s",
    async (ending) => {
      await mount();
      await tk.run("pack [button .b]");
      await tk.page.evaluate(ending);
      await poll(() => tk.page.locator("#one *").count()).toBe(0);
    },
  );

  it("follows the user's colour scheme under the modern theme, frames included", async () => {
    await tk.page.emulateMedia({ colorScheme: "dark" });
    await tk.page.evaluate(
      `globalThis.tcl = createInterp(); mountTk(tcl, one, { layout: "desktop", theme: "auto" }); 0`,
    );
    await tk.run("pack [label .l -text Hello]");
    const isBright = (selector: string) => async () => {
      const color = await tk.page
        .locator(selector)
        .evaluate((element) => getComputedStyle(element).backgroundColor);
      return Number(/\d+/.exec(color)?.[0]) > 128;
    };
    const parts = [isBright('[data-path=".l"]'), isBright(".title")];
    for (const part of parts) await poll(part).toBe(false);
    await tk.page.emulateMedia({ colorScheme: "light" });
    for (const part of parts) await poll(part).toBe(true);
  });

  it("hosts an element that has the page's styles and its own input, until a grab", async () => {
    await mount();
    await tk.page.evaluate(`
      const sheet = new CSSStyleSheet();
      sheet.replaceSync("#guest { color: rgb(1, 2, 3) }");
      document.adoptedStyleSheets = [sheet];
      defineWidget(tcl, { command: "host", className: "Host", create: () => ({
        measure: () => [120, 40],
        element: () => Object.assign(document.createElement("input"), { id: "guest" }),
      }) })`);
    await tk.run("pack [entry .e] [host .h -borderwidth 3]; focus -force .e");
    const guest = tk.page.locator("#guest");
    const { x = 0, y = 0 } = (await tk.window(".h").boundingBox()) ?? {};
    expect(await guest.boundingBox()).toEqual({ x: x + 3, y: y + 3, width: 120, height: 40 });
    expect(await guest.evaluate((element) => getComputedStyle(element).color)).toBe("rgb(1, 2, 3)");

    await guest.click();
    await tk.run("");
    await tk.page.keyboard.type("own");
    await tk.window(".e").click();
    await tk.expect("focus").toBe(".e");
    await tk.page.keyboard.type("tk");
    await tk.expect(".e get").toBe("tk");
    expect(await guest.inputValue()).toBe("own");

    const isReached = () =>
      tk.page.evaluate(`document.elementFromPoint(${x + 9}, ${y + 9}).id === "guest"`);
    await tk.run("grab .e");
    expect(await isReached()).toBe(false);
    await tk.run("grab release .e");
    expect(await isReached()).toBe(true);
    await tk.run("destroy .h");
    expect(await guest.count()).toBe(0);
  });

  it("fills an element, and follows its size", async () => {
    await tk.page.evaluate(`one.style.cssText = "width:300px;height:150px"`);
    await mount("fill");
    await tk.expect("list [winfo width .] [winfo height .]").toBe("300 150");
    await tk.page.evaluate(`one.style.width = "222px"`);
    await tk.expect("winfo width .").toBe("222");
  });

  it("floats a pop-up beside the main window, whatever clips the element", async () => {
    await tk.page.evaluate(
      `one.style.cssText = "margin:90px;overflow:hidden;transform:translate(5px)"`,
    );
    await mount();
    await tk.run(`pack [button .b -text More -command {
      wm overrideredirect [toplevel .t -width 80 -height 80] 1
      wm geometry .t +[winfo rootx .b]+[expr {[winfo rooty .b] + [winfo height .b]}]
    }]`);
    await tk.page.getByRole("button").click();
    const [button, popup] = [await tk.box(".b"), await tk.box(".t")];
    expect(popup.x).toBeCloseTo(button.x, 0);
    expect(popup.y).toBeCloseTo(button.y + button.height, 0);
  });

  it("scrolls to the far corner of a floating toplevel that is larger than the page", async () => {
    await mount();
    await tk.run(`toplevel .t -width 1500 -height 1100
      place [button .t.last -command {set pressed 1}] -relx 1 -rely 1 -anchor se`);
    await scrollToFarCorner(tk);
    await clickInPlace(tk, ".t.last");
    await tk.expect("info exists pressed").toBe("1");
  });

  it("keeps its styles and the page's apart", async () => {
    await mount();
    await tk.run("pack [label .l -text Plain]");
    const label = tk.page.getByText("Plain");
    const before = await label.screenshot();
    await tk.page.evaluate(`two.className = "window";
      document.adoptedStyleSheets = [new CSSStyleSheet()];
      document.adoptedStyleSheets[0].replaceSync("div {letter-spacing:9px!important;text-transform:uppercase;font-style:italic;direction:rtl}")`);
    expect(await label.screenshot()).toEqual(before);
    expect(await tk.page.evaluate("getComputedStyle(two).position")).toBe("static");
  });

  it("shares the page and the keyboard with another application", async () => {
    await mount();
    await tk.run("pack [entry .e]");
    await tk.page.evaluate(
      `globalThis.other = createInterp(); mountTk(other, two); other.eval("pack [entry .e]")`,
    );
    for (const id of ["one", "two"]) {
      await tk.page.locator(`#${id}`).getByRole("textbox").click();
      await tk.page.keyboard.type(id);
    }
    await poll(() => tk.page.evaluate(`String(other.eval(".e get"))`)).toBe("two");
    await tk.expect("list [.e get] [focus]").toBe("one {}");
  });

  it("is entered with Tab, left with Escape and Tab, and steals no focus", async () => {
    const focused = () => tk.page.evaluate("document.activeElement.id");
    await tk.page.locator("#before").focus();
    await mount();
    await tk.run("pack [entry .e]; update; focus -force .e");
    expect(await focused()).toBe("before");
    await tk.page.keyboard.press("Tab");
    await tk.page.keyboard.type("in");
    await tk.expect(".e get").toBe("in");
    await tk.page.keyboard.press("Escape");
    await tk.page.keyboard.press("Tab");
    expect(await focused()).toBe("after");
  });

  it("shows an application in a worker, which can be stopped while it is busy", async () => {
    const script =
      "pack [button .b -text Spin -command {.b configure -text Busy; update; while 1 {}}]";
    await tk.page.evaluate(`globalThis.worker = new Worker("/page.js", { type: "module" });
      globalThis.shown = mountScreen(worker, one);
      worker.postMessage({ script: ${JSON.stringify(script)} })`);
    await tk.page.getByRole("button", { name: "Spin" }).click();
    await tk.page.getByRole("button", { name: "Busy" }).waitFor();
    await tk.page.evaluate("worker.terminate(); shown.destroy()");
    expect(await tk.page.locator("#one *").count()).toBe(0);
  });

  it("picks the user's files and downloads others", async () => {
    await tk.page.evaluate(`const { port1, port2 } = new MessageChannel();
      mountScreen(port1, one);
      globalThis.tell = (update) => port2.postMessage({ tkUpdates: [update] });
      port2.onmessage = ({ data: { tkInput } }) =>
        tkInput.files && tell({ type: "save-file", ...tkInput.files[0] }); 0`);
    const [chooser] = await Promise.all([
      tk.page.waitForEvent("filechooser"),
      tk.page
        .locator("#before")
        .click()
        .then(() =>
          tk.page.evaluate(`tell({ type: "open-files", request: 1, accept: [], multiple: false })`),
        ),
    ]);
    const file = { name: "a.bin", mimeType: "text/plain", buffer: Buffer.from([0, 255, 10]) };
    const [download] = await Promise.all([
      tk.page.waitForEvent("download"),
      chooser.setFiles(file),
    ]);
    expect(download.suggestedFilename()).toBe(file.name);
    expect(readFileSync(await download.path())).toEqual(file.buffer);
  });

  it("says what is wrong with a missing element or an unknown layout", async () => {
    await expect(tk.page.evaluate("mountTk(createInterp(), null)")).rejects.toThrow(
      "needs an element",
    );
    await expect(mount("tiled")).rejects.toThrow('not "tiled"');
  });
}
