// The subcommands that work with indices: of a text's characters, or of a path's coordinates.
import { asString, TclList, type Value } from "@tclts/core";
import { type CommandTable, choose, tclError, wrongArgs } from "@tclts/interp/extension";
import type { Canvas } from "./canvas.ts";
import { coordinate } from "./coordinates.ts";
import type { Item } from "./items/item.ts";
import { PathItem } from "./items/paths.ts";
import { TextItem } from "./items/text.ts";
import { forItems } from "./subcommand.ts";

const isText = (item: Item): item is TextItem => item instanceof TextItem;
const isEditable = (item: Item): item is TextItem | PathItem =>
  isText(item) || item instanceof PathItem;

function select({ items, selection }: Canvas, [word, tag, index]: Value[], name: Value): Value {
  const item = tag === undefined ? undefined : items.find(tag).find(isText);
  if (tag !== undefined && !item) {
    const message = `can't find an indexable and selectable item "${tag}"`;
    throw tclError(message, "TK", "CANVAS", "SELECTABLE_ITEM");
  }
  const position = index === undefined ? undefined : item?.index(index);
  const action = choose(word, ["adjust", "clear", "from", "item", "to"], "select option");
  if (action === "clear" || action === "item") {
    if (item) throw wrongArgs(name, action);
    if (action === "item") return selection.item?.id ?? "";
    selection.clear();
  } else if (item && position !== undefined) selection[action](item, position);
  else throw wrongArgs(name, `${action} tagOrId index`);
  return "";
}

export const editingCommands: CommandTable<Canvas> = {
  dchars: forItems([2, 3], "tagOrId first ?last?", (item, [first, last = first]) => {
    if (isEditable(item)) item.remove(item.index(first), item.index(last));
  }),
  focus: {
    arity: [0, 1],
    usage: "?tagOrId?",
    run(canvas, [tag]) {
      if (tag === undefined) return canvas.focusItem?.id ?? "";
      const item = canvas.items.find(tag).find(isText);
      if (item || asString(tag) === "") canvas.setFocusItem(item);
      return "";
    },
  },
  icursor: forItems([2, 2], "tagOrId index", (item, [index]) => {
    if (!isText(item)) return;
    item.cursor = item.index(index);
    item.changed();
  }),
  imove: forItems([4, 4], "tagOrId index x y", (item, [word, ...point]) => {
    const coords = new TclList(point.map((value) => coordinate(item.canvas.app, value)));
    if (!(item instanceof PathItem)) return;
    const index = item.index(word);
    item.remove(index, index);
    item.insert(index, coords);
  }),
  index: {
    arity: [2, 2],
    usage: "tagOrId string",
    run({ items }, [tag, index]) {
      const item = items.find(tag).find(isEditable);
      if (item) return item.index(index);
      throw tclError(`can't find an indexable item "${tag}"`, "TK", "CANVAS", "INDEXABLE_ITEM");
    },
  },
  insert: forItems([3, 3], "tagOrId beforeThis string", (item, [index, content]) => {
    if (isEditable(item)) item.insert(item.index(index), content);
  }),
  rchars: forItems([4, 4], "tagOrId first last string", (item, [from, to, content]) => {
    if (!isEditable(item)) return;
    const [first, last] = [item.index(from), item.index(to)];
    // Bad coordinates must be found before any good ones are gone.
    if (item instanceof PathItem) item.readPoints(content);
    item.remove(first, last);
    item.insert(first, content);
  }),
  select: { arity: [1, 3], usage: "option ?tagOrId? ?arg?", run: select },
};
