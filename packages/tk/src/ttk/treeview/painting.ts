// Draws the headings of a treeview and the rows in view.
import { asString, type Value } from "@tclts/core";
import type { Accessibility, Drawing, Rectangle } from "../../toolkit/index.ts";
import { clipTo } from "../style/boxes.ts";
import type { Layout } from "../style/layout.ts";
import { isGiven, type OwnOptions } from "../style/look.ts";
import { DISABLED, FOCUS, HOVER, SELECTED, USER1, USER2 } from "../style/states.ts";
import { ownOptions } from "../widget.ts";
import type { Column } from "./columns.ts";
import type { Item } from "./tree.ts";
import type { Treeview } from "./treeview.ts";

/** What an item takes from its tags, or else from the widget's style. */
const INHERITED = new Set(["-background", "-foreground", "-font", "-image", "-text"]);
/** Between a cell's edges and its text. */
const CELL_MARGIN = 4;

function stateOf({ state, tree }: Treeview, item: Item): number {
  const focus = item === tree.focus ? state & FOCUS : 0;
  const selected = tree.selection.has(item) ? SELECTED : 0;
  return (
    (state & ~(FOCUS | HOVER)) |
    focus |
    selected |
    (item.isOpen ? USER1 : 0) |
    (item.first ? 0 : USER2)
  );
}

/** The style's map comes before the tags, so that a selected row looks selected. */
function inherited(view: Treeview, item: Item, state: number): OwnOptions {
  const { style } = view.layout;
  const tags = item.settings.values.tags
    .map((name) => view.tag(name))
    .sort((a, b) => a.rank - b.rank);
  return (option) =>
    INHERITED.has(option)
      ? (style.mapped(option, state) ??
        tags.map(({ settings }) => settings.get(option)).find(isGiven) ??
        style.setting(option))
      : undefined;
}

export function placeCell(view: Treeview, item: Item, column: Column, box: Rectangle): Layout {
  const state = stateOf(view, item);
  const fallback = inherited(view, item, state);
  const { text, values } = item.settings.values;
  const isTree = column === view.columns.tree;
  const layout = isTree ? view.parts.Item : view.parts.Cell;
  const look = layout.lookOf(state, (option): Value | undefined => {
    if (option === "-anchor") return column.settings.values.anchor;
    if (option === "-text") return isTree ? text || fallback(option) : values[column.index];
    if (option === "-image" && isTree && item.settings.values.image)
      return item.settings.get(option);
    return fallback(option);
  });
  const margin = isTree ? 0 : CELL_MARGIN;
  return layout.place(look, { ...box, x: box.x + margin, width: box.width - 2 * margin });
}

function placeHeading(
  { parts: { Heading }, state }: Treeview,
  { heading }: Column,
  box: Rectangle,
): Layout {
  return Heading.place(
    Heading.lookOf(heading.values.state | (state & DISABLED), ownOptions(heading)),
    box,
  );
}

function describe({ tree, columns }: Treeview, item: Item): Accessibility {
  const { text, values } = item.settings.values;
  const label = columns.shown
    .map(({ index }) => (index < 0 ? text : asString(values[index] ?? "")))
    .join(" ");
  const expanded = item.first && item.isOpen;
  return {
    role: "treeitem",
    label,
    level: item.depth + 1,
    selected: tree.selection.has(item),
    expanded,
  };
}

export function paintContent(view: Treeview): Drawing[] {
  const { columns, tree, rowHeight: height } = view;
  const [{ headings, body }, origin] = [view.areas(), view.origin()];
  const inView: [Column, number][] = [];
  let left = origin.x;
  for (const column of columns.shown) {
    if (left + column.width > body.x && left < body.x + body.width) inView.push([column, left]);
    left += column.width;
  }

  const drawings = (headings.height > 0 ? inView : []).flatMap(([column, x]) => {
    const box = { ...headings, x, width: column.width };
    const aria = { role: "columnheader", label: column.heading.values.text };
    return clipTo(headings, [
      { kind: "box", ...box, aria },
      ...placeHeading(view, column, box).paint(),
    ]);
  });
  const { first } = view.yView;
  const count = Math.ceil(body.height / height);
  const top = view.rowNumbers.from(first, count);
  const known = view.paintedRows?.x === origin.x ? view.paintedRows.rows : undefined;
  const rows = new Map<Item, Drawing[]>();
  for (const [index, item] of tree.rows.slice(first, first + count).entries()) {
    const row = { x: origin.x, y: 0, width: columns.width, height };
    const content = known?.get(item) ?? paintRow(view, item, row, inView);
    rows.set(item, content);
    const y = body.y + index * height;
    const placed = content.map((drawing, at) => lowered(drawing, y, `${at} ${top + index}`));
    drawings.push(...clipTo(body, placed));
  }
  view.paintedRows = { x: origin.x, rows };
  return drawings;
}

/** @param columns - Those in view, each with its left edge. */
function paintRow(
  view: Treeview,
  item: Item,
  row: Rectangle,
  columns: [Column, number][],
): Drawing[] {
  const { Row } = view.parts;
  const state = stateOf(view, item);
  const content = Row.place(Row.lookOf(state, inherited(view, item, state)), row).paint();
  if (content[0]?.kind !== "box") content.unshift({ kind: "box", ...row });
  content[0].aria = describe(view, item);
  for (const [column, x] of columns) {
    const inset = column === view.columns.tree ? item.depth * view.indent : 0;
    const cell = { ...row, x: x + inset, width: column.width - inset };
    content.push(...clipTo(cell, placeCell(view, item, column, cell).paint()));
  }
  return content;
}

function lowered(drawing: Drawing, by: number, key: string): Drawing {
  const copy = { ...drawing, key } as Drawing & { y: number; clip?: Rectangle };
  copy.y += by;
  copy.clip &&= { ...copy.clip, y: copy.clip.y + by };
  return copy;
}
