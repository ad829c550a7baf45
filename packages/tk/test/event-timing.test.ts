// When structure events and scroll commands come. Each expected order is also asked of wish.
import { describe, expect, it } from "vitest";
import { tcl, tkTest } from "./support/tk.ts";
import { askWish, hasWish } from "./support/wish.ts";

/** Logs the events of a withdrawn toplevel `.d` and of what is in it. */
const PRELUDE = tcl`
  destroy .d
  proc log {args} {lappend ::log [join $args]}
  proc scrolled {axis first last} {log $axis mapped=[winfo ismapped .d.w]}
  proc settle {} {update; update}
  toplevel .d
  wm withdraw .d
  wm geometry .d +400+400
  foreach type {Configure Map Unmap Expose} {bind .d <$type> [list log $type %W]}
  set log {}
`;

const SHOWN = "Configure .d, Map .d, Expose .d, Configure .d.w, Map .d.w, Expose .d.w";

const CASES: Record<string, [script: string, order: string]> = {
  "a listbox tells its view only once it is drawn": [
    `pack [listbox .d.w -xscrollcommand {scrolled x} -yscrollcommand {scrolled y}]
     .d.w insert end a b; settle; wm deiconify .d`,
    `${SHOWN}, y mapped=1, x mapped=1`,
  ],
  "an entry tells its view only once it is drawn": [
    "pack [entry .d.w -xscrollcommand {scrolled x}]; settle; wm deiconify .d",
    `${SHOWN}, x mapped=1`,
  ],
  "a hidden spinbox keeps a change of view until it is drawn again": [
    `pack [spinbox .d.w -xscrollcommand {scrolled x}]; settle; wm deiconify .d; settle
     wm withdraw .d; set log {}; .d.w insert end [string repeat a 99]; settle
     log hidden; wm deiconify .d; bind .d <Expose> {}`,
    "hidden, Map .d, Map .d.w, x mapped=1",
  ],
  "a canvas tells its view while it is hidden": [
    "pack [canvas .d.w -yscrollcommand {scrolled y}]",
    "y mapped=0",
  ],
  "a scale runs its command once it is drawn": [
    "pack [scale .d.w -command {log moved}]; .d.w set 5; settle; wm deiconify .d",
    `${SHOWN}, moved 5`,
  ],
  "wm deiconify runs the toplevel's bindings before it returns": [
    "pack [label .d.w]; settle; wm deiconify .d; log returned; update idletasks; log idle",
    "Configure .d, Map .d, returned, Configure .d.w, Map .d.w, idle, Expose .d, Expose .d.w",
  ],
  "wm withdraw runs bindings before it returns": [
    "pack [label .d.w]; settle; wm deiconify .d; settle; set log {}; wm withdraw .d; log returned",
    "Unmap .d.w, Unmap .d, returned",
  ],
  ...Object.fromEntries(
    ["pack", "grid", "place"].map((manager) => [
      `${manager} forget runs bindings before it returns, and exposes the parent`,
      [
        `wm geometry .d 99x99; ${manager} [label .d.w] -in .d; settle; wm deiconify .d; settle
         set log {}; ${manager} forget .d.w; log returned`,
        "Unmap .d.w, returned, Expose .d",
      ],
    ]),
  ),
  "a notebook runs the bindings of its pages before select returns": [
    `pack [ttk::notebook .d.w]; foreach page {a b} {.d.w add [frame .d.w.$page -width 9 -height 9]}
     settle; wm deiconify .d; settle; bind .d <Expose> {}; set log {}; .d.w select 1; log returned`,
    "Unmap .d.w.a, Configure .d.w.b, Map .d.w.b, returned",
  ],
  "a canvas unmaps a window before delete returns": [
    `pack [canvas .d.w]; .d.w create window 20 20 -window [label .d.w.l]
     settle; wm deiconify .d; settle; bind .d <Expose> {}; set log {}; .d.w delete all; log returned`,
    "Unmap .d.w.l, returned",
  ],
  "a window that grows is exposed after it is configured": [
    `pack [label .d.w]; settle; wm deiconify .d; settle; set log {}
     bind .d <Configure> {}; bind .d <Expose> {}
     foreach type {Configure Expose} {bind .d.w <$type> [list log $type %W]}
     .d.w configure -width 30`,
    "Configure .d.w, Expose .d.w",
  ],
};

/** Shows `.d.w` and then logs only what it is told of being covered and uncovered. */
const WATCHED = `wm geometry .d 99x99; place [frame .d.w -width 50 -height 50] -x 0 -y 0
  settle; wm deiconify .d; settle; foreach type [bind .d] {bind .d $type {}}; set log {}
  bind .d.w <Visibility> {log %s}; bind .d.w <Expose> {log %wx%h+%x+%y}`;

Object.assign(CASES, {
  "a window hears of a toplevel that covers it and goes": [
    `${WATCHED}; toplevel .d.t; wm geometry .d.t 80x80+420+430; settle; destroy .d.t`,
    "VisibilityPartiallyObscured, VisibilityUnobscured, 30x20+20+30",
  ],
  "a window hears of a sibling that covers it, until it is raised": [
    `${WATCHED}; place [frame .d.over] -width 60 -height 60; settle; raise .d.w`,
    "VisibilityFullyObscured, VisibilityUnobscured, 50x50+0+0",
  ],
  "a window is obscured by its parent's edge, and not by its children": [
    `${WATCHED}; place [frame .d.w.in] -width 9 -height 9; settle; log moving; place .d.w -x 80`,
    "moving, VisibilityPartiallyObscured",
  ],
  "tkwait visibility ends when a toplevel is uncovered": [
    `${WATCHED}; bind .d.w <Visibility> {}; bind .d.w <Expose> {}
     toplevel .d.t; wm geometry .d.t 80x80+420+430; settle; raise .d; tkwait visibility .d; log seen`,
    "seen",
  ],
});

const logOf = (script: string): string => `${PRELUDE}\n${script}\nsettle; join $log {, }`;

describe("the order of events", () => {
  for (const [name, [script, order]] of Object.entries(CASES)) tkTest(name, logOf(script), order);

  it.skipIf(!hasWish)("is wish's", () => {
    const cases = Object.values(CASES);
    expect(askWish(cases.map(([script]) => logOf(script)))).toEqual(
      cases.map(([, order]) => order),
    );
  });
});

describe("once the main window is gone", () => {
  const refusal = (name: string) => ({
    error: `can't invoke "${name}" command: application has been destroyed`,
  });
  tkTest("tk fails", "destroy .; tk windowingsystem", refusal("tk"));
  tkTest(
    "the other name of a widget's command fails",
    "destroy .; tk::button .b",
    refusal("tk::button"),
  );
});
