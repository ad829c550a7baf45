import type { FontFace, FontStyle } from "../display/drawing.ts";
import type { DisplayInput } from "../display/protocol.ts";

/** Large, so that hinting and rounding do not show in the measurements. */
const MEASURING_SIZE = 1000;

const CANDIDATE_FAMILIES = `Arial,Cantarell,Comic Sans MS,Consolas,Courier,Courier New,DejaVu Sans,\
DejaVu Sans Mono,DejaVu Serif,Georgia,Helvetica,Liberation Mono,Liberation Sans,Liberation Serif,\
Menlo,Noto Sans,Noto Serif,Palatino,Roboto,Segoe UI,Tahoma,Times,Times New Roman,Ubuntu,Verdana`;

/** Escapes all but letters and digits, so that the name can only ever be a name. */
const quote = (name: string): string =>
  `"${name.replace(/[^a-z\d]/giu, (other) => `\\${other.codePointAt(0)?.toString(16)} `)}"`;

function familyCss(family: string): string {
  if (/^(sans|sans-serif|)$/i.test(family)) return "system-ui,sans-serif";
  if (/^monospace$/i.test(family)) return "ui-monospace,Menlo,Consolas,monospace";
  if (/^serif$/i.test(family)) return "serif";
  if (/mono|courier|consol|fixed|monaco/i.test(family)) return `${quote(family)},monospace`;
  if (/times|georgia|palatino|york|(?<!sans.?)serif/i.test(family)) return `${quote(family)},serif`;
  if (/helvetica|arial/i.test(family)) return `${quote(family)},sans-serif`;
  // As under wish, a family that is not installed looks like the default font.
  return `${quote(family)},system-ui,sans-serif`;
}

/** Turns fonts into CSS, and measures them. */
export class Fonts {
  private readonly stacks = new Map<string, string>();
  private readonly context = document.createElement("canvas").getContext("2d") as Context;

  /** The value for a canvas's `font`. */
  css({ family, bold, italic, size }: FontFace & { size: number }): string {
    return `${italic ? "italic " : ""}${bold ? "bold " : ""}${size}px ${this.family(family)}`;
  }

  /** The same for an element's style. The shorthand would also turn kerning back on. */
  declarations({ family, size, bold, italic }: FontStyle): string {
    const style = `${bold ? "font-weight:bold;" : ""}${italic ? "font-style:italic;" : ""}`;
    return `font-family:${this.family(family)};font-size:${size}px;${style}`;
  }

  width(font: FontStyle, text: string): number {
    return this.metrics(this.css(font), text).width;
  }

  measure(face: FontFace, characters: string): DisplayInput {
    const font = this.css({ ...face, size: MEASURING_SIZE });
    const { fontBoundingBoxAscent, fontBoundingBoxDescent } = this.metrics(font, "x");
    const advance = (character: string): number =>
      this.context.measureText(character).width / MEASURING_SIZE;
    return {
      type: "metrics",
      face,
      characters,
      ascent: fontBoundingBoxAscent / MEASURING_SIZE,
      descent: fontBoundingBoxDescent / MEASURING_SIZE,
      advances: [...characters].map(advance),
    };
  }

  /** A page cannot list fonts, but one that is missing measures as its fallback does. */
  families(): string[] {
    const width = (family: string): number => this.metrics(`20px ${family}`, "Wil1").width;
    const isInstalled = (name: string): boolean =>
      width(`${quote(name)},serif`) === width(`${quote(name)},monospace`);
    return [
      ...CANDIDATE_FAMILIES.split(",").filter(isInstalled),
      "monospace",
      "sans-serif",
      "serif",
    ];
  }

  private family(name: string): string {
    const stack = this.stacks.get(name) ?? familyCss(name);
    this.stacks.set(name, stack);
    return stack;
  }

  private metrics(font: string, text: string): TextMetrics {
    this.context.font = font;
    this.context.fontKerning = "none";
    return this.context.measureText(text);
  }
}

type Context = CanvasRenderingContext2D;
