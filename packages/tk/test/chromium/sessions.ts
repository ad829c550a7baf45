import { createInterp, type Interp } from "@tclts/interp";
import { nodeHost } from "@tclts/interp/node";
import type { Browser, BrowserContextOptions, Locator, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, beforeEach, expect } from "vitest";
import { bundleForBrowser } from "../../../../tooling/bench/bundle.ts";
import { IS_FIREFOX } from "../../../../tooling/browser/chromium.ts";
import { serveSite } from "../../../../tooling/browser/site.ts";
import { type ServedTk, serveTk } from "../../src/node/index.ts";

const PAGE = `<!doctype html><link rel="icon" href="data:,"><script type="module" src="/page.js"></script>
<input id="before"><div id="one"></div><div id="two"></div><input id="after">`;

const PAGE_SCRIPT = `
import { createInterp } from "@tclts/interp";
import { installTk, portDisplay } from "@tclts/tk";
import { mountScreen, mountTk } from "@tclts/tk/dom";
import { defineWidget } from "@tclts/tk/extension";
Object.assign(globalThis, { defineWidget, createInterp, installTk, portDisplay, mountScreen, mountTk });
if (!globalThis.document) {
  const tcl = createInterp();
  installTk(tcl, { display: portDisplay(self) });
  addEventListener("message", ({ data }) => data.script && tcl.evalAsync(data.script));
}`;

let bundle: Promise<string> | undefined;

export const poll = <Value>(read: () => Value | Promise<Value>) => expect.poll(read);

/** A page that shows an application, and the means to run scripts in that. */
export class Session {
  page!: Page;
  url = "";
  /** Set if the application runs in Node. */
  served: ServedTk | undefined;
  evaluate: (script: string) => Promise<unknown> = (script) =>
    this.page.evaluate(`tcl.evalAsync(${JSON.stringify(script)})
      .then(String, (error) => Promise.reject(new Error(error.errorInfo)))`);

  /** Opens one page for the suite. A test fails if the page reports an error. */
  constructor(browser: () => Browser, options: BrowserContextOptions = {}) {
    const errors: string[] = [];
    // Firefox also reports the one try by which the interpreter finds that it may not compile.
    const note = (text: string) => /blocked a JavaScript eval/.test(text) || errors.push(text);
    beforeAll(async () => {
      const permissions = IS_FIREFOX ? [] : ["clipboard-read", "clipboard-write"];
      const viewport = { width: 800, height: 600 };
      const context = await browser().newContext({
        viewport,
        permissions,
        hasTouch: true,
        ...options,
      });
      this.page = await context.newPage();
      this.page.on("pageerror", (error) => note(error.stack || error.message));
      this.page.on("console", (line) => {
        if (/Content.Security/.test(line.text())) note(line.text());
      });
    });
    afterEach(() => expect(errors.splice(0)).toEqual([]));
    afterAll(() => this.page.context().close());
  }

  /** Runs a script, with pending events served before and after. */
  async run(script: string): Promise<string> {
    return String(await this.evaluate(`update; try {${script}} finally update`));
  }

  /** For assertions on what a script gives, once the user's input has had its effect. */
  expect(script: string) {
    return poll(() => this.run(script));
  }

  window(path: string): Locator {
    return this.page.locator(`[data-path="${path}"]`);
  }

  /** A window's rectangle in the viewport, once it is at rest. */
  async box(path: string): Promise<{ x: number; y: number; width: number; height: number }> {
    await this.window(path).hover({ trial: true });
    const box = await this.window(path).boundingBox();
    if (!box) throw new Error(`${path} is not shown`);
    return box;
  }

  async drag(x: number, y: number, dx: number, dy: number): Promise<void> {
    const { mouse } = this.page;
    await mouse.move(x, y);
    await mouse.down();
    await mouse.move(x + dx, y + dy, { steps: 2 });
    await mouse.up();
  }
}

/** A page with the library and two empty elements, whose policy forbids inline styles and `eval`. */
export function withLibrary(browser: () => Browser, options?: BrowserContextOptions): Session {
  const session = new Session(browser, options);
  beforeAll(async () => {
    bundle ??= bundleForBrowser(PAGE_SCRIPT);
    const policy = { "content-security-policy": "default-src 'self'; img-src data:" };
    const site = await serveSite({ "/": PAGE, "/page.js": await bundle }, policy);
    session.url = site.url;
    return site.close;
  });
  return session;
}

export function inPage(browser: () => Browser): Session {
  const session = withLibrary(browser, { deviceScaleFactor: 2 });
  beforeAll(async () => {
    await session.page.goto(session.url);
    await session.page.evaluate(`one.style.height = "540px"`);
  });
  beforeEach(async () => {
    await session.page.evaluate(`globalThis.tcl = createInterp();
      globalThis.tk = mountTk(tcl, one, { layout: "desktop" }); 0`);
    return () => session.page.evaluate("tk.destroy()");
  });
  return session;
}

export function servedFromNode(browser: () => Browser): Session {
  const session = new Session(browser);
  let tcl: Interp;
  let tk: ServedTk;
  session.evaluate = (script) => tcl.evalAsync(script);
  beforeEach(async () => {
    tcl = createInterp({ host: nodeHost() });
    tk = await serveTk(tcl, { open: false });
    session.url = tk.url;
    session.served = tk;
    await session.page.goto(tk.url);
    await session.expect("focus").toBe(".");
    return () => {
      tk.destroy();
      tcl.dispose();
    };
  });
  return session;
}
