// The elements of the classic theme, after Motif.
import { findChoice } from "@tclts/interp/extension";
import { axis, type Size, stick, uniform } from "../style/boxes.ts";
import type { Look } from "../style/look.ts";
import { borderWidth, etching } from "./bevelled.ts";
import type { Element } from "./element.ts";
import { arrows, bevel, facets, reliefOf, rim, slab, square, triangle, within } from "./shapes.ts";

/** The room around a button for the ring that marks it as the default. */
const RING_ROOM = 5;

function sash(isHorizontal: boolean): Element {
  const handleSize = (look: Look): number => look.pixels("-handlesize", 8);
  const across = (length: number): Size => (isHorizontal ? [0, length] : [length, 0]);
  return {
    options: "-background -sashrelief -sashthickness -sashpad -handlesize -handlepad",
    size(look) {
      const handle = handleSize(look) + 2 * look.pixels("-sashpad", 2);
      return across(Math.max(look.pixels("-sashthickness", 6), handle));
    },
    draw(look, box) {
      const [offset] = axis(isHorizontal);
      const relief = reliefOf(look, "-sashrelief", "sunken");
      const line = etching(look, stick(box, across(2), isHorizontal ? "we" : "ns"), isHorizontal);
      if (relief === "raised" || relief === "ridge")
        [line[0].fill, line[1].fill] = [line[1].fill, line[0].fill];
      const handle = stick(box, square(handleSize(look)), isHorizontal ? "w" : "n");
      handle[offset] += look.pixels("-handlepad", 8);
      return [...(relief === "flat" ? [] : line), ...slab(handle, look.background, 1, "raised")];
    },
  };
}

export function classicElements(): Record<string, Element> {
  const ringOf = (look: Look) =>
    findChoice(look.text("-default"), ["normal", "active", "disabled"]) ?? "disabled";
  const ringRoom = (look: Look): number => (ringOf(look) === "disabled" ? 0 : RING_ROOM);
  const highlightWidth = (look: Look): number => look.pixels("-highlightthickness");
  return {
    ...arrows(
      (direction): Element => ({
        options: "-arrowsize -background -borderwidth -relief",
        size: (look) => square(look.pixels("-arrowsize", 15)),
        draw(look, box) {
          const area = stick(box, square(Math.min(box.width, box.height)), "nw");
          const relief = reliefOf(look, "-relief", "raised");
          return facets(triangle(area, direction), look.background, borderWidth(look), relief);
        },
      }),
    ),
    highlight: {
      options: "-highlightcolor -highlightthickness",
      padding: (look) => uniform(highlightWidth(look)),
      draw(look, box) {
        const color = look.color("-highlightcolor", "#d9d9d9");
        return [rim(box, color, color, undefined, highlightWidth(look))];
      },
    },
    "Button.border": {
      options: "-background -borderwidth -relief -default",
      padding: (look) => uniform(borderWidth(look) + ringRoom(look)),
      draw: (look, box) => [
        ...(ringOf(look) === "active" ? bevel(within(box, 2), look.background, 1, "sunken") : []),
        ...bevel(within(box, ringRoom(look)), look.background, borderWidth(look), reliefOf(look)),
      ],
    },
    hsash: sash(true),
    vsash: sash(false),
  };
}
