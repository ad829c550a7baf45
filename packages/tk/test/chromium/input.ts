import { expect, it } from "vitest";
import { Finger } from "./devices.ts";
import { poll, type Session } from "./sessions.ts";

const ENTRY = "pack [entry .e -textvariable typed]";

export function testInput(tk: Session): void {
  const role = (name: "button" | "checkbox" | "textbox" | "menuitem" | "option", label?: string) =>
    tk.page.locator("[data-layout]").getByRole(name, { name: label, exact: true });

  async function enterField(): Promise<void> {
    await tk.run(ENTRY);
    await role("textbox").click();
    await poll(() => role("textbox").and(tk.page.locator(":focus")).count()).toBe(1);
  }

  it("clicks buttons, with a pointer or without", async () => {
    await tk.run("set n 0; pack [button .b -text Add -command {incr n}] [checkbutton .c -text On]");
    await role("button", "Add").click();
    const { x, y } = await tk.box(".b");
    await (await Finger.press(tk.page, x + 9, y + 9)).lift();
    await role("button", "Add").dispatchEvent("click");
    await role("checkbox", "On").click();
    await tk.expect("list $n $c").toBe("3 1");
    await poll(() => role("checkbox").isChecked()).toBe(true);
  });

  it.each(["button", "ttk::button"])(
    "does not invoke a %s whose touch is cancelled",
    async (kind) => {
      await tk.run(`pack [${kind} .b -text Add -command {lappend log invoked}]
      bind .b <ButtonRelease> {lappend log up %x %y}`);
      const { x, y } = await tk.box(".b");
      await (await Finger.press(tk.page, x + 9, y + 8)).cancel();
      await tk.expect("lappend log").toBe("up 9 8");
      await (await Finger.press(tk.page, x + 7, y + 6)).lift();
      await tk.expect("set log").toBe("up 9 8 up 7 6 invoked");
    },
  );

  it("passes on the wheel with Control, but leaves a pinch to the browser", async () => {
    await tk.run(`pack [frame .f -width 90 -height 90] [frame .x11 -width 90 -height 90]
      bind .f <Control-MouseWheel> {lappend log [expr {%D > 0}]}
      bind .x11 <Control-Button-5> {lappend log five}`);
    await tk.window(".f").hover();
    const isLeftToBrowser = (deltaY: number) =>
      tk.window(".f").evaluate((frame, deltaY) => {
        const { x: clientX, y: clientY } = frame.getBoundingClientRect();
        const how = { clientX, clientY, deltaY, ctrlKey: true, bubbles: true, cancelable: true };
        return frame.dispatchEvent(new WheelEvent("wheel", how));
      }, deltaY);
    expect([await isLeftToBrowser(3), await isLeftToBrowser(120)]).toEqual([true, false]);
    await tk.page.keyboard.down("Control");
    await tk.page.mouse.wheel(0, -240);
    await tk.expect("lappend log").toBe("0 1");
    await tk.window(".x11").hover();
    await tk.page.mouse.wheel(0, 240);
    await tk.page.keyboard.up("Control");
    await tk.expect("lindex $log 2").toBe("five");
  });

  it("types and edits, and takes what is typed as data", async () => {
    await enterField();
    await tk.page.keyboard.type("[exit] $é{x");
    for (const key of ["Backspace", "Home", "Delete"]) await tk.page.keyboard.press(key);
    await tk.expect(".e get").toBe("exit] $é{");
    await poll(() => role("textbox").inputValue()).toBe("exit] $é{");
    await role("textbox").fill("replaced");
    await tk.expect(".e get").toBe("replaced");
  });

  it("copies to and pastes from the system's clipboard", async () => {
    await enterField();
    await tk.page.evaluate(() => navigator.clipboard.writeText("from outside"));
    await tk.page.keyboard.press("Control+v");
    await tk.expect(".e get").toBe("from outside");
    await tk.run(".e selection range 0 4");
    await tk.page.keyboard.press("Control+c");
    await poll(() => tk.page.evaluate(() => navigator.clipboard.readText())).toBe("from");
  });

  it("tabs both ways, and the page's focus follows", async () => {
    await enterField();
    await tk.run(
      "pack [label .l -text Name] [entry .f] [button .b -text Go -command {set went 1}]",
    );
    await tk.page.keyboard.press("Tab");
    await tk.page.keyboard.press("Tab");
    await tk.page.keyboard.press("Space");
    await tk.expect("list [focus] [info exists went]").toBe(".b 1");
    await tk.page.keyboard.press("Shift+Tab");
    await role("textbox", "Name").and(tk.page.locator(":focus")).waitFor();
  });

  it("follows a drag beyond the window, with any button", async () => {
    await tk.run(`pack [frame .f -width 100 -height 80]
      bind .f <Button> {lappend log down %b %x %y}; bind .f <ButtonRelease> {lappend log up %x %y}`);
    const { x, y } = await tk.box(".f");
    await tk.drag(x + 10, y + 20, 300, 200);
    await tk.page.mouse.click(x + 1, y + 2, { button: "right" });
    await tk.expect("lappend log").toBe("down 1 10 20 up 310 220 down 3 1 2 up 1 2");
  });

  it("scrolls rows with the wheel and with a finger, and picks one", async () => {
    await tk.run(
      "pack [listbox .l -height 12]; for {set n 0} {$n < 999} {incr n} {.l insert end row$n}",
    );
    const { x, y } = await tk.box(".l");
    await tk.page.mouse.move(x + 20, y + 20);
    await tk.page.mouse.wheel(0, 240);
    await tk.expect("expr {[.l nearest 0] > 0}").toBe("1");
    await tk.run(".l yview 4");
    const finger = await Finger.press(tk.page, x + 20, y + 150);
    await finger.move(x + 20, y + 50);
    await finger.lift();
    await tk.expect("list [.l nearest 0] [.l curselection]").toBe("8 {}");
    await role("option", "row19").waitFor();
    await role("option", "row12").click();
    await tk.expect(".l curselection").toBe("12");
  });

  it("uses a menu bar with the pointer and the keyboard", async () => {
    await tk.run(`. configure -menu [menu .m] -width 200 -height 100
      .m add cascade -label File -underline 0 -menu [menu .m.file -tearoff 0]
      foreach name {Open Save} {.m.file add command -label $name -command [list lappend log $name]}`);
    await role("menuitem", "File").click();
    await role("menuitem", "Save").click();
    await tk.expect("lappend log").toBe("Save");
    await tk.page.keyboard.press("Alt+f");
    await role("menuitem", "Open").waitFor();
    await tk.page.keyboard.press("Enter");
    await tk.expect("set log").toBe("Save Open");
    await role("menuitem", "File").click();
    await role("menuitem", "Open").waitFor();
    await tk.page.mouse.click(600, 400);
    await role("menuitem", "Open").waitFor({ state: "hidden" });
  });
}
