import type { Task } from "@tclts/interp/extension";
import * as textual from "../options/textual.ts";
import {
  type Appearance,
  alphabetical,
  BLACK,
  borderDrawings,
  type Changes,
  type Drawing,
  option,
  SELECT_BACKGROUND,
  standardOptions,
  type TkEvent,
  type TkWindow,
  types,
  Widget,
} from "../toolkit/index.ts";
import type { Bounds } from "./geometry/region.ts";
import { ItemEvents } from "./item-events.ts";
import { ItemList } from "./item-list.ts";
import type { Item } from "./items/item.ts";
import { TextItem } from "./items/text.ts";
import type { WindowItem } from "./items/window.ts";
import { color, offset, scrollRegion } from "./option-types.ts";
import { TextSelection } from "./text-selection.ts";
import { View } from "./view.ts";

export const canvasOptions = textual.table(
  alphabetical({
    ...standardOptions,
    borderWidth: option(textual.borderWidth, "0"),
    closeEnough: option(types.real, "1"),
    confine: option(textual.boolean, "1"),
    height: option(textual.pixels, "7c"),
    highlightThickness: option(textual.size, "1"),
    insertBackground: option(types.color, BLACK, "Foreground"),
    insertBorderWidth: option(textual.pixels, "0", "BorderWidth"),
    insertOffTime: option(types.integer, "300", "OffTime"),
    insertOnTime: option(types.integer, "600", "OnTime"),
    insertWidth: option(textual.pixels, "2"),
    offset: option(offset(false), "0,0"),
    relief: option(textual.relief, "flat", { affects: "paint" }),
    scrollRegion: option(scrollRegion, "", { affects: "paint" }),
    selectBackground: option(types.color, SELECT_BACKGROUND, "Foreground"),
    selectBorderWidth: option(textual.pixels, "1", "BorderWidth"),
    selectForeground: option(color, BLACK, "Background"),
    state: option(
      textual.keyword(["normal", "disabled"], "state value", "VALUE STATE", ""),
      "normal",
    ),
    width: option(textual.pixels, "10c"),
    xScrollCommand: option(types.value, "", "ScrollCommand"),
    xScrollIncrement: option(textual.pixels, "0", "ScrollIncrement"),
    yScrollCommand: option(types.value, "", "ScrollCommand"),
    yScrollIncrement: option(textual.pixels, "0", "ScrollIncrement"),
  }),
);

export class Canvas extends Widget<typeof canvasOptions> {
  readonly items = new ItemList();
  readonly view = new View(this);
  readonly events = new ItemEvents(this);
  readonly selection = new TextSelection(this);
  /** Those that have a window to show. */
  readonly windowItems = new Set<WindowItem>();
  focusItem: TextItem | undefined;
  lastId = 0;
  private readonly arrangeWhenIdle = this.app.layoutScheduler(() => {
    for (const item of this.windowItems) item.arrange();
  });

  constructor(window: TkWindow) {
    super(window);
    for (const type of ["Map", "Unmap"] as const) window.on(type, () => this.contentChanged());
    for (const type of ["FocusIn", "FocusOut"] as const)
      window.on(type, () => this.focusItem?.changed());
    this.onDestroy(() => this.deleteItems(this.items.all()));
  }

  /** The width of the border and the focus ring together. */
  get inset(): number {
    return this.options.borderWidth + this.options.highlightThickness;
  }

  override configured(changed: Changes<typeof canvasOptions>): void {
    if (changed.has("state") || changed.has("insertWidth") || changed.has("selectBorderWidth"))
      for (const item of this.items.all()) item.restyle();
    this.focusItem?.changed();
    this.selection.item?.changed();
    this.view.update();
  }

  override measure(): void {
    const { options, inset } = this;
    this.window.requestSize(options.width + 2 * inset, options.height + 2 * inset);
    for (const item of this.items.all()) if (item instanceof TextItem) item.checkFont();
  }

  override resized(): void {
    this.view.update();
    this.contentChanged();
  }

  override handleEvent(event: TkEvent): Task<void> {
    return this.events.handle(event);
  }

  override appearance(): Appearance {
    const textInput = this.focusItem && "lines";
    return { ...super.appearance(), surface: "canvas", origin: this.view.origin, textInput };
  }

  override paint(): Drawing[] {
    const { window } = this;
    const [x, y] = this.view.origin;
    const inView: Bounds = [x, y, x + window.width, y + window.height];
    const drawings: Drawing[] = [];
    for (let item = this.items.lowest; item; item = item.above) {
      if (item.isNear(inView, 1)) for (const drawing of item.drawings) drawings.push(drawing);
    }
    drawings.push(...borderDrawings(window, this.options));
    return drawings;
  }

  /** To be called when items or the view have changed. */
  contentChanged(): void {
    this.redraw();
    this.events.recheck();
    if (this.windowItems.size > 0) this.arrangeWhenIdle();
  }

  deleteItems(items: readonly Item[]): void {
    for (const item of items) {
      this.items.remove(item);
      this.events.forget(item);
      if (this.selection.item === item) this.selection.clear();
      if (this.focusItem === item) this.focusItem = undefined;
      item.dispose();
    }
    this.contentChanged();
  }

  setFocusItem(item: TextItem | undefined): void {
    this.focusItem?.changed();
    this.focusItem = item;
    item?.changed();
  }
}
