import { asDouble, asList, double, TclList, type Value } from "@tclts/core";
import type { Task } from "@tclts/interp/extension";
import {
  type Accessibility,
  option,
  type Rectangle,
  types,
  viewFractions,
} from "../../toolkit/index.ts";
import { clamp } from "../../widgets/numbers.ts";
import { type Control, control, wheelBindings } from "../control.ts";
import { axis } from "../style/boxes.ts";
import type { Layout } from "../style/layout.ts";
import { DISABLED } from "../style/states.ts";
import { defineThemed, OrientedWidget, orientOption, passiveOptions } from "../widget.ts";

const options = {
  command: option(types.string),
  orient: orientOption("vertical"),
  ...passiveOptions,
};

class Scrollbar extends OrientedWidget<typeof options> {
  first = 0;
  last = 1;
  protected override readonly tracksElements = true;
  /** Where the thumb's start can go, and the length that the thumb has at least. */
  private track = { start: 0, length: 0, least: 0 };

  override arrange(): Layout {
    const layout = super.arrange();
    const thumb = layout.find("thumb");
    if (!thumb) return layout;
    const [offset, extent] = axis(this.isHorizontal);
    const least = Math.min(thumb.box[extent], thumb.size[Number(!this.isHorizontal)]);
    const length = thumb.box[extent] - least;
    this.track = { start: thumb.box[offset], length, least };
    const [from, to] = [this.first, this.last].map((fraction) => Math.trunc(fraction * length));
    const box: Rectangle = {
      ...thumb.box,
      [offset]: thumb.box[offset] + from,
      [extent]: to - from + least,
    };
    layout.move(thumb, box);
    return layout;
  }

  /** The fraction that a move stands for, or with `isPoint`, a position. */
  fractionOf(args: readonly Value[], isPoint: boolean): Value {
    const distance = args.map((word) => asDouble(word))[Number(!this.isHorizontal)];
    this.arrange();
    const { start, length, least } = this.track;
    return double(length > 0 ? (distance - (isPoint ? start + least / 2 : 0)) / length : 0);
  }

  protected override describe(): Accessibility {
    const valuenow = Math.round((100 * this.first) / (1 - this.last + this.first || 1));
    return { role: "scrollbar", orientation: this.options.orient, valuenow };
  }
}

function* runCommand(bar: Control, ...words: Value[]): Task<void> {
  const command = bar.option("-command");
  if (command !== "") yield bar.app.engine.evaluateGlobal(`${command} ${new TclList(words)}`);
}

const viewOf = (bar: Control): number[] => asList(bar.ask("get")).map((word) => asDouble(word));

function* press(bar: Control, x: string, y: string): Task<void> {
  const element = bar.ask("identify", x, y);
  const [first] = viewOf(bar);
  const repeat = (count: number, unit: string) =>
    bar.app.invoke("ttk::Repeatedly", "ttk::scrollbar::Scroll", bar.path, count, unit);
  bar.press();
  bar.publish("scrollbar", { first: double(first), xPress: x, yPress: y });
  if (/(thumb|grip)$/.test(element)) bar.press("thumb", x, y, first);
  else if (element.endsWith("arrow"))
    yield repeat(/(up|left)arrow$/.test(element) ? -1 : 1, "units");
  else if (element.endsWith("trough"))
    yield repeat(Number(bar.ask("fraction", x, y)) < first ? -1 : 1, "pages");
}

const wheel = (steps: string): string => `ttk::scrollbar::Scroll %W [expr {5 * ${steps}}] units`;

export const scrollbar = defineThemed({
  command: "ttk::scrollbar",
  className: "TScrollbar",
  options,
  type: Scrollbar,
  order: "configure cget delta fraction get identify instate set state",
  subcommands: {
    delta: { arity: [2, 2], usage: "dx dy", run: (bar, args) => bar.fractionOf(args, false) },
    fraction: { arity: [2, 2], usage: "x y", run: (bar, args) => bar.fractionOf(args, true) },
    get: { arity: [0, 0], usage: "", run: ({ first, last }) => viewFractions(first, last) },
    set: {
      arity: [2, 2],
      usage: "first last",
      run(bar, args) {
        const [first, last] = args.map((word) => clamp(asDouble(word), 0, 1));
        bar.first = first;
        bar.last = Math.max(first, last);
        bar.setState(DISABLED, first === 0 && last === 1);
        bar.redraw();
        return "";
      },
    },
  },
  bindings: {
    "<1>": "ttk::scrollbar::Press %W %x %y",
    "<B1-Motion>": "ttk::scrollbar::Drag %W %x %y",
    "<ButtonRelease-1>": "ttk::scrollbar::Release %W %x %y",
    "<2>": "ttk::scrollbar::Jump %W %x %y",
    "<B2-Motion>": "ttk::scrollbar::Drag %W %x %y",
    "<ButtonRelease-2>": "ttk::scrollbar::Release %W %x %y",
    ...wheelBindings(wheel),
    ...wheelBindings(wheel, "Shift-"),
  },
  helpers: {
    "ttk::scrollbar::Scroll": control("n units", (bar, count, unit) =>
      runCommand(bar, "scroll", count, unit),
    ),
    "ttk::scrollbar::Moveto": control("fraction", (bar, fraction) =>
      runCommand(bar, "moveto", fraction),
    ),
    "ttk::scrollbar::Press": control("x y", press),
    "ttk::scrollbar::Jump": control("x y", function* (bar, x, y) {
      if (bar.ask("identify", x, y).endsWith("arrow")) return yield* press(bar, x, y);
      const fraction = bar.ask("fraction", x, y);
      bar.press("thumb", x, y, Number(fraction));
      yield* runCommand(bar, "moveto", fraction);
    }),
    "ttk::scrollbar::Drag": control("x y", function* (bar, x, y) {
      const { gesture } = bar;
      if (gesture.part !== "thumb") return;
      const moved = Number(bar.ask("delta", Number(x) - gesture.x, Number(y) - gesture.y));
      yield* runCommand(bar, "moveto", double(gesture.start[0] + moved));
    }),
    "ttk::scrollbar::Release": control("x y", (bar) => {
      bar.press();
      bar.app.call("ttk::CancelRepeat");
    }),
  },
});
