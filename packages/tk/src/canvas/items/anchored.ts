import type { OptionSpecs } from "../../options/table.ts";
import { type Anchor, anchorFractions, option, round } from "../../toolkit/index.ts";
import { wrongCount } from "../coordinates.ts";
import { type Bounds, type Region, rectangle } from "../geometry/region.ts";
import { anchor } from "../option-types.ts";
import { commonOptions, Item } from "./item.ts";

export const anchoredOptions = { ...commonOptions, anchor: option(anchor, "center") };

/** A rectangle with its anchor at a point. */
export function anchorAt([x, y]: number[], side: Anchor, width: number, height: number): Bounds {
  const [alongX, alongY] = anchorFractions(side);
  const left = round(x) - Math.trunc(width * alongX);
  const top = round(y) - Math.trunc(height * alongY);
  return [left, top, left + width, top + height];
}

/** An item that is placed by one point: a bitmap, an image, a text or a window. */
export abstract class AnchoredItem<Specs extends OptionSpecs = OptionSpecs> extends Item<Specs> {
  protected checkCount(count: number, isList: boolean): void {
    if (count !== 2) throw wrongCount(isList ? "2" : "0 or 2", count);
  }

  protected computeRegion(): Region {
    return rectangle(this.bounds);
  }
}
