import {
  alphabetical,
  BLACK,
  option,
  SELECT_BACKGROUND,
  standardOptions,
  textOptions,
  types,
  WHITE,
} from "../toolkit/index.ts";
import { tabStops } from "./view/tabs.ts";

export const WRAP_MODES = ["char", "none", "word"] as const;
export const TAB_STYLES = ["tabular", "wordprocessor"] as const;

const lineNumber = option(types.optional(types.integer), "", { dbName: "" });
const optionalColor = types.optional(types.color);

export const options = alphabetical({
  ...standardOptions,
  ...textOptions,
  autoSeparators: option(types.boolean, "1"),
  background: option(types.color, WHITE),
  blockCursor: option(types.boolean, "0"),
  borderWidth: option(types.borderWidth, "1"),
  cursor: option(types.cursor, "xterm"),
  endLine: lineNumber,
  exportSelection: option(types.boolean, "1"),
  font: option(types.font, "TkFixedFont"),
  height: option(types.pixels, "24"),
  highlightThickness: option(types.pixelSize, "1"),
  inactiveSelectBackground: option(optionalColor, SELECT_BACKGROUND, "Foreground"),
  insertBackground: option(types.color, BLACK, "Foreground"),
  insertBorderWidth: option(types.pixels, "0", "BorderWidth"),
  insertOffTime: option(types.integer, "300", "OffTime"),
  insertOnTime: option(types.integer, "600", "OnTime"),
  insertUnfocussed: option(types.oneOf(["hollow", "none", "solid"]), "none"),
  insertWidth: option(types.pixels, "2"),
  maxUndo: option(types.integer, "0"),
  padX: option(types.pixels, "1", "Pad"),
  padY: option(types.pixels, "1", "Pad"),
  relief: option(types.relief, "sunken"),
  selectBackground: option(optionalColor, SELECT_BACKGROUND, "Foreground"),
  selectBorderWidth: option(types.optional(types.size), "0", "BorderWidth"),
  selectForeground: option(optionalColor, BLACK, "Background"),
  setGrid: option(types.boolean, "0"),
  spacing1: option(types.pixelSize, "0", "Spacing"),
  spacing2: option(types.pixelSize, "0", "Spacing"),
  spacing3: option(types.pixelSize, "0", "Spacing"),
  startLine: lineNumber,
  state: option(types.oneOf(["disabled", "normal"]), "normal"),
  tabs: option({ ...tabStops, errorContext: "while processing -tabs option" }),
  tabStyle: option(types.oneOf(TAB_STYLES), "tabular"),
  undo: option(types.boolean, "0"),
  width: option(types.integer, "80"),
  wrap: option(types.oneOf(WRAP_MODES), "char"),
  xScrollCommand: option(types.string, "", "ScrollCommand"),
  yScrollCommand: option(types.string, "", "ScrollCommand"),
});

export type TextOptions = typeof options;
