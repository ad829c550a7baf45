// What a widget is written with. Not public.
export type { Application } from "./core/application.ts";
export { helper } from "./core/helper.ts";
export type { Picture, TkImage } from "./core/images.ts";
export type { LinkedVariable } from "./core/linked-variable.ts";
export type { Bindings, TkModule } from "./core/module.ts";
export { round } from "./core/screen.ts";
export { parseScroll, runScrollCommand, viewFractions } from "./core/scrolling.ts";
export { alphabetical, type Changes, defineWidget, Widget } from "./core/widget.ts";
export type { GeometryManager, TkWindow } from "./core/window.ts";
export type * from "./display/drawing.ts";
export {
  anchorFractions,
  anchorIn,
  borderDrawings,
  inset,
  RowNumbers,
} from "./display/painting.ts";
export { BindingTable } from "./events/binding-table.ts";
export type { TkEvent } from "./events/event.ts";
export { quoteWord } from "./events/substitution.ts";
export type { Font } from "./fonts/font.ts";
export { TextLayout } from "./fonts/layout.ts";
export { nestingFault, pathList } from "./geometry/container.ts";
export { fromRgb, parseColor, toColor, toRgb } from "./options/color.ts";
export { Configuration } from "./options/configuration.ts";
export * from "./options/standard.ts";
export {
  OptionTable,
  type OptionType,
  type OptionValues,
  option,
  synonym,
} from "./options/table.ts";
export * as types from "./options/types.ts";
export { Toplevel } from "./wm/toplevel.ts";
