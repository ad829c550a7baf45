import type { Browser } from "playwright-core";

/** A statement for the end of a sample, by which {@link runPage} knows that it got there. */
export const FINISH = 'document.title = "finished";';

/** Opens a page, and fails unless its script runs to the end without an error. */
export async function runPage(browser: Browser, url: string, ready = "#app"): Promise<void> {
  const page = await browser.newPage();
  try {
    const failed = new Promise<never>((_, reject) => page.on("pageerror", reject));
    const finished = async (): Promise<void> => {
      await page.goto(url);
      await page.waitForFunction('document.title === "finished"');
      await page.locator(ready).first().waitFor({ state: "attached" });
    };
    await Promise.race([failed, finished()]);
  } finally {
    await page.close();
  }
}
