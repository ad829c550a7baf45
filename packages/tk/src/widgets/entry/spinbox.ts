import { asInt, asList, asString, type Value } from "@tclts/core";
import { addErrorInfo, choose, subcommands, type Task, tclError } from "@tclts/interp/extension";
import { alphabetical, moveBefore } from "../../core/alphabetical.ts";
import type { TkEvent } from "../../core/window.ts";
import type { Appearance, Drawing } from "../../display/drawing.ts";
import { ACTIVE_BACKGROUND, NORMAL_BACKGROUND } from "../../options/standard.ts";
import { option } from "../../options/table.ts";
import * as types from "../../options/types.ts";
import { type Changes, defineWidget } from "../../toolkit/widget.ts";
import { clamp, formatForDigits, formatNumber, magnitude } from "../numbers.ts";
import { entryCommands, SELECTION_WORDING, selectionCommands } from "./commands.ts";
import { Entry } from "./entry.ts";
import { fieldOptions } from "./options.ts";
import { spinboxBindings, spinboxHelpers } from "./spinbox-bindings.ts";
import { expandFields } from "./validation.ts";

const spinboxOptions = moveBefore(
  alphabetical({
    ...fieldOptions,
    activeBackground: option(types.color, ACTIVE_BACKGROUND, "Background"),
    buttonBackground: option(types.color, NORMAL_BACKGROUND, "Background"),
    buttonCursor: option(types.cursor, "", "Cursor"),
    buttonDownRelief: option(types.relief, "raised", "Relief"),
    buttonUpRelief: option(types.relief, "raised", "Relief"),
    command: option(types.value),
    format: option(types.string),
    from: option(types.real, "0"),
    increment: option(types.real, "1"),
    repeatDelay: option(types.integer, "400"),
    repeatInterval: option(types.integer, "100"),
    to: option(types.real, "0"),
    values: option(types.asText(types.value)),
    wrap: option(types.boolean, "0"),
  }),
  "relief",
  "readonlyBackground",
);

const ELEMENTS = ["none", "buttondown", "buttonup"] as const;
const MINIMUM_BUTTON_WIDTH = 11;
/** Numbers closer than this count as equal. */
const EPSILON = 1e-9;

type Element = (typeof ELEMENTS)[number];

class Spinbox extends Entry<typeof spinboxOptions> {
  /** The button that is shown pressed. */
  pressed: Element = "none";
  private hovered = "";
  /** The place in `-values`, which tells equal values apart. */
  private position = 0;
  private lastRange = "";

  protected override get buttonWidth(): number {
    return Math.max(MINIMUM_BUTTON_WIDTH, this.options.font.zeroWidth + 4);
  }

  private get number(): number {
    return Number.parseFloat(this.line.text);
  }

  private get hasRange(): boolean {
    return Math.abs(this.options.from - this.options.to) >= EPSILON;
  }

  override configured(changed: Changes<typeof spinboxOptions>): void {
    const { format, values, from, to } = this.options;
    if (from > to) {
      const message = "-to value must be greater than -from value";
      throw tclError(message, "TK", "SPINBOX", "RANGE_SANITY");
    }
    if (format !== "" && !/^%[-+ #]*\d*(\.\d*)?f$/.test(format)) {
      const message = `bad spinbox format specifier "${format}"`;
      throw tclError(message, "TK", "SPINBOX", "FORMAT_SANITY");
    }
    const [first] = asList(values);
    super.configured(changed);
    const isNewRange = `${[from, to, format]}` !== this.lastRange;
    this.lastRange = `${[from, to, format]}`;
    if (first !== undefined && changed.has("values")) {
      this.position = 0;
      this.start(asString(first));
    } else if (first === undefined && isNewRange && this.hasRange) {
      const { number } = this;
      this.start(this.format(Number.isNaN(number) ? from : clamp(number, from, to)));
    }
  }

  identify(x: number, y: number): string {
    const { width, height } = this.window;
    if (x < 0 || y < 0 || x > width || y > height) return "";
    if (x <= width - this.margin - this.buttonWidth) return "entry";
    return y > height >> 1 ? "buttondown" : "buttonup";
  }

  *invoke(element: Element): Task {
    const { options, app } = this;
    if (element === "none" || options.state === "disabled") return "";
    const direction = element === "buttonup" ? 1 : -1;
    const values = asList(options.values);
    if (Math.abs(options.increment) > EPSILON) {
      if (values.length > 0) yield* this.setValue(this.nextValue(values, direction));
      else if (this.hasRange) yield* this.setValue(this.format(this.nextNumber(direction)));
    }
    if (this.destroyed || asString(options.command) === "") return "";
    const fields = { s: this.line.text, d: direction > 0 ? "up" : "down" };
    try {
      yield app.engine.evaluateGlobal(expandFields(options.command, this.path, fields));
    } catch (thrown) {
      const context = "(in command executed by spinbox)";
      app.engine.backgroundError(addErrorInfo(app.engine.caught(thrown), context));
    }
    return "";
  }

  override *handleEvent(event: TkEvent): Task<void> {
    const { type, x = 0, y = 0 } = event;
    if (type === "Motion" || type === "Leave") {
      const hovered = type === "Motion" ? this.identify(x, y) : "";
      if (hovered !== this.hovered) this.redraw();
      this.hovered = hovered;
    }
    yield* super.handleEvent(event);
  }

  override paint(): Drawing[] {
    const { window, options, buttonWidth: width, foreground: color } = this;
    const border = this.margin - 1;
    const x = window.width - border - width;
    const height = (window.height - 2 * border) >> 1;
    const button = (mark: "up" | "down", y: number): Drawing[] => {
      const element = `button${mark}`;
      const isActive = this.hovered === element && options.state !== "disabled";
      const own = mark === "up" ? options.buttonUpRelief : options.buttonDownRelief;
      const relief = this.pressed === element ? "sunken" : own;
      const fill = isActive ? options.activeBackground : options.buttonBackground;
      const size = Math.min(width, height) - 2;
      const arrow = { x: x + ((width - size) >> 1), y: y + 1, width: size, height: size };
      return [
        { kind: "box", key: element, x, y, width, height, fill, relief, borderWidth: 1 },
        { kind: "mark", key: mark, mark, color, ...arrow },
      ];
    };
    return [...button("up", border), ...button("down", border + height), ...super.paint()];
  }

  override appearance(): Appearance {
    const plain = super.appearance();
    const { from, to, buttonCursor } = this.options;
    const { number, hasRange } = this;
    const range = hasRange &&
      !Number.isNaN(number) && { valuemin: from, valuemax: to, valuenow: number };
    return {
      ...plain,
      cursor: this.hovered.startsWith("button") ? (buttonCursor ?? "arrow") : plain.cursor,
      aria: { ...plain.aria, role: "spinbutton", valuetext: this.line.text, ...range },
    };
  }

  /** Sets the value that new options call for, whether or not the variable takes it. */
  private start(text: string): void {
    try {
      this.app.finish(this.setValue(text));
    } catch (thrown) {
      this.app.engine.caught(thrown);
    }
  }

  private format(value: number): string {
    const { format, from, to, increment } = this.options;
    const largest = Math.max(Math.abs(from), Math.abs(to));
    const digits = magnitude(largest) - magnitude(increment) + 1;
    return formatNumber(this.app, format || formatForDigits(largest, digits), value);
  }

  private nextValue(values: readonly Value[], direction: number): string {
    const isShown = (value: Value = "") => asString(value) === this.line.text;
    const found = isShown(values[this.position]) ? -1 : values.findIndex((value) => isShown(value));
    const next = (found < 0 ? this.position : found) + direction;
    const { length } = values;
    this.position = this.options.wrap ? (next + length) % length : clamp(next, 0, length - 1);
    return asString(values[this.position]);
  }

  private nextNumber(direction: number): number {
    const { from, to, increment, wrap } = this.options;
    const next = this.number + direction * increment;
    if (Number.isNaN(next)) return from;
    if (wrap && direction > 0 && next > to + EPSILON) return from;
    if (wrap && direction < 0 && next < from - EPSILON) return to;
    return clamp(next, from, to);
  }
}

export const spinbox = defineWidget({
  command: "spinbox",
  className: "Spinbox",
  options: spinboxOptions,
  create: (window) => new Spinbox(window),
  subcommands: {
    ...entryCommands,
    identify: {
      arity: [2, 2],
      usage: "x y",
      run: (widget, [x, y]) => widget.identify(asInt(x), asInt(y)),
    },
    invoke: {
      arity: [1, 1],
      usage: "elemName",
      task: (widget, [element]) => widget.invoke(choose(element, ELEMENTS, "element")),
    },
    selection: subcommands<Spinbox>(
      alphabetical({
        ...selectionCommands,
        element: {
          arity: [0, 1],
          usage: "?elemName?",
          run(widget, [element]) {
            if (element === undefined) return widget.pressed;
            const pressed = choose(element, ELEMENTS, "selection element");
            if (widget.options.state !== "disabled") widget.pressed = pressed;
            widget.redraw();
            return "";
          },
        },
      }),
      SELECTION_WORDING,
    ),
    set: {
      arity: [0, 1],
      usage: "?string?",
      *task(widget, [text]) {
        if (text !== undefined) yield* widget.setValue(asString(text));
        return widget.line.text;
      },
    },
  },
  bindings: spinboxBindings,
  helpers: spinboxHelpers,
});
