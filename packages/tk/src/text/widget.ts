import type { Value } from "@tclts/core";
import { type Task, tclError } from "@tclts/interp/extension";
import { parseColor } from "../options/color.ts";
import {
  type Appearance,
  type Changes,
  type Drawing,
  type TkEvent,
  type TkWindow,
  Widget,
} from "../toolkit/index.ts";
import { TextBuffer } from "./content/buffer.ts";
import { Mark } from "./content/marks.ts";
import { clamp, columnOf, lineOf, type Position, position } from "./content/position.ts";
import { Tag } from "./content/tags.ts";
import { EmbeddedWindows } from "./embeds.ts";
import type { TextOptions } from "./options.ts";
import { TagEvents } from "./tag-events.ts";
import { Heights } from "./view/heights.ts";
import { Layout } from "./view/layout.ts";
import { paintText } from "./view/paint.ts";
import { isElided } from "./view/styles.ts";
import { Viewport } from "./view/viewport.ts";

const LIMIT_OPTIONS = ["startLine", "endLine"] as const;

/** One view of a buffer. Several are peers. */
export class Text extends Widget<TextOptions> {
  readonly insertMark: Mark;
  readonly currentMark: Mark;
  /** At the lines of `-startline` and `-endline`, where those are set. */
  readonly limits: readonly [Mark, Mark];
  readonly selection: Tag;
  readonly view: Viewport;
  readonly layout = new Layout(this);
  readonly heights = new Heights(this);
  readonly embedded = new EmbeddedWindows(this);
  readonly scheduleUpdate = this.idleTask(() => this.update());
  private readonly tagEvents = new TagEvents(this);
  /** What the heights of lines depend on, to tell when they must be measured again. */
  private metrics: unknown[] = [];

  constructor(
    window: TkWindow,
    readonly buffer = new TextBuffer(window.app),
  ) {
    super(window);
    const { lines } = buffer;
    this.currentMark = new Mark(lines, "current").moveTo(0);
    this.insertMark = new Mark(lines, "insert").moveTo(0);
    this.limits = [new Mark(lines), new Mark(lines)];
    this.selection = new Tag(this.app, "sel", ++buffer.priorityBound, this);
    this.view = new Viewport(this);
    window.realize();
    for (const type of ["FocusIn", "FocusOut"] as const) window.on(type, () => this.restyle(false));

    window.on("Map", () => {
      this.scheduleUpdate();
      if (this.heights.isPending) this.heights.schedule();
    });
    this.onDestroy(() => this.leaveBuffer());
  }

  get firstLine(): number {
    return this.limits[0].line?.number ?? 0;
  }

  /** The line of the index `end`. */
  get lastLine(): number {
    return this.limits[1].line?.number ?? this.buffer.lines.count - 1;
  }

  get start(): Position {
    return position(this.firstLine);
  }

  get end(): Position {
    return position(this.lastLine);
  }

  /** The final newline. */
  get lastCharacter(): Position {
    return Math.max(this.start, this.buffer.before(this.end));
  }

  /** The closest position that exists on some lines. */
  nearest(at: Position, first = this.firstLine, last = this.lastLine): Position {
    const line = clamp(lineOf(at), first, last);
    return clamp(at, position(line), this.buffer.lineEnd(line));
  }

  format(at: Position): string {
    return `${lineOf(at) - this.firstLine + 1}.${columnOf(at)}`;
  }

  findMark(name: string): Mark | undefined {
    if (name === "insert") return this.insertMark;
    return name === "current" ? this.currentMark : this.buffer.marks.get(name);
  }

  findTag(name: string): Tag | undefined {
    return name === "sel" ? this.selection : this.buffer.tags.get(name);
  }

  /** The tag with a name, which is made if need be. */
  tag(name: string): Tag {
    let tag = this.findTag(name);
    if (!tag) {
      tag = new Tag(this.app, name, ++this.buffer.priorityBound);
      this.buffer.tags.set(name, tag);
    }
    return tag;
  }

  /** The ranges of a tag, cut to a range. */
  *ranges(tag: Tag, from = this.start, to = this.end): Generator<[Position, Position]> {
    for (let start = this.buffer.seek(tag, true, from, to); start !== undefined; ) {
      const end = this.buffer.seek(tag, false, start, to) ?? to;
      yield [start, end];
      start = this.buffer.seek(tag, true, end, to);
    }
  }

  shownText(from: Position, to: Position): string {
    return this.buffer.text(from, to, (run) => isElided(this, run));
  }

  /** Inserts text as an edit that can be undone. Gives the end of it. */
  insert(from: Position, text: string, tags?: readonly Tag[]): Position {
    if (text === "") return from;
    const to = this.buffer.insert(from, text, tags);
    this.buffer.history.record({ kind: "insert", from, to, text, author: this });
    return to;
  }

  /** Deletes a range, but leaves a final newline: that of the line before, if whole lines go. */
  delete(from: Position, to: Position): void {
    const { buffer, end, lastCharacter } = this;
    if (from >= to) return;
    const reachesEnd = to >= end;
    for (const tag of reachesEnd ? buffer.runAt(lastCharacter).tags : []) {
      buffer.setTag(tag, lastCharacter, end, false);
    }
    const takesWholeLines = reachesEnd && columnOf(from) === 0 && from > this.start;
    this.deleteExactly(takesWholeLines ? buffer.before(from) : from, Math.min(to, lastCharacter));
  }

  deleteExactly(from: Position, to: Position): void {
    if (from >= to) return;
    const { buffer } = this;
    const text = buffer.history.isRecording ? buffer.text(from, to) : "";
    const embeds = buffer.delete(from, to);
    buffer.history.record({ kind: "delete", from, to, text, author: this });
    // Releasing one runs <Destroy> bindings, which must find none of them in the text.
    for (const embed of embeds) embed.line = undefined;
    for (const embed of embeds) embed.release();
  }

  selectionChanged(): void {
    this.app.events.postVirtual(this.window, "Selection");
  }

  claimSelection(): void {
    const { app, window, selection, buffer } = this;
    if (!this.options.exportSelection) return;
    const isExported = (): boolean => this.options.exportSelection;
    app.selection.own({
      window,
      lost: () => {
        if (isExported()) buffer.setTag(selection, 0, position(buffer.lines.count - 1), false);
      },
      text: () => {
        const parts = [...this.ranges(selection)].map((range) => this.shownText(...range));
        return isExported() && parts.length > 0 ? parts.join("") : undefined;
      },
    });
  }

  linesChanged(first: number, last: number, resized: boolean, renumbered: boolean): void {
    // A change to a newline may also join the next line to a paragraph, or part it from one.
    this.layout.forget(first, renumbered ? Infinity : last + 1);
    if (resized) this.heights.forget(this.layout.boundary(first), last + 1);
    this.view.invalidate();
  }

  /** Lays everything out again, as the look of tags or of the widget has changed. */
  restyle(resized: boolean): void {
    this.layout.clear();
    if (resized) this.heights.clear();
    this.view.invalidate();
  }

  /** Sets the options of a tag. Those of `sel` are tied to some of the widget's. */
  configureTag(tag: Tag, args: readonly Value[]): void {
    const { configuration, affectsSize } = tag;
    configuration.set(args);
    tag.configured();
    if (tag.owner) {
      for (const [own, tags] of this.selectionOptions()) {
        this.configuration.store(own, configuration.get(`-${tags.toLowerCase()}`));
      }
    }
    this.tagChanged(tag, affectsSize);
  }

  tagChanged(tag: Tag, resized = false): void {
    const isResized = (resized || tag.affectsSize) && tag.blocks.size > 0;
    for (const peer of this.buffer.peers) peer.restyle(isResized);
  }

  /** Brings the options that change by themselves, or through a peer, up to date. */
  refreshOptions(): void {
    const { configuration } = this;
    const { history } = this.buffer;
    configuration.store("undo", Number(history.isEnabled));
    configuration.store("maxUndo", history.limit);
    configuration.store("autoSeparators", Number(history.separatesAutomatically));
    for (const [index, key] of LIMIT_OPTIONS.entries()) {
      const { line } = this.limits[index];
      configuration.store(key, line ? line.number + 1 : "");
    }
  }

  override configured(changed: Changes<TextOptions>): void {
    const { options, buffer, selection, view } = this;
    // It is empty only after `sel` has lost its background.
    if (changed.has("selectBackground") && !options.selectBackground) parseColor("");
    if (LIMIT_OPTIONS.some((key) => changed.has(key))) this.setLimits();
    if (!buffer.peers.includes(this)) {
      buffer.peers.unshift(this);
      selection.configuration.store("relief", "raised");
    }
    const { history } = buffer;
    history.isEnabled = options.undo;
    history.limit = options.maxUndo;
    history.separatesAutomatically = options.autoSeparators;
    for (const [own, tags] of this.selectionOptions()) {
      selection.configuration.store(tags, this.configuration.get(`-${own.toLowerCase()}`));
    }
    selection.configured();
    for (const key of ["width", "height"] as const)
      if (options[key] < 1) this.configuration.store(key, 1);
    if (changed.has("exportSelection") && !this.ranges(selection).next().done)
      this.claimSelection();
    if (changed.has("xScrollCommand")) view.reported.x = "";
    if (changed.has("yScrollCommand")) view.reported.y = "";
    this.restyle(false);
  }

  override measure(): void {
    const { window, options, app } = this;
    const { font, width, height, padX, padY, spacing1, spacing2, spacing3, wrap } = options;
    const border = options.borderWidth + options.highlightThickness;
    const [x, y] = [border + padX, border + padY];
    const rowHeight = font.lineHeight + spacing1 + spacing3;
    window.requestSize(width * font.zeroWidth + 2 * x, height * rowHeight + 2 * y);
    window.setInsets({ left: x, right: x, top: y, bottom: y });
    this.setGrid(options.setGrid);
    // The epoch stands for the fonts of tags.
    const metrics = [
      app.epoch,
      font.style,
      spacing1,
      spacing2,
      spacing3,
      wrap,
      options.tabs,
      options.tabStyle,
    ];
    const hasChanged = metrics.some((value, index) => value !== this.metrics[index]);
    this.metrics = metrics;
    this.restyle(this.view.resize() || hasChanged);
  }

  override resized(): void {
    this.view.reported.x = this.view.reported.y = "";
    this.restyle(this.view.resize());
  }

  override paint(): Drawing[] {
    return paintText(this);
  }

  override appearance(): Appearance {
    const readonly = this.options.state === "disabled";
    return {
      ...super.appearance(),
      aria: { role: "textbox", multiline: true, readonly },
      textInput: readonly ? undefined : "lines",
    };
  }

  override handleEvent(event: TkEvent): Task<void> {
    return this.tagEvents.handle(event);
  }

  /** Pairs of an option of the widget and the option of `sel` that mirrors it. */
  private selectionOptions() {
    const { selectBackground, selectForeground } = this.selection.options;
    return [
      ["selectBackground", selectBackground ? "selectBackground" : "background"],
      ["selectForeground", selectForeground ? "selectForeground" : "foreground"],
      ["selectBorderWidth", "borderWidth"],
    ] as const;
  }

  private setLimits(): void {
    const { lines } = this.buffer;
    const numbers = LIMIT_OPTIONS.map((key) => {
      const number = this.options[key];
      return number === undefined || number < 1 || number > lines.count ? undefined : number - 1;
    });
    if ((numbers[0] ?? 0) > (numbers[1] ?? Infinity)) {
      throw tclError(
        "-startline must be less than or equal to -endline",
        "TK",
        "TEXT",
        "INDEX_ORDER",
      );
    }
    for (const [index, number] of numbers.entries()) {
      if (number === undefined) this.limits[index].remove();
      else this.limits[index].moveTo(position(number));
    }
    const { start } = this;
    for (const mark of [this.currentMark, this.insertMark, this.view.top]) {
      const at = clamp(mark.position, start, this.lastCharacter);
      if (at !== mark.position) mark.moveTo(at);
    }
    this.metrics = [];
  }

  private setGrid(isOn: boolean): void {
    const { window } = this;
    const { wm } = window.toplevel;
    if (isOn) {
      const { font, width, height } = this.options;
      wm?.setGrid(window, { base: [width, height], step: [font.zeroWidth, font.lineHeight] });
    } else if (wm?.grid?.owner === window) wm.setGrid(window);
  }

  private *update(): Task {
    const { embedded } = this;
    embedded.place();
    this.view.scheduleReport();
    yield* embedded.createWanted();
    if (this.window.mapped) yield* this.tagEvents.pick();
    return "";
  }

  private leaveBuffer(): void {
    const { buffer } = this;
    const { peers } = buffer;
    if (!peers.includes(this)) return;
    peers.splice(peers.indexOf(this), 1);
    this.setGrid(false);
    for (const mark of [this.insertMark, this.currentMark, this.view.top, ...this.limits])
      mark.remove();
    for (const embed of [...buffer.windows.values()]) embed.destroyIn(this);
    if (peers.length > 0) buffer.setTag(this.selection, 0, position(buffer.lines.count - 1), false);
    else for (const image of [...buffer.images.values()]) image.release();
  }
}
