// Reads indices, such as `insert + 2 display lines lineend`, and counts along the text.
import { asString, type Value } from "@tclts/core";
import { tclError } from "@tclts/interp/extension";
import { clamp, columnOf, lineOf, type Position, position } from "./content/position.ts";
import type { Run } from "./content/runs.ts";
import { positionAtX, xOf } from "./view/rows.ts";
import { isElided } from "./view/styles.ts";
import type { Text } from "./widget.ts";

/** What is left out of a count. */
export interface Skipped {
  elided?: boolean;
  embedded?: boolean;
}

/** Its numbers are C's: they may be hexadecimal or octal. */
const NUMERIC =
  /^(-?(?:0x[\da-fA-F]+|0[0-7]*|[1-9]\d*))\.(?:\s*([-+]?(?:0x[\da-fA-F]+|0[0-7]*|\d+))|end)/;
const POINT = /^@\s*([-+]?\d+),\s*([-+]?\d+)/;
const MODIFIER = /\s*(?:([-+])\s*([-+]?\d+)\s*)?(?:(display|any)\s*|(d\w*|a\w*)\s+)?([^-+\s]*)\s*/y;
const WORD_CHARACTER = /[\p{L}\p{Nd}\p{Pc}]/u;

const integer = (digits: string): number => parseInt(digits, /^[-+]?0\d/.test(digits) ? 8 : 0);

export function parseIndex(text: Text, value: Value): Position {
  const index = asString(value);
  let [at, length] = parseBase(text, index);
  while (at !== undefined && length < index.length) {
    MODIFIER.lastIndex = length;
    const match = MODIFIER.exec(index) as RegExpExecArray;
    length += match[0].length;
    if (!/^\s+$/.test(match[0])) at = modify(text, at, match);
  }
  if (at === undefined) throw tclError(`bad text index "${index}"`, "TK", "TEXT", "BAD_INDEX");
  return at;
}

/** Reads pairs of indices. A last one alone stands for one character. */
export function parseRanges(text: Text, values: readonly Value[]): [Position, Position][] {
  const ranges: [Position, Position][] = [];
  for (let index = 0; index < values.length; index += 2) {
    const [from, to] = [parseIndex(text, values[index]), values[index + 1]];
    ranges.push([from, to === undefined ? advance(text, from, 1) : parseIndex(text, to)]);
  }
  return ranges;
}

function parseBase(text: Text, index: string): [at: Position | undefined, length: number] {
  const { buffer, start, end } = text;
  const named = (name: string): Position | undefined => {
    const at = (text.findMark(name) ?? buffer.windows.get(name) ?? buffer.images.get(name))
      ?.position;
    if (name === "insert" || name === "current") return clamp(at ?? 0, start, end);
    return at !== undefined && at >= start && at <= end ? at : undefined;
  };
  const whole = named(index);
  if (whole !== undefined) return [whole, index.length];
  const dot = index.lastIndexOf(".");
  const side = dot < 0 ? undefined : /^(first|last)/.exec(index.slice(dot + 1))?.[0];
  const tag = side && text.findTag(index.slice(0, dot));
  if (tag) {
    const at = buffer.seek(tag, true, start, end, side === "last");
    if (at !== undefined) return [at, dot + 1 + side.length];
    const message = `text doesn't contain any characters tagged with "${tag.name}"`;
    throw tclError(message, "TK", "LOOKUP", "TEXT_INDEX", tag.name);
  }
  const numeric = NUMERIC.exec(index);
  if (numeric) {
    const line = integer(numeric[1]) - 1;
    const at =
      line < 0
        ? start
        : onLine(text, text.firstLine + line, numeric[2] ? integer(numeric[2]) : Infinity);
    return [at, numeric[0].length];
  }
  const point = POINT.exec(index);
  if (point) return [text.view.positionAt(Number(point[1]), Number(point[2])), point[0].length];
  const [name] = index.split(/[-+\s]/, 1);
  return [name && "end".startsWith(name) ? end : name ? named(name) : undefined, name.length];
}

/** Whether a position parts the two halves of a surrogate pair. */
function splitsPair({ buffer }: Text, at: Position): boolean {
  return (buffer.lineAt(at).text.codePointAt(columnOf(at) - 1) ?? 0) > 0xffff;
}

function onLine(text: Text, line: number, column: number): Position {
  if (line >= text.lastLine) return text.end;
  const at = Math.min(position(line) + Math.max(0, column), text.buffer.lineEnd(line));
  return at + Number(splitsPair(text, at));
}

function modify(text: Text, at: Position, match: RegExpExecArray): Position | undefined {
  const [, sign, digits, spelled, abbreviated, word] = match;
  const qualifier = spelled ?? abbreviated;
  const elided = qualifier !== undefined && "display".startsWith(qualifier);
  if (qualifier && !elided && !"any".startsWith(qualifier)) return undefined;
  const is = (full: string, least: number) => word.length >= least && full.startsWith(word);
  const { layout, buffer } = text;
  if (sign) {
    const count = sign === "-" ? -digits : Number(digits);
    if (is("chars", 1)) return advance(text, at, count, { elided, embedded: Boolean(qualifier) });
    if (is("indices", 1)) return advance(text, at, count, { elided });
    if (!is("lines", 1)) return undefined;
    if (elided) return advanceRows(text, at, count);
    return onLine(text, Math.max(text.firstLine, lineOf(at) + count), columnOf(at));
  }
  if (is("linestart", 5)) return elided ? layout.rowAt(at).start : position(lineOf(at));
  if (is("lineend", 5)) {
    if (at >= text.end) return elided && !text.limits[1].line ? text.lastCharacter : at;
    return elided ? buffer.before(layout.rowAt(at).end) : buffer.lineEnd(lineOf(at));
  }
  const isStart = is("wordstart", 5);
  return isStart || is("wordend", 5) ? wordEdge(text, at, isStart, elided) : undefined;
}

function skips(text: Text, run: Run, { elided, embedded }: Skipped): boolean {
  return Boolean((embedded && run.embed) || (elided && isElided(text, run)));
}

/** The position `count` places on, or back. */
export function advance(
  text: Text,
  from: Position,
  count: number,
  skipped: Skipped = {},
): Position {
  const backwards = count < 0;
  let left = Math.abs(count);
  let found = backwards ? text.start : text.end;
  text.buffer.walk(
    Math.min(from, found),
    Math.max(from, found),
    (run, _line, start, end, at) => {
      if (skips(text, run, skipped)) return false;
      const length = end - start;
      const isHere = backwards ? left <= length : left < length;
      if (isHere) found = at + (backwards ? length - left : left);
      left -= length;
      return isHere;
    },
    backwards,
  );
  return splitsPair(text, found) ? found + (backwards ? -1 : 1) : found;
}

export function distance(text: Text, from: Position, to: Position, skipped: Skipped = {}): number {
  let count = 0;
  text.buffer.walk(from, to, (run, _line, start, end) => {
    if (!skips(text, run, skipped)) count += end - start;
  });
  return count;
}

function advanceRows(text: Text, at: Position, count: number): Position {
  const { layout } = text;
  if (count === 0) return at;
  const from = layout.shownRowAt(at);
  const x = xOf(from, at);
  const row = layout.rowsOn(from, count);
  if (row) return positionAtX(row, x);
  return count < 0 ? text.start : x > 0 ? text.lastCharacter : text.end;
}

function wordEdge(text: Text, from: Position, isStart: boolean, elided: boolean): Position {
  const { buffer } = text;
  const isInWord = (at: Position): boolean =>
    buffer.runAt(at).embed !== undefined ||
    WORD_CHARACTER.test(buffer.lineAt(at).text[columnOf(at)]);
  let at = advance(text, from, 0, { elided });
  if (at >= text.end) return at;
  if (!isInWord(at)) return isStart ? at : advance(text, at, 1, { elided });
  for (;;) {
    const next = advance(text, at, isStart ? -1 : 1, { elided });
    if (next === at || next >= text.end || !isInWord(next)) return isStart ? at : next;
    at = next;
  }
}
