// Checkbuttons and radiobuttons.
import { asString, type Value } from "@tclts/core";
import type { CommandSpec, Task } from "@tclts/interp/extension";
import { alphabetical } from "../core/alphabetical.ts";
import type { Picture } from "../core/images.ts";
import type { Appearance, Color, Drawing } from "../display/drawing.ts";
import { WHITE } from "../options/standard.ts";
import { type OptionValues, option } from "../options/table.ts";
import * as types from "../options/types.ts";
import { type Changes, defineWidget } from "../toolkit/widget.ts";
import { flash, Pressable, pressableOptions } from "./button.ts";
import { choiceBindings } from "./button-bindings.ts";

const choiceOptions = {
  ...pressableOptions,
  indicatorOn: option(types.boolean, "1"),
  offRelief: option(types.relief, "raised"),
  selectColor: option(types.optional(types.color), WHITE, "Background"),
  selectImage: option(types.image),
  tristateImage: option(types.image),
  tristateValue: option(types.string),
  variable: option(types.string),
};

const checkOptions = alphabetical({
  ...choiceOptions,
  offValue: option(types.value, "0", "Value"),
  onValue: option(types.value, "1", "Value"),
});

const radioOptions = alphabetical({
  ...choiceOptions,
  value: option(types.value),
  variable: option(types.string, "selectedButton"),
});

abstract class ChoiceButton<Specs extends typeof choiceOptions> extends Pressable<Specs> {
  protected selection: "on" | "off" | "mixed" = "off";
  protected abstract readonly mark: "check" | "radio";
  /** The values that the variable has when the button is selected, and after `deselect`. */
  protected abstract get values(): [on: Value, off: Value];
  private readonly variable = this.linkVariable((value) => {
    const text = value === undefined ? undefined : asString(value);
    const on = asString(this.values[0]);
    const off = asString(this.values[1]);
    const isMixed = text === this.choice.tristateValue && (this.mark === "radio" || text !== off);
    this.selection = text === on ? "on" : isMixed ? "mixed" : "off";
    this.redraw();
  });

  get isSelected(): boolean {
    return this.selection === "on";
  }

  private get choice(): OptionValues<typeof choiceOptions> {
    return this.common as OptionValues<typeof choiceOptions>;
  }

  override configured(changed: Changes<Specs>): void {
    const { engine } = this.app;
    if (this.choice.variable === "" && this.mark === "check")
      this.configuration.set(["-variable", this.window.name]);
    // Radiobuttons can share the variable whose name is empty.
    const name = this.choice.variable || "::";
    if (engine.getVar(name) === undefined) engine.setVar(name, this.values[1]);
    this.variable.attach(name);
    super.configured(changed);
  }

  *select(isOn: boolean): Task {
    if (this.mark === "check" || isOn || this.isSelected) {
      yield this.app.engine.assignVar(this.variable.name, this.values[isOn ? 0 : 1]);
    }
    return "";
  }

  *invoke(): Task {
    if (this.choice.state === "disabled") return "";
    yield* this.select(this.mark === "radio" || !this.isSelected);
    return this.runCommand();
  }

  protected override measureMark(contentHeight: number): number {
    const { indicatorOn, font } = this.choice;
    if (!indicatorOn) return 0;
    if (this.picture) return contentHeight;
    return font.zeroWidth + Math.trunc(font.lineHeight * (this.mark === "check" ? 0.8 : 1));
  }

  protected override get background(): Color {
    const { indicatorOn, selectColor, state } = this.choice;
    const isLit = !indicatorOn && this.isSelected && state !== "active";
    return (isLit ? selectColor : undefined) ?? super.background;
  }

  override paint(): Drawing[] {
    const { indicatorOn, relief, offRelief, overRelief, selectColor, state, font } = this.choice;
    const area = this.contentArea();
    const content = this.paintContent(area, this.shownPicture);
    if (!indicatorOn) {
      const resting = relief === overRelief ? relief : offRelief;
      return [...content, ...this.paintBorder(this.isSelected ? "sunken" : resting, "button")];
    }
    const size = Math.min(this.markSpace, Math.round(font.lineHeight * 0.8));
    const mark: Drawing = {
      kind: "mark",
      key: "mark",
      mark: this.mark,
      x: area.x - ((this.markSpace + size) >> 1),
      y: area.y + ((area.height - size) >> 1),
      width: size,
      height: size,
      color: this.foreground,
      fill: selectColor ?? this.background,
      state: this.selection,
      disabled: state === "disabled",
    };
    return [mark, ...content, ...this.paintBorder(relief)];
  }

  override appearance(): Appearance {
    const { aria, ...look } = super.appearance();
    const isCheck = this.mark === "check";
    const checked = isCheck && this.selection === "mixed" ? "mixed" : this.isSelected;
    return {
      ...look,
      background: this.background,
      aria: { ...aria, role: isCheck ? "checkbox" : "radio", checked },
    };
  }

  private get shownPicture(): Picture | undefined {
    const { image, selectImage, tristateImage } = this.choice;
    return (
      (image && { on: selectImage, mixed: tristateImage, off: image }[this.selection]) ??
      this.picture
    );
  }
}

class Checkbutton extends ChoiceButton<typeof checkOptions> {
  protected readonly mark = "check";

  protected get values(): [Value, Value] {
    return [this.options.onValue, this.options.offValue];
  }
}

class Radiobutton extends ChoiceButton<typeof radioOptions> {
  protected readonly mark = "radio";

  protected get values(): [Value, Value] {
    return [this.options.value, ""];
  }
}

const action = (
  task: (button: Checkbutton | Radiobutton) => Task,
): CommandSpec<Checkbutton | Radiobutton> => ({
  arity: [0, 0],
  usage: "",
  task,
});

const subcommands = {
  deselect: action((button) => button.select(false)),
  flash,
  invoke: action((button) => button.invoke()),
  select: action((button) => button.select(true)),
};

export const checkbutton = defineWidget<typeof checkOptions, Checkbutton>({
  command: "checkbutton",
  className: "Checkbutton",
  options: checkOptions,
  create: (window) => new Checkbutton(window),
  subcommands: { ...subcommands, toggle: action((button) => button.select(!button.isSelected)) },
  bindings: choiceBindings,
});

export const radiobutton = defineWidget<typeof radioOptions, Radiobutton>({
  command: "radiobutton",
  className: "Radiobutton",
  options: radioOptions,
  create: (window) => new Radiobutton(window),
  subcommands,
  bindings: choiceBindings,
});
