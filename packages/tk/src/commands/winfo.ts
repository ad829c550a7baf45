import { asInt, asString, double, TclList, type Value } from "@tclts/core";
import {
  type CommandSpec,
  type CommandTable,
  subcommands,
  tclError,
  wrongArgs,
} from "@tclts/interp/extension";
import type { Application } from "../core/application.ts";
import type { TkModule } from "../core/module.ts";
import { round } from "../core/screen.ts";
import type { TkWindow } from "../core/window.ts";
import { windowId } from "../events/substitution.ts";
import { pathList } from "../geometry/container.ts";
import { parseDeepColor } from "../options/color.ts";

const VISUAL = "truecolor";
const VISUAL_ID = "0x21";
const DEPTH = 24;

const millimetres = ({ screen }: Application, pixels: number): number =>
  round(pixels / screen.pixelsPerMillimetre);

const queries: Record<string, (window: TkWindow, app: Application) => Value> = {
  cells: () => 256,
  children: ({ children }) => pathList(children),
  class: ({ className }) => className,
  colormapfull: () => 0,
  depth: () => DEPTH,
  geometry: (window) => `${window.width}x${window.height}+${window.x}+${outerY(window)}`,
  height: ({ height }) => height,
  id(window) {
    window.realize();
    return windowId(window.id);
  },
  ismapped: ({ mapped }) => Number(mapped),
  manager: ({ manager }) => manager?.name ?? "",
  name: ({ name }) => name,
  parent: ({ parent }) => parent?.path ?? "",
  pointerx: (_, { pointer }) => pointer.x,
  pointery: (_, { pointer }) => pointer.y,
  pointerxy: (_, { pointer }) => new TclList([pointer.x, pointer.y]),
  reqheight: ({ requestedHeight }) => requestedHeight,
  reqwidth: ({ requestedWidth }) => requestedWidth,
  rootx: ({ rootX }) => rootX,
  rooty: ({ rootY }) => rootY,
  screen: () => ":0.0",
  screencells: () => 256,
  screendepth: () => DEPTH,
  screenheight: (_, { screen }) => screen.height,
  screenwidth: (_, { screen }) => screen.width,
  screenmmheight: (_, app) => millimetres(app, app.screen.height),
  screenmmwidth: (_, app) => millimetres(app, app.screen.width),
  screenvisual: () => VISUAL,
  server: () => "X11R0 tclts 1",
  toplevel: ({ toplevel }) => toplevel.path,
  viewable: ({ viewable }) => Number(viewable),
  visual: () => VISUAL,
  visualid: () => VISUAL_ID,
  vrootheight: (_, { screen }) => screen.height,
  vrootwidth: (_, { screen }) => screen.width,
  vrootx: () => 0,
  vrooty: () => 0,
  width: ({ width }) => width,
  x: ({ x }) => x,
  y: outerY,
};

/** The position of a toplevel is that of its menu bar. */
function outerY({ y, wm }: TkWindow): number {
  return y - (wm?.menubarHeight ?? 0);
}

/** Takes a leading `-displayof window` off the arguments. There is only one display. */
export function withoutDisplayOf(app: Application, args: readonly Value[]): readonly Value[] {
  const first = asString(args[0] ?? "");
  if (first.length < 2 || !"-displayof".startsWith(first)) return args;
  if (args.length < 2)
    throw tclError('value for "-displayof" missing', "TK", "NO_VALUE", "DISPLAYOF");
  app.window(args[1]);
  return args.slice(2);
}

function onDisplay(
  parameters: string[],
  run: (app: Application, args: readonly Value[]) => Value,
): CommandSpec<Application> {
  const usage = ["?-displayof window?", ...parameters].join(" ");
  return {
    arity: [0, Infinity],
    usage,
    run(app, args, name) {
      const rest = withoutDisplayOf(app, args);
      if (rest.length !== parameters.length) throw wrongArgs(name, usage);
      return run(app, rest);
    },
  };
}

function converter(
  noun: string,
  convert: (app: Application, value: Value) => Value,
): CommandSpec<Application> {
  return {
    arity: [2, 2],
    usage: `window ${noun}`,
    run: (app, [path, value]) => convert(app.window(path).app, value),
  };
}

class Atoms {
  readonly names = ["PRIMARY", "SECONDARY"];
}

const others: CommandTable<Application> = {
  atom: onDisplay(["name"], (app, [name]) => {
    const { names } = app.state(Atoms);
    return names.indexOf(asString(name)) + 1 || names.push(asString(name));
  }),
  atomname: onDisplay(["id"], (app, [id]) => {
    const name = app.state(Atoms).names[asInt(id) - 1];
    if (name !== undefined) return name;
    throw tclError(`no atom exists with id "${asString(id)}"`, "TK", "LOOKUP", "ATOM", id);
  }),
  containing: onDisplay(["rootX", "rootY"], ({ pointer, screen }, [x, y]) => {
    return pointer.windowAt(screen.pixels(x), screen.pixels(y))?.path ?? "";
  }),
  interps: onDisplay([], ({ name }) => new TclList([name])),
  pathname: onDisplay(["id"], (app, [id]) => {
    const window = app.windowsById.get(asInt(id));
    if (window) return window.path;
    const message = `window id "${asString(id)}" doesn't exist in this application`;
    throw tclError(message, "TK", "LOOKUP", "WINDOW", id);
  }),
  exists: {
    arity: [1, 1],
    usage: "window",
    run: (app, [path]) => Number(app.windows.get(asString(path))?.destroyed === false),
  },
  fpixels: converter("number", ({ screen }, value) => double(screen.distance(value))),
  pixels: converter("number", ({ screen }, value) => screen.pixels(value)),
  rgb: converter("colorName", (_, name) => parseDeepColor(asString(name)).join(" ")),
  visualsavailable: {
    arity: [1, 2],
    usage: "window ?includeids?",
    run(app, [path, flag], name) {
      if (flag !== undefined && asString(flag) !== "includeids")
        throw wrongArgs(name, "window ?includeids?");
      app.window(path);
      return new TclList([new TclList([VISUAL, DEPTH, ...(flag ? [VISUAL_ID] : [])])]);
    },
  },
};

const simple = Object.entries(queries).map(([name, query]): [string, CommandSpec<Application>] => [
  name,
  { arity: [1, 1], usage: "window", run: (app, [path]) => query(app.window(path), app) },
]);

export const winfo: TkModule = {
  commands: {
    winfo: subcommands({ ...Object.fromEntries(simple), ...others }, { usage: "option ?arg?" }),
  },
};
