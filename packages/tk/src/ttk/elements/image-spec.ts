// Image specifications: an image, followed by pairs of states and the image to show in them.

import { asList, asString, type Value } from "@tclts/core";
import { tclError } from "@tclts/interp/extension";
import { listed } from "../../options/types.ts";
import type { Application, OptionType, TkImage } from "../../toolkit/index.ts";
import type { Look } from "../style/look.ts";
import { lookUpState, parseStateMap, type StateMap } from "../style/states.ts";

export interface ImageSpec {
  plain: TkImage;
  byState: StateMap<TkImage>;
}

export function parseImageSpec(value: Value, find: (name: string) => TkImage): ImageSpec {
  const [first, ...rest] = asList(value);
  if (first === undefined || rest.length % 2) {
    const message = "image specification must contain an odd number of elements";
    throw tclError(message, "TTK", "IMAGE", "SPEC");
  }
  const plain = find(asString(first));
  return {
    plain,
    byState: parseStateMap(rest).map(([spec, name]) => [spec, find(asString(name))]),
  };
}

export function watchImages({ plain, byState }: ImageSpec, changed: () => void): () => void {
  const stops = [plain, ...byState.map(([, image]) => image)].map((image) => image.watch(changed));
  return () => {
    for (const stop of stops) stop();
  };
}

export const imageSpecType: OptionType<ImageSpec | undefined> = listed<ImageSpec | undefined>({
  parse: (value, { app }) =>
    asString(value) === "" ? undefined : parseImageSpec(value, (name) => app.images.get(name)),
  watch: (spec, changed) => spec && watchImages(spec, changed),
});

/** Tabs, headings and tags take any value, and show nothing for a bad one. */
export const uncheckedImageSpecType: OptionType<ImageSpec | undefined> = {
  parse(value, window, name) {
    try {
      return imageSpecType.parse(value, window, name);
    } catch (thrown) {
      window.app.engine.caught(thrown);
      return undefined;
    }
  },
  watch: imageSpecType.watch,
};

/** The image that `-image` has for the state, and whether that is the plain one. */
export function imageIn(look: Look): [TkImage, boolean] | undefined {
  if (look.value("-image") === undefined) return undefined;
  const spec = look.parsed("-image", (value) => parseImageSpec(value, finder(look.app)), "", false);
  if (!spec) return undefined;
  const image = lookUpState(spec.byState, look.state) ?? spec.plain;
  return [image, image === spec.plain];
}

/** A deleted image keeps its room for as long as it is in use. */
const finder =
  ({ images }: Application) =>
  (name: string) =>
    images.byName.get(name) ?? images.get(name);
