import { asDouble, asInt, asString, double, TclList, toNumeric, type Value } from "@tclts/core";
import { type Task, wrongArgs } from "@tclts/interp/extension";
import { type Accessibility, type Changes, option, types } from "../../toolkit/index.ts";
import { clamp } from "../../widgets/numbers.ts";
import { type Control, control, enabled } from "../control.ts";
import { axis, boxOf, type Size } from "../style/boxes.ts";
import type { Layout } from "../style/layout.ts";
import { INVALID } from "../style/states.ts";
import {
  defineThemed,
  focusOptions,
  numberOption,
  OrientedWidget,
  orientOption,
  stateOption,
} from "../widget.ts";

const options = {
  command: option(types.string),
  variable: option(types.string),
  orient: orientOption("horizontal"),
  from: numberOption("0"),
  to: numberOption("1.0"),
  value: numberOption("0"),
  length: option(types.distance, "100"),
  state: stateOption,
  ...focusOptions,
};

class Scale extends OrientedWidget<typeof options> {
  protected override readonly tracksElements = true;
  /** Where the middle of the slider can go. */
  private track = { start: 0, length: 0, across: 0 };
  private readonly variable = this.linkVariable((value) => {
    const isNumber = value !== undefined && toNumeric(value) !== undefined;
    this.setState(INVALID, !isNumber);
    if (isNumber) this.configuration.store("value", double(asDouble(value)));
    this.redraw();
  });

  protected override apply(changed: Changes<typeof options>): void {
    if (changed.has("variable")) this.variable.attach(this.options.variable);
  }

  protected override naturalSize(): Size {
    const [width, height] = super.naturalSize();
    const { length } = this.options;
    return this.isHorizontal
      ? [Math.max(width, length), height]
      : [width, Math.max(height, length)];
  }

  override arrange(): Layout {
    const layout = super.arrange();
    const slider = layout.find("slider");
    const trough = layout.inside("trough") ?? boxOf(this.window);
    const [[offset, extent], [side, breadth]] = [axis(this.isHorizontal), axis(!this.isHorizontal)];
    const size = slider?.box[extent] ?? 0;
    const across = trough[side] + (trough[breadth] >> 1);
    this.track = { start: trough[offset] + (size >> 1), length: trough[extent] - size, across };
    if (slider)
      layout.move(slider, {
        ...slider.box,
        [offset]: this.positionOf(this.options.value) - (size >> 1),
      });
    return layout;
  }

  coordinates(value: number): Value {
    this.arrange();
    const point = [this.positionOf(value), this.track.across];
    return new TclList(this.isHorizontal ? point : point.reverse());
  }

  valueAt(point: readonly number[]): Value {
    const { from, to } = this.options;
    this.arrange();
    const fraction =
      (point[Number(!this.isHorizontal)] - this.track.start) / Math.max(1, this.track.length);
    return double(from + clamp(fraction, 0, 1) * (to - from));
  }

  *set(given: Value): Task {
    const { from, to } = this.options;
    const value = double(clamp(asDouble(given), Math.min(from, to), Math.max(from, to)));
    if (this.isDisabled) return "";
    this.configuration.store("value", value);
    this.redraw();
    yield this.variable.assign(value);
    this.checkAlive();
    const { command } = this.options;
    return command === ""
      ? ""
      : yield this.app.engine.evaluateGlobal(`${command} ${asString(value)}`);
  }

  private positionOf(value: number): number {
    const { from, to } = this.options;
    const fraction = from === to ? 1 : clamp((value - from) / (to - from), 0, 1);
    return this.track.start + Math.trunc(fraction * this.track.length);
  }

  protected override describe(): Accessibility {
    const { from, to, value, orient } = this.options;
    return {
      role: "slider",
      orientation: orient,
      valuenow: value,
      valuemin: Math.min(from, to),
      valuemax: Math.max(from, to),
    };
  }
}

function* drag(scale: Control, x: string, y: string): Task<void> {
  if (scale.gesture.part === "slider") yield scale.act("set", scale.ask("get", x, y));
}

/** Towards `-to`, whichever way that is. */
const directionOf = (scale: Control): number =>
  asDouble(scale.option("-from")) > asDouble(scale.option("-to")) ? -1 : 1;

const steps = {
  PrevChar: -1,
  PrevLine: -1,
  NextChar: 1,
  NextLine: 1,
  PrevWord: -10,
  PrevPara: -10,
  NextWord: 10,
  NextPara: 10,
};

export const scale = defineThemed({
  command: "ttk::scale",
  className: "TScale",
  options,
  type: Scale,
  order: "configure cget state instate identify set get coords",
  subcommands: {
    set: { arity: [1, 1], usage: "value", task: (scale, [value]) => scale.set(value) },
    get: {
      arity: [0, 2],
      usage: "?x y?",
      run(scale, args, name) {
        if (args.length === 1) throw wrongArgs(name, "?x y?");
        return args.length === 0
          ? scale.configuration.get("-value")
          : scale.valueAt(args.map((word) => asInt(word)));
      },
    },
    coords: {
      arity: [0, 1],
      usage: "?value?",
      run: (scale, [value]) =>
        scale.coordinates(value === undefined ? scale.options.value : asDouble(value)),
    },
  },
  bindings: {
    ...Object.fromEntries(
      [1, 2, 3].flatMap((button) => [
        [`<${button}>`, `ttk::scale::${button === 1 ? "Press" : "Jump"} %W %x %y`],
        [`<B${button}-Motion>`, "ttk::scale::Drag %W %x %y"],
        [`<ButtonRelease-${button}>`, "ttk::scale::Release %W %x %y"],
      ]),
    ),
    "<<LineStart>>": "%W set [%W cget -from]",
    "<<LineEnd>>": "%W set [%W cget -to]",
    ...Object.fromEntries(
      Object.entries(steps).map(([name, step]) => [
        `<<${name}>>`,
        `ttk::scale::Increment %W ${step}`,
      ]),
    ),
  },
  helpers: {
    "ttk::scale::Press": enabled("x y", function* (scale, x, y) {
      const element = scale.ask("identify", x, y);
      scale.press(element.endsWith("slider") ? "slider" : "");
      scale.publish("scale", {
        dragging: Number(element.endsWith("slider")),
        initial: scale.ask("get"),
      });
      if (!/(trough|track)$/.test(element)) return;
      const step = asDouble(scale.ask("get", x, y)) <= asDouble(scale.ask("get")) ? -1 : 1;
      yield scale.app.invoke(
        "ttk::Repeatedly",
        "ttk::scale::Increment",
        scale.path,
        step * directionOf(scale),
      );
    }),
    "ttk::scale::Jump": enabled("x y", (scale, x, y) => {
      scale.press("slider");
      scale.publish("scale", { dragging: 1 });
      return drag(scale, x, y);
    }),
    "ttk::scale::Drag": control("x y", drag),
    "ttk::scale::Release": control("x y", (scale) => {
      scale.press();
      scale.publish("scale", { dragging: 0 });
      scale.app.call("ttk::CancelRepeat");
    }),
    "ttk::scale::Increment": control("delta", function* (scale, delta) {
      yield scale.act(
        "set",
        double(asDouble(scale.ask("get")) + asDouble(delta) * directionOf(scale)),
      );
    }),
  },
});
