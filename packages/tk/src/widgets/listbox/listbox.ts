import { asString, TclError, TclList, toInteger, toList, type Value } from "@tclts/core";
import { type Task, tclError } from "@tclts/interp/extension";
import { alphabetical } from "../../core/alphabetical.ts";
import type { Appearance, Drawing } from "../../display/drawing.ts";
import { Configuration } from "../../options/configuration.ts";
import { OptionTable, option, synonym } from "../../options/table.ts";
import * as types from "../../options/types.ts";
import { borderDrawings, inset, RowNumbers } from "../../toolkit/painting.ts";
import { runScrollCommand } from "../../toolkit/scrolling.ts";
import { type Changes, Widget } from "../../toolkit/widget.ts";
import { selectableOptions } from "../entry/options.ts";
import { clamp } from "../numbers.ts";

export const listboxOptions = {
  ...alphabetical({
    ...selectableOptions,
    activeStyle: option(types.oneOf(["dotbox", "none", "underline"]), "dotbox"),
    height: option(types.integer, "10"),
    selectMode: option(types.text, "browse"),
    setGrid: option(types.boolean, "0"),
    state: option(types.oneOf(["disabled", "normal"]), "normal"),
    yScrollCommand: option(types.value, "", "ScrollCommand"),
  }),
  listVariable: option(types.string, "", "Variable"),
};

const color = types.optional(types.color);

const itemOptions = {
  background: option(color),
  bg: synonym("background"),
  fg: synonym("foreground"),
  foreground: option(color),
  selectBackground: option(color, "", "Foreground"),
  selectForeground: option(color, "", "Background"),
};

class ItemTable {
  readonly table = new OptionTable(itemOptions);
}

export class Listbox extends Widget<typeof listboxOptions> {
  items = new TclList([]);
  selected = new Set<number>();
  active = 0;
  anchor = 0;
  /** The first row in view, and the pixels scrolled off to the left. */
  top = 0;
  offset = 0;
  scanMark = { x: 0, y: 0, top: 0, offset: 0 };
  private styles = new Map<number, Configuration<typeof itemOptions>>();
  /** Worked out only when something asks, as that takes a look at every item. */
  private knownWidth: number | undefined;
  private reported = { x: "", y: "" };
  private readonly rowNumbers = new RowNumbers();
  private readonly variable = this.linkVariable(
    (value) => this.hearVariable(value ?? ""),
    () => this.items,
  );
  private readonly reportViews = this.drawingTask(() => this.runScrollCommands());
  private readonly layOutSoon = this.app.layoutScheduler(() => this.layOut());

  get size(): number {
    return this.items.length;
  }

  get isDisabled(): boolean {
    return this.options.state === "disabled";
  }

  get rowHeight(): number {
    return this.options.font.lineHeight + 1 + 2 * this.options.selectBorderWidth;
  }

  get fullRows(): number {
    // Until it is laid out, a listbox counts as one row tall.
    if (this.window.height === 1) return 1;
    return Math.trunc((this.window.height - 2 * this.border) / this.rowHeight);
  }

  /** The width in which text shows. */
  get room(): number {
    return this.window.width - 2 * (this.border + this.options.selectBorderWidth);
  }

  /** The width of the widest item. */
  get contentWidth(): number {
    this.knownWidth ??= this.widest(this.items.peek());
    return this.knownWidth;
  }

  get selection(): number[] {
    return [...this.selected].sort((a, b) => a - b);
  }

  private get border(): number {
    return this.options.highlightThickness + this.options.borderWidth;
  }

  private get visibleRows(): number {
    return Math.max(
      this.fullRows,
      Math.ceil((this.window.height - 2 * this.border) / this.rowHeight),
    );
  }

  private get maxOffset(): number {
    const unit = this.options.font.zeroWidth;
    return Math.max(0, Math.ceil((this.contentWidth - this.room) / unit)) * unit;
  }

  view(axis: "x" | "y"): [first: number, last: number] {
    const [start, shown, total] =
      axis === "x"
        ? [this.offset, this.room, this.contentWidth]
        : [this.top, this.fullRows, this.size];
    return total === 0 ? [0, 1] : [start / total, Math.min(1, (start + shown) / total)];
  }

  /** @param endIsSize - Makes `end` the place after the last item. */
  index(given: Value, endIsSize = false): number {
    const word = asString(given);
    if (word.length > 1 && "active".startsWith(word)) return this.active;
    if (word.length > 1 && "anchor".startsWith(word)) return this.anchor;
    if (word !== "" && "end".startsWith(word)) return this.size - Number(!endIsSize);
    const [, y] = /^@-?\d+,(-?\d+)$/.exec(word) ?? [];
    if (y !== undefined) return this.nearest(Number(y));
    const number = toInteger(given);
    if (number !== undefined) return Number(number);
    const message = `bad listbox index "${word}": must be active, anchor, end, @x,y, or a number`;
    throw tclError(message, "TK", "VALUE", "LISTBOX_INDEX");
  }

  nearest(y: number): number {
    const row = clamp(Math.trunc((y - this.border) / this.rowHeight), 0, this.visibleRows - 1);
    return Math.min(this.top + row, this.size - 1);
  }

  /** The rectangle of an item's text, if it is in view. */
  box(index: number): [x: number, y: number, width: number, height: number] | undefined {
    const { font, justify, selectBorderWidth } = this.options;
    if (index < this.top || index >= Math.min(this.size, this.top + this.visibleRows))
      return undefined;
    const width = font.measure(asString(this.items.peek()[index]));
    const margin = this.border + selectBorderWidth;
    let x = margin;
    if (justify === "right") x += this.room + this.maxOffset - width;
    else if (justify === "center")
      x = Math.trunc((this.window.width - width) / 2) + (this.maxOffset >> 1);
    return [x - this.offset, margin + (index - this.top) * this.rowHeight, width, font.lineHeight];
  }

  /** The options of an item. */
  style(given: Value): Configuration<typeof itemOptions> {
    const index = this.index(given);
    if (index < 0 || index >= this.size) {
      throw tclError(`item number "${given}" out of range`, "TK", "LISTBOX", "ITEM_INDEX");
    }
    const style =
      this.styles.get(index) ?? new Configuration(this.app.state(ItemTable).table, this.window);
    this.styles.set(index, style);
    return style;
  }

  scrollTo(top: number, offset = this.offset): void {
    const unit = this.options.font.zeroWidth;
    this.top = clamp(top, 0, this.size - this.fullRows);
    this.offset =
      offset > 0 ? Math.min(Math.floor((offset + (unit >> 1)) / unit) * unit, this.maxOffset) : 0;
    this.reportViews();
    this.redraw();
  }

  /** Scrolls to an item: just enough if it is near, and otherwise so as to centre it. */
  see(given: number): void {
    const { top, fullRows } = this;
    const index = clamp(given, 0, this.size - 1);
    const beyond = index < top ? index - top : Math.max(0, index - (top + fullRows - 1));
    const isNear = Math.abs(beyond) <= Math.trunc(fullRows / 3);
    this.scrollTo(isNear ? top + beyond : index - Math.trunc((fullRows - 1) / 2));
  }

  select(from: number, to: number, isSelected: boolean): void {
    const [first, last] = [
      Math.max(0, Math.min(from, to)),
      Math.min(this.size - 1, Math.max(from, to)),
    ];
    const { selected } = this;
    if (isSelected) for (let index = first; index <= last; index++) selected.add(index);
    else for (const index of selected) if (index >= first && index <= last) selected.delete(index);
    if (isSelected) this.exportSelection();
    this.redraw();
  }

  /** Replaces `count` items by others. What belongs to later items moves with them. */
  *splice(start: number, count: number, added: readonly Value[]): Task {
    const shift = added.length - count;
    const removed = this.items.peek().slice(start, start + count);
    if (start < this.size)
      this.renumber((index) =>
        index < start ? index : index < start + count ? -1 : index + shift,
      );
    this.items = this.items.splice(start, count, added);
    if (this.knownWidth !== undefined) {
      const losesWidest = count > 0 && this.widest(removed) === this.knownWidth;
      this.knownWidth = losesWidest ? undefined : Math.max(this.knownWidth, this.widest(added));
    }
    const follow = (index: number): number =>
      index < start ? index : Math.max(start, index + shift);
    this.anchor = follow(this.anchor);
    this.active = clamp(follow(this.active), 0, this.size - 1);
    if (start < this.top) this.top = follow(this.top);
    if (count > 0) this.scrollTo(this.top);
    this.layOut();
    try {
      yield this.variable.assign(this.items);
    } catch (thrown) {
      // Tk keeps the change even if the variable refuses it.
      this.app.engine.caught(thrown);
    }
    return "";
  }

  override configured(changed: Changes<typeof listboxOptions>): void {
    const { listVariable, setGrid } = this.options;
    this.reported = { x: "", y: "" };
    if (changed.has("listVariable")) {
      try {
        toList((listVariable && this.app.engine.getVar(listVariable)) || "");
      } catch (error) {
        if (!(error instanceof TclError)) throw error;
        throw tclError(`${error.message}: invalid -listvariable value`, "TCL", "VALUE", "LIST");
      }
      this.variable.attach(listVariable);
    }
    if (changed.has("exportSelection")) this.exportSelection();
    if (!setGrid) this.releaseGrid();
    this.reportViews();
  }

  override measure(): void {
    this.knownWidth = undefined;
    this.layOut();
  }

  override resized(): void {
    this.scrollTo(this.top);
  }

  override dispose(): void {
    this.releaseGrid();
    super.dispose();
  }

  override paint(): Drawing[] {
    const { options, window, border, rowHeight, isDisabled, size } = this;
    const { font, activeStyle, selectBorderWidth: borderWidth } = options;
    const drawings: Drawing[] = [];
    const clip = inset(window, border);
    const top = this.rowNumbers.from(this.top, this.visibleRows);
    for (let row = 0; row < this.visibleRows; row++) {
      const index = this.top + row;
      const box = this.box(index);
      if (!box) break;
      const own = this.styles.get(index)?.values;
      const label = asString(this.items.peek()[index]);
      const selected = this.selected.has(index);
      const isLit = selected && !isDisabled;
      const isActive = index === this.active && window.hasFocus && !isDisabled;
      const plain = own?.foreground ?? options.foreground;
      let color = isLit ? (own?.selectForeground ?? options.selectForeground ?? plain) : plain;
      if (isDisabled) color = options.disabledForeground ?? color;
      const area = { ...clip, y: border + row * rowHeight, height: rowHeight };
      const fill = isLit ? (own?.selectBackground ?? options.selectBackground) : own?.background;
      const look = isLit && ({ borderWidth, relief: "raised", hint: "selection" } as const);
      const aria = {
        role: "option",
        label,
        selected,
        current: isActive || undefined,
        posinset: index + 1,
        setsize: size,
      };
      const text = font.drawing(label.replace(/[\t\n\r]/g, " "), box[0], box[1], color);
      if (isActive && activeStyle === "underline") text.font = { ...text.font, underline: true };
      drawings.push({ kind: "box", key: `row${top + row}`, ...area, fill, ...look, aria });
      drawings.push({ ...text, key: `text${top + row}`, clip });
      if (isActive && activeStyle === "dotbox") {
        drawings.push({ kind: "box", key: "active", ...area, borderWidth: 1, borderColor: color });
      }
    }
    return [...drawings, ...borderDrawings(window, options, "field")];
  }

  override appearance(): Appearance {
    const multiselectable = /^(multiple|extended)$/.test(this.options.selectMode);
    return {
      ...super.appearance(),
      aria: { role: "listbox", multiselectable, disabled: this.isDisabled },
    };
  }

  private widest(items: readonly Value[]): number {
    const { font } = this.options;
    return items.reduce<number>((most, item) => Math.max(most, font.measure(asString(item))), 0);
  }

  private layOut(): void {
    if (this.destroyed) return;
    const { width, height, font, selectBorderWidth, setGrid } = this.options;
    const { window, border, rowHeight } = this;
    const columns = width > 0 ? width : Math.max(1, Math.ceil(this.contentWidth / font.zeroWidth));
    const rows = height > 0 ? height : Math.max(1, this.size);
    window.requestSize(
      columns * font.zeroWidth + 2 * (border + selectBorderWidth),
      rows * rowHeight + 2 * border,
    );
    window.setInsets(border);
    if (setGrid)
      window.toplevel.wm?.setGrid(window, {
        base: [columns, rows],
        step: [font.zeroWidth, rowHeight],
      });
    this.reportViews();
    this.redraw();
  }

  private releaseGrid(): void {
    const { wm } = this.window.toplevel;
    if (wm?.grid?.owner === this.window) wm.setGrid(this.window);
  }

  /** Moves selections and styles to new indices; a negative one drops them. */
  private renumber(move: (index: number) => number): void {
    this.selected = new Set([...this.selected].map(move).filter((index) => index >= 0));
    const styles = [...this.styles].map(([index, style]) => [move(index), style] as const);
    this.styles = new Map(styles.filter(([index]) => index >= 0));
  }

  private hearVariable(value: Value): void {
    if (value === this.items) return;
    const oldSize = this.size;
    try {
      this.items = toList(value);
    } catch (error) {
      if (!(error instanceof TclError)) throw error;
      this.variable.set(this.items);
      throw tclError("invalid listvar value");
    }
    this.knownWidth = undefined;
    if (this.size < oldSize) {
      this.renumber((index) => (index < this.size ? index : -1));
      this.scrollTo(this.top);
    }
    this.layOutSoon();
  }

  private exportSelection(): void {
    const { window, options, app } = this;
    if (!options.exportSelection || this.selected.size === 0) return;
    const text = () => this.selection.map((index) => this.items.peek()[index]).join("\n");
    app.selection.own({
      window,
      text: () => (options.exportSelection && this.selected.size > 0 ? text() : undefined),
      lost: () => {
        if (!options.exportSelection || this.size === 0) return;
        this.select(0, this.size, false);
        app.events.postVirtual(window, "ListboxSelect");
      },
    });
  }

  private *runScrollCommands(): Task {
    // A listbox that has yet to be laid out has no view worth telling.
    if (this.app.pendingLayouts > 0) this.reportViews();
    else {
      for (const axis of ["y", "x"] as const) {
        const command = this.options[`${axis}ScrollCommand`];
        if (this.destroyed || asString(command) === "") continue;
        const view = this.view(axis);
        const extent =
          axis === "y" ? [this.size, this.window.height] : [this.contentWidth, this.window.width];
        if (`${view} ${extent}` === this.reported[axis]) continue;
        this.reported[axis] = `${view} ${extent}`;
        const context = `(${axis === "y" ? "vertical" : "horizontal"} scrolling command executed by listbox)`;
        yield* runScrollCommand(this.app, command, ...view, context);
      }
    }
    return "";
  }
}
