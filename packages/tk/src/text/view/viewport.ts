// Which part of the text is in the window, and where on the screen things are.
import type { Task } from "@tclts/interp/extension";
import { inset, type Rectangle, runScrollCommand } from "../../toolkit/index.ts";
import { Mark } from "../content/marks.ts";
import { clamp, type Position, position } from "../content/position.ts";
import type { Text } from "../widget.ts";
import { type Chunk, chunkAt, offsetX, positionAtX, type Row, xOf } from "./rows.ts";

export type Fractions = [first: number, last: number];

export interface ShownRow {
  row: Row;
  y: number;
}

export class Viewport {
  /** Where the text goes: the window without its borders and padding. */
  area: Rectangle = { x: 0, y: 0, width: 1, height: 1 };
  /** In the first row. */
  readonly top: Mark;
  /** The pixels of that row that lie above the area, and those of all rows that lie to its left. */
  topOffset = 0;
  leftOffset = 0;
  /** Where `scan mark` was, and how far `scan dragto` has scrolled since. */
  readonly scan = { x: 0, y: 0, left: 0, scrolled: 0 };
  /** What the scroll commands were last told. */
  readonly reported = { x: "", y: "" };
  readonly scheduleReport: () => void;
  private shown: ShownRow[] | undefined;
  /** The width of the widest of the rows in view. */
  widest = 0;

  constructor(private readonly text: Text) {
    this.top = new Mark(text.buffer.lines).moveTo(0);
    this.scheduleReport = text.idleTask(() => this.report());
  }

  /** Fits the area to the window. Tells whether its width changed. */
  resize(): boolean {
    const { borderWidth, highlightThickness, padX, padY } = this.text.options;
    const border = borderWidth + highlightThickness;
    const { x, y, width, height } = inset(this.text.window, border + padX, border + padY);
    const old = this.area;
    this.area = { x, y, width: Math.max(1, width), height: Math.max(1, height) };
    return old.width !== this.area.width;
  }

  invalidate(): void {
    this.shown = undefined;
    this.text.scheduleUpdate();
    this.text.redraw();
  }

  /** The rows in view. Asking settles the view: it never shows more beyond the text than it must. */
  get rows(): ShownRow[] {
    if (this.shown) return this.shown;
    const { area, text } = this;
    const bottom = area.y + area.height;
    const shown: ShownRow[] = [];
    let y = 0;
    const fill = (first: Row): void => {
      shown.length = 0;
      y = area.y - this.topOffset;
      for (
        let row: Row | undefined = first;
        row;
        row = y < bottom ? text.layout.next(row) : undefined
      ) {
        if (row.height > 0) shown.push({ row, y });
        y += row.height;
      }
    };
    const top = this.topRow;
    fill(this.settle(top, this.topOffset < top.height ? this.topOffset : 0));
    if (y < bottom) fill(this.settle(this.topRow, this.topOffset + y - bottom));
    this.widest = shown.reduce((widest, { row }) => Math.max(widest, row.width), 0);
    this.leftOffset = clamp(this.leftOffset, 0, this.widest - area.width);
    this.shown = shown;
    return shown;
  }

  /** What to add to an x within a row to get one in the window. */
  get left(): number {
    return this.rows && this.area.x - this.leftOffset;
  }

  get topRow(): Row {
    const { start, end, layout } = this.text;
    return layout.rowAt(clamp(this.top.position, start, end));
  }

  /** Scrolls so that the point `offset` pixels below the top of a row is at the top. */
  scrollTo(row: Row, offset = 0): void {
    this.settle(row, offset);
    this.invalidate();
  }

  scrollRows(count: number): void {
    const row = this.text.layout.rowsOn(this.topRow, count);
    if (row) this.scrollTo(row, Math.min(this.topOffset, row.height - 1));
    else
      this.scrollTo(this.text.layout.rowAt(count > 0 ? this.text.lastCharacter : this.text.start));
  }

  scrollToFraction(fraction: number): void {
    const { heights, layout, firstLine, lastLine, end } = this.text;
    heights.catchUp();
    const y = Math.round(clamp(fraction, 0, 1) * heights.above(end));
    let [low, high] = [firstLine, lastLine - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (heights.above(position(middle)) <= y) low = middle;
      else high = middle - 1;
    }
    this.scrollTo(layout.rowAt(position(low)), y - heights.above(position(low)));
  }

  scrollLeftTo(offset: number): void {
    this.leftOffset = offset;
    this.invalidate();
  }

  /** Scrolls a row that is nearly in view to the edge, and any other that is not to the middle. */
  revealRow(row: Row): void {
    const { area, rows, text } = this;
    const { lineHeight } = text.options.font;
    const near = Math.max(Math.trunc(area.height / 3), 3 * lineHeight) + (lineHeight >> 1);
    const toBottom = Math.min(0, row.height - area.height);
    const shown = rows.find((each) => each.row.start === row.start);
    if (shown) {
      if (shown.y < area.y) this.scrollTo(row);
      else if (shown.y + row.height > area.y + area.height) this.scrollTo(row, toBottom);
      return;
    }
    const isAbove = row.start < this.top.position;
    const edge = rows.at(isAbove ? 0 : -1);
    let next = edge?.row;
    let distance = !edge || isAbove ? 0 : edge.y + edge.row.height - area.y - area.height;
    while (next && next.start !== row.start) {
      next = isAbove ? text.layout.previous(next) : text.layout.next(next);
      distance += next?.height ?? 0;
      if (distance > near) next = undefined;
    }
    const toMiddle = clamp(row.height - ((text.window.height + lineHeight) >> 1), toBottom, 0);
    this.scrollTo(row, next ? (isAbove ? 0 : toBottom) : toMiddle);
  }

  see(target: Position): void {
    const { area, text } = this;
    const at = Math.min(target, text.lastCharacter);
    const row = text.layout.shownRowAt(at);
    this.revealRow(row);
    const chunk = chunkAt(row, at);
    if (!chunk || (text.options.wrap !== "none" && row.width <= area.width && !this.leftOffset))
      return;
    const x = xOf(row, at);
    const [before, after] = [area.x - this.left - x, offsetX(chunk, at + 1 - chunk.start)];
    const move = before > 0 ? -before : Math.max(0, after - this.leftOffset - area.width);
    const isFar = Math.abs(move) > Math.trunc(area.width / 3);
    if (move !== 0) this.scrollLeftTo(isFar ? x - (area.width >> 1) : this.leftOffset + move);
  }

  /** The character nearest to a point of the window. */
  positionAt(x: number, y: number): Position {
    const { area, rows, left, text } = this;
    const within = clamp(y, area.y, area.y + area.height - 1);
    const hit = rows.find((each) => within < each.y + each.row.height);
    if (!hit) return rows.length > 0 ? text.lastCharacter : text.start;
    return positionAtX(hit.row, clamp(x, area.x, area.x + area.width - 1) - left);
  }

  shownAt(at: Position): ShownRow | undefined {
    return this.rows.find(({ row }) => at >= row.start && at < row.end);
  }

  /** The rectangle of a chunk, or for an embedded thing that of the thing itself. */
  chunkBox({ row, y }: ShownRow, chunk: Chunk): Rectangle {
    const { embed, size, style, width } = chunk;
    const x = this.left + chunk.x;
    if (!embed || !size) {
      const { font, offset = 0 } = style;
      return { x, y: y + row.baseline - font.ascent - offset, width, height: font.lineHeight };
    }
    const { padX, padY, align, stretch } = embed.options;
    const room = row.height - row.above - row.below - 2 * padY;
    const tallest = align === "baseline" ? row.baseline - row.above - padY : room;
    const height = stretch ? tallest : size[1] - 2 * padY;
    const drop = align === "top" ? 0 : (tallest - height) >> Number(align === "center");
    return { x: x + padX, y: y + row.above + padY + drop, width: width - 2 * padX, height };
  }

  /** The rectangle of a character in a row that is in view, which may itself lie out of view. */
  characterBox(at: Position): Rectangle | undefined {
    const shown = this.shownAt(at);
    const chunk = shown && chunkAt(shown.row, at);
    if (!chunk) return undefined;
    const box = this.chunkBox(shown, chunk);
    const offset = at - chunk.start;
    if (offset < 0) {
      const x = this.left + (chunk === shown.row.chunks[0] ? 0 : chunk.x);
      return { x, y: shown.y, width: 0, height: 0 };
    }
    if (!chunk.embed) {
      box.x = this.left + offsetX(chunk, offset);
      const size = (chunk.text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
      box.width = this.left + offsetX(chunk, offset + size) - box.x;
    }
    return box;
  }

  get xFractions(): Fractions {
    const { left, area, widest } = this;
    const hidden = area.x - left;
    return widest > 0 ? [hidden / widest, Math.min(1, (hidden + area.width) / widest)] : [0, 1];
  }

  get yFractions(): Fractions {
    const { heights, end } = this.text;
    const last = this.rows.at(-1);
    heights.catchUp();
    const total = heights.above(end);
    if (!last || total === 0) return [0, 1];
    const hidden = heights.above(this.top.position) + this.topOffset;
    const { y, height } = this.area;
    const showsEnd = last.row.end === end && last.y + last.row.height <= y + height;
    return [Math.min(1, hidden / total), showsEnd ? 1 : Math.min(1, (hidden + height) / total)];
  }

  private settle(from: Row, distance: number): Row {
    const { layout } = this.text;
    let [row, offset] = [from, distance];
    while (offset < 0 || offset >= row.height) {
      const next = offset < 0 ? layout.previous(row) : layout.next(row);
      if (!next) break;
      offset += offset < 0 ? next.height : -row.height;
      row = next;
    }
    this.top.moveTo(row.start);
    this.topOffset = clamp(offset, 0, row.height - 1);
    return row;
  }

  private *report(): Task {
    const { text, reported } = this;
    for (const axis of ["y", "x"] as const) {
      const command = text.options[`${axis}ScrollCommand`];
      if (command === "" || text.destroyed) continue;
      const fractions = this[`${axis}Fractions`];
      if (reported[axis] === `${fractions}`) continue;
      reported[axis] = `${fractions}`;
      const context = `(${axis === "x" ? "horizontal" : "vertical"} scrolling command executed by text)`;
      yield* runScrollCommand(text.app, command, ...fractions, context);
    }
    return "";
  }
}
