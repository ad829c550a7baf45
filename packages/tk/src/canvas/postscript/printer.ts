// Turns drawings into PostScript.
import { budget } from "@tclts/interp/extension";
import type { ImageDrawing, TextDrawing } from "../../display/drawing.ts";
import {
  type Application,
  type Color,
  type Drawing,
  type Picture,
  type ShapeDrawing,
  type TkWindow,
  toRgb,
} from "../../toolkit/index.ts";
import { fontName, pieces } from "./fonts.ts";
import { boxShapes, markShapes, pathOf } from "./outlines.ts";
import { hexadecimal, literal, numbers } from "./syntax.ts";

export type ColorMode = "monochrome" | "gray" | "color";

/** What a script wants in place of the colours and the font of a drawing. */
export interface Overrides {
  /** PostScript code that sets the colour. */
  fill?: string;
  stroke?: string;
  background?: string;
  /** `along` is how far to the right text goes in the room that it has on the screen, from 0 to 1. */
  font?: { name: string; size: number; along: number };
}

const CAPS = ["butt", "round", "square"];
const JOINS = ["miter", "round", "bevel"];
/** A pixel that is less opaque than this is left out, since PostScript cannot blend. */
const LEAST_ALPHA = 64;

/** One bit for each pixel that is opaque, with rows padded to whole bytes. */
function bitsOf(picture: Picture): string {
  const { width, height } = picture;
  budget.spend((width * height) / 16);
  budget.checkSize((width * height) / 4);
  const [pixels, stride] = [picture.pixels(), (width + 7) >> 3];
  const bits = new Uint8Array(stride * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++)
      if (pixels[4 * (y * width + x) + 3] > 0) bits[y * stride + (x >> 3)] |= 128 >> (x & 7);
  }
  return hexadecimal(bits);
}

export class Printer {
  readonly fonts = new Set<string>();
  private readonly lines: string[] = [];

  constructor(
    private readonly app: Application,
    private readonly mode: ColorMode,
  ) {}

  get text(): string {
    return this.lines.join("\n");
  }

  draw(drawing: Drawing, overrides: Overrides = {}): void {
    if (drawing.kind === "shape") this.shape(drawing, overrides);
    else if (drawing.kind === "box") for (const shape of boxShapes(drawing)) this.draw(shape);
    else if (drawing.kind === "mark") for (const shape of markShapes(drawing)) this.draw(shape);
    else if (drawing.kind !== "caret") {
      const { x, y, clip } = drawing;
      this.write("gsave");
      if (clip) this.write(`${numbers(clip.x, clip.y, clip.width, clip.height)} rectclip`);
      this.write(`${numbers(x, y)} translate`);
      if (drawing.kind === "text") this.letters(drawing, overrides);
      else this.image(drawing, overrides);
      this.write("grestore");
    }
  }

  /** A widget and those in it, with its top left corner at a point. */
  window(window: TkWindow, x: number, y: number): void {
    const { background, origin = [0, 0] } = window.widget?.appearance() ?? {};
    const extent = numbers(0, 0, window.width, window.height);
    this.write(`gsave ${numbers(x, y)} translate ${extent} rectclip`);
    if (background) this.write(`${this.color(background)} ${extent} rectfill`);
    for (const drawing of window.widget?.paint() ?? []) {
      const [left, top] = drawing.kind === "box" ? [0, 0] : origin;
      this.write(`gsave ${numbers(-left, -top)} translate`);
      this.draw(drawing);
      this.write("grestore");
    }
    for (const child of window.children)
      if (child.mapped && !child.wm) this.window(child, child.x, child.y);
    this.write("grestore");
  }

  private write(code: string): void {
    budget.spend(code.length >> 4);
    budget.allocate(code.length);
    this.lines.push(code);
  }

  /** Components from 0 to 255: three of them in colour, otherwise one. */
  private components(rgb: readonly number[]): readonly number[] {
    if (this.mode === "color") return rgb;
    const gray = 0.3 * rgb[0] + 0.59 * rgb[1] + 0.11 * rgb[2];
    return [this.mode === "gray" ? gray : gray < 127.5 ? 0 : 255];
  }

  private color(color: Color): string {
    const parts = this.components(toRgb(color)).map((part) => part / 255);
    return `${numbers(...parts)} ${parts.length > 1 ? "setrgbcolor" : "setgray"}`;
  }

  private tile(id: number): string {
    const bitmap = this.app.presenter.pictureWithId(id);
    return bitmap ? `${numbers(bitmap.width, bitmap.height)} <${bitsOf(bitmap)}> Tile` : "";
  }

  private shape(drawing: ShapeDrawing, overrides: Overrides): void {
    const {
      fill,
      stroke,
      fillStipple,
      strokeStipple,
      dash,
      cap = "butt",
      join = "miter",
    } = drawing;
    this.write(`gsave newpath\n${pathOf(drawing)}`);
    if (fill && drawing.shape !== "arc") {
      this.write(`gsave\n${overrides.fill ?? this.color(fill)}`);
      this.write(`${fillStipple ? `eoclip ${this.tile(fillStipple)}` : "eofill"} grestore`);
    }
    if (stroke) {
      this.write(overrides.stroke ?? this.color(stroke));
      this.write(`${numbers(drawing.strokeWidth ?? 1)} setlinewidth`);
      this.write(`${CAPS.indexOf(cap)} setlinecap ${JOINS.indexOf(join)} setlinejoin`);
      if (dash) this.write(`[${numbers(...dash)}] ${numbers(drawing.dashOffset ?? 0)} setdash`);
      this.write(strokeStipple ? `strokepath clip ${this.tile(strokeStipple)}` : "stroke");
    }
    this.write("grestore");
  }

  private letters(drawing: TextDrawing, overrides: Overrides): void {
    const { text, font, width, angle, underline = -1 } = drawing;
    const { name = fontName(font), size = font.size, along } = overrides.font ?? {};
    this.fonts.add(name);
    if (angle) this.write(`${numbers(-angle)} rotate`);
    this.write(overrides.fill ?? this.color(drawing.color));
    this.write(`0 ${font.ascent} translate ${literal(name)} ${numbers(size)} UseFont`);
    const show = along === undefined ? "Fitted" : `${along} Aligned`;
    this.write(`${pieces(text)} ${numbers(width)} ${show}`);
    // From here on, x is as the font has it, and the current point is at the end of the text.
    const rule = (from: number, to: number, y: number): void => {
      const [length, rest] = [text.slice(from, to), text.slice(from)].map(pieces);
      const start = `currentpoint pop ${rest} Width sub`;
      const thickness = Math.max(1, Math.round(size / 14));
      this.write(`${start} ${numbers(y)} ${length} Width ${thickness} rectfill`);
    };
    if (font.underline) rule(0, text.length, 1);
    if (font.overstrike) rule(0, text.length, -0.3 * size);
    if (underline >= 0 && underline < text.length) rule(underline, underline + 1, 1);
  }

  private image({ image, color, background }: ImageDrawing, overrides: Overrides): void {
    const picture = this.app.presenter.pictureWithId(image);
    if (!picture || picture.width * picture.height === 0) return;
    const size = numbers(picture.width, picture.height);
    if (background)
      this.write(`${overrides.background ?? this.color(background)}\n0 0 ${size} rectfill`);
    if (color)
      this.write(`${overrides.fill ?? this.color(color)}\n${size} Mask\n${bitsOf(picture)}>`);
    else {
      const space = this.mode === "color" ? "/DeviceRGB [0 1 0 1 0 1]" : "/DeviceGray [0 1]";
      this.write(`${size} ${space} Photo\n${hexadecimal(this.samples(picture))}>`);
    }
  }

  /** For each pixel, whether it shows and its colour as it looks on white paper. */
  private samples(picture: Picture): Uint8Array {
    budget.spend(picture.width * picture.height);
    budget.checkSize(picture.width * picture.height * 4);
    const pixels = picture.pixels();
    const step = this.mode === "color" ? 4 : 2;
    const samples = new Uint8Array((pixels.length / 4) * step);
    for (let from = 0, to = 0; from < pixels.length; from += 4, to += step) {
      const alpha = pixels[from + 3];
      const onPaper = [0, 1, 2].map((at) => 255 - ((255 - pixels[from + at]) * alpha) / 255);
      samples[to] = alpha < LEAST_ALPHA ? 0 : 255;
      samples.set(this.components(onPaper), to + 1);
    }
    return samples;
  }
}
