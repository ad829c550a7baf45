import { asDouble, asString, formatList, type Value } from "@tclts/core";
import { choose, tclError, wrongArgs } from "@tclts/interp/extension";
import { announcing } from "../core/announcing.ts";
import type { TkModule } from "../core/module.ts";
import { round } from "../core/screen.ts";
import type { TkWindow } from "../core/window.ts";
import { anchorFractions } from "../options/anchors.ts";
import { Configuration } from "../options/configuration.ts";
import { OptionTable, option } from "../options/table.ts";
import * as types from "../options/types.ts";
import { Container, containersOf, nestingFault, pathList } from "./container.ts";

const fraction = { parse: asDouble };

const options = {
  anchor: option(types.anchor, "nw"),
  borderMode: option(types.oneOf(["inside", "outside", "ignore"]), "inside"),
  height: option(types.optional(types.distance)),
  in: option(types.window),
  relHeight: option(types.optional(fraction)),
  relWidth: option(types.optional(fraction)),
  relX: option(types.real, "0"),
  relY: option(types.real, "0"),
  width: option(types.optional(types.distance)),
  x: option(types.distance, "0"),
  y: option(types.distance, "0"),
};

const table = new OptionTable(options, false);

interface Placement {
  window: TkWindow;
  configuration: Configuration<typeof options>;
}

class Placer extends Container<Placement> {
  override propagates = false;

  constructor(window: TkWindow) {
    super("place", window);
  }

  protected arrange(): void {
    const { container } = this;
    for (const { window, configuration } of this.slots.toReversed()) {
      const { anchor, borderMode, ...at } = configuration.values;
      const { left, top, right, bottom } =
        borderMode === "inside" ? container.insets : { left: 0, top: 0, right: 0, bottom: 0 };
      const [alongX, alongY] = anchorFractions(anchor);
      const [roomX, roomY] = [container.width - left - right, container.height - top - bottom];
      const [x, width] = extent(
        left + at.x + at.relX * roomX,
        roomX,
        at.width,
        at.relWidth,
        window.requestedWidth,
      );
      const [y, height] = extent(
        top + at.y + at.relY * roomY,
        roomY,
        at.height,
        at.relHeight,
        window.requestedHeight,
      );
      const [shiftX, shiftY] = [Math.trunc(width * alongX), Math.trunc(height * alongY)];
      window.placeIn(container, x - shiftX, y - shiftY, Math.max(1, width), Math.max(1, height));
    }
  }
}

/** A start and a size. The far edge is rounded rather than the size, so that neighbours meet. */
function extent(
  start: number,
  room: number,
  fixed: number | undefined,
  relative: number | undefined,
  requested: number,
): [number, number] {
  if (fixed === undefined && relative === undefined) return [round(start), requested];
  return [round(start), (fixed ?? 0) + round(start + (relative ?? 0) * room) - round(start)];
}

const placerOf = containersOf(Placer);

function placementOf(window: TkWindow): Placement | undefined {
  return window.manager instanceof Placer ? window.manager.slotOf(window) : undefined;
}

function configure(window: TkWindow, args: readonly Value[]): Value {
  const { path, parent } = window;
  if (window.wm || !parent) {
    const message = `can't use placer on top-level window "${path}"; use wm command instead`;
    throw tclError(message, "TK", "GEOMETRY", "TOPLEVEL");
  }
  const placement = placementOf(window) ?? {
    window,
    configuration: new Configuration(table, window),
  };
  const { configuration } = placement;
  configuration.set(args, () => {
    const container = configuration.values.in ?? parent;
    const fault = nestingFault(window, container);
    if (!fault) return;
    const messages = {
      HIERARCHY: `can't place ${path} relative to ${container.path}`,
      SELF: `can't place ${path} relative to itself`,
      LOOP: `can't put ${path} inside ${container.path}, would cause management loop`,
    };
    throw tclError(messages[fault], "TK", "GEOMETRY", fault);
  });
  const placer = placerOf(configuration.values.in ?? parent);
  configuration.store("in", placer.container.path);
  if (window.manager !== placer) placer.insert(placement);
  placer.schedule();
  return "";
}

function describe({ window, configuration: { values } }: Placement): Value {
  const short = (number?: number): Value =>
    number === undefined ? "" : Number(number.toPrecision(4));
  return formatList([
    ...["-in", window.manager?.container?.path ?? ""],
    ...["-x", values.x, "-relx", short(values.relX), "-y", values.y, "-rely", short(values.relY)],
    ...["-width", values.width ?? "", "-relwidth", short(values.relWidth)],
    ...["-height", values.height ?? "", "-relheight", short(values.relHeight)],
    ...["-anchor", values.anchor, "-bordermode", values.borderMode],
  ]);
}

export const place: TkModule = {
  commands: {
    place: announcing({
      arity: [2, Infinity],
      usage: "option|pathName args",
      run(app, [first, ...rest], name) {
        if (asString(first).startsWith(".")) return configure(app.window(first), rest);
        const [path, ...args] = rest;
        const window = app.window(path);
        const placement = placementOf(window);
        const subcommand = choose(first, ["configure", "content", "forget", "info", "slaves"]);
        if (subcommand === "configure") {
          return args.length > 1
            ? configure(window, args)
            : (placement?.configuration.describe(args[0]) ?? "");
        }
        if (args.length > 0) throw wrongArgs(name, `${subcommand} pathName`);
        if (subcommand === "info") return placement ? describe(placement) : "";
        if (subcommand !== "forget")
          return pathList(
            placerOf(window)
              .slots.map((slot) => slot.window)
              .reverse(),
          );
        if (placement) window.manager?.lost(window);
        return "";
      },
    }),
  },
};
