import { alphabetical } from "../../core/alphabetical.ts";
import {
  BLACK,
  DISABLED_FOREGROUND,
  NORMAL_BACKGROUND,
  SELECT_BACKGROUND,
  standardOptions,
  textOptions,
  WHITE,
} from "../../options/standard.ts";
import { option, synonym } from "../../options/table.ts";
import * as types from "../../options/types.ts";

/** What entries and listboxes share. */
export const selectableOptions = {
  ...standardOptions,
  ...textOptions,
  background: option(types.color, WHITE),
  borderWidth: option(types.borderWidth, "1"),
  disabledForeground: option(types.optional(types.color), DISABLED_FOREGROUND),
  exportSelection: option(types.boolean, "1"),
  highlightThickness: option(types.pixelSize, "1"),
  justify: option(types.justify, "left"),
  relief: option(types.relief, "sunken"),
  selectBackground: option(types.color, SELECT_BACKGROUND, "Foreground"),
  selectBorderWidth: option(types.borderWidth, "0", "BorderWidth"),
  selectForeground: option(types.optional(types.color), BLACK, "Background"),
  width: option(types.integer, "20"),
  xScrollCommand: option(types.value, "", "ScrollCommand"),
};

/** What entries and spinboxes share. */
export const fieldOptions = {
  ...selectableOptions,
  cursor: option(types.cursor, "xterm"),
  disabledBackground: option(types.optional(types.color), NORMAL_BACKGROUND),
  font: option(types.font, "TkTextFont"),
  insertBackground: option(types.color, BLACK, "Foreground"),
  insertBorderWidth: option(types.pixels, "0", "BorderWidth"),
  insertOffTime: option(types.integer, "300", "OffTime"),
  insertOnTime: option(types.integer, "600", "OnTime"),
  insertWidth: option(types.pixels, "2"),
  invalidCommand: option(types.value),
  invcmd: synonym("invalidCommand"),
  readonlyBackground: option(types.optional(types.color), NORMAL_BACKGROUND),
  state: option(types.oneOf(["disabled", "normal", "readonly"]), "normal"),
  textVariable: option(types.string, "", "Variable"),
  validate: option(types.oneOf(["all", "key", "focus", "focusin", "focusout", "none"]), "none"),
  validateCommand: option(types.value),
  vcmd: synonym("validateCommand"),
};

export type FieldOptions = typeof fieldOptions;

export const entryOptions = alphabetical({ ...fieldOptions, show: option(types.text) });
