// Where the entries of a menu go.
import type { Rectangle } from "../../display/drawing.ts";
import type { Font } from "../../fonts/font.ts";
import type { MenuEntry } from "./entries.ts";
import type { Menu } from "./menu.ts";

export interface Cell extends Rectangle {
  /** From the left of the cell to the label, and to the accelerator. */
  labelOffset: number;
  acceleratorOffset: number;
}

export interface MenuLayout {
  cells: Cell[];
  width: number;
  height: number;
}

type Size = [width: number, height: number];

export const COMPOUND_GAP = 2;
export const CASCADE_ARROW = 8;
const MARGIN = 2;
const BAR_PADDING = 5;

export function showsText({ picture, options }: MenuEntry): boolean {
  return !picture || (options.compound !== "none" && options.label !== "");
}

/** The size of the text and the picture together. */
export function labelSize(entry: MenuEntry, font: Font): Size {
  const { label = "", compound } = entry.options;
  const { picture } = entry;
  const [width, height] = [font.measure(label), font.lineHeight];
  if (!picture) return [width, height];
  if (!showsText(entry)) return [picture.width, picture.height];
  const isBeside = compound === "left" || compound === "right";
  const isAbove = compound === "top" || compound === "bottom";
  return [
    isBeside ? width + COMPOUND_GAP + picture.width : Math.max(width, picture.width),
    isAbove ? height + COMPOUND_GAP + picture.height : Math.max(height, picture.height),
  ];
}

function indicatorWidth({ options, picture }: MenuEntry, height: number, border: number): number {
  if (!options.indicatorOn || options.hideMargin) return border;
  return picture ? Math.trunc(1.4 * height) : height;
}

/** Entries from top to bottom, in as many columns as they ask for. */
export function layOutColumns({ entries, options, kind }: Menu): MenuLayout {
  const { borderWidth, activeBorderWidth } = options;
  const cells: Cell[] = [];
  let [x, y, bottom] = [borderWidth, borderWidth, 0];
  let [first, indicators, labels, accelerators] = [0, 0, 0, 0];
  const endColumn = (): void => {
    const labelOffset = activeBorderWidth + indicators;
    const acceleratorOffset = labelOffset + labels + (accelerators && options.font.measure("M"));
    const width = acceleratorOffset + accelerators + activeBorderWidth;
    for (const cell of cells.slice(first))
      Object.assign(cell, { width, labelOffset, acceleratorOffset });
    [x, y] = [x + width, borderWidth];
    [first, indicators, labels, accelerators] = [cells.length, 0, 0, 0];
  };
  for (const entry of entries) {
    const { font = options.font, accelerator = "", columnBreak, hideMargin } = entry.options;
    if (columnBreak && cells.length > 0) endColumn();
    let height = font.lineHeight;
    if (entry.type === "tearoff") {
      if (kind === "normal") labels = font.measure("W");
      else height = 0;
    } else if (entry.type !== "separator") {
      const [width, tall] = labelSize(entry, font);
      const margin = hideMargin ? 0 : MARGIN;
      const trailer = entry.type === "cascade" ? 2 * CASCADE_ARROW : font.measure(accelerator);
      labels = Math.max(labels, width + margin);
      accelerators = Math.max(accelerators, trailer + margin);
      indicators = Math.max(indicators, indicatorWidth(entry, tall + 1, borderWidth) + margin);
      height = Math.max(tall + 1, height) + 2 * activeBorderWidth + MARGIN;
    }
    cells.push({ x, y, width: 0, height, labelOffset: 0, acceleratorOffset: 0 });
    y += height;
    bottom = Math.max(bottom, y);
  }
  endColumn();
  return { cells, width: x + borderWidth, height: bottom + borderWidth };
}

/** Entries from left to right, in as many rows as the width of the window makes necessary. */
export function layOutBar({ entries, options, window }: Menu): MenuLayout {
  const { borderWidth } = options;
  const padding = options.activeBorderWidth + BAR_PADDING;
  const limit = window.width > 1 ? window.width - borderWidth : Infinity;
  const cells: Cell[] = [];
  let [x, y, first, right] = [borderWidth, borderWidth, 0, 0];
  const endRow = (): void => {
    const row = cells.slice(first);
    y += Math.max(0, ...row.map(({ height }) => height));
    for (const cell of row) cell.y = y - cell.height;
    [x, first] = [borderWidth, cells.length];
  };
  for (const entry of entries) {
    const [wide, tall] = labelSize(entry, entry.options.font ?? options.font);
    const height = entry.options.label === undefined ? 0 : tall + 1 + 2 * padding;
    const labelOffset = padding + indicatorWidth(entry, height, borderWidth);
    const width = height && labelOffset + wide + padding;
    if (x + width > limit && x > borderWidth) endRow();
    cells.push({ x, y, width, height, labelOffset, acceleratorOffset: 0 });
    x += width;
    right = Math.max(right, x);
  }
  endRow();
  return { cells, width: right + borderWidth, height: entries.length && y + borderWidth };
}
