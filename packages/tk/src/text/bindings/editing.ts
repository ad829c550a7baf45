// Helpers that change the text or use the clipboard.
import { asString } from "@tclts/core";
import type { CommandTable, Task } from "@tclts/interp/extension";
import type { Application } from "../../toolkit/index.ts";
import { type RemoteText, textHelper } from "./remote.ts";

const isEditable = (text: RemoteText): boolean => text.ask("cget", "-state") === "normal";

const isCursorInSelection = (text: RemoteText): boolean =>
  text.hasSelection &&
  text.compare("sel.first", "<=", "insert") &&
  text.compare("insert", "<=", "sel.last");

/** Copies the selection, and tells whether there was one. */
function copy(text: RemoteText): boolean {
  if (!text.hasSelection) return false;
  text.app.call("clipboard", "clear");
  text.app.call("clipboard", "append", "--", text.ask("get", "sel.first", "sel.last"));
  return true;
}

/** Hands the content of a selection to `use`, if there is any. */
function* withSelection(
  text: RemoteText,
  name: string,
  use: (content: string) => Task<void>,
): Task<void> {
  const { app } = text;
  let content: string;
  try {
    content = asString(app.call("tk::GetSelection", text.path, name));
  } catch (thrown) {
    app.engine.caught(thrown);
    return;
  }
  yield* use(content);
}

const paste = (text: RemoteText, name: string): Task<void> =>
  withSelection(text, name, (content) => text.asOneStep(text.tell("insert", "insert", content)));

/** Puts text at the cursor, in the place of a range if one is given. */
function* put(text: RemoteText, content: string, ...range: string[]): Task<void> {
  if (range.length > 0) yield* text.tell("delete", ...range);
  yield* text.tell("insert", "insert", content);
  yield* text.tell("see", "insert");
}

function* type(text: RemoteText, content: string): Task<void> {
  if (content === "" || !isEditable(text)) return;
  if (isCursorInSelection(text)) yield* text.asOneStep(put(text, content, "sel.first", "sel.last"));
  else yield* put(text, content);
}

/** Deletes from the cursor to an index on either side. At the end of the text nothing lies ahead. */
function* eraseTo(text: RemoteText, index: string): Task<void> {
  if (text.compare(index, "<", "insert")) yield* text.tell("delete", index, "insert");
  else if (text.compare("insert", "<", "end -1 chars")) yield* text.tell("delete", "insert", index);
}

export const editingHelpers: CommandTable<Application> = {
  tk_textCopy: textHelper("", (text) => void copy(text)),
  tk_textCut: textHelper("", function* (text) {
    if (copy(text)) yield* text.asOneStep(text.tell("delete", "sel.first", "sel.last"));
  }),
  tk_textPaste: textHelper("", (text) => paste(text, "CLIPBOARD")),
  "tk::TextPasteSelection": textHelper("x y", function* (text, x, y) {
    text.setMark("insert", text.helper("ClosestGap", x, y));
    yield* paste(text, "PRIMARY");
    if (isEditable(text)) text.app.call("focus", text.path);
  }),
  "tk::TextCursorInSelection": textHelper("", (text) => Number(isCursorInSelection(text))),
  "tk::TextInsert": textHelper("s", type),
  "tk::TextTranspose": textHelper("", function* (text) {
    const end = text.index(
      text.compare("insert", "==", "insert lineend") ? "insert" : "insert +1 chars",
    );
    const characters = [...text.ask("get", `${end} -2 chars`, end)];
    if (characters.length < 2) return;
    yield* text.asOneStep(put(text, characters.reverse().join(""), `${end} -2 chars`, end));
  }),
  "tk::TextErase": textHelper("index", function* (text, index) {
    if (isCursorInSelection(text)) yield* text.tell("delete", "sel.first", "sel.last");
    else yield* eraseTo(text, index);
    text.ask("see", "insert");
  }),
  "tk::TextEraseTo": textHelper("index", eraseTo),
  "tk::TextSeparate": textHelper("", (text) => text.separate()),
};
