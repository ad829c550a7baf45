// The `postscript` subcommand.
import { asBytes, asString } from "@tclts/core";
import { type CommandSpec, type Task, tclError } from "@tclts/interp/extension";
import { refuseIfSafe, writeFile } from "../../image/files.ts";
import * as textual from "../../options/textual.ts";
import {
  anchorFractions,
  Configuration,
  type OptionType,
  type OptionValues,
  option,
  types,
} from "../../toolkit/index.ts";
import type { Canvas } from "../canvas.ts";
import { type Item, ItemOptionTable } from "../items/item.ts";
import { WindowItem } from "../items/window.ts";
import { anchor, wordsOf } from "../option-types.ts";
import { encapsulate, type Page } from "./page.ts";
import { type Overrides, Printer } from "./printer.ts";

const POINTS: Readonly<Record<string, number>> = { c: 72 / 2.54, i: 72, m: 72 / 25.4, p: 1, "": 1 };

/** A distance on the page, in points unless it has a unit. */
const points: OptionType<number> = {
  parse(given) {
    const [, amount, unit] = /^\s*([-+.\deE]+)\s*([cimp]?)\s*$/.exec(asString(given)) ?? [];
    const distance = Number(amount) * POINTS[unit];
    if (Number.isFinite(distance)) return distance;
    throw tclError(`bad distance "${given}"`, "TK", "CANVAS", "PS", "DISTANCE");
  },
};

const unset = <Parsed>(type: OptionType<Parsed>) =>
  option<Parsed | undefined>(type, "", { startsUnset: true });

const MODES = ["monochrome", "gray", "color"] as const;

const specs = {
  channel: option(types.string),
  colorMap: option(types.string),
  colorMode: option(textual.keyword(MODES, "color mode", "CANVAS PS COLORMODE", "color")),
  file: option(types.string),
  fontMap: option(types.string),
  height: option(textual.pixels, "-1"),
  pageAnchor: option(anchor, "center"),
  pageHeight: unset(points),
  pageWidth: unset(points),
  // The middle of a page of US Letter.
  pageX: option(points, "4.25i"),
  pageY: option(points, "5.5i"),
  prolog: option(textual.boolean, "1"),
  rotate: option(textual.boolean, "0"),
  width: option(textual.pixels, "-1"),
  x: unset(textual.pixels),
  y: unset(textual.pixels),
};

type Settings = OptionValues<typeof specs>;

let table: ItemOptionTable<typeof specs> | undefined;

function pageOf({ app, view, window }: Canvas, settings: Settings): Page {
  const { x = view.origin[0], y = view.origin[1], pageWidth, pageHeight, rotate } = settings;
  const width = settings.width === -1 ? window.width : settings.width;
  const height = settings.height === -1 ? window.height : settings.height;
  let scale = 1 / app.screen.pixelsPerPoint;
  if (pageWidth !== undefined) scale = pageWidth / (width || 1);
  else if (pageHeight !== undefined) scale = pageHeight / (height || 1);
  const { pageAnchor: anchor, pageX, pageY } = settings;
  return { area: { x, y, width, height }, scale, anchor, x: pageX, y: pageY, rotate };
}

/** What `-colormap` and `-fontmap` have for the names that an item's options were given. */
function overridesFor(item: Item, { colorMap, fontMap }: Settings): Overrides {
  const lookUp = (array: string, key: string): string | undefined => {
    const name = array === "" ? undefined : item.nameOf(key);
    return name ? item.canvas.app.engine.getVar(`${array}(${name})`)?.toString() : undefined;
  };
  const overrides: Overrides = {
    fill: lookUp(colorMap, item.type === "bitmap" ? "foreground" : "fill"),
    stroke: lookUp(colorMap, item.type === "line" ? "fill" : "outline"),
    background: lookUp(colorMap, "background"),
  };
  const entry = lookUp(fontMap, "font");
  if (entry === undefined) return overrides;
  const [name, given, extra] = wordsOf(item.canvas.app, entry) ?? [];
  const size = Math.trunc(Number(`${given}`));
  if (!(size > 0 && size < Infinity) || extra !== undefined) {
    const message = `bad font map entry for "${item.nameOf("font")}": "${entry}"`;
    throw tclError(message, "TK", "CANVAS", "PS", "FONTMAP");
  }
  const [along] = anchorFractions(
    anchor.parse(item.nameOf("anchor") ?? "", item.canvas.window, ""),
  );
  return { ...overrides, font: { name: asString(name), size, along } };
}

function print(canvas: Canvas, settings: Settings): string {
  const page = pageOf(canvas, settings);
  const { x, y, width, height } = page.area;
  const printer = new Printer(canvas.app, settings.colorMode);
  const items = canvas.items
    .all()
    .filter((item) => item.state !== "hidden" && item.isNear([x, y, x + width, y + height], 0));
  for (const item of items) {
    const overrides = overridesFor(item, settings);
    for (const drawing of item.printed()) printer.draw(drawing, overrides);
  }
  // As on the screen, windows lie above all other items.
  for (const item of items) {
    const window = item instanceof WindowItem ? item.configuration.values.window : undefined;
    if (window?.mapped) printer.window(window, item.bounds[0], item.bounds[1]);
  }
  if (!settings.prolog) return `${printer.text}\n`;
  return encapsulate(page, `Window ${canvas.path}`, printer.fonts, printer.text);
}

export const postscript: CommandSpec<Canvas> = {
  arity: [0, Infinity],
  usage: "?-option value ...?",
  *task(canvas, args): Task {
    const { app } = canvas;
    table ??= new ItemOptionTable(specs, false);
    const configuration = new Configuration<typeof specs>(table, canvas.window);
    configuration.set(args);
    const settings = configuration.values;
    const { file, channel } = settings;
    if (file !== "" && channel !== "")
      throw tclError("can't specify both -file and -channel", "TK", "CANVAS", "PS", "USAGE");
    if (file !== "") refuseIfSafe(app, "specify -file");
    const text = print(canvas, settings);
    if (file !== "") yield* writeFile(app, file, asBytes(text));
    else if (channel !== "") yield app.invoke("::puts", "-nonewline", channel, text);
    else return text;
    return "";
  },
};
