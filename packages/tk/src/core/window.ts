import type { Task } from "@tclts/interp/extension";
import type { Appearance, Drawing } from "../display/drawing.ts";
import type { EventRecord, EventType } from "../events/event.ts";
import type { Application } from "./application.ts";
import { followContainer } from "./following.ts";
import type { Toplevel } from "./toplevel.ts";

/** An event with its window in the tree. */
export interface TkEvent extends EventRecord {
  window: TkWindow;
}

/** What the tree needs of a window's widget. `Widget` says what each hook is for. */
export interface WindowContent {
  resized(): void;
  redraw(): void;
  refresh(): void;
  paint(): Drawing[];
  appearance(): Appearance;
  handleEvent?(event: TkEvent): Task<void>;
  dispose(): void;
}

/** Whatever decides where a window goes: `pack`, a canvas, a notebook. */
export interface GeometryManager {
  /** What `winfo manager` says. */
  readonly name: string;
  /** The window that it is laid out in, for finding loops. */
  readonly container?: TkWindow;
  /** The window asks for a new size. */
  requested(window: TkWindow): void;
  /** Another manager has taken the window, or it is being destroyed. */
  lost(window: TkWindow): void;
}

export interface Insets {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

type Listener = (event: TkEvent) => void;

const NO_INSETS: Insets = { left: 0, top: 0, right: 0, bottom: 0 };

/** A node of the window tree: its name, rectangle and place in the stacking order. */
export class TkWindow {
  readonly id: number;
  className = "";
  widget: WindowContent | undefined = undefined;
  /** Lowest first. */
  readonly children: TkWindow[] = [];
  /** Set for a toplevel or a menu, whose position is then relative to the screen. */
  wm: Toplevel | undefined = undefined;
  x = 0;
  y = 0;
  width = 1;
  height = 1;
  requestedWidth = 1;
  requestedHeight = 1;
  /** The margin that geometry managers leave free. */
  insets = NO_INSETS;
  /** The least that geometry managers request for it. */
  minimumWidth = 0;
  minimumHeight = 0;
  manager: GeometryManager | undefined = undefined;
  /** Which of `pack` and `grid` sets its size, as only one may. */
  sizedBy: string | undefined = undefined;
  mapped = false;
  /** Tk makes windows lazily, and until then they get no events. */
  realized = false;
  /** Set as soon as destruction starts. Check it after running a script. */
  destroyed = false;
  isContainer = false;
  /** The toplevel that has been put into this container with `-use`. */
  embedded: TkWindow | undefined = undefined;
  /** Whether the last focus event said that it has the focus. */
  hasFocus = false;
  /** Set by `bindtags`. */
  customTags: readonly string[] | undefined = undefined;
  private listeners: Map<EventType, Set<Listener>> | undefined = undefined;
  private stopFollowing: (() => void) | undefined = undefined;
  private owesConfigure = false;
  private isDismantled = false;

  constructor(
    readonly app: Application,
    readonly parent: TkWindow | undefined,
    readonly path: string,
    public name: string,
  ) {
    this.id = app.firstId + ++app.windowCount;
    app.windows.set(path, this);
    app.windowsById.set(this.id, this);
    parent?.children.push(this);
  }

  get toplevel(): TkWindow {
    return this.wm || !this.parent ? this : this.parent.toplevel;
  }

  /** The window that it lies in: its parent, unless it is a toplevel. */
  get enclosing(): TkWindow | undefined {
    return this.wm ? this.wm.host : this.parent;
  }

  get rootX(): number {
    return this.x + (this.enclosing?.rootX ?? 0);
  }

  get rootY(): number {
    return this.y + (this.enclosing?.rootY ?? 0);
  }

  get viewable(): boolean {
    return this.mapped && (this.enclosing?.viewable ?? true);
  }

  get bindTags(): readonly string[] {
    if (this.customTags) return this.customTags;
    const { path, className, toplevel } = this;
    return toplevel === this ? [path, className, "all"] : [path, className, toplevel.path, "all"];
  }

  /** Whether `other` is this window or a descendant, be it in another toplevel. */
  contains(other: TkWindow | undefined): boolean {
    return other !== undefined && (other === this || this.contains(other.parent));
  }

  /** Listens for an event, ahead of any binding. Returns a function that stops this. */
  on(type: EventType, listener: Listener): () => void {
    this.listeners ??= new Map();
    const listeners = this.listeners.get(type) ?? new Set();
    this.listeners.set(type, listeners.add(listener));
    return () => listeners.delete(listener);
  }

  tellListeners(event: TkEvent): void {
    const listeners = this.listeners?.get(event.type);
    if (!listeners) return;
    for (const listener of [...listeners]) if (listeners.has(listener)) listener(event);
  }

  // What a widget asks for

  requestSize(width: number, height: number): void {
    const wanted = Math.max(1, width);
    const tall = Math.max(1, height);
    if (wanted === this.requestedWidth && tall === this.requestedHeight) return;
    this.requestedWidth = wanted;
    this.requestedHeight = tall;
    this.manager?.requested(this);
  }

  setInsets(insets: number | Insets, minimumWidth = 0, minimumHeight = 0): void {
    const { left, top, right, bottom } =
      typeof insets === "number"
        ? { left: insets, top: insets, right: insets, bottom: insets }
        : insets;
    const old = this.insets;
    const sameSides =
      left === old.left && top === old.top && right === old.right && bottom === old.bottom;
    if (sameSides && minimumWidth === this.minimumWidth && minimumHeight === this.minimumHeight)
      return;
    this.insets = {
      left: Math.max(0, left),
      top: Math.max(0, top),
      right: Math.max(0, right),
      bottom: Math.max(0, bottom),
    };
    this.minimumWidth = minimumWidth;
    this.minimumHeight = minimumHeight;
    this.announceGeometry();
  }

  // What a geometry manager does

  /** Hands the window to a manager, telling the previous one, or else releases it silently. */
  manage(manager: GeometryManager | undefined): void {
    if (manager && this.manager !== manager) this.manager?.lost(this);
    this.manager = manager;
  }

  /** Shows the window at a place in `container`, which is its parent or a descendant of that. */
  placeIn(container: TkWindow, x: number, y: number, width: number, height: number): void {
    this.unfollow();
    if (width <= 0 || height <= 0) this.unmap();
    else if (container !== this.parent)
      this.stopFollowing = followContainer(this, container, { x, y, width, height });
    else {
      this.moveResize(x, y, width, height);
      if (container.mapped) this.map();
    }
  }

  /** Undoes {@link placeIn}. */
  hide(): void {
    this.unfollow();
    this.unmap();
  }

  moveResize(x: number, y: number, width: number, height: number): void {
    const resized = width !== this.width || height !== this.height;
    if (this.destroyed || (!resized && x === this.x && y === this.y)) return;
    if (this.mapped) this.app.events.rearranging(this);
    this.x = x;
    this.y = y;
    this.width = width;
    this.height = height;
    if (resized) {
      this.widget?.resized();
      this.widget?.redraw();
      this.app.events.damage(this);
    }
    this.announceGeometry();
    this.changedOnScreen();
  }

  realize(): void {
    if (this.realized) return;
    this.enclosing?.realize();
    this.realized = true;
    if (this.owesConfigure) this.announceGeometry();
  }

  map(): void {
    if (this.mapped || this.destroyed) return;
    this.realize();
    this.app.events.rearranging(this);
    this.mapped = true;
    this.changedOnScreen();
    this.app.events.notify({ type: "Map", window: this });
    this.app.events.expose(this);
  }

  unmap(): void {
    if (!this.mapped || this.destroyed) return;
    this.app.events.rearranging(this);
    this.mapped = false;
    this.changedOnScreen();
    this.app.events.notify({ type: "Unmap", window: this });
    if (this.enclosing) this.app.events.damage(this.enclosing);
  }

  /** Moves it in the stacking order, next to a sibling or to the end. Tells whether it could. */
  restack(where: "above" | "below", other?: TkWindow): boolean {
    let sibling = this.wm ? other?.toplevel : other;
    if (!this.wm) while (sibling && sibling.parent !== this.parent) sibling = sibling.enclosing;
    if (other && !sibling) return false;
    if (sibling === this || this.wm?.host) return true;
    if (this.mapped) this.app.events.rearranging(this);
    const order = this.wm ? this.app.toplevels : (this.parent?.children ?? []);
    order.splice(order.indexOf(this), 1);
    const end = where === "above" ? order.length : 0;
    order.splice(sibling ? order.indexOf(sibling) + Number(where === "above") : end, 0, this);
    this.wm?.restacked();
    this.app.presenter.restack(this.enclosing);
    this.app.pointer.recheck();
    return true;
  }

  /** Destroys the window and its descendants, running their `<Destroy>` bindings. */
  *destroy(): Task<void> {
    if (this.destroyed) return;
    if (this.mapped) this.app.events.rearranging(this);
    this.destroyed = true;
    this.app.focus.forget(this);
    try {
      for (const child of [...this.children]) yield* child.destroy();
      this.dismantle();
      if (this.className !== "")
        yield* this.app.events.runBindings({ type: "Destroy", window: this });
    } finally {
      // `exit` or a broken limit may cut the bindings short, but must not leave half a window.
      this.remove();
    }
  }

  /** Ends the widget and all that depends on the window. Its name and bindings remain. */
  private dismantle(): void {
    if (this.isDismantled) return;
    this.isDismantled = true;
    this.manager?.lost(this);
    this.manager = undefined;
    this.unfollow();
    this.tellListeners({ type: "Destroy", window: this });
    this.listeners = undefined;
    this.widget?.dispose();
  }

  private remove(): void {
    const { app, parent } = this;
    if (!app.windowsById.has(this.id)) return;
    this.destroyed = true;
    for (const child of [...this.children]) child.remove();
    this.dismantle();
    this.mapped = false;
    app.events.forget(this);
    app.pointer.forget(this);
    app.selection.forget(this);
    app.presenter.remove(this);
    app.windows.delete(this.path);
    app.windowsById.delete(this.id);
    if (parent) parent.children.splice(parent.children.indexOf(this), 1);
    else {
      app.presenter.flush();
      app.retireCommands();
    }
    app.engine.wake();
  }

  private unfollow(): void {
    this.stopFollowing?.();
    this.stopFollowing = undefined;
  }

  private announceGeometry(): void {
    this.owesConfigure = !this.realized;
    const { x, y, width, height } = this;
    if (this.realized)
      this.app.events.notify({ type: "Configure", window: this, x, y, width, height });
  }

  private changedOnScreen(): void {
    this.app.presenter.touch(this);
    this.app.pointer.recheck();
  }
}
