import { asString } from "@tclts/core";
import { tclError } from "@tclts/interp/extension";
import type { TkWindow } from "../../core/window.ts";
import { Configuration } from "../../options/configuration.ts";
import { OptionTable, type OptionType, type OptionValues, option } from "../../options/table.ts";
import * as types from "../../options/types.ts";

/** 0 for x and widths, 1 for y and heights. */
export type Axis = 0 | 1;
export type Pair = [number, number];

const sticky: OptionType<string> = {
  parse(value) {
    const word = asString(value);
    if (/^[nesw,\s]*$/i.test(word)) {
      return [..."nesw"].filter((side) => word.toLowerCase().includes(side)).join("");
    }
    const message = `bad stickyness value "${word}": must be a string containing zero or more of n, e, s, and w`;
    throw tclError(message, "TK", "VALUE", "STICKY");
  },
  print: (sides) => sides,
};

export const extent = option(types.optional(types.distance));

const paneOptions = {
  after: option(types.window),
  before: option(types.window),
  height: extent,
  hide: option(types.boolean, "0", { dbName: "hide" }),
  minSize: option(types.pixels, "0"),
  padX: option(types.pixels, "0"),
  padY: option(types.pixels, "0"),
  sticky: option(sticky, "nsew"),
  stretch: option(types.oneOf(["always", "first", "last", "middle", "never"]), "last", {
    dbName: "stretch",
  }),
  width: extent,
};

class PaneTable {
  readonly table = new OptionTable(paneOptions, false);
}

/** A window in a panedwindow, and the sash that follows it. */
export class Pane {
  readonly configuration: Configuration<typeof paneOptions>;
  readonly options: OptionValues<typeof paneOptions>;
  /** What `-width` and `-height`, or a sash, have set. They count if they are positive. */
  fixed: Pair = [0, 0];
  /** What the window requested when the layout last listened. */
  natural: Pair = [0, 0];
  /** Where the pane starts and ends along the panedwindow, with its padding. */
  start = 0;
  end = 0;
  /** Where `sash mark` was. */
  mark: Pair = [0, 0];

  constructor(readonly window: TkWindow) {
    this.configuration = new Configuration(window.app.state(PaneTable).table, window);
    this.options = this.configuration.values;
  }

  padding(axis: Axis): number {
    return axis ? this.options.padY : this.options.padX;
  }

  /** The size that the window itself is to have. */
  wanted(axis: Axis): number {
    if (this.fixed[axis] > 0) return this.fixed[axis];
    return axis ? this.window.requestedHeight : this.window.requestedWidth;
  }

  /** The room that the pane asks for, without padding. It keeps what `-minsize` has added. */
  claim(axis: Axis): number {
    this.natural[axis] = Math.max(this.natural[axis], this.options.minSize);
    return this.natural[axis];
  }

  takeRequest(): void {
    this.natural = [this.wanted(0), this.wanted(1)];
  }

  stretches(isFirst: boolean, isLast: boolean): boolean {
    const middle = !isFirst && !isLast;
    return { always: true, never: false, first: isFirst, last: isLast, middle }[
      this.options.stretch
    ];
  }

  /** The start and the size of the window in the room that it is given. */
  fit(axis: Axis, start: number, room: number): Pair {
    const [low, high] = [...(axis ? "ns" : "we")].map((side) => this.options.sticky.includes(side));
    const size = low && high ? room : Math.min(room, this.wanted(axis));
    const spare = room - size;
    return [start + this.padding(axis) + (low ? 0 : high ? spare : spare >> 1), size];
  }
}

/** Shares out room, or the lack of it: among the panes that stretch, and then from the end. */
export function shareOut(panes: readonly Pane[], axis: Axis, room: number): number[] {
  const sizes = panes.map(({ fixed, natural }) => (fixed[axis] > 0 ? fixed[axis] : natural[axis]));
  const indices = [...panes.keys()];
  const stretching = indices.filter((at) => panes[at].stretches(at === 0, at === panes.length - 1));
  let spare = panes.reduce((rest, pane, at) => rest - sizes[at] - 2 * pane.padding(axis), room);
  let weight = stretching.reduce((sum, at) => sum + sizes[at], 0);
  const give = (at: number, amount: number): void => {
    const change = Math.max(amount, panes[at].options.minSize - sizes[at]);
    sizes[at] += change;
    spare -= change;
  };
  for (const at of stretching) {
    const share = weight > 0 ? sizes[at] / weight : Number(at === stretching.at(-1));
    weight -= sizes[at];
    give(at, Math.trunc(share * spare));
  }
  for (const at of indices) if (spare < 0 && !stretching.includes(at)) give(at, spare);
  return sizes;
}
