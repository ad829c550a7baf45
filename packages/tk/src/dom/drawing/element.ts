// Draws one drawing as one element.
import type { Drawing, Rectangle, ShapeDrawing, TextDrawing } from "../../display/drawing.ts";
import { create } from "../elements.ts";
import type { Fonts } from "../fonts.ts";
import { boxCss } from "./box.ts";
import type { Images } from "./images.ts";
import { drawMark, markCss } from "./marks.ts";
import type { Templates } from "./templates.ts";

/**
 * X11 draws all text from left to right, so programs reverse it for themselves. Such Arabic is in its
 * presentation forms. Such Hebrew has words that start with a final letter, or end without a due one.
 */
const REVERSED =
  /[\ufe70-\ufefc]|(^|\s)[\u05da\u05dd\u05df\u05e3\u05e5][\u05d0-\u05ea]|[\u05d0-\u05ea]{2}[\u05db\u05de\u05e0](\s|$)/;

export type ElementDrawing = Exclude<Drawing, ShapeDrawing>;

export interface Resources {
  readonly fonts: Fonts;
  readonly images: Images;
  readonly templates: Templates;
}

/** A drawing's element. Setting a style is dear, so it sets only what has changed. */
export class DrawnElement {
  readonly element: HTMLElement;
  private look: string;
  private blinking: Animation | undefined;

  constructor(
    private drawing: ElementDrawing,
    private x: number,
    private y: number,
    private readonly resources: Resources,
  ) {
    const { kind } = drawing;
    this.look = lookCss(drawing, resources);
    const css = `left:${x}px;top:${y}px;${this.look}`;
    this.element = resources.templates.create(kind === "image" ? "canvas" : "div", kind, css);
    this.fill(undefined);
  }

  /** @param drawing - Of the same kind as the last. `x` and `y` are its place in the parent. */
  update(drawing: ElementDrawing, x: number, y: number, hasNewPixels: boolean): void {
    const { element, drawing: before } = this;
    const isNew = hasNewPixels || drawing !== before;
    const look = isNew ? lookCss(drawing, this.resources) : this.look;
    if (look !== this.look) element.style.cssText = `left:${x}px;top:${y}px;${look}`;
    else {
      if (x !== this.x) element.style.left = `${x}px`;
      if (y !== this.y) element.style.top = `${y}px`;
    }
    this.look = look;
    this.drawing = drawing;
    this.x = x;
    this.y = y;
    if (isNew) this.fill(hasNewPixels ? undefined : before);
  }

  remove(): void {
    this.element.remove();
    this.stop();
  }

  /** An endless animation would keep the element alive, and its whole window with it. */
  stop(): void {
    this.blinking?.cancel();
  }

  /** Starts afresh, so that the caret is in sight while it moves. */
  private blink(on: number, off: number): void {
    this.stop();
    if (off <= 0) return;
    const duration = Math.max(0, on) + off;
    const keyframes = {
      opacity: [1, 0, 0],
      offset: [0, 1 - off / duration, 1],
      easing: "step-end",
    };
    this.blinking = this.element.animate(keyframes, { duration, iterations: Infinity });
  }

  private fill(before: ElementDrawing | undefined): void {
    const { element, drawing } = this;
    if (drawing.kind === "text") writeText(element, drawing, before as TextDrawing | undefined);
    else if (drawing.kind === "mark") drawMark(element, drawing);
    else if (drawing.kind === "caret") this.blink(...drawing.blink);
    else if (drawing.kind === "image") {
      const { image, color } = drawing;
      const isDrawn = before?.kind === "image" && before.image === image && before.color === color;
      if (!isDrawn) this.resources.images.copy(image, element as HTMLCanvasElement, color);
    }
  }
}

/** All of a drawing's style but its position. */
function lookCss(drawing: ElementDrawing, { fonts, images }: Resources): string {
  switch (drawing.kind) {
    case "box":
      return sizeCss(drawing) + boxCss(drawing);
    case "text":
      return textCss(drawing, fonts);
    case "mark":
      return sizeCss(drawing) + markCss(drawing);
    case "caret":
      return `${sizeCss(drawing)}background:${drawing.color}`;
    case "image": {
      const { image, background = "none", disabled, clip = drawing } = drawing;
      const look = `background:${background};opacity:${disabled ? 0.45 : 1};`;
      return sizeCss(images.get(image) ?? drawing) + look + clipCss(drawing, clip);
    }
  }
}

function sizeCss({ width, height }: { width: number; height: number }): string {
  return `width:${Math.max(0, width)}px;height:${Math.max(0, height)}px;`;
}

function clipCss({ x, y }: ElementDrawing, clip: Rectangle): string {
  const [left, top] = [clip.x - x, clip.y - y];
  return `clip:rect(${top}px,${left + clip.width}px,${top + clip.height}px,${left}px);`;
}

function textCss(drawing: TextDrawing, fonts: Fonts): string {
  const { x, y, width, font, color, angle, clip } = drawing;
  const height = font.ascent + font.descent;
  let css = `color:${color};${fonts.declarations(font)}line-height:${height}px;`;
  const lines = `${font.underline ? "underline " : ""}${font.overstrike ? "line-through" : ""}`;
  if (lines) css += `text-decoration:${lines};`;
  if (REVERSED.test(drawing.text)) css += "unicode-bidi:var(--order,bidi-override);";
  if (angle) css += `rotate:${-angle}deg;`;
  const isCut =
    clip &&
    (x < clip.x ||
      y < clip.y ||
      x + width > clip.x + clip.width ||
      y + height > clip.y + clip.height);
  return isCut ? css + clipCss(drawing, clip) : css;
}

function writeText(
  element: HTMLElement,
  { text, underline = -1 }: TextDrawing,
  before?: TextDrawing,
): void {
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
