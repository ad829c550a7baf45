// Pictures that are drawn from a few strokes, which take less room than pixels.
import { toRgb } from "../options/color.ts";
import { Raster } from "./raster.ts";

/** A stroke with round ends through points on a grid of 32 by 32. A closed one is filled. */
export type Layer = [color: string, radius: number, points: string];

const GRID = 32;

function distanceTo(points: number[], x: number, y: number): number {
  let [nearest, isInside] = [Math.hypot(x - points[0], y - points[1]), false];
  for (let at = 2; at < points.length; at += 2) {
    const [fromX, fromY] = [x - points[at - 2], y - points[at - 1]];
    const [dx, dy] = [points[at] - points[at - 2], points[at + 1] - points[at - 1]];
    const along = Math.max(0, Math.min(1, (fromX * dx + fromY * dy) / (dx * dx + dy * dy)));
    nearest = Math.min(nearest, Math.hypot(fromX - along * dx, fromY - along * dy));
    if (fromY < 0 !== fromY < dy && fromX < (dx * fromY) / dy) isInside = !isInside;
  }
  return isInside && points[0] === points.at(-2) && points[1] === points.at(-1)
    ? -nearest
    : nearest;
}

/** Paints layers over a square raster. */
export function paintLayers(raster: Raster, layers: readonly Layer[]): void {
  const { width } = raster;
  const scale = width / GRID;
  const sheet = new Raster(width, width);
  for (const [color, radius, text] of layers) {
    const [rgb, points] = [toRgb(color), text.split(" ").map(Number)];
    for (let at = 0; at < width * width; at++) {
      const [x, y] = [(at % width) + 0.5, Math.floor(at / width) + 0.5];
      const depth = (radius - distanceTo(points, x / scale, y / scale)) * scale;
      sheet.bytes.set([...rgb, 255 * Math.max(0, Math.min(1, depth + 0.5))], at * 4);
    }
    raster.tile(sheet, [0, 0, width, width], true);
  }
}
