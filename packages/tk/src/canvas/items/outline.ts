// What the items that are drawn as shapes share.
import * as textual from "../../options/textual.ts";
import {
  BLACK,
  type OptionValues,
  option,
  type Picture,
  type ShapeDrawing,
  types,
} from "../../toolkit/index.ts";
import type { Canvas } from "../canvas.ts";
import type { Points } from "../geometry/region.ts";
import { color, dash, dashLengths, lineWidth, offset } from "../option-types.ts";
import { commonOptions, variants } from "./item.ts";

export const strokeOptions = {
  ...commonOptions,
  ...variants("dash", dash),
  ...variants("fill", color),
  ...variants("stipple", types.bitmap),
  ...variants("width", lineWidth, "1.0", "0.0"),
  dashoffset: option(textual.pixels, "0"),
  offset: option(offset(false), "0,0"),
};

export const outlineOptions = {
  ...strokeOptions,
  ...variants("outline", color, BLACK),
  ...variants("outlinestipple", types.bitmap),
  outlineoffset: option(offset(false), "0,0"),
};

type ShapeLook = Pick<OptionValues<typeof outlineOptions>, "width" | "dashoffset"> &
  Partial<
    Pick<
      OptionValues<typeof outlineOptions>,
      "dash" | "fill" | "stipple" | "outline" | "outlinestipple"
    >
  >;

/** Fields that do not apply are left out, since thousands of these may be sent for each frame. */
export function shapeDrawing(
  { app }: Canvas,
  shape: ShapeDrawing["shape"],
  points: Points,
  look: ShapeLook,
): ShapeDrawing {
  const idOf = (bitmap: Picture): number => app.presenter.pictureId(bitmap);
  const drawing: ShapeDrawing = { kind: "shape", key: 0, shape, points };
  if (look.fill) drawing.fill = look.fill;
  if (look.fill && look.stipple) drawing.fillStipple = idOf(look.stipple);
  if (!look.outline) return drawing;
  drawing.stroke = look.outline;
  drawing.strokeWidth = Math.max(1, Math.round(look.width));
  if (look.outlinestipple) drawing.strokeStipple = idOf(look.outlinestipple);
  if (look.dash) {
    drawing.dash = dashLengths(look.dash, look.width);
    drawing.dashOffset = look.dashoffset;
  }
  return drawing;
}
