import type { Rectangle } from "../display/drawing.ts";

export const ANCHORS = ["n", "ne", "e", "se", "s", "sw", "w", "nw", "center"] as const;

export type Anchor = (typeof ANCHORS)[number];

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
