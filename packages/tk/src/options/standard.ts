// Options that most classic widgets share, with Tk's defaults for X11.
import { option, synonym } from "./table.ts";
import * as types from "./types.ts";

export const NORMAL_BACKGROUND = "#d9d9d9";
export const ACTIVE_BACKGROUND = "#ececec";
export const SELECT_BACKGROUND = "#c3c3c3";
export const DISABLED_FOREGROUND = "#a3a3a3";
export const BLACK = "#000000";
export const WHITE = "#ffffff";

/** Spread these into a table, and override the rows whose defaults differ. */
export const standardOptions = {
  background: option(types.color, NORMAL_BACKGROUND, { affects: "paint" }),
  bd: synonym("borderWidth"),
  bg: synonym("background"),
  borderWidth: option(types.size, "1"),
  cursor: option(types.cursor, "", { affects: "paint" }),
  highlightBackground: option(types.color, NORMAL_BACKGROUND, { affects: "paint" }),
  highlightColor: option(types.color, BLACK, { affects: "paint" }),
  highlightThickness: option(types.size, "0"),
  relief: option(types.relief, "flat", { affects: "paint" }),
  takeFocus: option(types.string, "", { affects: "paint" }),
};

export const textOptions = {
  fg: synonym("foreground"),
  font: option(types.font, "TkDefaultFont"),
  foreground: option(types.color, BLACK, { affects: "paint" }),
};
