import { tclError } from "@tclts/interp/extension";
import * as textual from "../../options/textual.ts";
import {
  type Drawing,
  type GeometryManager,
  nestingFault,
  option,
  type TkWindow,
  types,
} from "../../toolkit/index.ts";
import type { Bounds } from "../geometry/region.ts";
import { AnchoredItem, anchorAt, anchoredOptions } from "./anchored.ts";

export const windowOptions = {
  ...anchoredOptions,
  height: option(textual.pixels, "0"),
  width: option(textual.pixels, "0"),
  window: option(types.window),
};

/** An item that shows a window, of which it is the geometry manager. */
export class WindowItem extends AnchoredItem<typeof windowOptions> implements GeometryManager {
  readonly name = "canvas";
  private managed: TkWindow | undefined;

  get container(): TkWindow {
    return this.canvas.window;
  }

  requested(): void {
    this.changed();
  }

  lost(): void {
    this.release();
    this.configuration.store("window", "");
    this.restyle();
  }

  /** Puts the window where the item is, or hides it if that is out of view. */
  arrange(): void {
    const { managed, container, canvas } = this;
    const [left, top, right, bottom] = this.bounds;
    const [x, y] = [left - canvas.view.origin[0], top - canvas.view.origin[1]];
    const [width, height] = [right - left, bottom - top];
    const isInView = x + width > 0 && y + height > 0 && x < container.width && y < container.height;
    if (isInView && container.mapped) managed?.placeIn(container, x, y, width, height);
    else managed?.hide();
  }

  override scale(origin: readonly number[], factors: readonly number[]): void {
    for (const [axis, key] of (["width", "height"] as const).entries()) {
      const size = this.configuration.values[key];
      if (size > 0) this.configuration.store(key, Math.trunc(size * factors[axis]));
    }
    super.scale(origin, factors);
    this.restyle();
  }

  override dispose(): void {
    this.release();
    super.dispose();
  }

  protected override configured(): void {
    const { window } = this.configuration.values;
    if (window === this.managed) return;
    if (window && (window.wm || nestingFault(window, this.container))) {
      const message = `can't use ${window.path} in a window item of this canvas`;
      throw tclError(message, "TK", "GEOMETRY", "HIERARCHY");
    }
    this.release();
    if (!window) return;
    window.manage(this);
    this.managed = window;
    this.canvas.windowItems.add(this);
  }

  protected computeBounds(): Bounds {
    const { anchor, width, height, window } = this.look;
    if (!window) return anchorAt(this.coords, "nw", 1, 1);
    return anchorAt(
      this.coords,
      anchor,
      width > 0 ? width : window.requestedWidth,
      height > 0 ? height : window.requestedHeight,
    );
  }

  protected draw(): Drawing[] {
    return [];
  }

  private release(): void {
    this.managed?.manage(undefined);
    this.managed?.hide();
    this.managed = undefined;
    this.canvas.windowItems.delete(this);
  }
}
