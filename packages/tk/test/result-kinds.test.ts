import { kindOf } from "@tclts/core";
import { createInterp } from "@tclts/interp";
import { describe, expect, it } from "vitest";
import { installTk } from "../src/index.ts";
import { RecordingDisplay, startTk, tkTest } from "./support/tk.ts";

describe("results have the kinds that they have in wish", () => {
  it.each([
    ["[ttk::button .b] state {disabled focus}", "string"],
    ["place [frame .f] -x 1; place info .f", "string"],
    ["winfo rgb . red", "string"],
    ["[image create photo -width [expr 2]] cget -width", "string"],
    ["[image create photo] cget -gamma", "string"],
    ["[image create bitmap] configure -data", "string"],
    ["[menubutton .m -width [expr 2]] cget -width", "string"],
    ["[spinbox .s -values [list 1 2]] cget -values", "string"],
    ["[label .l -font [list Courier 10]] cget -font", "string"],
    ["[label .l -text [expr 2]] cget -text", "integer"],
    ["[ttk::frame .f -padding [expr 2]] cget -padding", "list"],
    ["ttk::treeview .t -columns a; .t set [.t insert {} 0 -values {3 x}] a", "string"],
  ])("%s: %s", (script, kind) => {
    expect(kindOf(startTk().interp.eval(script))).toBe(kind);
  });
});

tkTest(
  "the sashes of a paned window that has no size yet are pushed below zero",
  `ttk::style theme use alt; ttk::panedwindow .p
   foreach pane {a b c} {.p add [ttk::frame .p.$pane]}
   list [.p sashpos 0 1000] [.p sashpos 1]`,
  "-10 -5",
);

it("makes the main window's class from the name, with one capital", () => {
  const tcl = createInterp();
  installTk(tcl, { name: "myApp" });
  expect(String(tcl.eval("winfo class ."))).toBe("Myapp");
});

it("passes the main place in the page on when its application has ended", async () => {
  const display = new RecordingDisplay();
  const { run } = startTk(display);
  await run("destroy .");
  await run("foreach name {a b} {interp create $name; $name eval {package require Tk}}");
  const places = () => [...display.windows.values()].map(({ toplevel }) => toplevel?.main);
  expect(places()).toEqual([true, false]);
  await run("interp delete a; interp delete b; interp create c; c eval {package require Tk}");
  expect(places()).toEqual([true]);
});
