// Without a graphics processor, a canvas takes some 10 µs for even the smallest shape. Crowds of
// small shapes have few distinct outlines, so each outline is drawn once and then copied by hand.
import type { Color, Drawing, ShapeDrawing } from "../../display/drawing.ts";
import { create } from "../elements.ts";
import type { Resources } from "./element.ts";
import { Pen } from "./pixels.ts";

/** The largest shape, in Tk's pixels, and the room left around one for its outline. */
const MAX_SIZE = 32;
const MAX_STROKE = 4;
const PADDING = 8;
const MAX_POINTS = 8;
const MAX_MASKS = 500;
const OPAQUE = 0xff000000 | 0;

/** The pixels of an outline, as offsets in the sheet. */
interface Mask {
  filled: Int32Array;
  stroked: Int32Array;
  /** For each of the others: its offset, and the shares of the fill and the stroke out of 255. */
  blended: Int32Array;
}

export interface Stamp {
  mask: Mask;
  x: number;
  y: number;
  fill: number;
  stroke: number;
}

/** As four bytes of `ImageData` read as one little-endian number. */
function pack(color: Color = "#000000"): number {
  const rgb = Number.parseInt(color.slice(1), 16);
  return OPAQUE | ((rgb & 0xff) << 16) | (rgb & 0xff00) | (rgb >> 16);
}

/** Draws small shapes for a canvas of one size and scale. */
export class Stamper {
  private readonly stamps = new WeakMap<Drawing, Stamp | null>();
  private readonly masks = new Map<string, Mask>();
  /** The side of a mask. The sheet has as wide a margin, so that no stamp needs clipping. */
  private readonly side: number;
  private readonly sheet: ImageData;
  private readonly scratch: CanvasRenderingContext2D;
  private readonly carrier: CanvasRenderingContext2D;

  constructor(
    private readonly width: number,
    private readonly height: number,
    private readonly scale: number,
    private readonly resources: Resources,
  ) {
    const context = (size: object, willReadFrequently: boolean) =>
      Object.assign(create("canvas", ""), size).getContext("2d", {
        willReadFrequently,
      }) as CanvasRenderingContext2D;
    this.side = Math.ceil((MAX_SIZE + 2 * PADDING) * scale);
    this.sheet = new ImageData(width + 2 * this.side, height + 2 * this.side);
    this.scratch = context({ width: this.side, height: this.side }, true);
    this.carrier = context({ width, height }, false);
  }

  /** The stamp of a drawing that can have one. */
  find(drawing: Drawing): Stamp | null {
    let stamp = this.stamps.get(drawing);
    if (stamp === undefined) {
      stamp = drawing.kind === "shape" ? this.cut(drawing) : null;
      this.stamps.set(drawing, stamp);
    }
    return stamp;
  }

  /** @param blank - The target's colour, if nothing is on it yet. Opaque pixels blend faster. */
  print(stamps: readonly Stamp[], target: CanvasRenderingContext2D, blank?: Color): void {
    const { sheet, side, scale, width, height } = this;
    const { e: left, f: top } = target.getTransform();
    const pixels = new Int32Array(sheet.data.buffer).fill(blank ? pack(blank) : 0);
    for (const stamp of stamps) {
      const x = Math.round(stamp.x * scale) + left + side;
      const y = Math.round(stamp.y * scale) + top + side;
      if (x < 0 || y < 0 || x >= width + side || y >= height + side) continue;
      press(stamp, pixels, y * sheet.width + x);
    }
    if (blank) {
      target.putImageData(sheet, -side, -side);
      return;
    }
    this.carrier.putImageData(sheet, -side, -side);
    target.drawImage(
      this.carrier.canvas,
      -left / scale,
      -top / scale,
      width / scale,
      height / scale,
    );
  }

  private cut(drawing: ShapeDrawing): Stamp | null {
    const { shape, points, fill, stroke, strokeWidth = 1 } = drawing;
    const isPlain = !drawing.dash && !drawing.fillStipple && !drawing.strokeStipple;
    if (!isPlain || shape === "curve" || points.length > 2 * MAX_POINTS || strokeWidth > MAX_STROKE)
      return null;
    let x = Infinity;
    let y = Infinity;
    for (let at = 0; at < points.length; at += 2) {
      x = Math.min(x, Math.round(points[at]) - PADDING);
      y = Math.min(y, Math.round(points[at + 1]) - PADDING);
    }
    const local = points.map((point, at) => Math.round(point) - (at % 2 ? y : x));
    if (!local.every((point) => point <= MAX_SIZE + PADDING)) return null;
    const { closed, angles, cap, join } = drawing;
    const key = `${shape}${!fill}${stroke && strokeWidth}${closed}${angles}${cap}${join}${local}`;
    let mask = this.masks.get(key);
    if (!mask) {
      if (this.masks.size >= MAX_MASKS) return null;
      mask = this.trace({
        ...drawing,
        points: local,
        fill: fill && "#ff0000",
        stroke: stroke && "#00ff00",
      });
      this.masks.set(key, mask);
    }
    return { mask, x, y, fill: pack(fill), stroke: pack(stroke) };
  }

  /** @param shape - Filled with red and stroked with green, so that a pixel tells the share of each. */
  private trace(shape: ShapeDrawing): Mask {
    const { scratch, side, scale } = this;
    scratch.setTransform(scale, 0, 0, scale, 0, 0);
    scratch.fillStyle = "#000";
    scratch.fillRect(0, 0, side / scale, side / scale);
    new Pen(scratch, this.resources).draw(shape);
    const { data } = scratch.getImageData(0, 0, side, side);
    const lists: number[][] = [[], [], []];
    for (let at = 0; at < side * side; at++) {
      const [red, green] = [data[4 * at], data[4 * at + 1]];
      const offset = Math.floor(at / side) * this.sheet.width + (at % side);
      if (red === 255 || green === 255) lists[red === 255 ? 0 : 1].push(offset);
      else if (red + green > 0) lists[2].push(offset, Math.min(red, 255 - green), green);
    }
    const [filled, stroked, blended] = lists.map((list) => Int32Array.from(list));
    return { filled, stroked, blended };
  }
}

function press({ mask, fill, stroke }: Stamp, pixels: Int32Array, start: number): void {
  const { filled, stroked, blended } = mask;
  for (let index = 0; index < filled.length; index++) pixels[start + filled[index]] = fill;
  for (let index = 0; index < stroked.length; index++) pixels[start + stroked[index]] = stroke;
  for (let index = 0; index < blended.length; index += 3) {
    const at = start + blended[index];
    const below = pixels[at];
    const ofFill = blended[index + 1];
    const ofStroke = blended[index + 2];
    if (below >>> 24 === 255) pixels[at] = blendOpaque(fill, ofFill, stroke, ofStroke, below);
    else pixels[at] = blendClear(fill, ofFill, stroke, ofStroke, below);
  }
}

/** Mixes red and blue in one multiplication. */
function blendOpaque(
  fill: number,
  ofFill: number,
  stroke: number,
  ofStroke: number,
  below: number,
): number {
  const ofBelow = 256 - ofFill - ofStroke;
  const { imul } = Math;
  const outer =
    imul(fill & 0xff00ff, ofFill) +
    imul(stroke & 0xff00ff, ofStroke) +
    imul(below & 0xff00ff, ofBelow);
  const green =
    (fill & 0xff00) * ofFill + (stroke & 0xff00) * ofStroke + (below & 0xff00) * ofBelow;
  return OPAQUE | ((outer >> 8) & 0xff00ff) | ((green >> 8) & 0xff00);
}

function blendClear(
  fill: number,
  ofFill: number,
  stroke: number,
  ofStroke: number,
  below: number,
): number {
  const ofBelow = Math.round(((255 - ofFill - ofStroke) * (below >>> 24)) / 255);
  const alpha = ofFill + ofStroke + ofBelow;
  const share = 256 / alpha;
  const color = blendOpaque(
    fill,
    (ofFill * share) | 0,
    stroke,
    (ofStroke * share) | 0,
    ofBelow ? below : stroke,
  );
  return (alpha << 24) | (color & 0xffffff);
}
