import type { Appearance, Drawing, TextDrawing } from "../../display/drawing.ts";
import { create } from "../elements.ts";
import type { Fonts } from "../fonts.ts";
import { type Edit, editBetween } from "./edit.ts";

/**
 * An unseen form control over a window that takes text. It turns on input methods and touch
 * keyboards, and holds the caret's line for screen readers. Tk does all the editing.
 */
export class TextField {
  readonly element: HTMLInputElement | HTMLTextAreaElement;
  /** Shows what an input method is composing. */
  private preedit: HTMLElement | undefined;
  private line = { text: "", caret: 0, padding: "", caretCss: "" };
  private font: TextDrawing["font"] | undefined;
  /** What the control held when the browser began an edit that Tk has yet to hear of. */
  private unedited: { text: string; caret: number } | undefined;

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

  /** Tk selects nothing in the control, but a touch keyboard selects the word that it corrects. */
  get hasSelection(): boolean {
    return this.element.selectionStart !== this.element.selectionEnd;
  }

  get isComposing(): boolean {
    return this.preedit !== undefined;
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
    this.font = runs[0]?.font;
    this.line = {
      text,
      caret: caret
        ? runs.reduce((sum, run) => sum + this.countBefore(run, caret.x), 0)
        : text.length,
      padding: `${this.kind === "lines" ? Math.max(0, y - top) : 0}px 0 0 ${Math.max(0, x - left)}px`,
      caretCss: `${font}left:${(caret?.x ?? x) - left}px;top:${(caret?.y ?? y) - top}px`,
    };
    this.restore();
  }

  /** Lets the browser change the control, until `endEdit`. */
  beginEdit(): void {
    this.unedited = { text: this.element.value, caret: this.line.caret };
  }

  /** Takes any change that the control has had since it was last restored for an edit. */
  assumeEdit(): void {
    this.unedited ??= this.line;
  }

  beginComposition(): void {
    this.beginEdit();
    this.preedit ??= create("div", "preedit", this.window);
  }

  /** Shows what is being composed, over the letters that it will replace. */
  showComposition(): void {
    const { preedit, edit, font } = this;
    if (!preedit || !edit) return;
    const covered = font ? this.fonts.width(font, edit.before) : 0;
    preedit.style.cssText = `${this.line.caretCss};margin-left:${-covered}px`;
    preedit.textContent = this.kind === "secret" ? "•".repeat(edit.text.length) : edit.text;
  }

  /** Gives what the browser has changed, if it was editing, and goes back to what Tk shows. */
  endEdit(): Edit | undefined {
    const { edit } = this;
    this.preedit?.remove();
    this.preedit = this.unedited = undefined;
    if (edit) this.restore();
    return edit;
  }

  private get edit(): Edit | undefined {
    const { unedited, element } = this;
    return unedited && editBetween(unedited.text, unedited.caret, element.value);
  }

  restore(): void {
    if (this.isComposing) return;
    // An edit that changes nothing never ends with an `input` event.
    this.unedited = undefined;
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
