import { describe, expect, it } from "vitest";
import { tcl, tkTest } from "../support/tk.ts";
import { CONTROL, show } from "./support.ts";

describe("scrollbar", () => {
  const SCROLLBAR = tcl`place [scrollbar .s -command {lappend log} -repeatdelay 0] -height 127; .s set 0.25 0.5`;

  tkTest(
    "keeps its fractions in order and in range",
    "scrollbar .s; .s set 1.5 -1; .s get",
    "1.0 1.0",
  );

  it("scrolls by units on an arrow and by pages on the trough", async () => {
    const { user, run } = await show(SCROLLBAR);
    user.click(".s", 5, 5);
    user.click(".s", 5, 100);
    expect(await run("set log")).toBe("scroll -1 units scroll 1 pages");
  });

  it.each([
    [0, "moveto 0.5 moveto 0.75"],
    [1, "moveto 0.75"],
  ])("reports a drag with -jump %i", async (jump, expected) => {
    const { user, run } = await show(`${SCROLLBAR}; .s configure -jump ${jump}`);
    user.point("down", ".s", 5, 45);
    user.point("move", ".s", 5, 70);
    await run("");
    user.point("move", ".s", 5, 95);
    user.point("up", ".s", 5, 95);
    expect(await run("set log")).toBe(expected);
  });
});

describe("scale", () => {
  tkTest(
    "rounds to its resolution, counted from -from",
    tcl`scale .s -from 1 -to 10 -resolution 2 -variable v; .s set 4.2; set v`,
    "5",
  );
  tkTest("brings its variable into range", "scale .s -variable v; set v 300; set v", "100");
  tkTest("refuses a variable that is not a number", "scale .s -variable v; set v x", {
    error: `can't set "v": can't assign non-numeric value to scale variable`,
  });
  tkTest(
    "runs its command once for several moves, and not for its variable",
    tcl`pack [scale .s -variable v -command {lappend log}]; update; set v 9; update; .s set 1; .s set 2; update; set log`,
    "2",
  );

  it("moves by small and big steps from the keyboard", async () => {
    const { user, run } = await show("pack [scale .s -orient horizontal]; focus .s");
    user.press("Right");
    user.press("Right", CONTROL);
    expect(await run(".s get")).toBe("11");
    expect(user.window(".s").aria).toMatchObject({ role: "slider", valuenow: 11 });
  });

  it("draws no more ticks than fit", async () => {
    const { user } = await show("pack [scale .s -to 1e9 -tickinterval 1 -showvalue 0]");
    expect(user.texts(".s").length).toBeGreaterThan(2);
    expect(user.texts(".s").length).toBeLessThan(10);
  });
});

describe("panedwindow", () => {
  const PANES = tcl`pack [panedwindow .p -bd 0 -sashwidth 4]
    foreach w {.a .b .c} {.p add [frame $w -width 40 -height 20] -minsize 10}; update`;
  const WIDTHS = "update; lmap w [.p panes] {winfo width $w}";

  tkTest(
    "pushes the next sash along when a pane is at its least",
    `${PANES}; .p sash place 0 90 0; ${WIDTHS}`,
    "90 10 20",
  );
  tkTest(
    "gives spare room to the panes that stretch",
    `${PANES}; .p paneconfigure .a -stretch always; .p configure -width 148; ${WIDTHS}`,
    "50 40 50",
  );
  tkTest(
    "lets go of a pane that is destroyed or managed otherwise",
    `${PANES}; destroy .a; pack .b; .p panes`,
    ".c",
  );

  it("resizes only on release without -opaqueresize", async () => {
    const { user, run } = await show(`${PANES}; .p configure -opaqueresize 0`);
    user.point("down", ".p", 41, 5);
    user.point("move", ".p", 61, 5);
    expect(await run(WIDTHS)).toBe("40 40 40");
    user.point("up", ".p", 61, 5);
    expect(await run(WIDTHS)).toBe("60 20 40");
    expect(await run("winfo children .")).toBe(".p .a .b .c");
  });
});
