// The heights of all lines, which scrollbars need. They are worked out a little at a time between
// events; until then a line counts as one row.
import type { Value } from "@tclts/core";
import { addErrorInfo, type Scheduled, type Task } from "@tclts/interp/extension";
import type { Block, Line } from "../content/lines.ts";
import { lineOf, type Position, position } from "../content/position.ts";
import type { Text } from "../widget.ts";

/** The work of one step, in characters. A row counts as `ROW_COST` more. */
const STEP = 25_000;
const ROW_COST = 50;

export class Heights {
  isPending = false;
  /** The script of `sync -command`. */
  whenSynced: Value | undefined;
  /** The first line of a paragraph has its whole height, and the others have 0. */
  private lines = new WeakMap<Line, number>();
  /** For blocks whose lines are all measured. */
  private blocks = new WeakMap<Block, number>();
  private timer: Scheduled | undefined;

  constructor(private readonly text: Text) {}

  clear(): void {
    this.lines = new WeakMap();
    this.blocks = new WeakMap();
    this.schedule();
  }

  forget(first: number, last: number): void {
    const { lines } = this.text.buffer;
    for (let number = first; number <= last && number < lines.count; number++) {
      const line = lines.at(number);
      if (this.lines.delete(line) || number === first) this.blocks.delete(line.block);
    }
    this.schedule();
  }

  /** The pixels above the row of a position. */
  above(at: Position): number {
    const { layout, buffer, firstLine, options } = this.text;
    const end = layout.boundary(lineOf(at));
    let total = at < this.text.end ? layout.sum(position(end), at, (row) => row.height) : 0;
    for (let number = firstLine; number < end; number++) {
      const line = buffer.lines.at(number);
      const { start, lines } = line.block;
      const isWhole = number === start && start + lines.length <= end;
      const known = isWhole ? this.blocks.get(line.block) : undefined;
      // A block that measuring has not reached is not worth a look at each line.
      const isUnreached =
        isWhole && ![line, lines[lines.length - 1]].some((each) => this.lines.has(each));
      if (known !== undefined || isUnreached) {
        total += known ?? lines.length * options.font.lineHeight;
        number += lines.length - 1;
      } else total += this.lines.get(line) ?? options.font.lineHeight;
    }
    return total;
  }

  /** Takes a step ahead of time if that may be all it takes, so that a short text is exact. */
  catchUp(): void {
    if ((this.text.lastLine - this.text.firstLine) * ROW_COST < STEP) this.measure();
  }

  /** Measures lines until the budget is spent. Tells whether all are measured. */
  private measure(budget = STEP): boolean {
    const { layout, buffer, firstLine, lastLine } = this.text;
    let left = budget;
    for (const block of buffer.lines.blocks) {
      if (this.blocks.has(block)) continue;
      let total = 0;
      for (const [index, line] of block.lines.entries()) {
        const number = block.start + index;
        let height = this.lines.get(line);
        if (height === undefined) {
          if (left < 0) return false;
          height = 0;
          if (number >= firstLine && number < lastLine && !layout.continues(number)) {
            for (const row of layout.paragraph(number, false)) {
              height += row.height;
              left -= ROW_COST;
            }
            left -= line.text.length;
          }
          this.lines.set(line, height);
        }
        total += height;
      }
      this.blocks.set(block, total);
    }
    return true;
  }

  /** Takes a step, or with an endless budget all of them, and tells scripts when it is done. */
  *advance(budget?: number): Task {
    const { text } = this;
    if (text.destroyed) return "";
    const isDone = this.measure(budget);
    text.view.scheduleReport();
    if (!isDone) this.schedule();
    else if (this.isPending) {
      this.announce(false);
      yield* this.runWhenSynced();
    }
    return "";
  }

  *runWhenSynced(): Task {
    const { engine } = this.text.app;
    const script = this.whenSynced;
    this.whenSynced = undefined;
    try {
      if (script !== undefined) yield engine.evaluateGlobal(script);
    } catch (thrown) {
      engine.backgroundError(addErrorInfo(engine.caught(thrown), "(text sync)"));
    }
    return "";
  }

  /** Until the widget is mapped its width means nothing, so measuring waits for that. */
  schedule(): void {
    const { engine } = this.text.app;
    if (!this.isPending) this.announce(true);
    if (this.timer || !this.text.window.mapped) return;
    this.timer = engine.after(1, () => {
      this.timer = undefined;
      return engine.run(this.advance());
    });
  }

  private announce(isPending: boolean): void {
    const { app, window } = this.text;
    this.isPending = isPending;
    app.events.postVirtual(window, "WidgetViewSync", Number(!isPending));
  }
}
