import type { Browser, BrowserContextOptions, Locator, Page } from "playwright-core";
import { expect, onTestFinished } from "vitest";

/** Long, because a busy machine is slow. A test that passes never waits it out. */
const PATIENCE = 45_000;

/** Someone at the demo, in a browser profile of their own. */
export class Visitor {
  constructor(readonly page: Page) {
    page.setDefaultTimeout(PATIENCE);
  }

  /** Opens `url`. The test fails if the page throws, or asks for anything outside `site`. */
  static async arrive(browser: Browser, site: string, url = site, options?: BrowserContextOptions) {
    const context = await browser.newContext(options);
    const requests: string[] = [];
    const errors: string[] = [];
    context.on("request", (request) => requests.push(request.url()));
    context.on("weberror", (event) => errors.push(event.error().message));
    onTestFinished(async () => {
      await context.close();
      expect(requests.filter((request) => !request.startsWith(site))).toEqual([]);
      expect(errors).toEqual([]);
    });
    const visitor = new Visitor(await context.newPage());
    await visitor.page.goto(url);
    await visitor.page.locator(".cm-gutters").waitFor();
    return Object.assign(visitor, { requests });
  }

  button(name: string): Locator {
    return this.page.getByRole("button", { name, exact: true });
  }

  get editor(): Locator {
    return this.page.getByRole("textbox", { name: "Program" });
  }

  window(path: string): Locator {
    return this.page.locator(`[data-path="${path}"]`);
  }

  async write(script: string): Promise<void> {
    await this.editor.press("ControlOrMeta+a");
    await this.page.keyboard.insertText(script);
  }

  async run(script: string): Promise<void> {
    await this.write(script);
    await this.button("Run").click();
  }

  async enter(line: string): Promise<void> {
    await this.page.getByLabel("Console input").fill(line);
    await this.page.keyboard.press("Enter");
  }

  async choose(title: string): Promise<void> {
    await this.button("Examples").click();
    await this.page.locator("#gallery .card strong", { hasText: title }).click();
  }

  /** Waits until an element, by default the console, has some text. */
  async sees(text: string | RegExp, place: string | Locator = "#log"): Promise<void> {
    const element = typeof place === "string" ? this.page.locator(place) : place;
    await expect.poll(() => element.textContent(), { timeout: PATIENCE }).toMatch(text);
  }

  async box(element: Locator): Promise<Record<"x" | "y" | "width" | "height", number>> {
    const box = await element.boundingBox();
    if (!box) throw new Error(`${element} is not shown`);
    return box;
  }

  async drag(x: number, y: number, right: number, down: number): Promise<void> {
    const { mouse } = this.page;
    await mouse.move(x, y);
    await mouse.down();
    await mouse.move(x + right, y + down, { steps: 2 });
    await mouse.up();
  }

  storage(): Promise<Record<string, string>> {
    return this.page.evaluate(() => ({ ...localStorage }));
  }
}
