import { asString, globMatch, toInteger, type Value } from "@tclts/core";
import { type Task, tclError } from "@tclts/interp/extension";
import { alphabetical } from "../../core/alphabetical.ts";
import { Toplevel } from "../../core/toplevel.ts";
import type { Appearance, Drawing } from "../../display/drawing.ts";
import {
  ACTIVE_BACKGROUND,
  BLACK,
  DISABLED_FOREGROUND,
  standardOptions,
  textOptions,
} from "../../options/standard.ts";
import { option } from "../../options/table.ts";
import * as types from "../../options/types.ts";
import { borderDrawings } from "../../toolkit/painting.ts";
import { type Changes, Widget } from "../../toolkit/widget.ts";
import { type EntryType, MenuEntry } from "./entries.ts";
import { type Cell, layOutBar, layOutColumns, type MenuLayout } from "./layout.ts";
import { paintEntry } from "./painting.ts";

export const MENU_TYPES = ["normal", "tearoff", "menubar"] as const;

const { background, bd, bg, borderWidth } = standardOptions;

export const menuOptions = alphabetical({
  ...{ background, bd, bg, borderWidth },
  ...textOptions,
  activeBackground: option(types.color, ACTIVE_BACKGROUND, "Foreground"),
  activeBorderWidth: option(types.size, "1", "BorderWidth"),
  activeForeground: option(types.color, BLACK, "Background"),
  cursor: option(types.cursor, "arrow"),
  disabledForeground: option(types.optional(types.color), DISABLED_FOREGROUND),
  font: option(types.font, "TkMenuFont"),
  postCommand: option(types.value, "", "Command"),
  relief: option(types.relief, "raised"),
  selectColor: option(types.color, BLACK, "Background"),
  takeFocus: option(types.string, "0"),
  tearOff: option(types.boolean, "1"),
  tearOffCommand: option(types.value),
  title: option(types.string),
  type: option(types.abbreviated(types.oneOf(MENU_TYPES)), "normal"),
});

/** How far a cascade overlaps the menu that it comes from. */
const CASCADE_OVERLAP = 2;

/** One window that shows a list of entries: the original menu, or a clone of it. */
export class Menu extends Widget<typeof menuOptions> {
  /** The original, then its clones. They all share this array and `entries`. */
  family: Menu[] = [this];
  entries: MenuEntry[] = [];
  active: MenuEntry | undefined;
  /** The cascade entry whose menu is posted. */
  opened: MenuEntry | undefined;
  /** The menu that posted this one as a cascade. */
  opener: Menu | undefined;
  /** A clone's own copies of the menus that its cascades name. */
  readonly cascades = new Map<MenuEntry, Menu>();
  /** The `-type` that it was created with. A later one has no effect. */
  kind!: (typeof MENU_TYPES)[number];
  private cachedLayout: MenuLayout | undefined;
  private readonly resizeSoon = this.app.layoutScheduler(() => this.resizeNow());

  get original(): Menu {
    return this.family[0];
  }

  get isBar(): boolean {
    return this.kind === "menubar";
  }

  get activeIndex(): number {
    return this.active ? this.entries.indexOf(this.active) : -1;
  }

  get submenu(): Menu | undefined {
    return this.opened && this.menuOf(this.opened);
  }

  private get layout(): MenuLayout {
    this.cachedLayout ??= this.isBar ? layOutBar(this) : layOutColumns(this);
    return this.cachedLayout;
  }

  /** The path of the menu that a cascade posts from this window. */
  cascadePath(entry: MenuEntry): string {
    return this.cascades.get(entry)?.path ?? entry.options.menu ?? "";
  }

  menuOf(entry: MenuEntry): Menu | undefined {
    const widget = this.app.windows.get(this.cascadePath(entry))?.widget;
    return widget instanceof Menu ? widget : undefined;
  }

  /** The rectangle of an entry. Those of the last column reach the window's edge. */
  cell(index: number): Cell {
    const { cells, width } = this.layout;
    const cell = cells[index];
    const isLast = !this.isBar && cell.x === cells.at(-1)?.x;
    return isLast ? { ...cell, width: cell.width + Math.max(0, this.window.width - width) } : cell;
  }

  indexAt(x: number, y: number): number {
    return this.entries.findIndex((_, index) => {
      const cell = this.cell(index);
      return x >= cell.x && x < cell.x + cell.width && y >= cell.y && y < cell.y + cell.height;
    });
  }

  /** Reads an index; -1 is none. For an insertion it may be one past the last entry. */
  index(given: Value, isInsertion = false): number {
    const word = asString(given);
    const last = this.entries.length - Number(!isInsertion);
    if (word === "active") return this.activeIndex;
    if (word === "end" || word === "last") return last;
    if (word === "none") return -1;
    const [, x = this.options.borderWidth, y] = /^@(?:(-?\d+),)?(-?\d+)/.exec(word) ?? [];
    if (y !== undefined) return this.indexAt(Number(x), Number(y));
    const number = /^\d/.test(word) ? toInteger(word) : undefined;
    if (number !== undefined) return Math.min(Number(number), last);
    const found = this.entries.findIndex(
      ({ options: { label } }) => label && globMatch(word, label),
    );
    if (found >= 0) return found;
    throw tclError(`bad menu entry index "${word}"`, "TK", "MENU", "INDEX");
  }

  override configure(args: readonly Value[]): void {
    super.configure(args);
    const isShared = (_: Value, index: number): boolean =>
      this.configuration.table.find(args[index & ~1]).key !== "type";
    for (const other of this.family)
      if (other !== this) other.configuration.set(args.filter(isShared));
    this.entriesChanged();
  }

  override configured(_changed: Changes<typeof menuOptions>): void {
    const { window, options, entries } = this;
    if (!this.kind) window.on("Map", () => this.redraw());
    this.kind ??= options.type;
    if (!window.manager) {
      const wm = new Toplevel(window, false);
      wm.overrideRedirect = options.type === "normal";
      if (wm.overrideRedirect) wm.types = ["popup_menu"];
    }
    const hasTearOff = entries[0]?.type === "tearoff";
    if (options.tearOff && !hasTearOff) this.insert(0, "tearoff", []);
    else if (hasTearOff && !options.tearOff) this.remove(0, 1);
  }

  override measure(): void {
    this.cachedLayout = undefined;
    this.resizeSoon();
  }

  override resized(): void {
    if (this.isBar) this.measure();
  }

  override paint(): Drawing[] {
    if (!this.window.mapped) return [];
    return [
      ...this.entries.flatMap((_, index) => paintEntry(this, index)),
      ...borderDrawings(this.window, this.options, this.isBar ? undefined : "menu"),
    ];
  }

  override appearance(): Appearance {
    const label = this.active?.options.label ?? (this.options.title || undefined);
    return { ...super.appearance(), aria: { role: this.isBar ? "menubar" : "menu", label } };
  }

  override dispose(): void {
    const { family, opener } = this;
    this.closeCascade();
    if (opener?.submenu === this) opener.closeCascade();
    if (this === this.original) {
      for (const clone of family.slice(1)) this.app.finish(clone.window.destroy());
      for (const entry of this.entries) entry.release();
    } else family.splice(family.indexOf(this), 1);
    super.dispose();
  }

  entriesChanged(): void {
    for (const menu of this.family) menu.refresh();
  }

  insert(index: number, type: EntryType, args: readonly Value[]): MenuEntry {
    const { original } = this;
    const entry = new MenuEntry(type, original.window, () => original.entriesChanged());
    try {
      entry.configure(args);
    } catch (error) {
      entry.release();
      throw error;
    }
    this.entries.splice(index, 0, entry);
    this.entriesChanged();
    return entry;
  }

  remove(index: number, count: number): void {
    for (const entry of this.entries.splice(index, count)) {
      for (const menu of this.family) {
        if (menu.opened === entry) menu.closeCascade();
        if (menu.active === entry) menu.active = undefined;
      }
      entry.release();
    }
    this.entriesChanged();
  }

  activate(entry: MenuEntry | undefined): void {
    this.active = entry?.isEnabled ? entry : undefined;
    this.redraw();
  }

  /** Shows the menu with its corner, or that of an entry, at a point of the screen. */
  *post(x: number, y: number, index = -1): Task {
    const { window, app } = this;
    if (this.isBar) throw tclError("a menubar menu cannot be posted", "TK", "MENU", "POST");
    this.activate(undefined);
    this.closeCascade();
    const result = yield app.engine.evaluateGlobal(this.options.postCommand);
    if (this.destroyed) return "";
    this.moveTo(x, y - (this.layout.cells[index]?.y ?? 0));
    window.wm?.setState("normal");
    window.restack("above");
    return result as Value;
  }

  /** Moves the menu as near to a point as keeps it on the screen. */
  moveTo(x: number, y: number): void {
    const { screen } = this.app;
    const { width, height } = this.layout;
    this.resizeNow();
    this.window.wm?.moveTo(...screen.keepInView(x, y, width, height));
  }

  unpost(): void {
    this.closeCascade();
    if (!this.destroyed) this.window.wm?.setState("withdrawn");
  }

  /** Posts the menu of a cascade entry, in place of any other. */
  *openCascade(entry: MenuEntry | undefined): Task<void> {
    if (entry === this.opened) return;
    this.closeCascade();
    const { window, options, app } = this;
    const path = entry ? this.cascadePath(entry) : "";
    if (!entry || path === "" || !window.mapped) return;
    const submenu = this.menuOf(entry);
    // A menu that leads back to one above it cannot be in two places.
    for (let above: Menu | undefined = this; above; above = above.opener)
      if (above === submenu) return;
    const cell = this.cell(this.entries.indexOf(entry));
    const overlap = options.activeBorderWidth + CASCADE_OVERLAP;
    const x = window.rootX + (this.isBar ? cell.x : window.width - options.borderWidth - overlap);
    const y = window.rootY + cell.y + (this.isBar ? cell.height : overlap);
    yield app.invoke(path, "post", x, y);
    if (!submenu || submenu.destroyed) return;
    if (this.destroyed || !window.mapped) return submenu.unpost();
    if (!this.isBar && submenu.window.x < x) {
      submenu.moveTo(window.rootX - submenu.window.width + overlap, y);
    }
    this.opened = entry;
    submenu.opener = this;
    this.redraw();
  }

  closeCascade(): void {
    const { submenu } = this;
    this.opened = undefined;
    if (!submenu) return;
    submenu.opener = undefined;
    submenu.unpost();
    this.redraw();
  }

  *invoke(entry: MenuEntry | undefined): Task {
    if (!entry?.isEnabled) return "";
    if (entry.type !== "tearoff") return yield* entry.invoke();
    return yield this.app.invoke("tk::TearOffMenu", this.path);
  }

  private resizeNow(): void {
    if (!this.destroyed) this.window.requestSize(this.layout.width, this.layout.height);
  }
}
