import { asDouble, asInt, asString, double, TclList, type Value } from "@tclts/core";
import { type CommandTable, choose, tclError, wrongArgs } from "@tclts/interp/extension";
import { defineWidget, round } from "../toolkit/index.ts";
import { Canvas, canvasOptions } from "./canvas.ts";
import { coordinate } from "./coordinates.ts";
import { editingCommands } from "./editing-commands.ts";
import { createItem } from "./items/creation.ts";
import type { Item } from "./items/item.ts";
import { postscript } from "./postscript/command.ts";
import { search } from "./search.ts";
import { subcommand } from "./subcommand.ts";
import type { Axis } from "./view.ts";

const MANY = Infinity;

function bbox({ items }: Canvas, tags: Value[]): Value {
  let total: number[] = [];
  for (const { bounds } of tags.flatMap((tag) => items.find(tag))) {
    if (bounds[0] >= bounds[2] || bounds[1] >= bounds[3]) continue;
    total = bounds.map((edge, at) => (at < 2 ? Math.min : Math.max)(edge, total[at] ?? edge) + 0);
  }
  return new TclList(total);
}

function toCanvas(axis: Axis) {
  return subcommand([1, 2], `screen${"xy"[axis]} ?gridspacing?`, ({ app, view }, [at, grid]) => {
    const position = app.screen.pixels(at) + view.origin[axis];
    const spacing = grid === undefined ? 0 : coordinate(app, grid);
    return double(spacing > 0 ? round(position / spacing) * spacing : position);
  });
}

/** Unlike other widgets, a canvas lists a synonym with the database name that it stands for. */
function configure(canvas: Canvas, args: Value[]): Value | undefined {
  return args.length > 1
    ? void canvas.configure(args)
    : canvas.configuration.describe(args[0], "dbName");
}

function itemconfigure({ items }: Canvas, [tag, ...args]: Value[]): Value | undefined {
  if (args.length < 2) return items.first(tag)?.configuration.describe(args[0]);
  for (const item of items.find(tag)) {
    item.configure(args);
    items.index(item);
  }
  return "";
}

function moveto({ app, items }: Canvas, [tag, ...corner]: Value[]): void {
  const target = corner.map((word) => (asString(word) === "" ? undefined : coordinate(app, word)));
  const found = items.find(tag);
  const from = found[0]?.bounds ?? [];
  const [x, y] = target.map((edge, axis) => (edge === undefined ? 0 : edge - from[axis]));
  for (const item of found) item.move(x, y);
}

function scale({ app, items }: Canvas, [tag, ...args]: Value[]): void {
  const origin = args.slice(0, 2).map((word) => coordinate(app, word));
  const factors = args.slice(2).map(asDouble);
  if (factors.includes(0))
    throw tclError("scale factor cannot be zero", "TK", "CANVAS", "BAD_SCALE");
  for (const item of items.find(tag)) item.scale(origin, factors);
}

/** `raise` or `lower`. `base` picks the item to go above, given those that a second tag selects. */
function restacking(usage: string, base: (canvas: Canvas, others?: Item[]) => Item | undefined) {
  return subcommand([1, 2], usage, (canvas, [tag, other]) => {
    const others = other === undefined ? undefined : canvas.items.find(other);
    if (others?.length === 0)
      throw tclError(`tagOrId "${other}" doesn't match any items`, "TK", "CANVAS", "ITEM");
    canvas.items.restack(canvas.items.find(tag), base(canvas, others));
    canvas.contentChanged();
  });
}

function scan({ view }: Canvas, [word, ...args]: Value[], name: Value): void {
  const action = choose(word, ["mark", "dragto"], "scan option");
  if (action === "mark" && args.length > 2) throw wrongArgs(name, "mark x y");
  const [x, y, gain = 10] = args.map(asInt);
  if (action === "mark") view.mark([x, y]);
  else view.dragTo([x, y], gain);
}

const subcommands: CommandTable<Canvas> = {
  ...editingCommands,
  addtag: subcommand([2, MANY], "tag searchCommand ?arg ...?", (canvas, [tag, ...args], name) => {
    for (const item of search(canvas, args, name, `${tag} `))
      canvas.items.addTag(item, asString(tag));
  }),
  bbox: subcommand([1, MANY], "tagOrId ?tagOrId ...?", bbox),
  bind: subcommand([1, 3], "tagOrId ?sequence? ?command?", ({ events }, args) => events.bind(args)),
  canvasx: toCanvas(0),
  canvasy: toCanvas(1),
  configure: subcommand([0, MANY], "", configure),
  coords: subcommand([1, MANY], "tagOrId ?x y x y ...?", ({ items }, [tag, ...args]) => {
    const item = items.first(tag);
    return item && (args.length > 0 ? item.setCoords(args) : new TclList(item.coords.map(double)));
  }),
  create: subcommand([1, MANY], "type coords ?arg ...?", createItem),
  delete: subcommand([0, MANY], "", (canvas, tags) => {
    for (const tag of tags) canvas.deleteItems(canvas.items.find(tag));
  }),
  dtag: subcommand([1, 2], "tagOrId ?tagToDelete?", ({ items }, [tag, unwanted = tag]) => {
    for (const item of items.find(tag)) items.removeTag(item, asString(unwanted));
  }),
  find: subcommand(
    [1, MANY],
    "searchCommand ?arg ...?",
    (canvas, args, name) => new TclList(search(canvas, args, name).map(({ id }) => id)),
  ),
  gettags: subcommand(
    [1, 1],
    "tagOrId",
    ({ items }, [tag]) => new TclList([...(items.first(tag)?.tags ?? [])]),
  ),
  itemcget: subcommand([2, 2], "tagOrId option", ({ items }, [tag, option]) =>
    items.first(tag)?.configuration.get(option),
  ),
  itemconfigure: subcommand([1, MANY], "tagOrId ?-option value ...?", itemconfigure),
  lower: restacking("tagOrId ?belowThis?", (_, others) => others?.[0].below),
  move: subcommand([3, 3], "tagOrId xAmount yAmount", ({ app, items }, args) => {
    const [x, y] = [coordinate(app, args[1]), coordinate(app, args[2])];
    for (const item of items.find(args[0])) item.move(x, y);
  }),
  moveto: subcommand([3, 3], "tagOrId x y", moveto),
  postscript,
  raise: restacking("tagOrId ?aboveThis?", ({ items }, others) => others?.at(-1) ?? items.highest),
  scale: subcommand([5, 5], "tagOrId xOrigin yOrigin xScale yScale", scale),
  scan: subcommand([3, 4], "mark|dragto x y ?dragGain?", scan),
  type: subcommand([1, 1], "tag", ({ items }, [tag]) => items.first(tag)?.type),
  xview: subcommand([0, MANY], "", ({ view }, args, name) => view.command(0, args, name)),
  yview: subcommand([0, MANY], "", ({ view }, args, name) => view.command(1, args, name)),
};

export const canvas = defineWidget({
  command: "canvas",
  className: "Canvas",
  options: canvasOptions,
  create: (window) => new Canvas(window),
  subcommands,
});
