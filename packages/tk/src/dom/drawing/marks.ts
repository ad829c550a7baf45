// Small symbols, as outlines in a square of 16 units.
import type { MarkDrawing } from "../../display/drawing.ts";

const SVG = "http://www.w3.org/2000/svg";
const DASH = "M4.5 8h7";
const TICK = "M4 8.3l2.8 2.9L12 5";
const circle = (radius: number): string =>
  `M${8 - radius} 8a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;

const FRAMES: Partial<Record<MarkDrawing["mark"], string>> = {
  check: "M3.5.5h9a3 3 0 0 1 3 3v9a3 3 0 0 1-3 3h-9a3 3 0 0 1-3-3v-9a3 3 0 0 1 3-3z",
  radio: circle(7.5),
};

const SYMBOLS: Record<MarkDrawing["mark"], string> = {
  check: TICK,
  tick: TICK,
  radio: circle(2.8),
  dot: circle(2.8),
  up: "M4 10l4-4 4 4",
  down: "M4 6l4 4 4-4",
  left: "M10 4L6 8l4 4",
  right: "M6 4l4 4-4 4",
  grip: "M14 4L4 14M14 9l-5 5",
};

function addPath(svg: Element, outline: string, css = ""): void {
  const path = svg.appendChild(document.createElementNS(SVG, "path"));
  path.setAttribute("d", outline);
  path.style.cssText = css;
}

export function createIcon(outline?: string): SVGElement {
  const svg = document.createElementNS(SVG, "svg");
  svg.setAttribute("viewBox", "0 0 16 16");
  svg.setAttribute("aria-hidden", "true");
  if (outline) addPath(svg, outline);
  return svg;
}

export function drawMark(element: HTMLElement, { mark, state, fill }: MarkDrawing): void {
  const svg = createIcon();
  svg.style.cssText = "display:block;width:100%;height:100%;overflow:visible";
  const frame = FRAMES[mark];
  if (frame) addPath(svg, frame, `fill:${fill ?? "none"};stroke:#808080;stroke-width:1`);
  if (state === "mixed") addPath(svg, DASH);
  else if (frame ? state === "on" : state !== "off") {
    const isRound = mark === "radio" || mark === "dot";
    addPath(svg, SYMBOLS[mark], isRound ? "fill:currentColor" : "stroke-width:1.9");
  }
  element.replaceChildren(svg);
}
