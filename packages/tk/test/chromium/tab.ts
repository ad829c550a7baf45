import { it } from "vitest";
import { poll, type Session } from "./sessions.ts";

export function testTab(tk: Session): void {
  it("restores everything when the tab is reloaded", async () => {
    await tk.run(`wm title . Notes; image create photo p; p put {{red blue}}
      pack [entry .e] [label .l -image p] [label .here -text [pwd]]; wm geometry [toplevel .t] +400+90`);
    await tk.page.getByRole("textbox").click();
    await tk.page.keyboard.type("kept");
    await tk.expect(".e get").toBe("kept");
    const places = [await tk.box("."), await tk.box(".t")];
    await tk.page.reload();
    await tk.page.getByText(process.cwd()).waitFor();
    await poll(async () => [await tk.box("."), await tk.box(".t")]).toEqual(places);
    await poll(() => tk.page.title()).toBe("Notes");
    const pixels = () =>
      tk
        .window(".l")
        .locator("canvas")
        .evaluate(
          (canvas: HTMLCanvasElement) =>
            `${canvas.getContext("2d")?.getImageData(0, 0, 2, 1).data}`,
        );
    await poll(pixels).toBe("255,0,0,255,0,0,255,255");
    await tk.page.getByRole("textbox").and(tk.page.locator(":focus")).waitFor();
    await tk.page.keyboard.type("!");
    await tk.expect(".e get").toBe("kept!");
  });

  it("shows a failure's trace as text, in place of the windows", async () => {
    const trace = '<b>no such luck</b>\n    while executing\n"error"';
    await tk.served?.showFailure(trace);
    await poll(() => tk.page.getByRole("alert").textContent()).toBe(trace);
    await poll(() => tk.window(".").count()).toBe(0);
  });

  it("moves to a second tab, and says when the program has ended", async () => {
    const second = await tk.page.context().newPage();
    await second.goto(tk.url);
    await poll(() => tk.page.getByRole("status").textContent()).toMatch(/another tab/);
    await second.getByRole("button", { name: "Close" }).click();
    await poll(() => second.getByRole("status").textContent()).toMatch(/has ended/);
    await second.close();
  });
}
