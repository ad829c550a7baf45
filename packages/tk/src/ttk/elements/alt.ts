// The elements of the alt theme: bevels of two lines, the outer of which is darkest.
import { findChoice } from "@tclts/interp/extension";
import type { BoxDrawing, Color, Rectangle, Relief } from "../../toolkit/index.ts";
import { grow, type Padding, shrink, stick, uniform } from "../style/boxes.ts";
import type { Look } from "../style/look.ts";
import { USER1, USER2 } from "../style/states.ts";
import { borderWidth, fieldColor, troughColor, withMargin } from "./bevelled.ts";
import type { Element } from "./element.ts";
import {
  arrowhead,
  arrowSize,
  arrows,
  bevel,
  block,
  type Direction,
  oriented,
  type Point,
  polygon,
  reliefOf,
  rim,
  round,
  shadesOf,
  slab,
  square,
  within,
} from "./shapes.ts";

const ARROW_PADDING: Padding = [3, 3, 4, 4];
const INDICATOR_SIZE = 13;
const TICK: readonly Point[] = [
  [3, 5],
  [5.5, 7],
  [10, 2.5],
  [10, 6],
  [5.5, 10.5],
  [3, 8],
];
const MENU_DIRECTIONS: Readonly<Record<string, Direction>> = {
  above: "up",
  left: "left",
  right: "right",
};

const lineColor = (look: Look): Color => look.color("-bordercolor", "#000000");

function border(look: Look, box: Rectangle, width: number, relief: Relief): BoxDrawing[] {
  const { background } = look;
  const [[light, dark], line] = [shadesOf(background), lineColor(look)];
  if (relief === "solid" && width > 0 && width <= 2)
    return [rim(box, line, line, undefined, width)];
  if (width === 2 && relief === "raised")
    return [rim(box, light, line), rim(within(box, 1), background, dark)];
  if (width === 2 && relief === "sunken")
    return [rim(box, line, light), rim(within(box, 1), dark, background)];
  return bevel(box, background, width, relief);
}

const knob = (look: Look, box: Rectangle, width = 2, option = "-relief"): BoxDrawing[] => [
  block(box, look.background),
  ...border(look, box, width, reliefOf(look, option, "raised")),
];

function indicator(isRound: boolean): Element {
  return withMargin("-indicatormargin", "0 2 4 2", {
    options:
      "-background -foreground -indicatorcolor -lightcolor -shadecolor -bordercolor -indicatormargin",
    size: () => square(INDICATOR_SIZE),
    draw(look, parcel) {
      const box = stick(parcel, square(INDICATOR_SIZE - Number(isRound)), "nw");
      const face = look.color("-indicatorcolor", "#ffffff");
      const well = [
        rim(box, look.color("-shadecolor", "#888888"), face),
        rim(within(box, 1), lineColor(look), look.background, face),
      ];
      if (!look.isSelected) return isRound ? well.map(round) : well;
      if (isRound) return [...well, block(within(box, 4), look.foreground)].map(round);
      const tick = TICK.map(([x, y]): Point => [box.x + x, box.y + y]);
      return [...well, polygon(tick, look.foreground)];
    },
  });
}

export function altElements(): Record<string, Element> {
  const ringOf = (look: Look) =>
    findChoice(look.text("-default"), ["normal", "active", "disabled"]) ?? "disabled";
  const troughWidth = (look: Look): number => look.pixels("-troughborderwidth", 1);
  const groove = (look: Look): number => look.pixels("-groovewidth");
  const menuArrow = (look: Look): number => look.pixels("-arrowsize", 5);
  return {
    ...arrows(
      (direction): Element => ({
        options: "-arrowsize -background -bordercolor -relief -arrowcolor",
        size: (look) =>
          grow(arrowSize((look.pixels("-arrowsize", 14) - 7) >> 1, direction), ARROW_PADDING),
        draw: (look, box) => [
          ...knob(look, box),
          arrowhead(look, shrink(box, ARROW_PADDING), direction),
        ],
      }),
    ),
    "Checkbutton.indicator": indicator(false),
    "Radiobutton.indicator": indicator(true),
    "Menubutton.indicator": {
      options: "-direction -arrowsize -arrowcolor",
      size: (look) => grow(square(2 * menuArrow(look) + 1), [3, 0, 3, 0]),
      draw(look, box) {
        const direction = MENU_DIRECTIONS[look.text("-direction")] ?? "down";
        return [arrowhead(look, box, direction, menuArrow(look))];
      },
    },
    "Treeitem.indicator": withMargin("-indicatormargins", "2 2 4 2", {
      options: "-foreground -diameter -indicatormargins",
      size: (look) => square(look.pixels("-diameter", 9)),
      draw({ state, foreground }, box) {
        if (state & USER2) return [];
        const bar = (sticky: string) => block(stick(within(box, 2), square(1), sticky), foreground);
        return [rim(box, foreground), bar("we"), ...(state & USER1 ? [] : [bar("ns")])];
      },
    }),
    border: {
      options: "-background -bordercolor -default -borderwidth -relief",
      padding: (look) => uniform(borderWidth(look) + Number(ringOf(look) !== "disabled")),
      draw(look, box) {
        const ring = ringOf(look);
        const inner = within(box, Number(ring !== "disabled"));
        return [
          ...(ring === "active" ? [rim(box, lineColor(look))] : []),
          ...border(look, inner, borderWidth(look), reliefOf(look)),
        ];
      },
    },
    field: {
      options: "-fieldbackground -bordercolor",
      padding: () => uniform(2),
      draw(look, box) {
        const face = fieldColor(look);
        const [light, dark] = shadesOf(face);
        return [rim(box, dark, face), rim(within(box, 1), lineColor(look), light, face)];
      },
    },
    thumb: {
      options: "-width -background -bordercolor -relief -orient",
      size: (look) => oriented(look, 8, look.pixels("-width", 14)),
      draw: knob,
    },
    slider: {
      options:
        "-sliderlength -sliderthickness -sliderrelief -borderwidth -background -bordercolor -orient",
      size(look) {
        const across = look.pixels("-sliderthickness", 15) + 2 * borderWidth(look);
        return oriented(look, across >> 1, across);
      },
      draw: (look, box) => knob(look, box, borderWidth(look), "-sliderrelief"),
    },
    trough: {
      options: "-orient -troughborderwidth -troughcolor -troughrelief -groovewidth",
      padding: (look) => uniform(groove(look) > 0 ? 0 : troughWidth(look)),
      draw(look, box) {
        const area =
          groove(look) > 0 ? stick(box, oriented(look, Infinity, groove(look)), "") : box;
        const relief = reliefOf(look, "-troughrelief", "sunken");
        return slab(area, troughColor(look), troughWidth(look), relief);
      },
    },
  };
}
