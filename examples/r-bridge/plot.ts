// A scatter plot whose points can be dragged, with a least-squares line that follows them.
import type { Bridge } from "@tclts/r-bridge";

type Point = { x: number; y: number };

/** Both axes run from 0 to this. */
const RANGE = 10;
const PIXELS_PER_UNIT = 30;
const MARGIN = 30;
const RADIUS = 6;
const SIZE = RANGE * PIXELS_PER_UNIT + 2 * MARGIN;

function toPixels({ x, y }: Point): [number, number] {
  return [MARGIN + x * PIXELS_PER_UNIT, SIZE - MARGIN - y * PIXELS_PER_UNIT];
}

function fromPixels(left: number, top: number): Point {
  const units = (pixels: number) =>
    Math.min(RANGE, Math.max(0, (pixels - MARGIN) / PIXELS_PER_UNIT));
  return { x: units(left), y: units(SIZE - top) };
}

function boxAround(point: Point): number[] {
  const [x, y] = toPixels(point);
  return [x - RADIUS, y - RADIUS, x + RADIUS, y + RADIUS];
}

function leastSquares(points: Point[]): { intercept: number; slope: number } {
  const mean = (of: (point: Point) => number) =>
    points.reduce((sum, point) => sum + of(point), 0) / points.length;
  const [meanX, meanY] = [mean(({ x }) => x), mean(({ y }) => y)];
  const slope = mean(({ x, y }) => (x - meanX) * (y - meanY)) / mean(({ x }) => (x - meanX) ** 2);
  return { intercept: meanY - slope * meanX, slope };
}

/** Shows the plot, and settles when it has been closed. */
export async function plot(r: Bridge): Promise<void> {
  const points = [2, 4, 5, 6, 8].map((y, index) => ({ x: 1 + 2 * index, y }));
  const summary = r.tclVar();

  const top = r.tktoplevel();
  r.setTktitle(top, "Drag the points");
  const canvas = r.tkcanvas(top, {
    width: SIZE,
    height: SIZE,
    background: "white",
    highlightthickness: 0,
  });
  r.tkpack(canvas);
  r.tkpack(r.ttkbutton(top, { text: "Close", command: r.deferred(r.tkdestroy, top) }), {
    side: "right",
    padx: 4,
    pady: 4,
  });
  r.tkpack(r.tklabel(top, { textvariable: summary }), { side: "left", padx: 4 });

  const corners = [
    { x: 0, y: RANGE },
    { x: 0, y: 0 },
    { x: RANGE, y: 0 },
  ];
  r.tkcreate(canvas, "line", corners.flatMap(toPixels));
  for (let tick = 0; tick <= RANGE; tick += 2) {
    r.tkcreate(canvas, "text", toPixels({ x: tick, y: -0.2 }), { text: tick, anchor: "n" });
    r.tkcreate(canvas, "text", toPixels({ x: -0.2, y: tick }), { text: tick, anchor: "e" });
  }
  const line = r.tkcreate(canvas, "line", [0, 0, 0, 0], { fill: "firebrick", width: 2 });

  function refit(): void {
    const { intercept, slope } = leastSquares(points);
    const hasLine = Number.isFinite(slope);
    r.tkitemconfigure(canvas, line, { state: hasLine ? "normal" : "hidden" });
    summary.value = hasLine
      ? `Intercept ${intercept.toFixed(2)}, slope ${slope.toFixed(2)}`
      : "No line fits";
    if (hasLine)
      r.tkcoords(
        canvas,
        line,
        [0, RANGE].flatMap((x) => toPixels({ x, y: intercept + slope * x })),
      );
  }

  for (const [index, point] of points.entries()) {
    const dot = r.tkcreate(canvas, "oval", boxAround(point), {
      fill: "steelblue",
      activefill: "orange",
    });
    const drag = r.withFields(["x", "y"], (x, y) => {
      points[index] = fromPixels(Number(x), Number(y));
      r.tkcoords(canvas, dot, boxAround(points[index]));
      refit();
    });
    r.tkitembind(canvas, dot, "<B1-Motion>", drag);
  }

  refit();
  await r.tkwaitWindow(top);
}
