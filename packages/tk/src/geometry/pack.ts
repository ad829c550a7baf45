import { asBoolean, asString, TclList, type Value } from "@tclts/core";
import {
  type CommandSpec,
  choose,
  subcommands,
  tclError,
  wrongArgs,
} from "@tclts/interp/extension";
import { alphabetical } from "../core/alphabetical.ts";
import { announcing } from "../core/announcing.ts";
import type { Application } from "../core/application.ts";
import type { TkModule } from "../core/module.ts";
import type { TkWindow } from "../core/window.ts";
import { ANCHORS, type Anchor, anchorFractions } from "../options/anchors.ts";
import {
  Container,
  containersOf,
  NO_PADDING,
  nestingFault,
  type Padding,
  parseInnerPadding,
  parsePadding,
  pathList,
  printPadding,
  propagateCommand,
} from "./container.ts";
import { isOldPackVerb, modernPackArguments } from "./pack-old.ts";

const SIDES = ["top", "bottom", "left", "right"] as const;
const OPTIONS = "-after -anchor -before -expand -fill -in -ipadx -ipady -padx -pady -side".split(
  " ",
);

/** Pairs are indexed by axis: 0 for x, 1 for y. */
interface Parcel {
  window: TkWindow;
  side: (typeof SIDES)[number];
  anchor: Anchor;
  expand: boolean;
  fill: string;
  padding: Padding[];
  innerPadding: number[];
  /** In the old syntax, padding enlarges the parcel but the window may lie in it. */
  hasOldPadding: boolean;
}

/** The axis along which a parcel uses up the cavity. */
const axisOf = ({ side }: Parcel): number => (side === "top" || side === "bottom" ? 1 : 0);

const wanted = ({ window, innerPadding }: Parcel, axis: number): number =>
  (axis ? window.requestedHeight : window.requestedWidth) + 2 * innerPadding[axis];

const needed = (parcel: Parcel, axis: number): number =>
  wanted(parcel, axis) + parcel.padding[axis][0] + parcel.padding[axis][1];

/** Where a window lies in its parcel, along one axis. */
function fit(
  parcel: Parcel,
  axis: number,
  start: number,
  room: number,
): { offset: number; size: number } {
  const padding = parcel.hasOldPadding ? NO_PADDING : parcel.padding[axis];
  const free = room - padding[0] - padding[1];
  const fills = parcel.fill === "both" || parcel.fill === "xy"[axis];
  const size = fills ? free : Math.min(free, wanted(parcel, axis));
  const shift = Math.trunc((free - size) * anchorFractions(parcel.anchor)[axis]);
  return { offset: start + padding[0] + shift, size };
}

class Packer extends Container<Parcel> {
  constructor(window: TkWindow) {
    super("pack", window);
  }

  protected arrange(): void {
    const { container, slots } = this;
    const used = [0, 0];
    const most = [0, 0];
    for (const parcel of slots) {
      const axis = axisOf(parcel);
      most[1 - axis] = Math.max(most[1 - axis], used[1 - axis] + needed(parcel, 1 - axis));
      used[axis] += needed(parcel, axis);
    }
    if (this.propagate(Math.max(most[0], used[0]), Math.max(most[1], used[1]))) return;
    const { left, top, right, bottom } = container.insets;
    const start = [left, top];
    const cavity = [container.width - left - right, container.height - top - bottom];
    slots.forEach((parcel, index) => {
      const axis = axisOf(parcel);
      const extra = parcel.expand ? this.expansion(index, axis, cavity[axis]) : 0;
      const corner = start.slice();
      const room = cavity.slice();
      room[axis] = Math.min(needed(parcel, axis) + extra, cavity[axis]);
      cavity[axis] -= room[axis];
      if (parcel.side === "top" || parcel.side === "left") start[axis] += room[axis];
      else corner[axis] += cavity[axis];
      const across = fit(parcel, 0, corner[0], room[0]);
      const down = fit(parcel, 1, corner[1], room[1]);
      parcel.window.placeIn(container, across.offset, down.offset, across.size, down.size);
    });
  }

  /** A parcel's share of the spare room, such that those packed across it later still fit. */
  private expansion(first: number, axis: number, cavity: number): number {
    let [spare, share, sharers] = [cavity, cavity, 0];
    for (let index = first; index < this.slots.length; index++) {
      const parcel = this.slots[index];
      if (axisOf(parcel) === axis) {
        spare -= needed(parcel, axis);
        sharers += Number(parcel.expand);
      } else share = Math.min(share, (spare - needed(parcel, axis)) / sharers);
    }
    return Math.max(0, Math.trunc(Math.min(share, spare / sharers)));
  }
}

const packerOf = containersOf(Packer);

function parcelOf(window: TkWindow): Parcel | undefined {
  return window.manager instanceof Packer ? window.manager.slotOf(window) : undefined;
}

function packed(window: TkWindow): [Packer, Parcel] {
  const parcel = parcelOf(window);
  if (parcel) return [window.manager as Packer, parcel];
  throw tclError(`window "${window.path}" isn't packed`, "TK", "PACK", "NOT_PACKED");
}

/** Where in the packing order a window goes: after a parcel, or first. */
interface Position {
  packer: Packer;
  after: Parcel | undefined;
}

/** Applies options to a parcel, and returns the position that they give, if any. */
function applyOptions(
  app: Application,
  parcel: Parcel,
  args: readonly Value[],
): Position | undefined {
  let position: Position | undefined;
  for (let index = 0; index < args.length; index += 2) {
    const value = args[index + 1];
    if (value === undefined) {
      const message = `extra option "${asString(args[index])}" (option with no value?)`;
      throw tclError(message, "TK", "PACK", "BAD_PARAMETER");
    }
    const option = choose(args[index], OPTIONS);
    const axis = Number(option.endsWith("y"));
    if (option === "-side") parcel.side = choose(value, SIDES, "side");
    else if (option === "-anchor") parcel.anchor = choose(value, ANCHORS, "anchor");
    else if (option === "-expand") parcel.expand = asBoolean(value);
    else if (option.startsWith("-pad")) parcel.padding[axis] = parsePadding(app, value);
    else if (option.startsWith("-ipad"))
      parcel.innerPadding[axis] = parseInnerPadding(app, option, value);
    else if (option === "-fill") {
      const fill = asString(value);
      if (!/^(none|x|y|both)$/.test(fill)) {
        throw tclError(
          `bad fill style "${fill}": must be none, x, y, or both`,
          "TK",
          "VALUE",
          "FILL",
        );
      }
      parcel.fill = fill;
    } else if (option === "-in") {
      const packer = packerOf(app.window(value));
      position = { packer, after: packer.slots.at(-1) };
    } else {
      const [packer, other] = packed(app.window(value));
      const after = option === "-after" ? other : packer.slots[packer.slots.indexOf(other) - 1];
      position = { packer, after };
    }
  }
  return position;
}

function insert(parcel: Parcel, { packer, after }: Position): void {
  const { path } = parcel.window;
  const fault = nestingFault(parcel.window, packer.container);
  if (fault) {
    const messages = {
      HIERARCHY: `can't pack ${path} inside ${packer.container.path}`,
      SELF: `can't pack ${path} inside itself`,
      LOOP: `can't put ${path} inside ${packer.container.path}, would cause management loop`,
    };
    throw tclError(messages[fault], "TK", "GEOMETRY", fault);
  }
  if (after !== parcel)
    packer.insert(parcel, () => (after ? packer.slots.lastIndexOf(after) + 1 : 0));
}

function newParcel(window: TkWindow): Parcel {
  if (window.wm) {
    const message = `can't pack "${window.path}": it's a top-level window`;
    throw tclError(message, "TK", "GEOMETRY", "TOPLEVEL");
  }

  return {
    window,
    side: "top",
    anchor: "center",
    expand: false,
    fill: "none",
    padding: [NO_PADDING, NO_PADDING],
    innerPadding: [0, 0],
    hasOldPadding: false,
  };
}

function configure(app: Application, args: readonly Value[], isOldSyntax = false): Value {
  const firstOption = args.findIndex((arg) => !asString(arg).startsWith("."));
  if (firstOption === 0) {
    const message = `bad argument "${asString(args[0])}": must be name of window`;
    throw tclError(message, "TK", "VALUE", "WINDOW_PATH");
  }
  const count = firstOption < 0 ? args.length : firstOption;
  let position: Position | undefined;
  for (const path of args.slice(0, count)) {
    const window = app.window(path);
    const existing = parcelOf(window);
    const parcel = existing ?? newParcel(window);
    const given = applyOptions(app, parcel, args.slice(count));
    parcel.hasOldPadding = isOldSyntax;
    position ??= given;
    if (position) {
      insert(parcel, position);
      position.after = parcel;
    } else if (!existing) {
      const packer = packerOf(window.parent as TkWindow);
      insert(parcel, { packer, after: packer.slots.at(-1) });
    }
    window.manager?.requested(window);
  }
  return "";
}

const content: CommandSpec<Application> = {
  arity: [1, 1],
  usage: "window",
  run: (app, [path]) => pathList(packerOf(app.window(path)).slots.map(({ window }) => window)),
};

const packSubcommands = subcommands<Application>(
  alphabetical({
    configure: {
      arity: [1, Infinity],
      usage: "window ?arg ...?",
      run: (app, args) => configure(app, args),
    },
    content,
    slaves: content,
    forget: {
      arity: [1, Infinity],
      usage: "window ?window ...?",
      run(app, paths) {
        for (const path of paths) {
          const window = app.windows.get(asString(path));
          if (window?.manager instanceof Packer) window.manager.lost(window);
        }
        return "";
      },
    },
    info: {
      arity: [1, 1],
      usage: "window",
      run(app, [path]) {
        const [{ container }, { anchor, expand, fill, innerPadding, padding, side }] = packed(
          app.window(path),
        );
        return new TclList([
          ...["-in", container.path, "-anchor", anchor, "-expand", Number(expand), "-fill", fill],
          ...["-ipadx", innerPadding[0], "-ipady", innerPadding[1]],
          ...["-padx", printPadding(padding[0]), "-pady", printPadding(padding[1]), "-side", side],
        ]);
      },
    },
    propagate: propagateCommand(packerOf),
  }),
);

export const pack: TkModule = {
  commands: {
    pack: announcing({
      arity: [1, Infinity],
      usage: "option arg ?arg ...?",
      run(app, args, name) {
        if (asString(args[0]).startsWith(".")) return configure(app, args);
        if (args.length < 2) throw wrongArgs(name, "option arg ?arg ...?");
        if (asString(args[0]) === "unpack")
          return app.delegate(packSubcommands, ["forget", args[1]], name);
        if (!isOldPackVerb(args[0])) return app.delegate(packSubcommands, args, name);
        for (const modern of modernPackArguments(app, args)) configure(app, modern, true);
        return "";
      },
    }),
  },
};
