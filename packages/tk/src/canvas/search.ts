// The searches of `find` and `addtag`.
import type { Value } from "@tclts/core";
import { choose, tclError, wrongArgs } from "@tclts/interp/extension";
import type { Canvas } from "./canvas.ts";
import { coordinate } from "./coordinates.ts";
import type { Bounds } from "./geometry/region.ts";
import type { Item } from "./items/item.ts";

type Search = (canvas: Canvas, args: Value[]) => (Item | undefined)[];

/** Of equally close items it is the highest, or with `start` the highest below that one. */
const closest: Search = ({ app, items }, args) => {
  const [x, y, halo = 0] = args.slice(0, 3).map((word) => coordinate(app, word));
  if (halo < 0)
    throw tclError(`can't have negative halo value "${halo.toFixed(6)}"`, "TK", "CANVAS", "HALO");
  const all = items.all();
  const start = args.length > 3 ? Math.max(0, all.indexOf(items.first(args[3]) as Item)) : 0;
  const point: Bounds = [x, y, x, y];
  let best: Item | undefined;
  let least = Infinity;
  for (let count = all.length - 1; count >= 0 && least > 0; count--) {
    const item = all[(start + count) % all.length];
    if (item.state === "hidden" || !item.isNear(point, least + halo + 1)) continue;
    const distance = Math.max(0, item.region.distance(x, y) - halo);
    if (distance < least || !best) [best, least] = [item, distance];
  }
  return [best];
};

function inArea(isEnclosed: boolean): Search {
  return ({ app, items }, args) => {
    const [x1, y1, x2, y2] = args.map((word) => coordinate(app, word));
    const area: Bounds = [Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2)];
    return items.all().filter((item) => {
      if (!item.isNear(area, 1) || item.state === "hidden") return false;
      const overlap = item.region.overlap(area);
      return isEnclosed ? overlap === "inside" : overlap !== "outside";
    });
  };
}

const SEARCHES: Record<string, [least: number, most: number, usage: string, search: Search]> = {
  above: [1, 1, " tagOrId", ({ items }, [tag]) => [items.find(tag).at(-1)?.above]],
  all: [0, 0, "", ({ items }) => items.all()],
  below: [1, 1, " tagOrId", ({ items }, [tag]) => [items.first(tag)?.below]],
  closest: [2, 4, " x y ?halo? ?start?", closest],
  enclosed: [4, 4, " x1 y1 x2 y2", inArea(true)],
  overlapping: [4, 4, " x1 y1 x2 y2", inArea(false)],
  withtag: [1, 1, " tagOrId", ({ items }, [tag]) => items.find(tag)],
};

/** @param before - The words between the subcommand's name and the search, for the usage message. */
export function search(canvas: Canvas, [word, ...args]: Value[], name: Value, before = ""): Item[] {
  const kind = choose(word, Object.keys(SEARCHES), "search command");
  const [least, most, usage, run] = SEARCHES[kind];
  if (args.length < least || args.length > most) throw wrongArgs(name, before + kind + usage);
  return run(canvas, args).filter((item) => item !== undefined);
}
