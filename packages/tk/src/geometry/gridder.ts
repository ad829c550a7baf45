import type { TkWindow } from "../core/window.ts";
import type { Anchor } from "../options/anchors.ts";
import { anchorFractions } from "../options/anchors.ts";
import { Container, containersOf, type Padding } from "./container.ts";
import { fittedSizes, naturalSizes, type Track } from "./grid-tracks.ts";

/** A window's place in a grid. Pairs are indexed by axis: 0 for columns, 1 for rows. */
export interface Cell {
  window: TkWindow;
  /** -1 until it is known. */
  start: number[];
  span: number[];
  /** Some of `nesw`. */
  sticky: string;
  padding: Padding[];
  innerPadding: number[];
  /** Where it was before `grid remove`. */
  removedFrom?: TkWindow;
}

/** Each window's settings in a grid, which outlast `grid remove`. */
export const cells = new WeakMap<TkWindow, Cell>();

export const DEFAULT_TRACK: Readonly<Track> = { minsize: 0, pad: 0, uniform: "", weight: 0 };

const wanted = ({ window, innerPadding }: Cell, axis: number): number =>
  (axis ? window.requestedHeight : window.requestedWidth) + 2 * innerPadding[axis];

/** A window with a grid in it. Its slots are in the order in which they were added. */
export class Gridder extends Container<Cell> {
  anchor: Anchor = "nw";
  /** Whether it has ever had a cell or a track. */
  isUsed = false;
  /** The columns and the rows that have been configured. Either may have holes. */
  readonly tracks: (Track | undefined)[][] = [[], []];
  /** For each axis as last laid out: where the first track starts, then where each ends. */
  edges: number[][] = [[0], [0]];
  /** The number of columns and of rows that windows occupy, unless it has to be counted again. */
  private occupied: number[] | undefined;

  constructor(window: TkWindow) {
    super("grid", window);
  }

  /** One past the last column or row with a window in it. */
  end(axis: number): number {
    this.occupied ??= [0, 1].map((along) =>
      this.slots.reduce((end, { start, span }) => Math.max(end, start[along] + span[along]), 0),
    );
    return this.occupied[axis];
  }

  size(axis: number): number {
    return Math.max(this.end(axis), this.tracks[axis].length);
  }

  /** To be called after a cell has been added, or without one after any other change of cells. */
  cellsChanged(added?: Cell): void {
    this.isUsed = true;
    this.occupied =
      added &&
      this.occupied?.map((end, axis) => Math.max(end, added.start[axis] + added.span[axis]));
    this.schedule();
  }

  setTrack(axis: number, index: number, settings: Partial<Track>): void {
    this.isUsed = true;
    const tracks = this.tracks[axis];
    tracks[index] = { ...(tracks[index] ?? DEFAULT_TRACK), ...settings };
    const isSet = (track?: Track) => track && Object.values(track).some(Boolean);
    tracks.length = tracks.findLastIndex(isSet) + 1;
    this.schedule();
  }

  protected override unlink(window: TkWindow): void {
    super.unlink(window);
    if (this.slots.length === 0) this.edges = [[0], [0]];
    this.occupied = undefined;
  }

  /** Lays out now, if that is pending, for a question about where the cells are. */
  settle(): void {
    if (this.isPending && this.slots.length > 0 && !this.layOut()) this.layOut();
  }

  protected arrange(): void {
    this.layOut();
  }

  private layOut(): boolean {
    const { container, slots } = this;
    const tracks = this.tracks.map((set, axis) =>
      Array.from({ length: this.size(axis) }, (_, index) => set[index] ?? DEFAULT_TRACK),
    );
    const natural = tracks.map((list, axis) =>
      naturalSizes(
        list,
        slots.map((cell) => ({
          first: cell.start[axis],
          span: cell.span[axis],
          size: wanted(cell, axis) + cell.padding[axis][0] + cell.padding[axis][1],
        })),
      ),
    );
    const total = (sizes: number[]): number => sizes.reduce((a, b) => a + b, 0);
    if (this.propagate(total(natural[0]), total(natural[1]))) return false;
    const { left, top, right, bottom } = container.insets;
    const room = [container.width - left - right, container.height - top - bottom];
    this.edges = anchorFractions(this.anchor).map((fraction, axis) => {
      const sizes = fittedSizes(tracks[axis], natural[axis], room[axis]);
      const edges = [(axis ? top : left) + Math.trunc((room[axis] - total(sizes)) * fraction)];
      for (const size of sizes) edges.push(edges[edges.length - 1] + size);
      return edges;
    });
    for (const cell of slots.toReversed()) {
      const across = this.stretch(cell, 0);
      const down = this.stretch(cell, 1);
      cell.window.placeIn(container, across.offset, down.offset, across.size, down.size);
    }
    return true;
  }

  private stretch(cell: Cell, axis: number): { offset: number; size: number } {
    const edges = this.edges[axis];
    const from = edges[cell.start[axis]] + cell.padding[axis][0];
    const free = edges[cell.start[axis] + cell.span[axis]] - cell.padding[axis][1] - from;
    const low = cell.sticky.includes(axis ? "n" : "w");
    const high = cell.sticky.includes(axis ? "s" : "e");
    const size = low && high ? free : Math.min(free, wanted(cell, axis));
    return { offset: from + (low ? 0 : high ? free - size : (free - size) >> 1), size };
  }
}

export const gridderOf = containersOf(Gridder);
