// The bitmaps that every application has, drawn from simple shapes, and those named `@file`.
import { asString, TclBytes, TclError } from "@tclts/core";
import { type Task, tclError } from "@tclts/interp/extension";
import type { Application } from "../core/application.ts";
import type { Picture } from "../core/images.ts";
import { readFile, refuseIfSafe } from "./files.ts";
import { drawBitmap, parseXbm, writeXbm } from "./formats/xbm.ts";

type Shape = (x: number, y: number) => boolean;

const { abs, hypot } = Math;

/** In a box of 17 by 27, with strokes `weight` pixels to each side. */
function questionMark(x: number, y: number, weight: number): boolean {
  const onHook = abs(hypot(x - 8, y - 8) - 6) < weight && (y < 9 || (x > 7 && y > 8));
  return onHook || (abs(x - 8) < weight && y > 13 && y < 20) || hypot(x - 8, y - 24) < weight + 0.4;
}

const BUILT_IN: Readonly<Record<string, [width: number, height: number, shape: Shape]>> = {
  error: [
    17,
    17,
    (x, y) => hypot(x - 8, y - 8) < 8.5 && (hypot(x - 8, y - 8) > 6 || abs(x - y) < 2),
  ],
  gray12: [16, 16, (x, y) => y % 2 === 1 && (x + y) % 4 === 0],
  gray25: [16, 16, (x, y) => (x + 2 * y) % 4 === 3],
  gray50: [16, 16, (x, y) => (x + y) % 2 === 0],
  gray75: [16, 16, (x, y) => (x + 2 * y) % 4 !== 3],
  hourglass: [
    19,
    21,
    (x, y) => {
      const [across, along] = [abs(x - 9), abs(y - 10)];
      const wall = Math.min(7, along + 1);
      const isSand = y > 10 ? y - 14 > across / 2 || across === 0 : y > 5;
      return along > 8 || across === wall || (across < wall && isSand);
    },
  ],
  info: [
    8,
    21,
    (x, y) => hypot(x - 3.5, y - 2.5) < 2.6 || y > 18 || (y > 7 && x < 6 && x > (y < 10 ? -1 : 1)),
  ],
  questhead: [
    20,
    22,
    (x, y) =>
      (hypot(x - 9.5, y - 9) < 9.3 || abs(x - 9.5) < y - 13) &&
      !questionMark((x - 9.5) * 1.7 + 8, (y - 2) * 1.7, 1.8),
  ],
  question: [17, 27, (x, y) => questionMark(x, y, 2.1)],
  warning: [
    6,
    19,
    (x, y) => (y < 13 && abs(x - 2.5) < 3.2 - y / 6) || hypot(x - 2.5, y - 16.5) < 2,
  ],
};

/** The built-in bitmaps as files. */
export function bitmapFiles(folder: string): Record<string, () => string> {
  return Object.fromEntries(
    Object.entries(BUILT_IN).map(([name, bitmap]) => [
      `${folder}/${name}.xbm`,
      () => writeXbm(name, ...bitmap),
    ]),
  );
}

function readBitmap(app: Application, path: string): Picture {
  refuseIfSafe(app, "specify bitmap with '@'");
  function* read(): Task {
    return new TclBytes(yield* readFile(app, path));
  }
  try {
    return parseXbm(asString(app.engine.now(() => app.engine.run(read())) as TclBytes));
  } catch (error) {
    if (!(error instanceof TclError)) throw error;
    throw tclError(`error reading bitmap file "${path}"`, "TK", "BITMAP", "FILE_ERROR");
  }
}

export function bitmapFinder(app: Application): (name: string) => Picture | undefined {
  const known = new Map<string, Picture>();
  return (name) => {
    if (known.has(name)) return known.get(name);
    if (name.startsWith("@")) known.set(name, readBitmap(app, name.slice(1)));
    else if (Object.hasOwn(BUILT_IN, name)) known.set(name, drawBitmap(...BUILT_IN[name]));
    return known.get(name);
  };
}
