import { asString, toInteger, type Value } from "@tclts/core";
import { budget, tclError } from "@tclts/interp/extension";
import type { Color, Drawing, Rectangle } from "../../display/drawing.ts";
import type { Font } from "../../fonts/font.ts";
import type { Justify } from "../../fonts/layout.ts";
import type { ScrollRequest } from "../../toolkit/scrolling.ts";
import { clamp } from "../numbers.ts";

export interface LineColors {
  foreground: Color;
  selectForeground: Color;
  selectBackground: Color;
  selectBorderWidth: number;
}

const TAB_COLUMNS = 8;

/** One line of editable text: its cursor, its selection and the part in view. It runs no scripts. */
export class EditLine {
  text = "";
  cursor = 0;
  anchor = 0;
  /** The selection is empty unless `first < last`. */
  first = 0;
  last = 0;
  /** The first character in view. */
  left = 0;
  /** The text, or as many masking characters. */
  shown = "";
  private font!: Font;
  private area: Rectangle = { x: 0, y: 0, width: 0, height: 0 };
  /** Where each character starts, and where the last ends. */
  private offsets = [0];
  private originX = 0;
  private top = 0;

  get length(): number {
    return this.text.length;
  }

  get hasSelection(): boolean {
    return this.first < this.last;
  }

  get selected(): string | undefined {
    return this.hasSelection ? this.shown.slice(this.first, this.last) : undefined;
  }

  get width(): number {
    return this.offsetOf(Infinity);
  }

  /** The fractions that `xview` gives. */
  get view(): [first: number, last: number] {
    const { length, left, area } = this;
    if (length === 0) return [0, 1];
    const end = Math.min(length, this.indexAt(area.x + area.width - this.originX - 1) + 1);
    return [left / length, Math.max(end, left + 1) / length];
  }

  /** Replaces all the text. Positions stay where they are, as far as they can. */
  setText(text: string): void {
    this.text = text;
    const { length } = text;
    this.cursor = Math.min(this.cursor, length);
    this.last = Math.min(this.last, length);
    this.left = clamp(this.left, 0, length - 1);
  }

  insert(index: number, text: string): void {
    const { length } = text;
    this.text = this.text.slice(0, index) + text + this.text.slice(index);
    const pushesSelection = this.hasSelection && this.first >= index;
    if (this.last > index && this.hasSelection) this.last += length;
    if (pushesSelection) this.first += length;
    if (this.anchor > index || pushesSelection) this.anchor += length;
    if (this.left > index) this.left += length;
    if (this.cursor >= index) this.cursor += length;
  }

  delete(start: number, end: number): void {
    this.text = this.text.slice(0, start) + this.text.slice(end);
    for (const mark of ["first", "last", "anchor", "left", "cursor"] as const) {
      if (this[mark] > start) this[mark] = Math.max(start, this[mark] - (end - start));
    }
  }

  select(first: number, last: number): void {
    this.first = first;
    this.last = last;
  }

  selectTo(index: number): void {
    this.anchor = Math.min(this.anchor, this.length);
    this.select(Math.min(index, this.anchor), Math.max(index, this.anchor));
  }

  /** Moves the nearer end of the selection to an index. */
  adjustSelection(index: number): void {
    const { first, last, hasSelection } = this;
    if (hasSelection && index < (first + last) >> 1) this.anchor = last;
    else if (hasSelection && index > (first + last + 1) >> 1) this.anchor = first;
    this.selectTo(index);
  }

  /** Measures the text. Call it after each change, and then {@link place}. */
  measure(font: Font, mask = ""): void {
    this.font = font;
    // A mask must be one unit long, so that indices into the text also fit what is shown.
    const unit = (mask.codePointAt(0) ?? 0) > 0xffff ? "•" : mask.charAt(0);
    this.shown = unit ? unit.repeat(this.length) : this.text;
    this.offsets = [0];
    budget.spend(this.length / 8);
    budget.allocate(this.length * 8);
    const tab = TAB_COLUMNS * font.zeroWidth;
    let x = 0;
    for (const character of this.shown) {
      if (character.length > 1) this.offsets.push(Math.round(x));
      x += character === "\t" ? tab - (x % tab) : font.advance(visible(character));
      this.offsets.push(Math.round(x));
    }
  }

  /** Puts the text into an area, and scrolls no further than it takes to show its end. */
  place(area: Rectangle, justify: Justify): void {
    this.area = area;
    this.top = Math.trunc((2 * area.y + area.height - this.font.lineHeight) / 2);
    const spare = area.width - this.width;
    const last = this.indexAt(-spare);
    const most = spare >= 0 ? 0 : last + Number(this.offsetOf(last) < -spare);
    this.left = Math.min(this.left, most);
    const indent = justify === "left" ? 0 : justify === "right" ? spare : spare >> 1;
    this.originX = area.x + (spare < 0 ? -this.offsetOf(this.left) : indent);
  }

  /** Sets the first character in view. Call {@link place} next. */
  scrollTo(target: number | ScrollRequest): void {
    if (typeof target === "number") {
      this.left = clamp(target, 0, this.length - 1);
      return;
    }
    const { by, amount } = target;
    const page = Math.max(1, Math.trunc(this.area.width / this.font.zeroWidth) - 2);
    if (by === "moveto") this.scrollTo(Math.trunc(amount * this.length + 0.5));
    else this.scrollTo(this.left + amount * (by === "pages" ? page : 1));
  }

  /** Reads an index. `path` and `noun` are for errors. */
  index(given: Value, path: string, noun = "entry"): number {
    const word = asString(given);
    const abbreviates = (full: string, least = 1) => word.length >= least && full.startsWith(word);
    if (abbreviates("anchor")) return Math.min(this.anchor, this.length);
    if (abbreviates("end")) return this.length;
    if (abbreviates("insert")) return this.cursor;
    if (word[0] === "s" && !this.hasSelection) {
      const message = `selection isn't in widget ${path}`;
      throw tclError(message, "TK", noun.toUpperCase(), "NO_SELECTION");
    }
    if (abbreviates("sel.first", 5)) return this.first;
    if (abbreviates("sel.last", 5)) return this.last;
    const number = toInteger(word.replace(/^@/, ""));
    if (number === undefined) {
      throw tclError(`bad ${noun} index "${word}"`, "TK", noun.toUpperCase(), "BAD_INDEX");
    }
    if (word[0] !== "@") return clamp(Number(number), 0, this.length);
    const x = Math.max(Number(number), this.area.x);
    const edge = this.area.x + this.area.width - 1;
    const index = this.indexAt(Math.min(x, edge) - this.originX);
    return x > edge ? this.step(index, 1) : index;
  }

  /** The rectangle of a character, or of the last for the end. */
  box(index: number): [x: number, y: number, width: number, height: number] {
    const at = clamp(index, 0, this.length - 1);
    const x = this.offsetOf(at);
    return [this.originX + x, this.top, this.offsetOf(at + 1) - x, this.font.lineHeight];
  }

  /** The selection and the characters in view. */
  drawings(colors: LineColors): Drawing[] {
    const { area, font, left, top, originX } = this;
    const end = this.step(this.indexAt(area.x + area.width - originX), 1);
    const [first, last] = this.hasSelection
      ? [clamp(this.first, left, end), clamp(this.last, left, end)]
      : [end, end];
    const drawings: Drawing[] = [];
    if (first < last) {
      const { selectBorderWidth: borderWidth, selectBackground: fill } = colors;
      const x = originX + this.offsetOf(first);
      const right = Math.min(originX + this.offsetOf(last), area.x + area.width);
      drawings.push({
        ...{ kind: "box", key: "selection", hint: "selection", relief: "raised" },
        ...{ x: x - borderWidth, y: top - borderWidth, fill, borderWidth },
        width: right - x + 2 * borderWidth,
        height: font.lineHeight + 2 * borderWidth,
      });
    }
    const clip = { ...area, y: top, height: font.lineHeight };
    const write = (from: number, to: number, color: Color): void => {
      for (const run of this.shown.slice(from, to).matchAll(/[^\t]+/g)) {
        const text = run[0].replace(/[\n\r]/g, (end) => String.fromCharCode(visible(end)));
        const x = originX + this.offsetOf(from + run.index);
        drawings.push({ ...font.drawing(text, x, top, color), clip });
      }
    };
    write(left, first, colors.foreground);
    write(first, last, colors.selectForeground);
    write(last, end, colors.foreground);
    return drawings;
  }

  /** The insertion cursor, if it is in view. */
  caret(width: number, color: Color, blink: readonly [number, number]): Drawing[] {
    const { area, cursor, top: y } = this;
    const x = this.originX + this.offsetOf(cursor);
    if (cursor < this.left || x > area.x + area.width) return [];
    const height = this.font.lineHeight;
    return [{ kind: "caret", key: "caret", x: x - (width >> 1), y, width, height, color, blink }];
  }

  private step(index: number, direction: 1 | -1): number {
    return Math.min(this.length, stepCharacter(this.shown, index, direction));
  }

  private offsetOf(index: number): number {
    return this.offsets[Math.min(index, this.offsets.length - 1)];
  }

  /** The character that covers a distance from the start of the text. */
  private indexAt(x: number): number {
    let [low, high] = [0, this.offsets.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.offsets[middle] <= x) low = middle;
      else high = middle - 1;
    }
    return this.step(low + 1, -1);
  }
}

/** The index one character on or back, which is never between the halves of a surrogate pair. */
export function stepCharacter(text: string, index: number, direction: 1 | -1): number {
  const isPair = (text.codePointAt(direction > 0 ? index : index - 2) ?? 0) > 0xffff;
  return index + direction * (isPair ? 2 : 1);
}

/** The code point to draw for a character: line ends are shown as a symbol. */
function visible(character: string): number {
  return character === "\n" || character === "\r" ? 0x21b5 : (character.codePointAt(0) as number);
}
