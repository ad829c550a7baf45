import { asString, type Value } from "@tclts/core";
import { budget } from "@tclts/interp/extension";
import type { Item } from "./items/item.ts";
import { compileTagExpression, isTagExpression } from "./tag-expression.ts";

/** Heights that are closer than this are about to run out of precision. */
const SMALLEST_STEP = 1e-4;

/** The id that a word stands for, unless it is a tag. */
export function toItemId(word: Value): number | undefined {
  if (typeof word === "number" && Number.isInteger(word)) return word;
  const text = asString(word);
  return /^(\d+|0x[\da-f]+)$/i.test(text) ? Number(text) : undefined;
}

/**
 * A canvas's items, linked in stacking order and indexed by id and by tag. Each has a `height`
 * that grows along the list, so that the items with a tag can be ordered without walking it.
 */
export class ItemList {
  lowest: Item | undefined;
  highest: Item | undefined;
  readonly byId = new Map<number, Item>();
  private readonly byTag = new Map<string, Set<Item>>();

  /** Lowest first. */
  all(): Item[] {
    const items: Item[] = [];
    for (let item = this.lowest; item; item = item.above) items.push(item);
    return items;
  }

  /** The items that an id, a tag or a tag expression selects, lowest first. */
  find(search: Value): Item[] {
    const id = toItemId(search);
    if (id !== undefined) {
      const item = this.byId.get(id);
      return item ? [item] : [];
    }
    const text = asString(search);
    if (text === "all") return this.all();
    if (!isTagExpression(text))
      return [...(this.byTag.get(text) ?? [])].sort((a, b) => a.height - b.height);
    const test = compileTagExpression(text);
    return this.all().filter(({ tags }) => {
      budget.spend((text.length * (1 + tags.length)) / 64);
      return test(tags);
    });
  }

  first(search: Value): Item | undefined {
    return search === "all" ? this.lowest : this.find(search)[0];
  }

  add(item: Item): void {
    this.byId.set(item.id, item);
    this.link([item], this.highest);
    this.index(item);
  }

  remove(item: Item): void {
    this.byId.delete(item.id);
    this.unlink(item);
    this.index(item, []);
  }

  /** Moves items to just above another, or to the bottom. They keep their order. */
  restack(items: readonly Item[], base: Item | undefined): void {
    let below = base;
    for (const item of items) {
      if (item === below) below = item.below;
      this.unlink(item);
    }
    this.link(items, below);
  }

  addTag(item: Item, tag: string): void {
    if (item.tags.includes(tag)) return;
    item.setTags([...item.tags, tag]);
    this.index(item);
  }

  removeTag(item: Item, tag: string): void {
    item.setTags(item.tags.filter((other) => other !== tag));
    this.index(item);
  }

  /** Brings the index up to date with an item's tags. */
  index(item: Item, tags = item.tags): void {
    if (tags === item.indexedTags) return;
    const { byTag } = this;
    const kept = new Set(item.indexedTags.length > 0 ? tags : undefined);
    for (const tag of item.indexedTags) {
      const tagged = byTag.get(tag);
      if (!kept.has(tag) && tagged?.delete(item) && tagged.size === 0) byTag.delete(tag);
    }
    for (const tag of tags) byTag.set(tag, (byTag.get(tag) ?? new Set<Item>()).add(item));
    item.indexedTags = tags;
  }

  private join(below: Item | undefined, above: Item | undefined): void {
    if (below) below.above = above;
    else this.lowest = above;
    if (above) above.below = below;
    else this.highest = below;
  }

  private unlink(item: Item): void {
    this.join(item.below, item.above);
  }

  private link(items: readonly Item[], base: Item | undefined): void {
    const above = base ? base.above : this.lowest;
    const gaps = items.length + 1;
    const step = base && above ? (above.height - base.height) / gaps : 1;
    let height = base?.height ?? (above?.height ?? 0) - gaps;
    let below = base;
    for (const item of items) {
      this.join(below, item);
      item.height = height += step;
      below = item;
    }
    this.join(below, above);
    if (step < SMALLEST_STEP) for (const [index, item] of this.all().entries()) item.height = index;
  }
}
