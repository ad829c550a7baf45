import type { Value } from "@tclts/core";
import { reportBackgroundError } from "../runtime/background-error.ts";
import { caught } from "../runtime/completion.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import { Jump, type Outcome, type Task } from "../runtime/outcome.ts";
import type { Channel } from "./channel.ts";
import { type Direction, settle } from "./driver.ts";

/** A `fileevent` script, or a step of `fcopy`. */
export interface Handler {
  readonly interp: Interpreter;
  readonly direction: Direction;
  action: Value | (() => Outcome);
}

/** Runs a channel's handlers from the event loop, for as long as it is ready for them. */
export class ChannelEvents {
  /** Newest first. Replaced, never changed. */
  handlers: readonly Handler[] = [];
  /** The directions that somebody waits for. */
  interest: Direction[] = [];
  private stopPolling: (() => void) | undefined;
  private posted = false;
  private wake = (): void => {};

  constructor(private readonly channel: Channel) {}

  add(handler: Handler): Task<void> {
    this.handlers = [handler, ...this.handlers];
    return this.update(handler.interp);
  }

  *remove(interp: Interpreter, matches: (handler: Handler) => boolean): Task<void> {
    for (const handler of this.handlers.filter(matches)) {
      this.handlers = this.handlers.filter((other) => other !== handler);
      yield* this.update(interp);
    }
  }

  /** Tells the event loop and the driver what is waited for now. */
  *update(interp: Interpreter): Task<void> {
    const interest = (["read", "write"] as const).filter(
      (direction) =>
        this.handlers.some((handler) => handler.direction === direction) ||
        (direction === "write" && this.channel.output.overdue > 0),
    );
    if (`${interest}` === `${this.interest}`) return;
    this.interest = interest;
    if (interest.length === 0) {
      this.stopPolling?.();
      this.stopPolling = undefined;
    } else {
      let root = interp;
      while (root.parent) root = root.parent;
      this.wake = () => root.events.wake();
      this.stopPolling ??= root.events.addPoller(() => this.poll(root));
      // Asking starts the flow of input, so that the very next `update` can see some.
      this.ready();
    }
    yield* settle(this.channel.driver.watch?.(interp, interest));
  }

  /** Runs the handlers for these directions, as a step of a script of `server`. */
  *notify(server: Interpreter, directions: readonly Direction[]): Task<void> {
    const { channel } = this;
    const flushing = directions.includes("write") && channel.output.overdue > 0;
    if (flushing) yield* this.flushOverdue(server);
    for (const handler of this.handlers) {
      const { interp, direction } = handler;
      if (!directions.includes(direction) || !this.handlers.includes(handler)) continue;
      if (flushing && direction === "write") continue;
      yield server.enter(interp, () => interp.run(this.run(handler)));
    }
  }

  private *flushOverdue(interp: Interpreter): Task<void> {
    const { channel } = this;
    try {
      yield* channel.flush(interp, !channel.closed);
      if (channel.closed && channel.output.overdue === 0) {
        yield* settle(channel.driver.close(interp, false));
      }
    } catch (thrown) {
      channel.failure = thrown;
      yield* this.update(interp);
    }
  }

  private *run(handler: Handler): Task {
    const { interp, action } = handler;
    let ending: Parameters<typeof reportBackgroundError>[1];
    try {
      const result = yield typeof action === "function" ? action() : interp.evaluateGlobal(action);
      if (!(result instanceof Jump)) return "";
      ending = result;
    } catch (thrown) {
      ending = caught(interp, thrown);
    }
    // Otherwise it would fail again at once, for ever.
    yield* this.remove(interp, (other) => other === handler);
    reportBackgroundError(interp, ending);
    return "";
  }

  private ready(): Direction[] {
    const { input, driver } = this.channel;
    return this.interest.filter(
      (direction) =>
        (direction === "read" && (input.stopped || (input.buffered > 0 && !input.starved))) ||
        driver.ready(direction, this.wake),
    );
  }

  private poll(root: Interpreter): void {
    if (this.posted || this.ready().length === 0) return;
    this.posted = true;
    root.events.post(root, () => root.run(this.fire(root)));
  }

  private *fire(root: Interpreter): Task {
    this.posted = false;
    yield* this.notify(root, this.ready());
    return "";
  }
}
