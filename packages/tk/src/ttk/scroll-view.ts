import { asString, type Value } from "@tclts/core";
import { addErrorInfo, type Task } from "@tclts/interp/extension";
import { parseScroll, viewFractions, type Widget } from "../toolkit/index.ts";
import { clamp } from "../widgets/numbers.ts";

/** Which part of a widget's content is in view along one axis, in characters, pixels or rows. */
export class ScrollView {
  first = 0;
  private last = 0;
  private total = 0;
  /** The script that last ran without an error. */
  private reported = "";
  /** Has the scroll command run at idle time, if it has not heard of this view. */
  readonly report: () => void;

  /** @param update - Must call {@link set} with the present extent. */
  constructor(
    private readonly widget: Widget,
    private readonly option: "xScrollCommand" | "yScrollCommand",
    private readonly update: () => void,
  ) {
    this.report = widget.idleTask(() => this.runCommand());
    widget.window.on("Map", this.report);
  }

  /** The first unit in view, once the content's present extent is allowed for. */
  get start(): number {
    this.update();
    return this.first;
  }

  private get fractions(): Value {
    const { first, last, total } = this;
    return total > 0 ? viewFractions(first / total, last / total) : viewFractions(0, 1);
  }

  /** Keeps the view from running past the end. */
  set(shown: number, total: number): void {
    this.first = clamp(this.first, 0, total - Math.max(1, shown));
    this.last = clamp(this.first + shown, 0, total);
    this.total = total;
  }

  scrollTo(first: number): void {
    this.first = Math.max(0, first);
    this.update();
    this.report();
    // Not `redraw`, which would tell the widget that its content has changed.
    this.widget.app.presenter.repaint(this.widget.window);
  }

  /** Does what `xview` and `yview` do. `index` reads their form with a single argument. */
  command(args: readonly Value[], name: Value, index: (word: Value) => number): Value {
    this.update();
    if (args.length === 0) return this.fractions;
    if (args.length === 1) this.scrollTo(index(args[0]));
    else {
      const { by, amount } = parseScroll(args, name);
      const step = by === "pages" ? this.last - this.first : 1;
      this.scrollTo(
        by === "moveto" ? Math.trunc(amount * this.total + 0.5) : this.first + amount * step,
      );
    }
    return "";
  }

  private *runCommand(): Task {
    const { app, options, path, window } = this.widget;
    const command = asString(options[this.option] as Value);
    if (command === "" || !window.mapped) return "";
    this.update();
    const script = `${command} ${this.fractions}`;
    if (script === this.reported) return "";
    this.reported = script;
    try {
      yield app.engine.evaluateGlobal(script);
    } catch (thrown) {
      this.reported = "";
      const context = `(scrolling command executed by ${path})`;
      app.engine.backgroundError(addErrorInfo(app.engine.caught(thrown), context));
    }
    return "";
  }
}
