import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { bracketMatching, indentOnInput, indentUnit, StreamLanguage } from "@codemirror/language";
import { typescript } from "@codemirror/legacy-modes/mode/javascript";
import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { EditorState, type Line } from "@codemirror/state";
import {
  EditorView,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from "@codemirror/view";
import type { Place } from "../session/protocol.ts";
import { tclLanguage } from "./tcl-language.ts";
import { theme } from "./theme.ts";

export type Language = "tcl" | "typescript";

const LANGUAGES = {
  tcl: [tclLanguage, indentUnit.of("    ")],
  // The page has no TypeScript compiler, so an edit could not run.
  typescript: [StreamLanguage.define(typescript), EditorState.readOnly.of(true)],
};

/** The code editor. It leaves Tab to the page, so that the keyboard is never trapped. */
export class Editor {
  private readonly view: EditorView;

  constructor(
    parent: HTMLElement,
    private readonly onEdit: (text: string) => void,
  ) {
    this.view = new EditorView({ parent });
  }

  /** Shows another document, with a history of its own. */
  load(text: string, language: Language): void {
    const extensions = [
      LANGUAGES[language],
      theme,
      lintGutter(),
      lineNumbers(),
      highlightActiveLineGutter(),
      highlightSpecialChars(),
      bracketMatching(),
      indentOnInput(),
      history(),
      keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap]),
      EditorView.contentAttributes.of({ "aria-label": "Program" }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) this.onEdit(state.doc.toString());
      }),
    ];
    this.view.setState(EditorState.create({ doc: text, extensions }));
    this.view.scrollDOM.scrollTo(0, 0);
  }

  /** An edit that can be undone. */
  replaceText(insert: string): void {
    const changes = { from: 0, to: this.view.state.doc.length, insert };
    this.view.dispatch({ changes, annotations: isolateHistory.of("full") });
  }

  focus(): void {
    this.view.focus();
  }

  markError(place: Place, message: string): void {
    const { view } = this;
    const { to, text } = this.line(place);
    const from = to - text.trimStart().length;
    view.dispatch(setDiagnostics(view.state, [{ from, to, message, severity: "error" }]), {
      effects: EditorView.scrollIntoView(from),
    });
  }

  clearError(): void {
    this.view.dispatch(setDiagnostics(this.view.state, []));
  }

  goTo(place: Place): void {
    this.view.dispatch({ selection: { anchor: this.line(place).to }, scrollIntoView: true });
    this.focus();
  }

  /** The text may have been edited since it ran, so this looks for the nearest line that reads the same. */
  private line({ line, text }: Place): Line {
    const { doc } = this.view.state;
    const at = (number: number): Line => doc.line(Math.max(1, Math.min(number, doc.lines)));
    for (let distance = 0; distance < Math.max(line, doc.lines); distance++) {
      const same = [at(line + distance), at(line - distance)].find((near) => near.text === text);
      if (same) return same;
    }
    return at(line);
  }
}
