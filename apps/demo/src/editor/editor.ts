import {
  defaultKeymap,
  history,
  historyKeymap,
  indentWithTab,
  isolateHistory,
} from "@codemirror/commands";
import { bracketMatching, indentOnInput } from "@codemirror/language";
import { type Diagnostic, forEachDiagnostic, lintGutter, setDiagnostics } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { EditorState, type Line } from "@codemirror/state";
import {
  EditorView,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from "@codemirror/view";
import type { LanguageId } from "../languages.ts";
import type { Place } from "../session/protocol.ts";
import { modes } from "./modes.ts";
import { offers } from "./tcl-assistance.ts";
import { theme } from "./theme.ts";

/** The code editor. Tab indents, except just after Escape, when it leaves for the rest of the page. */
export class Editor {
  private readonly view: EditorView;

  constructor(
    parent: HTMLElement,
    private readonly onEdit: (text: string) => void,
  ) {
    this.view = new EditorView({ parent });
  }

  /** Shows another document, with a history of its own. */
  load(text: string, language: LanguageId): void {
    const extensions = [
      offers,
      modes[language],
      theme,
      matchMedia("(max-width: 760px)").matches ? EditorView.lineWrapping : [],
      lintGutter(),
      lineNumbers(),
      highlightActiveLineGutter(),
      highlightSpecialChars(),
      bracketMatching(),
      indentOnInput(),
      history(),
      keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap, indentWithTab]),
      EditorView.contentAttributes.of({
        "aria-label": "Program",
        "aria-describedby": "editor-hint",
      }),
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

  /** Keeps the marks of other lines. */
  markError(place: Place, message: string): void {
    const { view } = this;
    const { to, text } = this.line(place);
    const from = to - text.trimStart().length;
    const marks: Diagnostic[] = [{ from, to, message, severity: "error" }];
    forEachDiagnostic(view.state, (mark, start, end) => {
      if (end < from || start > to) marks.push({ ...mark, from: start, to: end });
    });
    view.dispatch(setDiagnostics(view.state, marks), {
      effects: EditorView.scrollIntoView(from),
    });
  }

  clearErrors(): void {
    this.view.dispatch(setDiagnostics(this.view.state, []));
  }

  goTo(place: Place): void {
    this.view.dispatch({ selection: { anchor: this.line(place).to }, scrollIntoView: true });
    // On a phone the editor may lie above the screen, or under the toolbar.
    this.view.dom.scrollIntoView({ block: "nearest" });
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
