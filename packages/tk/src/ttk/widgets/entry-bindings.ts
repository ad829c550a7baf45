// How themed entries answer the pointer and the keyboard. They edit as classic entries do, but have
// no selection anchor and no `scan`, so selecting and dragging are done here.

import { asString, type Value } from "@tclts/core";
import type { CommandTable } from "@tclts/interp/extension";
import { withParameters } from "../../core/helper.ts";
import type { Application, Bindings } from "../../toolkit/index.ts";
import { ignoring } from "../../widgets/controller.ts";
import { entryHelpers as classic } from "../../widgets/entry/bindings.ts";
import { type Control, control, enabled } from "../control.ts";

/** The places that a key moves the cursor to, with the virtual event for each. */
const MOVES = {
  prevchar: "PrevChar",
  nextchar: "NextChar",
  prevword: "PrevWord",
  nextword: "NextWord",
  home: "LineStart",
  end: "LineEnd",
};

const gapAt = ({ app, path }: Control, x: string): number =>
  Number(app.call("tk::EntryClosestGap", path, x));

function destination(entry: Control, where: string): number {
  const [, direction, unit] = /^(prev|next)(char|word)$/.exec(where) ?? [];
  if (!direction) return where === "home" ? 0 : entry.index(where);
  const command = `tk::Entry${direction === "prev" ? "Previous" : "Next"}${unit === "char" ? "Char" : "Word"}`;
  return entry.index(entry.app.call(command, entry.path, "insert"));
}

/** Selects up to an index, from the end of the selection that the cursor is not at. Gives that end. */
function extendTo(entry: Control, given: Value): number {
  const [index, cursor] = [entry.index(given), entry.index("insert")];
  let anchor = cursor;
  if (entry.ask("selection", "present") === "1") {
    const [first, last] = [entry.index("sel.first"), entry.index("sel.last")];
    anchor = cursor === first || (cursor !== last && index < first) ? last : first;
  }
  selectSpan(entry, "char", anchor, index);
  return anchor;
}

function selectSpan(entry: Control, unit: string, anchor: number, index: number): void {
  let [first, last] = [Math.min(anchor, index), Math.max(anchor, index)];
  const [text, isMasked] = [entry.ask("get"), entry.option("-show") !== ""];
  if (unit === "line" || (unit === "word" && isMasked)) [first, last] = [0, text.length];
  else if (unit === "word") {
    first = Math.max(0, Number(entry.app.call("tcl_wordBreakBefore", text, first)));
    last = Number(entry.app.call("tcl_wordBreakAfter", text, last));
    if (last < 0) last = text.length;
  }
  entry.ask("selection", "range", first, last);
  entry.ask("icursor", index < anchor ? first : last);
  entry.app.call("tk::EntrySeeInsert", entry.path);
}

export function pressText(entry: Control, x: string, unit = "char"): void {
  const index = unit === "char" ? gapAt(entry, x) : entry.index(`@${x}`);
  entry.press(unit, x, 0, index);
  entry.publish("entry", { anchor: index, selectMode: unit, x });
  selectSpan(entry, unit, index, index);
  entry.focus();
}

export const entryHelpers: CommandTable<Application> = {
  "ttk::entry::Backspace": classic["tk::EntryBackspace"],
  "ttk::entry::ClosestGap": classic["tk::EntryClosestGap"],
  "ttk::entry::Copy": classic["tk::EntryCopy"],
  "ttk::entry::Cut": classic["tk::EntryCut"],
  "ttk::entry::Delete": classic["tk::EntryDelete"],
  "ttk::entry::EntrySelection": classic["tk::EntryGetSelection"],
  "ttk::entry::Insert": classic["tk::EntryInsert"],
  "ttk::entry::Clear": control("", function* (entry) {
    if (entry.ask("selection", "present") === "1")
      yield entry.act("delete", "sel.first", "sel.last");
  }),
  "ttk::entry::PendingDelete": control("", function* (entry) {
    const isSelected = entry.ask("selection", "present") === "1";
    if (isSelected) yield entry.act("delete", "sel.first", "sel.last");
    return Number(isSelected);
  }),
  "ttk::entry::Paste": control("", function* ({ app, path }) {
    yield app.invoke("tk::EntryInsertSelection", path, "CLIPBOARD");
  }),
  "ttk::entry::See": withParameters(
    "w {index insert}",
    control("?index?", (entry, index = "insert") => {
      const cursor = entry.index("insert");
      entry.ask("icursor", index);
      entry.app.call("tk::EntrySeeInsert", entry.path);
      entry.ask("icursor", cursor);
    }),
  ),
  "ttk::entry::Move": control("where", (entry, where) =>
    entry.app.call("tk::EntrySetCursor", entry.path, destination(entry, where)),
  ),
  "ttk::entry::Extend": control("where", (entry, where) =>
    extendTo(entry, destination(entry, where)),
  ),
  "ttk::entry::ExtendTo": enabled("index", (entry, index) => {
    const anchor = extendTo(entry, index);
    entry.press("char", 0, 0, anchor);
    entry.publish("entry", { anchor, selectMode: "char" });
    return anchor;
  }),
  "ttk::entry::Press": enabled("x", pressText),
  "ttk::entry::Select": enabled("x mode", pressText),
  "ttk::entry::Drag": enabled("x", (entry, x) => {
    const { part, start } = entry.gesture;
    if (!/^(char|word|line)$/.test(part)) return;
    // Beyond the left edge, the selection grows into the text that is out of view.
    selectSpan(entry, part, start[0], Math.max(0, gapAt(entry, x) - Number(Number(x) < 0)));
  }),
  "ttk::entry::DragOut": enabled("mode", (entry) => {
    const { app, path } = entry;
    const x = Number(asString(app.call("winfo", "pointerx", path))) - app.window(path).rootX;
    app.call("ttk::entry::Drag", path, x);
  }),
  "ttk::entry::Release": control("", (entry) => {
    entry.press();
    entry.publish("entry", { selectMode: "none" });
    entry.app.call("ttk::CancelRepeat");
  }),
  "ttk::entry::ScanMark": control("x", (entry, x) => {
    entry.press("paste", x, 0, entry.index("@0"));
    entry.publish("entry", { scanIndex: entry.index("@0"), scanMoved: 0, scanX: x });
  }),
  "ttk::entry::ScanDrag": control("x", (entry, x) => {
    const { gesture } = entry;
    if (Math.abs(Number(x) - gesture.x) > 2) gesture.part = "scan";
    entry.publish("entry", { scanMoved: Number(gesture.part === "scan") });
    if (gesture.part === "scan")
      entry.ask("xview", (gesture.start[0] ?? 0) + gesture.x - Number(x));
  }),
  "ttk::entry::ScanRelease": enabled("x", function* (entry, x) {
    if (entry.gesture.part !== "scan") yield entry.app.invoke("tk::EntryPaste", entry.path, x);
  }),
};

export const entryBindings: Bindings = {
  "<<Cut>>": "ttk::entry::Cut %W",
  "<<Copy>>": "ttk::entry::Copy %W",
  "<<Paste>>": "ttk::entry::Paste %W",
  "<<Clear>>": "ttk::entry::Clear %W",
  "<1>": "ttk::entry::Press %W %x",
  "<Shift-1>": "ttk::entry::ExtendTo %W @%x",
  "<Double-1>": "ttk::entry::Select %W %x word",
  "<Triple-1>": "ttk::entry::Select %W %x line",
  "<B1-Motion>": "ttk::entry::Drag %W %x",
  "<B1-Leave>": "ttk::Repeatedly ttk::entry::DragOut %W %m",
  "<B1-Enter>": "ttk::CancelRepeat",
  "<ButtonRelease-1>": "ttk::entry::Release %W",
  "<<ToggleSelection>>": "%W instate {!disabled !readonly} {focus %W; %W icursor @%x}",
  "<2>": "ttk::entry::ScanMark %W %x",
  "<B2-Motion>": "ttk::entry::ScanDrag %W %x",
  "<<PasteSelection>>": "ttk::entry::ScanRelease %W %x",
  ...Object.fromEntries(
    Object.entries(MOVES).flatMap(([where, event]) => [
      [`<<${event}>>`, `ttk::entry::Move %W ${where}`],
      [`<<Select${event}>>`, `ttk::entry::Extend %W ${where}`],
    ]),
  ),
  "<<SelectAll>>": "%W selection range 0 end",
  "<<SelectNone>>": "%W selection clear",
  "<<TraverseIn>>": "%W selection range 0 end; %W icursor end",
  "<Key>": "ttk::entry::Insert %W %A",
  "<Delete>": "ttk::entry::Delete %W",
  "<BackSpace>": "ttk::entry::Backspace %W",
  ...ignoring(
    "<Alt-Key> <Meta-Key> <Control-Key> <Escape> <Return> <KP_Enter> <Tab> <<PrevLine>> <<NextLine>>",
  ),
  "<Control-d>": "ttk::entry::Delete %W",
  "<Control-h>": "ttk::entry::Backspace %W",
  "<Control-k>": "%W delete insert end",
};
