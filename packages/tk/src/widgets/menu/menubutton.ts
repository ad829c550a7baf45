import { asString } from "@tclts/core";
import type { CommandTable, Task } from "@tclts/interp/extension";
import { alphabetical, moveBefore } from "../../core/alphabetical.ts";
import type { Application } from "../../core/application.ts";
import { helper } from "../../core/helper.ts";
import type { Appearance, Drawing, Rectangle } from "../../display/drawing.ts";
import { BLACK } from "../../options/standard.ts";
import { option } from "../../options/table.ts";
import * as types from "../../options/types.ts";
import { defineWidget } from "../../toolkit/widget.ts";
import { action, Controller } from "../controller.ts";
import { Label, labelOptions } from "../label.ts";
import { menuNamed } from "./bindings.ts";
import type { Menu } from "./menu.ts";
import { MenuSession } from "./session.ts";

const DIRECTIONS = ["above", "below", "flush", "left", "right"] as const;

const menubuttonOptions = moveBefore(
  alphabetical({
    ...labelOptions,
    activeForeground: option(types.color, BLACK, "Background"),
    borderWidth: option(types.borderWidth, "1"),
    highlightThickness: option(types.pixelSize, "0"),
    direction: option(types.oneOf(DIRECTIONS), "below"),
    height: option(types.asText(types.value), "0"),
    width: option(types.asText(types.value), "0"),
    indicatorOn: option(types.boolean, "0"),
    menu: option(types.string),
    padX: option(types.pixelSize, "4p", "Pad"),
    padY: option(types.pixelSize, "3p", "Pad"),
    wrapLength: option(types.pixels, "0"),
  }),
  "compound",
  "state",
);

/** The indicator and the room on each side of it, in millimetres. */
const INDICATOR_WIDTH = 4;
const INDICATOR_MARGIN = 1.7;

class Menubutton extends Label<typeof menubuttonOptions> {
  protected override readonly needsVariable = false;

  protected override measureMark(): number {
    const pixels = (size: number) => Math.trunc(size * this.app.screen.pixelsPerMillimetre);
    return this.options.indicatorOn ? pixels(INDICATOR_WIDTH) + 2 * pixels(INDICATOR_MARGIN) : 0;
  }

  protected override contentArea(): Rectangle {
    const area = super.contentArea();
    return { ...area, x: area.x - this.markSpace };
  }

  override paint(): Drawing[] {
    const { markSpace, window, foreground: color } = this;
    const size = Math.round(markSpace * 0.4);
    const x = window.width - this.border - ((markSpace + size) >> 1);
    const arrow = { x, y: (window.height - size) >> 1, width: size, height: size };
    const drawings = super.paint();
    return size > 0 ? [...drawings, { kind: "mark", mark: "down", color, ...arrow }] : drawings;
  }

  override appearance(): Appearance {
    const { text, state } = this.options;
    const expanded = this.app.state(MenuSession).button === this.window;
    const disabled = state === "disabled";
    const aria = { role: "button", haspopup: "menu", label: asString(text), expanded, disabled };
    return { ...super.appearance(), aria };
  }
}

/** Shows a menu on the side of a classic or a themed menubutton that its `-direction` says. */
function* postBeside(button: Controller, menu: Menu): Task<void> {
  const { app } = button;
  const window = app.window(button.path);
  const direction = button.keyword("-direction", DIRECTIONS);
  const isClassic = window.widget instanceof Menubutton;
  const text = button.option("-text");
  const { rootX, rootY, width, height } = window;
  yield app.invoke(menu.path, "post", rootX, rootY + height);
  if (menu.destroyed || window.destroyed) return;
  // An option menu puts its current choice over the button.
  const isChoice = isClassic ? button.option("-indicatoron") === "1" : direction === "flush";
  const isBeside = direction === "flush" ? isChoice : direction === "left" || direction === "right";
  const current =
    isBeside && isChoice ? menu.entries.findIndex(({ options }) => options.label === text) : -1;
  const lift = current < 0 ? 0 : menu.cell(current).y;
  const fitsBelow = rootY + height + menu.window.height <= app.screen.top + app.screen.height;
  const fitsAbove = rootY - menu.window.height >= app.screen.top;
  const isAbove = fitsAbove && (direction === "above" || !fitsBelow);
  const x = direction === "left" ? -menu.window.width : direction === "right" ? width : 0;
  const y = isBeside ? -lift : isAbove ? -menu.window.height : height;
  menu.moveTo(rootX + x, rootY + y);
  yield* app.state(MenuSession).select(menu, menu.entries[current]);
}

function* post(button: Controller): Task<void> {
  const { app } = button;
  const session = app.state(MenuSession);
  const window = app.window(button.path);
  if (button.isDisabled || session.button === window || button.option("-menu") === "") return;
  const menu = menuNamed(app, button.option("-menu"));
  const isClassic = window.widget instanceof Menubutton;
  session.end();
  yield* postBeside(button, menu);
  if (menu.destroyed || window.destroyed) return;
  const relief = isClassic ? button.option("-relief") : "";
  const show = (isPosted: boolean): void => {
    if (window.destroyed) return;
    if (!isClassic) button.ask("state", isPosted ? "pressed" : "!pressed");
    else {
      button.ask("configure", "-relief", isPosted ? "raised" : relief);
      if (!isPosted && !button.isDisabled) button.ask("configure", "-state", "normal");
    }
  };
  session.begin(menu, window, () => show(false));
  if (session.root === menu) show(true);
}

const highlight = (state: string) =>
  action("", (button) => {
    button.remember({ inMenubutton: state === "active" ? button.path : "" });
    const isPosted = button.app.state(MenuSession).button?.path === button.path;
    if (!isPosted && button.exists && !button.isDisabled) button.ask("configure", "-state", state);
  });

const helpers: CommandTable<Application> = {
  tk_optionMenu: helper("w varName firstValue ?arg ...?", (app, path, variable, ...values) => {
    const menu = `${path}.menu`;
    if (app.engine.getVar(variable) === undefined) app.engine.setVar(variable, values[0]);
    const look = "-indicatoron 1 -relief raised -highlightthickness 1 -direction flush".split(" ");
    app.call("menubutton", path, "-textvariable", variable, "-menu", menu, ...look);
    app.call("menu", menu, "-tearoff", 0);
    for (const value of values)
      app.call(menu, "add", "radiobutton", "-label", value, "-variable", variable);
    return menu;
  }),
  "tk::MbButtonUp": action("", function* ({ app, path }) {
    const session = app.state(MenuSession);
    if (session.root && session.button?.path === path) yield* session.release(session.root);
  }),
  "tk::MbEnter": highlight("active"),
  "tk::MbLeave": highlight("normal"),
  "tk::MbMotion": action("upDown rootx rooty", function* ({ app, path }, upDown, x, y) {
    const { button } = app.state(MenuSession);
    const under = app.pointer.windowAt(Number(x), Number(y));
    if (under?.className !== "Menubutton" || under.toplevel !== app.window(path).toplevel) return;
    if (upDown === "down" && button) yield app.invoke("tk::MbPost", under.path, x, y);
    else yield app.invoke("tk::MbEnter", under.path);
  }),
  "tk::PostMenubuttonMenu": helper("button menu cx cy", (app, button, menu) =>
    postBeside(new Controller(app, button), menuNamed(app, menu)),
  ),
  "tk::MbPost": action("?x? ?y?", post),
  "tk::MbPress": action("", function* (button) {
    const session = button.app.state(MenuSession);
    if (session.button?.path === button.path) session.end();
    else yield button.app.invoke("tk::MbPost", button.path);
  }),
};

const POST_BY_KEY = "tk::MbPost %W; tk::MenuFirstEntry [%W cget -menu]";

export const menubutton = defineWidget({
  command: "menubutton",
  className: "Menubutton",
  options: menubuttonOptions,
  create: (window) => new Menubutton(window),
  helpers,
  bindings: {
    "<Enter>": "tk::MbEnter %W",
    "<Leave>": "tk::MbLeave %W",
    "<1>": "tk::MbPress %W",
    "<ButtonRelease-1>": "tk::MbButtonUp %W",
    "<space>": POST_BY_KEY,
    "<<Invoke>>": POST_BY_KEY,
  },
});
