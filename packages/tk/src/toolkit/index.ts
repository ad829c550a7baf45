// What a widget is written with. Not public.

export { alphabetical } from "../core/alphabetical.ts";
export type { Application } from "../core/application.ts";
export { fromFrame, helper } from "../core/helper.ts";
export type { Picture, TkImage } from "../core/images.ts";
export type { TkModule } from "../core/module.ts";
export { round } from "../core/screen.ts";
export { Toplevel } from "../core/toplevel.ts";
export type { GeometryManager, TkEvent, TkWindow } from "../core/window.ts";
export type * from "../display/drawing.ts";
export type { Bindings } from "../events/binding-table.ts";
export { BindingTable } from "../events/binding-table.ts";
export { quoteWord } from "../events/substitution.ts";
export type { Font } from "../fonts/font.ts";
export { TextLayout } from "../fonts/layout.ts";
export { nestingFault, pathList } from "../geometry/container.ts";
export { ANCHORS, type Anchor, anchorFractions, anchorIn } from "../options/anchors.ts";
export { fromRgb, parseColor, toColor, toRgb } from "../options/color.ts";
export { Configuration } from "../options/configuration.ts";
export * from "../options/standard.ts";
export {
  OptionTable,
  type OptionType,
  type OptionValues,
  option,
  synonym,
} from "../options/table.ts";
export * as types from "../options/types.ts";
export type { LinkedVariable } from "./linked-variable.ts";
export { borderDrawings, inset, RowNumbers } from "./painting.ts";
export { parseScroll, runScrollCommand, viewFractions } from "./scrolling.ts";
export { type Changes, defineWidget, Widget } from "./widget.ts";
