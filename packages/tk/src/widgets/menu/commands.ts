// The `menu` command and the subcommands of a menu.
import { asInt, asList, asString, TclList, toInteger, type Value } from "@tclts/core";
import { type CommandSpec, type CommandTable, choose, tclError } from "@tclts/interp/extension";
import type { Application } from "../../core/application.ts";
import type { TkModule } from "../../core/module.ts";
import { defineWidget } from "../../toolkit/widget.ts";
import { menuBindings, menuHelpers, traversalBindings } from "./bindings.ts";
import { Clones } from "./clones.ts";
import { ENTRY_TYPES, type MenuEntry } from "./entries.ts";
import { MENU_TYPES, Menu, menuOptions } from "./menu.ts";

const entryAt = (menu: Menu, index: Value): MenuEntry | undefined =>
  menu.entries[menu.index(index)];

function followCascades(menu: Menu): void {
  for (const clone of menu.family.slice(1)) menu.app.state(Clones).cloneCascades(clone);
}

/** Moves an entry's `-state active` to the window, as each clone has an active entry of its own. */
function settle(menu: Menu, entry: MenuEntry): void {
  if (entry.options.state === "active") {
    entry.configuration.store("state", "normal");
    menu.activate(entry);
  }
  for (const other of menu.family) if (other.active === entry) other.activate(entry);
  if (entry.type === "cascade") followCascades(menu);
}

function insert(menu: Menu, index: number, [type, ...args]: Value[]): string {
  const place = Math.max(index, Number(menu.options.tearOff));
  settle(menu, menu.insert(place, choose(type, ENTRY_TYPES, "menu entry type"), args));
  return "";
}

/** An option's value, as this window of the menu sees it. */
function entryOption(menu: Menu, entry: MenuEntry, name: Value): Value {
  const { key } = entry.configuration.table.find(name);
  if (key === "state" && menu.active === entry) return "active";
  return key === "menu" ? menu.cascadePath(entry) : entry.configuration.get(name);
}

function configureEntry(menu: Menu, [index, ...args]: Value[]): Value {
  const entry = entryAt(menu, index);
  if (!entry) return "";
  const { configuration } = entry;
  if (args.length < 2) {
    const complete = (row: Value): Value => {
      const fields = asList(row);
      return new TclList(fields.with(4, entryOption(menu, entry, fields[0])));
    };
    const description = configuration.describe(args[0]);
    return args.length ? complete(description) : new TclList(asList(description).map(complete));
  }
  const sets = (key: string): boolean =>
    args.some((name, at) => at % 2 === 0 && configuration.table.find(name).key === key);
  const submenu = entry.options.menu;
  entry.configure(args);
  if (sets("state") && menu.active === entry) menu.activate(undefined);
  if (submenu !== entry.options.menu) {
    const posted = menu.app.windows.get(submenu ?? "")?.widget;
    if (menu.opened === entry && posted instanceof Menu) posted.unpost();
    if (menu.opened === entry) menu.closeCascade();
  }
  settle(menu, entry);
  menu.entriesChanged();
  return "";
}

const position = (axis: "x" | "y"): CommandSpec<Menu> => ({
  arity: [1, 1],
  usage: "index",
  run: (menu, [index]) => (menu.index(index) < 0 ? 0 : menu.cell(menu.index(index))[axis]),
});

const subcommands: CommandTable<Menu> = {
  activate: {
    arity: [1, 1],
    usage: "index",
    run(menu, [index]) {
      menu.activate(entryAt(menu, index));
      return "";
    },
  },
  add: {
    arity: [1, Infinity],
    usage: "type ?-option value ...?",
    run: (menu, args) => insert(menu, menu.entries.length, args),
  },
  clone: {
    arity: [1, 2],
    usage: "newMenuName ?menuType?",
    run(menu, [path, type = "normal"]) {
      menu.app.state(Clones).clone(menu, asString(path), choose(type, MENU_TYPES, "menu type"));
      return "";
    },
  },
  delete: {
    arity: [1, 2],
    usage: "first ?last?",
    run(menu, [from, to = from]) {
      const [first, last] = [menu.index(from), menu.index(to)];
      if (first < 0 || Number(toInteger(from)) >= menu.entries.length) return "";
      const start = Math.max(first, Number(menu.options.tearOff));
      menu.remove(start, last - start + 1);
      followCascades(menu);
      return "";
    },
  },
  entrycget: {
    arity: [2, 2],
    usage: "index option",
    run(menu, [index, name]) {
      const entry = entryAt(menu, index);
      return entry ? entryOption(menu, entry, name) : "";
    },
  },
  entryconfigure: { arity: [1, Infinity], usage: "index ?-option value ...?", run: configureEntry },
  index: {
    arity: [1, 1],
    usage: "string",
    run: (menu, [index]) => (menu.index(index) < 0 ? "none" : menu.index(index)),
  },
  insert: {
    arity: [2, Infinity],
    usage: "index type ?-option value ...?",
    run(menu, [given, ...args]) {
      const index = menu.index(given, true);
      if (index < 0) throw tclError(`bad index "${given}"`, "TK", "MENU", "INDEX");
      return insert(menu, index, args);
    },
  },
  invoke: {
    arity: [1, 1],
    usage: "index",
    task: (menu, [index]) => menu.invoke(entryAt(menu, index)),
  },
  post: {
    arity: [2, 3],
    usage: "x y ?index?",
    task: (menu, [x, y, index = "none"]) => menu.post(asInt(x), asInt(y), menu.index(index)),
  },
  postcascade: {
    arity: [1, 1],
    usage: "index",
    *task(menu, [index]) {
      yield* menu.openCascade(entryAt(menu, index));
      return "";
    },
  },
  type: { arity: [1, 1], usage: "index", run: (menu, [index]) => entryAt(menu, index)?.type ?? "" },
  unpost: {
    arity: [0, 0],
    usage: "",
    run(menu) {
      menu.unpost();
      return "";
    },
  },
  xposition: position("x"),
  yposition: position("y"),
};

const menuClass = defineWidget({
  command: "menu",
  className: "Menu",
  options: menuOptions,
  create: (window) => new Menu(window),
  subcommands,
});

const create = menuClass.commands?.menu as CommandSpec<Application>;

export const menu: TkModule = {
  commands: {
    menu: {
      arity: create.arity,
      usage: create.usage,
      run(app, args, name) {
        const path = app.delegate(create, args, name);
        app.state(Clones).menuCreated(asString(args[0]));
        return path;
      },
    },
    ...menuHelpers,
  },
  bindings: { Menu: menuBindings, all: traversalBindings },
  setup(app) {
    const clones = app.state(Clones);
    clones.build = menuClass.build;
    app.setMenubar = (toplevel, path) => clones.setMenubar(toplevel, path);
  },
};
