// The elements of the clam theme: an outline with soft corners, and a light and a dark line inside.
import type { BoxDrawing, Color, Rectangle } from "../../toolkit/index.ts";
import { axis, grow, type Size, shrink, stick, uniform } from "../style/boxes.ts";
import type { Look } from "../style/look.ts";
import { USER2 } from "../style/states.ts";
import { borderWidth, fieldColor, withMargin } from "./bevelled.ts";
import type { Element } from "./element.ts";
import {
  arrowhead,
  arrowSize,
  arrows,
  block,
  oriented,
  reliefOf,
  rim,
  round,
  square,
  stroke,
  within,
} from "./shapes.ts";

const BAR_OPTIONS =
  "-orient -background -bordercolor -troughcolor -lightcolor -darkcolor -arrowcolor -arrowsize -gripcount -sliderlength";
const PAGE_OPTIONS = "-background -bordercolor -lightcolor -darkcolor";
const LINE = "#9e9a91";
const LIGHT = "#ffffff";
const DARK = "#cfcdc8";

const lineColor = (look: Look): Color => look.color("-bordercolor", LINE);
const lightColor = (look: Look): Color => look.color("-lightcolor", LIGHT);
const darkColor = (look: Look): Color => look.color("-darkcolor", DARK);
const thickness = (look: Look): number => look.pixels("-arrowsize", 14);
const gripLength = (look: Look): number => 2 * Math.max(0, look.pixels("-gripcount", 5));
const sliderSize = (look: Look): Size =>
  oriented(look, look.pixels("-sliderlength", 30), thickness(look));

function frame(look: Look, box: Rectangle, upper: Color, lower: Color, fill?: Color): BoxDrawing[] {
  return [{ ...rim(box, lineColor(look)), radius: 2 }, rim(within(box, 1), upper, lower, fill)];
}

const knob = (look: Look, box: Rectangle): BoxDrawing[] =>
  frame(look, box, lightColor(look), darkColor(look), look.background);

/** Lines in pairs across the middle of a box, as many as fit. */
function grip(look: Look, box: Rectangle, isHorizontal: boolean): BoxDrawing[] {
  const [offset, extent] = axis(isHorizontal);
  const length = Math.min(gripLength(look), box[extent] & ~1);
  const start = box[offset] + ((box[extent] - length) >> 1);
  const colors = [lineColor(look), lightColor(look)];
  return Array.from({ length }, (_, at) =>
    block({ ...box, [offset]: start + at, [extent]: 1 }, colors[at % 2]),
  );
}

function sashGrip(isHorizontal: boolean): Element {
  return {
    options: "-lightcolor -bordercolor -gripcount",
    size: (look) => (isHorizontal ? [gripLength(look), 0] : [0, gripLength(look)]),
    draw: (look, box) =>
      grip(look, shrink(box, isHorizontal ? [0, 1, 0, 1] : [1, 0, 1, 0]), isHorizontal),
  };
}

function cross({ x, y, width, height }: Rectangle, color: Color): BoxDrawing[] {
  const [right, bottom] = [x + width, y + height];
  return [
    stroke([x + 0.7, y - 0.7], [right + 0.7, bottom - 0.7], 2, color),
    stroke([x - 0.7, bottom - 0.7], [right - 0.7, y - 0.7], 2, color),
  ];
}

function indicator(isRound: boolean): Element {
  return withMargin("-indicatormargin", "1", {
    options:
      "-indicatorsize -indicatormargin -indicatorbackground -indicatorforeground -upperbordercolor -lowerbordercolor",
    size: (look) => square(look.pixels("-indicatorsize", 10)),
    draw(look, parcel) {
      // It is a pixel larger than the room that it asks for.
      const box = { ...parcel, width: parcel.width + 1, height: parcel.height + 1 };
      const well = rim(
        box,
        look.color("-upperbordercolor", LINE),
        look.color("-lowerbordercolor", DARK),
        look.color("-indicatorbackground", "#ffffff"),
      );
      const ink = look.color("-indicatorforeground", "#000000");
      const mark = isRound ? [round(block(within(box, 3), ink))] : cross(within(box, 3), ink);
      return [isRound ? round(well) : well, ...(look.isSelected ? mark : [])];
    },
  });
}

export function clamElements(): Record<string, Element> {
  const padding = () => uniform(2);
  const { arrow: _, ...directedArrows } = arrows(
    (direction): Element => ({
      options: BAR_OPTIONS,
      size: (look) => square(thickness(look)),
      draw: (look, box) => [...knob(look, box), arrowhead(look, within(box, 3), direction)],
    }),
  );
  const field: Element = {
    options: "-bordercolor -lightcolor -darkcolor -fieldbackground",
    padding,
    draw: (look, box) => frame(look, box, lightColor(look), lightColor(look), fieldColor(look)),
  };
  const handle = (look: Look, box: Rectangle): BoxDrawing[] => [
    ...knob(look, box),
    ...grip(look, within(box, 2), look.isHorizontal),
  ];
  const bar: Element = {
    options: BAR_OPTIONS,
    size: (look) => grow(sliderSize(look), padding()),
    padding,
    draw: (look, box) => (Math.min(box.width, box.height) > 8 ? knob(look, within(box, 2)) : []),
  };
  const menuArrow = (look: Look): number => look.pixels("-arrowsize", 5);
  return {
    ...directedArrows,
    "Checkbutton.indicator": indicator(false),
    "Radiobutton.indicator": indicator(true),
    "Menubutton.indicator": withMargin("-arrowpadding", "3", {
      options: "-arrowsize -arrowcolor -arrowpadding",
      size: (look) => arrowSize(menuArrow(look), "down"),
      draw: (look, box) => [arrowhead(look, box, "down", menuArrow(look))],
    }),
    border: {
      options: "-bordercolor -lightcolor -darkcolor -relief -borderwidth",
      // Both of its lines are drawn, however thin it is meant to be.
      padding: (look) => uniform(borderWidth(look) === 1 ? 2 : borderWidth(look)),
      draw(look, box) {
        const relief = reliefOf(look);
        if (relief === "flat" || borderWidth(look) <= 0) return [];
        if (relief === "solid") return frame(look, box, lineColor(look), lineColor(look));
        const [light, dark] = [lightColor(look), darkColor(look)];
        return relief === "sunken" ? frame(look, box, dark, light) : frame(look, box, light, dark);
      },
    },
    field,
    "Combobox.field": {
      ...field,
      // Its right edge lies over the arrow's left one.
      draw: (look, box) => field.draw?.(look, { ...box, width: box.width + 1 }) ?? [],
    },
    trough: {
      options: BAR_OPTIONS,
      draw: (look, box) => [
        rim(box, lineColor(look), lineColor(look), look.color("-troughcolor", "#bab5ab")),
      ],
    },
    thumb: { options: BAR_OPTIONS, size: (look) => square(thickness(look)), draw: handle },
    slider: { options: BAR_OPTIONS, size: sliderSize, draw: handle },
    bar,
    pbar: bar,
    hgrip: sashGrip(true),
    vgrip: sashGrip(false),
    client: { options: PAGE_OPTIONS, padding, draw: knob },
    tab: {
      options: PAGE_OPTIONS,
      padding: () => [2, 2, 2, 0],
      draw(look, parcel) {
        // Neighbours share a line, and the selected tab opens into the page.
        const width = parcel.width + Number(!(look.state & USER2));
        const box = { ...parcel, width, height: parcel.height + (look.isSelected ? 2 : 0) };
        const inner = shrink(box, [1, 1, 1, 0]);
        const light = lightColor(look);
        return [
          { ...rim(box, lineColor(look), undefined, look.background), radius: 2, openBelow: true },
          block(stick(inner, square(1), "nwe"), light),
          block(stick(inner, square(1), "nsw"), light),
        ];
      },
    },
  };
}
