// How listboxes answer the pointer and the keyboard, in each `-selectmode`.

import { asBoolean, asString, type Value } from "@tclts/core";
import type { CommandTable, Task } from "@tclts/interp/extension";
import type { Application } from "../../core/application.ts";
import { withParameters } from "../../core/helper.ts";
import type { Bindings } from "../../events/binding-table.ts";
import { action, type Controller, ignoring } from "../controller.ts";

const AUTO_SCAN_MILLISECONDS = 50;

const modeOf = (list: Controller): string => list.option("-selectmode");

const includes = (list: Controller, index: Value): boolean =>
  list.ask("selection", "includes", index) === "1";

const mark = (list: Controller, isSelected: boolean, first: Value, last = first): string =>
  list.ask("selection", isSelected ? "set" : "clear", first, last);

function* announce(list: Controller): Task<void> {
  if (!list.exists || list.isDisabled) return;
  const window = list.app.window(list.path);
  yield* list.app.events.dispatch({ type: "Virtual", name: "ListboxSelect", window });
}

function selectOnly(list: Controller, index: Value): void {
  mark(list, false, 0, "end");
  mark(list, true, index);
}

/** Makes an item the only one selected, and the start of any range that follows. */
function startRange(list: Controller, index: Value): void {
  selectOnly(list, index);
  list.ask("selection", "anchor", index);
  list.remember({ listboxPrev: list.index("anchor"), listboxSelection: "" });
}

/** Puts the items of the range that is being swept back as they were before it. */
function undoSweep(list: Controller): void {
  const [anchor, previous] = [
    list.index("anchor"),
    Number(list.recall("listboxPrev") || list.index("anchor")),
  ];
  mark(list, false, anchor, previous);
  for (const index of list.recall("listboxSelection").match(/\d+/g) ?? []) {
    if ((Number(index) - anchor) * (Number(index) - previous) <= 0) mark(list, true, index);
  }
}

function* sweep(list: Controller, given: Value): Task<void> {
  const index = Math.min(list.index(given), list.index("end") - 1);
  const mode = modeOf(list);
  if (`${index}` === list.recall("listboxPrev")) return;
  if (mode === "browse") selectOnly(list, index);
  else if (mode === "extended") {
    const isAdding = includes(list, "anchor") || list.recall("listboxPrev") === "";
    undoSweep(list);
    mark(list, isAdding, "anchor", index);
  } else return;
  list.remember({ listboxPrev: index });
  yield* announce(list);
}

function* beginSelect(list: Controller, index: Value, takesFocus = "1"): Task<void> {
  if (modeOf(list) === "multiple") mark(list, !includes(list, index), index);
  else startRange(list, index);
  yield* announce(list);
  if (asBoolean(takesFocus)) list.focus();
}

function goTo(list: Controller, index: Value): void {
  list.ask("activate", index);
  list.ask("see", "active");
}

export const listboxHelpers: CommandTable<Application> = {
  "tk::FireListboxSelectEvent": action("", announce),
  "tk::ListboxAutoScan": action("", function* (list) {
    if (!list.exists) return;
    const { width, height } = list.app.window(list.path);
    const [x, y] = [Number(list.recall("x")), Number(list.recall("y"))];
    if (y < 0 || y >= height) list.ask("yview", "scroll", y < 0 ? -1 : 1, "units");
    else if (x < 0 || x >= width) list.ask("xview", "scroll", x < 0 ? -2 : 2, "units");
    else return;
    list.repeat(AUTO_SCAN_MILLISECONDS, "tk::ListboxAutoScan");
    yield* sweep(list, `@${x},${y}`);
  }),
  "tk::ListboxBeginExtend": action("el", function* (list, index) {
    if (modeOf(list) !== "extended") return;
    yield* includes(list, "anchor") ? sweep(list, index) : beginSelect(list, index);
  }),
  "tk::ListboxBeginSelect": withParameters("w el {focus 1}", action("el ?focus?", beginSelect)),
  "tk::ListboxBeginToggle": action("el", function* (list, index) {
    if (modeOf(list) !== "extended") return;
    list.remember({ listboxSelection: list.ask("curselection"), listboxPrev: index });
    list.ask("selection", "anchor", index);
    mark(list, !includes(list, index), index);
    yield* announce(list);
  }),
  "tk::ListboxCancel": action("", function* (list) {
    if (modeOf(list) !== "extended" || list.recall("listboxPrev") === "") return;
    undoSweep(list);
    yield* announce(list);
  }),
  "tk::ListboxCopy": action("", (list) => {
    const indices = list.ask("curselection").match(/\d+/g);
    if (!indices) return;
    list.app.selection.clearClipboard();
    list.app.selection.appendClipboard(
      indices.map((index) => asString(list.ask("get", index))).join("\n"),
    );
  }),
  "tk::ListboxDataExtend": action("el", function* (list, index) {
    const mode = modeOf(list);
    if (mode === "extended" || mode === "multiple") goTo(list, index);
    if (mode === "extended" && includes(list, "anchor")) yield* sweep(list, index);
  }),
  "tk::ListboxExtendUpDown": action("amount", function* (list, amount) {
    if (modeOf(list) !== "extended") return;
    if (list.ask("curselection") === "") startRange(list, "active");
    goTo(list, list.index("active") + Number(amount));
    yield* sweep(list, "active");
  }),
  "tk::ListboxJump": action("el", function* (list, index) {
    goTo(list, index);
    selectOnly(list, index);
    yield* announce(list);
  }),
  "tk::ListboxMotion": action("el", sweep),
  "tk::ListboxSelectAll": action("", function* (list) {
    if (/^(single|browse)$/.test(modeOf(list))) selectOnly(list, "active");
    else mark(list, true, 0, "end");
    yield* announce(list);
  }),
  "tk::ListboxSelectNone": action("", function* (list) {
    if (modeOf(list) === "browse") return;
    mark(list, false, 0, "end");
    yield* announce(list);
  }),
  "tk::ListboxUpDown": action("amount", function* (list, amount) {
    goTo(list, list.index("active") + Number(amount));
    if (modeOf(list) === "browse") selectOnly(list, "active");
    else if (modeOf(list) === "extended") startRange(list, "active");
    else return;
    yield* announce(list);
  }),
};

const SELECT_ACTIVE = "tk::ListboxBeginSelect %W [%W index active]";
const EXTEND_TO_ACTIVE = "tk::ListboxBeginExtend %W [%W index active]";

export const listboxBindings: Bindings = {
  "<1>": "if {[winfo exists %W]} {tk::ListboxBeginSelect %W [%W index @%x,%y]}",
  ...ignoring("<Double-1>"),
  "<B1-Motion>": "array set tk::Priv {x %x y %y}; tk::ListboxMotion %W [%W index @%x,%y]",
  "<ButtonRelease-1>": "tk::CancelRepeat; %W activate @%x,%y",
  "<Shift-1>": "tk::ListboxBeginExtend %W [%W index @%x,%y]",
  "<Control-1>": "tk::ListboxBeginToggle %W [%W index @%x,%y]",
  "<B1-Leave>": "array set tk::Priv {x %x y %y}; tk::ListboxAutoScan %W",
  "<B1-Enter>": "tk::CancelRepeat",
  "<<PrevLine>>": "tk::ListboxUpDown %W -1",
  "<<SelectPrevLine>>": "tk::ListboxExtendUpDown %W -1",
  "<<NextLine>>": "tk::ListboxUpDown %W 1",
  "<<SelectNextLine>>": "tk::ListboxExtendUpDown %W 1",
  "<<PrevChar>>": "%W xview scroll -1 units",
  "<<PrevWord>>": "%W xview scroll -1 pages",
  "<<NextChar>>": "%W xview scroll 1 units",
  "<<NextWord>>": "%W xview scroll 1 pages",
  "<Prior>": "%W yview scroll -1 pages; %W activate @0,0",
  "<Next>": "%W yview scroll 1 pages; %W activate @0,0",
  "<Control-Prior>": "%W xview scroll -1 pages",
  "<Control-Next>": "%W xview scroll 1 pages",
  "<<LineStart>>": "%W xview moveto 0",
  "<<LineEnd>>": "%W xview moveto 1",
  "<Control-Home>": "tk::ListboxJump %W 0",
  "<Control-Shift-Home>": "tk::ListboxDataExtend %W 0",
  "<Control-End>": "tk::ListboxJump %W end",
  "<Control-Shift-End>": "tk::ListboxDataExtend %W [%W index end]",
  "<<Copy>>": "tk::ListboxCopy %W",
  "<space>": SELECT_ACTIVE,
  "<<Invoke>>": SELECT_ACTIVE,
  "<Select>": SELECT_ACTIVE,
  "<Control-Shift-space>": EXTEND_TO_ACTIVE,
  "<Shift-Select>": EXTEND_TO_ACTIVE,
  "<Escape>": "tk::ListboxCancel %W",
  "<<SelectAll>>": "tk::ListboxSelectAll %W",
  "<<SelectNone>>": "tk::ListboxSelectNone %W",
  "<2>": "%W scan mark %x %y",
  "<B2-Motion>": "%W scan dragto %x %y",
  "<MouseWheel>": "%W yview scroll [expr {%D / -30}] units",
  "<Shift-MouseWheel>": "%W xview scroll [expr {%D / -30}] units",
  "<4>": "%W yview scroll -5 units",
  "<Shift-4>": "%W xview scroll -5 units",
  "<5>": "%W yview scroll 5 units",
  "<Shift-5>": "%W xview scroll 5 units",
};
