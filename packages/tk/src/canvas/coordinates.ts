import { asDouble, asList, asString, TclDouble, type Value } from "@tclts/core";
import { tclError } from "@tclts/interp/extension";
import type { Application } from "../core/application.ts";

export const badDistance = (value: Value): Error =>
  tclError(`bad screen distance "${asString(value)}"`, "TK", "VALUE", "PIXELS");

/** A screen distance, unrounded. Here Tk lets a unit be spelt out, as in `2cm`. */
export function coordinate({ screen }: Application, value: Value): number {
  const distance =
    value instanceof TclDouble
      ? asDouble(value)
      : (screen.toDistance(value) ??
        screen.toDistance(asString(value).replace(/(?<=[\d.]\s*[cimp])[a-z]+$/, "")));
  if (distance === undefined || !Number.isFinite(distance)) throw badDistance(value);
  return distance;
}

export function wrongCount(expected: string, count: number): Error {
  const message = `wrong # coordinates: expected ${expected}, got ${count}`;
  return tclError(message, "TK", "CANVAS", "COORDS");
}

/** Coordinates may come as words, or as one list. */
export function coordinateWords(args: readonly Value[]): readonly Value[] {
  return args.length === 1 ? asList(args[0]) : args;
}
