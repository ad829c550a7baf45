// The elements that look the same in every theme.
import type { Element } from "./element.ts";
import { labelElements } from "./label.ts";
import { block, reliefOf } from "./shapes.ts";

export function basicElements(): Record<string, Element> {
  const fill: Element = {
    options: "-background",
    draw: (look, box) => [block(box, look.background)],
  };
  return {
    ...labelElements(),
    background: fill,
    fill,
    "Treeitem.row": { ...fill, options: "-background -rownumber" },
    "Treeheading.cell": { ...fill, options: "-background -rownumber" },
    treearea: { options: "" },
    indicator: { options: "" },
    padding: {
      options: "-padding -relief -shiftrelief",
      padding(look) {
        const [left, top, right, bottom] = look.padding("-padding");
        const [shift, relief] = [look.pixels("-shiftrelief"), reliefOf(look)];
        const before = relief === "sunken" ? shift : relief === "raised" ? 0 : shift >> 1;
        return [left + before, top + before, right + shift - before, bottom + shift - before];
      },
    },
    textarea: {
      options: "-font -width",
      size: (look) => [
        Math.max(1, look.pixels("-width", 20)) * look.font.zeroWidth,
        look.font.lineHeight,
      ],
    },
  };
}
