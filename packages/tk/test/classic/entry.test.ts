import { describe, expect, it } from "vitest";
import { tcl, tkTest } from "../support/tk.ts";
import { CONTROL, SHIFT, show } from "./support.ts";

describe("entry", () => {
  tkTest(
    "moves the cursor and the selection with the text",
    tcl`entry .e; .e insert 0 abcdef; .e icursor 4; .e selection range 2 5; .e insert 0 XY; .e delete 3 5
      list [.e get] [.e index insert] [.e index sel.first] [.e index sel.last]`,
    "XYadef 4 3 5",
  );
  tkTest(
    "follows its variable, and restores it after an unset",
    tcl`entry .e -textvariable v; set v one; .e insert end s; unset v; set v`,
    "ones",
  );
  tkTest(
    "exports only the mask of a password",
    tcl`entry .e -show *; .e insert 0 secret; .e selection range 0 3; selection get`,
    "***",
  );
  tkTest(
    "keeps its options when one is bad",
    tcl`entry .e; catch {.e configure -width 5 -state odd} message; list [.e cget -width] $message`,
    '20 {bad state "odd": must be disabled, normal, or readonly}',
  );
  tkTest(
    "passes a refused edit to -invalidcommand as data",
    tcl`entry .e -validate key -vcmd {string is digit %P} -invcmd {set refused %S}
      .e insert 0 1; .e insert end {[exit] $x}; list [.e get] $refused`,
    "1 {[exit] $x}",
  );
  tkTest(
    "lets a validation script wait",
    tcl`entry .e -textvariable v -validate all -vcmd {after 1 {set done 1}; vwait done; expr 1}
      .e insert 0 a; set v b; list [.e get] [.e cget -validate]`,
    "b all",
  );
  tkTest(
    "stops validating when the script edits the text",
    tcl`entry .e -validate key -vcmd {%W insert end [string toupper %S]; expr 1}
      .e insert 0 x; list [.e get] [.e cget -validate]`,
    "X none",
  );
  tkTest(
    "survives being destroyed by its validation",
    tcl`entry .e -validate key -vcmd {destroy %W; expr 1}; .e insert 0 x; winfo exists .e`,
    "0",
  );

  tkTest(
    "catches up with its variable when it is configured",
    tcl`entry .e -textvariable v -validate all -vcmd {set v mine; expr 1}
      .e validate; .e configure -validate all; list [.e get] [.e cget -validate]`,
    "mine all",
  );

  it("takes text from an input method and erases an emoji whole", async () => {
    const { user, run } = await show("pack [entry .e]; focus .e");
    user.send({ type: "text", text: "日本😀" });
    expect(await run(".e get")).toBe("日本😀");
    user.press("BackSpace");
    expect(await run(".e get")).toBe("日本");
  });

  it("cuts and pastes a word that the keyboard selected", async () => {
    const { user, run } = await show("pack [entry .e]; .e insert 0 {one two}; focus .e");
    user.press("Left", CONTROL | SHIFT);
    user.press("x", CONTROL);
    user.press("Home");
    user.press("v", CONTROL);
    expect(await run(".e get")).toBe("twoone ");
  });

  it("selects the word under a double click, whichever gap is nearer", async () => {
    const { user, run } = await show("pack [entry .e]; .e insert 0 {on W it}");
    const [x, , width] = (await run(".e bbox 3")).split(" ").map(Number);
    user.click(".e", x + width - 2);
    user.click(".e", x + width - 2);
    expect(await run("selection get")).toBe("W");
  });

  it("never sends a password to the display", async () => {
    const { user } = await show("pack [entry .e -show *]; .e insert 0 hunter2");
    expect(user.texts(".e")).toEqual(["*******"]);
    expect(JSON.stringify(user.updates)).not.toContain("hunter2");
  });
});

describe("spinbox", () => {
  tkTest(
    "shows as many decimals as its increment has",
    tcl`spinbox .s -from 0 -to 1 -increment 0.5; .s invoke buttonup; .s get`,
    "0.5",
  );
  tkTest(
    "wraps round its values",
    tcl`spinbox .s -values {a b c} -wrap 1 -command {set heard {%s %d}}; .s invoke buttondown; set heard`,
    "c down",
  );
  tkTest(
    "formats its value again for a new -format",
    tcl`spinbox .s -from 3 -to 9; .s configure -format %03.0f; .s get`,
    "003",
  );
  tkTest("refuses a format that is not for floats", "spinbox .s -format %d", {
    error: 'bad spinbox format specifier "%d"',
  });

  it("steps once for each of two quick clicks on a button", async () => {
    const { user, run } = await show("pack [spinbox .s -from 1 -to 9 -repeatdelay 0]");
    user.click(".s", user.window(".s").width - 5, 4);
    user.click(".s", user.window(".s").width - 5, 4);
    expect(await run(".s get")).toBe("3");
    expect(user.window(".s").aria).toMatchObject({ role: "spinbutton", valuenow: 3 });
  });
});
