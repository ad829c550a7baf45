// The `panedwindow` command and the subcommands of a panedwindow.
import { asInt, asString, TclList, type Value } from "@tclts/core";
import {
  type CommandSpec,
  type CommandTable,
  subcommands,
  tclError,
  wrongArgs,
} from "@tclts/interp/extension";
import { alphabetical } from "../../core/alphabetical.ts";
import { pathList } from "../../geometry/container.ts";
import { defineWidget } from "../../toolkit/widget.ts";
import { panedwindowBindings, panedwindowHelpers } from "./bindings.ts";
import type { Pair, Pane } from "./pane.ts";
import { Panedwindow, panedwindowOptions } from "./panedwindow.ts";

function add(widget: Panedwindow, args: Value[]): string {
  const count = [...args, "-"].findIndex((word) => asString(word).startsWith("-"));
  widget.add(
    args.slice(0, count).map((path) => widget.app.window(path)),
    args.slice(count),
  );
  return "";
}

/** The pane before a sash. */
function sashAt({ panes }: Panedwindow, given: Value): Pane {
  const index = asInt(given);
  if (index >= 0 && index < panes.length - 1) return panes[index];
  throw tclError("invalid sash index", "TK", "VALUE", "SASH_INDEX");
}

/** A subcommand that moves a sash by the distance of a point from another. */
const moving = (origin: (widget: Panedwindow, pane: Pane) => Pair): CommandSpec<Panedwindow> => ({
  arity: [3, 3],
  usage: "index x y",
  run(widget, [index, x, y]) {
    const pane = sashAt(widget, index);
    widget.moveSash(pane, [asInt(x), asInt(y)][widget.axis] - origin(widget, pane)[widget.axis]);
    return "";
  },
});

const sashCommands: CommandTable<Panedwindow> = {
  coord: {
    arity: [1, 1],
    usage: "index",
    run: (widget, [index]) => new TclList(widget.sashPoint(sashAt(widget, index))),
  },
  dragto: moving((_, pane) => pane.mark),
  mark: {
    arity: [1, 3],
    usage: "index ?x y?",
    run(widget, [index, x, y], name) {
      if (x !== undefined && y === undefined) throw wrongArgs(name, "index ?x y?");
      const pane = sashAt(widget, index);
      if (x === undefined) return new TclList(pane.mark);
      pane.mark = [asInt(x), asInt(y)];
      return "";
    },
  },
  place: moving((widget, pane) => widget.sashPoint(pane)),
};

const proxyCommands: CommandTable<Panedwindow> = {
  coord: { arity: [0, 0], usage: "", run: (widget) => new TclList(widget.proxyPoint) },
  forget: {
    arity: [0, 0],
    usage: "",
    run(widget) {
      widget.forgetProxy();
      return "";
    },
  },
  place: {
    arity: [2, 2],
    usage: "x y",
    run(widget, [x, y]) {
      widget.placeProxy(asInt(x), asInt(y));
      return "";
    },
  },
};

const commands: CommandTable<Panedwindow> = {
  add: { arity: [1, Infinity], usage: "widget ?widget ...?", run: add },
  forget: {
    arity: [1, Infinity],
    usage: "widget ?widget ...?",
    run(widget, paths) {
      for (const window of paths.map((path) => widget.app.window(path))) widget.forget(window);
      return "";
    },
  },
  identify: {
    arity: [2, 2],
    usage: "x y",
    run: (widget, [x, y]) => new TclList(widget.identify(asInt(x), asInt(y)) ?? []),
  },
  panecget: {
    arity: [2, 2],
    usage: "pane option",
    run(widget, [path, name]) {
      const pane = widget.paneOf(widget.app.window(path));
      if (!pane) throw tclError("not managed by this window", "TK", "PANEDWINDOW", "UNMANAGED");
      return pane.configuration.get(name);
    },
  },
  paneconfigure: {
    arity: [1, Infinity],
    usage: "pane ?option? ?value option value ...?",
    run(widget, args) {
      if (args.length > 2) return add(widget, args);
      return widget.paneOf(widget.app.window(args[0]))?.configuration.describe(args[1]) ?? "";
    },
  },
  panes: {
    arity: [0, Infinity],
    usage: "",
    run: ({ panes }) => pathList(panes.map(({ window }) => window)),
  },
  proxy: subcommands(proxyCommands),
  sash: subcommands(sashCommands),
};

export const panedwindow = defineWidget({
  command: "panedwindow",
  className: "Panedwindow",
  options: panedwindowOptions,
  create: (window) => new Panedwindow(window),
  subcommands: commands,
  dispatch: (table) => subcommands(alphabetical(table), { noun: "command" }),
  bindings: panedwindowBindings,
  helpers: panedwindowHelpers,
});
