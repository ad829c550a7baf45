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
/** Changes are tracked in squares whose side is 2 to this power. */
const CELL_BITS = 2;
const OPAQUE = 0xff000000 | 0;

/** The pixels of an outline, as offsets in the sheet. */
interface Mask {
  filled: Int32Array;
  stroked: Int32Array;
  /** For each of the others: its offset, and the shares of the fill and the stroke out of 255. */
  blended: Int32Array;
  /** The first and the last column and row that it touches. */
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export interface Stamp {
  mask: Mask;
  x: number;
  y: number;
  fill: number;
  stroke: number;
  /** Its index when it was last printed. */
  place: number;
}

/** As four bytes of `ImageData` read as one little-endian number. */
function pack(color: Color = "#000000"): number {
  const rgb = Number.parseInt(color.slice(1), 16);
  return OPAQUE | ((rgb & 0xff) << 16) | (rgb & 0xff00) | (rgb >> 16);
}

/** Draws small shapes for a canvas of one size and scale. */
export class Stamper {
  private readonly masks = new Map<string | number, Mask>();
  /** The side of a mask. The sheet has as wide a margin, so that no stamp needs clipping. */
  private readonly side: number;
  private readonly sheet: ImageData;
  /** What the sheet shows, and at what offset and on what colour. */
  private printed: readonly Stamp[] = [];
  private setting = "";
  /** Like the sheet. Where little has changed, that is drawn here and then copied over. */
  private patches: Int32Array | undefined;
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

  /** @param blank - The target's colour, if nothing is on it yet. Opaque pixels blend faster. */
  print(stamps: readonly Stamp[], target: CanvasRenderingContext2D, blank?: Color): void {
    const { sheet, side, scale, width, height } = this;
    const { e: left, f: top } = target.getTransform();
    this.compose(stamps, left + side, top + side, blank ? pack(blank) : 0);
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

  /** The stamp of a drawing that can have one. It is `last`, if that gives the same pixels. */
  cut(drawing: Drawing, last?: Stamp): Stamp | null {
    if (drawing.kind !== "shape") return null;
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
    const local = (point: number, at: number): number => Math.round(point) - (at % 2 ? y : x);
    let code = (fill ? 2 : 0) + (shape === "oval" ? 1 : 0);
    for (let at = 0; at < points.length; at++) {
      const offset = local(points[at], at);
      if (!(offset <= MAX_SIZE + PADDING)) return null;
      code = code * 64 + offset;
    }
    const { closed, angles, cap, join } = drawing;
    const outline = stroke ? strokeWidth : 0;
    // The commonest shapes fit in a number, which is much cheaper to make and to look up.
    const key =
      shape === "rectangle" || shape === "oval"
        ? code * 8 + outline
        : `${[shape, !fill, outline, closed, angles, cap, join, points.map(local)]}`;
    let mask = this.masks.get(key);
    if (!mask) {
      if (this.masks.size >= MAX_MASKS) return null;
      mask = this.trace({
        ...drawing,
        points: points.map(local),
        fill: fill && "#ff0000",
        stroke: stroke && "#00ff00",
      });
      this.masks.set(key, mask);
    }
    x = Math.round(x * this.scale);
    y = Math.round(y * this.scale);
    const stamp = { mask, x, y, fill: pack(fill), stroke: pack(stroke), place: -1 };
    const hasStayed = last?.mask === mask && last.x === x && last.y === y;
    return hasStayed && last.fill === stamp.fill && last.stroke === stamp.stroke ? last : stamp;
  }

  /** Brings the sheet up to date, with the stamps shifted by `left` and `top`. */
  private compose(stamps: readonly Stamp[], left: number, top: number, ground: number): void {
    const { sheet, side } = this;
    const { width, height } = sheet;
    const pixels = new Int32Array(sheet.data.buffer);
    const isInside = ({ x, y }: Stamp): boolean =>
      x + left >= 0 && y + top >= 0 && x + left < width - side && y + top < height - side;
    const startOf = ({ x, y }: Stamp): number => (y + top) * width + x + left;
    const setting = `${[left, top, ground]}`;
    const changed = differences(this.printed, stamps).filter(isInside);
    const isPatched = setting === this.setting && changed.length < stamps.length / 4;
    this.printed = stamps;
    this.setting = setting;
    if (!isPatched) {
      pixels.fill(ground);
      for (const stamp of stamps) if (isInside(stamp)) press(stamp, pixels, startOf(stamp));
      return;
    }
    const columns = (width >> CELL_BITS) + 1;
    const cells = new Uint8Array(columns * ((height >> CELL_BITS) + 1));
    /** Marks the cells under a stamp, or else tells whether one of them is marked. */
    const visit = ({ x, y, mask }: Stamp, marks: boolean): boolean => {
      const first = (x + left + mask.left) >> CELL_BITS;
      const last = (x + left + mask.right) >> CELL_BITS;
      const lastRow = (y + top + mask.bottom) >> CELL_BITS;
      for (let row = (y + top + mask.top) >> CELL_BITS; row <= lastRow; row++) {
        for (let at = row * columns + first; at <= row * columns + last; at++) {
          if (marks) cells[at] = 1;
          else if (cells[at]) return true;
        }
      }
      return false;
    };
    for (const stamp of changed) visit(stamp, true);
    this.patches ??= new Int32Array(pixels.length);
    const patches = this.patches.fill(ground);
    for (const stamp of stamps) {
      if (isInside(stamp) && visit(stamp, false)) press(stamp, patches, startOf(stamp));
    }
    for (const stamp of changed) copyUnder(stamp.mask, patches, pixels, startOf(stamp), width);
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
    let [left, top, right, bottom] = [side, side, 0, 0];
    for (let at = 0; at < side * side; at++) {
      const [red, green] = [data[4 * at], data[4 * at + 1]];
      if (red + green === 0) continue;
      const [x, y] = [at % side, Math.floor(at / side)];
      [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), y];
      const offset = y * this.sheet.width + x;
      if (red === 255 || green === 255) lists[red === 255 ? 0 : 1].push(offset);
      else lists[2].push(offset, Math.min(red, 255 - green), green);
    }
    const [filled, stroked, blended] = lists.map((list) => Int32Array.from(list));
    return { filled, stroked, blended, left, top, right, bottom };
  }
}

/** The stamps that have come, gone or changed places with others. */
function differences(before: readonly Stamp[], after: readonly Stamp[]): Stamp[] {
  const changed: Stamp[] = [];
  let next = 0;
  after.forEach((stamp, at) => {
    const { place } = stamp;
    stamp.place = at;
    if (place < next || before[place] !== stamp) changed.push(stamp);
    else while (++next <= place) changed.push(before[next - 1]);
  });
  return changed.concat(before.slice(next));
}

function copyUnder(mask: Mask, from: Int32Array, to: Int32Array, start: number, width: number) {
  for (let row = mask.top; row <= mask.bottom; row++) {
    const end = start + row * width + mask.right;
    for (let at = start + row * width + mask.left; at <= end; at++) to[at] = from[at];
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
    imul(fill & 0xff00, ofFill) + imul(stroke & 0xff00, ofStroke) + imul(below & 0xff00, ofBelow);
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
