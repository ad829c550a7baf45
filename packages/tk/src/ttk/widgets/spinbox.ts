import { asString, type Value } from "@tclts/core";
import type { Task } from "@tclts/interp/extension";
import { type Accessibility, option, types } from "../../toolkit/index.ts";
import { clamp, formatNumber } from "../../widgets/numbers.ts";
import { type Control, enabled, wheelBindings } from "../control.ts";
import { defineThemed, numberOption } from "../widget.ts";
import { ValuesEntry, valuesOption } from "./combobox.ts";
import { entryOptions, settableCommands } from "./entry.ts";
import { entryBindings, pressText } from "./entry-bindings.ts";

const options = {
  values: valuesOption,
  from: numberOption("0"),
  to: numberOption("0"),
  increment: numberOption("1"),
  format: option(types.string),
  command: option(types.value),
  wrap: option(types.numeric(types.verbatim(types.boolean)), "0"),
  ...entryOptions,
};

class Spinbox extends ValuesEntry<typeof options> {
  protected override readonly tracksElements = true;

  /** The text that is some steps up or down from the present one. */
  stepped(steps: number): Value {
    const { values, current } = this;
    const { from, to, increment, format, wrap } = this.options;
    const limit = (value: number, least: number, most: number): number =>
      wrap && value < least ? most : wrap && value > most ? least : clamp(value, least, most);
    if (values.length > 0) {
      this.chosen = limit(current + steps, 0, values.length - 1);
      return values[this.chosen];
    }
    const present = Number.parseFloat(this.line.text);
    const value = Number.isNaN(present) ? from : limit(present + steps * increment, from, to);
    const decimals = increment === 0 ? 0 : Math.max(0, Math.ceil(-Math.log10(Math.abs(increment))));
    return formatNumber(this.app, format || `%.${decimals}f`, value);
  }

  protected override describe(): Accessibility {
    const { from, to } = this.options;
    const range = this.values.length > 0 ? {} : { valuemin: from, valuemax: to };
    return { ...super.describe(), role: "spinbutton", valuetext: this.line.text, ...range };
  }
}

function* spin(box: Control, steps: string): Task<void> {
  const { widget } = box.app.window(box.path);
  if (!(widget instanceof Spinbox)) return;
  yield box.act("set", asString(widget.stepped(Number(steps))));
  if (!box.exists) return;
  box.ask("selection", "range", 0, "end");
  box.ask("icursor", "end");
  yield box.app.engine.evaluateGlobal(box.option("-command"));
}

function* press(box: Control, x: string, y: string, unit?: string): Task<void> {
  const [, arrow] = /(up|down)arrow$/.exec(box.ask("identify", x, y)) ?? [];
  if (!arrow) return pressText(box, x, unit);
  box.press();
  box.focus();
  yield box.app.invoke("ttk::Repeatedly", "ttk::spinbox::Step", box.path, arrow === "up" ? 1 : -1);
}

export const spinbox = defineThemed({
  command: "ttk::spinbox",
  className: "TSpinbox",
  options,
  type: Spinbox,
  order:
    "bbox cget configure delete get icursor identify index insert instate selection state set validate xview",
  subcommands: settableCommands,
  bindings: {
    ...entryBindings,
    "<1>": "ttk::spinbox::Press %W %x %y",
    "<Double-1>": "ttk::spinbox::Press %W %x %y line",
    "<Triple-1>": "ttk::spinbox::Press %W %x %y line",
    "<B1-Leave>": "ttk::CancelRepeat",
    "<Up>": "ttk::spinbox::Step %W 1",
    "<Down>": "ttk::spinbox::Step %W -1",
    "<<Increment>>": "ttk::spinbox::Spin %W 1",
    "<<Decrement>>": "ttk::spinbox::Spin %W -1",
    ...wheelBindings((steps) => `ttk::spinbox::Step %W [expr {-${steps}}]`),
  },
  helpers: {
    "ttk::spinbox::Press": enabled("x y ?unit?", press),
    "ttk::spinbox::Spin": enabled("dir", spin),
    "ttk::spinbox::Step": enabled("dir", ({ app, path }, steps) => {
      const name = Number(steps) > 0 ? "Increment" : "Decrement";
      return app.events.dispatch({ type: "Virtual", name, window: app.window(path) });
    }),
  },
});
