// Items that are given by any number of points: lines and polygons.

import { asList, asString, toInteger, type Value } from "@tclts/core";
import type { OptionSpecs } from "../../options/table.ts";
import * as textual from "../../options/textual.ts";
import {
  BLACK,
  type Drawing,
  type OptionValues,
  option,
  type ShapeDrawing,
} from "../../toolkit/index.ts";
import { coordinate, wrongCount } from "../coordinates.ts";
import { flatten, isClosed, rawCurve, spline } from "../geometry/curves.ts";
import {
  type Bounds,
  grow,
  include,
  type Points,
  pixelBounds,
  polygon,
  type Region,
  union,
} from "../geometry/region.ts";
import { arrowhead, miterTips, strokeRegions } from "../geometry/stroke.ts";
import { arrowShape, color, offset, smoothing, splineSteps } from "../option-types.ts";
import { badIndex, type Editable, Item, indexPoint, variants } from "./item.ts";
import { outlineOptions, shapeDrawing, strokeOptions } from "./outline.ts";

/** With as many steps as this, a curve is meant to look smooth, and is drawn exactly. */
const SMOOTH_STEPS = 12;

const pathOptions = {
  ...variants("fill", color, BLACK),
  joinstyle: option(
    textual.keyword(["bevel", "miter", "round"], "join style", "VALUE JOIN"),
    "round",
  ),
  offset: option(offset(true), "0,0"),
  smooth: option(smoothing, "0"),
  splinesteps: option(splineSteps, `${SMOOTH_STEPS}`),
};

type PathLook = OptionValues<typeof pathOptions>;

function curveThrough(points: Points, { smooth }: PathLook): Points | undefined {
  if (smooth === "0" || points.length < 6) return undefined;
  return smooth === "raw" ? rawCurve(points) : spline(points);
}

function vertices(points: Points, look: PathLook): Points {
  const curve = curveThrough(points, look);
  return curve ? flatten(curve, look.splinesteps) : points;
}

function trace(points: Points, look: PathLook): [ShapeDrawing["shape"], Points] {
  const curve = look.splinesteps >= SMOOTH_STEPS && curveThrough(points, look);
  return curve ? ["curve", curve] : ["line", vertices(points, look)];
}

function includeMiters(bounds: Bounds, points: Points, width: number): void {
  for (let at = 2; at < points.length - 2; at += 2) include(bounds, miterTips(points, at, width));
}

export abstract class PathItem<Specs extends OptionSpecs = OptionSpecs>
  extends Item<Specs>
  implements Editable
{
  abstract remove(first: number, last: number): void;
  /** Brings an even index into range. */
  protected abstract limit(index: number): number;

  protected checkCount(count: number): void {
    if (count % 2 === 1) throw wrongCount("an even number", count);
    if (count < 4 && this.type === "line") throw wrongCount("at least 4", count);
  }

  index(word: Value): number {
    const { coords } = this;
    const text = asString(word);
    const point = indexPoint(text);
    if (point) {
      const distance = (at: number) => Math.hypot(coords[at] - point[0], coords[at + 1] - point[1]);
      let nearest = 0;
      for (let at = 2; at < coords.length; at += 2)
        if (distance(at) < distance(nearest)) nearest = at;
      return nearest;
    }
    if (text !== "" && "end".startsWith(text)) return coords.length;
    const index = toInteger(word);
    if (index === undefined) throw badIndex(word);
    return this.limit(Number(index) & -2);
  }

  /** Reads coordinates that are to be added. */
  readPoints(content: Value): number[] {
    const words = asList(content);
    if (words.length % 2 === 1) throw wrongCount("an even number", words.length);
    return words.map((word) => coordinate(this.canvas.app, word));
  }

  insert(index: number, content: Value): void {
    const { coords } = this;
    this.coords = coords.slice(0, index).concat(this.readPoints(content), coords.slice(index));
    this.changed();
  }

  protected cut(first: number, last: number): void {
    this.coords = this.coords.filter((_, at) => at < first || at > last + 1);
    this.changed();
  }
}

export const lineOptions = {
  ...strokeOptions,
  ...pathOptions,
  arrow: option(
    textual.keyword(["none", "first", "last", "both"], "arrow spec", "CANVAS ARROW", "none"),
    "none",
  ),
  arrowshape: option(arrowShape, "8 10 3"),
  capstyle: option(
    textual.keyword(["butt", "projecting", "round"], "cap style", "VALUE CAP"),
    "butt",
  ),
};

export class Line extends PathItem<typeof lineOptions> {
  protected limit(index: number): number {
    return Math.max(0, Math.min(index, this.coords.length));
  }

  remove(first: number, last: number): void {
    this.cut(first, last);
  }

  /** The arrowheads, and the points of the line as they shorten it. */
  private parts(): { points: Points; heads: Points[] } {
    const { coords } = this;
    const { arrow, arrowshape, width } = this.look;
    if (arrow === "none" || coords.length < 4) return { points: coords, heads: [] };
    const points = [...coords];
    const last = coords.length - 2;
    const heads = { first: [0], last: [last], both: [0, last] }[arrow].map((tip) => {
      const { outline, lineEnd } = arrowhead(coords, tip, width, arrowshape);
      points.splice(tip, 2, ...lineEnd);
      return outline;
    });
    return { points, heads };
  }

  protected computeBounds(): Bounds {
    if (this.coords.length === 0) return [-1, -1, -1, -1];
    const { points, heads } = this.parts();
    const width = Math.max(1, this.look.width);
    const tips = heads.flatMap((head) => head.slice(0, 2));
    const bounds = grow(include(pixelBounds(points), tips), Math.round(width));
    if (this.look.joinstyle === "miter") includeMiters(bounds, points, width);
    for (const head of heads) include(bounds, head);
    return grow(bounds, 1);
  }

  protected computeRegion(): Region {
    const { look } = this;
    const { points, heads } = this.parts();
    const width = Math.max(1, look.width);
    const stroke = strokeRegions(vertices(points, look), width, look.capstyle, look.joinstyle);
    return union([...stroke, ...heads.map(polygon)]);
  }

  protected draw(): Drawing[] {
    const { canvas, look } = this;
    const { fill, stipple, width, dash, dashoffset, capstyle } = look;
    if (!fill || this.coords.length === 0) return [];
    const { points, heads } = this.parts();
    const isDot = points.length === 2;
    const pen = { outline: fill, outlinestipple: stipple, width, dash, dashoffset };
    const line = shapeDrawing(canvas, ...trace(isDot ? [...points, ...points] : points, look), pen);
    line.join = look.joinstyle;
    line.cap = isDot ? "round" : capstyle === "projecting" ? "square" : capstyle;
    if (points.length > 6 && isClosed(points)) line.closed = true;
    return [line, ...heads.map((head) => shapeDrawing(canvas, "line", head, look))];
  }
}

export const polygonOptions = {
  ...outlineOptions,
  ...pathOptions,
  outline: option(color),
  outlineoffset: pathOptions.offset,
};

export class Polygon extends PathItem<typeof polygonOptions> {
  protected limit(index: number): number {
    const { length } = this.coords;
    return (index > 0 ? ((index - 2) % length) + 2 : index % length) || 0;
  }

  /** Indices go round, and so does a range that ends before it starts. */
  remove(from: number, to: number): void {
    const { length } = this.coords;
    const [first, last] = [from, to].map((index) => (index + length) % length);
    if (first <= last) this.cut(first, last);
    else {
      this.coords = this.coords.slice(last, first - 2);
      this.changed();
    }
  }

  private get loop(): Points {
    const { coords } = this;
    return isClosed(coords) ? coords : coords.concat(coords.slice(0, 2));
  }

  protected computeBounds(): Bounds {
    const { coords, look } = this;
    if (coords.length === 0) return [-1, -1, -1, -1];
    const bounds = grow(pixelBounds(coords), look.outline ? Math.trunc((look.width + 1.5) / 2) : 0);
    if (look.outline && look.joinstyle === "miter")
      includeMiters(bounds, this.loop.concat(coords.slice(2, 4)), look.width);
    return grow(bounds, 1);
  }

  /** The inside counts even when it is not filled. */
  protected computeRegion(): Region {
    if (this.coords.length === 0) return union([]);
    const { look } = this;
    const points = vertices(this.loop, look);
    const around = points.concat(points.slice(2, 4));
    const stroke = look.outline ? strokeRegions(around, look.width, "butt", look.joinstyle) : [];
    return union([polygon(points), ...stroke]);
  }

  protected draw(): Drawing[] {
    if (this.coords.length === 0) return [];
    const { look } = this;
    const drawing = shapeDrawing(this.canvas, ...trace(this.loop, look), look);
    drawing.closed = true;
    drawing.join = look.joinstyle;
    return [drawing];
  }
}
