// The `listbox` command and the subcommands of a listbox.
import { asInt, TclList, type Value } from "@tclts/core";
import { type CommandSpec, type CommandTable, choose, wrongArgs } from "@tclts/interp/extension";
import { parseScroll, viewFractions } from "../../toolkit/scrolling.ts";
import { defineWidget } from "../../toolkit/widget.ts";
import { clamp } from "../numbers.ts";
import { listboxBindings, listboxHelpers } from "./bindings.ts";
import { Listbox, listboxOptions } from "./listbox.ts";

/** How many times faster than the pointer the items move in a scan. */
const SCAN_GAIN = 10;

/** A subcommand of one index. */
const atIndex = (
  run: (listbox: Listbox, index: number) => Value | undefined,
): CommandSpec<Listbox> => ({
  arity: [1, 1],
  usage: "index",
  run: (listbox, [index]) => run(listbox, listbox.index(index)) ?? "",
});

const view = (axis: "x" | "y"): CommandSpec<Listbox> => ({
  arity: [0, Infinity],
  usage: "",
  run(listbox, args, name) {
    if (args.length === 0) return viewFractions(...listbox.view(axis));
    const isRows = axis === "y";
    const unit = isRows ? 1 : listbox.options.font.zeroWidth;
    let target: number;
    if (args.length === 1) target = isRows ? listbox.index(args[0]) : asInt(args[0]) * unit;
    else {
      const { by, amount } = parseScroll(args, name);
      const page = Math.max(1, (isRows ? listbox.fullRows : Math.trunc(listbox.room / unit)) - 2);
      if (by === "moveto")
        target = Math.trunc(amount * (isRows ? listbox.size : listbox.contentWidth) + 0.5);
      else
        target =
          (isRows ? listbox.top : listbox.offset) + amount * unit * (by === "pages" ? page : 1);
    }
    if (isRows) listbox.scrollTo(target);
    else listbox.scrollTo(listbox.top, target);
    return "";
  },
});

function scan(listbox: Listbox, [word, ...point]: Value[]): string {
  const [x, y] = point.map((coordinate) => asInt(coordinate));
  const { scanMark: mark } = listbox;
  if (choose(word, ["mark", "dragto"], "option") === "mark") {
    listbox.scanMark = { x, y, top: listbox.top, offset: listbox.offset };
    return "";
  }
  const top = mark.top - Math.trunc((SCAN_GAIN * (y - mark.y)) / listbox.rowHeight);
  const offset = mark.offset - SCAN_GAIN * (x - mark.x);
  listbox.scrollTo(top, offset);
  // Past an end the mark follows the pointer, so that turning back has an effect at once.
  if (listbox.top !== top) Object.assign(mark, { y, top: listbox.top });
  if (offset < 0 || offset >= listbox.offset + listbox.options.font.zeroWidth) {
    Object.assign(mark, { x, offset: listbox.offset });
  }
  return "";
}

function selection(listbox: Listbox, [word, from, to]: Value[], name: Value): Value {
  const [first, last] = [listbox.index(from), listbox.index(to ?? from)];
  const action = choose(word, ["anchor", "clear", "includes", "set"], "option");
  if (listbox.isDisabled && action !== "includes") return "";
  if (action === "clear" || action === "set") listbox.select(first, last, action === "set");
  else if (to !== undefined) throw wrongArgs(name, `${action} index`);
  else if (action === "includes") return Number(listbox.selected.has(first));
  else listbox.anchor = clamp(first, 0, listbox.size - 1);
  return "";
}

const subcommands: CommandTable<Listbox> = {
  activate: atIndex((listbox, index) => {
    if (!listbox.isDisabled) listbox.active = clamp(index, 0, listbox.size - 1);
    listbox.redraw();
    return "";
  }),
  bbox: atIndex((listbox, index) => new TclList(listbox.box(index) ?? [])),
  curselection: { arity: [0, 0], usage: "", run: (listbox) => new TclList(listbox.selection) },
  delete: {
    arity: [1, 2],
    usage: "firstIndex ?lastIndex?",
    *task(listbox, [from, to = from]) {
      const first = Math.max(0, listbox.index(from));
      const count = Math.min(listbox.index(to) + 1, listbox.size) - first;
      return count > 0 && !listbox.isDisabled ? yield* listbox.splice(first, count, []) : "";
    },
  },
  get: {
    arity: [1, 2],
    usage: "firstIndex ?lastIndex?",
    run(listbox, [from, to]) {
      const [items, first] = [listbox.items.peek(), listbox.index(from)];
      if (to === undefined) return items[first] ?? "";
      return new TclList(items.slice(Math.max(0, first), Math.max(0, listbox.index(to) + 1)));
    },
  },
  index: { arity: [1, 1], usage: "index", run: (listbox, [index]) => listbox.index(index, true) },
  insert: {
    arity: [1, Infinity],
    usage: "index ?element ...?",
    *task(listbox, [given, ...items]) {
      const index = clamp(listbox.index(given, true), 0, listbox.size);
      return listbox.isDisabled ? "" : yield* listbox.splice(index, 0, items);
    },
  },
  itemcget: {
    arity: [2, 2],
    usage: "index option",
    run: (listbox, [index, name]) => listbox.style(index).get(name),
  },
  itemconfigure: {
    arity: [1, Infinity],
    usage: "index ?-option? ?value? ?-option value ...?",
    run(listbox, [index, ...args]) {
      const style = listbox.style(index);
      if (args.length < 2) return style.describe(args[0]);
      style.set(args);
      listbox.redraw();
      return "";
    },
  },
  nearest: { arity: [1, 1], usage: "y", run: (listbox, [y]) => listbox.nearest(asInt(y)) },
  scan: { arity: [3, 3], usage: "mark|dragto x y", run: scan },
  see: atIndex((listbox, index) => void listbox.see(index)),
  selection: { arity: [2, 3], usage: "option index ?index?", run: selection },
  size: { arity: [0, 0], usage: "", run: (listbox) => listbox.size },
  xview: view("x"),
  yview: view("y"),
};

export const listbox = defineWidget({
  command: "listbox",
  className: "Listbox",
  options: listboxOptions,
  create: (window) => new Listbox(window),
  subcommands,
  bindings: listboxBindings,
  helpers: listboxHelpers,
});
