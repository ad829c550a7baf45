// The bevels, lines and polygons that Tk's own elements are made of.
import { findChoice } from "@tclts/interp/extension";
import { fromRgb, toRgb } from "../../options/color.ts";
import type { BoxDrawing, Color, Rectangle, Relief } from "../../toolkit/index.ts";
import { type Size, stick } from "../style/boxes.ts";
import type { Look } from "../style/look.ts";

export const DIRECTIONS = ["up", "down", "left", "right"] as const;
export type Direction = (typeof DIRECTIONS)[number];
export type Point = readonly [x: number, y: number];

const RELIEFS: readonly Relief[] = ["flat", "groove", "raised", "ridge", "solid", "sunken"];

export function reliefOf(look: Look, option = "-relief", fallback: Relief = "flat"): Relief {
  return findChoice(look.text(option), RELIEFS) ?? fallback;
}

export const square = (side: number): Size => [side, side];

export const oriented = (look: Look, along: number, across: number): Size =>
  look.isHorizontal ? [along, across] : [across, along];

export const isVertical = (direction: Direction): boolean =>
  direction === "up" || direction === "down";

/** What lies inside a border. Unlike `shrink`, it may leave nothing. */
export function within({ x, y, width, height }: Rectangle, border: number): Rectangle {
  const rest = (length: number): number => Math.max(0, length - 2 * border);
  return { x: x + border, y: y + border, width: rest(width), height: rest(height) };
}

/** The lit and the shaded side of a bevel. Near black both are lighter, near white both darker. */
export function shadesOf(color: Color): [light: Color, dark: Color] {
  const rgb = toRgb(color);
  const [red, green, blue] = rgb.map((part) => part / 255);
  const shade = (change: (part: number) => number): Color =>
    fromRgb(rgb.map((part) => Math.min(255, Math.floor((change(part) * 257) / 256))));
  const isNearBlack = 0.5 * red ** 2 + green ** 2 + 0.28 * blue ** 2 < 0.05;
  return [
    shade((part) => (green > 0.95 ? 0.9 * part : Math.max(1.4 * part, (255 + part) / 2))),
    shade((part) => (isNearBlack ? (255 + 3 * part) / 4 : 0.6 * part)),
  ];
}

export const block = (box: Rectangle, fill: Color): BoxDrawing => ({ kind: "box", ...box, fill });

/** A border with one colour above and to the left, and another below and to the right. */
export function rim(
  box: Rectangle,
  borderColor: Color,
  lowerColor = borderColor,
  fill?: Color,
  width = 1,
): BoxDrawing {
  const borderWidth = Math.min(width, (Math.min(box.width, box.height) + 1) >> 1);
  return { kind: "box", ...box, borderWidth, borderColor, lowerColor, fill };
}

/** A relief shaded from a colour, around `fill` if there is one. */
export function bevel(
  box: Rectangle,
  color: Color,
  width: number,
  relief: Relief,
  fill?: Color,
): BoxDrawing[] {
  if (relief === "flat" || width <= 0) return fill ? [block(box, fill)] : [];
  if (relief === "solid") return [rim(box, "#000000", "#000000", fill, width)];
  const [light, dark] = shadesOf(color);
  const [upper, lower] = relief === "raised" || relief === "ridge" ? [light, dark] : [dark, light];
  if (relief === "raised" || relief === "sunken") return [rim(box, upper, lower, fill, width)];
  const outer = width >> 1;
  return [
    rim(box, upper, lower, fill, outer),
    rim(within(box, outer), lower, upper, undefined, width - outer),
  ];
}

/** A filled bevel. */
export const slab = (box: Rectangle, color: Color, width: number, relief: Relief): BoxDrawing[] =>
  bevel(box, color, width, relief, color);

export const round = (box: BoxDrawing): BoxDrawing => ({
  ...box,
  radius: Math.max(box.width, box.height),
});

export function polygon(points: readonly Point[], fill: Color): BoxDrawing {
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  const [x, y] = [Math.floor(Math.min(...xs)), Math.floor(Math.min(...ys))];
  const [width, height] = [Math.ceil(Math.max(...xs)) - x, Math.ceil(Math.max(...ys)) - y];
  const corners = points.flatMap((point) => [point[0] - x, point[1] - y]);
  return { ...block({ x, y, width, height }, fill), corners };
}

/** A slanting line. It lies to the right of its direction, so inside a clockwise outline. */
export function stroke(from: Point, to: Point, width: number, color: Color): BoxDrawing {
  const scale = width / (Math.hypot(to[0] - from[0], to[1] - from[1]) || 1);
  const beside = ([x, y]: Point): Point => [
    x - (to[1] - from[1]) * scale,
    y + (to[0] - from[0]) * scale,
  ];
  return polygon([from, to, beside(to), beside(from)], color);
}

/** The sides of a clockwise outline. Those that face up or left take the first colour. */
export function outline(
  points: readonly Point[],
  width: number,
  upper: Color,
  lower = upper,
): BoxDrawing[] {
  return points.map((from, index) => {
    const to = points[(index + 1) % points.length];
    const isLit = to[0] - from[0] - (to[1] - from[1]) * 0.9 > 0;
    return stroke(from, to, width, isLit ? upper : lower);
  });
}

/** A filled polygon with a relief. */
export function facets(
  points: readonly Point[],
  color: Color,
  width: number,
  relief: Relief,
  fill = color,
): BoxDrawing[] {
  const [light, dark] = relief === "flat" ? [color, color] : shadesOf(color);
  const [upper, lower] = relief === "sunken" ? [dark, light] : [light, dark];
  return [polygon(points, fill), ...outline(points, width, upper, lower)];
}

/** The corners of a triangle that fills a box, clockwise. */
export function triangle({ x, y, width, height }: Rectangle, direction: Direction): Point[] {
  const shares = {
    up: [0.5, 0, 1, 1, 0, 1],
    down: [0.5, 1, 0, 0, 1, 0],
    left: [0, 0.5, 1, 0, 1, 1],
    right: [1, 0.5, 0, 1, 0, 0],
  }[direction];
  return [0, 2, 4].map((at) => [x + shares[at] * width, y + shares[at + 1] * height]);
}

/** The size of an arrowhead whose tip is `reach` pixels from its base. */
export function arrowSize(reach: number, direction: Direction): Size {
  const [base, depth] = [2 * reach + 1, reach + 1];
  return isVertical(direction) ? [base, depth] : [depth, base];
}

/** An arrowhead in the middle of a box: by default the largest that fits. */
export function arrowhead(look: Look, box: Rectangle, direction: Direction, reach?: number) {
  const [base, depth] = isVertical(direction) ? [box.width, box.height] : [box.height, box.width];
  const size = arrowSize(reach ?? Math.min((base - 1) >> 1, depth - 1), direction);
  return polygon(triangle(stick(box, size, ""), direction), look.color("-arrowcolor", "#000000"));
}

/** The five arrow elements of a theme. */
export function arrows<Made>(make: (direction: Direction) => Made): Record<string, Made> {
  const named = DIRECTIONS.map((direction) => [`${direction}arrow`, make(direction)]);
  return { arrow: make("up"), ...Object.fromEntries(named) };
}
