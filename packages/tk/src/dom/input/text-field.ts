import type { Appearance, Drawing, TextDrawing } from "../../display/drawing.ts";
import { create } from "../elements.ts";
import type { Fonts } from "../fonts.ts";

/**
 * An unseen form control over a window that takes text. It turns on input methods and touch
 * keyboards, and holds the caret's line for screen readers. Tk does all the editing.
 */
export class TextField {
  readonly element: HTMLInputElement | HTMLTextAreaElement;
  /** Shows what an input method is composing. */
  private preedit: HTMLElement | undefined;
  private line = { text: "", caret: 0, padding: "", caretCss: "" };

  constructor(
    readonly kind: NonNullable<Appearance["textInput"]>,
    private readonly window: HTMLElement,
    private readonly fonts: Fonts,
  ) {
    const element = create(kind === "lines" ? "textarea" : "input", "field", window);
    Object.assign(element, {
      tabIndex: -1,
      spellcheck: false,
      autocomplete: "off",
      autocapitalize: "off",
    });
    if (kind === "secret") element.setAttribute("type", "password");
    // Beneath the text, so that a tool can still click on a word.
    if (kind === "lines") element.style.zIndex = "-1";
    this.element = element;
  }

  /** Whether something other than the keyboard, such as voice control, has selected all the text. */
  get isAllSelected(): boolean {
    const { value, selectionStart, selectionEnd } = this.element;
    return value !== "" && selectionStart === 0 && selectionEnd === value.length;
  }

  mirror(drawings: readonly Drawing[], [left, top]: readonly [number, number] = [0, 0]): void {
    const caret = drawings.find((drawing) => drawing.kind === "caret");
    const texts = drawings.filter((drawing) => drawing.kind === "text");
    const middle = caret && caret.y + caret.height / 2;
    const isOnLine = ({ y, font }: TextDrawing): boolean =>
      middle === undefined
        ? y === texts[0].y
        : y <= middle && middle <= y + font.ascent + font.descent;
    const runs = texts.filter(isOnLine).sort((a, b) => a.x - b.x);
    const text = runs.map((run) => run.text).join("");
    const { x = 0, y = 0 } = runs[0] ?? caret ?? {};
    const font = runs[0] ? this.fonts.declarations(runs[0].font) : "";
    this.line = {
      text,
      caret: caret
        ? runs.reduce((sum, run) => sum + this.countBefore(run, caret.x), 0)
        : text.length,
      padding: `${this.kind === "lines" ? Math.max(0, y - top) : 0}px 0 0 ${Math.max(0, x - left)}px`,
      caretCss: `${font}left:${(caret?.x ?? x) - left}px;top:${(caret?.y ?? y) - top}px`,
    };
    if (!this.preedit) this.restore();
  }

  /** Shows text under composition at the caret, or with none ends that. */
  compose(text?: string): void {
    if (text === undefined) {
      this.preedit?.remove();
      this.preedit = undefined;
      this.restore();
      return;
    }
    this.preedit ??= create("div", "preedit", this.window);
    this.preedit.style.cssText = this.line.caretCss;
    this.preedit.textContent = this.kind === "secret" ? "•".repeat(text.length) : text;
  }

  restore(): void {
    const { element, line } = this;
    if (element.value !== line.text) element.value = line.text;
    element.style.padding = line.padding;
    if (element.matches(":focus")) element.setSelectionRange(line.caret, line.caret);
  }

  remove(): void {
    this.element.remove();
    this.preedit?.remove();
  }

  /** How many characters of a run lie to the left of a point. */
  private countBefore({ text, font, x, width }: TextDrawing, point: number): number {
    if (point >= x + width) return text.length;
    let [low, high] = [0, text.length];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (x + this.fonts.width(font, text.slice(0, middle)) <= point + 2) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
