import { expect, it } from "vitest";
import { poll, type Session } from "./sessions.ts";

/** Clicks the middle of a window once it is in view, without the scrolling that a locator would do. */
export async function clickInPlace(tk: Session, path: string): Promise<void> {
  const middle = () =>
    tk.window(path).evaluate((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      const point = [Math.round(x + width / 2), Math.round(y + height / 2)] as const;
      const hit = (element.getRootNode() as ShadowRoot).elementFromPoint(...point);
      return element.contains(hit) ? point : undefined;
    });
  await poll(middle).toBeDefined();
  await tk.page.mouse.click(...((await middle()) as [number, number]));
}

/** Drags one of the screen's scrollbars to its end, and clicks at the end of the other. */
export async function scrollToFarCorner(tk: Session): Promise<void> {
  const boxOf = (name: string) =>
    tk.page.locator(`.bar.${name}:visible`).evaluate((bar) => bar.getBoundingClientRect().toJSON());
  const [across, down] = [await boxOf("horizontal"), await boxOf("vertical")];
  await tk.drag(down.left + 5, down.top + 5, 0, down.height - 10);
  await tk.page.mouse.click(across.right - 5, across.top + 5);
}

export function testToplevels(tk: Session): void {
  const press = (name: string) => tk.page.getByRole("button", { name }).last().click();

  it("moves a toplevel by its title bar", async () => {
    await tk.run("wm geometry . 300x100+40+50");
    await poll(async () => (await tk.box(".")).width).toBe(300);
    const { x, y } = await tk.box(".");
    await tk.drag(x + 100, y - 15, 33, 44);
    await tk.expect("wm geometry .").toBe("300x100+73+94");
    await poll(() => tk.box(".")).toMatchObject({ x: x + 33, y: y + 44 });
  });

  it("shows a splash screen and a tooltip without a title bar", async () => {
    await tk.run(`foreach type {splash tooltip dialog} {
      wm title [toplevel .$type] "A $type"; wm attributes .$type -type $type }`);
    const hasTitle = (type: string) => tk.page.getByText(`A ${type}`).isVisible();
    await poll(() => hasTitle("dialog")).toBe(true);
    expect([await hasTitle("splash"), await hasTitle("tooltip")]).toEqual([false, false]);
  });

  it("resizes a toplevel by its edges, down to its minimum", async () => {
    await tk.run(
      "wm geometry . 300x100+40+50; wm minsize . 200 60; pack [frame .f] -fill both -expand 1",
    );
    await poll(async () => (await tk.box(".f")).width).toBe(300);
    const { x, y } = await tk.box(".");
    await tk.drag(x + 302, y + 102, 50, 30);
    await poll(() => tk.box(".f")).toEqual({ x, y, width: 350, height: 130 });
    await tk.drag(x - 3, y + 50, 300, 0);
    await tk.expect("wm geometry .").toBe("200x130+190+50");
  });

  it("scrolls to every corner of a toplevel that is larger than the screen", async () => {
    await tk.run(`pack [text .t] -fill both -expand 1; wm geometry . 1500x1100; update
      place [button .first -command {lappend log first}] -x 0 -y 0
      place [button .last -command {lappend log last; wm geometry [toplevel .new] +5+5}] \\
        -relx 1 -rely 1 -anchor se
      wm geometry . +-350+-250`);
    await tk.expect("wm geometry .").toBe("1500x1100+0+0");
    await clickInPlace(tk, ".first");
    await scrollToFarCorner(tk);
    await clickInPlace(tk, ".last");
    await tk.expect("lappend log").toBe("first last");
    await clickInPlace(tk, ".new");
    await tk.run("destroy .new; wm geometry . 200x200");
    await poll(() => tk.page.locator(".bar:visible").count()).toBe(0);
    await clickInPlace(tk, ".first");
    await tk.expect("set log").toBe("first last first");
  });

  it("opens a menu at the pointer while the screen is scrolled", async () => {
    await tk.run(`wm geometry . 1500x1100+0+0; [menu .m -tearoff 0] add command -label One
      place [frame .f -width 40 -height 40] -x 1300 -y 1000
      bind .f <ButtonRelease-1> {.m post %X %Y; set at +%X+%Y}`);
    await poll(() => tk.page.locator(".bar:visible").count()).toBe(2);
    await scrollToFarCorner(tk);
    await clickInPlace(tk, ".f");
    await tk.expect("expr {[info exists at] && [string match *$at [wm geometry .m]]}").toBe("1");
    await tk.run(".m unpost");
  });

  it("keeps dialogs and pop-ups above a toplevel that is clicked", async () => {
    await tk.run(`wm geometry . 300x300+0+0; update; wm transient [toplevel .dialog] .
      wm overrideredirect [toplevel .tip] 1; toplevel .other
      foreach w {.dialog .tip .other} x {50 150 400} {wm geometry $w 60x60+$x+100}`);
    await tk.window(".other").click();
    await tk.window(".").click({ position: { x: 5, y: 5 } });
    await tk.expect("wm stackorder .").toBe(".other . .dialog .tip");
    for (const path of [".dialog", ".tip"]) await tk.window(path).hover();
  });

  it("minimizes, restores and closes a toplevel", async () => {
    await tk.run(
      "wm title [toplevel .t] Second; wm protocol .t WM_DELETE_WINDOW {set asked 1; destroy .t}",
    );
    const dialog = tk.page.getByRole("dialog", { name: "Second" });
    await dialog.getByRole("button", { name: "Minimize" }).click();
    await tk.expect("wm state .t").toBe("iconic");
    await press("Second");
    await dialog.getByRole("button", { name: "Close" }).click();
    await dialog.waitFor({ state: "detached" });
    expect(await tk.run("set asked")).toBe("1");
  });
}
