// The mouse and the keyboard in a tab. What is done with them is noted, to be done again in wish.
import { setTimeout as delay } from "node:timers/promises";
import type { Locator, Page } from "playwright-core";

const PATIENCE = 30_000;

/** X11's names for the keys whose names in a browser differ. */
const KEYSYMS: Record<string, string> = {
  Enter: "Return",
  Control: "ctrl",
  Backspace: "BackSpace",
};

export class User {
  /** Commands for replay.tcl. */
  readonly steps: (string | number)[][] = [];

  constructor(private readonly page: Page) {
    page.setDefaultTimeout(PATIENCE);
  }

  /** Clicks a window in its middle, or at a point of it. */
  async click(path: string, position?: { x: number; y: number }): Promise<void> {
    await this.window(path).click({ position });
    this.steps.push(["click", path, ...(position ? [position.x, position.y] : [])]);
  }

  async clickText(path: string, text: string): Promise<void> {
    const target = this.window(path).getByText(text).first();
    await target.waitFor();
    const [outer, inner] = [await this.window(path).boundingBox(), await target.boundingBox()];
    if (!outer || !inner) throw new Error(`"${text}" has gone from ${path}.`);
    const [x, y] = [inner.x - outer.x + inner.width / 2, inner.y - outer.y + inner.height / 2];
    await this.click(path, { x: Math.round(x), y: Math.round(y) });
  }

  async type(text: string): Promise<void> {
    await this.page.keyboard.type(text);
    this.steps.push(["type", text]);
  }

  /** Presses a key such as `ArrowDown` or `Control+s`. */
  async press(key: string): Promise<void> {
    await this.page.keyboard.press(key);
    const keysyms = key.split("+").map((name) => KEYSYMS[name] ?? name.replace("Arrow", ""));
    this.steps.push(["key", keysyms.join("+")]);
  }

  /** Waits until a window shows some text. */
  async see(path: string, text: string | RegExp): Promise<void> {
    await this.window(path).filter({ hasText: text }).waitFor();
  }

  /** Waits for an effect outside the window, such as a file. */
  async until(what: string, holds: () => boolean): Promise<void> {
    for (const end = Date.now() + PATIENCE; !holds(); await delay(100)) {
      if (Date.now() > end) throw new Error(`It never came true that ${what}.`);
    }
  }

  /** A leading `*` stands for a part of the path that the program makes up. */
  private window(path: string): Locator {
    const test = path.startsWith("*") ? `$="${path.slice(1)}"` : `="${path}"`;
    return this.page.locator(`[data-path${test}]`);
  }
}
