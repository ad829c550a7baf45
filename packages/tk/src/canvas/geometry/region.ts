// The space that an item covers, for finding it by a point or a rectangle.

/** x and y in turn. */
export type Points = readonly number[];
export type Bounds = [left: number, top: number, right: number, bottom: number];
export type Overlap = "outside" | "partly" | "inside";

export interface Region {
  /** Zero for a point inside. */
  distance(x: number, y: number): number;
  /** Where the region lies with respect to a rectangle. */
  overlap(area: Bounds): Overlap;
}

const { hypot, max, min } = Math;

export function distanceToBounds([left, top, right, bottom]: Bounds, x: number, y: number): number {
  return hypot(max(left - x, 0, x - right), max(top - y, 0, y - bottom));
}

export function grow([left, top, right, bottom]: Bounds, x: number, y = x): Bounds {
  return [left - x, top - y, right + x, bottom + y];
}

export function corners([left, top, right, bottom]: Bounds): number[] {
  return [left, top, right, top, right, bottom, left, bottom];
}

const encloses = (outer: Bounds, inner: Bounds): boolean =>
  outer[0] <= inner[0] && outer[1] <= inner[1] && outer[2] >= inner[2] && outer[3] >= inner[3];

/** With `thickness` it is hollow: only that much inside its edge counts. */
export function rectangle(bounds: Bounds, thickness = Infinity): Region {
  const [left, top, right, bottom] = bounds;
  return {
    distance: (x, y) =>
      distanceToBounds(bounds, x, y) ||
      max(0, min(x - left, right - x, y - top, bottom - y) - thickness),
    overlap(area) {
      const misses = area[2] <= left || area[0] >= right || area[3] <= top || area[1] >= bottom;
      if (misses || encloses(grow(bounds, -thickness), area)) return "outside";
      return encloses(area, bounds) ? "inside" : "partly";
    },
  };
}

export function ellipse(bounds: Bounds, thickness = Infinity): Region {
  const [left, top, right, bottom] = bounds;
  const [centerX, centerY] = [(left + right) / 2, (top + bottom) / 2];
  /** 1 on the edge of the ellipse that lies `inset` further in, and less inside it. */
  const reach = (x: number, y: number, inset = 0): number =>
    hypot(
      (x - centerX) / max(1e-9, right - centerX - inset),
      (y - centerY) / max(1e-9, bottom - centerY - inset),
    );
  return {
    distance(x, y) {
      const ratio = reach(x, y);
      const radius =
        ratio > 0 ? hypot(x - centerX, y - centerY) / ratio : min(right - left, bottom - top) / 2;
      return ratio > 1 ? radius * (ratio - 1) : max(0, radius * (1 - ratio) - thickness);
    },
    overlap(area) {
      if (encloses(area, bounds)) return "inside";
      const nearest = reach(
        max(area[0], min(centerX, area[2])),
        max(area[1], min(centerY, area[3])),
      );
      const isInHole = [0, 2].every((x) =>
        [1, 3].every((y) => reach(area[x], area[y], thickness) < 1),
      );
      return nearest > 1 || isInHole ? "outside" : "partly";
    },
  };
}

function segmentMeets(area: Bounds, from: Points, to: Points): boolean {
  let [enter, leave] = [0, 1];
  for (const axis of [0, 1]) {
    const [low, high] = [area[axis] - from[axis], area[axis + 2] - from[axis]];
    const span = to[axis] - from[axis];
    if (span !== 0) {
      enter = max(enter, min(low / span, high / span));
      leave = min(leave, max(low / span, high / span));
    } else if (low > 0 || high < 0) return false;
  }
  return enter <= leave;
}

/** Filled by the even-odd rule. */
export function polygon(points: Points): Region {
  const { length } = points;
  function distance(x: number, y: number): number {
    let nearest = Infinity;
    let isInside = false;
    for (let at = 0; at < length; at += 2) {
      const [fromX, fromY] = [points[at] - x, points[at + 1] - y];
      const [toX, toY] = [points[(at + 2) % length] - x, points[(at + 3) % length] - y];
      const [spanX, spanY] = [toX - fromX, toY - fromY];
      const along = max(
        0,
        min(1, -(fromX * spanX + fromY * spanY) / (spanX ** 2 + spanY ** 2) || 0),
      );
      nearest = min(nearest, hypot(fromX + along * spanX, fromY + along * spanY));
      if (fromY > 0 !== toY > 0 && fromX - (fromY * spanX) / spanY > 0) isInside = !isInside;
    }
    return isInside ? 0 : nearest;
  }
  return {
    distance,
    overlap(area) {
      if (points.every((value, at) => value >= area[at % 2] && value <= area[(at % 2) + 2]))
        return "inside";
      for (let at = 0; at < length; at += 2) {
        if (segmentMeets(area, pointAt(points, at), pointAt(points, (at + 2) % length)))
          return "partly";
      }
      return distance(area[0], area[1]) === 0 ? "partly" : "outside";
    },
  };
}

export function pointAt(points: Points, at: number): [x: number, y: number] {
  return [points[at], points[at + 1]];
}

export function union(parts: readonly Region[]): Region {
  return {
    distance: (x, y) =>
      parts.reduce((nearest, part) => min(nearest, part.distance(x, y)), Infinity),
    overlap(area) {
      const first = parts[0]?.overlap(area) ?? "outside";
      return parts.every((part) => part.overlap(area) === first) ? first : "partly";
    },
  };
}

/** The pixels that points fall on. Tk truncates the first point and rounds the others. */
export function pixelBounds(points: Points): Bounds {
  const [x, y] = [Math.trunc(points[0]), Math.trunc(points[1])];
  return include([x, y, x, y], points, 2);
}

/** Widens `bounds` to hold some points. */
export function include(bounds: Bounds, points: Points, start = 0): Bounds {
  for (let at = start; at < points.length; at++) {
    const pixel = Math.trunc(points[at] + 0.5);
    bounds[at % 2] = min(bounds[at % 2], pixel);
    bounds[(at % 2) + 2] = max(bounds[(at % 2) + 2], pixel);
  }
  return bounds;
}
