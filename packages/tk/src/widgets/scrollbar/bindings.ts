// How scrollbars answer the pointer and the keyboard.
import { double, TclList, type Value } from "@tclts/core";
import type { CommandTable, Task } from "@tclts/interp/extension";
import type { Application } from "../../core/application.ts";
import type { Bindings } from "../../events/binding-table.ts";
import { action, type Controller, ignoring } from "../controller.ts";

class Gesture {
  /** The `-activerelief` to go back to after a press. */
  relief = "";
  /** Where a drag of the slider began, on the window and in the document. */
  drag: { x: number; y: number; fraction: number } | undefined;
}

/** What `get` says: two fractions, or in the old protocol four counts of units. */
const position = (bar: Controller): number[] => bar.ask("get").split(" ").map(Number);

function* command(bar: Controller, ...words: Value[]): Task<void> {
  const prefix = bar.exists ? bar.option("-command") : "";
  if (prefix !== "") yield bar.app.engine.evaluateGlobal(`${prefix} ${new TclList(words)}`);
}

/** @param orients - The first letters of the orientations that are to respond. */
function* scrollBy(bar: Controller, what: string, orients: string, amount: Value): Task<void> {
  if (!orients.includes(bar.option("-orient")[0])) return;
  const [, shown, first] = position(bar);
  if (first === undefined) yield* command(bar, "scroll", amount, what);
  else yield* command(bar, first + Number(amount) * (what === "pages" ? shown - 1 : 1));
}

/** @param word - The fraction as the command is to get it. */
function* scrollTo(bar: Controller, fraction: number, word: Value = double(fraction)): Task<void> {
  const [total, , first] = position(bar);
  if (first === undefined) yield* command(bar, "moveto", word);
  else yield* command(bar, Math.round(total * fraction));
}

/** @param repeat - `initial` or `again` to go on after the delay or the interval. */
function* step(bar: Controller, element: string, repeat: string): Task<void> {
  if (!bar.exists || !/^(arrow|trough)[12]$/.test(element)) return;
  const what = element.startsWith("arrow") ? "units" : "pages";
  const once = scrollBy(bar, what, "hv", element.endsWith("1") ? -1 : 1);
  const option = repeat === "again" ? "-repeatinterval" : "-repeatdelay";
  yield* repeat === "noRepeat"
    ? once
    : bar.stepAndRepeat(once, option, "tk::ScrollSelect", element, "again");
}

function startDrag(bar: Controller, x: string, y: string): void {
  const [total, , first] = position(bar);
  const fraction = first === undefined ? total : total && first / total;
  bar.app.state(Gesture).drag = { x: Number(x), y: Number(y), fraction };
}

function* drag(bar: Controller, x: string, y: string, isLast = false): Task<void> {
  const gesture = bar.app.state(Gesture);
  const start = gesture.drag;
  if (isLast) gesture.drag = undefined;
  if (!start || !bar.exists) return;
  const fraction =
    start.fraction + Number(bar.ask("delta", Number(x) - start.x, Number(y) - start.y));
  const jumps = bar.option("-jump") === "1";
  if (jumps === isLast) return yield* scrollTo(bar, fraction);
  if (!jumps) return;
  const [total, shown, first, last] = position(bar);
  const unit = Math.round(total * fraction);
  if (first === undefined) bar.ask("set", double(fraction), double(fraction + (shown - total)));
  else bar.ask("set", total, shown, unit, unit + last - first);
}

function sink(bar: Controller): void {
  bar.app.state(Gesture).relief ||= bar.option("-activerelief");
  bar.ask("configure", "-activerelief", "sunken");
}

function* press(bar: Controller, x: string, y: string): Task<void> {
  if (!bar.exists) return;
  const element = bar.ask("identify", x, y);
  bar.app.state(Gesture).drag = undefined;
  sink(bar);
  if (element === "slider") startDrag(bar, x, y);
  else yield* step(bar, element, "initial");
}

export const scrollbarHelpers: CommandTable<Application> = {
  "tk::ScrollButton2Down": action("x y", function* (bar, x, y) {
    if (!bar.exists) return;
    if (bar.ask("identify", x, y).startsWith("arrow")) return yield* press(bar, x, y);
    const fraction = Number(bar.ask("fraction", x, y));
    sink(bar);
    bar.ask("activate", "slider");
    bar.app.state(Gesture).drag = { x: Number(x), y: Number(y), fraction };
    yield* scrollTo(bar, fraction);
  }),
  "tk::ScrollButtonDown": action("x y", press),
  "tk::ScrollButtonUp": action("x y", function* (bar, x, y) {
    const gesture = bar.app.state(Gesture);
    const { relief } = gesture;
    gesture.relief = "";
    bar.stopRepeating();
    if (relief !== "" && bar.exists) bar.ask("configure", "-activerelief", relief);
    yield* drag(bar, x, y, true);
    if (bar.exists) bar.ask("activate", bar.ask("identify", x, y));
  }),
  "tk::ScrollByPages": action("orient amount", (bar, orients, amount) =>
    scrollBy(bar, "pages", orients, amount),
  ),
  "tk::ScrollByUnits": action("orient amount", (bar, orients, amount) =>
    scrollBy(bar, "units", orients, amount),
  ),
  "tk::ScrollDrag": action("x y", (bar, x, y) => drag(bar, x, y)),
  "tk::ScrollEndDrag": action("x y", (bar, x, y) => drag(bar, x, y, true)),
  "tk::ScrollSelect": action("element repeat", step),
  "tk::ScrollStartDrag": action("x y", startDrag),
  "tk::ScrollToPos": action("pos", (bar, fraction) => scrollTo(bar, Number(fraction), fraction)),
  "tk::ScrollTopBottom": action("x y", function* (bar, x, y) {
    const end = /[12]$/.exec(bar.ask("identify", x, y));
    if (end) yield* scrollTo(bar, Number(end[0]) - 1, Number(end[0]) - 1);
  }),
};

export const scrollbarBindings: Bindings = {
  "<Enter>": "%W activate [%W identify %x %y]",
  "<Motion>": "%W activate [%W identify %x %y]",
  "<Leave>": "%W activate {}",
  "<1>": "tk::ScrollButtonDown %W %x %y",
  "<B1-Motion>": "tk::ScrollDrag %W %x %y",
  "<B1-B2-Motion>": "tk::ScrollDrag %W %x %y",
  "<ButtonRelease-1>": "tk::ScrollButtonUp %W %x %y",
  "<2>": "tk::ScrollButton2Down %W %x %y",
  "<B2-Motion>": "tk::ScrollDrag %W %x %y",
  "<ButtonRelease-2>": "tk::ScrollButtonUp %W %x %y",
  ...ignoring("<B1-Leave> <B1-Enter> <B2-Leave> <B2-Enter>"),
  ...ignoring("<B1-Button-2> <B2-Button-1> <B1-ButtonRelease-2> <B2-ButtonRelease-1>"),
  "<Control-1>": "tk::ScrollTopBottom %W %x %y",
  "<Control-2>": "tk::ScrollTopBottom %W %x %y",
  "<<PrevLine>>": "tk::ScrollByUnits %W v -1",
  "<<NextLine>>": "tk::ScrollByUnits %W v 1",
  "<<PrevPara>>": "tk::ScrollByPages %W v -1",
  "<<NextPara>>": "tk::ScrollByPages %W v 1",
  "<<PrevChar>>": "tk::ScrollByUnits %W h -1",
  "<<NextChar>>": "tk::ScrollByUnits %W h 1",
  "<<PrevWord>>": "tk::ScrollByPages %W h -1",
  "<<NextWord>>": "tk::ScrollByPages %W h 1",
  "<Prior>": "tk::ScrollByPages %W hv -1",
  "<Next>": "tk::ScrollByPages %W hv 1",
  "<<LineStart>>": "tk::ScrollToPos %W 0",
  "<<LineEnd>>": "tk::ScrollToPos %W 1",
  "<MouseWheel>": "tk::ScrollByUnits %W v [expr {%D / -30}]",
  "<Shift-MouseWheel>": "tk::ScrollByUnits %W h [expr {%D / -30}]",
  "<4>": "tk::ScrollByUnits %W v -5",
  "<5>": "tk::ScrollByUnits %W v 5",
  "<Shift-4>": "tk::ScrollByUnits %W h -5",
  "<Shift-5>": "tk::ScrollByUnits %W h 5",
};
