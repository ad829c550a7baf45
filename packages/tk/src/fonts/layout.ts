import { budget } from "@tclts/interp/extension";
import type { Color, Rectangle, TextDrawing } from "../display/drawing.ts";
import type { Font } from "./font.ts";

export type Justify = "left" | "right" | "center";

/** A stretch of one line without tabs, or else a single tab or newline. */
export interface TextRun {
  start: number;
  /** The end of what is shown. */
  shownEnd: number;
  /** Past the spaces that a wrap has swallowed. */
  end: number;
  x: number;
  y: number;
  width: number;
  isBlank: boolean;
}

const TAB_DIGITS = 8;

/** Text in one font, broken into lines at newlines and, if `wrapLength` is positive, at spaces. */
export class TextLayout {
  readonly runs: TextRun[] = [];
  width = 0;
  height = 0;

  constructor(
    readonly font: Font,
    readonly text: string,
    wrapLength = 0,
    justify: Justify = "left",
  ) {
    const isOneRun = wrapLength <= 0 && text !== "" && !/[\t\n\r]/.test(text);
    if (isOneRun) {
      const end = text.length;
      this.width = font.measure(text);
      this.height = font.lineHeight;
      this.runs = [{ start: 0, shownEnd: end, end, x: 0, y: 0, width: this.width, isBlank: false }];
    } else this.breakLines(wrapLength, justify);
  }

  private breakLines(wrapLength: number, justify: Justify): void {
    const { runs, font, text } = this;
    const { lineHeight } = font;
    const limit = wrapLength > 0 ? wrapLength : Infinity;
    const special = /[\t\n\r]|$/g;
    const lineWidths: number[] = [];
    let x = 0;
    let index = 0;
    const add = (end: number, width: number, isBlank: boolean): void => {
      budget.spend(1 + (end - index) / 64);
      const y = lineWidths.length * lineHeight;
      runs.push({ start: index, shownEnd: end, end, x, y, width, isBlank });
      x += width;
      index = end;
    };
    const endLine = (width: number): void => {
      lineWidths.push(width);
      x = 0;
    };
    for (let stop = -1; index < text.length; ) {
      if (stop < index) {
        special.lastIndex = index;
        stop = (special.exec(text) as RegExpExecArray).index;
      }
      const end = limit === Infinity ? stop : this.breakAt(index, stop, limit - x, x === 0);
      if (end > index) add(end, font.measure(text, index, end), false);
      let lineWidth = x;
      if (index === stop && text[index] === "\t") {
        const tab = TAB_DIGITS * font.zeroWidth;
        add(index + 1, tab - (x % tab), true);
        if (x <= limit && index < text.length) continue;
        lineWidth = x;
      } else if (index === stop && index < text.length) {
        add(index + 1, 0, true);
        endLine(lineWidth);
        continue;
      }
      while (text[index] === " ") runs[runs.length - 1].end = ++index;
      endLine(lineWidth);
    }
    if (text === "" || text.endsWith("\n")) {
      add(index, 0, true);
      endLine(0);
    }
    this.width = lineWidths.reduce((widest, width) => Math.max(widest, width), 0);
    this.height = lineWidths.length * lineHeight;
    const share = { left: 0, center: 0.5, right: 1 }[justify];
    for (const run of runs)
      run.x += Math.trunc((this.width - lineWidths[run.y / lineHeight]) * share);
  }

  /** Drawings of the text with its top left corner at a point. */
  drawings(left: number, top: number, color: Color, underlined = -1): TextDrawing[] {
    return this.runs
      .filter((run) => !run.isBlank)
      .map(({ start, shownEnd, x, y }) => {
        const drawing = this.font.drawing(
          this.text.slice(start, shownEnd),
          left + x,
          top + y,
          color,
        );
        if (underlined >= start && underlined < shownEnd) drawing.underline = underlined - start;
        return drawing;
      });
  }

  /** The box of a character. The index just past the end has one of no width. */
  characterBox(index: number): Rectangle | undefined {
    const { font, text, runs } = this;
    if (index < 0 || index > text.length) return undefined;
    const run = runs.find(({ end }) => index < end) ?? runs[runs.length - 1];
    const offset = (end: number): number => {
      if (run.isBlank) return end > run.start ? run.width : 0;
      return font.measure(text, run.start, Math.min(end, run.end));
    };
    const [x, right] = [index, index + 1].map((end) => Math.min(this.width, run.x + offset(end)));
    return { x, y: run.y, width: right - x, height: font.lineHeight };
  }

  /** The index of the character nearest to a point. */
  indexAt(x: number, y: number): number {
    const { font, text } = this;
    if (y < 0) return 0;
    const line = this.runs.filter((run) => y >= run.y && y < run.y + font.lineHeight);
    const last = line.at(-1);
    if (!last) return text.length;
    if (x < line[0].x) return line[0].start;
    const run = line.find((candidate) => x < candidate.x + candidate.width);
    if (run) return run.isBlank ? run.start : font.fit(text, x - run.x, run.start, run.shownEnd);
    return last === this.runs.at(-1) ? last.end : last.end - 1;
  }

  /** Where to end a line that has `room` left: after a word, or else within one that starts it. */
  private breakAt(start: number, stop: number, room: number, startsLine: boolean): number {
    const { font, text } = this;
    const end = font.fit(text, room, start, stop);
    if (end === stop) return end;
    for (let index = end; index > start; index--) {
      if (text[index] === " " && text[index - 1] !== " ") return index;
    }
    if (!startsLine) return start;
    return end > start ? end : start + ((text.codePointAt(start) as number) > 0xffff ? 2 : 1);
  }
}
