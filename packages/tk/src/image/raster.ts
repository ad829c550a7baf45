import { budget, tclError } from "@tclts/interp/extension";
import type { Picture } from "../core/images.ts";

const MAX_PIXELS = 2 ** 26;

export type Area = [left: number, top: number, right: number, bottom: number];

export function checkSize(width: number, height: number): void {
  if (width * height > MAX_PIXELS || Math.max(width, height) > MAX_PIXELS)
    throw tclError("not enough free memory for image buffer", "TK", "MALLOC");
}

/** Asks beforehand for what a codec needs, since it cannot be stopped halfway. */
export function chargeCodec({ width, height }: Pick<Picture, "width" | "height">): void {
  budget.spend(width * height * 2);
  budget.allocate(width * height * 8);
}

/** A rectangle of RGBA pixels, at first transparent. */
export class Raster implements Picture {
  readonly bytes: Uint8Array;
  /** The same memory, a pixel at a time. */
  readonly words: Uint32Array;
  /** For a frame of an animation: the part that it replaces. */
  frame: Area | undefined = undefined;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    checkSize(width, height);
    budget.allocate(width * height * 4);
    budget.spend((width * height) / 64);
    this.words = new Uint32Array(width * height);
    this.bytes = new Uint8Array(this.words.buffer);
  }

  pixels(): Uint8Array {
    return this.bytes;
  }

  /** A copy of an area, which is transparent where it goes past the right or the bottom. */
  crop([left, top, right, bottom]: Area): Raster {
    const copy = new Raster(right - left, bottom - top);
    copy.frame = this.frame?.map((edge, at) => edge - (at % 2 ? top : left)) as Area | undefined;
    const length = Math.min(right, this.width) - left;
    for (let y = top; y < Math.min(bottom, this.height) && length > 0; y++) {
      budget.spend(1);
      const start = y * this.width + left;
      copy.words.set(this.words.subarray(start, start + length), (y - top) * copy.width);
    }
    return copy;
  }

  /** Takes every `step`th pixel, backwards if that is negative, and repeats it `zoom` times. */
  resample([stepX, stepY]: number[], [zoomX, zoomY]: number[]): Raster {
    const size = (length: number, step: number, zoom: number): number =>
      step === 0 ? 0 : Math.ceil(length / Math.abs(step)) * zoom;
    const source = (at: number, length: number, step: number, zoom: number): number =>
      Math.floor(at / zoom) * step + (step < 0 ? length - 1 : 0);
    const { width, height, words } = this;
    const copy = new Raster(size(width, stepX, zoomX), size(height, stepY, zoomY));
    for (let y = 0, to = 0; y < copy.height; y++) {
      budget.spend((1 + copy.width) / 16);
      const row = source(y, height, stepY, zoomY) * width;
      for (let x = 0; x < copy.width; x++)
        copy.words[to++] = words[row + source(x, width, stepX, zoomX)];
    }
    return copy;
  }

  /** Fills an area with repeats of `source`, which replace what is there unless they `overlay`. */
  tile(source: Raster, [left, top, right, bottom]: Area, overlay: boolean): void {
    const { words, bytes, width } = this;
    const frame = source.frame ?? [0, 0, Infinity, Infinity];
    const [firstX, endX] = [left + Math.max(0, frame[0]), Math.min(right, width, left + frame[2])];
    const endY = Math.min(bottom, this.height, top + frame[3]);
    for (let y = top + Math.max(0, frame[1]); y < endY; y++) {
      budget.spend(Math.max(1, endX - firstX) / 16);
      const row = ((y - top) % source.height) * source.width;
      for (let x = firstX; x < endX; x++) {
        const from = row + ((x - left) % source.width);
        const to = y * width + x;
        const alpha = source.bytes[from * 4 + 3];
        if (!overlay || alpha === 255 || (alpha > 0 && bytes[to * 4 + 3] === 0))
          words[to] = source.words[from];
        else if (alpha > 0) blend(source.bytes, from * 4, bytes, to * 4);
      }
    }
  }
}

function blend(over: Uint8Array, from: number, under: Uint8Array, to: number): void {
  const alpha = over[from + 3];
  const share = (value: number, part: number): number => Math.trunc((value * part) / 255);
  for (let channel = 0; channel < 3; channel++) {
    const covered = share(under[to + channel], under[to + 3]);
    under[to + channel] = share(over[from + channel], alpha) + share(covered, 255 - alpha);
  }
  under[to + 3] = alpha + share(under[to + 3], 255 - alpha);
}

/** Bytes as text, one character each. */
export function latin1(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
}
