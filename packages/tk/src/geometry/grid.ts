import { asInt, asList, asString, TclList, toInteger, type Value } from "@tclts/core";
import {
  type CommandSpec,
  choose,
  subcommands,
  tclError,
  wrongArgs,
} from "@tclts/interp/extension";
import { announcing } from "../core/announcing.ts";
import type { Application } from "../core/application.ts";
import type { TkModule } from "../core/module.ts";
import { ANCHORS } from "../options/anchors.ts";
import { pathList, printPadding, propagateCommand } from "./container.ts";
import { AXES, configureGrid, gridError, gridOf, MAX_TRACKS } from "./grid-configure.ts";
import type { Track } from "./grid-tracks.ts";
import { type Cell, cells, DEFAULT_TRACK, type Gridder, gridderOf } from "./gridder.ts";

const TRACK_OPTIONS = Object.keys(DEFAULT_TRACK).map((key) => `-${key}`);
const BBOX_USAGE = "master ?column row ?column row??";
const TRACK_USAGE = "master index ?-option value ...?";
const CONTENT_USAGE = "window ?-option value ...?";

const trackKey = (option: Value) => choose(option, TRACK_OPTIONS).slice(1) as keyof Track;

function parseTrack({ screen }: Application, args: readonly Value[]): Partial<Track> {
  const track: Partial<Track> = {};
  for (let index = 0; index < args.length; index += 2) {
    const [key, value] = [trackKey(args[index]), args[index + 1]];
    if (key === "uniform") track.uniform = asString(value);
    else {
      const number = key === "weight" ? asInt(value) : screen.pixels(value);
      if (number < 0 && key !== "minsize") {
        throw gridError(
          `invalid arg "${asString(args[index])}": should be non-negative`,
          "NEG_INDEX",
        );
      }
      track[key] = number;
    }
  }
  return track;
}

/** The tracks that an index, a window in the grid or `all` stands for. */
function trackIndices(grid: Gridder, axis: number, given: Value): number[] {
  const word = asString(given);
  const index = toInteger(given);
  if (index !== undefined) {
    if (index < 0 || index >= MAX_TRACKS)
      throw gridError(`"${word}" is out of range`, "INDEX_RANGE");
    return [Number(index)];
  }
  const { container, slots } = grid;
  const window = container.app.windows.get(word);
  if (word !== "all" && !window)
    throw tclError(`illegal index "${word}"`, "TK", "VALUE", "GRID_INDEX");
  if (window && gridOf(window) !== grid) {
    throw gridError(`the window "${word}" is not managed by "${container.path}"`, "NOT_MASTER");
  }
  return slots
    .filter((cell) => cell.window === (window ?? cell.window))
    .flatMap(({ start, span }) => Array.from({ length: span[axis] }, (_, at) => start[axis] + at));
}

function trackCommand(axis: number): CommandSpec<Application> {
  return {
    arity: [2, Infinity],
    usage: TRACK_USAGE,
    run(app, [path, indexList, ...args], name) {
      if (args.length > 1 && args.length % 2 !== 0) throw wrongArgs(name, TRACK_USAGE);
      const grid = gridderOf(app.window(path));
      const indices = asList(indexList);
      if (indices.length === 0) throw gridError(`no ${AXES[axis]} indices specified`, "NO_INDEX");
      if (args.length > 1) {
        const chosen = new Set(indices.flatMap((index) => trackIndices(grid, axis, index)));
        const settings = parseTrack(app, args);
        for (const index of chosen) grid.setTrack(axis, index, settings);
        return "";
      }
      if (indices.length > 1)
        throw gridError("must specify a single element on retrieval", "USAGE");
      const index = toInteger(indices[0]);
      if (index === undefined) {
        const message = `expected integer but got "${asString(indices[0])}" (when retrieving options only integer indices are allowed)`;
        throw gridError(message, "INDEX_FORMAT");
      }
      const track = grid.tracks[axis][Number(index)] ?? DEFAULT_TRACK;
      if (args.length === 1) return track[trackKey(args[0])];
      return new TclList(TRACK_OPTIONS.flatMap((option) => [option, track[trackKey(option)]]));
    },
  };
}

function releaseCommand(remembers: boolean): CommandSpec<Application> {
  return {
    arity: [1, Infinity],
    usage: "window ?window ...?",
    run(app, paths) {
      for (const path of paths) {
        const window = app.window(path);
        const [grid, cell] = [gridOf(window), cells.get(window)];
        if (!remembers) cells.delete(window);
        else if (grid && cell) cell.removedFrom = grid.container;
        grid?.lost(window);
      }
      return "";
    },
  };
}

const content: CommandSpec<Application> = {
  arity: [1, Infinity],
  usage: CONTENT_USAGE,
  run(app, [path, ...args], name) {
    if (args.length % 2 !== 0) throw wrongArgs(name, CONTENT_USAGE);
    const wanted: number[] = [];
    for (let index = 0; index < args.length; index += 2) {
      const axis = Number(choose(args[index], ["-column", "-row"]) === "-row");
      wanted[axis] = asInt(args[index + 1]);
      if (wanted[axis] < 0) {
        throw gridError(`${wanted[axis]} is an invalid value: should NOT be < 0`, "NEG_INDEX");
      }
    }
    const covers = ({ start, span }: Cell): boolean =>
      wanted.every((at, axis) => at >= start[axis] && at < start[axis] + span[axis]);
    return pathList(
      gridderOf(app.window(path))
        .slots.filter(covers)
        .map(({ window }) => window)
        .reverse(),
    );
  },
};

const gridSubcommands = subcommands<Application>({
  anchor: {
    arity: [1, 2],
    usage: "window ?anchor?",
    run(app, [path, anchor]) {
      const grid = gridderOf(app.window(path));
      if (anchor === undefined) return grid.anchor;
      grid.anchor = choose(anchor, ANCHORS, "anchor");
      grid.schedule();
      return "";
    },
  },
  bbox: {
    arity: [1, 5],
    usage: BBOX_USAGE,
    run(app, [path, ...args], name) {
      if (args.length % 2 !== 0) throw wrongArgs(name, BBOX_USAGE);
      const grid = gridderOf(app.window(path));
      const corners = args.map(asInt);
      if (grid.size(0) === 0 || grid.size(1) === 0) return new TclList([0, 0, 0, 0]);
      const [[x, width], [y, height]] = grid.edges.map((edges, axis) => {
        const ends =
          args.length === 0 ? [0, Infinity] : [corners[axis], corners[axis + 2] ?? corners[axis]];
        const edge = (index: number): number =>
          edges[Math.max(0, Math.min(index, edges.length - 1))];
        const from = edge(Math.min(...ends));
        return [from, edge(Math.max(...ends) + 1) - from];
      });
      return new TclList([x, y, width, height]);
    },
  },
  columnconfigure: trackCommand(0),
  configure: { arity: [1, Infinity], usage: "window ?arg ...?", run: configureGrid },
  content,
  forget: releaseCommand(false),
  info: {
    arity: [1, 1],
    usage: "window",
    run(app, [path]) {
      const window = app.window(path);
      const grid = gridOf(window);
      if (!grid) return "";
      const { start, span, innerPadding, padding, sticky } = cells.get(window) as Cell;
      return new TclList([
        ...["-in", grid.container.path, "-column", start[0], "-row", start[1]],
        ...["-columnspan", span[0], "-rowspan", span[1]],
        ...["-ipadx", innerPadding[0], "-ipady", innerPadding[1]],
        ...[
          "-padx",
          printPadding(padding[0]),
          "-pady",
          printPadding(padding[1]),
          "-sticky",
          sticky,
        ],
      ]);
    },
  },
  location: {
    arity: [3, 3],
    usage: "master x y",
    run(app, [path, ...point]) {
      const grid = gridderOf(app.window(path));
      const offsets = point.map((value) => app.screen.pixels(value));
      if (!grid.isUsed) return new TclList([-1, -1]);
      grid.settle();
      const locate = ([start, ...ends]: number[], axis: number): number =>
        offsets[axis] < start ? -1 : ends.filter((end) => end < offsets[axis]).length;
      return new TclList(grid.edges.map(locate));
    },
  },
  propagate: propagateCommand(gridderOf),
  remove: releaseCommand(true),
  rowconfigure: trackCommand(1),
  size: {
    arity: [1, 1],
    usage: "window",
    run: (app, [path]) => new TclList([0, 1].map((axis) => gridderOf(app.window(path)).size(axis))),
  },
  slaves: content,
});

export const grid: TkModule = {
  commands: {
    grid: announcing({
      arity: [1, Infinity],
      usage: "option arg ?arg ...?",
      run(app, args, name) {
        if (/^[.x^]/.test(asString(args[0]))) return configureGrid(app, args);
        if (args.length < 2) throw wrongArgs(name, "option arg ?arg ...?");
        return app.delegate(gridSubcommands, args, name);
      },
    }),
  },
};
