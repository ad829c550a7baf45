// Tk's own themes, and those that scripts derive from them.
import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { RecordingDisplay, startTk, tcl, tkTest } from "../support/tk.ts";
import { askWish, hasWish } from "../support/wish.ts";

const PAGE = readFileSync(
  new URL("../../../../tooling/screenshots/themed-widgets.tcl", import.meta.url),
  "utf8",
);

const STYLES = `. TLabel TButton Toolbutton TCheckbutton TRadiobutton TMenubutton TEntry TCombobox
  TSpinbox TLabelframe TNotebook TNotebook.Tab Treeview Heading Item TScrollbar TProgressbar Sash
  Horizontal.Sash Vertical.Sash Horizontal.TScale Vertical.TScrollbar`;

/** Each gives one fact on each line. */
const QUESTIONS = {
  "layouts and settings": tcl`join [lmap style {${STYLES}} {
    catch {ttk::style layout $style} layout
    set maps [dict map {option map} [ttk::style map $style] { list {*}$map }]
    list $style $layout [lsort -stride 2 [ttk::style configure $style]] [lsort -stride 2 $maps]
  }] \n`,
  "elements' options and sizes": tcl`join [concat {*}[lmap name [lsort [ttk::style element names]] {
    set options [ttk::style element options $name]
    lmap option [list -none {*}[lsearch -all -inline -regexp $options {width|size|thick|length|count|pad|margin}]] {
      ttk::style layout [set style Probe[incr ::count]] $name
      ttk::style configure $style $option 21
      ttk::button .b -style $style
      set size [winfo reqwidth .b]x[winfo reqheight .b]
      destroy .b
      list $name $options $option $size
    }
  }]] \n`,
  "widgets' sizes": tcl`destroy .f; ${PAGE}; update
    proc sizes {w} { concat [list "$w [winfo reqwidth $w]x[winfo reqheight $w]"] {*}[lmap child [winfo children $w] { sizes $child }] }
    join [sizes .f] \n`,
};

describe.skipIf(!hasWish)("beside wish", () => {
  const themes = ["alt", "clam", "classic"];
  const cases = themes.flatMap((theme) =>
    Object.entries(QUESTIONS).map(([topic, script]) => ({
      name: `${theme} has the same ${topic}`,
      script: `ttk::style theme use ${theme}; ${script}`,
    })),
  );
  cases.push({
    name: "a theme derived from default has the same sizes",
    script: `ttk::style theme create bare; ttk::style theme use bare; ${QUESTIONS["widgets' sizes"]}`,
  });
  cases.push({
    name: "a notebook places its tabs alike",
    script: tcl`ttk::style theme use clam; destroy .f; wm geometry . {}
    join [lmap {position placement} {nw {} nw n nw sw nw en wn {} wn nw en {} sw {} nwe {}} {
      set style Book[incr ::count].TNotebook
      ttk::style configure $style -tabposition $position
      if {$placement ne ""} { ttk::style configure $style -tabplacement $placement }
      pack [ttk::notebook .n -style $style -width 120 -height 70]
      foreach name {aaa bbbbbb} { .n add [frame .n.$name] -text $name }
      update
      set seen [list $position $placement [winfo geometry .n.aaa]]
      foreach x {5 25 60 115 135 185} { foreach y {1 12 35 80} { lappend seen [.n identify tab $x $y] } }
      destroy .n
      set seen
    }] \n`,
  });
  cases.push({
    name: "thin borders and oriented separators have the same sizes",
    script: tcl`ttk::style theme create thin -parent clam -settings {
      ttk::style configure . -borderwidth 1
      ttk::style layout Horizontal.TSeparator trough
    }
    ttk::style theme use thin; ${QUESTIONS["widgets' sizes"]}`,
  });
  let answers: string[] | undefined;
  for (const [index, { name, script }] of cases.entries()) {
    it(name, { timeout: 60_000 }, async () => {
      answers ??= askWish(cases.map(({ script }) => script));
      expect((await startTk().run(script)).split("\n")).toEqual(answers[index].split("\n"));
    });
  }
});

tkTest(
  "clam puts a combobox's arrow beside its field",
  "ttk::style theme use clam; lrange [ttk::style layout TCombobox] 0 5",
  "Combobox.downarrow -side right -sticky ns Combobox.field",
);

tkTest(
  "a busy progress bar counts its phase up to the style's maximum",
  `ttk::style configure TProgressbar -period 1 -maxphase 2; ttk::progressbar .p -value 30
  while {[dict size [dict set seen [.p cget -phase] 1]] < 3} { after 0 {set tick 1}; vwait tick }
  destroy .p; lsort [dict keys $seen]`,
  "0 1 2",
);

async function drawingsOf(script: string) {
  const display = new RecordingDisplay();
  await startTk(display).run(`${script}; pack .w`);
  return { drawings: display.drawings(".w"), window: display.window(".w") };
}

it("centres text whose anchor is empty", async () => {
  const { drawings, window } = await drawingsOf(
    "ttk::style theme use clam; ttk::style configure TButton -anchor {}; ttk::button .w -text OK -width 20",
  );
  const [middle] = drawings.flatMap((one) => (one.kind === "text" ? one.x + one.width / 2 : []));
  expect(Math.abs(middle - window.width / 2)).toBeLessThanOrEqual(1);
});

it("outlines clam's progress bar, which has the window's colour", async () => {
  const { drawings } = await drawingsOf(
    "ttk::style theme use clam; ttk::style configure TProgressbar -bordercolor red; ttk::progressbar .w -value 60",
  );
  expect(drawings).toContainEqual(
    expect.objectContaining({ x: 2, width: 56, borderColor: "#ff0000" }),
  );
});

it.each(["ttk::checkbutton .w", "ttk::scale .w", "ttk::button .w -default active"])(
  "draws %s in a derived theme's colours alone",
  async (widget) => {
    const { drawings } = await drawingsOf(
      `ttk::style theme create own; ttk::style theme use own; ${widget}; .w state {focus selected}`,
    );
    const colors = JSON.stringify(drawings).match(/#[\da-f]{6}/g) ?? [];
    expect(colors.length).toBeGreaterThan(0);
    expect(colors.filter((color) => !/^#(..)\1\1$/.test(color))).toEqual([]);
  },
);
