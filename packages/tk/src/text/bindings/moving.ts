// Helpers that find where the cursor goes, and that move it and the view.
import type { CommandTable } from "@tclts/interp/extension";
import type { Application } from "../../toolkit/index.ts";
import { BindingState, type RemoteText, textHelper } from "./remote.ts";

/** Has a command such as `tcl_endOfWord` look at more and more lines, until it finds a place. */
function findPlace(text: RemoteText, start: string, finder: string, isForward: boolean): string {
  const limit = isForward ? "end" : "1.0";
  for (let lines = 0; ; lines = 2 * lines + 1) {
    const far = text.index(
      isForward ? `${start} +${lines + 1} lines linestart` : `${start} -${lines} lines linestart`,
    );
    const from = isForward ? text.index(start) : far;
    const content = text.ask("get", "-displaychars", from, isForward ? far : start);
    const offset = Number(text.app.call(finder, content, isForward ? 0 : content.length));
    if (offset >= 0) return text.index(`${from} +${offset} display chars`);
    if (text.compare(far, "==", limit)) return limit;
  }
}

/** The first character of the nearest paragraph that starts after an index, or before it. */
function findParagraph(text: RemoteText, index: string, step: 1 | -1): string {
  const content = (line: number) => text.ask("get", `${line}.0`, `${line}.end`);
  const last = parseInt(text.index("end"), 10);
  for (let line = parseInt(text.index(index), 10); line > 1 || step > 0; line += step) {
    if (line >= last && step > 0) return text.index("end -1 chars");
    const own = content(line);
    if (line === 1 || own === "" || content(line - 1) !== "") continue;
    const start = `${line}.${Math.max(0, own.search(/[^ \t]/))}`;
    if (text.compare(start, step > 0 ? ">" : "<", index)) return start;
  }
  return `1.${Math.max(0, content(1).search(/[^ \t]/))}`;
}

export const movingHelpers: CommandTable<Application> = {
  "tk::TextSetCursor": textHelper("pos", (text, index) => {
    text.setMark("insert", index);
    text.ask("tag", "remove", "sel", "1.0", "end");
    text.ask("see", "insert");
    text.separate();
  }),
  "tk::TextNextPos": textHelper("start op", (text, start, finder) =>
    findPlace(text, start, finder, true),
  ),
  "tk::TextPrevPos": textHelper("start op", (text, start, finder) =>
    findPlace(text, start, finder, false),
  ),
  "tk::TextNextWord": textHelper("start", (text, start) =>
    text.helper("NextPos", start, "tcl_endOfWord"),
  ),
  "tk::TextNextPara": textHelper("start", (text, start) => findParagraph(text, start, 1)),
  "tk::TextPrevPara": textHelper("pos", (text, start) => findParagraph(text, start, -1)),
  "tk::TextUpDownLine": textHelper("n", (text, count) => {
    const state = text.app.state(BindingState);
    const { path, origin: old, reached: expected } = state.vertical;
    const cursor = text.index("insert");
    const origin = path === text.path && cursor === expected ? old : cursor;
    const rows = Number(text.ask("count", "-displaylines", origin, cursor)) + Number(count);
    const reached = text.index(`${origin} + ${rows} display lines`);
    state.vertical = { path: text.path, origin: reached === "1.0" ? reached : origin, reached };
    return reached;
  }),
  "tk::TextScrollPages": textHelper("count", (text, count) => {
    const [x, y] = text.bbox("insert");
    text.ask("yview", "scroll", count, "pages");
    return text.index(
      x === undefined ? `@${text.app.window(text.path).height >> 1},0` : `@${x},${y}`,
    );
  }),
  "tk::TextScanMark": textHelper("x y", (text, x, y) => {
    text.ask("scan", "mark", x, y);
    text.shared("x", x);
    text.shared("y", y);
    text.shared("mouseMoved", 0);
  }),
  "tk::TextScanDrag": textHelper("x y", (text, x, y) => {
    if (x !== text.shared("x") || y !== text.shared("y")) text.shared("mouseMoved", 1);
    if (text.shared("mouseMoved") === "1") text.ask("scan", "dragto", x, y);
  }),
};
