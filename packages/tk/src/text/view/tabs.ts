import { asList, asString } from "@tclts/core";
import { choose, tclError } from "@tclts/interp/extension";
import { type OptionType, types } from "../../toolkit/index.ts";

const ALIGNMENTS = ["left", "right", "center", "numeric"] as const;

export interface TabStop {
  /** Unrounded, so that extrapolated stops do not drift. */
  x: number;
  align: (typeof ALIGNMENTS)[number];
}

/** How far a stop is put after the one before, when it is given as lying at or before that. */
const LEAST_STEP = 8;

export const tabStops: OptionType<readonly TabStop[]> = types.listed({
  parse(value, { app }) {
    const words = asList(value).map(asString);
    const stops: TabStop[] = [];
    for (let index = 0; index < words.length; index++) {
      const word = words[index];
      if (app.screen.pixels(types.upToUnit(word)) <= 0) {
        throw tclError(
          `tab stop "${word}" is not at a positive distance`,
          "TK",
          "VALUE",
          "TAB_STOP",
        );
      }
      const [x, previous] = [app.screen.distance(types.upToUnit(word)), stops.at(-1)?.x ?? 0];
      const isAligned = /^\p{L}/u.test(words[index + 1] ?? "");
      const align = isAligned ? choose(words[++index], ALIGNMENTS, "tab alignment") : "left";
      stops.push({ x: x > previous ? x : previous + LEAST_STEP, align });
    }
    return stops;
  },
});

/** The stop with a given index. Beyond the list they go on as its last two do. */
export function tabStop(stops: readonly TabStop[], index: number): TabStop {
  const beyond = Math.max(0, index + 1 - stops.length);
  const { x, align } = stops[index - beyond];
  return { x: Math.round(x + beyond * (x - (stops.at(-2)?.x ?? 0))), align };
}
