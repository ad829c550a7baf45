// Pieces that many widgets paint alike.

import type { TkWindow } from "../core/window.ts";
import type { BoxDrawing, BoxHint, Color, Rectangle, Relief } from "../display/drawing.ts";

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
  borderColor = options.background,
  relief = options.relief,
): BoxDrawing[] {
  const { borderWidth, highlightThickness: ring = 0 } = options;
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

/**
 * Numbers rows for their keys. In a short scroll a row keeps its number, so a display only moves
 * it. After a leap the new rows take the old ones' numbers, so that it reuses what it has made.
 */
export class RowNumbers {
  private first = 0;
  private top = 0;

  /** The number of the top row, when `count` rows are in view from the index `first` on. */
  from(first: number, count: number): number {
    if (Math.abs(first - this.first) < count / 2) this.top += first - this.first;
    this.first = first;
    return this.top;
  }
}
