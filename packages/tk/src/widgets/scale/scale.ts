import { asDouble, asInt, asString, double, TclList, toNumeric, type Value } from "@tclts/core";
import { addErrorInfo, type Task, tclError, wrongArgs } from "@tclts/interp/extension";
import { alphabetical, moveBefore } from "../../core/alphabetical.ts";
import type { Appearance, Drawing, Rectangle } from "../../display/drawing.ts";
import { ACTIVE_BACKGROUND, standardOptions, textOptions } from "../../options/standard.ts";
import { option } from "../../options/table.ts";
import * as types from "../../options/types.ts";
import { borderDrawings } from "../../toolkit/painting.ts";
import { type Changes, defineWidget, Widget } from "../../toolkit/widget.ts";
import { clamp, formatForDigits, formatNumber, magnitude } from "../numbers.ts";
import { scaleBindings, scaleHelpers } from "./bindings.ts";

const scaleOptions = moveBefore(
  alphabetical({
    ...standardOptions,
    ...textOptions,
    activeBackground: option(types.color, ACTIVE_BACKGROUND, "Foreground"),
    bigIncrement: option(types.real, "0"),
    borderWidth: option(types.pixels, "1"),
    command: option(types.value),
    digits: option(types.integer, "0"),
    from: option(types.real, "0"),
    highlightThickness: option(types.pixelSize, "1"),
    label: option(types.text),
    length: option(types.pixels, "100"),
    orient: option(types.orient, "vertical"),
    repeatDelay: option(types.integer, "300"),
    repeatInterval: option(types.integer, "100"),
    resolution: option(types.real, "1"),
    showValue: option(types.boolean, "1"),
    sliderLength: option(types.pixels, "30"),
    sliderRelief: option(types.relief, "raised"),
    state: option(types.state, "normal"),
    tickInterval: option(types.real, "0"),
    to: option(types.real, "100"),
    troughColor: option(types.color, "#b3b3b3", "Background"),
    variable: option(types.string),
    width: option(types.pixels, "15"),
  }),
  "bigIncrement",
  "bd",
);

const SPACING = 2;
/** A double has no more. */
const MOST_DIGITS = 17;

class Scale extends Widget<typeof scaleOptions> {
  value = 0;
  /** Where the parts lie across the scale: their top, or for numbers beside it their right edge. */
  private across = { label: 0, value: 0, trough: 0, ticks: 0 };
  private valueFormat = "";
  private tickFormat = "";
  private owesCommand = false;
  private readonly variable = this.linkVariable(
    (value) => this.hearVariable(value ?? ""),
    () => this.format(this.value),
  );
  private readonly runCommandSoon = this.drawingTask(() => this.runCommand());

  private get isVertical(): boolean {
    return this.options.orient === "vertical";
  }

  private get border(): number {
    return this.options.highlightThickness + this.options.borderWidth;
  }

  private get length(): number {
    return this.isVertical ? this.window.height : this.window.width;
  }

  private get thickness(): number {
    return this.options.width + 2 * this.options.borderWidth;
  }

  /** Where the middle of the slider starts, and how far it can go. */
  private get travel(): [start: number, distance: number] {
    const { sliderLength, borderWidth } = this.options;
    const margin = this.border + borderWidth;
    return [margin + Math.trunc(sliderLength / 2), this.length - sliderLength - 2 * margin];
  }

  format(value: number, format = this.valueFormat): string {
    return formatNumber(this.app, format, value);
  }

  /** Moves the slider as the user would: the variable follows, and `-command` runs when idle. */
  *set(wanted: number): Task {
    const value = this.constrain(wanted);
    if (this.options.state === "disabled" || value === this.value) return "";
    this.value = value;
    this.moved();
    this.redraw();
    try {
      yield this.variable.assign(this.format(value));
    } catch (thrown) {
      // Tk moves the slider even if the variable refuses the value.
      this.app.engine.caught(thrown);
    }
    return "";
  }

  valueAt(x: number, y: number): number {
    const { from, to } = this.options;
    const [start, distance] = this.travel;
    if (distance <= 0) return this.value;
    return this.round(
      from + clamp(((this.isVertical ? y : x) - start) / distance, 0, 1) * (to - from),
    );
  }

  /** The point on the middle line of the trough that stands for a value. */
  pointOf(value: number): number[] {
    const point = [this.pixelOf(value), this.across.trough + (this.thickness >> 1)];
    return this.isVertical ? point.reverse() : point;
  }

  identify(x: number, y: number): string {
    const [along, across] = this.isVertical ? [y, x] : [x, y];
    const { border, options } = this;
    const depth = across - this.across.trough;
    if (depth < 0 || depth >= this.thickness || along < border || along >= this.length - border)
      return "";
    const start = this.pixelOf(this.value) - Math.trunc(options.sliderLength / 2);
    return along < start ? "trough1" : along < start + options.sliderLength ? "slider" : "trough2";
  }

  override configured(changed: Changes<typeof scaleOptions>): void {
    const { options, configuration, variable } = this;
    const isNew = this.valueFormat === "";
    configuration.store("to", double(this.round(options.to)));
    const interval = Math.abs(this.roundStep(options.tickInterval));
    configuration.store(
      "tickInterval",
      double(options.to < options.from ? 0 - interval : interval),
    );
    this.chooseFormats();
    const isRelinked = changed.has("variable");
    const held = options.variable === "" ? undefined : this.app.engine.getVar(options.variable);
    const before = held !== undefined && toNumeric(held) !== undefined ? asDouble(held) : undefined;
    const wanted = before ?? this.value;
    this.value = this.constrain(wanted);
    if (!isNew && this.value !== wanted) this.moved();
    if (isRelinked) variable.attach("");
    try {
      if (options.variable !== "" && before !== this.value) {
        this.app.engine.setVar(options.variable, this.format(this.value));
      }
    } catch (thrown) {
      // Tk accepts a variable that cannot be set.
      this.app.engine.caught(thrown);
      if (held === undefined) return;
    }
    if (isRelinked) variable.attach(options.variable);
  }

  override measure(): void {
    const { font, label, showValue, tickInterval, from, to, length } = this.options;
    const { across, border, window } = this;
    let at = border;
    if (this.isVertical) {
      const widthIn = (format: string): number =>
        Math.max(...[from, to].map((end) => font.measure(this.format(end, format))));
      const gap = font.ascent >> 1;
      if (tickInterval || showValue) at += SPACING;
      if (tickInterval) at += widthIn(this.tickFormat);
      across.ticks = at;
      if (showValue) at += widthIn(this.valueFormat) + (tickInterval ? gap : 0);
      across.value = at;
      across.trough = at + (tickInterval || showValue ? SPACING : 0);
      at = across.trough + this.thickness;
      across.label = at + gap;
      if (label) at += font.measure(label) + 2 * gap;
      window.requestSize(at + border, length + 2 * border);
    } else {
      const line = font.lineHeight + SPACING;
      across.label = at + SPACING;
      if (label) at += line;
      across.value = at + SPACING;
      if (showValue) at += line;
      across.trough = at + (label || showValue ? SPACING : 0);
      at = across.trough + this.thickness;
      across.ticks = at + SPACING;
      if (tickInterval) at += line + SPACING;
      window.requestSize(length + 2 * border, at + border);
    }
    window.setInsets(border);
  }

  override paint(): Drawing[] {
    const { options, across, border, isVertical, length, window } = this;
    const { font, foreground, borderWidth, sliderLength, label } = options;
    const area = (start: number, extent: number, margin: number): Rectangle => {
      const [edge, depth] = [across.trough + margin, this.thickness - 2 * margin];
      return isVertical
        ? { x: edge, y: start, width: depth, height: extent }
        : { x: start, y: edge, width: extent, height: depth };
    };
    const number = (value: number, format: string, edge: number): Drawing => {
      const text = this.format(value, format);
      const width = font.measure(text);
      const extent = isVertical ? font.lineHeight : width;
      const start = clamp(
        this.pixelOf(value) - (extent >> 1),
        border + SPACING,
        length - border - SPACING - extent,
      );
      return isVertical
        ? font.drawing(text, edge - width, start, foreground)
        : font.drawing(text, start, edge, foreground);
    };
    const drawings: Drawing[] = [
      {
        ...{ kind: "box", ...area(border, length - 2 * border, 0), hint: "trough" },
        ...{ fill: options.troughColor, relief: "sunken", borderWidth },
      },
      {
        ...{ kind: "box", hint: "thumb", relief: options.sliderRelief },
        ...area(this.pixelOf(this.value) - (sliderLength >> 1), sliderLength, borderWidth),
        fill: options.state === "active" ? options.activeBackground : options.background,
        borderWidth: Math.max(1, borderWidth >> 1),
      },
      ...this.ticks().map((tick) => number(tick, this.tickFormat, across.ticks)),
    ];
    if (options.showValue) drawings.push(number(this.value, this.valueFormat, across.value));
    const start = border + (font.ascent >> 1);
    const [x, y] = isVertical ? [across.label, start] : [start, across.label];
    if (label) drawings.push(font.drawing(label, x, y, foreground));
    return [...drawings, ...borderDrawings(window, options)];
  }

  override appearance(): Appearance {
    const { from, to, label, orient: orientation, state } = this.options;
    const range = {
      valuemin: Math.min(from, to),
      valuemax: Math.max(from, to),
      valuenow: Number(this.format(this.value)),
    };
    const aria = {
      role: "slider",
      label: label || undefined,
      orientation,
      disabled: state === "disabled",
    };
    return { ...super.appearance(), aria: { ...aria, ...range } };
  }

  /** The values to label: those of `-tickinterval`, thinned out until they do not overlap. */
  private ticks(): number[] {
    const { from, to, tickInterval, font } = this.options;
    if (tickInterval === 0) return [];
    const widest = Math.max(
      ...[from, to].map((end) => font.measure(this.format(end, this.tickFormat))),
    );
    const fitting = Math.max(
      1,
      this.length / (this.isVertical ? font.lineHeight : widest + SPACING),
    );
    const steps = (to - from) / tickInterval;
    const stride = Math.max(1, Math.ceil(steps / fitting));
    const length = Math.floor(steps / stride + 1e-9) + 1;
    return Array.from({ length }, (_, index) => this.round(from + index * stride * tickInterval));
  }

  private pixelOf(value: number): number {
    const { from, to } = this.options;
    const [start, distance] = this.travel;
    if (from === to) return start;
    const offset = Math.floor(((value - from) * distance) / (to - from) + 0.5);
    return start + (offset < 0 ? 0 : Math.min(offset, distance));
  }

  private roundStep(step: number): number {
    const { resolution } = this.options;
    if (resolution <= 0) return step;
    const count = Math.floor(step / resolution);
    return (count + Number(step - count * resolution >= resolution / 2)) * resolution;
  }

  private round(value: number): number {
    return this.options.from + this.roundStep(value - this.options.from);
  }

  private constrain(value: number): number {
    const { from, to } = this.options;
    return clamp(this.round(value), Math.min(from, to), Math.max(from, to));
  }

  private chooseFormats(): void {
    const { from, to, digits, resolution, length, tickInterval } = this.options;
    const largest = Math.max(Math.abs(from), Math.abs(to));
    const downTo = (power: number): number => magnitude(largest) - power + 1;
    const step = resolution > 0 ? resolution : Math.abs(from - to) / Math.max(1, length);
    const isGiven = digits > 0 && digits <= MOST_DIGITS;
    this.valueFormat = formatForDigits(largest, isGiven ? digits : downTo(magnitude(step)));
    // Ticks get the fewest digits that put each within a fifth of an interval of the truth.
    let power = magnitude(tickInterval);
    const isOff = (value: number): boolean =>
      Math.abs(value - Math.round(value / 10 ** power) * 10 ** power) > Math.abs(tickInterval) / 5;
    const samples = [0, 1, 2, 3, 4].map((count) => from + count * tickInterval);
    while (tickInterval !== 0 && downTo(power) < MOST_DIGITS && samples.some(isOff)) power--;
    this.tickFormat = formatForDigits(largest, downTo(power));
  }

  private hearVariable(given: Value): void {
    if (toNumeric(given) === undefined) {
      this.variable.set(this.format(this.value));
      throw tclError("can't assign non-numeric value to scale variable");
    }
    // The scale's own write may have fewer digits than its value.
    if (asString(given) === this.format(this.value)) return;
    const wanted = this.round(asDouble(given));
    this.value = this.constrain(wanted);
    if (this.value !== wanted) this.variable.set(this.format(this.value));
    this.redraw();
  }

  private moved(): void {
    this.owesCommand ||= asString(this.options.command) !== "";
    this.runCommandSoon();
  }

  /** As in Tk, the command of a scale that is not on the screen waits until it is. */
  private *runCommand(): Task {
    const { engine } = this.app;
    const command = asString(this.options.command);
    if (!this.owesCommand) return "";
    this.owesCommand = false;
    try {
      if (command !== "") yield engine.evaluateGlobal(`${command} ${this.format(this.value)}`);
    } catch (thrown) {
      engine.backgroundError(addErrorInfo(engine.caught(thrown), "(command executed by scale)"));
    }
    return "";
  }
}

export const scale = defineWidget({
  command: "scale",
  className: "Scale",
  options: scaleOptions,
  create: (window) => new Scale(window),
  subcommands: {
    coords: {
      arity: [0, 1],
      usage: "?value?",
      run: (widget, [value]) =>
        new TclList(widget.pointOf(value === undefined ? widget.value : asDouble(value))),
    },
    get: {
      arity: [0, 2],
      usage: "?x y?",
      run(widget, [x, y], name) {
        if (x !== undefined && y === undefined) throw wrongArgs(name, "?x y?");
        return widget.format(x === undefined ? widget.value : widget.valueAt(asInt(x), asInt(y)));
      },
    },
    identify: {
      arity: [2, 2],
      usage: "x y",
      run: (widget, [x, y]) => widget.identify(asInt(x), asInt(y)),
    },
    set: { arity: [1, 1], usage: "value", task: (widget, [value]) => widget.set(asDouble(value)) },
  },
  bindings: scaleBindings,
  helpers: scaleHelpers,
});
