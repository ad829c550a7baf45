import { asString, toInteger, type Value } from "@tclts/core";
import { findChoice, tclError } from "@tclts/interp/extension";
import type { TextRun } from "../../fonts/layout.ts";
import * as textual from "../../options/textual.ts";
import {
  BLACK,
  type Color,
  type Drawing,
  type FontStyle,
  option,
  TextLayout,
  types,
} from "../../toolkit/index.ts";
import {
  type Bounds,
  corners,
  grow,
  polygon,
  type Region,
  rectangle,
  union,
} from "../geometry/region.ts";
import { angle, color, offset } from "../option-types.ts";
import { AnchoredItem, anchorAt, anchoredOptions } from "./anchored.ts";
import { badIndex, type Editable, indexPoint, variants } from "./item.ts";

export const textOptions = {
  ...anchoredOptions,
  ...variants("fill", color, BLACK),
  ...variants("stipple", types.bitmap),
  angle: option(angle(false), "0.0"),
  font: option(types.font, "TkDefaultFont"),
  justify: option(textual.justify, "left"),
  offset: option(offset(false), "0,0"),
  text: option(types.string),
  underline: option(types.integer, "-1"),
  width: option(textual.pixels, "0"),
};

export class TextItem extends AnchoredItem<typeof textOptions> implements Editable {
  /** The index of the character that the insertion cursor is before. */
  cursor = 0;
  private knownLayout: TextLayout | undefined = undefined;
  private laidOutIn: FontStyle | undefined = undefined;

  get text(): string {
    return this.configuration.values.text;
  }

  /** Catches up with a named font that has been changed. */
  checkFont(): void {
    if (this.knownLayout && this.laidOutIn !== this.look.font.style) this.restyle();
  }

  override restyle(): void {
    this.knownLayout = undefined;
    super.restyle();
  }

  index(word: Value): number {
    const text = asString(word);
    const name = findChoice(text, ["end", "insert", "sel.first", "sel.last"]);
    const { selection } = this.canvas;
    if (name === "end") return this.text.length;
    if (name === "insert") return this.cursor;
    if (name && selection.item !== this)
      throw tclError("selection isn't in item", "TK", "CANVAS", "UNSELECTED");
    if (name) return name === "sel.first" ? selection.first : selection.last;
    const point = indexPoint(text);
    if (point) {
      const [left, top] = this.place([0, 0]);
      const [x, y] = turn(
        [Math.round(point[0]) - left, Math.round(point[1]) - top],
        -this.look.angle,
      );
      return this.layout.indexAt(Math.trunc(x), Math.trunc(y));
    }
    const index = toInteger(word);
    if (index === undefined) throw badIndex(word);
    return Math.max(0, Math.min(Number(index), this.text.length));
  }

  insert(index: number, content: Value): void {
    const added = asString(content);
    const shift = (position: number) => (position >= index ? position + added.length : position);
    this.edit(this.text.slice(0, index) + added + this.text.slice(index), shift, shift);
  }

  remove(first: number, last: number): void {
    const count = Math.min(last + 1, this.text.length) - first;
    if (count <= 0) return;
    const shift = (floor: number) => (position: number) =>
      position > floor ? Math.max(floor, position - count) : position;
    const rest = this.text.slice(0, first) + this.text.slice(first + count);
    this.edit(rest, shift(first), shift(first - 1));
  }

  protected override configured(): void {
    this.cursor = Math.min(this.cursor, this.text.length);
    this.canvas.selection.confine(this);
  }

  protected computeBounds(): Bounds {
    const { insertWidth, selectBorderWidth } = this.canvas.options;
    const { width, height } = this.layout;
    const margin = Math.max((insertWidth + 1) >> 1, selectBorderWidth);
    const points = this.place(corners(grow([0, 0, width, height], margin, 0))).map(Math.round);
    const [xs, ys] = [0, 1].map((axis) => points.filter((_, at) => at % 2 === axis));
    if (!this.look.fill) return anchorAt(this.coords, "nw", 0, 0);
    return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
  }

  protected override computeRegion(): Region {
    const { fill, font, angle } = this.look;
    const runs = fill ? this.layout.runs.filter(({ width }) => width > 0) : [];
    return union(
      runs.map(({ x, y, width }) => {
        const box: Bounds = [x, y, x + width, y + font.lineHeight];
        return angle ? polygon(this.place(corners(box))) : pixelBox(this.place(box) as Bounds);
      }),
    );
  }

  /** Without the selection and the cursor. */
  override printed(): Drawing[] {
    const { fill } = this.look;
    return fill ? this.layout.runs.flatMap((run) => this.letters(run, 0, Infinity, fill)) : [];
  }

  protected draw(): Drawing[] {
    const { fill } = this.look;
    if (!fill) return [];
    const { selection, options, focusItem, window } = this.canvas;
    const [first, end] = selection.item === this ? [selection.first, selection.last + 1] : [0, 0];
    const drawings = this.layout.runs.flatMap((run) => [
      ...this.highlight(run, first, end),
      ...this.letters(run, 0, first, fill),
      ...this.letters(run, first, end, options.selectForeground ?? fill),
      ...this.letters(run, end, Infinity, fill),
    ]);
    return focusItem === this && window.hasFocus ? [...drawings, this.caret()] : drawings;
  }

  private get layout(): TextLayout {
    const { font, text, width, justify } = this.look;
    if (!this.knownLayout) this.laidOutIn = font.style;
    this.knownLayout ??= new TextLayout(font, text, width, justify);
    return this.knownLayout;
  }

  /** Turns points of the layout into points of the canvas. */
  private place(points: readonly number[]): number[] {
    const { anchor, angle } = this.look;
    const corner = anchorAt([0, 0], anchor, this.layout.width, this.layout.height);
    const fromAnchor = points.map((value, at) => value + corner[at % 2]);
    return turn(fromAnchor, angle).map((value, at) => value + Math.round(this.coords[at % 2]));
  }

  private edit(text: string, shift: (index: number) => number, shiftLast: typeof shift): void {
    this.configuration.store("text", text);
    this.cursor = shift(this.cursor);
    this.canvas.selection.follow(this, shift, shiftLast);
    this.restyle();
  }

  /** The part of a run that lies in a range of characters. */
  private letters(run: TextRun, from: number, to: number, color: Color): Drawing[] {
    const [start, end] = [Math.max(from, run.start), Math.min(to, run.shownEnd)];
    if (run.isBlank || start >= end) return [];
    const { font, text, angle, underline } = this.look;
    const [x, y] = this.place([run.x + font.measure(text, run.start, start), run.y]);
    const drawing = font.drawing(text.slice(start, end), x, y, color);
    if (angle) drawing.angle = angle;
    if (underline >= start && underline < end) drawing.underline = underline - start;
    return [drawing];
  }

  private highlight(run: TextRun, from: number, to: number): Drawing[] {
    const [start, end] = [Math.max(from, run.start), Math.min(to, run.end)];
    const [first, last] =
      start < end ? [start, end - 1].map((at) => this.layout.characterBox(at)) : [];
    if (!first || !last) return [];
    const right = this.text[end - 1] === "\n" ? this.layout.width : last.x + last.width;
    const box: Bounds = [first.x, first.y, right, first.y + first.height];
    return [this.patch(box, this.canvas.options.selectBackground)];
  }

  private caret(): Drawing {
    const { insertWidth: width, insertBackground: color, ...timing } = this.canvas.options;
    const { x = 0, y = 0, height = 0 } = this.layout.characterBox(this.cursor) ?? {};
    const start = x - (width >> 1);
    if (this.look.angle) return this.patch([start, y, start + width, y + height], color);
    const [left, top] = this.place([start, y]);
    const blink = [timing.insertOnTime, timing.insertOffTime] as const;
    return { kind: "caret", x: left, y: top, width, height, color, blink };
  }

  private patch(box: Bounds, fill: Color): Drawing {
    return { kind: "shape", shape: "line", points: this.place(corners(box)), closed: true, fill };
  }
}

/** A box of whole pixels: those on its top and left edges belong to it, those on the others do not. */
function pixelBox(box: Bounds): Region {
  const { overlap } = rectangle(box);
  return {
    distance: rectangle([box[0], box[1], box[2] - 1, box[3] - 1]).distance,
    overlap: ([left, top, right, bottom]) => overlap([left, top, right + 1e-6, bottom + 1e-6]),
  };
}

/** Rotates points anticlockwise around the origin. */
function turn(points: number[], degrees: number): number[] {
  if (degrees === 0) return points;
  const [cos, sin] = [Math.cos, Math.sin].map((ratio) => ratio((degrees * Math.PI) / 180));
  return points.map((value, at) => value * cos + (at % 2 ? -points[at - 1] : points[at + 1]) * sin);
}
