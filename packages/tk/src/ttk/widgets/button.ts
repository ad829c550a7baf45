// Push buttons, checkbuttons, radiobuttons and menubuttons.

import { asString, type Value } from "@tclts/core";
import type { CommandTable, Task } from "@tclts/interp/extension";
import { withParameters } from "../../core/helper.ts";
import {
  type Accessibility,
  type Bindings,
  type Changes,
  option,
  types,
} from "../../toolkit/index.ts";
import { control, enabled } from "../control.ts";
import { ALTERNATE, SELECTED } from "../style/states.ts";
import { defineThemed, keywordType, takeFocus } from "../widget.ts";
import { Labelled, textOptions } from "./label.ts";

const ORDER = "configure cget invoke instate state identify";
/** How long a button looks pressed when a key has worked it. */
const FLASH_MILLISECONDS = 100;

const commandOption = option(types.value, "", { affects: "paint" });
const pressableOptions = { command: commandOption, takeFocus, ...textOptions };

class Pressable<
  Specs extends typeof pressableOptions = typeof pressableOptions,
> extends Labelled<Specs> {
  *invoke(): Task {
    if (this.isDisabled) return "";
    yield* this.choose();
    this.checkAlive();
    return yield this.app.engine.evaluateGlobal((this.options as Pressable["options"]).command);
  }

  /** What invoking does ahead of the command. */
  protected *choose(): Task<void> {}

  protected override describe(): Accessibility {
    return { role: "button", label: this.common.text };
  }
}

const buttonOptions = {
  command: commandOption,
  default: option(keywordType(["normal", "active", "disabled"]), "normal"),
  takeFocus,
  ...textOptions,
};

class Button extends Pressable<typeof buttonOptions> {
  protected override apply(changed: Changes<typeof buttonOptions>): void {
    super.apply(changed);
    if (changed.has("default")) this.setState(ALTERNATE, this.options.default === "active");
  }
}

abstract class Choice<Specs extends typeof pressableOptions> extends Pressable<Specs> {
  protected abstract get onValue(): Value;
  protected readonly variable = this.linkVariable((value) => {
    this.setState(ALTERNATE, value === undefined);
    if (value !== undefined) this.setState(SELECTED, asString(value) === asString(this.onValue));
  });
}

const checkOptions = {
  variable: option(types.string),
  onValue: option(types.value, "1"),
  offValue: option(types.value, "0"),
  ...pressableOptions,
};

class Checkbutton extends Choice<typeof checkOptions> {
  private isNew = true;

  protected get onValue(): Value {
    return this.options.onValue;
  }

  protected override apply(changed: Changes<typeof checkOptions>): void {
    if (this.isNew && this.options.variable === "") this.configuration.store("variable", this.path);
    this.isNew = false;
    this.variable.attach(this.options.variable);
    super.apply(changed);
  }

  protected override *choose(): Task<void> {
    const isOn = !(this.state & SELECTED);
    if (this.variable.name === "") this.setState(SELECTED, isOn);
    else yield this.variable.assign(isOn ? this.onValue : this.options.offValue);
  }

  protected override describe(): Accessibility {
    const checked = this.state & ALTERNATE ? "mixed" : (this.state & SELECTED) !== 0;
    return { ...super.describe(), role: "checkbox", checked };
  }
}

const radioOptions = {
  variable: option(types.string, "::selectedButton"),
  value: option(types.value, "1", { dbName: "Value" }),
  ...pressableOptions,
};

class Radiobutton extends Choice<typeof radioOptions> {
  protected get onValue(): Value {
    return this.options.value;
  }

  protected override apply(changed: Changes<typeof radioOptions>): void {
    this.variable.attach(this.options.variable);
    super.apply(changed);
  }

  protected override *choose(): Task<void> {
    yield this.variable.assign(this.onValue);
  }

  protected override describe(): Accessibility {
    return { ...super.describe(), role: "radio", checked: (this.state & SELECTED) !== 0 };
  }
}

const menubuttonOptions = {
  menu: option(types.string),
  direction: option(keywordType(["above", "below", "left", "right", "flush"]), "below"),
  takeFocus,
  ...textOptions,
};

class Menubutton extends Labelled<typeof menubuttonOptions> {
  protected override describe(): Accessibility {
    return { role: "button", label: this.options.text, haspopup: "menu" };
  }
}

const subcommands: CommandTable<Pressable> = {
  invoke: { arity: [0, 0], usage: "", task: (button) => button.invoke() },
};

const hoverBindings: Bindings = {
  "<Enter>": "ttk::button::Mark %W active",
  "<Leave>": "ttk::button::Unmark %W active",
};

const bindings: Bindings = {
  ...hoverBindings,
  "<space>": "ttk::button::activate %W",
  "<<Invoke>>": "ttk::button::activate %W",
  "<1>": "ttk::button::Press %W",
  "<ButtonRelease-1>": "ttk::button::Release %W",
  "<B1-Leave>": "ttk::button::Unmark %W pressed",
  "<B1-Enter>": "ttk::button::Reenter %W",
};

export const button = defineThemed({
  command: "ttk::button",
  className: "TButton",
  options: buttonOptions,
  type: Button,
  order: ORDER,
  subcommands,
  bindings,
  helpers: {
    "ttk::button::Mark": enabled("state", (button, state) => button.ask("state", state)),
    "ttk::button::Unmark": control("state", (button, state) => button.ask("state", `!${state}`)),
    "ttk::button::Press": enabled("", function* (button) {
      yield button.app.invoke("ttk::clickToFocus", button.path);
      button.press(button.path);
      button.ask("state", "pressed");
    }),
    // A press that began elsewhere, such as one that closed a list, must not work the button.
    "ttk::button::Reenter": enabled("", (button) => {
      if (button.gesture.part === button.path) button.ask("state", "pressed");
    }),
    "ttk::button::Release": control("", function* (button) {
      button.press();
      if (button.ask("state", "!pressed") === "pressed" && !button.isDisabled)
        yield button.act("invoke");
    }),
    "ttk::button::activate": enabled("", function* (button) {
      const { app, path } = button;
      button.ask("state", "pressed");
      app.engine.after(FLASH_MILLISECONDS, () =>
        app.invoke("ttk::button::Unmark", path, "pressed"),
      );
      yield button.act("invoke");
    }),
    "ttk::button::RadioTraverse": control("dir", function* ({ app, path }, direction) {
      const window = app.window(path);
      const group = (window.parent?.children ?? []).filter(
        ({ className }) => className === window.className,
      );
      const next = group.at((group.indexOf(window) + Number(direction)) % group.length);
      if (next) yield app.invoke("tk::TabToWindow", next.path);
    }),
  },
});

export const checkbutton = defineThemed({
  command: "ttk::checkbutton",
  className: "TCheckbutton",
  options: checkOptions,
  type: Checkbutton,
  order: ORDER,
  subcommands,
  bindings,
});

export const radiobutton = defineThemed({
  command: "ttk::radiobutton",
  className: "TRadiobutton",
  options: radioOptions,
  type: Radiobutton,
  order: ORDER,
  subcommands,
  bindings: {
    ...bindings,
    "<Up>": "ttk::button::RadioTraverse %W -1",
    "<Down>": "ttk::button::RadioTraverse %W 1",
  },
});

export const menubutton = defineThemed({
  command: "ttk::menubutton",
  className: "TMenubutton",
  options: menubuttonOptions,
  type: Menubutton,
  bindings: {
    ...hoverBindings,
    "<space>": "ttk::menubutton::Popdown %W",
    "<<Invoke>>": "ttk::menubutton::Popdown %W",
    "<1>": "ttk::menubutton::Pulldown %W",
    "<ButtonRelease-1>": "tk::MbButtonUp %W",
  },
  helpers: {
    "ttk::menubutton::Pulldown": withParameters(
      "mb",
      enabled("", function* ({ app, path }) {
        yield app.invoke("tk::MbPress", path);
      }),
    ),
    "ttk::menubutton::Popdown": withParameters(
      "mb",
      enabled("", function* (button) {
        const menu = button.option("-menu");
        yield button.app.invoke("tk::MbPost", button.path);
        if (button.app.windows.has(menu)) yield button.app.invoke("tk::MenuFirstEntry", menu);
      }),
    ),
  },
});
