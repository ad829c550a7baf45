import { asList, TclList, type Value } from "@tclts/core";
import { choose, type Task } from "@tclts/interp/extension";
import type { Anchor } from "../../options/anchors.ts";
import {
  type Accessibility,
  BindingTable,
  type Changes,
  Configuration,
  type Drawing,
  OptionTable,
  option,
  type Rectangle,
  RowNumbers,
  type TkEvent,
  type TkWindow,
  types,
} from "../../toolkit/index.ts";
import { uncheckedImageSpecType } from "../elements/image-spec.ts";
import { ScrollView } from "../scroll-view.ts";
import { boxOf, carve, contains, type Size } from "../style/boxes.ts";
import type { Layout } from "../style/layout.ts";
import { Themes } from "../style/themes.ts";
import { focusOptions, keywordType, listType, styled, ThemedWidget } from "../widget.ts";
import { type Column, Columns } from "./columns.ts";
import { paintContent, placeCell } from "./painting.ts";
import { Item, itemOptions, Tree } from "./tree.ts";

/** Columns that are given by number are numbers in what `cget` says. */
function withNumbers(given: Value, window: TkWindow): Value {
  const columns = new TclList(asList(given).map(types.numberIfExact));
  const isSame = columns.length > 0 && `${columns}` === `${given}`;
  return isSame ? columns : (listType.echo?.(given, window) ?? given);
}

const scrollCommand = option(types.value, "", { dbClass: "ScrollCommand", affects: "paint" });

export const treeviewOptions = {
  columns: option(listType),
  displayColumns: option({ ...listType, echo: withNumbers }, "#all"),
  show: option(
    types.listed({
      parse: (value) => asList(value).map((word) => choose(word, ["tree", "headings"], "value")),
    }),
    "tree headings",
  ),
  selectMode: option(keywordType(["none", "browse", "extended"]), "extended", { affects: "paint" }),
  height: option(types.numeric(types.distance), "10"),
  padding: option(types.listed(types.string), "", "Pad"),
  xScrollCommand: scrollCommand,
  yScrollCommand: scrollCommand,
  ...focusOptions,
};

const tagOptions = {
  text: option(types.string),
  image: option(uncheckedImageSpecType),
  anchor: option<Anchor | undefined>(types.verbatim(types.anchor), "", { startsUnset: true }),
  background: option(styled(types.color)),
  foreground: option(styled(types.color)),
  font: option(styled(types.font)),
};

export interface Tag {
  /** Of an item's tags, the one that was named first has the last word. */
  rank: number;
  settings: Configuration<typeof tagOptions>;
}

/** What is at a point. */
export interface Hit {
  region: "nothing" | "heading" | "separator" | "tree" | "cell";
  item?: Item;
  column?: Column;
}

/** How near a column's edge counts as on it. */
const SEPARATOR_REACH = 4;

let tables: [OptionTable<typeof itemOptions>, OptionTable<typeof tagOptions>] | undefined;

function optionTables(): NonNullable<typeof tables> {
  tables ??= [new OptionTable(itemOptions, false), new OptionTable(tagOptions, false)];
  return tables;
}

export class Treeview extends ThemedWidget<typeof treeviewOptions> {
  readonly columns = new Columns(this.window);
  readonly tags = new Map<string, Tag>();
  readonly tagBindings = new BindingTable(this.app, false);
  readonly xView: ScrollView = new ScrollView(this, "xScrollCommand", () =>
    this.xView.set(this.areas().body.width, this.columns.width),
  );
  readonly yView: ScrollView = new ScrollView(this, "yScrollCommand", () =>
    this.yView.set(this.pageRows, this.tree.rows.length),
  );
  readonly rowNumbers = new RowNumbers();
  /** The rows last in view, as drawn at the top from `x` on. Only scrolling keeps them. */
  paintedRows: { x: number; rows: Map<Item, Drawing[]> } | undefined;
  readonly repaint = (): void => this.redraw();
  readonly tree: Tree = new Tree(this.newItem(""), () => {
    this.yView.report();
    this.redraw();
  });
  /** Has the columns fitted to the window at idle time. */
  readonly refit = this.app.layoutScheduler(() => this.resized());
  parts!: Record<"Item" | "Cell" | "Heading" | "Row", Layout>;
  /** While the user drags a column's edge, the others need not fill the window. */
  isDragging = false;
  private columnIds: readonly Value[] | undefined;

  constructor(window: TkWindow) {
    super(window);
    window.on("Map", this.refit);
    this.onDestroy(() => {
      for (const { settings } of [...this.tree.byId.values(), ...this.tags.values()])
        settings.release();
      for (const { heading } of [this.columns.tree, ...this.columns.data]) heading.release();
    });
  }

  get rowHeight(): number {
    const { look } = this;
    const least = look.font.lineHeight + (this.app.state(Themes).current.isFlat ? 2 : 0);
    return Math.max(1, look.pixels("-rowheight", Math.max(20, least)));
  }

  get indent(): number {
    return this.look.pixels("-indent", 20);
  }

  /** How many rows fit whole. */
  get pageRows(): number {
    return Math.floor(this.areas().body.height / this.rowHeight);
  }

  private get headingHeight(): number {
    const { Heading } = this.parts;
    return this.options.show.includes("headings")
      ? Heading.measure(Heading.lookOf(0, () => undefined))[1]
      : 0;
  }

  newItem(id: string): Item {
    return new Item(id, new Configuration(optionTables()[0], this.window, this.repaint));
  }

  tag(name: string): Tag {
    let tag = this.tags.get(name);
    if (!tag) {
      tag = {
        rank: this.tags.size,
        settings: new Configuration(optionTables()[1], this.window, this.repaint),
      };
      this.tags.set(name, tag);
    }
    return tag;
  }

  configureItem(item: Item, args: readonly Value[]): void {
    const { isOpen } = item;
    item.settings.set(args);
    for (const name of item.settings.values.tags) this.tag(name);
    if (item.isOpen !== isOpen && item.first) this.tree.rowsChanged();
    this.redraw();
  }

  protected override restyle(): void {
    super.restyle();
    const part = (name: string): Layout => this.layout.part(name);
    this.parts = {
      Item: part("Item"),
      Cell: part("Cell"),
      Heading: part("Heading"),
      Row: part("Row"),
    };
  }

  protected override apply(_changed: Changes<typeof treeviewOptions>): void {
    const { columns, displayColumns, show } = this.options;
    this.columns.define(
      columns === this.columnIds ? undefined : columns,
      displayColumns,
      show.includes("tree"),
    );
    this.columnIds = columns;
    this.xView.report();
    this.yView.report();
  }

  protected override naturalSize(): Size {
    const [width, height] = super.naturalSize();
    return [
      width + this.columns.width,
      height + this.headingHeight + this.options.height * this.rowHeight,
    ];
  }

  override measure(): void {
    this.window.requestSize(...this.naturalSize());
    // Fitting waits until the geometry manager has answered, or it would undo the new widths.
    this.app.whenIdle(this.refit);
  }

  override resized(): void {
    if (this.destroyed) return;
    if (this.window.mapped && !this.isDragging) this.columns.fit(this.areas().body.width);
    this.xView.report();
    this.yView.report();
    this.redraw();
  }

  areas(): { headings: Rectangle; body: Rectangle } {
    const body = this.arrange().inside("treearea") ?? boxOf(this.window);
    return { headings: carve(body, "top", [0, this.headingHeight]), body };
  }

  /** Brings both views up to date, and gives where the first column and the first row would start. */
  origin(): { x: number; y: number } {
    const { body } = this.areas();
    return { x: body.x - this.xView.start, y: body.y - this.yView.start * this.rowHeight };
  }

  /** The box of a row or of one of its cells, if that is in view. */
  boxOf(item: Item, column?: Column): Rectangle | undefined {
    const { columns, rowHeight: height } = this;
    const [row, { x, y }] = [this.tree.rowOf(item), this.origin()];
    const isInView = row >= this.yView.first && row <= this.yView.first + this.pageRows;
    if (!isInView || (column && !columns.shown.includes(column))) return undefined;
    const box = { x, y: y + row * height, width: columns.width, height };
    if (!column) return box;
    const indent = column === columns.tree ? item.depth * this.indent : 0;
    return { ...box, x: x + columns.offsetOf(column) + indent, width: column.width - indent };
  }

  hit(x: number, y: number): Hit {
    const [{ headings, body }, origin] = [this.areas(), this.origin()];
    let edge = origin.x;
    const column = this.columns.shown.find(({ width }) => {
      edge += width;
      return x >= edge - width && x <= edge + SEPARATOR_REACH;
    });
    if (contains(headings, x, y)) {
      return {
        region: !column
          ? "nothing"
          : Math.abs(edge - x) <= SEPARATOR_REACH
            ? "separator"
            : "heading",
        column,
      };
    }
    const item =
      y >= body.y ? this.tree.rows[Math.floor((y - origin.y) / this.rowHeight)] : undefined;
    const isCell = item && column && contains(body, x, y);
    return {
      region: !isCell ? "nothing" : column === this.columns.tree ? "tree" : "cell",
      item,
      column,
    };
  }

  /** The element of a cell at a point. */
  override elementAt(x: number, y: number): string {
    const { item, column } = this.hit(x, y);
    if (!item || !column) return "";
    const box = this.boxOf(item, column);
    return (box && placeCell(this, item, column, box).nodeAt(x, y)?.name) ?? "";
  }

  /** Opens an item's ancestors, and scrolls no further than it takes to show it. */
  see(item: Item): void {
    for (let at = item.parent; at?.parent; at = at.parent)
      if (!at.isOpen) this.configureItem(at, ["-open", 1]);
    const [row, first] = [this.tree.rowOf(item), this.yView.start];
    if (row < 0) return;
    const rows = this.window.mapped ? this.pageRows : this.options.height;
    this.yView.scrollTo(Math.min(row, Math.max(first, row - rows + 1)));
  }

  selectionChanged(): void {
    this.app.events.postVirtual(this.window, "TreeviewSelect");
    this.redraw();
  }

  override redraw(): void {
    this.paintedRows = undefined;
    super.redraw();
  }

  override paint(): Drawing[] {
    return [...super.paint(), ...paintContent(this)];
  }

  protected override cursorAt(x: number, y: number): string | undefined {
    return this.hit(x, y).region === "separator" ? "sb_h_double_arrow" : undefined;
  }

  protected override describe(): Accessibility {
    return { role: "tree", multiselectable: this.options.selectMode === "extended" };
  }

  override *handleEvent(event: TkEvent): Task<void> {
    yield* super.handleEvent(event);
    const { type, x = 0, y = 0 } = event;
    if (this.tags.size === 0 || !/^(Key|Virtual|Button|Motion)/.test(type)) return;
    const item = /^(Key|Virtual)/.test(type) ? this.tree.focus : this.hit(x, y).item;
    if (item) yield* this.tagBindings.fire(event, item.settings.values.tags);
  }
}
