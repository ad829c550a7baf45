// How a panedwindow shares out too little room. Each expected size is also asked of wish.
import { describe, expect, it } from "vitest";
import { tkTest } from "../support/tk.ts";
import { askWish, hasWish } from "../support/wish.ts";

/** Changes three panes of 100 pixels, and gives their heights and the one that is requested. */
const heightsAfter = (change: string): string => `destroy .p
  place [panedwindow .p -orient vertical] -width 99 -height 308
  foreach w {a b c} {.p add [frame .p.$w -height 100] -minsize 40}
  wm geometry . 400x400; update; ${change}; update
  list {*}[lmap w {a b c} {expr {[winfo ismapped .p.$w] ? [winfo height .p.$w] : "-"}}] [winfo reqheight .p]`;

const CASES: [name: string, change: string, heights: string][] = [
  ["cuts the last pane off at its edge", ".p paneconfigure .p.a -minsize 230", "230 40 30 438"],
  ["hides a pane that lies beyond its edge", ".p paneconfigure .p.a -minsize 260", "260 40 - 468"],
  [
    "lets a pane keep what its least size gave it",
    ".p paneconfigure .p.a -minsize 150; .p paneconfigure .p.a -minsize 0",
    "150 100 50 358",
  ],
  [
    "puts a pane's height before its least size",
    ".p paneconfigure .p.a -height 60 -minsize 80",
    "60 100 140 308",
  ],
];

describe("a panedwindow", () => {
  for (const [name, change, heights] of CASES) tkTest(name, heightsAfter(change), heights);

  it.skipIf(!hasWish)("does so in wish", () => {
    const answers = askWish(CASES.map(([, change]) => heightsAfter(change)));
    expect(answers).toEqual(CASES.map(([, , heights]) => heights));
  });
});
