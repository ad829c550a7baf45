import { describe, expect, it } from "vitest";
import { tcl, tkTest } from "../support/tk.ts";
import { SHIFT, show } from "./support.ts";

describe("listbox", () => {
  tkTest(
    "moves the selection and item colours with their items",
    tcl`listbox .l; .l insert 0 a b c d; .l selection set 1 2; .l itemconfigure 3 -fg red
      .l delete 1; .l insert 0 x y; list [.l curselection] [.l itemcget 4 -fg]`,
    "3 red",
  );
  tkTest(
    "shares its items with -listvariable without changing copies of the list",
    tcl`set v {a b}; listbox .l -listvariable v; lappend v c; set copy $v; .l insert end d; .l delete 0
      list $v $copy`,
    "{b c d} {a b c}",
  );
  tkTest(
    "puts its items back when the variable gets a malformed list",
    tcl`set v {a b}; listbox .l -listvariable v; catch {set v \{} message; list $v $message`,
    `{a b} {can't set "v": invalid listvar value}`,
  );
  tkTest(
    "shows the end that it was asked to see before it was laid out",
    tcl`listbox .l -height 2; .l insert 0 a b c d; .l see end; pack .l; update; .l yview`,
    "0.5 1.0",
  );

  it("draws only the rows in view of 100,000", async () => {
    const { user, run } = await show(tcl`pack [listbox .l -height 3]
      for {set i 0} {$i < 100000} {incr i} {lappend rows $i}; .l insert 0 {*}$rows`);
    await run(".l yview 70000");
    expect(user.texts(".l")).toEqual(["70000", "70001", "70002"]);
    expect(user.drawings(".l")[0].aria).toMatchObject({
      role: "option",
      posinset: 70001,
      setsize: 100000,
    });
  });

  it("extends the selection with Shift, and takes that back on Escape", async () => {
    const { user, run } = await show(tcl`pack [listbox .l -selectmode extended]; .l insert 0 a b c d
      bind .l <<ListboxSelect>> {lappend log [%W curselection]}`);
    user.click(".l");
    user.press("Down", SHIFT);
    user.press("Down", SHIFT);
    user.press("Escape");
    expect(await run("set log")).toBe("0 {0 1} {0 1 2} {}");
  });
});
