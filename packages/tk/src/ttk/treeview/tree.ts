// The items of a treeview: their hierarchy, and the rows that the open ones make.
import { asList, asString, type Value } from "@tclts/core";
import { budget, tclError } from "@tclts/interp/extension";
import { type Configuration, option, types } from "../../toolkit/index.ts";
import { imageSpecType } from "../elements/image-spec.ts";
import { listType } from "../widget.ts";

export const itemOptions = {
  text: option(types.string),
  image: option(imageSpecType),
  values: option(listType),
  open: option(types.numeric(types.verbatim(types.boolean)), "0"),
  tags: option(types.listed({ parse: (value): readonly string[] => asList(value).map(asString) })),
};

/** Siblings are linked, so that adding or removing one takes no longer among many. */
export class Item {
  parent: Item | undefined = undefined;
  previous: Item | undefined = undefined;
  next: Item | undefined = undefined;
  first: Item | undefined = undefined;
  last: Item | undefined = undefined;
  childCount = 0;
  /** Its place among the rows, and its level there. Stale unless the row is this item. */
  row = -1;
  depth = -1;

  constructor(
    readonly id: string,
    readonly settings: Configuration<typeof itemOptions>,
  ) {}

  get isOpen(): boolean {
    return this.settings.values.open;
  }

  get children(): Item[] {
    const children: Item[] = [];
    for (let child = this.first; child; child = child.next) children.push(child);
    return children;
  }

  get index(): number {
    let index = 0;
    for (let at = this.previous; at; at = at.previous) index++;
    return index;
  }

  /** Its descendants, parents first. Those of an item that `enters` refuses are left out. */
  descendants(enters?: (item: Item) => boolean): Item[] {
    const found: Item[] = [];
    for (let at = this.first; at; ) {
      found.push(at);
      if (at.first && (enters?.(at) ?? true)) at = at.first;
      else {
        while (!at.next && at.parent !== this) at = at.parent as Item;
        at = at.next;
      }
    }
    return found;
  }
}

export class Tree {
  readonly byId = new Map<string, Item>();
  readonly selection = new Set<Item>();
  focus: Item | undefined;
  private cachedRows: Item[] | undefined;
  private serial = 0;

  /** @param changed - Hears that the rows have changed. */
  constructor(
    readonly root: Item,
    private readonly changed: () => void,
  ) {
    this.byId.set("", root);
  }

  /** The items whose ancestors are all open. Scrolling and drawing only index into this. */
  get rows(): readonly Item[] {
    if (!this.cachedRows) {
      this.cachedRows = [];
      for (const item of this.root.descendants(({ isOpen }) => isOpen)) this.addRow(item);
    }
    return this.cachedRows;
  }

  /** The selected items, in the order of the tree. */
  get selected(): Item[] {
    const { selection, root } = this;
    const rows = [...selection];
    if (rows.every((item) => this.rowOf(item) >= 0)) return rows.sort((a, b) => a.row - b.row);
    return root.descendants().filter((item) => selection.has(item));
  }

  rowOf(item: Item): number {
    return this.rows[item.row] === item ? item.row : -1;
  }

  item(id: Value): Item {
    const item = this.byId.get(asString(id));
    if (item) return item;
    throw tclError(`Item ${asString(id)} not found`, "TTK", "TREE", "ITEM");
  }

  items(ids: Value): Item[] {
    return asList(ids).map((id) => this.item(id));
  }

  newId(): string {
    let id: string;
    do id = `I${(++this.serial).toString(16).toUpperCase().padStart(3, "0")}`;
    while (this.byId.has(id));
    return id;
  }

  rowsChanged(): void {
    this.cachedRows = undefined;
    this.changed();
  }

  checkAncestry(item: Item, parent: Item): void {
    for (let at: Item | undefined = parent; at; at = at.parent) {
      budget.spend(1 / 16);
      if (at !== item && item !== this.root) continue;
      const message = `Cannot insert ${item.id} as descendant of ${parent.id}`;
      throw tclError(message, "TTK", "TREE", "ANCESTRY");
    }
  }

  /** Puts an item at a position among a parent's other children. */
  attach(item: Item, parent: Item, index = Infinity): void {
    this.detach(item);
    let next = index < parent.childCount ? parent.first : undefined;
    for (let count = 0; next && count < index; count++) next = next.next;
    const previous = next ? next.previous : parent.last;
    Object.assign(item, { parent, previous, next });
    if (previous) previous.next = item;
    else parent.first = item;
    if (next) next.previous = item;
    else parent.last = item;
    parent.childCount++;
    // A log that is followed with `see` as it grows must not list all its rows for each line.
    if (this.cachedRows && parent === this.root && !next && !item.first) {
      this.addRow(item);
      this.changed();
    } else this.rowsChanged();
  }

  detach(item: Item): void {
    const { parent, previous, next } = item;
    if (!parent) return;
    if (previous) previous.next = next;
    else parent.first = next;
    if (next) next.previous = previous;
    else parent.last = previous;
    parent.childCount--;
    item.parent = item.previous = item.next = undefined;
    this.rowsChanged();
  }

  delete(item: Item): void {
    this.detach(item);
    for (const gone of [item, ...item.descendants()]) {
      this.byId.delete(gone.id);
      this.selection.delete(gone);
      if (this.focus === gone) this.focus = undefined;
      gone.settings.release();
    }
  }

  private addRow(item: Item): void {
    item.depth = (item.parent as Item).depth + 1;
    item.row = (this.cachedRows as Item[]).push(item) - 1;
  }
}
