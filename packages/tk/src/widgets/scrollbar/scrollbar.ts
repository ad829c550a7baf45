import { asDouble, asInt, asString, double, TclList, type Value } from "@tclts/core";
import { type CommandTable, tclError } from "@tclts/interp/extension";
import { alphabetical } from "../../core/alphabetical.ts";
import type { Appearance, Drawing, Rectangle } from "../../display/drawing.ts";
import { ACTIVE_BACKGROUND, BLACK, standardOptions } from "../../options/standard.ts";
import { option } from "../../options/table.ts";
import * as textual from "../../options/textual.ts";
import * as types from "../../options/types.ts";
import { borderDrawings, inset } from "../../toolkit/painting.ts";
import { viewFractions } from "../../toolkit/scrolling.ts";
import { defineWidget, Widget } from "../../toolkit/widget.ts";
import { clamp } from "../numbers.ts";
import { scrollbarBindings, scrollbarHelpers } from "./bindings.ts";

const orient = textual.keyword(
  ["vertical", "horizontal"],
  "orientation",
  "VALUE ORIENTATION",
  "horizontal",
);

const scrollbarOptions = textual.table(
  alphabetical({
    ...standardOptions,
    activeBackground: option(types.color, ACTIVE_BACKGROUND, "Foreground"),
    activeRelief: option(textual.relief, "raised", "Relief"),
    borderWidth: option(textual.borderWidth, "1"),
    command: option(types.value),
    elementBorderWidth: option(textual.pixels, "-1", "BorderWidth"),
    highlightThickness: option(textual.size, "0"),
    jump: option(textual.boolean, "0"),
    orient: option(orient, "vertical"),
    relief: option(textual.relief, "sunken"),
    repeatDelay: option(types.integer, "300"),
    repeatInterval: option(types.integer, "100"),
    troughColor: option(types.color, "#b3b3b3", "Background"),
    width: option(textual.pixels, "11"),
  }),
);

const MINIMUM_SLIDER = 5;

class Scrollbar extends Widget<typeof scrollbarOptions> {
  first = 0;
  last = 0;
  /** What `set` was given, while it is used in its old form of four numbers. */
  units: number[] | undefined = [0, 0, 0, 0];
  active = "";

  get isVertical(): boolean {
    return this.options.orient === "vertical";
  }

  /** Where the trough starts, and how long it is. */
  get trough(): [start: number, length: number] {
    const start = this.border + this.arrowLength;
    return [start, (this.isVertical ? this.window.height : this.window.width) - 2 * start];
  }

  private get border(): number {
    return this.options.highlightThickness + this.options.borderWidth;
  }

  private get arrowLength(): number {
    return (this.isVertical ? this.window.width : this.window.height) - 2 * this.border + 1;
  }

  private get slider(): [start: number, end: number] {
    const [origin, room] = this.trough;
    const length = Math.max(0, room);
    const start = clamp(Math.trunc(length * this.first), 0, length - MINIMUM_SLIDER);
    const end = Math.min(length, Math.max(Math.trunc(length * this.last), start + MINIMUM_SLIDER));
    return [origin + start, origin + end];
  }

  set(first: number, last: number): void {
    this.first = clamp(first, 0, 1);
    this.last = clamp(last, this.first, 1);
    this.redraw();
  }

  identify(x: number, y: number): string {
    const { border, window } = this;
    if (Math.min(x, y) < border || x >= window.width - border || y >= window.height - border)
      return "";
    const along = this.isVertical ? y : x;
    const [origin, length] = this.trough;
    const [start, end] = this.slider;
    if (along < origin) return "arrow1";
    if (along < end) return along < start ? "trough1" : "slider";
    return along < origin + length ? "trough2" : "arrow2";
  }

  override measure(): void {
    const { border, options, window } = this;
    const across = options.width + 2 * border;
    const along = 2 * (this.arrowLength + options.borderWidth + border);
    if (this.isVertical) window.requestSize(across, along);
    else window.requestSize(along, across);
    window.setInsets(border);
  }

  override resized(): void {
    this.measure();
  }

  override paint(): Drawing[] {
    const { options, window, isVertical, border } = this;
    const inner = inset(window, border);
    const span = (start: number, end: number): Rectangle =>
      isVertical
        ? { ...inner, y: start, height: end - start }
        : { ...inner, x: start, width: end - start };
    const part = (name: string, area: Rectangle): Drawing => ({
      ...{ kind: "box", ...area, hint: name === "slider" ? "thumb" : "button" },
      fill: this.active === name ? options.activeBackground : options.background,
      relief: this.active === name ? options.activeRelief : "raised",
      borderWidth:
        options.elementBorderWidth < 0 ? options.borderWidth : options.elementBorderWidth,
    });
    const arrow = (
      name: string,
      start: number,
      mark: "up" | "down" | "left" | "right",
    ): Drawing[] => {
      const area = span(start, start + this.arrowLength - 1);
      return [part(name, area), { kind: "mark", mark, color: BLACK, ...area }];
    };
    const [origin, length] = this.trough;
    return [
      { kind: "box", ...inner, fill: options.troughColor, hint: "trough" },
      ...arrow("arrow1", border, isVertical ? "up" : "left"),
      ...arrow("arrow2", origin + length + 1, isVertical ? "down" : "right"),
      part("slider", span(...this.slider)),
      ...borderDrawings(window, options),
    ];
  }

  override appearance(): Appearance {
    const hidden = 1 - (this.last - this.first);
    const valuenow = hidden > 0 ? Math.round((100 * this.first) / hidden) : 0;
    return {
      ...super.appearance(),
      aria: { role: "scrollbar", orientation: this.options.orient, valuenow },
    };
  }
}

/** The coordinate of a pair that lies along the scrollbar. */
const along = (bar: Scrollbar, pair: Value[]): number =>
  pair.map((coordinate) => asInt(coordinate))[Number(bar.isVertical)];

const subcommands: CommandTable<Scrollbar> = {
  configure: {
    arity: [0, Infinity],
    usage: "?-option value ...?",
    run(bar, args) {
      if (args.length < 2) return bar.configuration.describe(args[0], "dbName");
      bar.configure(args);
      return "";
    },
  },
  activate: {
    arity: [0, 1],
    usage: "element",
    run(bar, [given]) {
      if (given === undefined) return bar.active;
      const word = asString(given);
      bar.active = /^arrow[12]$/.test(word)
        ? word
        : word && "slider".startsWith(word)
          ? "slider"
          : "";
      bar.redraw();
      return "";
    },
  },
  delta: {
    arity: [2, 2],
    usage: "xDelta yDelta",
    run(bar, args) {
      const [pixels, length] = [along(bar, args), bar.trough[1] - 1];
      return double(length === 0 ? 0 : pixels / length);
    },
  },
  fraction: {
    arity: [2, 2],
    usage: "x y",
    run(bar, args) {
      const [origin, length] = bar.trough;
      const pixels = along(bar, args) - origin;
      return double(length === 1 ? 0 : clamp(pixels / (length - 1), 0, 1));
    },
  },
  get: {
    arity: [0, 0],
    usage: "",
    run: ({ units, first, last }) => (units ? new TclList(units) : viewFractions(first, last)),
  },
  identify: { arity: [2, 2], usage: "x y", run: (bar, [x, y]) => bar.identify(asInt(x), asInt(y)) },
  set: {
    arity: [0, Infinity],
    usage: "",
    run(bar, args) {
      if (args.length === 2) {
        bar.set(asDouble(args[0]), asDouble(args[1]));
        bar.units = undefined;
      } else if (args.length === 4) {
        const [total, shown, from, to] = args.map((count) => asInt(count));
        const [first, last] = total > 0 ? [from, Math.max(from, to)] : [0, 0];
        bar.units = [Math.max(0, total), Math.max(0, shown), first, last];
        bar.set(total > 0 ? first / total : 0, total > 0 ? (last + 1) / total : 1);
      } else {
        const forms = ["firstFraction lastFraction", "totalUnits windowUnits firstUnit lastUnit"];
        const usage = forms.map((form) => `"${bar.path} set ${form}"`).join(" or ");
        throw tclError(`wrong # args: should be ${usage}`, "TCL", "WRONGARGS");
      }
      return "";
    },
  },
};

export const scrollbar = defineWidget({
  command: "scrollbar",
  className: "Scrollbar",
  options: scrollbarOptions,
  create: (window) => new Scrollbar(window),
  subcommands,
  bindings: scrollbarBindings,
  helpers: scrollbarHelpers,
});
