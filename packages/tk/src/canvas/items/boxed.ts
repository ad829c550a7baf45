// Items that are given by two corners: rectangles, ovals and arcs.

import type { OptionSpecs } from "../../options/table.ts";
import * as textual from "../../options/textual.ts";
import { type Drawing, option, round } from "../../toolkit/index.ts";
import { wrongCount } from "../coordinates.ts";
import {
  type Bounds,
  ellipse,
  grow,
  pixelBounds,
  polygon,
  type Region,
  rectangle,
  union,
} from "../geometry/region.ts";
import { strokeRegions } from "../geometry/stroke.ts";
import { angle } from "../option-types.ts";
import { Item } from "./item.ts";
import { outlineOptions, shapeDrawing } from "./outline.ts";

const { max, min, trunc } = Math;

abstract class BoxedItem<Specs extends OptionSpecs> extends Item<Specs> {
  protected checkCount(count: number, isList: boolean): void {
    if (count !== 4) throw wrongCount(isList && this.type === "arc" ? "4" : "0 or 4", count);
  }

  protected override moved(): void {
    const [x1, y1, x2, y2] = this.coords;
    this.coords = [min(x1, x2), min(y1, y2), max(x1, x2), max(y1, y2)];
    this.changed();
  }
}

/** Unlike the other widths, this one is in whole pixels. */
export const rectangleOptions = {
  ...outlineOptions,
  disabledwidth: option(textual.borderWidth, "0.0"),
};

export class RectangleOrOval extends BoxedItem<typeof outlineOptions> {
  protected computeBounds(): Bounds {
    const { coords, look } = this;
    const margin = look.outline ? trunc((look.width + 1) / 2) : 0;
    return [
      round(coords[0]) - margin,
      round(coords[1]) - margin,
      round(max(coords[2], coords[0] + 1)) + margin,
      round(max(coords[3], coords[1] + 1)) + margin,
    ];
  }

  protected computeRegion(): Region {
    const { outline, fill, width } = this.look;
    const edge = grow(this.coords as Bounds, outline ? width / 2 : 0);
    return (this.type === "oval" ? ellipse : rectangle)(edge, outline && !fill ? width : Infinity);
  }

  protected draw(): Drawing[] {
    const shape = this.type === "oval" ? "oval" : "rectangle";
    const { look } = this;
    // A width of 0 takes the outline away from these two, though not from other items.
    const shown = look.width > 0 ? look : { ...look, outline: undefined };
    return [shapeDrawing(this.canvas, shape, this.coords, shown)];
  }
}

export const arcOptions = {
  ...outlineOptions,
  extent: option(angle(true), "90"),
  start: option(angle(false), "0"),
  style: option(
    textual.keyword(["arc", "chord", "pieslice"], "-style option", "CANVAS ARC_STYLE", "pieslice"),
  ),
};

/** How many degrees of an arc may pass for a straight line. */
const STRAIGHT_ENOUGH = 3;

export class Arc extends BoxedItem<typeof arcOptions> {
  private pointAt(degrees: number, reach = 1): number[] {
    const [left, top, right, bottom] = this.coords;
    const radians = (-degrees * Math.PI) / 180;
    return [
      (left + right) / 2 + (reach * Math.cos(radians) * (right - left)) / 2,
      (top + bottom) / 2 + (reach * Math.sin(radians) * (bottom - top)) / 2,
    ];
  }

  private get apex(): number[] {
    return this.look.style === "pieslice" ? this.pointAt(0, 0) : [];
  }

  protected computeBounds(): Bounds {
    const { start, extent, outline, width } = this.look;
    const isPassed = (degrees: number): boolean => {
      const turn = (degrees - start + 360) % 360;
      return turn < extent || turn - 360 > extent;
    };
    const extremes = [start, start + extent, ...[0, 90, 180, 270].filter(isPassed)];
    const points = [...extremes.flatMap((degrees) => this.pointAt(degrees)), ...this.apex];
    return grow(pixelBounds(points), outline ? trunc((max(1, width) + 3) / 2) : 1);
  }

  protected computeRegion(): Region {
    const { start, extent, style, outline, fill, width } = this.look;
    const steps = Math.ceil(Math.abs(extent) / STRAIGHT_ENOUGH) || 1;
    const points = Array.from({ length: steps + 1 }, (_, step) =>
      this.pointAt(start + (extent * step) / steps),
    ).flat();
    if (style !== "arc") points.push(...this.apex, points[0], points[1]);
    const parts = strokeRegions(points, outline ? width : 0, "butt", "bevel");
    return union(style !== "arc" && (fill || !outline) ? [polygon(points), ...parts] : parts);
  }

  protected draw(): Drawing[] {
    const { look } = this;
    const drawing = shapeDrawing(this.canvas, look.style, this.coords, look);
    return [{ ...drawing, angles: [look.start, look.extent], join: "bevel" }];
  }
}
