// The subcommands of a treeview.
import { asInt, asString, TclList, type Value } from "@tclts/core";
import {
  budget,
  type CommandSpec,
  type CommandTable,
  choose,
  subcommands,
  tclError,
  wrongArgs,
} from "@tclts/interp/extension";
import { parseSequence } from "../../events/sequence.ts";
import { parseStates, printStates } from "../style/states.ts";
import { defineThemed } from "../widget.ts";
import { accessOptions } from "../widgets/content.ts";
import { treeviewBindings, treeviewHelpers } from "./bindings.ts";
import type { Item } from "./tree.ts";
import { Treeview, treeviewOptions } from "./treeview.ts";

const SELECTION_USAGE = "?add|remove|set|toggle items?";

const idList = (items: readonly Item[]): TclList => new TclList(items.map(({ id }) => id));
const position = (word: Value): number => (asString(word) === "end" ? Infinity : asInt(word));
const refuse = (message: string, code: string): Error => tclError(message, "TTK", "TREE", code);

function command(
  least: number,
  most: number,
  usage: string,
  // biome-ignore lint/suspicious/noConfusingVoidType: most subcommands give nothing
  run: (view: Treeview, args: Value[], name: Value) => Value | void,
): CommandSpec<Treeview> {
  return { arity: [least, most], usage, run: (view, args, name) => run(view, args, name) ?? "" };
}

const relative = (link: "parent" | "next" | "previous") =>
  command(1, 1, "item", ({ tree }, [id]) => tree.item(id)[link]?.id);

/** Reads a list of items that must not hold the root. */
function removable({ tree }: Treeview, ids: Value, verb: string): Item[] {
  const items = tree.items(ids);
  if (items.includes(tree.root)) throw refuse(`Cannot ${verb} root item`, "ROOT");
  return items;
}

function retag(view: Treeview, items: readonly Item[], name: string, isAdded: boolean): void {
  view.tag(name);
  for (const item of items) {
    const { tags } = item.settings.values;
    budget.spend((1 + tags.length) / 16);
    if (tags.includes(name) === isAdded) continue;
    view.configureItem(item, [
      "-tags",
      new TclList(isAdded ? [...tags, name] : tags.filter((tag) => tag !== name)),
    ]);
  }
}

const tagCommands: CommandTable<Treeview> = {
  add: command(2, 2, "tagName items", (view, [tag, ids]) =>
    retag(view, view.tree.items(ids), asString(tag), true),
  ),
  bind: command(1, 3, "tagName ?sequence? ?script?", (view, [tag, ...args]) => {
    const isSupported = ({ type }: { type: string }): boolean =>
      /^(Key|Button|Motion|Virtual)/.test(type);
    if (args.length === 2 && !parseSequence(asString(args[0])).patterns.every(isSupported)) {
      const message = `unsupported event ${args[0]}\nonly key, button, motion, and virtual events supported`;
      throw refuse(message, "BIND_EVENTS");
    }
    view.tag(asString(tag));
    return view.tagBindings.command(asString(tag), args);
  }),
  configure: command(1, Infinity, "tagName ?-option ?value ...??", (view, [tag, ...args]) => {
    const { settings } = view.tag(asString(tag));
    return accessOptions(settings, args, () => settings.set(args, view.repaint));
  }),
  has: command(1, 2, "tagName ?item?", ({ tree }, [tag, id]) => {
    const hasTag = ({ settings }: Item): boolean => settings.values.tags.includes(asString(tag));
    return id === undefined
      ? idList(tree.root.descendants().filter(hasTag))
      : Number(hasTag(tree.item(id)));
  }),
  names: command(0, 0, "", ({ tags }) => new TclList([...tags.keys()])),
  remove: command(1, 2, "tagName items", (view, [tag, ids]) =>
    retag(
      view,
      ids === undefined ? view.tree.root.descendants() : view.tree.items(ids),
      asString(tag),
      false,
    ),
  ),
};

function identify(view: Treeview, args: Value[]): Value {
  const what =
    args.length > 2 && choose(args[0], ["region", "item", "column", "row", "element"], "command");
  const [x, y] = args.slice(-2).map((word) => asInt(word));
  const { region, item, column } = view.hit(x, y);
  const columnName = column ? view.columns.nameOf(column) : "";
  if (what === "region") return region;
  if (what === "column") return columnName;
  if (what === "element") return view.elementAt(x, y);
  if (what) return item?.id ?? "";
  if (region === "nothing") return region;
  if (!item) return new TclList([region, columnName]);
  if (region === "cell") return new TclList([region, item.id, columnName]);
  const element = view.elementAt(x, y);
  return new TclList(element ? ["item", item.id, element] : ["row", item.id]);
}

function changeSelection(view: Treeview, [given, ids]: Value[]): void {
  const operation = choose(given, ["set", "add", "remove", "toggle"], "selection operation");
  const [items, { selection }] = [view.tree.items(ids), view.tree];
  const { size } = selection;
  if (operation === "set") selection.clear();
  for (const item of items) {
    if (operation === "remove" || (operation === "toggle" && selection.has(item)))
      selection.delete(item);
    else selection.add(item);
  }
  const isAlwaysNews = items.length > 0 && (operation === "set" || operation === "toggle");
  if (isAlwaysNews || selection.size !== size) view.selectionChanged();
}

function accessValues(view: Treeview, [id, name, value]: Value[]): Value {
  const item = view.tree.item(id);
  const { values } = item.settings.values;
  const { data } = view.columns;
  if (name === undefined) {
    return new TclList(
      data
        .slice(0, values.length)
        .flatMap(({ settings, index }) => [settings.values.id, values[index]]),
    );
  }
  const { index } = view.columns.find(name);
  if (index < 0) throw refuse("Display column #0 cannot be set", "COLUMN_0");
  if (value === undefined) return values[index] ?? "";
  const padded = Array.from({ length: Math.max(data.length, values.length) }, (_, at) =>
    at === index ? value : (values[at] ?? ""),
  );
  view.configureItem(item, ["-values", new TclList(padded)]);
  return "";
}

const commands: CommandTable<Treeview> = {
  bbox: command(1, 2, "itemid ?column", (view, [id, column]) => {
    const box = view.boxOf(
      view.tree.item(id),
      column === undefined ? undefined : view.columns.find(column),
    );
    return box && new TclList([box.x, box.y, box.width, box.height]);
  }),
  children: command(1, 2, "item ?newchildren?", ({ tree }, [id, ids]) => {
    const parent = tree.item(id);
    if (ids === undefined) return idList(parent.children);
    const children = new Set(tree.items(ids));
    for (const child of children) tree.checkAncestry(child, parent);
    for (const child of parent.children) tree.detach(child);
    for (const child of children) tree.attach(child, parent);
    return "";
  }),
  column: command(1, Infinity, "column -option value...", (view, [name, ...args]) => {
    const { settings } = view.columns.find(name);
    return accessOptions(settings, args, () => {
      settings.set(args, (keys) => {
        if (keys.has("id"))
          throw tclError("Attempt to change read-only option", "TTK", "TREE", "READONLY");
      });
      // Once it is shown, a treeview keeps its size and its columns adapt.
      if (view.window.mapped) view.refit();
      else view.refresh();
    });
  }),
  delete: command(1, 1, "items", (view, [ids]) => {
    const { size } = view.tree.selection;
    for (const item of removable(view, ids, "delete")) view.tree.delete(item);
    if (view.tree.selection.size !== size) view.selectionChanged();
  }),
  detach: command(1, 1, "item", (view, [ids]) => {
    for (const item of removable(view, ids, "detach")) view.tree.detach(item);
  }),
  drag: command(2, 2, "column xposition", (view, [name, x]) => {
    const { columns } = view;
    const [column, edge] = [columns.find(name), asInt(x)];
    if (!columns.shown.includes(column))
      throw refuse(`column ${name} is not displayed`, "COLUMN_INVISIBLE");
    view.isDragging = true;
    columns.drag(column, edge - view.origin().x - columns.offsetOf(column) - column.width);
    view.resized();
  }),
  drop: command(0, 0, "", (view) => {
    view.isDragging = false;
    view.refit();
  }),
  exists: command(1, 1, "itemid", ({ tree }, [id]) => Number(tree.byId.has(asString(id)))),
  focus: command(0, 1, "?newFocus?", (view, [id]) => {
    if (id === undefined) return view.tree.focus?.id;
    view.tree.focus = view.tree.item(id);
    return view.redraw();
  }),
  heading: command(1, Infinity, "column -option value...", (view, [name, ...args]) => {
    const { heading } = view.columns.find(name);
    return accessOptions(heading, args, () => {
      const before = heading.values.state;
      heading.set(args, view.repaint);
      // A state specification changes only the states that it names.
      const at = args.findLastIndex(
        (word, index) => index % 2 === 0 && heading.table.find(word).key === "state",
      );
      if (at < 0) return;
      const [on, off] = parseStates(args[at + 1]);
      heading.store("state", printStates((before | on) & ~off));
    });
  }),
  identify: command(2, 3, "command x y", identify),
  index: command(1, 1, "item", ({ tree }, [id]) => tree.item(id).index),
  insert: command(
    2,
    Infinity,
    "parent index ?-id id? -options...",
    (view, [parentId, where, ...args]) => {
      const { tree } = view;
      const [parent, index] = [tree.item(parentId), position(where)];
      const isNamed = args.length > 1 && asString(args[0]) === "-id";
      const item = view.newItem(isNamed ? asString(args[1]) : tree.newId());
      if (tree.byId.has(item.id)) throw refuse(`Item ${item.id} already exists`, "ITEM_EXISTS");
      view.configureItem(item, isNamed ? args.slice(2) : args);
      tree.byId.set(item.id, item);
      tree.attach(item, parent, index);
      return item.id;
    },
  ),
  item: command(1, Infinity, "item ?option ?value??...", (view, [id, ...args]) => {
    const item = view.tree.item(id);
    return accessOptions(item.settings, args, () => view.configureItem(item, args));
  }),
  move: command(3, 3, "item parent index", ({ tree }, [id, parentId, where]) => {
    const [item, parent, index] = [tree.item(id), tree.item(parentId), position(where)];
    tree.checkAncestry(item, parent);
    tree.attach(item, parent, index);
  }),
  next: relative("next"),
  parent: relative("parent"),
  prev: relative("previous"),
  see: command(1, 1, "item", (view, [id]) => view.see(view.tree.item(id))),
  selection: command(0, 2, SELECTION_USAGE, (view, args, name) => {
    if (args.length === 1) throw wrongArgs(name, SELECTION_USAGE);
    return args.length === 0 ? idList(view.tree.selected) : changeSelection(view, args);
  }),
  set: command(1, 3, "item ?column ?value??", accessValues),
  tag: subcommands(tagCommands, { noun: "command" }),
  xview: command(0, Infinity, "", ({ xView }, args, name) => xView.command(args, name, asInt)),
  yview: command(0, Infinity, "", ({ yView }, args, name) => yView.command(args, name, asInt)),
};

export const treeview = defineThemed({
  command: "ttk::treeview",
  className: "Treeview",
  options: treeviewOptions,
  type: Treeview,
  order:
    "bbox children cget column configure delete detach drag drop exists focus heading identify index instate insert item move next parent prev see selection set state tag xview yview",
  subcommands: commands,
  bindings: treeviewBindings,
  helpers: treeviewHelpers,
});
