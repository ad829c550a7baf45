import { BLACK, type Drawing, option, types } from "../../toolkit/index.ts";
import type { Bounds } from "../geometry/region.ts";
import { color } from "../option-types.ts";
import { AnchoredItem, anchorAt, anchoredOptions } from "./anchored.ts";
import { variants } from "./item.ts";

export const imageOptions = { ...anchoredOptions, ...variants("image", types.image) };

export class ImageItem extends AnchoredItem<typeof imageOptions> {
  protected computeBounds(): Bounds {
    const { anchor, image } = this.look;
    return anchorAt(this.coords, anchor, image?.width ?? 0, image?.height ?? 0);
  }

  protected draw(): Drawing[] {
    const { image } = this.look;
    return image ? [this.canvas.app.images.drawing(image, this.bounds[0], this.bounds[1])] : [];
  }
}

export const bitmapOptions = {
  ...anchoredOptions,
  ...variants("background", color),
  ...variants("bitmap", types.bitmap),
  ...variants("foreground", color),
  foreground: option(types.color, BLACK),
};

export class BitmapItem extends AnchoredItem<typeof bitmapOptions> {
  protected computeBounds(): Bounds {
    const { anchor, bitmap } = this.look;
    return anchorAt(this.coords, anchor, bitmap?.width ?? 0, bitmap?.height ?? 0);
  }

  protected draw(): Drawing[] {
    const { bitmap, foreground, background } = this.look;
    if (!bitmap) return [];
    const drawing = this.canvas.app.images.drawing(bitmap, this.bounds[0], this.bounds[1]);
    return [{ ...drawing, color: foreground, background }];
  }
}
