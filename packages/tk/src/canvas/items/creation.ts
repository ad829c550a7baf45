import { asString, type Value } from "@tclts/core";
import { findChoice, tclError, wrongArgs } from "@tclts/interp/extension";
import { alphabetical, moveBefore } from "../../core/alphabetical.ts";
import type { OptionSpecs } from "../../options/table.ts";
import * as textual from "../../options/textual.ts";
import type { Canvas } from "../canvas.ts";
import { AnchoredItem } from "./anchored.ts";
import { Arc, arcOptions, RectangleOrOval, rectangleOptions } from "./boxed.ts";
import { type Item, ItemOptionTable } from "./item.ts";
import { Line, lineOptions, Polygon, polygonOptions } from "./paths.ts";
import { BitmapItem, bitmapOptions, ImageItem, imageOptions } from "./pictures.ts";
import { TextItem, textOptions } from "./text.ts";
import { WindowItem, windowOptions } from "./window.ts";

type ItemClass = new (canvas: Canvas, id: number, type: string, table: never) => Item;

const TYPES: Record<string, { create: ItemClass; options: OptionSpecs; table?: ItemOptionTable }> =
  {
    arc: { create: Arc, options: arcOptions },
    bitmap: { create: BitmapItem, options: bitmapOptions },
    image: { create: ImageItem, options: imageOptions },
    line: { create: Line, options: lineOptions },
    oval: { create: RectangleOrOval, options: rectangleOptions },
    polygon: { create: Polygon, options: polygonOptions },
    rectangle: { create: RectangleOrOval, options: rectangleOptions },
    text: { create: TextItem, options: textOptions },
    window: { create: WindowItem, options: windowOptions },
  };

const isOption = (word: Value): boolean =>
  typeof word !== "number" && /^-[a-z]/.test(asString(word));

function tableOf(type: string, options: OptionSpecs): ItemOptionTable {
  const sorted = textual.table(alphabetical(options));
  return new ItemOptionTable(type === "line" ? moveBefore(sorted, "fill", "dash") : sorted, false);
}

/** The `create` subcommand. */
export function createItem(canvas: Canvas, [given, ...args]: Value[], name: Value): number {
  const type = findChoice(asString(given), Object.keys(TYPES));
  if (!type) {
    const message = `unknown or ambiguous item type "${given}"`;
    throw tclError(message, "TK", "LOOKUP", "CANVAS_ITEM_TYPE", given);
  }
  if (args.length === 0) throw wrongArgs(name, `${given} coords ?arg ...?`);
  const kind = TYPES[type];
  kind.table ??= tableOf(type, kind.options);
  const item = new kind.create(canvas, ++canvas.lastId, type, kind.table as never);
  const most = item instanceof AnchoredItem ? Math.min(2, args.length) : args.length;
  let count = type === "polygon" ? 0 : 1;
  while (count < most && !isOption(args[count])) count++;
  try {
    item.setCoords(args.slice(0, count));
    item.configure(args.slice(count));
  } catch (error) {
    item.dispose();
    throw error;
  }
  canvas.items.add(item);
  return item.id;
}
