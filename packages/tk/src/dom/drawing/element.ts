// Draws one drawing as one element.
import type { Drawing, Rectangle, ShapeDrawing, TextDrawing } from "../../display/drawing.ts";
import { create, rectangleCss } from "../elements.ts";
import type { Fonts } from "../fonts.ts";
import { boxCss } from "./box.ts";
import type { Images } from "./images.ts";
import { drawMark } from "./marks.ts";

export type ElementDrawing = Exclude<Drawing, ShapeDrawing>;

export interface Resources {
  readonly fonts: Fonts;
  readonly images: Images;
}

export function createElementFor({ kind }: ElementDrawing): HTMLElement {
  return create(kind === "image" ? "canvas" : "div", kind);
}

/** @param before - What the element shows now, if that is still good. */
export function drawElement(
  element: HTMLElement,
  drawing: ElementDrawing,
  before: ElementDrawing | undefined,
  { fonts, images }: Resources,
): void {
  const { style } = element;
  switch (drawing.kind) {
    case "box":
      style.cssText = rectangleCss(drawing) + boxCss(drawing);
      break;
    case "text":
      drawText(element, drawing, before as TextDrawing | undefined, fonts);
      break;
    case "image": {
      const { x, y, image, color, background = "none", disabled } = drawing;
      const look = `background:${background};${disabled ? "opacity:.45;" : ""}`;
      const { width = 0, height = 0 } = images.get(image) ?? {};
      style.cssText =
        rectangleCss({ x, y, width, height }) + look + clipCss(x, y, drawing.clip ?? drawing);
      const isDrawn = before?.kind === "image" && before.image === image && before.color === color;
      if (!isDrawn) images.copy(image, element as HTMLCanvasElement, color);
      break;
    }
    case "mark":
      style.cssText = `${rectangleCss(drawing)}color:${drawing.color};opacity:${drawing.disabled ? 0.5 : 1}`;
      drawMark(element, drawing);
      break;
    case "caret":
      style.cssText = `${rectangleCss(drawing)}background:${drawing.color}`;
      blink(element, ...drawing.blink);
  }
}

function clipCss(x: number, y: number, clip: Rectangle | undefined): string {
  if (!clip) return "";
  const [left, top] = [clip.x - x, clip.y - y];
  return `clip:rect(${top}px,${left + clip.width}px,${top + clip.height}px,${left}px);`;
}

function drawText(
  element: HTMLElement,
  { x, y, text, font, color, underline = -1, angle, clip }: TextDrawing,
  before: TextDrawing | undefined,
  fonts: Fonts,
): void {
  let css = `left:${x}px;top:${y}px;color:${color};font:${fonts.css(font)};font-kerning:none;`;
  css += `font-variant-ligatures:none;line-height:${font.ascent + font.descent}px;`;
  if (font.underline || font.overstrike) {
    css += `text-decoration:${font.underline ? "underline" : ""} ${font.overstrike ? "line-through" : ""};`;
  }
  if (angle) css += `rotate:${-angle}deg;`;
  element.style.cssText = css + clipCss(x, y, clip);
  if (before?.text === text && (before.underline ?? -1) === underline) return;
  if (underline < 0 || underline >= text.length) {
    element.textContent = text;
    return;
  }
  const marked = create("u", "");
  const [character] = text.slice(underline);
  marked.textContent = character;
  element.replaceChildren(
    text.slice(0, underline),
    marked,
    text.slice(underline + character.length),
  );
}

/** Starts afresh, so that the caret is in sight while it moves. */
function blink(caret: HTMLElement, on: number, off: number): void {
  for (const animation of caret.getAnimations()) animation.cancel();
  if (off <= 0) return;
  const offset = Math.max(0, on) / (Math.max(0, on) + off);
  caret.animate(
    { opacity: [1, 0, 0], offset: [0, offset, 1], easing: "step-end" },
    { duration: Math.max(0, on) + off, iterations: Infinity },
  );
}
