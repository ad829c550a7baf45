// The elements of Tk's default theme, which all other themes inherit.
import type { BoxDrawing, Color, Rectangle } from "../../toolkit/index.ts";
import { axis, grow, type Size, shrink, stick, uniform } from "../style/boxes.ts";
import type { Look } from "../style/look.ts";
import { FOCUS, USER1, USER2 } from "../style/states.ts";
import type { Element } from "./element.ts";
import {
  arrowhead,
  arrowSize,
  arrows,
  bevel,
  block,
  facets,
  oriented,
  outline,
  type Point,
  reliefOf,
  rim,
  shadesOf,
  slab,
  square,
  stroke,
  triangle,
  within,
} from "./shapes.ts";

const INDICATOR_OPTIONS =
  "-background -indicatorcolor -indicatorrelief -indicatordiameter -indicatormargin -borderwidth";

export const borderWidth = (look: Look, usual = 2): number => look.pixels("-borderwidth", usual);
export const fieldColor = (look: Look): Color => look.color("-fieldbackground", "#ffffff");
export const troughColor = (look: Look): Color => look.color("-troughcolor", "#d9d9d9");

/** An element with a margin option around what it draws. */
export function withMargin(option: string, usual: string, inner: Required<Drawn>): Element {
  return {
    options: inner.options,
    size: (look) => grow(inner.size(look), look.padding(option, usual)),
    draw: (look, box) => inner.draw(look, shrink(box, look.padding(option, usual))),
  };
}

type Drawn = Pick<Element, "options" | "size" | "draw">;

/** A dark line and a light one along the top or the left of a box. */
export function etching(look: Look, box: Rectangle, isHorizontal: boolean): BoxDrawing[] {
  const [offset, extent] = axis(!isHorizontal);
  return shadesOf(look.background)
    .reverse()
    .map((color, at) => block({ ...box, [offset]: box[offset] + at, [extent]: 1 }, color));
}

function separator(isHorizontal: (look: Look) => boolean): Element {
  return {
    options: "-orient -background",
    size: () => square(2),
    draw: (look, box) => etching(look, box, isHorizontal(look)),
  };
}

function indicators(): Record<string, Element> {
  const diameter = (look: Look): number => look.pixels("-indicatordiameter", 12);
  const face = (look: Look): Color => look.color("-indicatorcolor", "#d9d9d9");
  const relief = (look: Look) => reliefOf(look, "-indicatorrelief", "raised");
  const distance = (look: Look, option: string, usual: string): number =>
    look.pixels(option, look.app.screen.pixels(usual));
  return {
    "Checkbutton.indicator": withMargin("-indicatormargin", "0 2 4 2", {
      options: INDICATOR_OPTIONS,
      size: (look) => square(diameter(look)),
      draw: (look, box) => bevel(box, look.background, borderWidth(look), relief(look), face(look)),
    }),
    "Radiobutton.indicator": withMargin("-indicatormargin", "0 2 4 2", {
      options: INDICATOR_OPTIONS,
      size: (look) => square(diameter(look) + 3),
      draw(look, { x, y, width, height }) {
        const half = Math.min(width, height) / 2;
        const corners: Point[] = [
          [x, y + half],
          [x + half, y],
          [x + 2 * half, y + half],
          [x + half, y + 2 * half],
        ];
        return facets(corners, look.background, borderWidth(look), relief(look), face(look));
      },
    }),
    "Menubutton.indicator": withMargin("-indicatormargin", "5 0", {
      options:
        "-background -indicatorwidth -indicatorheight -borderwidth -indicatorrelief -indicatormargin",
      size: (look) => [
        distance(look, "-indicatorwidth", "4m"),
        distance(look, "-indicatorheight", "1.7m"),
      ],
      draw: (look, box) => slab(box, look.background, borderWidth(look), relief(look)),
    }),
    "Treeitem.indicator": withMargin("-indicatormargins", "2 2 4 2", {
      options: "-foreground -indicatorsize -indicatormargins",
      size: (look) => square(look.pixels("-indicatorsize", 12)),
      draw({ state, foreground }, box) {
        if (state & USER2) return [];
        const direction = state & USER1 ? "down" : "right";
        const size = arrowSize((Math.min(box.width, box.height) - 1) >> 1, direction);
        const area = stick({ ...box, width: box.width + 1, height: box.height + 1 }, size, "se");
        return outline(triangle(area, direction), 1, foreground);
      },
    }),
  };
}

function sizegrip(look: Look, { x, y, width, height }: Rectangle): BoxDrawing[] {
  const [light, dark] = shadesOf(look.background);
  const ridge = (reach: number, thickness: number, color: Color): BoxDrawing =>
    stroke([x + width - reach, y + height], [x + width, y + height - reach], thickness, color);
  return [5, 10, 15].flatMap((reach) => [
    ridge(reach - 1, 0.8, light),
    ridge(reach - 2, 1.4, dark),
  ]);
}

export function bevelledElements(): Record<string, Element> {
  const padding = (look: Look) => uniform(borderWidth(look));
  const sash: Element = {
    options: "-sashthickness",
    size: (look) => square(look.pixels("-sashthickness", 5)),
  };
  return {
    ...indicators(),
    ...arrows(
      (direction): Element => ({
        options: "-background -relief -borderwidth -arrowcolor -arrowsize",
        size: (look) =>
          grow(arrowSize((look.pixels("-arrowsize", 15) - 6) >> 1, direction), uniform(3)),
        draw: (look, box) => [
          ...slab(box, look.background, borderWidth(look, 1), reliefOf(look, "-relief", "raised")),
          arrowhead(look, shrink(box, uniform(3)), direction),
        ],
      }),
    ),
    border: {
      options: "-background -borderwidth -relief",
      padding,
      draw: (look, box) => bevel(box, look.background, borderWidth(look), reliefOf(look)),
    },
    field: {
      options: "-fieldbackground -borderwidth",
      padding,
      draw: (look, box) => slab(box, fieldColor(look), borderWidth(look), "sunken"),
    },
    focus: {
      options: "-focuscolor -focusthickness",
      padding: (look) => uniform(look.pixels("-focusthickness", 1)),
      draw(look, box) {
        if (!(look.state & FOCUS) || look.pixels("-focusthickness", 1) <= 0) return [];
        // Themes hide the ring by giving it an empty colour.
        if (look.isBlank("-focuscolor")) return [];
        return [{ ...rim(box, look.color("-focuscolor", "#000000")), dotted: true }];
      },
    },
    separator: separator((look) => look.isHorizontal),
    hseparator: separator(() => true),
    vseparator: separator(() => false),
    hsash: sash,
    vsash: sash,
    sizegrip: { options: "-background", size: () => square(15), draw: sizegrip },
    trough: {
      options: "-borderwidth -troughcolor -troughrelief",
      padding,
      draw: (look, box) =>
        slab(box, troughColor(look), borderWidth(look), reliefOf(look, "-troughrelief", "sunken")),
    },
    thumb: {
      options: "-orient -width -relief -background -borderwidth",
      size: (look) => oriented(look, 10, look.pixels("-width", 15)),
      draw: (look, box) =>
        slab(box, look.background, borderWidth(look), reliefOf(look, "-relief", "raised")),
    },
    slider: {
      options: "-sliderlength -sliderthickness -sliderrelief -borderwidth -background -orient",
      size: (look) =>
        oriented(look, look.pixels("-sliderlength", 30), look.pixels("-sliderthickness", 15)),
      draw(look, box) {
        const [width, relief] = [borderWidth(look), reliefOf(look, "-sliderrelief", "raised")];
        const notch = stick(within(box, width), oriented(look, 2, Infinity), "");
        return [
          ...slab(box, look.background, width, relief),
          ...(relief === "flat" ? [] : etching(look, notch, !look.isHorizontal)),
        ];
      },
    },
    pbar: {
      options: "-orient -thickness -barsize -pbarrelief -borderwidth -background",
      size: (look): Size =>
        grow(
          oriented(look, look.pixels("-barsize", 30), look.pixels("-thickness", 15)),
          padding(look),
        ),
      draw: (look, box) =>
        slab(box, look.background, borderWidth(look), reliefOf(look, "-pbarrelief", "raised")),
    },
    client: {
      options: "-borderwidth -background",
      padding: (look) => uniform(borderWidth(look, 1)),
      draw: (look, box) => slab(box, look.background, borderWidth(look, 1), "raised"),
    },
    tab: {
      options: "-borderwidth -background",
      padding: (look) => [borderWidth(look, 1), borderWidth(look, 1), borderWidth(look, 1), 0],
      draw(look, box) {
        const width = borderWidth(look, 1);
        // The selected tab opens into the page.
        const height = box.height + (look.isSelected ? width : 0);
        const faces = slab({ ...box, height }, look.background, width, "raised");
        return faces.map((face) => ({ ...face, radius: 3, openBelow: true }));
      },
    },
  };
}
