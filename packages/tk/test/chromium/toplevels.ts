import { expect, it } from "vitest";
import { poll, type Session } from "./sessions.ts";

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
