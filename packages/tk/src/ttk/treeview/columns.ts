// The columns of a treeview, and how they share its width.
import { asString, toInteger, type Value } from "@tclts/core";
import { budget, tclError } from "@tclts/interp/extension";
import { Configuration, OptionTable, option, type TkWindow, types } from "../../toolkit/index.ts";
import { uncheckedImageSpecType } from "../elements/image-spec.ts";
import { parseStates, printStates } from "../style/states.ts";

/** What a column takes, with its heading. */
const COLUMN_BYTES = 1500;

const columnOptions = {
  width: option(types.integer, "200"),
  minWidth: option(types.integer, "20"),
  stretch: option(types.boolean, "1"),
  anchor: option(types.abbreviated(types.anchor), "w"),
  id: option(types.string),
};

const headingOptions = {
  text: option(types.string),
  image: option(uncheckedImageSpecType),
  anchor: option(types.abbreviated(types.anchor), "center"),
  command: option(types.value),
  state: option(
    { parse: (value) => parseStates(value)[0], print: (on: number) => printStates(on) },
    "",
    { name: "state" },
  ),
};

let tables: [OptionTable<typeof columnOptions>, OptionTable<typeof headingOptions>] | undefined;

export class Column {
  readonly settings: Configuration<typeof columnOptions>;
  readonly heading: Configuration<typeof headingOptions>;

  /** @param index - Which of an item's values it shows; -1 for the tree column. */
  constructor(
    window: TkWindow,
    id: Value,
    readonly index: number,
  ) {
    tables ??= [new OptionTable(columnOptions, false), new OptionTable(headingOptions, false)];
    this.settings = new Configuration(tables[0], window);
    this.heading = new Configuration(tables[1], window, () => window.widget?.redraw());
    this.settings.store("id", id);
  }

  get width(): number {
    return this.settings.values.width;
  }

  /** Changes the width, down to its minimum at most. Returns by how much it could. */
  widen(amount: number): number {
    const { width, minWidth } = this.settings.values;
    if (amount !== 0) this.settings.store("width", Math.max(minWidth, width + amount));
    return this.width - width;
  }
}

const stretches = ({ settings }: Column): boolean => settings.values.stretch;

export class Columns {
  readonly tree: Column;
  data: readonly Column[] = [];
  /** By the number after `#`, so the tree column comes first even if it is not shown. */
  displayed: readonly Column[] = [];
  shown: readonly Column[] = [];

  constructor(private readonly window: TkWindow) {
    this.tree = new Column(window, "", -1);
  }

  get width(): number {
    return this.shown.reduce((sum, { width }) => sum + width, 0);
  }

  /** Nothing changes if `display` names a column that is not there. */
  define(ids: readonly Value[] | undefined, display: readonly Value[], showsTree: boolean): void {
    budget.spend((ids?.length ?? 0) * (8 + display.length / 64));
    budget.allocate((ids?.length ?? 0) * COLUMN_BYTES);
    const data = ids?.map((id, index) => new Column(this.window, id, index)) ?? this.data;
    const chosen =
      asString(display[0] ?? "") === "#all" ? data : display.map((name) => findData(data, name));
    if (ids) for (const { heading } of this.data) heading.release();
    this.data = data;
    this.displayed = [this.tree, ...chosen];
    this.shown = showsTree ? this.displayed : chosen;
  }

  find(name: Value): Column {
    const [, number] = /^#(-?\d+)/.exec(asString(name)) ?? [];
    if (number === undefined) return findData(this.data, name);
    const column = this.displayed[Number(number)];
    if (column) return column;
    throw tclError(`Column ${asString(name)} out of range`, "TTK", "TREE", "COLUMN");
  }

  nameOf(column: Column): string {
    return `#${this.displayed.indexOf(column)}`;
  }

  /** From the left edge of the first column. */
  offsetOf(column: Column): number {
    return this.shown
      .slice(0, this.shown.indexOf(column))
      .reduce((sum, { width }) => sum + width, 0);
  }

  /** Has the columns that stretch make up the difference to a width, in equal parts. */
  fit(width: number): void {
    const stretching = this.shown.filter(stretches);
    let rest = width - this.width;
    for (const [index, column] of stretching.entries()) {
      rest -= column.widen(Math.ceil(rest / (stretching.length - index)));
    }
    absorb(stretching.reverse(), rest);
  }

  /** Moves a column's right edge. Those that stretch give way on either side. */
  drag(column: Column, amount: number): void {
    const index = this.shown.indexOf(column);
    const left = this.shown.slice(0, index).filter(stretches).reverse();
    const moved = amount - absorb([column, ...left], amount);
    absorb(this.shown.slice(index + 1).filter(stretches), -moved);
  }
}

/** Lets each column in turn take what it can of a change in width. Returns the rest. */
function absorb(columns: readonly Column[], amount: number): number {
  return columns.reduce((rest, column) => rest - column.widen(rest), amount);
}

function findData(columns: readonly Column[], name: Value): Column {
  const [word, index] = [asString(name), toInteger(name)];
  const column =
    columns.findLast(({ settings }) => settings.values.id === word) ?? columns[Number(index)];
  if (column) return column;
  if (index === undefined) throw tclError(`Invalid column index ${word}`, "TTK", "TREE", "COLUMN");
  throw tclError(`Column index ${word} out of bounds`, "TTK", "TREE", "COLBOUND");
}
