import { bisect, lineOf, type Position, position, startOf } from "../content/position.ts";
import type { Run } from "../content/runs.ts";
import type { Text } from "../widget.ts";
import { breakIntoRows, emptyRow, type Piece, type Row } from "./rows.ts";
import { isElided, resolveStyle, type Style, tagsOf } from "./styles.ts";

/** How many paragraphs and styles are remembered: enough for a screenful. */
const CACHE_SIZE = 250;

/** A peer's rows, worked out when they are asked for. */
export class Layout {
  /** By the number of their first line. */
  private readonly paragraphs = new Map<number, Row[]>();
  /** By the priorities of their tags. */
  private readonly styles = new Map<string, Style>();

  constructor(private readonly text: Text) {}

  clear(): void {
    this.paragraphs.clear();
    this.styles.clear();
  }

  /** Forgets the paragraphs that overlap some lines. */
  forget(first: number, last: number): void {
    const from = position(first);
    this.paragraphs.forEach((rows, line) => {
      if (line <= last && rows[rows.length - 1].end > from) this.paragraphs.delete(line);
    });
  }

  /** Whether an elided newline joins a line to the one before. */
  continues(line: number): boolean {
    const { text } = this;
    if (line <= text.firstLine || line >= text.lastLine) return false;
    const { runs } = text.buffer.lines.at(line - 1);
    return isElided(text, runs[runs.length - 1]);
  }

  /** The first line of the paragraph that a line is in; with a `step` of 1, the next such line. */
  boundary(line: number, step = -1): number {
    let at = line;
    while (this.continues(at)) at += step;
    return at;
  }

  /** The rows of the paragraph that starts with a line. */
  paragraph(line: number, remember = true): Row[] {
    let rows = this.paragraphs.get(line);
    if (rows) return rows;
    const { text } = this;
    const [start, end] = [position(line), position(this.boundary(line + 1, 1))];
    const pieces: Piece[] = [];
    text.buffer.walk(start, end, (run, { text: content }, from, to, at) => {
      if (isElided(text, run)) return;
      const { embed } = run;
      const style = this.styleOf(run);
      let next = at;
      for (const part of content.slice(from, to).split(/([\t\n])/)) {
        if (part) pieces.push({ start: next, text: part, style, embed, size: embed?.sizeIn(text) });
        next += part.length;
      }
    });
    rows = breakIntoRows(pieces, start, end, text.view.area.width);
    if (!remember) return rows;
    if (this.paragraphs.size >= CACHE_SIZE) this.paragraphs.clear();
    this.paragraphs.set(line, rows);
    return rows;
  }

  /** The row that a position lies in. The end of the text has an empty one. */
  rowAt(at: Position): Row {
    const { end } = this.text;
    if (at >= end) return emptyRow(end, end);
    const rows = this.paragraph(this.boundary(lineOf(at)));
    return rows[bisect(rows, at, startOf)];
  }

  /** Like `rowAt`, but for lines that are wholly elided it gives the row after them. */
  shownRowAt(at: Position): Row {
    const row = this.rowAt(at);
    return row.chunks.length > 0 ? row : (this.next(row) ?? row);
  }

  /** The next row that shows anything. */
  next({ end }: Row): Row | undefined {
    if (end >= this.text.end) return undefined;
    const row = this.rowAt(end);
    return row.chunks.length > 0 ? row : this.next(row);
  }

  previous({ start }: Row): Row | undefined {
    if (start <= this.text.start) return undefined;
    const row = this.rowAt(this.text.buffer.before(start));
    return row.chunks.length > 0 ? row : this.previous(row);
  }

  /** The row that lies `count` rows further down, or up, if there is one. */
  rowsOn(from: Row, count: number): Row | undefined {
    let row: Row | undefined = from;
    for (let left = Math.abs(count); row && left > 0; left--) {
      row = count > 0 ? this.next(row) : this.previous(row);
    }
    return row;
  }

  /** Sums something over the rows from that of `from` up to, but without, that of `to`. */
  sum(from: Position, to: Position, measure: (row: Row) => number): number {
    let total = 0;
    let row: Row | undefined = this.rowAt(from);
    for (; row && row.end <= to; row = this.next(row)) total += measure(row);
    return total;
  }

  private styleOf(run: Run): Style {
    const tags = run.tags.length > 0 ? tagsOf(this.text, run) : run.tags;
    let key = "";
    for (const { priority } of tags) key += `${priority} `;
    let style = this.styles.get(key);
    if (!style) {
      style = resolveStyle(this.text, tags);
      if (this.styles.size >= CACHE_SIZE) this.styles.clear();
      this.styles.set(key, style);
    }
    return style;
  }
}
