import type { CommandSpec, Outcome } from "@tclts/interp/extension";
import { alphabetical } from "../core/alphabetical.ts";
import type { Appearance, Drawing } from "../display/drawing.ts";
import { standardOptions } from "../options/standard.ts";
import { type OptionValues, option } from "../options/table.ts";
import * as types from "../options/types.ts";
import { inset } from "../toolkit/painting.ts";
import { defineWidget, type Widget } from "../toolkit/widget.ts";
import { buttonBindings, buttonHelpers } from "./button-bindings.ts";
import { Label, labelOptions } from "./label.ts";

/** What buttons, checkbuttons and radiobuttons share. */
export const pressableOptions = {
  ...labelOptions,
  command: option(types.value, "", { affects: "paint" }),
  highlightThickness: option(types.size, "1"),
  overRelief: option(types.optional(types.relief)),
  takeFocus: standardOptions.takeFocus,
};

const buttonOptions = alphabetical({
  ...pressableOptions,
  default: option(types.state, "disabled"),
  padX: option(types.size, "3m", "Pad"),
  padY: option(types.size, "1m", "Pad"),
  relief: option(types.relief, "raised", { affects: "paint" }),
  repeatDelay: option(types.integer, "0"),
  repeatInterval: option(types.integer, "0"),
});

const FLASH_MILLISECONDS = 50;
/** The room that a button keeps for the ring of a default button. */
const DEFAULT_RING = 5;

export class Pressable<
  Specs extends typeof pressableOptions = typeof pressableOptions,
> extends Label<Specs> {
  runCommand(): Outcome {
    const { command } = this.common as OptionValues<typeof pressableOptions>;
    return this.destroyed ? "" : this.app.engine.evaluateGlobal(command);
  }

  override appearance(): Appearance {
    const { text, state } = this.common;
    const aria = { role: "button", label: `${text}`, disabled: state === "disabled" };
    return { ...super.appearance(), aria };
  }
}

export const flash: CommandSpec<Widget> = {
  arity: [0, 0],
  usage: "",
  *task(button) {
    const { app, options } = button;
    for (let count = 0; count < 4 && options.state !== "disabled" && !button.destroyed; count++) {
      button.configure(["-state", options.state === "normal" ? "active" : "normal"]);
      if (!app.presenter.display) continue;
      app.presenter.flush();
      yield app.invoke("after", FLASH_MILLISECONDS);
    }
    return "";
  },
};

class Button extends Pressable<typeof buttonOptions> {
  private get ring(): number {
    return this.options.default === "disabled" ? 0 : DEFAULT_RING;
  }

  protected override get border(): number {
    return super.border + this.ring;
  }

  protected override get slack(): number {
    return 2;
  }

  override paint(): Drawing[] {
    const { window, options, ring, background: fill } = this;
    const { borderWidth, relief, highlightThickness, highlightBackground } = options;
    const face = inset(window, highlightThickness + ring);
    const drawings: Drawing[] = [
      { kind: "box", ...face, fill, borderWidth, relief, hint: "button" },
      ...this.paintContent(this.contentArea()),
      ...this.paintBorder("flat").filter(({ key }) => key === "ring"),
    ];
    if (options.default !== "active") return drawings;
    const frame = { borderWidth: 1, relief: "sunken", borderColor: highlightBackground } as const;
    const around = inset(window, highlightThickness + 2);
    return [...drawings, { kind: "box", ...around, ...frame, hint: "default-ring" }];
  }

  override appearance(): Appearance {
    return { ...super.appearance(), background: this.options.highlightBackground };
  }
}

export const button = defineWidget({
  command: "button",
  className: "Button",
  options: buttonOptions,
  create: (window) => new Button(window),
  subcommands: {
    flash,
    invoke: {
      arity: [0, 0],
      usage: "",
      run: (widget) => (widget.options.state === "disabled" ? "" : widget.runCommand()),
    },
  },
  bindings: buttonBindings,
  helpers: buttonHelpers,
});
