// Elements that scripts make from images.
import { asInt, type Value } from "@tclts/core";
import { choose, tclError } from "@tclts/interp/extension";
import type { Application, Picture, TkImage } from "../../toolkit/index.ts";
import { type Padding, parsePadding, parseSticky, stick, uniform } from "../style/boxes.ts";
import { lookUpState, pairs } from "../style/states.ts";
import { Themes } from "../style/themes.ts";
import type { Element } from "./element.ts";
import { parseImageSpec, watchImages } from "./image-spec.ts";

/** How many stretched pictures an element keeps. Resizing a window makes one for each step. */
const CACHE_SIZE = 32;

export function imageElement(app: Application, [images, ...args]: readonly Value[]): Element {
  if (images === undefined) throw tclError("Must supply a base image", "TTK", "IMAGE", "BASE");
  const spec = parseImageSpec(images, (name) => app.images.get(name));
  const least = { "-width": -1, "-height": -1 };
  const margins: { "-border": Padding; "-padding"?: Padding } = { "-border": uniform(0) };
  let sticky = "nswe";
  for (const [name, value] of pairs(args)) {
    if (value === undefined) throw tclError(`Value for ${name} missing`, "TTK", "IMAGE", "VALUE");
    const option = choose(name, ["-border", "-height", "-padding", "-sticky", "-width"]);
    if (option === "-sticky") sticky = parseSticky(value);
    else if (option === "-width" || option === "-height") least[option] = asInt(value);
    else margins[option] = parsePadding(value, asInt);
  }

  const cache = new Map<string, Picture>();
  const forgetBeyond = (count: number): void => {
    for (const [key, picture] of cache) {
      if (cache.size <= count) return;
      cache.delete(key);
      app.presenter.forgetPicture(picture);
    }
  };
  watchImages(spec, () => {
    forgetBeyond(0);
    app.state(Themes).changed();
  });
  const pictureOf = (image: TkImage, width: number, height: number): Picture => {
    if (width === image.width && height === image.height) return image;
    const key = `${width} ${height} ${image.name}`;
    const picture = cache.get(key) ?? tiled(image, margins["-border"], width, height);
    cache.delete(key);
    cache.set(key, picture);
    forgetBeyond(CACHE_SIZE);
    return picture;
  };

  return {
    options: "",
    size: () => [
      least["-width"] < 0 ? spec.plain.width : least["-width"],
      least["-height"] < 0 ? spec.plain.height : least["-height"],
    ],
    padding: () => margins["-padding"] ?? margins["-border"],
    draw({ state }, parcel) {
      const image = lookUpState(spec.byState, state) ?? spec.plain;
      if (image.width * image.height === 0) return [];
      const { x, y, width, height } = stick(parcel, [image.width, image.height], sticky);
      return [app.images.drawing(pictureOf(image, width, height), x, y)];
    },
  };
}

/** An image at another size: its corners stay as they are, and what lies between them repeats. */
function tiled(image: Picture, border: Padding, width: number, height: number): Picture {
  const sources = (length: number, original: number, before: number, after: number): number[] =>
    Array.from({ length }, (_, at) => {
      if (at >= length - after) return Math.max(0, original - length + at);
      const repeated = before + ((at - before) % Math.max(1, original - before - after));
      return Math.min(original - 1, at < before ? at : repeated);
    });
  return {
    width,
    height,
    pixels() {
      const from = new Uint32Array(image.pixels().slice().buffer);
      const to = new Uint32Array(width * height);
      const columns = sources(width, image.width, border[0], border[2]);
      let at = 0;
      for (const row of sources(height, image.height, border[1], border[3])) {
        for (const column of columns) to[at++] = from[row * image.width + column];
      }
      return new Uint8Array(to.buffer);
    },
  };
}
