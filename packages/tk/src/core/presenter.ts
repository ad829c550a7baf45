import type { Scheduled } from "@tclts/interp/extension";
import type { Drawing } from "../display/drawing.ts";
import type { Display, DisplayUpdate, WindowState } from "../display/protocol.ts";
import type { Application } from "./application.ts";
import type { Picture, PictureSink } from "./images.ts";
import type { TkWindow } from "./window.ts";

type Key = string | number;

/** What the display was last told of a window. */
interface Shown {
  state: WindowState;
  drawings: readonly Drawing[];
}

/** Keeps a display up to date. At idle time it paints what has changed and sends the differences. */
export class Presenter implements PictureSink {
  private readonly shown = new Map<TkWindow, Shown>();
  private readonly moved = new Set<TkWindow>();
  private readonly unpainted = new Set<TkWindow>();
  /** Windows whose children changed order; `undefined` stands for the screen. */
  private readonly restacked = new Set<TkWindow | undefined>();
  private readonly pictures = new Map<Picture, number>();
  private readonly stalePictures = new Set<Picture>();
  private pictureCount = 0;
  private updates: DisplayUpdate[] = [];
  private focusId = 0;
  private grabId = 0;
  private pending: Scheduled | undefined;

  constructor(
    private readonly app: Application,
    readonly display: Display | undefined,
  ) {}

  /** Notes a change of a window's rectangle, mapping or toplevel state. */
  touch(window: TkWindow): void {
    if (this.schedule()) this.moved.add(window);
  }

  repaint(window: TkWindow): void {
    if (this.schedule()) this.unpainted.add(window);
  }

  restack(parent: TkWindow | undefined): void {
    if (this.schedule()) this.restacked.add(parent);
  }

  remove(window: TkWindow): void {
    if (this.shown.delete(window)) this.send({ type: "destroy", id: window.id });
  }

  send(update: DisplayUpdate): void {
    if (this.schedule()) this.updates.push(update);
  }

  /** The id by which drawings refer to a picture. Its pixels are sent when they are first needed. */
  pictureId(picture: Picture): number {
    let id = this.pictures.get(picture);
    if (id === undefined) {
      id = this.app.firstId + ++this.pictureCount;
      this.pictures.set(picture, id);
      this.pictureChanged(picture);
    }
    return id;
  }

  pictureWithId(wanted: number): Picture | undefined {
    for (const [picture, id] of this.pictures) if (id === wanted) return picture;
    return undefined;
  }

  pictureChanged(picture: Picture): void {
    if (this.pictures.has(picture) && this.schedule()) this.stalePictures.add(picture);
  }

  forgetPicture(picture: Picture): void {
    const id = this.pictures.get(picture);
    if (id !== undefined) this.send({ type: "forget-image", id });
    this.pictures.delete(picture);
    this.stalePictures.delete(picture);
  }

  /** Sends the whole state again. */
  replay(): void {
    this.shown.clear();
    this.focusId = this.grabId = 0;
    this.updates = [{ type: "reset" }];
    for (const picture of this.pictures.keys()) this.stalePictures.add(picture);
    for (const window of this.app.windows.values()) this.touch(window);
  }

  /** Plans a flush, and tells whether there is a display to flush to. */
  schedule(): boolean {
    if (!this.display) return false;
    this.pending ??= this.app.whenIdle(() => {
      this.pending = undefined;
      // Half-done layouts would flicker.
      if (this.app.pendingLayouts > 0) this.schedule();
      else this.flush();
    });
    return true;
  }

  flush(): void {
    const { app, shown } = this;
    // Inner windows go oldest first, the order in which a screen reader should meet them.
    const age = ({ wm, id }: TkWindow): number => (wm ? 0 : id);
    const touched = [...new Set([...drain(this.moved), ...this.unpainted])];
    for (const window of touched.sort((a, b) => age(a) - age(b))) this.describe(window);
    for (const window of drain(this.unpainted)) if (window.mapped) this.paint(window);
    for (const parent of drain(this.restacked)) {
      if (parent && !shown.has(parent)) continue;
      const windows = parent ? parent.children.filter((child) => !child.wm) : app.toplevels;
      const children = windows.filter((window) => shown.has(window)).map(({ id }) => id);
      this.updates.push({ type: "stack", parent: parent?.id ?? 0, children });
    }
    const idOf = (window?: TkWindow): number => (window && shown.has(window) ? window.id : 0);
    const [focusId, grabId] = [idOf(app.focus.window), idOf(app.pointer.grab)];
    if (focusId !== this.focusId) this.updates.push({ type: "focus", id: focusId });
    if (grabId !== this.grabId) this.updates.push({ type: "grab", id: grabId });
    [this.focusId, this.grabId] = [focusId, grabId];
    const { updates } = this;
    const images = drain(this.stalePictures).map((picture): DisplayUpdate => {
      const { width, height } = picture;
      const id = this.pictureId(picture);
      return { type: "image", id, width, height, pixels: picture.pixels().slice() };
    });
    updates.splice(updates[0]?.type === "reset" ? 1 : 0, 0, ...images);
    this.updates = [];
    if (updates.length > 0) this.display?.update(updates);
  }

  /** Sends a window's state if it differs. A window that was never mapped is not sent at all. */
  private describe(window: TkWindow, isNeeded = window.mapped): void {
    const before = this.shown.get(window);
    if (window.destroyed || !(before || isNeeded)) return;
    const { id, path, className, x, y, width, height, mapped, wm } = window;
    const parent = window.enclosing;
    if (parent && !this.shown.has(parent)) this.describe(parent, true);
    const toplevel = parent ? undefined : wm?.describe();
    const state: WindowState = Object.assign(
      { id, parent: parent?.id ?? 0, path, className, x, y, width, height, mapped, toplevel },
      window.widget?.appearance(),
    );
    if (before && isSame(before.state, state)) return;
    if (before?.state.parent !== state.parent) this.restacked.add(parent);
    if (mapped && !before?.state.mapped) this.unpainted.add(window);
    if (before) before.state = state;
    else this.shown.set(window, { state, drawings: [] });
    this.updates.push({ type: "window", window: state });
  }

  private paint(window: TkWindow): void {
    const shown = this.shown.get(window);
    if (!shown || !window.widget) return;
    const before = shown.drawings;
    const after = window.widget.paint();
    shown.drawings = after;
    const changed: [Key, Drawing][] = [];
    const placeOf = keyFinder(before);
    let inPlace = before.length === after.length;
    /** How far the last drawing that was found has moved up. Most others have gone with it. */
    let shift = 0;
    after.forEach((drawing, index) => {
      if (drawing === before[index + shift] && (shift === 0 || drawing.key !== undefined)) return;
      const key = keyOf(drawing, index);
      let at = index + shift;
      if (!before[at] || keyOf(before[at], at) !== key) {
        inPlace = false;
        at = placeOf(key);
        if (at >= 0) shift = at - index;
      }
      if (!isSame(before[at], drawing)) changed.push([key, drawing]);
    });
    if (inPlace && changed.length === 0) return;
    const order = inPlace ? undefined : after.map(keyOf);
    this.updates.push({ type: "draw", id: window.id, changed, order });
  }
}

/** Positions are negative, to stay apart from the numbers that widgets use as keys. */
function keyOf(drawing: Drawing, index: number): Key {
  return drawing.key ?? -1 - index;
}

/** Finds keys by searching, until so many are asked for that an index pays. */
function keyFinder(drawings: readonly Drawing[]): (key: Key) => number {
  let searches = 0;
  let index: Map<Key, number> | undefined;
  return (key) => {
    if (++searches < 16) return drawings.findIndex((old, at) => keyOf(old, at) === key);
    index ??= new Map(drawings.map((old, at) => [keyOf(old, at), at]));
    return index.get(key) ?? -1;
  };
}

function drain<Item>(set: Set<Item>): Item[] {
  const items = [...set];
  set.clear();
  return items;
}

function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return false;
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, index) => isSame(item, b[index]));
  }
  const [left, right] = [a, b] as Record<string, unknown>[];
  for (const key in left) if (!isSame(left[key], right[key])) return false;
  for (const key in right) if (!(key in left)) return false;
  return true;
}
