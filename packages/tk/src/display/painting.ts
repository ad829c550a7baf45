// Pieces that many widgets paint alike.

import type { TkWindow } from "../core/window.ts";
import type { Anchor } from "../options/types.ts";
import type { BoxDrawing, BoxHint, Color, Rectangle, Relief } from "./drawing.ts";

export interface BorderOptions {
  background: Color | undefined;
  borderWidth: number;
  relief: Relief;
  highlightThickness?: number;
  highlightColor?: Color;
  highlightBackground?: Color;
}

/** A window's relief, and the focus ring around it. Paint them last: they cover what overflows. */
export function borderDrawings(
  window: TkWindow,
  options: BorderOptions,
  hint?: BoxHint,
): BoxDrawing[] {
  const { background: borderColor, borderWidth, relief, highlightThickness: ring = 0 } = options;
  const boxes: BoxDrawing[] = [];
  if (borderWidth > 0) {
    const area = inset(window, ring);
    boxes.push({ kind: "box", key: "border", ...area, borderWidth, relief, borderColor, hint });
  }
  if (ring > 0) {
    const { hasFocus } = window;
    boxes.push({
      kind: "box",
      key: "ring",
      ...inset(window, 0),
      borderWidth: ring,
      borderColor: hasFocus ? options.highlightColor : options.highlightBackground,
      hint: hasFocus ? "focus-ring" : undefined,
    });
  }
  return boxes;
}

/** What is left of a window inside a margin. */
export function inset({ width, height }: TkWindow, x: number, y = x): Rectangle {
  return { x, y, width: width - 2 * x, height: height - 2 * y };
}

/** How far along each axis an anchor lies: 0, 0.5 or 1. */
export function anchorFractions(anchor: Anchor): [x: number, y: number] {
  if (anchor === "center") return [0.5, 0.5];
  const along = (low: string, high: string): number =>
    anchor.includes(low) ? 0 : anchor.includes(high) ? 1 : 0.5;
  return [along("w", "e"), along("n", "s")];
}

/** The top left corner of something of the given size, anchored in an area. */
export function anchorIn(
  area: Rectangle,
  anchor: Anchor,
  width: number,
  height: number,
): [x: number, y: number] {
  const [alongX, alongY] = anchorFractions(anchor);
  return [
    area.x + Math.trunc((area.width - width) * alongX),
    area.y + Math.trunc((area.height - height) * alongY),
  ];
}
