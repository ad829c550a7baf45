import type { Value } from "@tclts/core";
import type { Outcome, Task } from "@tclts/interp/extension";
import { BindingTable } from "../events/binding-table.ts";
import type { EventRecord } from "../events/event.ts";
import { type EventType, isKeyEvent } from "../events/event.ts";
import { VirtualEvents } from "../events/virtual-events.ts";
import type { Application } from "./application.ts";
import { type Sight, sightOf, uncovered } from "./visibility.ts";
import type { TkEvent, TkWindow } from "./window.ts";

/** How many past events are kept for matching sequences. */
const HISTORY = 64;

const APPEARANCE = ["Visibility", "Expose"] as const;
const DAMAGE = ["Expose"] as const;

export type QueuePosition = "head" | "mark" | "tail";

/** Takes events to listeners, widgets and bindings, at once or through a queue. */
export class Dispatcher {
  readonly bindings: BindingTable;
  readonly virtual = new VirtualEvents();
  /** The time of the latest input from the user. */
  lastInput = Date.now();
  /** How many structure events have had bindings to run. */
  noticeCount = 0;
  private history: TkEvent[] = [];
  private serial = 0;
  private readonly queue: { event: TkEvent; position: QueuePosition }[] = [];
  /** Structure events whose listeners have been told, and whose bindings have yet to run. */
  private readonly notices: TkEvent[] = [];
  /** The windows that are owed an `Expose` event, and whether `Visibility` comes before it. */
  private readonly exposed = new Map<TkWindow, boolean>();
  /** What showed of the windows that may care, before the changes that have yet to be told. */
  private sights: Map<TkWindow, Sight> | undefined;
  private readonly started = Date.now();

  constructor(private readonly app: Application) {
    this.bindings = new BindingTable(app, false);
  }

  /** Milliseconds, for an event's `time`. */
  get now(): number {
    return Date.now() - this.started;
  }

  /** Delivers an event now. A key event goes to the window with the focus. */
  *dispatch(given: TkEvent): Task<void> {
    const event = isKeyEvent(given.type) ? this.app.focus.redirect(given) : given;
    if (!event || event.window.destroyed) return;
    const { window, type } = event;
    if ((type === "FocusIn" || type === "FocusOut") && event.detail !== "NotifyInferior") {
      window.hasFocus = type === "FocusIn" && !event.detail?.endsWith("Virtual");
      window.widget?.redraw();
    }
    if (type !== "Destroy") window.tellListeners(event);
    yield* this.runBindings(event);
  }

  /** Queues an event. `mark` puts it at the front, behind others that were put there so. */
  post(event: TkEvent, position: QueuePosition = "tail"): void {
    const { queue } = this;
    const last = queue.at(-1);
    const isMotion = (other: TkEvent) => other.type === "Motion" && other.window === event.window;
    if (position === "tail" && last && isMotion(event) && isMotion(last.event)) {
      last.event = event;
      return;
    }
    const afterMarks = () => queue.findLastIndex((entry) => entry.position === "mark") + 1;
    const index = position === "tail" ? queue.length : position === "head" ? 0 : afterMarks();
    queue.splice(index, 0, { event, position });
    this.app.post(() => this.deliverNext());
  }

  /** Queues a virtual event, such as `Modified` for `<<Modified>>`. */
  postVirtual(window: TkWindow, name: string, data?: Value): void {
    this.post({ type: "Virtual", window, name, data });
  }

  /** For code that cannot run scripts: tells listeners now, and bindings before anything is drawn. */
  notify(event: TkEvent): void {
    const { window, type } = event;
    window.tellListeners(event);
    if (!this.isBound(window, type)) return;
    this.noticeCount++;
    if (this.notices.push(event) > 1) return;
    const { app } = this;
    app.pendingLayouts++;
    app.engine.whenIdle(() => {
      app.pendingLayouts--;
      return this.flushNotices();
    });
  }

  /** Runs the bindings that {@link notify} has left for later. */
  flushNotices(): Outcome {
    return this.notices.length > 0 ? this.app.engine.run(this.deliverNotices()) : "";
  }

  /** Has `Visibility` and `Expose` events follow the mapping of a window. */
  expose(window: TkWindow): void {
    this.oweExposure(window, true);
    for (const child of window.children) if (child.mapped && !child.wm) this.expose(child);
  }

  /** Has an `Expose` event follow a change that makes X11 draw a window again. */
  damage(window: TkWindow): void {
    if (!window.viewable || this.exposed.has(window)) return;
    if (this.isBound(window, "Expose")) this.oweExposure(window, false);
  }

  /** Call before a window appears, goes, moves or is restacked, which may cover or uncover others. */
  rearranging(window: TkWindow): void {
    if (this.sights) return;
    const { app, bindings } = this;
    const isWatched = APPEARANCE.some((type) => bindings.hasEverBound(type));
    // Toplevels are followed even without bindings, for `tkwait visibility`.
    if (!window.wm && !(isWatched && window.parent?.viewable)) return;
    this.sights = new Map();
    for (const other of isWatched ? app.windows.values() : app.toplevels) {
      if (!other.viewable) continue;
      const needsOwn = this.isBound(other, "Expose");
      if (other.wm || needsOwn || this.isBound(other, "Visibility"))
        this.sights.set(other, sightOf(other, needsOwn));
    }
    if (this.exposed.size === 0) app.post(() => this.deliverExposures());
  }

  *runBindings(event: TkEvent): Task<void> {
    const { window } = event;
    const { history } = this;
    event.serial ??= ++this.serial;
    // A flood of one kind of event must not push the first click of a double click out.
    if (event.type === history.at(-1)?.type && /^(Motion|Expose|Configure)/.test(event.type))
      history.pop();
    if (history.push(event) > HISTORY) history.shift();
    if (window.widget?.handleEvent && !window.destroyed) {
      yield* window.widget.handleEvent(event);
      if (window.destroyed) return;
    }
    // A move between a window and its children is no news to its bindings.
    if (event.detail !== "NotifyInferior") yield* this.bindings.fire(event, window.bindTags);
  }

  /** The events that came before one, or before the one that it is a copy of. */
  historyBefore(event: EventRecord): readonly TkEvent[] {
    const index = this.history.findLastIndex(({ serial }) => serial === event.serial);
    return index < 0 ? this.history : this.history.slice(0, index);
  }

  forget(window: TkWindow): void {
    this.bindings.delete(window.path);
    const isOwn = (event: TkEvent): boolean => event.window === window;
    if (this.history.some(isOwn)) this.history = this.history.filter((event) => !isOwn(event));
  }

  private isBound(window: TkWindow, type: EventType): boolean {
    return window.bindTags.some((tag) => this.bindings.binds(tag, type));
  }

  private oweExposure(window: TkWindow, hasAppeared: boolean): void {
    if (this.exposed.size === 0 && !this.sights) this.app.post(() => this.deliverExposures());
    this.exposed.set(window, hasAppeared);
  }

  private *deliverNext(): Task<void> {
    if (this.notices.length > 0) yield* this.deliverNotices();
    yield* this.dispatch((this.queue.shift() as { event: TkEvent }).event);
  }

  private *deliverNotices(): Task {
    // One at a time, so that a binding which calls `update` sees the rest in their order.
    for (let event = this.notices.shift(); event; event = this.notices.shift()) {
      if (!event.window.destroyed) yield* this.runBindings(event);
    }
    return "";
  }

  private *deliverExposures(): Task<void> {
    yield* this.deliverNotices();
    const windows = [...this.exposed];
    const [changes, exposures] = this.takeChangesOfSight();
    this.exposed.clear();
    for (const event of changes) yield* this.announce(event);
    for (const [window, hasAppeared] of windows) {
      for (const type of hasAppeared ? APPEARANCE : DAMAGE) {
        const event: TkEvent = { type, window, width: window.width, height: window.height };
        if (type === "Visibility" && this.isBound(window, type))
          event.visibility = sightOf(window).visibility;
        yield* this.announce(event);
      }
    }
    for (const event of exposures) yield* this.announce(event);
  }

  /** The events for windows that were covered or uncovered, but for those that are owed anyway. */
  private takeChangesOfSight(): [changes: TkEvent[], exposures: TkEvent[]] {
    const [changes, exposures]: TkEvent[][] = [[], []];
    for (const [window, before] of this.sights ?? []) {
      if (!window.viewable || this.exposed.get(window)) continue;
      const now = sightOf(window, this.isBound(window, "Expose") && !this.exposed.has(window));
      const { visibility } = now;
      if (visibility !== before.visibility)
        changes.push({ type: "Visibility", window, visibility });
      const area = uncovered(before, now);
      if (area) exposures.push({ type: "Expose", window, ...area });
    }
    this.sights = undefined;
    return [changes, exposures];
  }

  private *announce(event: TkEvent): Task<void> {
    const { window, type } = event;
    if (!window.viewable || window.destroyed) return;
    window.tellListeners(event);
    if (this.isBound(window, type)) yield* this.runBindings(event);
  }
}
