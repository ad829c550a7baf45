import type { Canvas } from "./canvas.ts";
import type { TextItem } from "./items/text.ts";

type Shift = (index: number) => number;

/** The selected characters of a canvas, which all lie in one item. */
export class TextSelection {
  item: TextItem | undefined;
  first = 0;
  /** Inclusive. */
  last = 0;
  private anchorItem: TextItem | undefined;
  private anchor = 0;

  constructor(private readonly canvas: Canvas) {}

  clear(): void {
    this.item?.changed();
    this.item = undefined;
  }

  from(item: TextItem, index: number): void {
    this.anchorItem = item;
    this.anchor = index;
  }

  to(item: TextItem, index: number): void {
    this.canvas.app.selection.own({
      window: this.canvas.window,
      lost: () => this.clear(),
      text: () => this.item?.text.slice(this.first, this.last + 1),
    });
    this.clear();
    if (this.anchorItem !== item) this.from(item, index);
    const { anchor } = this;
    [this.first, this.last] = anchor <= index ? [anchor, index] : [index, anchor - 1];
    this.item = item;
    item.changed();
  }

  /** Moves whichever end is nearer to the index. */
  adjust(item: TextItem, index: number): void {
    const { first, last } = this;
    if (this.item === item) this.anchor = index < (first + last) >> 1 ? last + 1 : first;
    this.to(item, index);
  }

  /** Keeps to the same characters after an edit. */
  follow(item: TextItem, shift: Shift, shiftLast: Shift): void {
    if (this.item !== item) return;
    this.first = shift(this.first);
    this.last = shiftLast(this.last);
    if (this.anchorItem === item) this.anchor = shift(this.anchor);
    if (this.first > this.last) this.clear();
  }

  /** Keeps within a text that has been replaced. */
  confine(item: TextItem): void {
    const end = item.text.length - 1;
    const limit = (index: number) => Math.min(index, end);
    if (this.item === item && this.first > end) this.clear();
    this.follow(item, limit, limit);
  }
}
