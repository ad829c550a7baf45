import { asDouble, asInt, double, toNumeric, type Value } from "@tclts/core";
import type { Scheduled, Task } from "@tclts/interp/extension";
import { withParameters } from "../../core/helper.ts";
import {
  type Accessibility,
  type Changes,
  helper,
  option,
  type TkWindow,
  types,
} from "../../toolkit/index.ts";
import { clamp } from "../../widgets/numbers.ts";
import { axis, boxOf, type Size } from "../style/boxes.ts";
import type { Layout } from "../style/layout.ts";
import { DISABLED, INVALID } from "../style/states.ts";
import {
  defineThemed,
  integerType,
  keywordType,
  numberOption,
  OrientedWidget,
  orientOption,
  passiveOptions,
} from "../widget.ts";

const options = {
  orient: orientOption("horizontal"),
  length: option(types.distance, "100"),
  mode: option(keywordType(["determinate", "indeterminate"]), "determinate", "ProgressMode"),
  maximum: numberOption("100"),
  variable: option(types.string),
  value: numberOption("0.0"),
  phase: option(integerType, "0"),
  ...passiveOptions,
};

class Progressbar extends OrientedWidget<typeof options> {
  private timer: Scheduled | undefined;
  private phaseTimer: Scheduled | undefined;
  private readonly variable = this.linkVariable((value) => {
    this.setState(DISABLED, value === undefined);
    if (value === undefined) return;
    const isNumber = toNumeric(value) !== undefined;
    this.setState(INVALID, !isNumber);
    if (isNumber) this.configuration.store("value", value);
    this.redraw();
  });

  constructor(window: TkWindow) {
    super(window);
    this.onDestroy(() => {
      this.timer?.cancel();
      this.phaseTimer?.cancel();
    });
  }

  /** The style's `-period`, or 0 while there is no work under way. */
  private get period(): number {
    const { value, maximum, mode } = this.options;
    const isBusy = value > 0 && (value < maximum || mode === "indeterminate");
    return isBusy ? this.look.pixels("-period") : 0;
  }

  override redraw(): void {
    super.redraw();
    if (this.phaseTimer || this.destroyed || !this.layout || this.period <= 0) return;
    this.phaseTimer = this.app.engine.after(this.period, () => {
      this.phaseTimer = undefined;
      if (this.period <= 0) return "";
      const [next, last] = [this.options.phase + 1, this.look.pixels("-maxphase")];
      this.configuration.store("phase", last > 0 && next > last ? 0 : next);
      this.redraw();
      return "";
    });
  }

  protected override apply(changed: Changes<typeof options>): void {
    if (!changed.has("variable")) return;
    this.variable.attach(this.options.variable);
    if (this.variable.name === "") this.setState(DISABLED, false);
  }

  protected override naturalSize(): Size {
    const [width, height] = super.naturalSize();
    return this.isHorizontal ? [this.options.length, height] : [width, this.options.length];
  }

  override arrange(): Layout {
    const layout = super.arrange();
    const bar = layout.find("pbar");
    if (!bar) return layout;
    const { value, maximum, mode } = this.options;
    const trough = layout.inside("trough") ?? boxOf(this.window);
    const [offset, extent] = axis(this.isHorizontal);
    const fraction = value / maximum || 0;
    const isSwinging = mode === "indeterminate";
    const length = isSwinging
      ? bar.box[extent]
      : Math.trunc(trough[extent] * clamp(fraction, 0, 1));
    const swing = 1 - Math.abs((Math.abs(fraction) % 2) - 1) || 0;
    const place = isSwinging ? swing : Number(!this.isHorizontal);
    const start = trough[offset] + Math.trunc((trough[extent] - length) * place);
    layout.move(bar, { ...bar.box, [offset]: start, [extent]: length });
    return layout;
  }

  *step(amount: Value): Task {
    const { value, maximum, mode } = this.options;
    const sum = value + asDouble(amount);
    return yield* this.setValue(double(mode === "determinate" ? sum % maximum || 0 : sum));
  }

  /** Steps now, and then at intervals. */
  *start(interval: number, amount: Value): Task<Value> {
    const { engine } = this.app;
    if (this.timer) return "";
    this.timer = engine.after(interval, () => {
      this.timer = undefined;
      return engine.run(this.start(interval, amount));
    });
    yield this.app.invoke(this.path, "step", amount);
    return "";
  }

  *stop(): Task<void> {
    this.timer?.cancel();
    this.timer = undefined;
    yield* this.setValue(0);
  }

  private *setValue(value: Value): Task {
    this.configuration.store("value", value);
    this.redraw();
    yield this.variable.assign(value);
    return "";
  }

  protected override describe(): Accessibility {
    const { value, maximum, mode } = this.options;
    return {
      role: "progressbar",
      valuemax: maximum,
      valuenow: mode === "determinate" ? value : undefined,
    };
  }
}

/** A subcommand that scripts can also call, or replace, as a command. */
const viaHelper = (name: string) => ({
  arity: [0, Infinity] as const,
  usage: "",
  *task({ app, path }: Progressbar, args: Value[]): Task {
    return yield app.invoke(`::ttk::progressbar::${name}`, path, ...args);
  },
});

export const progressbar = defineThemed({
  command: "ttk::progressbar",
  className: "TProgressbar",
  options,
  type: Progressbar,
  order: "configure cget identify instate start state step stop",
  subcommands: {
    start: viaHelper("start"),
    stop: viaHelper("stop"),
    step: { arity: [0, 1], usage: "?stepAmount?", task: (bar, [amount = 1]) => bar.step(amount) },
  },
  helpers: {
    "ttk::progressbar::start": withParameters(
      "pb {steptime 50} {stepsize 1}",
      helper("pb ?steptime? ?stepsize?", (app, path, interval = "50", amount = "1") => {
        const { widget } = app.window(path);
        return widget instanceof Progressbar
          ? widget.start(asInt(interval), double(asDouble(amount)))
          : "";
      }),
    ),
    "ttk::progressbar::stop": helper("pb", (app, path) => {
      const { widget } = app.window(path);
      return widget instanceof Progressbar ? widget.stop() : "";
    }),
  },
});
