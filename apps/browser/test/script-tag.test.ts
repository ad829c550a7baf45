import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { beforeAll, expect, it, onTestFinished } from "vitest";
import { describeInChromium, serveSite } from "../../../tooling/browser/chromium.ts";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const LOADER = '<script src="tclts.js"></script>';
const block = (script: string): string => `<script type="text/tcl">${script}</script>`;

describeInChromium("the script tag", (browser) => {
  let bundle: string;
  beforeAll(() => {
    execFileSync(process.execPath, [here("../build.mjs")]);
    bundle = readFileSync(here("../dist/tclts.js"), "utf8");
  });

  /** Opens a page, and waits until its blocks have run. */
  async function visit(html: string, files = {}, headers = {}) {
    const site = await serveSite({ "/": html, "/tclts.js": bundle, ...files }, headers);
    const page = await browser().newPage();
    onTestFinished(() => page.close().then(site.close));
    const logged: string[] = [];
    page.on("console", (message) => {
      if (message.location().url.endsWith("tclts.js"))
        logged.push(message.text().replace(site.url, ""));
    });
    await page.goto(site.url);
    await page.evaluate("tclts.finished");
    return { page, logged };
  }

  it("runs the README's page", async () => {
    const [, html] = /```html\n(.*?)```/s.exec(readFileSync(here("../README.md"), "utf8")) ?? [];
    const { page } = await visit(html, { "/more.tcl": "incr clicks 41" });
    await page.getByRole("button", { name: "41" }).click();
    await page.getByRole("button", { name: "42" }).waitFor();
    expect(await page.evaluate("String(tclts.interp.get('clicks'))")).toBe("42");
  });

  it("runs inline and external blocks in order, and shows no window for plain Tcl", async () => {
    const html = `${LOADER}${block("after 20; lappend order a")}
      <script type="text/tcl" src="b.tcl"></script>${block("puts $order")}`;
    const { page, logged } = await visit(html, { "/b.tcl": "\ufefflappend order é [info script]" });
    expect(logged).toEqual(["a é /b.tcl"]);
    expect(await page.locator("div").count()).toBe(0);
  });

  it("reports a block that fails or is missing, goes on, and stops at exit", async () => {
    const html = `${LOADER}${block("\nerror oops")}<script type="text/tcl" src="gone.tcl"></script>
      ${block("puts on; exit")}${block("puts never")}`;
    expect((await visit(html)).logged).toEqual([
      'block 1, line 2: oops\n    while executing\n"error oops"',
      'Error: couldn\'t load "gone.tcl": status 404',
      "on",
    ]);
  });

  it("puts the main window where its block stands, or in the target", async () => {
    const body = `<main>${block("pack [label .l -text here]")}</main><aside id="app"></aside>`;
    const beside = await visit(LOADER + body);
    expect(await beside.page.locator('main [data-path=".l"]').textContent()).toBe("here");
    const loader =
      '<script src="tclts.js" data-target="#app" data-layout="desktop" defer></script>';
    const { page } = await visit(loader + body);
    expect(await page.locator('#app [data-layout=desktop] [data-path=".l"]').textContent()).toBe(
      "here",
    );
  });

  it("gives Tk the theme that data-theme names", async () => {
    const loader = '<script src="tclts.js" data-theme="dark"></script>';
    const { page } = await visit(loader + block("pack [label .l -text [tclts::theme]]"));
    expect(await page.locator('.frame.dark [data-path=".l"]').textContent()).toBe("dark");
  });

  it("lets the page define commands before the blocks run", async () => {
    const define = '<script>tclts.interp.define("shout", (text) => text.toUpperCase())</script>';
    expect((await visit(LOADER + define + block("puts [shout hi]"))).logged).toEqual(["HI"]);
  });

  it("names a target that matches nothing", async () => {
    const { logged } = await visit(
      `<script src="tclts.js" data-target="#x"></script>${block("label .l")}`,
    );
    expect(logged).toEqual([expect.stringContaining('data-target "#x" matches no element')]);
  });

  it("works where the page forbids eval", async () => {
    const script = "for {set i 0} {$i < 50000} {incr i} {incr sum $i}; pack [label .l -text $sum]";
    const { page } = await visit(
      LOADER + block(script),
      {},
      { "content-security-policy": "default-src 'self'" },
    );
    expect(await page.locator('[data-path=".l"]').textContent()).toBe("1249975000");
  });
});
