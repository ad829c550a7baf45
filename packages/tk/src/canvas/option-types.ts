// Types of options that only the canvas and its items have.

import {
  asDouble,
  asInt,
  asList,
  asString,
  double,
  TclList,
  toInteger,
  type Value,
} from "@tclts/core";
import { budget, findChoice, listChoices, tclError } from "@tclts/interp/extension";
import * as textual from "../options/textual.ts";
import { ANCHORS, type Application, type OptionType, types } from "../toolkit/index.ts";
import { badDistance, coordinate } from "./coordinates.ts";

const badValue = (message: string, code: string) => tclError(message, "TK", "VALUE", code);

export const anchor = textual.keyword(ANCHORS, "anchor position", "VALUE ANCHOR");

/** The elements of a value, if it is a list. */
export function wordsOf({ engine }: Application, value: Value): readonly Value[] | undefined {
  try {
    return asList(value);
  } catch (thrown) {
    engine.caught(thrown);
    return undefined;
  }
}

export const color = types.optional(types.color);

/** What a new tag takes in a canvas's index. */
const TAG_BYTES = 300;

export const tags: OptionType<readonly string[]> = {
  parse(value) {
    const names = asList(value);
    budget.spend(names.length);
    budget.allocate(names.length * TAG_BYTES);
    return names.map(asString);
  },
  print: (names) => (names.length === 1 ? names[0] : new TclList([...names])),
};

export const lineWidth: OptionType<number> = {
  parse(value, window) {
    const width = textual.readDistance(value, window);
    if (width < 0) throw badDistance(value);
    return width;
  },
  print: double,
};

/** Degrees, less whole turns. Only a `signed` angle may be negative. */
export const angle = (signed: boolean): OptionType<number> => ({
  parse(value) {
    const degrees = asDouble(value) % 360 || 0;
    return degrees < 0 && !signed ? degrees + 360 : degrees;
  },
  print: double,
});

/** Lengths in pixels, or marks such as `-.` whose lengths depend on the line's width. */
export type Dash = string | readonly number[];

export const dash = types.optional<Dash>({
  parse(value, { app }) {
    const text = asString(value);
    if (/^[-.,_][-.,_ ]*$/.test(text)) return text;
    const words = wordsOf(app, value);
    if (!words || /^[-.,_]/.test(text))
      throw badValue(
        `bad dash list "${text}": must be a list of integers or a format like "-.."`,
        "DASH",
      );
    return words.map((word) => {
      const length = Number(toInteger(word));
      if (length >= 1 && length <= 255) return length;
      throw badValue(`expected integer in the range 1..255 but got "${word}"`, "DASH");
    });
  },
  print: (pattern) => (typeof pattern === "string" ? pattern : pattern.join(" ")),
});

export function dashLengths(pattern: Dash, width: number): readonly number[] {
  if (typeof pattern !== "string") return pattern;
  const unit = Math.max(1, Math.round(width));
  return (pattern.match(/\S */g) ?? []).flatMap((mark) => [
    (".,-_".indexOf(mark[0]) + 1) * 2 * unit,
    4 * unit + (mark.length - 1) * (unit + 1),
  ]);
}

/** Where a stipple starts. Items with many points also take the index of one. */
export const offset = (takesIndex: boolean): OptionType<string> => ({
  parse(value, { app }) {
    const text = asString(value);
    const [, hash, x, y] = /^(#?)(.*?),(.*)$/.exec(text) ?? [];
    if (x !== undefined) return `${hash}${app.screen.pixels(x)},${app.screen.pixels(y)}`;
    if (takesIndex && text === "end") return text;
    const index = takesIndex ? toInteger(text.replace(/^#/, "")) : undefined;
    if (index !== undefined) return `${Number(index) & -2}`;
    const side = findChoice(text || "center", ANCHORS);
    if (side) return side;
    const forms = `"x,y", "#x,y", ${takesIndex ? "<index>, " : ""}${listChoices(ANCHORS)}`;
    throw badValue(`bad offset "${text}": expected ${forms}`, "OFFSET");
  },
  print: String,
});

export const smoothing: OptionType<"true" | "raw" | "0"> = {
  parse(value, window, name) {
    const method = findChoice(asString(value), ["true", "raw", "bezier"]);
    if (method) return method === "raw" ? method : "true";
    return asString(value) !== "" && textual.boolean.parse(value, window, name) ? "true" : "0";
  },
  print: String,
};

export const splineSteps: OptionType<number> = {
  parse: (value) => Math.max(1, Math.min(100, asInt(value))),
  print: Number,
};

export const arrowShape: OptionType<readonly number[]> = {
  parse(value, { app }) {
    const words = wordsOf(app, value);
    if (words?.length === 3 && words.every((word) => app.screen.toDistance(word) !== undefined))
      return words.map((word) => coordinate(app, word));
    const message = `bad arrow shape "${value}": must be list with three numbers`;
    throw tclError(message, "TK", "CANVAS", "ARROW_SHAPE");
  },
  print: (lengths) => lengths.map((length) => Number(length.toPrecision(5))).join(" "),
};

export const scrollRegion = types.optional<readonly number[]>({
  parse(value: Value, { app }) {
    const words = asList(value);
    if (words.length === 4) return words.map((word) => app.screen.pixels(word));
    throw tclError(`bad scrollRegion "${value}"`, "TK", "CANVAS", "SCROLL_REGION");
  },
});
