// The outline of a thick line: its segments, joins, caps and arrowheads.
import { budget } from "@tclts/interp/extension";
import { ellipse, grow, type Points, pointAt, polygon, type Region } from "./region.ts";

export type Cap = "butt" | "projecting" | "round";
export type Join = "bevel" | "miter" | "round";

/** X11 bevels corners that are sharper than this, in radians. */
const SHARPEST_MITER = (11 * Math.PI) / 180;

/** What the polygons around a line take for each of its coordinates. */
const COORDINATE_BYTES = 400;

/** The angle in which the point at one index is seen from that at another. */
function heading(points: Points, from: number, to: number): number {
  return Math.atan2(points[to + 1] - points[from + 1], points[to] - points[from]);
}

/** The point that lies `ahead` in the direction of `angle` and `aside` across it. */
function step([x, y]: Points, angle: number, ahead: number, aside: number): number[] {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return [x + ahead * cos + aside * sin, y + ahead * sin - aside * cos];
}

/** The outer and the inner tip of the mitred corner at an index, if it has them. */
export function miterTips(points: Points, at: number, width: number): number[] {
  const [before, after] = [heading(points, at, at - 2), heading(points, at, at + 2)];
  const halfAngle = Math.sin((before - after) / 2);
  if (Math.abs(halfAngle) < Math.sin(SHARPEST_MITER / 2)) return [];
  const tip = (side: number) =>
    step(pointAt(points, at), (before + after) / 2, (side * width) / 2 / halfAngle, 0);
  return [...tip(1), ...tip(-1)];
}

export function strokeRegions(points: Points, width: number, cap: Cap, join: Join): Region[] {
  budget.spend(points.length * 8);
  budget.allocate(points.length * COORDINATE_BYTES);
  const parts: Region[] = [];
  const half = width / 2;
  const last = points.length - 2;
  for (let at = 0; at <= last; at += 2) {
    const point = pointAt(points, at);
    const isEnd = at === 0 || at === last;
    if ((isEnd ? cap : join) === "round" || last === 0)
      parts.push(ellipse(grow([...point, ...point], half)));
    else if (!isEnd) {
      const across = (other: number, side: number) =>
        step(point, heading(points, at, other), 0, side * half);
      const tips = join === "miter" ? miterTips(points, at, width) : [];
      for (const side of [1, -1]) {
        const tip = tips.slice(1 + side, 3 + side);
        parts.push(polygon([...point, ...across(at - 2, -side), ...tip, ...across(at + 2, side)]));
      }
    }
    if (at === last) break;
    const angle = heading(points, at, at + 2);
    const extra = cap === "projecting" ? half : 0;
    const start = (side: number) => step(point, angle, at === 0 ? -extra : 0, side);
    const end = (side: number) =>
      step(pointAt(points, at + 2), angle, at + 2 === last ? extra : 0, side);
    parts.push(polygon([...start(half), ...end(half), ...end(-half), ...start(-half)]));
  }
  return parts;
}

/**
 * The arrowhead on the point at index `tip`, and where the line must end to stay hidden under it.
 * The shape gives the distances from the tip to the neck and to the wings, and the wings' overhang.
 */
export function arrowhead(
  points: Points,
  tip: number,
  width: number,
  [neck, wing, overhang]: readonly number[],
): { outline: number[]; lineEnd: number[] } {
  const angle = heading(points, tip, tip === 0 ? 2 : tip - 2);
  const back = (length: number, aside: number) => step(pointAt(points, tip), angle, length, aside);
  // A trifle more, so that a point exactly between two pixels goes to the outer one.
  const spread = overhang + width / 2 + 0.001;
  const share = width / 2 / spread;
  const joint = share * wing + (1 - share) * neck;
  const outline = [
    back(0, 0),
    back(wing, spread),
    back(joint, width / 2),
    back(joint, -width / 2),
    back(wing, -spread),
  ];
  return { outline: outline.flat(), lineEnd: back(share * wing + ((1 - share) * neck) / 2, 0) };
}
