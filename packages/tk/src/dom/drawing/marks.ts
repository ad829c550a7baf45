// Small symbols, as outlines in a square of 16 units.
import type { MarkDrawing } from "../../display/drawing.ts";

const SVG = "http://www.w3.org/2000/svg";
const DASH = "M4.5 8h7";
const TICK = "M4 8.3l2.8 2.9L12 5";
const DOT = "M5.2 8a2.8 2.8 0 1 0 5.6 0a2.8 2.8 0 1 0-5.6 0";

const FRAME_RADII: Partial<Record<MarkDrawing["mark"], string>> = { check: "22%", radio: "50%" };

const SYMBOLS: Record<MarkDrawing["mark"], string> = {
  check: TICK,
  tick: TICK,
  radio: DOT,
  dot: DOT,
  up: "M4 10l4-4 4 4",
  down: "M4 6l4 4 4-4",
  left: "M10 4L6 8l4 4",
  right: "M6 4l4 4-4 4",
  grip: "M14 4L4 14M14 9l-5 5",
};

export function createIcon(outline: string): SVGElement {
  const svg = document.createElementNS(SVG, "svg");
  svg.setAttribute("viewBox", "0 0 16 16");
  svg.setAttribute("aria-hidden", "true");
  svg.appendChild(document.createElementNS(SVG, "path")).setAttribute("d", outline);
  if (outline === DOT) svg.style.fill = "currentColor";
  return svg;
}

export function markCss({ mark, color, fill = "none", disabled }: MarkDrawing): string {
  const radius = FRAME_RADII[mark];
  const frame = `background:${fill};border:1px solid #808080;border-radius:${radius};`;
  return `color:${color};${disabled ? "opacity:.5;" : ""}${radius ? frame : ""}`;
}

export function drawMark(element: HTMLElement, { mark, state }: MarkDrawing): void {
  const isShown = mark in FRAME_RADII ? state === "on" : state !== "off";
  if (state === "mixed") element.replaceChildren(createIcon(DASH));
  else if (isShown) element.replaceChildren(createIcon(SYMBOLS[mark]));
  else element.textContent = "";
}
