// How entries and spinboxes answer the pointer and the keyboard.
import { asString, type Value } from "@tclts/core";
import type { CommandTable, Task } from "@tclts/interp/extension";
import type { Application } from "../../core/application.ts";
import type { Bindings } from "../../events/binding-table.ts";
import { widgetOf } from "../../toolkit/widget.ts";
import { action, type Controller, ignoring } from "../controller.ts";
import { stepCharacter } from "./line.ts";

const AUTO_SCAN_MILLISECONDS = 50;

const hasSelection = (entry: Controller): boolean => entry.ask("selection", "present") === "1";

/** The masking character, which a spinbox does not have. */
const maskOf = ({ app, path }: Controller): string =>
  (widgetOf(app.windows.get(path))?.options.show as string | undefined) ?? "";

/** Asks one of Tcl's word commands, which scripts can tune. Masked text is all one word. */
function wordBoundary(entry: Controller, command: string, from: number, otherwise: number): number {
  const found = maskOf(entry) ? -1 : Number(entry.app.call(command, entry.ask("get"), from));
  return found < 0 ? otherwise : found;
}

function closestGap(entry: Controller, x: string): number {
  const index = entry.index(`@${x}`);
  const [left, , width] = entry.ask("bbox", index).split(" ").map(Number);
  return Number(x) - left < width >> 1 ? index : stepCharacter(entry.ask("get"), index, 1);
}

function seeInsert(entry: Controller): void {
  if (!entry.exists) return;
  const cursor = entry.index("insert");
  const edge = `@${entry.app.window(entry.path).width}`;
  if (cursor < entry.index("@0") || cursor > entry.index(edge)) entry.ask("xview", cursor);
}

function setCursor(entry: Controller, index: Value): void {
  entry.ask("icursor", index);
  entry.ask("selection", "clear");
  seeInsert(entry);
}

export function pressText(entry: Controller, x: string): void {
  entry.remember({ selectMode: "char", mouseMoved: 0, pressX: x });
  entry.ask("icursor", closestGap(entry, x));
  entry.ask("selection", "from", "insert");
  entry.focus();
}

export function mouseSelect(entry: Controller, x: string): void {
  const [index, anchor] = [closestGap(entry, x), entry.index("anchor")];
  const mode = entry.recall("selectMode");
  if (index !== anchor || Math.abs(Number(entry.recall("pressX")) - Number(x)) >= 3) {
    entry.remember({ mouseMoved: 1 });
  }
  const hasMoved = entry.recall("mouseMoved") === "1";
  let [first, last] = [Math.min(index, anchor), Math.max(index, anchor)];
  if (mode === "line") [first, last] = [0, entry.index("end")];
  else if (mode === "word") {
    // The word is the one under the pointer, whichever gap is nearer.
    if (first === last) first = last = entry.index(`@${x}`);
    last = wordBoundary(
      entry,
      "tcl_wordBreakAfter",
      last - Number(first < last),
      entry.index("end"),
    );
    first = wordBoundary(entry, "tcl_wordBreakBefore", first, 0);
  }
  if (mode !== "char" || hasMoved) entry.ask("selection", "range", first, last);
  if (hasMoved) entry.ask("icursor", index);
}

function* deleteSelection(entry: Controller): Task<boolean> {
  if (!hasSelection(entry)) return false;
  yield entry.act("delete", "sel.first", "sel.last");
  return true;
}

function* erase(entry: Controller, direction: 1 | -1): Task<void> {
  if (yield* deleteSelection(entry)) return;
  const cursor = entry.index("insert");
  const other = stepCharacter(entry.ask("get"), cursor, direction);
  if (other < 0) return;
  yield entry.act("delete", Math.min(cursor, other), Math.max(cursor, other));
  if (!entry.exists || entry.index("@0") < entry.index("insert")) return;
  // Brings earlier text into view, so that the user does not delete blindly.
  const [first, last] = entry.ask("xview").split(" ").map(Number);
  entry.ask("xview", "moveto", `${first - (last - first) / 2}`);
}

/** The text of a selection, if it has any. */
function* readSelection({ app, path }: Controller, name: string): Task<Value | undefined> {
  try {
    return (yield app.invoke("tk::GetSelection", path, name)) as Value;
  } catch (thrown) {
    app.engine.caught(thrown);
    return undefined;
  }
}

function selectedText(entry: Controller): string {
  const text = entry.ask("get").slice(entry.index("sel.first"), entry.index("sel.last"));
  return maskOf(entry) ? maskOf(entry)[0].repeat(text.length) : text;
}

function copy(entry: Controller): void {
  if (!hasSelection(entry)) return;
  entry.app.selection.clearClipboard();
  entry.app.selection.appendClipboard(
    asString(entry.app.call("tk::EntryGetSelection", entry.path)),
  );
}

export const entryHelpers: CommandTable<Application> = {
  "tk::EntryAutoScan": action("", (entry) => {
    if (!entry.exists) return;
    const x = entry.recall("x");
    const beyond = Number(x) < 0 ? -2 : Number(x) >= entry.app.window(entry.path).width ? 2 : 0;
    if (beyond) {
      entry.ask("xview", "scroll", beyond, "units");
      mouseSelect(entry, x);
    }
    entry.repeat(AUTO_SCAN_MILLISECONDS, "tk::EntryAutoScan");
  }),
  "tk::EntryBackspace": action("", (entry) => erase(entry, -1)),
  "tk::EntryButton1": action("x", pressText),
  "tk::EntryClosestGap": action("x", closestGap),
  "tk::EntryCopy": action("", copy),
  "tk::EntryCut": action("", function* (entry) {
    copy(entry);
    yield* deleteSelection(entry);
  }),
  "tk::EntryDelete": action("", (entry) => erase(entry, 1)),
  "tk::EntryGetSelection": action("", selectedText),
  "tk::EntryInsert": action("s", function* (entry, text) {
    if (text === "") return;
    const cursor = entry.index("insert");
    const isInSelection =
      hasSelection(entry) &&
      entry.index("sel.first") <= cursor &&
      cursor <= entry.index("sel.last");
    if (isInSelection) yield* deleteSelection(entry);
    if (entry.exists) yield entry.act("insert", "insert", text);
    seeInsert(entry);
  }),
  "tk::EntryInsertSelection": action("selection", function* (entry, name) {
    const text = yield* readSelection(entry, name);
    if (text !== undefined) yield entry.app.invoke("tk::EntryInsert", entry.path, text);
  }),
  "tk::EntryKeySelect": action("new", (entry, index) => {
    const extending = hasSelection(entry);
    if (!extending) entry.ask("selection", "from", "insert");
    entry.ask("selection", extending ? "adjust" : "to", index);
    entry.ask("icursor", index);
    seeInsert(entry);
  }),
  "tk::EntryMouseSelect": action("x", mouseSelect),
  "tk::EntryNextChar": action("start", (entry, start) =>
    stepCharacter(entry.ask("get"), entry.index(start), 1),
  ),
  "tk::EntryNextWord": action("start", (entry, start) => {
    const end = wordBoundary(entry, "tcl_endOfWord", entry.index(start), -1);
    return end < 0 ? "end" : end;
  }),
  "tk::EntryPaste": action("x", function* (entry, x) {
    entry.ask("icursor", closestGap(entry, x));
    const text = yield* readSelection(entry, "PRIMARY");
    if (text !== undefined) yield entry.act("insert", "insert", text);
    entry.focus();
  }),
  "tk::EntryPreviousChar": action("start", (entry, start) =>
    stepCharacter(entry.ask("get"), entry.index(start), -1),
  ),
  "tk::EntryPreviousWord": action("start", (entry, start) =>
    wordBoundary(entry, "tcl_startOfPreviousWord", entry.index(start), 0),
  ),
  "tk::EntryScanDrag": action("x", (entry, x) => {
    if (Math.abs(Number(x) - Number(entry.recall("x"))) > 2) entry.remember({ mouseMoved: 1 });
    entry.ask("scan", "dragto", x);
  }),
  "tk::EntryScanMark": action("x", (entry, x) => {
    entry.ask("scan", "mark", x);
    entry.remember({ x, y: 0, mouseMoved: 0 });
  }),
  "tk::EntrySeeInsert": action("", seeInsert),
  "tk::EntrySelectBy": action("mode x", (entry, selectMode, x) => {
    entry.remember({ selectMode });
    if (selectMode === "char") entry.ask("selection", "adjust", `@${x}`);
    else mouseSelect(entry, x);
    if (selectMode !== "char" && hasSelection(entry)) entry.ask("icursor", "sel.last");
  }),
  "tk::EntrySetCursor": action("pos", setCursor),
  "tk::EntryTranspose": action("", function* (entry) {
    const text = entry.ask("get");
    const end = Math.min(text.length, stepCharacter(text, entry.index("insert"), 1));
    const middle = stepCharacter(text, end, -1);
    const start = stepCharacter(text, middle, -1);
    if (start < 0) return;
    yield entry.act("delete", start, end);
    const swapped = text.slice(middle, end) + text.slice(start, middle);
    if (entry.exists) yield entry.act("insert", "insert", swapped);
    seeInsert(entry);
  }),
};

const nextWord = "[tk::EntryNextWord %W insert]";
const previousWord = "[tk::EntryPreviousWord %W insert]";
const nextCharacter = "[tk::EntryNextChar %W insert]";
const previousCharacter = "[tk::EntryPreviousChar %W insert]";

export const entryBindings: Bindings = {
  "<<Cut>>": "tk::EntryCut %W",
  "<<Copy>>": "tk::EntryCopy %W",
  "<<Paste>>": "tk::EntryInsertSelection %W CLIPBOARD",
  "<<Clear>>": "if {[%W selection present]} {tk::EntryDelete %W}",
  "<<PasteSelection>>": "if {!$tk::Priv(mouseMoved)} {tk::EntryPaste %W %x}",
  "<<TraverseIn>>": "%W selection range 0 end; %W icursor end",
  "<1>": "tk::EntryButton1 %W %x; %W selection clear",
  "<B1-Motion>": "tk::EntryMouseSelect %W [set tk::Priv(x) %x]",
  "<Double-1>": "tk::EntrySelectBy %W word %x",
  "<Triple-1>": "tk::EntrySelectBy %W line %x",
  "<Shift-1>": "tk::EntrySelectBy %W char %x",
  "<Double-Shift-1>": "tk::EntrySelectBy %W word %x",
  "<Triple-Shift-1>": "tk::EntrySelectBy %W line %x",
  "<B1-Leave>": "set tk::Priv(x) %x; tk::EntryAutoScan %W",
  "<B1-Enter>": "tk::CancelRepeat",
  "<ButtonRelease-1>": "tk::CancelRepeat",
  "<Control-1>": "%W icursor @%x",
  "<<PrevChar>>": `tk::EntrySetCursor %W ${previousCharacter}`,
  "<<NextChar>>": `tk::EntrySetCursor %W ${nextCharacter}`,
  "<<SelectPrevChar>>": `tk::EntryKeySelect %W ${previousCharacter}`,
  "<<SelectNextChar>>": `tk::EntryKeySelect %W ${nextCharacter}`,
  "<<PrevWord>>": `tk::EntrySetCursor %W ${previousWord}`,
  "<<NextWord>>": `tk::EntrySetCursor %W ${nextWord}`,
  "<<SelectPrevWord>>": `tk::EntryKeySelect %W ${previousWord}`,
  "<<SelectNextWord>>": `tk::EntryKeySelect %W ${nextWord}`,
  "<<LineStart>>": "tk::EntrySetCursor %W 0",
  "<<SelectLineStart>>": "tk::EntryKeySelect %W 0",
  "<<LineEnd>>": "tk::EntrySetCursor %W end",
  "<<SelectLineEnd>>": "tk::EntryKeySelect %W end",
  "<Delete>": "tk::EntryDelete %W",
  "<BackSpace>": "tk::EntryBackspace %W",
  "<Control-space>": "%W selection from insert",
  "<Select>": "%W selection from insert",
  "<Control-Shift-space>": "%W selection adjust insert",
  "<Shift-Select>": "%W selection adjust insert",
  "<<SelectAll>>": "%W selection range 0 end",
  "<<SelectNone>>": "%W selection clear",
  "<Key>": "tk::CancelRepeat; tk::EntryInsert %W %A",
  ...ignoring("<Alt-Key> <Meta-Key> <Control-Key> <Escape> <Return> <KP_Enter> <Tab>"),
  ...ignoring("<Prior> <Next> <<NextLine>> <<PrevLine>>"),
  "<Insert>": "tk::EntryInsertSelection %W PRIMARY",
  "<Control-d>": `%W delete insert ${nextCharacter}`,
  "<Control-h>": "tk::EntryBackspace %W",
  "<Control-k>": "%W delete insert end",
  "<Control-t>": "tk::EntryTranspose %W",
  "<Meta-b>": `tk::EntrySetCursor %W ${previousWord}`,
  "<Meta-d>": `%W delete insert ${nextWord}`,
  "<Meta-f>": `tk::EntrySetCursor %W ${nextWord}`,
  "<Meta-BackSpace>": `%W delete ${previousWord} insert`,
  "<Meta-Delete>": `%W delete ${previousWord} insert`,
  "<2>": "tk::EntryScanMark %W %x",
  "<B2-Motion>": "tk::EntryScanDrag %W %x",
};
