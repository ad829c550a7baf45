// The flat look, which stands in for the bevelled elements in the themes that are ours.
import { ACCENT } from "../../options/palettes.ts";
import type { BoxDrawing, BoxHint, Color, MarkDrawing, Rectangle } from "../../toolkit/index.ts";
import { grow, type Size, shrink, stick, uniform } from "../style/boxes.ts";
import type { Look } from "../style/look.ts";
import { ALTERNATE, DISABLED, FOCUS, SELECTED, USER1, USER2 } from "../style/states.ts";
import type { Element } from "./element.ts";
import { oriented, reliefOf, square } from "./shapes.ts";

const LINE = "#a9a9a9";
const WHITE = "#ffffff";
const SHORTEST_THUMB = 12;

const lineColor = (look: Look): Color => look.color("-bordercolor", LINE);
const borderPadding = (look: Look) => uniform(look.pixels("-borderwidth", 1));

function plate(
  box: Rectangle,
  fill: Color | undefined,
  hint?: BoxHint,
  borderColor?: Color,
): BoxDrawing {
  return { kind: "box", ...box, fill, hint, borderColor, borderWidth: borderColor ? 1 : 0 };
}

function symbol(
  mark: MarkDrawing["mark"],
  box: Rectangle,
  size: number,
  color: Color,
): MarkDrawing {
  const [x, y] = [box.x + ((box.width - size) >> 1), box.y + ((box.height - size) >> 1)];
  return { kind: "mark", mark, x, y, width: size, height: size, color };
}

/** A style with `-bordercolor` gets a rounded line where others get a relief. */
const isOutlined = (look: Look): boolean =>
  reliefOf(look) !== "flat" && look.pixels("-borderwidth", 1) > 0 && !!look.value("-bordercolor");

function arrow(direction: MarkDrawing["mark"]): Element {
  return {
    options: "-arrowcolor -arrowsize -arrowpadding",
    size: (look) => grow(square(look.pixels("-arrowsize", 13)), look.padding("-arrowpadding")),
    draw(look, box) {
      const size = Math.max(12, look.pixels("-arrowsize", 13));
      return [symbol(direction, box, size, look.color("-arrowcolor", look.foreground))];
    },
  };
}

function indicator(mark: "check" | "radio"): Element {
  // A group of radiobuttons without a choice looks as it does on the web.
  const unknown = mark === "check" ? "mixed" : "off";
  const diameter = (look: Look): number => look.pixels("-indicatordiameter", 14);
  const margin = (look: Look) => look.padding("-indicatormargin", "1 1 4 1");
  return {
    options: "-indicatorcolor -indicatorforeground -indicatordiameter -indicatormargin",
    size: (look) => grow(square(diameter(look)), margin(look)),
    draw: (look, box) => [
      {
        ...symbol(
          mark,
          shrink(box, margin(look)),
          diameter(look),
          look.color("-indicatorforeground", ACCENT),
        ),
        fill: look.color("-indicatorcolor", WHITE),
        state: look.state & ALTERNATE ? unknown : look.state & SELECTED ? "on" : "off",
        disabled: (look.state & DISABLED) !== 0,
      },
    ],
  };
}

function separator(isHorizontal: (look: Look) => boolean): Element {
  return {
    options: "-orient -bordercolor",
    size: () => square(2),
    draw: (look, box) => [
      plate({ ...box, [isHorizontal(look) ? "height" : "width"]: 1 }, lineColor(look), "separator"),
    ],
  };
}

function sash(grip: Size): Element {
  return {
    options: "-sashthickness -bordercolor",
    size: (look) => square(look.pixels("-sashthickness", 5)),
    draw: (look, box) => [plate(stick(box, grip, ""), lineColor(look), "thumb")],
  };
}

export function flatElements(): Record<string, Element> {
  const treeMargin = (look: Look) => look.padding("-indicatormargins", "2 2 4 2");
  return {
    border: {
      options: "-background -bordercolor -borderwidth -relief -default",
      padding: borderPadding,
      covers: isOutlined,
      draw(look, box) {
        const [relief, borderWidth] = [reliefOf(look), look.pixels("-borderwidth", 1)];
        if (relief === "flat" || borderWidth <= 0) return [];
        if (!isOutlined(look))
          return [{ ...plate(box, undefined, undefined, look.background), relief, borderWidth }];
        const isDefault = look.text("-default") === "active";
        const color = isDefault ? look.color("-focuscolor", ACCENT) : lineColor(look);
        return [plate(box, look.background, "button", color)];
      },
    },
    "Treeheading.border": {
      options: "-bordercolor -borderwidth -relief",
      padding: borderPadding,
      draw(look, box) {
        const edge = (sticky: string) => plate(stick(box, square(1), sticky), lineColor(look));
        return reliefOf(look) === "flat" ? [] : [edge("nse"), edge("swe")];
      },
    },
    field: {
      options: "-fieldbackground -bordercolor -borderwidth",
      padding: borderPadding,
      covers: () => true,
      draw(look, box) {
        const line = look.pixels("-borderwidth", 1) > 0 ? lineColor(look) : undefined;
        return [plate(box, look.color("-fieldbackground", WHITE), "field", line)];
      },
    },
    focus: {
      options: "-focuscolor -focusthickness",
      padding: (look) => uniform(look.pixels("-focusthickness", 1)),
      draw(look, box) {
        const ring = plate(box, undefined, "field", look.color("-focuscolor", ACCENT));
        return look.state & FOCUS
          ? [{ ...ring, borderWidth: look.pixels("-focusthickness", 1) }]
          : [];
      },
    },
    "Checkbutton.indicator": indicator("check"),
    "Radiobutton.indicator": indicator("radio"),
    "Menubutton.indicator": arrow("down"),
    "Treeitem.indicator": {
      options: "-foreground -indicatorsize -indicatormargins",
      size: (look) => grow(square(look.pixels("-indicatorsize", 12)), treeMargin(look)),
      draw(look, box) {
        if (look.state & USER2) return [];
        const [direction, size] = [
          look.state & USER1 ? "down" : "right",
          look.pixels("-indicatorsize", 12),
        ] as const;
        return [symbol(direction, shrink(box, treeMargin(look)), size, look.foreground)];
      },
    },
    arrow: arrow("up"),
    uparrow: arrow("up"),
    downarrow: arrow("down"),
    leftarrow: arrow("left"),
    rightarrow: arrow("right"),
    separator: separator((look) => look.isHorizontal),
    hseparator: separator(() => true),
    vseparator: separator(() => false),
    hsash: sash([28, 3]),
    vsash: sash([3, 28]),
    sizegrip: {
      options: "-foreground",
      size: () => square(15),
      draw: (look, box) => [{ ...symbol("grip", box, 13, look.foreground), disabled: true }],
    },
    trough: {
      options: "-borderwidth -troughcolor -groovewidth -orient",
      padding: borderPadding,
      covers: (look) => look.pixels("-groovewidth") <= 0,
      draw(look, box) {
        const groove = look.pixels("-groovewidth");
        const area = groove > 0 ? stick(box, oriented(look, Infinity, groove), "") : box;
        return [plate(area, look.color("-troughcolor", "#c3c3c3"), "progress")];
      },
    },
    thumb: {
      options: "-orient -width -background",
      size: (look) => oriented(look, SHORTEST_THUMB, look.pixels("-width", 13)),
      draw(look, box) {
        const area = shrink(box, look.isHorizontal ? [0, 2, 0, 2] : [2, 0, 2, 0]);
        return [plate(area, look.background, "thumb")];
      },
    },
    slider: {
      options: "-sliderlength -sliderthickness -indicatorcolor -indicatorforeground -orient",
      size: (look) =>
        oriented(look, look.pixels("-sliderlength", 15), look.pixels("-sliderthickness", 15)),
      draw: (look, box) => [
        {
          ...symbol(
            "radio",
            box,
            Math.min(box.width, box.height),
            look.color("-indicatorforeground", ACCENT),
          ),
          fill: look.color("-indicatorcolor", WHITE),
          state: "on",
          disabled: (look.state & DISABLED) !== 0,
        },
      ],
    },
    pbar: {
      options: "-orient -thickness -barsize -background",
      size: (look) =>
        oriented(look, look.pixels("-barsize", 30), look.pixels("-thickness", 15) + 2),
      draw: (look, box) => [plate(box, look.background, "progress")],
    },
    client: {
      options: "-borderwidth -background -bordercolor",
      padding: borderPadding,
      draw(look, box) {
        const line = look.pixels("-borderwidth", 1) > 0 ? lineColor(look) : undefined;
        return [plate(box, look.background, undefined, line)];
      },
    },
    tab: {
      options: "-borderwidth -background -bordercolor -focuscolor",
      padding(look) {
        const [width] = borderPadding(look);
        return [width, width, width, 0];
      },
      draw(look, box) {
        const face = plate(
          { ...box, height: box.height + 1 },
          look.background,
          "tab",
          lineColor(look),
        );
        if (!(look.state & SELECTED)) return [face];
        const bar = stick(shrink(face, [1, 0, 1, 0]), square(2), "swe");
        return [face, plate(bar, look.color("-focuscolor", ACCENT))];
      },
    },
  };
}
