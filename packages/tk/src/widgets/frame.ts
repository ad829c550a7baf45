import { asInt, asString, type Value } from "@tclts/core";
import { tclError } from "@tclts/interp/extension";
import { Toplevel } from "../core/toplevel.ts";
import type { Insets, TkWindow } from "../core/window.ts";
import type { Drawing } from "../display/drawing.ts";
import { OptionDatabase } from "../options/database.ts";
import { NORMAL_BACKGROUND, standardOptions } from "../options/standard.ts";
import { option } from "../options/table.ts";
import * as types from "../options/types.ts";
import { borderDrawings } from "../toolkit/painting.ts";
import { type Changes, defineWidget, Widget } from "../toolkit/widget.ts";

const { bd, bg, cursor, highlightBackground, highlightColor, highlightThickness, relief } =
  standardOptions;
const borderWidth = option(types.pixels, "0");

/** The options that all kinds of frame list last. */
export const trailingOptions = {
  background: option(types.optional(types.color), NORMAL_BACKGROUND),
  bg,
  colormap: option(types.string),
  container: option(types.boolean, "0"),
  cursor,
  height: option(types.pixels, "0"),
  highlightBackground,
  highlightColor,
  highlightThickness: { ...highlightThickness, type: { ...types.size, print: Number } },
  padX: option(types.distance, "0", "Pad"),
  padY: option(types.distance, "0", "Pad"),
  takeFocus: option(types.string, "0"),
  visual: option(types.string),
  width: option(types.pixels, "0"),
};

export const frameOptions = {
  bd,
  borderWidth,
  class: option(types.string, "Frame"),
  relief,
  ...trailingOptions,
};

const toplevelOptions = {
  bd,
  borderWidth,
  class: option(types.string, "Toplevel"),
  menu: option(types.text),
  relief,
  screen: option(types.string),
  use: option(types.string),
  ...trailingOptions,
};

const FIXED_OPTIONS = ["class", "colormap", "container", "screen", "use", "visual"];
const DEFAULT_TOPLEVEL_SIZE = 200;

export class Frame<Specs extends typeof frameOptions = typeof frameOptions> extends Widget<Specs> {
  constructor(window: TkWindow, args: readonly Value[]) {
    super(window);
    const given = args.findLastIndex(
      (arg, index) => index % 2 === 0 && /^-cl(a|as|ass)?$/.test(asString(arg)),
    );
    const className = given < 0 ? undefined : args[given + 1];
    const lookUp = this.app.state(OptionDatabase).lookupFor({
      name: window.name,
      parent: window.parent,
      className: "",
    });
    window.className = asString(className ?? lookUp?.("class", "Class") ?? window.className);
  }

  protected get common(): Widget<typeof frameOptions>["options"] {
    return (this as Widget).options as Widget<typeof frameOptions>["options"];
  }

  override configure(args: readonly Value[]): void {
    for (let index = 0; index < args.length; index += 2) {
      const { key } = this.configuration.table.find(args[index]);
      if (!FIXED_OPTIONS.includes(key)) continue;
      const message = `can't modify -${key} option after widget is created`;
      throw tclError(message, "TK", "FRAME", "CREATE_ONLY");
    }
    super.configure(args);
  }

  override configured(changed: Changes<Specs>): void {
    const { colormap, container, visual } = this.common;
    if (!changed.has("container")) return;
    if (colormap !== "" && colormap !== "new") this.app.window(colormap);
    checkVisual(this.window, visual);
    this.window.isContainer = container;
  }

  override measure(): void {
    const { width, height } = this.common;
    this.window.setInsets(this.borderInsets());
    if (width > 0 || height > 0) this.window.requestSize(width, height);
  }

  protected borderInsets(): Insets {
    const { borderWidth, highlightThickness, padX, padY } = this.common;
    const x = borderWidth + highlightThickness + Math.max(0, padX);
    const y = borderWidth + highlightThickness + Math.max(0, padY);
    return { left: x, top: y, right: x, bottom: y };
  }

  override paint(): Drawing[] {
    return borderDrawings(this.window, this.common, "group");
  }
}

/** The one visual there is has 24-bit true colour. */
function checkVisual(window: TkWindow, visual: string): void {
  if (visual.startsWith(".")) window.app.window(visual);
  else if (!/^($|(best|default|truecolor)\b)/.test(visual)) {
    if (/^((direct|pseudo|static)color|gr[ae]yscale|staticgr[ae]y)\b/.test(visual)) {
      throw tclError("couldn't find an appropriate visual", "TK", "VISUAL", "INAPPROPRIATE");
    }
    const classes =
      "best, directcolor, grayscale, greyscale, pseudocolor, staticcolor, staticgray, staticgrey, truecolor, or default";
    const message = `unknown or ambiguous visual name "${visual}": class must be ${classes}`;
    throw tclError(message, "TK", "LOOKUP", "VISUAL", visual);
  }
}

class ToplevelFrame extends Frame<typeof toplevelOptions> {
  constructor(window: TkWindow, args: readonly Value[]) {
    super(window, args);
    new Toplevel(window);
    window.requestSize(DEFAULT_TOPLEVEL_SIZE, DEFAULT_TOPLEVEL_SIZE);
  }

  override configured(changed: Changes<typeof toplevelOptions>): void {
    const { menu, screen, use, container } = this.options;
    if (screen !== "" && !/^:0(\.0)?$/.test(screen)) {
      throw tclError(`couldn't connect to display "${screen}"`, "TK", "DISPLAY", "CONNECT");
    }
    if (use !== "" && container) {
      const message = "windows cannot have both the -use and the -container option set";
      throw tclError(message, "TK", "FRAME", "CONTAINMENT");
    }
    super.configured(changed);
    if (changed.has("use") && use !== "") this.window.wm?.embedIn(this.containerWithId(use));
    if (changed.has("menu")) this.app.setMenubar?.(this.window, menu);
  }

  private containerWithId(id: string): TkWindow {
    const host = this.app.windowsById.get(asInt(id));
    if (!host)
      throw tclError(`couldn't create child of window "${id}"`, "TK", "EMBED", "NO_TARGET");
    if (host.isContainer && !host.embedded) return host;
    throw tclError(
      `window "${host.path}" doesn't have -container option set`,
      "TK",
      "EMBED",
      "CONTAINER",
    );
  }
}

export const frame = defineWidget({
  command: "frame",
  className: "Frame",
  options: frameOptions,
  create: (window, args) => new Frame(window, args),
});

export const toplevel = defineWidget({
  command: "toplevel",
  className: "Toplevel",
  options: toplevelOptions,
  create: (window, args) => new ToplevelFrame(window, args),
});
