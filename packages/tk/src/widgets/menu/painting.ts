import type { Color, Drawing, Rectangle } from "../../display/drawing.ts";
import type { Font } from "../../fonts/font.ts";
import type { Anchor } from "../../options/anchors.ts";
import { anchorIn } from "../../options/anchors.ts";
import { DISABLED_FOREGROUND } from "../../options/standard.ts";
import type { MenuEntry } from "./entries.ts";
import { CASCADE_ARROW, labelSize, showsText } from "./layout.ts";
import type { Menu } from "./menu.ts";

/** For each `-compound`, the sides that the picture and the text are on. */
const SIDES: Readonly<Record<string, [Anchor, Anchor]>> = {
  top: ["n", "s"],
  bottom: ["s", "n"],
  left: ["w", "e"],
  right: ["e", "w"],
};
const DASH = 6;

export function paintEntry(menu: Menu, index: number): Drawing[] {
  const { options, isBar } = menu;
  const entry = menu.entries[index];
  const cell = menu.cell(index);
  const { x, y, width, height } = cell;
  if (height === 0) return [];
  const own = entry.options;
  const isActive = menu.active === entry;
  const background = own.background ?? options.background;
  const fill = isActive ? (own.activeBackground ?? options.activeBackground) : own.background;
  let color = own.foreground ?? options.foreground;
  if (isActive) color = own.activeForeground ?? options.activeForeground;
  if (!entry.isEnabled) color = options.disabledForeground ?? DISABLED_FOREGROUND;
  const relief = isActive && {
    ...({ borderWidth: options.activeBorderWidth, relief: "raised", hint: "menu-item" } as const),
  };
  const aria = describe(menu, entry);
  const drawings: Drawing[] = [{ kind: "box", x, y, width, height, fill, ...relief, aria }];
  const rule = (left: number, length: number): Drawing => ({
    ...{ kind: "box", x: left, y: y + (height >> 1) - 1, width: length, height: 2 },
    ...{ borderWidth: 1, relief: "sunken", borderColor: background, hint: "separator" },
  });
  if (entry.type === "separator") return [...drawings, rule(x, width)];
  if (entry.type === "tearoff") {
    for (let left = x; left < x + width - DASH; left += 2 * DASH) drawings.push(rule(left, DASH));
    return drawings;
  }
  const { font = options.font, accelerator, indicatorOn, hideMargin } = own;
  const square = (middle: number, size: number): Rectangle => ({
    ...{ x: middle - (size >> 1), y: y + ((height - size) >> 1) },
    ...{ width: size, height: size },
  });
  const [wide, tall] = labelSize(entry, font);
  const label = {
    x: x + cell.labelOffset,
    y: y + ((height - tall) >> 1),
    width: wide,
    height: tall,
  };
  drawings.push(...paintLabel(menu, entry, label, font, color));
  if (entry.isSelected && indicatorOn && !hideMargin) {
    drawings.push({
      kind: "mark",
      mark: entry.type === "checkbutton" ? "tick" : "dot",
      color: entry.isEnabled ? (own.selectColor ?? options.selectColor) : color,
      ...square(x + (cell.labelOffset >> 1), Math.round(0.7 * font.lineHeight)),
    });
  }
  if (isBar) return drawings;
  if (entry.type === "cascade") {
    const arrow = square(x + width - CASCADE_ARROW - 1, CASCADE_ARROW + 2);
    drawings.push({ kind: "mark", mark: "right", color, ...arrow });
  } else if (accelerator) {
    const top = y + ((height - font.lineHeight) >> 1);
    drawings.push(font.drawing(accelerator, x + cell.acceleratorOffset, top, color));
  }
  return drawings;
}

function paintLabel(menu: Menu, entry: MenuEntry, area: Rectangle, font: Font, color: Color) {
  const { picture, options } = entry;
  const { label = "", compound = "none", underline, image } = options;
  const [pictureSide, textSide] = SIDES[compound] ?? ["center", "center"];
  const drawings: Drawing[] = [];
  if (picture) {
    const corner = anchorIn(area, pictureSide, picture.width, picture.height);
    const look = image
      ? { disabled: !entry.isEnabled, current: menu.active === entry || undefined }
      : { color };
    drawings.push({ ...menu.app.images.drawing(picture, ...corner), ...look });
  }
  if (showsText(entry)) {
    const corner = anchorIn(area, textSide, font.measure(label), font.lineHeight);
    drawings.push({ ...font.drawing(label, ...corner, color), underline });
  }
  return drawings;
}

function describe(menu: Menu, entry: MenuEntry): Drawing["aria"] {
  const { type, options } = entry;
  if (type === "separator") return { role: type };
  const item = { role: "menuitem", label: options.label ?? "Tear off", disabled: !entry.isEnabled };
  if (type === "cascade") return { ...item, haspopup: "menu", expanded: menu.opened === entry };
  const role = type === "checkbutton" ? "menuitemcheckbox" : "menuitemradio";
  return entry.isChoice ? { ...item, role, checked: entry.isSelected } : item;
}
