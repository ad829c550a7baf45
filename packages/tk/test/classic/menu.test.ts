import { describe, expect, it } from "vitest";
import { tcl, tkTest } from "../support/tk.ts";
import { ALT, show } from "./support.ts";

const MENUS = tcl`
  foreach m {.m .m.file .m.file.recent .m.edit} {menu $m -tearoff 0}
  .m add cascade -label File -underline 0 -menu .m.file
  .m add cascade -label Edit -underline 0 -menu .m.edit
  foreach {m label} {.m.file New .m.file.recent One .m.file.recent Two .m.edit Cut .m.edit Paste} {
    $m add command -label $label -underline 0 -command [list lappend log $label]
  }
  .m.file add separator
  .m.file add cascade -label Recent -underline 0 -menu .m.file.recent
  pack [entry .e]; focus .e`;
const BAR = `${MENUS}; . configure -menu .m`;
const OUTCOME = "list $log [focus] [grab current]";

describe("menu entries", () => {
  tkTest(
    "are found by number, pattern and keyword",
    tcl`menu .m; .m add command -label Open; .m add command -label Save; lmap i {S* 99 active} {.m index $i}`,
    "2 2 none",
  );
  tkTest(
    "set their variables before their commands run",
    tcl`menu .m -tearoff 0; .m add checkbutton -label bold -command {lappend log $bold}
      .m add radiobutton -label red -variable color -command {lappend log $color}
      foreach i {0 0 1} {.m invoke $i}; set log`,
    "1 0 red",
  );
  tkTest(
    "are not added when an option is bad",
    tcl`menu .m -tearoff 0; catch {.m add command -font}; .m index end`,
    "none",
  );
  tkTest(
    "may destroy their own menu",
    tcl`menu .m; .m add command -command {destroy .m; set a done}; .m invoke 1`,
    "done",
  );
  tkTest(
    "show in every clone",
    tcl`menu .m; .m clone .n; .n add command -label A; .m entryconfigure 1 -label B; .n entrycget 1 -label`,
    "B",
  );
  tkTest(
    "reach a menu bar that was named before they existed",
    tcl`. configure -menu .m; menu .m; .m add cascade -menu .m.a; menu .m.a; winfo children .#m`,
    ".#m.#m#a",
  );

  it("may cascade in a circle", async () => {
    const { run } = await show(`${BAR}; .m.edit add cascade -menu .m.edit`);
    expect(
      await run(".m.edit post 0 0; .m.edit postcascade 2; .m.edit unpost; winfo ismapped .m.edit"),
    ).toBe("0");
  });
});

describe("a menu bar", () => {
  it.each([
    ["F10 Return", "New"],
    ["F10 Right Down Return", "Paste"],
    ["F10 Down Right Down Return", "Two"],
    ["F10 r Left Up Return", "New"],
    ["F10 r Escape Escape", "{}"],
  ])("answers the keys %s and gives the focus back", async (keys, chosen) => {
    const { user, run } = await show(BAR);
    for (const key of keys.split(" ")) user.press(key);
    expect(await run(OUTCOME)).toBe(`${chosen} .e {}`);
  });

  it("opens the menu whose letter is pressed with Alt", async () => {
    const { user, run } = await show(BAR);
    user.press("e", ALT);
    user.press("p");
    expect(await run(OUTCOME)).toBe("Paste .e {}");
  });

  it("stays open after a click, follows the pointer, and invokes on the next click", async () => {
    const { user, run } = await show(BAR);
    user.click(".#m", 10, 10);
    user.point("move", ".#m", Number(await run(".#m xposition 1")) + 5, 10);
    expect(await run("list [winfo ismapped .#m.#m#file] [winfo ismapped .#m.#m#edit]")).toBe("0 1");
    user.click(".#m.#m#edit", 10, 10);
    expect(await run(OUTCOME)).toBe("Cut .e {}");
  });

  it("invokes the entry that a drag ends on", async () => {
    const { user, run } = await show(BAR);
    user.point("down", ".#m", 10, 10);
    await run("");
    user.point("move", ".#m.#m#file", 10, 10);
    user.point("up", ".#m.#m#file", 10, 10);
    expect(await run(OUTCOME)).toBe("New .e {}");
  });

  it("runs -postcommand and reports the active entry", async () => {
    const { user, run } = await show(tcl`${BAR}; .m.file configure -postcommand {lappend log posted}
      bind Menu <<MenuSelect>> {lappend log [%W entrycget active -label]}`);
    user.press("F10");
    expect(await run("set log")).toBe("File posted New");
  });
});

describe("a pop-up menu", () => {
  it("outlasts the click that posted it, and goes on a click outside", async () => {
    const { user, run } = await show(`${MENUS}; bind .e <3> {tk_popup .m.edit %X %Y}`);
    for (const action of ["down", "up"] as const) user.point(action, ".e", 100, 5, 3);
    expect(await run("winfo ismapped .m.edit")).toBe("1");
    user.click(".e");
    expect(await run(`list [winfo ismapped .m.edit] {*}[${OUTCOME}]`)).toBe("0 {} .e {}");
  });

  it.each(["tk::MenuUnpost {}", ".m.edit unpost", "destroy .m"])(
    "gives a dialog its grab back after %s",
    async (ending) => {
      const { run } = await show(`${MENUS}; update; grab .e; tk_popup .m.edit 50 50`);
      expect(await run(`${ending}; ${OUTCOME}`)).toBe("{} .e .e");
    },
  );

  it("can be torn off into a window that stays", async () => {
    const { user, run } =
      await show(tcl`${MENUS}; .m.edit configure -tearoff 1 -tearoffcommand {lappend log}
      tk_popup .m.edit 300 50`);
    user.click(".m.edit", 10, 8);
    await run("");
    user.click(".tearoff1", 10, 8);
    expect(await run("list $log [winfo ismapped .tearoff1]")).toBe("{.m.edit .tearoff1 Cut} 1");
  });
});

describe("a menubutton", () => {
  it.each(["menubutton", "ttk::menubutton"])(
    "made by %s closes on a second click",
    async (command) => {
      const { user, run } = await show(`pack [${command} .b -text Go -menu .b.m]; menu .b.m`);
      for (const isMapped of ["1", "0"]) {
        user.click(".b");
        expect(await run("winfo ismapped .b.m")).toBe(isMapped);
      }
    },
  );
});

describe("an option menu", () => {
  it("opens on its current choice and takes another", async () => {
    const { user, run } = await show("set v b; tk_optionMenu .o v a b c; pack .o -pady 50");
    user.click(".o");
    expect(await run(".o.menu index active")).toBe("1");
    expect(user.window(".o").aria).toMatchObject({ haspopup: "menu", expanded: true });
    const checked = user.drawings(".o.menu").filter(({ aria }) => aria?.checked);
    expect(checked.map(({ aria }) => aria?.label)).toEqual(["b"]);
    user.click(".o.menu", 10, Number(await run(".o.menu yposition 2")) + 5);
    expect(await run("list $v [.o cget -text] [winfo ismapped .o.menu]")).toBe("c c 0");
  });
});
