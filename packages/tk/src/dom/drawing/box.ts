// Tk's reliefs, in today's manner: thin lines, and round corners on controls.
import type { BoxDrawing, BoxHint, Color } from "../../display/drawing.ts";

const ACCENT = "#2f6fde";
const CLASSIC_TROUGH = "#b3b3b3";
const RADII: Partial<Record<BoxHint, number>> = {
  button: 4,
  "default-ring": 6,
  field: 3,
  "focus-ring": 4,
  group: 4,
  "menu-item": 4,
  progress: 3,
  thumb: 5,
  trough: 5,
};

const channels = (color: Color): number[] =>
  [1, 3, 5].map((at) => Number.parseInt(color.slice(at, at + 2), 16));

/** A colour some way towards white, or for a negative amount towards black. */
function shade(color: Color, amount: number): string {
  const goal = amount < 0 ? 0 : 255;
  return `rgb(${channels(color).map((part) => Math.round(part + (goal - part) * Math.abs(amount)))})`;
}

/** The colour of a line that shows against a background. */
function outline(color: Color, strength: number): string {
  return shade(color, isDark(color) ? strength : -strength);
}

const isDark = (color: Color): boolean => Math.max(...channels(color)) < 80;

function isLightGrey(color: Color): boolean {
  const [red, green, blue] = channels(color);
  return red > 200 && red === green && red === blue;
}

export function boxCss(box: BoxDrawing): string {
  return reliefCss(box) + shapeCss(box);
}

function shapeCss({ borderColor, lowerColor, dotted, radius, openBelow, corners }: BoxDrawing) {
  let css = radius ? `border-radius:${radius}px;` : "";
  if (lowerColor) css += `border-color:${borderColor} ${lowerColor} ${lowerColor} ${borderColor};`;
  if (dotted) css += "border-style:dotted;";
  if (openBelow) css += "border-bottom:0;border-end-start-radius:0;border-end-end-radius:0;";
  if (!corners) return css;
  const points = corners.map((length, at) => `${at % 2 ? " " : ","}${length}px`).join("");
  return `${css}clip-path:polygon(${points.slice(1)});`;
}

function reliefCss(box: BoxDrawing): string {
  const { hint, relief = "flat", borderWidth: width = 0 } = box;
  const fill = hint === "trough" && box.fill === CLASSIC_TROUGH ? "#c9c9c9" : box.fill;
  const radius = hint && width <= 2 && RADII[hint];
  let css = fill ? `background-color:${fill};` : "";
  if (radius) css += `border-radius:${radius}px;`;
  if (hint === "tab") css += "border-radius:5px 5px 0 0;";
  const color = box.borderColor ?? fill;
  if (width <= 0 || !color) return css;
  const line = (paint: string, thickness = 1): string =>
    `${css}border:${thickness}px solid ${paint};`;
  if (hint === "default-ring") return line(ACCENT);
  // Black is Tk's default for the ring. A colour that the script chose is kept.
  if (hint === "focus-ring" && color === "#000000") return line(ACCENT, width);
  if (relief === "flat") return line(color, width);
  if (relief === "solid") return line("#000", width);
  if (hint === "menu-item") return css;
  const isPressable = hint === "button" || hint === "thumb";
  if (isPressable && fill && width <= 2 && (relief === "raised" || relief === "sunken")) {
    // A grey face is lifted off its background. A coloured one says something, and is kept.
    const face = shade(fill, relief === "sunken" ? -0.1 : isLightGrey(fill) ? 0.65 : 0);
    return `${line(outline(fill, 0.25))}background-color:${face};`;
  }
  const isEtched = relief === "groove" || relief === "ridge";
  if (width <= 2 && (hint || isEtched)) return line(outline(color, 0.22));
  const [light, dark] = [shade(color, isDark(color) ? 0.2 : 0.55), shade(color, -0.28)];
  const [upper, lower] = relief === "raised" || relief === "ridge" ? [light, dark] : [dark, light];
  const outer = isEtched ? width >> 1 : width;
  css += `border:${outer}px solid;border-color:${upper} ${lower} ${lower} ${upper};`;
  if (!isEtched) return css;
  const inner = width - outer;
  return `${css}box-shadow:inset ${inner}px ${inner}px ${lower},inset -${inner}px -${inner}px ${upper};`;
}
