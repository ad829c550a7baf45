import type { Task } from "@tclts/interp/extension";
import type { DisplayInput } from "../display/protocol.ts";
import { crossings } from "../events/crossings.ts";
import { BUTTON_1, type EventType, SHIFT } from "../events/event.ts";
import type { Application } from "./application.ts";
import type { TkEvent, TkWindow } from "./window.ts";

type PointerInput = DisplayInput & { type: "pointer" };

/** The wheel's `delta` for one notch. */
const NOTCH = 120;

/** The pointer: what it is over, and which window its events go to under a grab. */
export class Pointer {
  /** On the screen. */
  x: number;
  y: number;
  /** The `state` bits of the keys and of the buttons that are down. */
  modifiers = 0;
  buttons = 0;
  grab: TkWindow | undefined;
  grabIsGlobal = false;
  /** The window that was last told that the pointer is in it. */
  private entered: TkWindow | undefined;
  /** The window in which a button went down, which gets all events until the last is released. */
  private pressed: TkWindow | undefined;
  private isPresent = false;
  /** The toplevel that the display says the pointer is over. */
  private toplevelId: number | undefined;
  private isRecheckPending = false;
  private wheelRest = 0;

  constructor(private readonly app: Application) {
    this.x = app.screen.width >> 1;
    this.y = app.screen.height >> 1;
  }

  /** Whether the grab, if there is one, lets a window have events. */
  allows(window: TkWindow | undefined): boolean {
    return !this.grab || this.grab.contains(window);
  }

  setGrab(window: TkWindow | undefined, isGlobal = false): void {
    this.grab = window;
    this.grabIsGlobal = isGlobal;
    // A menu posted by a press must see the drag and the release that follow.
    this.pressed = undefined;
    this.recheck(window ? "NotifyGrab" : "NotifyUngrab");
    this.app.presenter.schedule();
  }

  /** The innermost window at a point of the screen. */
  windowAt(x: number, y: number, toplevels = this.app.toplevels): TkWindow | undefined {
    for (const toplevel of toplevels.toReversed()) {
      const menubar = toplevel.mapped ? toplevel.wm?.menubar : undefined;
      const found =
        find(toplevel, x, y) ?? (menubar && find(menubar, x - toplevel.x, y - toplevel.y));
      if (found) return found;
    }
    return undefined;
  }

  /** An event for a window that says where the pointer is now. */
  eventAt(type: EventType, window: TkWindow): TkEvent {
    const { x: rootX, y: rootY } = this;
    const [x, y] = [rootX - window.rootX, rootY - window.rootY];
    const state = this.modifiers | this.buttons;
    return { type, window, x, y, rootX, rootY, state, time: this.app.events.now };
  }

  /** Looks again, soon, at what is under the pointer. */
  recheck(mode?: string): void {
    if (!this.isPresent || this.isRecheckPending) return;
    this.isRecheckPending = true;
    this.app.post(() => {
      this.isRecheckPending = false;
      if (this.toplevelId !== 0) this.toplevelId = undefined;
      return this.cross(mode);
    });
  }

  /** Moves the model's pointer, as `event generate -warp` does. The user's cannot be moved. */
  warp(x: number, y: number): void {
    this.x = x;
    this.y = y;
    this.app.post(() => this.handle({ type: "pointer", action: "move", x: this.x, y: this.y }));
  }

  *handle(input: PointerInput, time = this.app.events.now): Task<void> {
    const { action, button = 1 } = input;
    this.app.events.lastInput = Date.now();
    this.x = Math.floor(input.x);
    this.y = Math.floor(input.y);
    this.modifiers = input.modifiers ?? 0;
    this.toplevelId = action === "leave" ? 0 : input.toplevel;
    this.isPresent = true;
    yield* this.cross();
    const target = this.pressed ?? (this.allows(this.entered) ? this.entered : this.grab);
    const bit = BUTTON_1 << (button - 1);
    const type = action === "down" ? "Button" : action === "up" ? "ButtonRelease" : "Motion";
    const event = target && { ...this.eventAt(type, target), time };
    if (action === "down") {
      this.buttons |= bit;
      this.pressed = target;
    } else if (action === "up") {
      this.buttons &= ~bit;
      if (this.buttons === 0) this.pressed = undefined;
    }
    if (!event || action === "leave") return;
    if (action === "wheel") yield* this.turnWheel(event, input);
    else yield* this.app.events.dispatch(action === "move" ? event : { ...event, button });
    if (action === "up") yield* this.cross("NotifyUngrab");
  }

  forget(window: TkWindow): void {
    if (this.grab === window) this.setGrab(undefined);
    if (this.pressed === window) this.pressed = undefined;
    if (this.entered === window) this.entered = window.enclosing;
    this.recheck();
  }

  /** Sends the `Leave` and `Enter` events that are due. */
  private *cross(mode?: string): Task<void> {
    const { app, pressed, toplevelId } = this;
    const toplevels = app.toplevels.filter(({ id }) => id === (toplevelId ?? id));
    const under = this.windowAt(this.x, this.y, toplevels);
    let to = under;
    // Outside the grab, only the windows around it notice the pointer.
    while (to && !this.allows(to) && !to.contains(this.grab)) to = to.enclosing;
    if (to && !this.allows(to) && to.toplevel !== this.grab?.toplevel) to = undefined;
    if (pressed) to = pressed.contains(under) ? pressed : pressed.enclosing;
    const from = this.entered;
    this.entered = to;
    for (const [window, entering, detail] of crossings(from, to)) {
      if (pressed && window !== pressed) continue;
      const event = this.eventAt(entering ? "Enter" : "Leave", window);
      yield* app.events.dispatch({ ...event, detail, mode });
    }
  }

  /** Programs expect either `<MouseWheel>` or, as on X11, buttons 4 and 5. Each gets what it binds. */
  private *turnWheel(event: TkEvent, { delta = 0, horizontal }: PointerInput): Task<void> {
    const { events } = this.app;
    const { bindings } = events;
    const state = (event.state ?? 0) | (horizontal ? SHIFT : 0);
    const wantsButtons = event.window.bindTags.some(
      (tag) =>
        ["4", "5"].some((button) => bindings.binds(tag, "Button", button)) &&
        !bindings.binds(tag, "MouseWheel"),
    );
    // Scripts divide by 120 in integers, so a touchpad's small steps are saved up.
    this.wheelRest = delta + (delta * this.wheelRest > 0 ? this.wheelRest : 0);
    const notches = Math.trunc(this.wheelRest / NOTCH);
    this.wheelRest -= notches * NOTCH;
    if (notches === 0) return;
    if (!wantsButtons) {
      yield* events.dispatch({ ...event, type: "MouseWheel", state, delta: notches * NOTCH });
      return;
    }
    for (let count = Math.abs(notches); count > 0; count--) {
      for (const type of ["Button", "ButtonRelease"] as const) {
        yield* events.dispatch({ ...event, type, state, button: notches > 0 ? 4 : 5 });
      }
    }
  }
}

/** @param x - Relative to the window's parent, as is `y`. */
function find(window: TkWindow, x: number, y: number): TkWindow | undefined {
  const [left, top] = [x - window.x, y - window.y];
  if (!window.mapped || left < 0 || top < 0 || left >= window.width || top >= window.height) {
    return undefined;
  }
  for (let index = window.children.length - 1; index >= 0; index--) {
    const child = window.children[index];
    const found = child.wm ? undefined : find(child, left, top);
    if (found) return found;
  }
  return (window.embedded && find(window.embedded, left, top)) ?? window;
}
