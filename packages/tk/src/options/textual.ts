// Canvases, their items, scrollbars and some options of text tags read values as plain text:
// more strictly than other widgets, with other errors, and `cget` gives a string.
import { asString, toBoolean, type Value } from "@tclts/core";
import { findChoice, listChoices, tclError } from "@tclts/interp/extension";
import type { TkWindow } from "../core/window.ts";
import type { Relief } from "../display/drawing.ts";
import type { OptionSpecs, OptionType } from "./table.ts";
import { RELIEFS } from "./types.ts";

/** A screen distance, unrounded, with nothing after its unit. */
export function readDistance(given: Value, { app }: TkWindow): number {
  const distance = app.screen.toDistance(given);
  if (distance !== undefined && Number.isFinite(distance)) return distance;
  throw tclError(`bad screen distance "${given}"`, "TK", "VALUE", "FRACTIONAL_PIXELS");
}

const readPixels = (given: Value, window: TkWindow): number =>
  window.app.screen.pixels(readDistance(given, window));

export const pixels: OptionType<number> = { parse: readPixels, print: Number };

/** A negative one counts as 0. */
export const size: OptionType<number> = {
  parse: (given, window) => Math.max(0, readPixels(given, window)),
  print: Number,
};

/** Like `size`, but `cget` shows a negative one as it is. */
export const borderWidth: OptionType<number> = {
  ...size,
  echo: (given, window) => `${readPixels(given, window)}`,
};

/** Of numbers, only 0 and 1 will do. */
export const boolean: OptionType<boolean> = {
  parse(given) {
    const truth = /^([01]|[a-z]+)$/i.test(asString(given)) ? toBoolean(given) : undefined;
    if (truth !== undefined && !/^i/i.test(asString(given))) return truth;
    throw tclError(`expected boolean value but got "${given}"`, "TCL", "VALUE", "BOOLEAN");
  },
  print: Number,
};

const AMBIGUOUS_RELIEFS = new Map<string, Relief>([
  ["r", "ridge"],
  ["s", "solid"],
]);

export const relief: OptionType<Relief> = {
  parse(given) {
    const word = asString(given);
    const found = AMBIGUOUS_RELIEFS.get(word) ?? findChoice(word, RELIEFS);
    if (found) return found;
    const message = `bad relief "${word}": must be ${listChoices(RELIEFS)}`;
    throw tclError(message, "TK", "VALUE", "RELIEF");
  },
  print: String,
};

/** A keyword, which may be abbreviated. The error has `noun` in it, and `code` after `TK`. */
export function keyword<const Choice extends string, const Fallback extends string = never>(
  choices: readonly Choice[],
  noun: string,
  code: string,
  whenEmpty?: Fallback,
): OptionType<Choice | Fallback> {
  return {
    parse(given) {
      const word = asString(given);
      const choice = word === "" ? whenEmpty : findChoice(word, choices);
      if (choice !== undefined) return choice;
      const message = `bad ${noun} "${word}": must be ${listChoices(choices)}`;
      throw tclError(message, "TK", ...code.split(" "));
    },
    print: String,
  };
}

export const justify = keyword(["left", "right", "center"], "justification", "VALUE JUSTIFY");

/** Makes `cget` give strings for all the options of a table. */
export function table<Specs extends OptionSpecs>(specs: Specs): Specs {
  const rows = Object.entries(specs).map(([key, spec]) => {
    if ("synonymOf" in spec) return [key, spec];
    const { print, echo } = spec.type;
    const type: OptionType<unknown> = print
      ? { ...spec.type, print: (parsed) => asString(print(parsed)) }
      : { ...spec.type, echo: echo ?? asString };
    return [key, { ...spec, type }];
  });
  return Object.fromEntries(rows);
}
