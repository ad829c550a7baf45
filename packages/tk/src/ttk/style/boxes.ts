// The arithmetic of rectangles that layouts are made of.

import { asList, asString, type Value } from "@tclts/core";
import { tclError } from "@tclts/interp/extension";
import { upToUnit } from "../../options/types.ts";
import type { Application, Drawing, Rectangle } from "../../toolkit/index.ts";

export type Padding = readonly [left: number, top: number, right: number, bottom: number];
export type Size = readonly [width: number, height: number];
export type Side = "left" | "right" | "top" | "bottom";

export const SIDES: Readonly<Record<string, Side>> = {
  n: "top",
  s: "bottom",
  w: "left",
  e: "right",
};

export const uniform = (size: number): Padding => [size, size, size, size];

export const isUpright = (side: Side | undefined): boolean => side === "left" || side === "right";

export const boxOf = ({ width, height }: Rectangle): Rectangle => ({ x: 0, y: 0, width, height });

export function parsePadding(value: Value, read: (word: Value) => number): Padding {
  const words = asList(value);
  if (words.length > 4)
    throw tclError("Wrong #elements in padding spec", "TTK", "VALUE", "PADDING");
  const [left = 0, top = left, right = left, bottom = top] = words.map((word) => read(word));
  return [left, top, right, bottom];
}

export function toPadding({ screen }: Application, value: Value): Padding {
  return parsePadding(value, (word) => screen.pixels(upToUnit(word)));
}

/** Gives the sides in the order "nswe". */
export function parseSticky(value: Value): string {
  const text = asString(value);
  if (/[^nswe,]/i.test(text)) {
    throw tclError(`Bad -sticky specification ${text}`, "TTK", "VALUE", "STICKY");
  }
  return [..."nswe"].filter((side) => text.toLowerCase().includes(side)).join("");
}

export function grow([width, height]: Size, [left, top, right, bottom]: Padding): Size {
  return [width + left + right, height + top + bottom];
}

/** The rest of a box inside a padding: at least a pixel. */
export function shrink(box: Rectangle, [left, top, right, bottom]: Padding): Rectangle {
  const width = Math.max(1, box.width - left - right);
  return { x: box.x + left, y: box.y + top, width, height: Math.max(1, box.height - top - bottom) };
}

/** Cuts a strip off one side of `cavity`, which is left with the rest. */
export function carve(cavity: Rectangle, side: Side, size: Size): Rectangle {
  const [offset, extent] = axis(isUpright(side));
  const strip = { ...cavity, [extent]: Math.min(cavity[extent], size[Number(!isUpright(side))]) };
  cavity[extent] -= strip[extent];
  if (side === "left" || side === "top") cavity[offset] += strip[extent];
  else strip[offset] += cavity[extent];
  return strip;
}

export function axis(isHorizontal: boolean): ["x", "width"] | ["y", "height"] {
  return isHorizontal ? ["x", "width"] : ["y", "height"];
}

/** Places something of a size in a parcel, against the sides named in `sticky`. */
export function stick(parcel: Rectangle, size: Size, sticky: string): Rectangle {
  const fit = (start: number, room: number, wanted: number, low: string, high: string) => {
    const [isLow, isHigh] = [sticky.includes(low), sticky.includes(high)];
    const spare = isLow && isHigh ? 0 : Math.max(0, room - wanted);
    return [start + (isLow ? 0 : isHigh ? spare : spare >> 1), room - spare];
  };
  const [x, width] = fit(parcel.x, parcel.width, size[0], "w", "e");
  const [y, height] = fit(parcel.y, parcel.height, size[1], "n", "s");
  return { x, y, width, height };
}

export function contains(box: Rectangle, x: number, y: number): boolean {
  return x >= box.x && y >= box.y && x < box.x + box.width && y < box.y + box.height;
}

/** The parts of drawings that lie in an area. */
export function clipTo(area: Rectangle, drawings: readonly Drawing[]): Drawing[] {
  const kept: Drawing[] = [];
  for (const drawing of drawings) {
    if (drawing.kind === "shape") continue;
    const isText = drawing.kind === "text";
    const isClippable = isText || drawing.kind === "image";
    const clip = isClippable ? drawing.clip : undefined;
    const { x: left, y: top, width: wide } = clip ?? drawing;
    const tall =
      clip?.height ?? (isText ? drawing.font.ascent + drawing.font.descent : drawing.height);
    const x = Math.max(area.x, left);
    const y = Math.max(area.y, top);
    const width = Math.min(area.x + area.width, left + wide) - x;
    const height = Math.min(area.y + area.height, top + tall) - y;
    if (width <= 0 || height <= 0) continue;
    if (width === wide && height === tall) kept.push(drawing);
    else if (isClippable) kept.push({ ...drawing, clip: { x, y, width, height } });
    else if (drawing.kind === "box" && drawing.corners) continue;
    else if (drawing.kind !== "mark") kept.push({ ...drawing, x, y, width, height });
  }
  return kept;
}
