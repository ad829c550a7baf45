// Curves are a start point followed by three points for each cubic Bézier segment.
import { budget } from "@tclts/interp/extension";
import { type Points, pointAt } from "./region.ts";

const between = ([x, y]: Points, [toX, toY]: Points, share: number): number[] => [
  x + (toX - x) * share,
  y + (toY - y) * share,
];

export function isClosed(points: Points): boolean {
  return points.length > 2 && points[0] === points.at(-2) && points[1] === points.at(-1);
}

/** The parabolic spline that touches the middle of each side. An open one runs out to its ends. */
export function spline(given: Points): number[] {
  const isLoop = isClosed(given);
  const points = isLoop ? [...given.slice(-4, -2), ...given] : given;
  const curve: number[] = [];
  for (let at = 2; at < points.length - 2; at += 2) {
    const corner = pointAt(points, at);
    const toward = (other: number): number[] => {
      const isEnd = !isLoop && (other === 0 || other === points.length - 2);
      return between(corner, pointAt(points, other), isEnd ? 1 : 0.5);
    };
    const [start, end] = [toward(at - 2), toward(at + 2)];
    if (at === 2) curve.push(...start);
    curve.push(...between(start, corner, 2 / 3), ...between(end, corner, 2 / 3), ...end);
  }
  return curve;
}

/** Takes points as knots and controls, and completes the last segment with the first of them. */
export function rawCurve(points: Points): number[] {
  return points.concat(points.slice(0, (8 - (points.length % 6)) % 6));
}

/** Replaces each segment of a curve by `steps` straight ones. */
export function flatten(curve: Points, steps: number): number[] {
  const count = Math.floor(curve.length / 6) * steps;
  budget.spend(count / 2);
  budget.allocate(count * 16);
  const points = curve.slice(0, 2);
  for (let at = 0; at + 6 < curve.length; at += 6) {
    for (let step = 1; step <= steps; step++) {
      const t = step / steps;
      const u = 1 - t;
      for (const i of [at, at + 1]) {
        const controls = 3 * u * t * (u * curve[i + 2] + t * curve[i + 4]);
        points.push(u ** 3 * curve[i] + controls + t ** 3 * curve[i + 6]);
      }
    }
  }
  return points;
}
