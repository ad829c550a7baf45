// Helpers that select with the pointer and with keys.

import { asBoolean, TclList } from "@tclts/core";
import type { CommandTable } from "@tclts/interp/extension";
import { withParameters } from "../../core/helper.ts";
import type { Application } from "../../toolkit/index.ts";
import { type RemoteText, textHelper } from "./remote.ts";

/** How far the pointer must move before a click becomes a drag. */
const DRAG_PIXELS = 3;
const AUTOSCAN_MILLISECONDS = 50;

/** The anchor and an index, in order. Without an anchor, one is set at `fallback`. */
function span(text: RemoteText, index: string, fallback = "insert"): [string, string] {
  const { anchor } = text;
  if (!text.hasMark(anchor)) text.setMark(anchor, fallback);
  const [fixed, moved] = [text.index(anchor), text.index(index)];
  return text.compare(moved, "<", fixed) ? [moved, fixed] : [fixed, moved];
}

function select(text: RemoteText, first: string, last: string): void {
  text.ask("tag", "remove", "sel", "1.0", first);
  text.ask("tag", "add", "sel", first, last);
  text.ask("tag", "remove", "sel", last, "end");
}

export const selectingHelpers: CommandTable<Application> = {
  "tk::TextAnchor": textHelper("", (text) => text.anchor),
  "tk::TextClosestGap": textHelper("x y", (text, x, y) => {
    const index = text.index(`@${x},${y}`);
    const [left, , width] = text.bbox(index);
    const isPast = Number(x) - left >= width >> 1;
    return isPast && text.compare(index, "<", `${index} display lineend`)
      ? text.index(`${index} +1 chars`)
      : index;
  }),
  "tk::TextButton1": textHelper("x y", (text, x, y) => {
    text.shared("selectMode", "char");
    text.shared("mouseMoved", 0);
    text.shared("pressX", x);
    text.setMark("insert", text.helper("ClosestGap", x, y));
    text.setMark(text.anchor, "insert");
    // The gravity records on which side of the gap the clicked character lies.
    text.ask(
      "mark",
      "gravity",
      text.anchor,
      text.compare("insert", "==", `@${x},${y}`) ? "right" : "left",
    );
    text.app.call("focus", text.path);
    text.separate();
  }),
  "tk::TextSelectTo": withParameters(
    "w x y {extend 0}",
    textHelper("x y ?extend?", (text, x, y, extend = "0") => {
      const gap = text.helper("ClosestGap", x, y);
      let [first, last] = span(text, gap, gap);
      const mode = text.shared("selectMode");
      if (first !== last || Math.abs(Number(text.shared("pressX")) - Number(x)) >= DRAG_PIXELS) {
        text.shared("mouseMoved", 1);
      }
      if (mode === "line") [first, last] = [`${first} linestart`, `${last} lineend +1 chars`];
      else if (mode === "word") {
        const isLeft = text.ask("mark", "gravity", text.anchor) === "left";
        const clicked = isLeft && !asBoolean(extend) ? `${text.anchor} -1 chars` : text.anchor;
        const ends = [text.index(clicked), text.index(`@${x},${y}`)];
        if (text.compare(ends[1], "<", ends[0])) ends.reverse();
        [first, last] = [`${ends[0]} display wordstart`, `${ends[1]} display wordend`];
      } else if (text.shared("mouseMoved") !== "1") return;
      text.setMark("insert", gap);
      select(text, text.index(first), text.index(last));
    }),
  ),
  "tk::TextKeySelect": textHelper("new", (text, index) => {
    const target = text.index(index);
    if (!text.hasSelection) text.setMark(text.anchor, "insert");
    select(text, ...span(text, target));
    text.setMark("insert", target);
    text.ask("see", "insert");
  }),
  "tk::TextKeyExtend": textHelper("index", (text, index) => select(text, ...span(text, index))),
  "tk::TextResetAnchor": textHelper("index", (text, index) => {
    if (!text.hasSelection) return;
    const [before, after] = [
      ["sel.first", index],
      [index, "sel.last"],
    ].map((range) => Number(text.ask("count", "-indices", ...range)));
    text.setMark(text.anchor, before < after ? "sel.last" : "sel.first");
  }),
  "tk::TextAutoScan": textHelper("", (text) => {
    const window = text.app.windows.get(text.path);
    if (!window) return;
    const [x, y] = [Number(text.shared("x")), Number(text.shared("y"))];
    const beyond = (at: number, size: number): number =>
      at < 0 ? at - 1 : Math.max(0, at + 1 - size);
    const [right, down] = [beyond(x, window.width), beyond(y, window.height)];
    if (down !== 0) text.ask("yview", "scroll", down, "pixels");
    else if (right !== 0) text.ask("xview", "scroll", 2 * Math.sign(right), "units");
    else return;
    text.helper("SelectTo", x, y);
    const again = new TclList(["tk::TextAutoScan", text.path]);
    text.shared("afterId", text.app.call("after", AUTOSCAN_MILLISECONDS, again));
  }),
};
