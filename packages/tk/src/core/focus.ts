import { crossings } from "../events/crossings.ts";
import type { Application } from "./application.ts";
import type { TkEvent, TkWindow } from "./window.ts";

/** The keyboard focus. Each toplevel remembers its own, for when it becomes the active one. */
export class Focus {
  /** Missing while the application does not have the focus. */
  window: TkWindow | undefined;
  private readonly remembered = new WeakMap<TkWindow, TkWindow>();
  private stopWaiting: (() => void) | undefined;

  constructor(private readonly app: Application) {}

  lastFor(window: TkWindow): TkWindow {
    return this.remembered.get(window.toplevel) ?? window.toplevel;
  }

  /** Gives a window the focus once it is visible. `force` takes it from other applications too. */
  set(window: TkWindow, force = false): void {
    if (window.destroyed || (window === this.window && !force)) return;
    this.stopWaiting?.();
    this.stopWaiting = undefined;
    if (!window.viewable) {
      this.stopWaiting = window.on("Visibility", () => this.set(window, force));
      return;
    }
    this.remembered.set(window.toplevel, window);
    if (this.window || force) this.move(window);
  }

  /** Does what a window manager does when the user picks a toplevel, or another application. */
  activate(toplevel: TkWindow | undefined): void {
    if (toplevel !== this.window?.toplevel) this.move(toplevel && this.lastFor(toplevel));
  }

  /** Passes the focus on from a toplevel that is going away. */
  deactivate(toplevel: TkWindow): void {
    if (this.window?.toplevel !== toplevel) return;
    const canTakeOver = (other: TkWindow): boolean =>
      other !== toplevel && other.mapped && !other.destroyed && !other.wm?.isPopup;
    this.activate(this.app.toplevels.findLast(canTakeOver));
  }

  /** A key event as the window with the focus sees it. */
  redirect(event: TkEvent): TkEvent | undefined {
    const { window } = this;
    if (!window || window === event.window) return window && event;
    const { rootX = 0, rootY = 0 } = event;
    return { ...event, window, x: rootX - window.rootX, y: rootY - window.rootY };
  }

  forget(window: TkWindow): void {
    const { toplevel } = window;
    if (window === toplevel) this.deactivate(window);
    else if (this.remembered.get(toplevel) === window) {
      this.remembered.delete(toplevel);
      if (this.window === window) this.move(toplevel);
    }
  }

  private move(to: TkWindow | undefined): void {
    const from = this.window;
    this.window = to;
    for (const [window, entering, detail] of crossings(from, to)) {
      this.app.events.post({ type: entering ? "FocusIn" : "FocusOut", window, detail }, "mark");
    }
    this.app.presenter.schedule();
  }
}
