// Paths for shapes, and shapes for the parts of widgets that a display draws in its own style.
import type { BoxDrawing, MarkDrawing } from "../../display/drawing.ts";
import { type Color, fromRgb, type ShapeDrawing, toRgb } from "../../toolkit/index.ts";
import { corners } from "../geometry/region.ts";
import { numbers } from "./syntax.ts";

/** A radius of 0 would leave no way back from the ellipse's coordinates. */
const LEAST_RADIUS = 0.001;

function polyline(points: readonly number[], isCurve = false): string {
  const steps = [`${numbers(points[0], points[1])} moveto`];
  const [count, operator] = isCurve ? [6, "curveto"] : [2, "lineto"];
  for (let at = 2; at + count <= points.length; at += count)
    steps.push(`${numbers(...points.slice(at, at + count))} ${operator}`);
  return steps.join("\n");
}

export function pathOf({ shape, points, closed, angles = [0, 360] }: ShapeDrawing): string {
  if (shape === "line" || shape === "curve")
    return polyline(points, shape === "curve") + (closed ? " closepath" : "");
  const [left, top, right, bottom] = points;
  if (shape === "rectangle") return `${polyline(corners([left, top, right, bottom]))} closepath`;
  const centre = numbers((left + right) / 2, (top + bottom) / 2);
  const radii = [right - left, bottom - top].map((side) => Math.max(LEAST_RADIUS, side / 2));
  const arc = `${numbers(angles[0], angles[0] + angles[1])} ${centre} ${numbers(...radii)} Ellipse`;
  if (shape === "arc") return arc;
  return `${shape === "pieslice" ? `${centre} moveto ` : ""}${arc} closepath`;
}

const patch = (points: number[], fill: Color): ShapeDrawing => ({
  kind: "shape",
  shape: "line",
  points,
  closed: true,
  fill,
});

export function boxShapes(box: BoxDrawing): ShapeDrawing[] {
  const { x, y, fill, relief = "flat", borderWidth: edge = 0, borderColor: color = fill } = box;
  const [right, bottom] = [x + box.width, y + box.height];
  const shapes = fill ? [patch([...corners([x, y, right, bottom])], fill)] : [];
  if (!color || edge <= 0) return shapes;
  const dark = fromRgb(toRgb(color).map((part) => part * 0.6));
  const light = fromRgb(toRgb(color).map((part) => (part + 255) / 2));
  const [upper, lower] = {
    flat: [color, color],
    solid: ["#000000", "#000000"],
    raised: [light, dark],
    ridge: [light, dark],
    sunken: [dark, light],
    groove: [dark, light],
  }[relief];
  const side = (outer: number[], inner: number[], shade: Color): ShapeDrawing =>
    patch(
      [x, bottom, ...outer, right, y, right - edge, y + edge, ...inner, x + edge, bottom - edge],
      shade,
    );
  return [
    ...shapes,
    side([x, y], [x + edge, y + edge], upper),
    side([right, bottom], [right - edge, bottom - edge], lower),
  ];
}

const TICK = [4, 8, 7, 11, 12, 5];
const DASH = [4, 8, 12, 8];
/** In a square of 16 units. The others are dots. */
const STROKES: Partial<Record<MarkDrawing["mark"], readonly number[]>> = {
  check: TICK,
  tick: TICK,
  up: [4, 10, 8, 6, 12, 10],
  down: [4, 6, 8, 10, 12, 6],
  left: [10, 4, 6, 8, 10, 12],
  right: [6, 4, 10, 8, 6, 12],
  grip: [14, 4, 4, 14],
};

export function markShapes({ mark, state, color, fill, ...area }: MarkDrawing): ShapeDrawing[] {
  const shape = (form: ShapeDrawing["shape"], units: readonly number[]): ShapeDrawing => ({
    kind: "shape",
    shape: form,
    points: units.map((unit, at) =>
      at % 2 ? area.y + (unit * area.height) / 16 : area.x + (unit * area.width) / 16,
    ),
  });
  const hasFrame = mark === "check" || mark === "radio";
  const frame = shape(mark === "check" ? "rectangle" : "oval", [0, 0, 16, 16]);
  const shapes: ShapeDrawing[] = hasFrame ? [{ ...frame, fill, stroke: "#808080" }] : [];
  if ((state ?? (hasFrame ? "off" : "on")) === "off") return shapes;
  const stroke = state === "mixed" ? DASH : STROKES[mark];
  const symbol = stroke
    ? { ...shape("line", stroke), stroke: color, strokeWidth: 1.5 }
    : { ...shape("oval", [5, 5, 11, 11]), fill: color };
  return [...shapes, symbol];
}
