// The types of options. Import them as a namespace: `types.color`.
import {
  asBoolean,
  asDouble,
  asInt,
  asString,
  double,
  toList,
  toNumeric,
  type Value,
} from "@tclts/core";
import { choose } from "@tclts/interp/extension";
import type { Picture, TkImage } from "../core/images.ts";
import type { TkWindow } from "../core/window.ts";
import type { Color } from "../display/drawing.ts";
import type { Font } from "../fonts/font.ts";
import { Fonts } from "../fonts/fonts.ts";
import { ANCHORS } from "./anchors.ts";
import { parseColor } from "./color.ts";
import { parseCursor } from "./cursor.ts";
import type { OptionType } from "./table.ts";

/** Lets a type take the empty string, which it reads as `undefined`. */
export function optional<Parsed>(type: OptionType<Parsed>): OptionType<Parsed | undefined> {
  const { parse, print, echo, watch } = type;
  return {
    parse: (value, window, name) =>
      asString(value) === "" ? undefined : parse(value, window, name),
    print: print && ((parsed) => (parsed === undefined ? "" : print(parsed))),
    echo: echo && ((given, window) => (asString(given) === "" ? "" : echo(given, window))),
    watch:
      watch && ((parsed, changed) => (parsed === undefined ? undefined : watch(parsed, changed))),
  };
}

/** A keyword, which may be abbreviated. Errors call it `noun`, by default the option's name. */
export function oneOf<const Choice extends string>(
  choices: readonly Choice[],
  noun?: string,
): OptionType<Choice> {
  return {
    parse: (value, _window, name) => choose(value, choices, noun ?? name.slice(1)),
    print: (choice) => choice,
  };
}

/** Makes `cget` repeat what was given, where the type would print a canonical form. */
export function verbatim<Parsed>(type: OptionType<Parsed>): OptionType<Parsed> {
  return { ...type, print: undefined, echo: undefined };
}

/** Makes `cget` repeat a keyword as it was abbreviated. */
export function abbreviated<Parsed>(type: OptionType<Parsed>): OptionType<Parsed> {
  return { ...type, echo: (given) => given };
}

/** Makes `cget` repeat what was given, as a number if that reads the same. */
export function numeric<Parsed>(type: OptionType<Parsed>): OptionType<Parsed> {
  return { ...type, echo: numberIfExact };
}

/** Makes `cget` repeat what was given, as text. */
export function asText<Parsed>(type: OptionType<Parsed>): OptionType<Parsed> {
  return { ...type, echo: asString };
}

/** A number, if that reads the same. */
export function numberIfExact(given: Value): Value {
  const number = toNumeric(given);
  return number !== undefined && asString(number) === asString(given) ? number : given;
}

/** Makes `cget` repeat what was given, as a list if it is one. */
export function listed<Parsed>(type: OptionType<Parsed>): OptionType<Parsed> {
  return {
    ...type,
    echo(given, { app }) {
      try {
        return given === "" ? given : toList(typeof given === "object" ? given : asString(given));
      } catch (thrown) {
        app.engine.caught(thrown);
        return given;
      }
    },
  };
}

export const string: OptionType<string> = { parse: asString };
/** Like `string`, but `cget` gives text even if a number or a list was given. */
export const text = asText(string);
/** Kept as it is, so that a script stays parsed and a list stays a list. */
export const value: OptionType<Value> = { parse: (given) => given };
export const boolean: OptionType<boolean> = { parse: asBoolean, print: Number };
export const integer: OptionType<number> = { parse: asInt, print: Number };
export const real: OptionType<number> = { parse: asDouble, print: double };
/** In an option, Tk ignores whatever follows the unit, and programs have come to rely on that. */
export function upToUnit(given: Value): Value {
  return typeof given === "number" ? given : asString(given).replace(/^([\s\d.+-]+[cimp]).+/, "$1");
}

/** A screen distance in whole pixels, which `cget` gives back as it was written. */
export const distance: OptionType<number> = {
  parse: (given, { app }) => app.screen.pixels(upToUnit(given)),
};
/** A screen distance that `cget` gives back in pixels. */
export const pixels: OptionType<number> = { ...distance, print: Number };
/** Like `distance`, but a negative one counts as 0. */
export const size: OptionType<number> = {
  parse: (given, { app }) => Math.max(0, app.screen.pixels(upToUnit(given))),
};
/** Like `size`, but `cget` gives it back in pixels. */
export const pixelSize: OptionType<number> = { ...size, print: Number };
/** Like `pixelSize`, but `cget` shows a negative one as it is. */
export const borderWidth: OptionType<number> = {
  ...pixelSize,
  echo: (given, window) => distance.parse(given, window, ""),
};
export const color: OptionType<Color> = { parse: (given) => parseColor(asString(given)) };
export const font = asText<Font>({ parse: (given, { app }) => app.state(Fonts).get(given) });
export const cursor = optional({ parse: parseCursor });
export const image = optional<TkImage>({
  parse: (given, { app }) => app.images.get(asString(given)),
  watch: (parsed, changed) => parsed.watch(changed),
});
export const bitmap = optional<Picture>({
  parse: (given, { app }) => app.images.bitmap(asString(given)),
});
export const window = optional<TkWindow>({
  parse: (given, { app }) => app.window(given),
  print: ({ path }) => path,
});
export const anchor = oneOf(ANCHORS, "anchor");
export const justify = oneOf(["left", "right", "center"], "justification");
export const RELIEFS = ["flat", "groove", "raised", "ridge", "solid", "sunken"] as const;
export const relief = oneOf(RELIEFS, "relief");
export const orient = oneOf(["horizontal", "vertical"]);
export const compound = oneOf(["bottom", "center", "left", "none", "right", "top"]);
export const state = oneOf(["active", "disabled", "normal"]);
