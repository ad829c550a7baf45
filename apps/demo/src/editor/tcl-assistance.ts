import {
  acceptCompletion,
  autocompletion,
  type CompletionContext,
  type CompletionResult,
  completionKeymap,
} from "@codemirror/autocomplete";
import { EditorState, type Extension, Prec } from "@codemirror/state";
import { type EditorView, keymap, type Panel, showPanel } from "@codemirror/view";
import { suggest, usageAt } from "../completion/suggestions.ts";
import type { Entries } from "../completion/vocabulary.ts";

/** How far to read on each side of the cursor, so that a huge file stays quick to type in. */
const REACH = 100_000;

/** If the download fails, the program's own names are still completed. */
const vocabulary = (): Promise<Entries> =>
  import("virtual:vocabulary").then(
    (module) => module.default,
    () => ({}),
  );

function around({ doc }: EditorState, position: number): [text: string, position: number] {
  const { from } = doc.lineAt(Math.max(0, position - REACH));
  return [doc.sliceString(from, position + REACH), position - from];
}

async function complete({
  state,
  pos,
  explicit,
}: CompletionContext): Promise<CompletionResult | null> {
  const found = suggest(...around(state, pos), await vocabulary());
  if (!found || !(explicit || found.typed || state.sliceDoc(pos - 1, pos) === "$")) return null;
  const options = found.options.filter(({ label }) => label.startsWith(found.typed));
  return { from: pos - found.typed.length, options };
}

function usagePanel(view: EditorView): Panel {
  const dom = Object.assign(document.createElement("div"), { className: "cm-usage" });
  dom.role = "note";
  dom.ariaLabel = "Usage";
  async function show(): Promise<void> {
    const commands = await vocabulary();
    const { state } = view;
    dom.textContent = dom.title =
      usageAt(...around(state, state.selection.main.head), commands) ?? "";
  }
  return { dom, update: ({ docChanged, selectionSet }) => (docChanged || selectionSet) && show() };
}

/**
 * The list of offers, in which Enter always starts a new line. Every language has it, because an
 * offer that was asked for in a Tcl file may arrive when another file is open.
 */
export const offers: Extension = [
  autocompletion({ icons: false, defaultKeymap: false, interactionDelay: 0 }),
  Prec.highest(
    keymap.of([
      { key: "Tab", run: acceptCompletion },
      ...completionKeymap.filter(({ key }) => key !== "Enter"),
    ]),
  ),
];

/** Completion, and a line with the usage of the command at the cursor. */
export const tclAssistance: Extension = [
  EditorState.languageData.of(() => [{ autocomplete: complete }]),
  showPanel.of(usagePanel),
];
