import { budget } from "@tclts/interp/extension";
import { type Application, BindingTable } from "../../toolkit/index.ts";
import type { Embed, EmbeddedImage, EmbeddedWindow } from "../embeds.ts";
import type { Text } from "../widget.ts";
import { History } from "./history.ts";
import { Line, Lines } from "./lines.ts";
import type { Mark } from "./marks.ts";
import { bisect, columnOf, lineOf, type Position, position, startOf } from "./position.ts";
import { copyRuns, pushRun, type Run } from "./runs.ts";
import type { Tag } from "./tags.ts";

/** What a line takes beside its characters. */
const LINE_BYTES = 100;

/** Hears of part of a run: its columns in `line`, and the position of the first. True stops. */
// biome-ignore lint/suspicious/noConfusingVoidType: most visitors never stop
type Visitor = (run: Run, line: Line, from: number, to: number, at: Position) => boolean | void;

/** What peers share: characters, tags, marks, embedded things and the undo history. */
export class TextBuffer {
  readonly lines = new Lines();
  /** Newest first. */
  readonly peers: Text[] = [];
  /** Without each peer's `sel`. */
  readonly tags = new Map<string, Tag>();
  /** Without each peer's `insert` and `current`. */
  readonly marks = new Map<string, Mark>();
  readonly windows = new Map<string, EmbeddedWindow>();
  readonly images = new Map<string, EmbeddedImage>();
  /** The highest number that was added to each name of an image to make it unique. */
  readonly imageCounts = new Map<string, number>();
  readonly history = new History(this);
  /** By the name of a tag. */
  readonly bindings: BindingTable;
  /** No tag's priority is further from 0 than this. */
  priorityBound = 0;

  constructor(app: Application) {
    this.bindings = new BindingTable(app);
  }

  lineAt(at: Position): Line {
    return this.lines.at(lineOf(at));
  }

  runAt(at: Position): Run {
    const { runs } = this.lineAt(at);
    return runs[bisect(runs, columnOf(at), startOf)];
  }

  /** The position of the newline of a line. */
  lineEnd(line: number): Position {
    return position(line, this.lines.at(line).text.length - 1);
  }

  before(at: Position): Position {
    return columnOf(at) > 0 ? at - 1 : at && this.lineEnd(lineOf(at) - 1);
  }

  after(at: Position): Position {
    return at < this.lineEnd(lineOf(at)) ? at + 1 : position(lineOf(at) + 1);
  }

  /** Visits the runs of a range in order, or in reverse. With a tag it may skip those without. */
  walk(from: Position, to: Position, visit: Visitor, backwards = false, tag?: Tag): void {
    if (from >= to) return;
    const [first, last, step] = [lineOf(from), lineOf(to), backwards ? -1 : 1];
    for (let number = backwards ? last : first; number >= first && number <= last; number += step) {
      const line = this.lines.at(number);
      const { block, runs, text } = line;
      budget.spend(1 / 4);
      if (tag && !block.tags.has(tag)) {
        number = tag.nextLine(number, step) - step;
        continue;
      }
      const base = position(number);
      const [low, high] = [Math.max(0, from - base), Math.min(text.length, to - base)];
      let index = bisect(runs, backwards ? high : low, startOf);
      for (; index >= 0 && index < runs.length; index += step) {
        budget.spend((1 + runs[index].tags.length) / 16);
        const start = Math.max(low, runs[index].start);
        const end = Math.min(high, runs[index + 1]?.start ?? high);
        if (backwards ? end <= low : start >= high) break;
        if (start < end && visit(runs[index], line, start, end, base + start)) return;
      }
    }
  }

  /** The characters of a range, without embedded things and the runs that `skip` picks. */
  text(from: Position, to: Position, skip?: (run: Run) => boolean): string {
    let text = "";
    this.walk(from, to, (run, line, start, end) => {
      if (!run.embed && !skip?.(run)) text += line.text.slice(start, end);
      budget.checkSize(text.length);
      budget.spend(1 / 4);
    });
    return text;
  }

  /** Inserts text, by default with the tags that are on both sides. Gives the end of it. */
  insert(at: Position, text: string, given?: readonly Tag[], embed?: Embed): Position {
    const [number, column, first] = [lineOf(at), columnOf(at), this.lineAt(at)];
    const { text: old, runs: oldRuns, marks } = first;
    const isBefore = (tag: Tag) => at > 0 && this.runAt(this.before(at)).tags.includes(tag);
    const around = this.runAt(at).tags;
    budget.spend(around.length ** 2 / 256);
    const tags = given ?? around.filter(isBefore);
    const parts = text.split("\n");
    budget.spend(parts.length + (old.length + text.length) / 64 + oldRuns.length / 4);
    budget.allocate((parts.length - 1) * LINE_BYTES);
    const added: Line[] = [];
    let line = first;
    let runs: Run[] = [];
    let content = old.slice(0, column);
    copyRuns(runs, oldRuns, 0, column);
    for (const [index, part] of parts.entries()) {
      const isLast = index === parts.length - 1;
      if (part || !isLast) pushRun(runs, content.length, tags, embed);
      content += part;
      if (isLast) break;
      line.set(`${content}\n`, runs);
      [line, runs, content] = [new Line(), [], ""];
      added.push(line);
    }
    copyRuns(runs, oldRuns, column, old.length, content.length);
    line.set(content + old.slice(column), runs);
    if (added.length > 0) this.lines.spliceAfter(number, 0, added);
    const moved = marks?.filter((mark) => mark.follows(column)) ?? [];
    for (const mark of moved) {
      mark.line = line;
      mark.column += content.length - column;
    }
    if (line !== first) line.marks = marks?.splice(marks.length - moved.length);
    for (const tag of tags) tag.owner?.selectionChanged();
    this.changed(number, number + added.length, true, added.length > 0);
    return position(number + added.length, content.length);
  }

  /** Deletes a range, and gives the embedded things that were in it. */
  delete(from: Position, to: Position): Embed[] {
    const [number, count] = [lineOf(from), lineOf(to) - lineOf(from)];
    const [first, last] = [this.lineAt(from), this.lineAt(to)];
    const [start, end] = [columnOf(from), columnOf(to)];
    const embeds: Embed[] = [];
    const selections = new Set<Text>();
    this.walk(from, to, ({ embed, tags }) => {
      if (embed) embeds.push(embed);
      for (const { owner } of tags) if (owner) selections.add(owner);
    });
    const marks: Mark[] = [];
    for (let index = 0; index <= count; index++) {
      for (const mark of this.lines.at(number + index).marks ?? []) {
        const at = position(number + index, mark.column);
        if (at > from) mark.column = start + Math.max(0, at - to);
        mark.line = first;
        marks.push(mark);
      }
    }
    const rank = (mark: Mark): number => 2 * mark.column + Number(mark.gravity === "right");
    first.marks = marks.sort((a, b) => rank(a) - rank(b));
    const runs: Run[] = [];
    copyRuns(runs, first.runs, 0, start);
    copyRuns(runs, last.runs, end, last.text.length, start);
    first.set(first.text.slice(0, start) + last.text.slice(end), runs);
    if (count > 0) this.lines.spliceAfter(number, count, []);
    for (const { limits } of this.peers) {
      for (const limit of limits) if (limit.line === first) limit.moveTo(position(number));
    }
    for (const peer of selections) peer.selectionChanged();
    this.changed(number, number, true, count > 0);
    return embeds;
  }

  /** Adds a tag to a range, or takes it off. */
  setTag(tag: Tag, from: Position, to: Position, isOn: boolean): void {
    const retag = (tags: readonly Tag[]) => {
      const others = tags.filter((other) => other !== tag);
      return isOn ? [...others, tag] : others;
    };
    let [first, last] = [-1, -1];
    const visit: Visitor = (run, line, _from, _to, at) => {
      if (run.tags.includes(tag) === isOn || lineOf(at) === last) return;
      last = lineOf(at);
      if (first < 0) first = last;
      const { length } = line.text;
      const [start, end] = [columnOf(at), Math.min(length, to - position(last))];
      const runs: Run[] = [];
      copyRuns(runs, line.runs, 0, start);
      copyRuns(runs, line.runs, start, end, start, retag);
      copyRuns(runs, line.runs, end, length);
      line.set(line.text, runs);
    };
    this.walk(from, to, visit, false, isOn ? undefined : tag);
    if (first < 0) return;
    const hasTag = (line: Line) => line.runs.some((run) => run.tags.includes(tag));
    for (const block of isOn ? [] : tag.blocks) {
      const { start, lines } = block;
      if (start <= last && start + lines.length > first && !lines.some(hasTag)) block.drop(tag);
    }
    tag.owner?.selectionChanged();
    this.changed(first, last, tag.affectsSize);
  }

  /**
   * The start of the first run in a range that has a tag, or that lacks it.
   * Backwards it is the end of the last such run.
   */
  seek(tag: Tag, isOn: boolean, from: Position, to: Position, backwards = false) {
    let found: Position | undefined;
    const visit: Visitor = (run, _line, start, end, at) => {
      if (run.tags.includes(tag) !== isOn) return false;
      found = backwards ? this.after(at + end - start - 1) : at;
      return true;
    };
    this.walk(from, to, visit, backwards, isOn ? tag : undefined);
    return found;
  }

  /** Tells the peers that some lines look different. `renumbered`: those after them have moved. */
  changed(first: number, last: number, resized: boolean, renumbered = false): void {
    for (const peer of this.peers) peer.linesChanged(first, last, resized, renumbered);
  }
}
