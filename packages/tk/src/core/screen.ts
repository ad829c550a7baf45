import { asString, type Value } from "@tclts/core";
import { tclError } from "@tclts/interp/extension";

const MILLIMETRES: Readonly<Record<string, number>> = { c: 10, i: 25.4, m: 1, p: 25.4 / 72 };
const DISTANCE = /^\s*([-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?|0[xX][\da-fA-F]+)\s*([cimp]?)\s*$/;

/** Rounds halves away from zero, as Tk does. */
export function round(value: number): number {
  return Math.trunc(value < 0 ? value - 0.5 : value + 0.5) + 0;
}

/** The size and resolution of the screen. Without a display they are those of a default Xvfb. */
export class Screen {
  width = 1280;
  height = 1024;
  /** The corner of the part in view, while a display is scrolled to a window beyond its edges. */
  left = 0;
  top = 0;
  pixelsPerMillimetre = 1280 / 325;
  /** Whether the user prefers a dark colour scheme, and who hears when that changes. */
  prefersDark = false;
  preferenceChanged: (() => void) | undefined;

  get pixelsPerPoint(): number {
    return this.pixelsPerMillimetre * MILLIMETRES.p;
  }

  resize(width: number, height: number): void {
    this.width = Math.max(1, width | 0);
    this.height = Math.max(1, height | 0);
  }

  /** The place nearest to a point at which something of a size is all in view. */
  keepInView(x: number, y: number, width: number, height: number): [number, number] {
    return [
      Math.max(this.left, Math.min(x, this.left + this.width - width)),
      Math.max(this.top, Math.min(y, this.top + this.height - height)),
    ];
  }

  setPreference(prefersDark: boolean): void {
    if (prefersDark === this.prefersDark) return;
    this.prefersDark = prefersDark;
    this.preferenceChanged?.();
  }

  /** Reads a screen distance such as `12`, `2.5c` or `1i`, unrounded, if it is one. */
  toDistance(value: Value): number | undefined {
    if (typeof value === "number") return value;
    const [, amount, unit] = DISTANCE.exec(asString(value)) ?? [];
    if (amount === undefined) return undefined;
    return unit ? Number(amount) * MILLIMETRES[unit] * this.pixelsPerMillimetre : Number(amount);
  }

  distance(value: Value): number {
    const distance = this.toDistance(value);
    if (distance !== undefined) return distance;
    throw tclError(
      `bad screen distance "${asString(value).slice(0, 50)}"`,
      "TK",
      "VALUE",
      "PIXELS",
    );
  }

  /** Reads a screen distance as whole pixels. */
  pixels(value: Value): number {
    return round(this.distance(value)) | 0;
  }
}
