import {
  asBoolean,
  asDouble,
  asInt,
  asList,
  asString,
  double,
  TclList,
  type Value,
} from "@tclts/core";
import {
  type CommandSpec,
  type CommandTable,
  choose,
  subcommands,
  tclError,
  wrongArgs,
} from "@tclts/interp/extension";
import { alphabetical } from "../core/alphabetical.ts";
import { announcing } from "../core/announcing.ts";
import type { Application } from "../core/application.ts";
import type { TkModule } from "../core/module.ts";
import { Toplevel } from "../core/toplevel.ts";
import type { TkWindow } from "../core/window.ts";
import { windowId } from "../events/substitution.ts";
import { pathList } from "../geometry/container.ts";
import { widgetOf } from "../toolkit/widget.ts";

type Row = CommandSpec<Application>;
type Args = readonly Value[];

const GEOMETRY = /^=?(?:(\d+)x(\d+))?(?:([+-])(-?\d+)([+-])(-?\d+))?$/;
const ATTRIBUTES = ["-alpha", "-topmost", "-zoomed", "-fullscreen", "-type"] as const;

const wmError = (message: string, ...code: string[]) => tclError(message, "TK", "WM", ...code);

function toplevelAt(app: Application, path: Value): Toplevel {
  const { wm } = app.window(path);
  if (wm) return wm;
  throw tclError(
    `window "${asString(path)}" isn't a top-level window`,
    "TK",
    "LOOKUP",
    "TOPLEVEL",
    path,
  );
}

/** A subcommand about a toplevel, which takes any of `counts` further arguments. */
function row(
  parameters: string,
  counts: number[] | undefined,
  run: (wm: Toplevel, args: Args, misused: () => Error) => Value | undefined,
): Row {
  const usage = `window ${parameters}`.trim();
  return {
    arity: [1, Infinity],
    usage,
    run(app, [path, ...args], name) {
      const wm = toplevelAt(app, path);
      if (counts?.includes(args.length) === false) throw wrongArgs(name, usage);
      return run(wm, args, () => wrongArgs(name, usage)) ?? "";
    },
  };
}

/** A subcommand that reads a setting, or given `count` values changes it. */
function setting(
  parameters: string,
  count: number,
  get: (wm: Toplevel) => Value,
  set: (wm: Toplevel, args: Args) => unknown,
): Row {
  return row(`?${parameters}?`, [0, count], (wm, args) => {
    if (args.length === 0) return get(wm);
    set(wm, args);
    wm.update();
    return "";
  });
}

/** A setting that only an X11 window manager would act on. It is checked and remembered. */
function hint(
  key: string,
  parameters: string,
  check: (args: Args, app: Application) => Value = ([value]) => value,
): Row {
  return setting(
    parameters,
    parameters.split(" ").length,
    ({ hints }) => hints.get(key) ?? "",
    ({ hints, window }, args) =>
      hints.set(key, asString(args[0]) === "" ? "" : check(args, window.app)),
  );
}

const origin = ([value]: Args): Value => choose(value, ["program", "user"], "argument");

function bitmapName([name]: Args, app: Application): Value {
  app.images.bitmap(asString(name));
  return name;
}

function aspect(args: Args): Value {
  const numbers = args.map(asInt);
  if (numbers.every((number) => number > 0)) return new TclList(numbers);
  throw tclError("aspect number can't be <= 0", "TK", "VALUE", "ASPECT");
}

function setGeometry(wm: Toplevel, [spec]: Args): void {
  const [whole, width, height, signX, x, signY, y] = GEOMETRY.exec(asString(spec)) ?? [];
  if (whole === undefined)
    throw tclError(`bad geometry specifier "${asString(spec)}"`, "TK", "VALUE", "GEOMETRY");
  if (whole === "") wm.size = undefined;
  if (width) wm.size = [Number(width) | 0, Number(height) | 0];
  if (!signX) return;
  wm.position = [Number(x) | 0, Number(y) | 0];
  wm.fromEnd = [signX === "-", signY === "-"];
  wm.positioned = true;
  if (!wm.hints.get("positionfrom")) wm.hints.set("positionfrom", "user");
}

function setGrid(wm: Toplevel, args: Args): void {
  const numbers = asString(args[0]) === "" ? undefined : args.map(asInt);
  const bad = numbers?.findIndex((number, index) => number < Number(index > 1)) ?? -1;
  if (bad >= 0) {
    const name = ["baseWidth", "baseHeight", "widthInc", "heightInc"][bad];
    throw tclError(`${name} can't be ${bad > 1 ? "<=" : "<"} 0`, "TK", "VALUE", "GRID");
  }
  wm.setGrid(
    undefined,
    numbers && { base: [numbers[0], numbers[1]], step: [numbers[2], numbers[3]] },
  );
}

function attributes(wm: Toplevel, args: Args, misused: () => Error): Value {
  const get = (name: (typeof ATTRIBUTES)[number]): Value => {
    if (name === "-alpha") return double(wm.alpha);
    return name === "-type" ? new TclList([...wm.types]) : Number(wm[name.slice(1) as "zoomed"]);
  };
  if (args.length === 0) return new TclList(ATTRIBUTES.flatMap((name) => [name, get(name)]));
  if (args.length === 1) return get(choose(args[0], ATTRIBUTES, "attribute"));
  if (args.length % 2 !== 0) throw misused();
  for (let index = 0; index < args.length; index += 2) {
    const [name, value] = [choose(args[index], ATTRIBUTES, "attribute"), args[index + 1]];
    if (name === "-alpha") wm.alpha = Math.max(0, Math.min(1, asDouble(value)));
    else if (name === "-type") wm.types = asList(value).map((type) => asString(type).toLowerCase());
    else wm[name.slice(1) as "zoomed"] = asBoolean(value);
    wm.update();
  }
  wm.restacked();
  wm.window.app.presenter.restack(undefined);
  return "";
}

function changeState(wm: Toplevel, state: Toplevel["state"], code: string): Value {
  const refuse = (reason: string, detail: string) =>
    wmError(`can't iconify "${wm.window.path}": ${reason}`, code, detail);
  if (state === "iconic" && wm.overrideRedirect)
    throw refuse("override-redirect flag is set", "OVERRIDE_REDIRECT");
  if (state === "iconic" && wm.transientFor) throw refuse("it is a transient", "TRANSIENT");
  wm.requestState(state);
  return "";
}

function setTransient(wm: Toplevel, [path]: Args): void {
  const owner = asString(path) === "" ? undefined : wm.window.app.window(path).toplevel;
  for (let at = owner; at; at = at.wm?.transientFor) {
    if (at !== wm.window) continue;
    throw wmError(
      `setting "${owner?.path}" as master creates a transient/master cycle`,
      "TRANSIENT",
      "SELF",
    );
  }
  wm.transientFor = owner;
  if (owner && wm.window.mapped) wm.followOwner(owner.mapped);
}

function stackOrder({ window }: Toplevel, [relation, path]: Args): Value {
  const { toplevels } = window.app;
  if (relation === undefined)
    return pathList(toplevels.filter((other) => other.mapped && window.contains(other)));
  const other = window.app.window(path);
  if (!other.wm)
    throw wmError(`window "${other.path}" isn't a top-level window`, "STACK", "TOPLEVEL");
  const unmapped = [window, other].find(({ mapped }) => !mapped);
  if (unmapped) throw wmError(`window "${unmapped.path}" isn't mapped`, "STACK", "MAPPED");
  const order = toplevels.indexOf(window) - toplevels.indexOf(other);
  return Number(
    choose(relation, ["isabove", "isbelow"], "argument") === "isabove" ? order > 0 : order < 0,
  );
}

/** A subcommand that turns a frame into a toplevel, or back. */
function conversion(convert: (window: TkWindow) => void): Row {
  return {
    arity: [1, Infinity],
    usage: "window",
    run(app, [path]) {
      convert(app.window(path));
      return "";
    },
  };
}

const pair = ([first, second]: Args): [number, number] => [asInt(first), asInt(second)];

const wmTable = alphabetical<CommandTable<Application>>({
  aspect: hint("aspect", "minNumer minDenom maxNumer maxDenom", aspect),
  client: hint("client", "name"),
  colormapwindows: hint("colormapwindows", "windowList", ([list], app) =>
    pathList(asList(list).map((path) => app.window(path))),
  ),
  command: hint("command", "value", ([list]) => new TclList(asList(list))),
  group: hint("group", "pathName", ([path], app) => app.window(path).toplevel.path),
  iconbitmap: hint("iconbitmap", "bitmap", bitmapName),
  iconmask: hint("iconmask", "bitmap", bitmapName),
  iconname: hint("iconname", "newName"),
  iconposition: hint("iconposition", "x y", (args) => new TclList(pair(args))),
  positionfrom: hint("positionfrom", "user/program", origin),
  sizefrom: hint("sizefrom", "user|program", origin),
  iconwindow: hint("iconwindow", "pathName", ([path], app) => {
    const { wm } = app.window(path);
    if (!wm)
      throw wmError(
        `can't use ${asString(path)} as icon window: not at top level`,
        "ICONWINDOW",
        "INNER",
      );
    wm.requestState("withdrawn");
    return path;
  }),
  focusmodel: setting(
    "active|passive",
    1,
    ({ hints }) => hints.get("focusmodel") ?? "passive",
    ({ hints }, [model]) =>
      hints.set("focusmodel", choose(model, ["active", "passive"], "argument")),
  ),
  attributes: row("?-attribute ?value ...??", undefined, attributes),
  deiconify: row("", [0], (wm) => changeState(wm, "normal", "DEICONIFY")),
  iconify: row("", [0], (wm) => changeState(wm, "iconic", "ICONIFY")),
  withdraw: row("", [0], (wm) => changeState(wm, "withdrawn", "WITHDRAW")),
  state: setting(
    "state",
    1,
    ({ state }) => state,
    (wm, [state]) =>
      changeState(wm, choose(state, ["normal", "iconic", "withdrawn"], "argument"), "STATE"),
  ),
  frame: row("", [0], ({ window }) => windowId(window.id)),
  geometry: setting("newGeometry", 1, ({ geometry }) => geometry, setGeometry),
  grid: setting(
    "baseWidth baseHeight widthInc heightInc",
    4,
    ({ grid }) => new TclList(grid ? [...grid.base, ...grid.step] : []),
    setGrid,
  ),
  iconphoto: row("?-default? image1 ?image2 ...?", undefined, (wm, args, misused) => {
    const { images } = wm.window.app;
    const isDefault = asString(args[0] ?? "") === "-default";
    const icons = args.slice(Number(isDefault)).map((name) => {
      const image = images.byName.get(asString(name));
      if (image?.content) return image;
      throw wmError(
        `can't use "${asString(name)}" as iconphoto: not a photo image`,
        "ICONPHOTO",
        "PHOTO",
      );
    });
    if (icons.length === 0) throw misused();
    // The icon is a snapshot: scripts often delete the image afterwards.
    const largest = icons.reduce((best, icon) => (icon.width > best.width ? icon : best));
    const pixels = largest.pixels().slice();
    wm.setIcon({ width: largest.width, height: largest.height, pixels: () => pixels }, isDefault);
    return "";
  }),
  maxsize: setting(
    "width height",
    2,
    (wm) => new TclList(wm.effectiveMaxSize),
    (wm, args) => Object.assign(wm, { maxSize: pair(args) }),
  ),
  minsize: setting(
    "width height",
    2,
    ({ minSize }) => new TclList(minSize),
    (wm, args) => Object.assign(wm, { minSize: pair(args) }),
  ),
  overrideredirect: setting(
    "boolean",
    1,
    ({ overrideRedirect }) => Number(overrideRedirect),
    (wm, [flag]) => Object.assign(wm, { overrideRedirect: asBoolean(flag) }),
  ),
  protocol: row("?name? ?command?", [0, 1, 2], ({ protocols }, [name, script]) => {
    if (name === undefined) return new TclList([...protocols.keys()].reverse());
    if (script === undefined) return protocols.get(asString(name));
    protocols.delete(asString(name));
    if (asString(script) !== "") protocols.set(asString(name), script);
    return "";
  }),
  resizable: setting(
    "width height",
    2,
    ({ resizable }) => new TclList(resizable.map(Number)),
    (wm, args) => Object.assign(wm, { resizable: args.map(asBoolean) }),
  ),
  stackorder: row("?isabove|isbelow window?", [0, 2], stackOrder),
  title: setting(
    "newTitle",
    1,
    ({ title, window }) => title ?? window.name,
    (wm, [title]) => Object.assign(wm, { title: asString(title) }),
  ),
  transient: setting("master", 1, ({ transientFor }) => transientFor?.path ?? "", setTransient),
  forget: conversion((window) => {
    if (!window.wm || !window.parent) return;
    window.unmap();
    window.wm.setMenubar(undefined);
    window.wm.lost();
    window.manage(undefined);
    window.wm = undefined;
    window.app.presenter.touch(window);
  }),
  manage: conversion((window) => {
    if (window.wm) return;
    if (!widgetOf(window)?.configuration.table.byKey.has("container")) {
      const message = `window "${window.path}" is not manageable: must be a frame, labelframe or toplevel`;
      throw wmError(message, "MANAGE");
    }
    new Toplevel(window);
  }),
});

const wmSubcommands = subcommands(wmTable);
const USAGE = "option window ?arg ...?";

export const wm: TkModule = {
  commands: {
    wm: announcing({
      arity: [1, Infinity],
      usage: USAGE,
      rows: wmTable,
      run(app, args, name) {
        if (args.length > 1) return app.delegate(wmSubcommands, args, name);
        choose(args[0], Object.keys(wmTable));
        throw wrongArgs(name, USAGE);
      },
    }),
  },
};
