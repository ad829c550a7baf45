import { budget } from "@tclts/interp/extension";
import type { Color, FontFace, FontStyle, TextDrawing } from "../display/drawing.ts";
import type { FontAttributes } from "./attributes.ts";
import type { Face } from "./face.ts";

const DEFAULT_POINTS = 12;

/** Where a font gets its measurements. */
export interface FaceSource {
  readonly pixelsPerPoint: number;
  face(description: FontFace): Face;
  /** Called before the advance of a character is read from a face. */
  ask(face: Face, codePoint: number): void;
}

/** A font at a size. A named font is changed in place, after which all widgets measure again. */
export class Font {
  attributes!: FontAttributes;
  face!: Face;
  /** For drawings. It is replaced when the font changes. */
  style!: FontStyle;
  /** In pixels, as it was asked for. */
  size = 0;
  ascent = 0;
  descent = 0;
  lineHeight = 0;
  /** The width of "0", in which widgets count their `-width`. */
  zeroWidth = 0;
  /** Advances in pixels by code point, as far as they have been needed. */
  private advances: number[] = [];

  constructor(
    private readonly source: FaceSource,
    attributes: FontAttributes,
  ) {
    this.update(attributes);
  }

  get isFixed(): boolean {
    return this.face.advance(105) === this.face.advance(87);
  }

  update(attributes = this.attributes): void {
    const { family, weight, slant, underline, overstrike } = attributes;
    const points = attributes.size || DEFAULT_POINTS;
    const size = points < 0 ? -points : points * this.source.pixelsPerPoint;
    const face = this.source.face({ family, bold: weight === "bold", italic: slant === "italic" });
    this.attributes = attributes;
    this.face = face;
    this.ascent = Math.ceil(face.ascent * size - 0.01);
    this.descent = Math.ceil(face.descent * size - 0.01);
    this.lineHeight = this.ascent + this.descent;
    const { ascent, descent } = this;
    // Fixed-width text is scaled to whole pixels, so that `-width 80` holds 80 characters.
    const pitch = face.isMeasured && this.isFixed ? face.advance(48) * size : 0;
    const drawnSize = pitch >= 1 ? (size * Math.round(pitch)) / pitch : size;
    this.size = size;
    this.style = { ...face.description, size: drawnSize, underline, overstrike, ascent, descent };
    this.advances = [];
    this.zeroWidth = Math.max(1, this.measure("0"));
  }

  /** The advance of a character in pixels. With a display it need not be whole. */
  advance(codePoint: number): number {
    let advance = this.advances[codePoint];
    if (advance === undefined) {
      const { face } = this;
      this.source.ask(face, codePoint);
      advance = face.advance(codePoint) * this.style.size;
      // X11 rounds to a 64th and then puts each glyph on a whole pixel; browsers do not.
      if (!face.isMeasured) advance = Math.round(Math.round(advance * 64) / 64);
      this.advances[codePoint] = advance;
    }
    return advance;
  }

  /** The width of a range of text in whole pixels. Tabs and newlines are not special. */
  measure(text: string, start = 0, end = text.length): number {
    budget.spend((end - start) / 16);
    let width = 0;
    for (let index = start; index < end; index++) {
      const codePoint = text.codePointAt(index) as number;
      if (codePoint > 0xffff) index++;
      width += this.advance(codePoint);
    }
    return Math.round(width);
  }

  /** The end of the longest range from `start` that is at most `limit` pixels wide. */
  fit(text: string, limit: number, start = 0, end = text.length): number {
    let width = 0;
    for (let index = start; index < end; index++) {
      const codePoint = text.codePointAt(index) as number;
      width += this.advance(codePoint);
      if (Math.round(width) > limit) return index;
      if (codePoint > 0xffff) index++;
    }
    return end;
  }

  /** A drawing of one line whose top left corner is at a point. */
  drawing(text: string, x: number, y: number, color: Color): TextDrawing {
    return { kind: "text", x, y, width: this.measure(text), text, font: this.style, color };
  }
}
