// What existing programs and packages rely on, beyond the widgets.
import { describe, expect, it } from "vitest";
import { RecordingDisplay, startTk, tcl, tkTest } from "./support/tk.ts";

describe("Tk in a child interpreter", () => {
  it("shares the display, gets its own input, and leaves with its interpreter", async () => {
    const display = new RecordingDisplay();
    const { run } = startTk(display);
    await run(tcl`pack [entry .mine]; focus -force .mine
      interp create child; load {} Tk child
      child eval {pack [entry .theirs]; update; focus -force .theirs}`);
    display.press("a");
    expect(await run("list [.mine get] [child eval .theirs get] [focus]")).toBe("{} a {}");
    await run("interp delete child");
    display.press("b");
    expect(await run(".mine get")).toBe("b");
    expect([...display.windows.values()].map(({ path }) => path)).toEqual([".", ".mine"]);
  });

  tkTest("is not offered to a safe one", "interp create -safe s; s eval package require Tk", {
    error: "can't find package Tk",
  });
});

tkTest(
  "accented letters have X11's keysyms",
  "bind . <ccaron> {set typed %A}; focus -force .; event generate . <0x1e8>; set typed",
  "č",
);

tkTest(
  "a package can derive its own traversal from the body of tk_focusNext",
  tcl`pack [frame .f] [entry .f.inner] [entry .outer]; update
    proc children {w} {if {$w ne ".f"} {winfo children $w}}
    proc next {w} [string map {{winfo children} children} [info body tk_focusNext]]
    list [tk_focusNext .f] [next .f]`,
  ".f.inner .outer",
);

tkTest(
  "an option's distance may have text after its unit",
  "frame .f -padx {1m 0}; list [.f cget -padx] [catch {winfo pixels . {1m 0}}]",
  "{1m 0} 1",
);

tkTest(
  "a canvas text covers its top left pixel",
  "canvas .c; .c create text 0 0 -anchor nw -text 000; .c find overlapping 0 0 0 0",
  "1",
);

tkTest(
  "setting a style in a <<ThemeChanged>> binding does not fire it again",
  tcl`bind . <<ThemeChanged>> {if {[incr rounds] < 5} {ttk::style configure Treeview -rowheight 20}}
    ttk::style configure TLabel -padding 1; update; set rounds`,
  "1",
);
