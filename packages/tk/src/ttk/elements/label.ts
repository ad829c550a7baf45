// The elements that show text and images.
import { asBoolean } from "@tclts/core";
import { findChoice } from "@tclts/interp/extension";
import {
  ANCHORS,
  type Anchor,
  anchorIn,
  type Drawing,
  type Rectangle,
  TextLayout,
} from "../../toolkit/index.ts";
import { carve, clipTo, isUpright, type Side, type Size } from "../style/boxes.ts";
import type { Look } from "../style/look.ts";
import { DISABLED } from "../style/states.ts";
import type { Element } from "./element.ts";
import { imageIn } from "./image-spec.ts";

export const COMPOUNDS = [
  "none",
  "text",
  "image",
  "center",
  "top",
  "bottom",
  "left",
  "right",
] as const;

/** Text or an image that has been measured. */
interface Content {
  size: Size;
  /** The size to ask for, which `-width` may make differ. */
  request: Size;
  draw(x: number, y: number): Drawing[];
}

const TEXT_OPTIONS =
  "-text -font -foreground -underline -width -anchor -justify -wraplength -embossed";
const NOTHING: Content = { size: [0, 0], request: [0, 0], draw: () => [] };

function textContent(look: Look): Content {
  const { font, foreground } = look;
  const justify = findChoice(look.text("-justify"), ["left", "right", "center"]);
  const text = new TextLayout(font, look.text("-text"), look.pixels("-wraplength"), justify);
  const room = look.pixels("-width") * font.zeroWidth;
  return {
    size: [text.width, text.height],
    request: [room > 0 ? room : Math.max(text.width, -room), text.height],
    draw(x, y) {
      const underline = look.pixels("-underline", -1);
      const isEmbossed = look.parsed("-embossed", asBoolean, 0, false);
      const glint = isEmbossed ? text.drawings(x + 1, y + 1, "#ffffff", underline) : [];
      return [...glint, ...text.drawings(x, y, foreground, underline)];
    },
  };
}

function imageContent(look: Look): Content {
  const [image, isPlain] = imageIn(look) ?? [];
  if (!image) return NOTHING;
  const size = [image.width, image.height] as const;
  const disabled = isPlain && (look.state & DISABLED) !== 0;
  return {
    size,
    request: size,
    draw: (x, y) => [{ ...look.app.images.drawing(image, x, y), disabled }],
  };
}

function compoundContent(look: Look): Content {
  const compound = findChoice(look.text("-compound"), COMPOUNDS) ?? "none";
  const image = compound === "text" ? NOTHING : imageContent(look);
  if (image === NOTHING) return textContent(look);
  if (compound === "none" || compound === "image") return image;
  const text = textContent(look);
  const space = look.pixels("-space", 4);
  const along = compound === "center" ? -1 : Number(!isUpright(compound as Side));
  const join = (size: Size): Size => {
    const length = (axis: number): number =>
      axis === along
        ? image.size[axis] + space + size[axis]
        : Math.max(image.size[axis], size[axis]);
    return [length(0), length(1)];
  };
  const size = join(text.size);
  return {
    size,
    request: join(text.request),
    draw(x, y) {
      const rest = { x, y, width: size[0], height: size[1] };
      const strip = along < 0 ? rest : carve(rest, compound as Side, image.size);
      if (along >= 0) carve(rest, compound as Side, [space, space]);
      return [...drawAnchored(image, strip, "center"), ...drawAnchored(text, rest, "center")];
    },
  };
}

function drawAnchored({ size, draw }: Content, box: Rectangle, anchor: Anchor): Drawing[] {
  const [x, y] = anchorIn(box, anchor, Math.min(size[0], box.width), Math.min(size[1], box.height));
  return size[0] > box.width ? clipTo(box, draw(x, y)) : draw(x, y);
}

/** Without an anchor, content keeps to the left. With an empty or a bad one it is centred. */
function anchorOf(look: Look): Anchor {
  if (look.isBlank("-anchor")) return "center";
  return findChoice(look.text("-anchor", "w"), ANCHORS) ?? "center";
}

function showing(content: (look: Look) => Content, options: string): Element {
  return {
    options,
    size: (look) => content(look).request,
    draw: (look, box) => drawAnchored(content(look), box, anchorOf(look)),
  };
}

export function labelElements(): Record<string, Element> {
  return {
    label: showing(compoundContent, `-compound -space ${TEXT_OPTIONS} -image`),
    text: showing(textContent, TEXT_OPTIONS),
    image: showing(imageContent, "-image"),
  };
}
