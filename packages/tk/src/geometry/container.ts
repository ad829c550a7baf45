// What `pack`, `grid` and `place` share.
import { asBoolean, asList, asString, TclList, type Value } from "@tclts/core";
import { type CommandSpec, tclError } from "@tclts/interp/extension";
import type { Application } from "../core/application.ts";
import type { GeometryManager, TkWindow } from "../core/window.ts";

/** Padding before and after a window, along one axis. */
export type Padding = readonly [number, number];

export const NO_PADDING: Padding = [0, 0];

/** A window as one geometry manager sees it: the windows laid out in it, and their settings. */
export abstract class Container<Slot extends { window: TkWindow }> implements GeometryManager {
  slots: Slot[] = [];
  propagates = true;
  protected isPending = false;
  private readonly arrangeWhenIdle: () => void;

  constructor(
    readonly name: string,
    readonly container: TkWindow,
  ) {
    this.arrangeWhenIdle = container.app.layoutScheduler(() => {
      this.isPending = false;
      if (!container.destroyed && this.slots.length > 0) this.arrange();
    });
    const reschedule = (): void => {
      if (this.slots.length > 0) this.schedule();
    };
    container.on("Configure", reschedule);
    container.on("Map", reschedule);
    container.on("Unmap", () => {
      for (const { window } of this.slots) window.unmap();
    });
    container.on("Destroy", () => {
      for (const { window } of [...this.slots]) this.lost(window);
    });
  }

  protected abstract arrange(): void;

  /** Has the layout worked out at idle time. */
  schedule(): void {
    this.isPending = true;
    this.arrangeWhenIdle();
  }

  requested(): void {
    this.schedule();
  }

  lost(window: TkWindow): void {
    this.unlink(window);
    window.manage(undefined);
    window.hide();
  }

  slotOf(window: TkWindow): Slot | undefined {
    return window.manager === this ? this.slots.find((slot) => slot.window === window) : undefined;
  }

  /** Takes a window over. `index` is asked once the window has left its old place. */
  insert(slot: Slot, index = () => this.slots.length): void {
    const { window } = slot;
    const { manager } = window;
    // The other manager gives the container up if this is its last window there.
    const isLast =
      manager instanceof Container &&
      manager.container === this.container &&
      manager.slots.length === 1;
    if (this.propagates && !isLast) this.claimSize();
    if (manager instanceof Container && manager.name === this.name) {
      if (manager !== this && manager.container !== window.parent) window.hide();
      manager.unlink(window);
      window.manage(undefined);
    }
    window.manage(this);
    this.slots.splice(index(), 0, slot);
    if (this.propagates) this.claimSize();
    this.schedule();
  }

  setPropagation(propagates: boolean): void {
    if (propagates && this.slots.length > 0) this.claimSize();
    else if (!propagates) this.releaseSize();
    this.propagates = propagates;
    this.schedule();
  }

  /** Requests a size for the container. If that is news, the layout waits for the answer. */
  protected propagate(contentWidth: number, contentHeight: number): boolean {
    const { container } = this;
    const { left, top, right, bottom } = container.insets;
    const width = Math.max(1, contentWidth + left + right, container.minimumWidth);
    const height = Math.max(1, contentHeight + top + bottom, container.minimumHeight);
    const isSame = width === container.requestedWidth && height === container.requestedHeight;
    if (isSame || !this.propagates) return false;
    container.requestSize(width, height);
    this.schedule();
    return true;
  }

  protected unlink(window: TkWindow): void {
    const index = this.slots.findIndex((slot) => slot.window === window);
    if (index >= 0) this.slots.splice(index, 1);
    if (this.slots.length === 0) this.releaseSize();
    this.schedule();
  }

  private claimSize(): void {
    const { container, name } = this;
    if ((container.sizedBy ?? name) !== name) {
      const message = `cannot use geometry manager ${name} inside ${container.path} which already has slaves managed by ${container.sizedBy}`;
      throw tclError(message, "TK", "GEOMETRY", "FIGHT");
    }
    container.sizedBy = name;
  }

  private releaseSize(): void {
    if (this.container.sizedBy === this.name) this.container.sizedBy = undefined;
  }
}

/** Makes a function that gives each window its one container of a kind. */
export function containersOf<Kind>(
  kind: new (window: TkWindow) => Kind,
): (window: TkWindow) => Kind {
  const containers = new WeakMap<TkWindow, Kind>();
  return (window) => {
    if (!containers.has(window)) containers.set(window, new kind(window));
    return containers.get(window) as Kind;
  };
}

/** Why a window cannot be laid out in a container, if it cannot. */
export function nestingFault(
  window: TkWindow,
  container: TkWindow,
): "HIERARCHY" | "SELF" | "LOOP" | undefined {
  let ancestor: TkWindow | undefined = container;
  while (ancestor && ancestor !== window.parent) ancestor = ancestor.enclosing;
  if (!ancestor) return "HIERARCHY";
  if (window === container) return "SELF";
  for (let at: TkWindow | undefined = container; at; at = at.manager?.container ?? at.enclosing) {
    if (at === window) return "LOOP";
  }
  return undefined;
}

export function parsePadding({ screen }: Application, value: Value): Padding {
  const parts = typeof value === "number" ? [value] : asList(value);
  if (parts.length !== 1 && parts.length !== 2) {
    throw tclError("wrong number of parts to pad specification", "TK", "VALUE", "PADDING", "PARTS");
  }
  const [before, after = before] = parts.map((part, index) => {
    if ((screen.toDistance(part) ?? -1) > -0.5) return screen.pixels(part);
    const message = `bad ${index ? "2nd " : ""}pad value "${asString(part)}": must be positive screen distance`;
    throw tclError(message, "TK", "VALUE", "PADDING", "DIST");
  });
  return [before, after];
}

export function printPadding([before, after]: Padding): Value {
  return before === after ? before : new TclList([before, after]);
}

export function parseInnerPadding({ screen }: Application, option: string, value: Value): number {
  if ((screen.toDistance(value) ?? -1) > -0.5) return screen.pixels(value);
  const message = `bad ${option.slice(1)} value "${asString(value)}": must be positive screen distance`;
  throw tclError(message, "TK", "VALUE", "INT_PAD");
}

export function pathList(windows: readonly TkWindow[]): TclList {
  return new TclList(windows.map(({ path }) => path));
}

export function propagateCommand(
  containerOf: (window: TkWindow) => Container<{ window: TkWindow }>,
): CommandSpec<Application> {
  return {
    arity: [1, 2],
    usage: "window ?boolean?",
    run(app, [path, flag]) {
      const container = containerOf(app.window(path));
      if (flag === undefined) return Number(container.propagates);
      container.setPropagation(asBoolean(flag));
      return "";
    },
  };
}
