// Breaks a paragraph into display lines, here called rows. A paragraph is a line together with
// those that elided newlines join to it.
import { budget } from "@tclts/interp/extension";
import { bisect, clamp, lineOf, type Position, position, startOf } from "../content/position.ts";
import type { Embed } from "../embeds.ts";
import type { Style } from "./styles.ts";
import { type TabStop, tabStop } from "./tabs.ts";

/** Something that is shown: text in one style, one tab, the newline, or an embedded thing. */
export interface Piece {
  start: Position;
  text: string;
  style: Style;
  embed?: Embed;
  /** Of an embedded thing, with its padding. */
  size?: readonly [width: number, height: number];
}

/** A piece, or the part of it that lies in one row. */
export interface Chunk extends Piece {
  x: number;
  width: number;
}

export interface Row {
  start: Position;
  /** The start of the next. */
  end: Position;
  chunks: Chunk[];
  /** Where its last chunk ends. */
  width: number;
  /** With the spacing above and below. */
  height: number;
  baseline: number;
  above: number;
  below: number;
  leftMargin: number;
}

export function emptyRow(start: Position, end: Position): Row {
  return {
    start,
    end,
    chunks: [],
    width: 0,
    height: 0,
    baseline: 0,
    above: 0,
    below: 0,
    leftMargin: 0,
  };
}

/** Nothing leads to a paragraph's rows until all are there, so their memory is asked for on the way. */
const ROWS_PER_CHECK = 16384;
const ROW_BYTES = 400;

const isBlank = (character: string): boolean => character === " " || character === "\t";

export function breakIntoRows(pieces: Piece[], start: Position, end: Position, width: number) {
  // Lines that are wholly elided come first, as a row without height.
  const first = pieces.length > 0 ? position(lineOf(pieces[0].start)) : end;
  const rows = first > start ? [emptyRow(start, first)] : [];
  for (let index = 0, from = first; index < pieces.length; ) {
    budget.spend(4);
    if (rows.length % ROWS_PER_CHECK === ROWS_PER_CHECK - 1)
      budget.allocate(rows.length * ROW_BYTES);
    const row = emptyRow(from, end);
    fillRow(row, pieces, index, width, from === first);
    const last = row.chunks[row.chunks.length - 1];
    from = last.start + last.text.length;
    index = bisect(pieces, last.start, startOf);
    if (from === pieces[index].start + pieces[index].text.length) index++;
    if (index < pieces.length) row.end = from;
    setHeight(row, row.start === first, index === pieces.length);
    rows.push(row);
  }
  return rows;
}

function fillRow(row: Row, pieces: Piece[], first: number, width: number, isFirst: boolean): void {
  const { chunks } = row;
  const { style: lead } = pieces[first];
  const left = (isFirst ? lead.lMargin1 : lead.lMargin2) ?? 0;
  const room = Math.max(left, width - (lead.rMargin ?? 0));
  const limit = lead.wrap === "none" ? Infinity : room;
  // The part of the spare room that goes to the left. Tabs count only where that is none.
  const share = lead.justify === "right" ? 1 : lead.justify === "center" ? 0.5 : 0;
  let x = left;
  let stopIndex = -1;
  /** The last tab, whose width depends on what follows it. */
  let tab: { index: number; stop: TabStop } | undefined;
  const settleTab = (): void => {
    if (tab) x += alignAfterTab(chunks, tab.index, tab.stop);
    tab = undefined;
  };
  let isCut = false;
  for (let index = first; index < pieces.length && !isCut; index++) {
    const { start, text, style, embed, size } = pieces[index];
    const skip = Math.max(0, row.start - start);
    const { font } = style;
    const add = (part: string, advance: number): void => {
      chunks.push({ start: start + skip, text: part, style, embed, size, x, width: advance });
      x += advance;
    };
    if (size) {
      if (x + size[0] > limit && chunks.length > 0) break;
      add(text, size[0]);
    } else if (text === "\n") add(text, 0);
    else if (text === "\t" && share > 0) add(text, 0);
    else if (text === "\t") {
      settleTab();

      const stops =
        lead.tabs.length > 0 ? lead.tabs : [{ x: 8 * font.zeroWidth, align: "left" as const }];
      let stop = tabStop(stops, ++stopIndex);
      while (stop.x <= x && lead.tabStyle === "wordprocessor") stop = tabStop(stops, ++stopIndex);
      // Centred text gets as much room before its stop as there is after it.
      const before = stop.align === "left" ? 0 : stop.align === "right" ? Infinity : limit - stop.x;
      tab = { index: chunks.length, stop };
      const gap = stop.x - x - before;
      add(text, clamp(limit - x, 0, Math.max(gap, font.measure(" "))));
      if (x >= limit && pieces[index + 1]?.text !== "\n") break;
    } else {
      let end = limit === Infinity ? text.length : font.fit(text, limit - x, skip);
      if (end === skip && chunks.length === 0) end += (text.codePointAt(end) ?? 0) > 0xffff ? 2 : 1;
      let advance = font.measure(text, skip, end);
      // A space need not fit: it takes what is left, so that the next row does not start with it.
      if (text[end] === " " && (x + advance < limit || lead.wrap === "word")) {
        do end++;
        while (lead.wrap === "word" && text[end] === " ");
        advance = Math.max(advance, limit - x);
      }
      isCut = end < text.length;
      if (end > skip) add(text.slice(skip, end), advance);
    }
  }
  if (isCut && lead.wrap === "word") backUpToWord(chunks);
  settleTab();
  const last = chunks[chunks.length - 1];
  if (last.text === "\t") last.width = 0;
  const spare = room - last.x - last.width;

  const shift = Math.max(0, Math.trunc(spare * share));
  for (const chunk of chunks) chunk.x += shift;
  row.width = last.x + last.width;
  row.leftMargin = left;
}

/** Drops the unfinished word at the end of a row, unless it is all there is. */
function backUpToWord(chunks: Chunk[]): void {
  for (let index = chunks.length - 1; index >= 0; index--) {
    const chunk = chunks[index];
    let end = chunk.text.length;
    while (end > 0 && !chunk.embed && !isBlank(chunk.text[end - 1])) end--;
    if (end === 0) continue;
    if (end < chunk.text.length) {
      chunk.text = chunk.text.slice(0, end);
      chunk.width = chunk.style.font.measure(chunk.text);
    }
    chunks.length = index + 1;
    return;
  }
}

/** Widens a tab until the chunks after it line up with its stop. Gives the pixels added. */
function alignAfterTab(chunks: Chunk[], index: number, stop: TabStop): number {
  const field = chunks.slice(index + 1);
  if (stop.align === "left" || field.length === 0) return 0;
  const last = field[field.length - 1];
  const end = last.x + last.width;
  let anchor = stop.align === "center" ? (field[0].x + end) >> 1 : end;
  if (stop.align === "numeric") {
    const content = field.map((chunk) => chunk.text).join("");
    const number = /^(?:\D*\d[\d.,]*|.*[.,])/s.exec(content)?.[0] ?? "";
    const point = number.search(/[.,][^.,]*$/);
    let offset = number ? (point < 0 ? number.length : point) : Infinity;
    for (const chunk of field) {
      if (offset >= 0 && offset < chunk.text.length) anchor = offsetX(chunk, offset);
      offset -= chunk.text.length;
    }
  }
  const shift = Math.max(0, stop.x - anchor);
  chunks[index].width += shift;
  for (const chunk of field) chunk.x += shift;
  return shift;
}

function setHeight(row: Row, isFirst: boolean, isLast: boolean): void {
  let [ascent, descent, least] = [0, 0, 0];
  for (const { style, embed, size } of row.chunks) {
    const { font, offset = 0 } = style;
    if (!embed || !size) {
      ascent = Math.max(ascent, font.ascent + offset);
      descent = Math.max(descent, font.descent - offset);
    } else if (embed.options.align === "baseline") {
      ascent = Math.max(ascent, size[1] - embed.options.padY);
      descent = Math.max(descent, embed.options.padY);
    } else least = Math.max(least, size[1]);
  }
  const { spacing1, spacing2, spacing3 } = row.chunks[0].style;
  const height = Math.max(least, ascent + descent);
  row.above = isFirst ? spacing1 : spacing2 - (spacing2 >> 1);
  row.below = isLast ? spacing3 : spacing2 >> 1;
  row.baseline = row.above + ascent + ((height - ascent - descent) >> 1);
  row.height = row.above + height + row.below;
}

/** The left edge of a character of a chunk, or its right edge for the offset after the last. */
export function offsetX({ x, width, text, style }: Chunk, offset: number): number {
  return x + (offset >= text.length ? width : Math.min(width, style.font.measure(text, 0, offset)));
}

/** The chunk that shows a position, or for an elided one the next that is shown. */
export function chunkAt({ chunks }: Row, at: Position): Chunk | undefined {
  return chunks.find(({ start, text }) => at < start + text.length);
}

export function xOf(row: Row, at: Position): number {
  const chunk = chunkAt(row, at);
  return chunk ? offsetX(chunk, Math.max(0, at - chunk.start)) : row.width;
}

/** The character of a row that covers `x`, or else the nearest. */
export function positionAtX({ chunks, start }: Row, x: number): Position {
  const chunk = chunks.find((each) => x < each.x + each.width) ?? chunks.at(-1);
  if (!chunk) return start;
  const { text, style } = chunk;
  const offset = Math.min(style.font.fit(text, x - chunk.x), text.length - 1);
  return chunk.start + offset - Number((text.codePointAt(offset - 1) ?? 0) > 0xffff);
}
