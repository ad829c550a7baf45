// `tk busy`: an invisible window over a busy one, which takes its pointer events.
import { asString, globMatch, type Value } from "@tclts/core";
import { type CommandSpec, subcommands, tclError } from "@tclts/interp/extension";
import type { Application } from "../core/application.ts";
import type { TkWindow } from "../core/window.ts";
import { pathList } from "../geometry/container.ts";
import { option } from "../options/table.ts";
import * as types from "../options/types.ts";
import { defineWidget, Widget } from "../toolkit/widget.ts";

const options = { cursor: option(types.cursor, "watch") };

class Cover extends Widget<typeof options> {}

/** The cover of each busy window. */
class Busy {
  readonly covers = new Map<TkWindow, Cover>();
}

const coverClass = defineWidget({
  command: "busy",
  className: "Busy",
  options,
  create: (window) => new Cover(window),
});

function coverOf(app: Application, path: Value): Cover {
  const cover = app.state(Busy).covers.get(app.window(path));
  if (cover) return cover;
  throw tclError(`can't find busy window "${asString(path)}"`, "TK", "LOOKUP", "BUSY", path);
}

function createCover(busy: TkWindow): Cover {
  const { app, path, wm, parent } = busy;
  const covers = app.state(Busy).covers;
  const window = app.createWindow(wm && parent ? `${path}._Busy` : `${path}_Busy`);
  const cover = coverClass.build(window, []);
  const follow = (): void => {
    window.moveResize(wm ? 0 : busy.x, wm ? 0 : busy.y, busy.width, busy.height);
    if (busy.mapped) window.map();
    else window.unmap();
  };
  window.manage({ name: "busy", requested() {}, lost() {} });
  for (const type of ["Configure", "Map", "Unmap"] as const) cover.onDestroy(busy.on(type, follow));
  cover.onDestroy(busy.on("Destroy", () => app.finish(window.destroy())));
  cover.onDestroy(() => covers.delete(busy));
  covers.set(busy, cover);
  follow();
  return cover;
}

function hold(app: Application, [path, ...args]: readonly Value[]): Value {
  const busy = app.window(path);
  const cover = app.state(Busy).covers.get(busy) ?? createCover(busy);
  cover.window.restack("above");
  cover.configure(args);
  return "";
}

const busySubcommands = subcommands<Application>({
  cget: {
    arity: [2, 2],
    usage: "window option",
    run: (app, [path, name]) => coverOf(app, path).configuration.get(name),
  },
  configure: {
    arity: [1, Infinity],
    usage: "window ?option? ?value ...?",
    run(app, [path, ...args]) {
      const cover = coverOf(app, path);
      if (args.length < 2) return cover.configuration.describe(args[0]);
      cover.configure(args);
      return "";
    },
  },
  current: {
    arity: [0, 1],
    usage: "?pattern?",
    run: (app, [pattern = "*"]) =>
      pathList(
        [...app.state(Busy).covers.keys()].filter(({ path }) => globMatch(asString(pattern), path)),
      ),
  },
  forget: {
    arity: [1, 1],
    usage: "window",
    *task(app, [path]) {
      yield* coverOf(app, path).window.destroy();
      return "";
    },
  },
  hold: { arity: [1, Infinity], usage: "window ?option value ...?", run: hold },
  status: {
    arity: [1, 1],
    usage: "window",
    run: (app, [path]) =>
      Number(app.state(Busy).covers.has(app.windows.get(asString(path)) as TkWindow)),
  },
});

export const busy: CommandSpec<Application> = {
  arity: [1, Infinity],
  usage: "options ?arg arg ...?",
  run: (app, args, name) =>
    asString(args[0]).startsWith(".") ? hold(app, args) : app.delegate(busySubcommands, args, name),
};
