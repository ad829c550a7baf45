import type { TclError, Value } from "@tclts/core";
import { reportBackgroundError } from "./background-error.ts";
import { caught } from "./completion.ts";
import { Fiber } from "./fiber.ts";
import type { Interpreter } from "./interpreter.ts";
import { Jump, type Outcome, type Task } from "./outcome.ts";
import { breathe, clearTimer, now, startTimer, type TimerHandle } from "./platform.ts";
import { toTclError, unwindingOf } from "./unwinding.ts";

/** Something for the event loop to run. An error or a stray jump from it goes to `bgerror`. */
export type Job = () => Outcome;

/** A job that has not run yet. */
export interface Scheduled {
  cancel(): void;
}

class Entry implements Scheduled {
  done = false;

  constructor(
    readonly interp: Interpreter,
    readonly job: Job,
    private readonly queue: Entry[],
    readonly due = 0,
  ) {}

  cancel(): void {
    if (this.done) return;
    this.done = true;
    const index = this.queue.lastIndexOf(this);
    if (index >= 0) this.queue.splice(index, 1);
  }
}

/** The longest delay that JavaScript's timers take. */
const MAX_DELAY = 2 ** 31 - 1;

/**
 * Tcl's event loop, shared by an interpreter and its children. A script serves it from `vwait` or
 * `update`. While no script is running or waiting, it runs by itself on JavaScript's event loop.
 */
export class EventLoop {
  /** Whether it may run by itself. The command turns this off, as tclsh has no such loop. */
  automatic = true;
  /** Told when the first script starts and when the last has ended. */
  onBusy: ((busy: boolean) => void) | undefined = undefined;
  private readonly events: Entry[] = [];
  /** Latest first. */
  private readonly timers: Entry[] = [];
  private readonly idlers: Entry[] = [];
  /** The idle jobs of the round now under way. Those they schedule wait for the next. */
  private idleRound = 0;
  private idleSerial = 0;
  private readonly pollers = new Set<() => void>();
  private sleepers: (() => void)[] = [];
  private alarm: TimerHandle | undefined;
  private alarmTime = Infinity;
  private scripts = 0;
  private planning = false;
  private turnQueued = false;

  constructor(readonly root: Interpreter) {}

  /** Queues a job behind the events already waiting. */
  post(interp: Interpreter, job: Job): Scheduled {
    // A timer would make input from outside miss the frame that the page is about to draw.
    if (this.scripts === 0 && this.events.length === 0 && !this.planning) this.queueTurn();
    return this.add(this.events, new Entry(interp, job, this.events), this.events.length);
  }

  after(interp: Interpreter, milliseconds: number, job: Job): Scheduled {
    const { timers } = this;
    const due = now() + milliseconds;
    let low = 0;
    for (let high = timers.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (timers[middle].due > due) low = middle + 1;
      else high = middle;
    }
    return this.add(timers, new Entry(interp, job, timers, due), low);
  }

  whenIdle(interp: Interpreter, job: Job): Scheduled {
    const entry = new Entry(interp, job, this.idlers, ++this.idleSerial);
    return this.add(this.idlers, entry, this.idlers.length);
  }

  /**
   * Calls `poll` whenever the queue runs empty, so that it can post events for a condition that
   * persists, such as a readable file. Returns a function that stops this.
   */
  addPoller(poll: () => void): () => void {
    this.pollers.add(poll);
    this.wake();
    return () => this.pollers.delete(poll);
  }

  /** Makes waiting scripts look again at what they wait for. */
  wake(): void {
    if (this.sleepers.length > 0) {
      const { sleepers } = this;
      this.sleepers = [];
      this.setAlarm(Infinity);
      for (const resolve of sleepers) resolve();
    } else if (this.scripts === 0) this.planTurn();
  }

  /** Drops all jobs of an interpreter. */
  forget(interp: Interpreter): void {
    for (const entry of [...this.events, ...this.timers, ...this.idlers]) {
      if (entry.interp === interp) entry.cancel();
    }
    this.wake();
  }

  /** Notes that a script from the application starts (1) or has ended (-1). */
  countScript(change: 1 | -1): void {
    this.scripts += change;
    if (this.scripts === Math.max(0, change)) this.onBusy?.(change > 0);
    if (this.scripts === 0) this.planTurn();
  }

  /** Runs jobs until none is ready. */
  *update(interp: Interpreter, idleOnly: boolean): Task<void> {
    if (!idleOnly) yield this.takeInput(interp);
    yield* this.drain(interp, idleOnly);
  }

  private *drain(interp: Interpreter, idleOnly: boolean): Task<void> {
    for (let entry = this.next(idleOnly); entry; entry = this.next(idleOnly)) {
      yield this.dispatch(interp, entry);
      yield interp.step();
    }
  }

  /** Runs jobs, and sleeps between them, until `done` says so. */
  *serve(interp: Interpreter, done: () => boolean): Task<void> {
    let rested = now();
    while (!done() || this.inRound) {
      const entry = this.next(false);
      if (entry) yield this.dispatch(interp, entry);
      else yield this.rest(interp);
      // Jobs that keep coming must not starve the input and output that JavaScript delivers.
      if (now() - rested > 4) {
        yield this.takeInput(interp);
        rested = now();
      }
      yield interp.step(true);
    }
  }

  /** Runs one job, and gives 1, or 0 if none is ready and it is not to `wait` for one. */
  *serveOne(interp: Interpreter, wait: boolean, idleOnly: boolean): Task {
    if (!idleOnly && this.events.length === 0) yield this.takeInput(interp);
    for (;;) {
      const entry = this.next(idleOnly);
      if (entry) {
        yield this.dispatch(interp, entry);
        return 1;
      }
      // Only a job could schedule an idle one.
      if (!wait || idleOnly) return 0;
      yield this.rest(interp);
      yield interp.step(true);
    }
  }

  /** Milliseconds until a job is due: 0 if one is ready, and `Infinity` if there is none. */
  timeUntilDue(): number {
    if (this.events.length === 0) for (const poll of this.pollers) poll();
    if (this.events.length + this.idlers.length > 0) return 0;
    return Math.max(0, (this.timers.at(-1)?.due ?? Infinity) - now());
  }

  /** Lets input from outside arrive, where that is possible. */
  private takeInput(interp: Interpreter): Outcome {
    if (interp.canWait) return interp.wait(breathe());
    interp.block("wait", 0);
    return "";
  }

  /** Waits for input or the next timer. */
  private rest(interp: Interpreter): Outcome {
    if (interp.canWait) return interp.wait(this.sleep());
    const delay = (this.timers.at(-1)?.due ?? Infinity) - now();
    if (!interp.scheduler.blocker) return interp.sleep(delay);
    interp.block("wait", delay);
    return "";
  }

  /** Whether timers or idle jobs that fell due together have run only in part. */
  private get inRound(): boolean {
    return this.events[0]?.due > 0 || this.idlers[0]?.due <= this.idleRound;
  }

  private add(queue: Entry[], entry: Entry, index: number): Entry {
    if (index === queue.length) queue.push(entry);
    else queue.splice(index, 0, entry);
    this.wake();
    return entry;
  }

  private next(idleOnly: boolean): Entry | undefined {
    const { events, timers, idlers } = this;
    if (idlers.length > 0 && idlers[0].due <= this.idleRound) return idlers.shift();
    if (!idleOnly) {
      if (events.length === 0) {
        const time = now();
        while (timers.length > 0 && timers[timers.length - 1].due <= time) {
          events.push(timers.pop() as Entry);
        }
        for (const poll of this.pollers) poll();
      }
      if (events.length > 0) return events.shift();
    }
    this.idleRound = this.idleSerial;
    return idlers.shift();
  }

  private dispatch(server: Interpreter, entry: Entry): Outcome {
    const { interp, job, done } = entry;
    entry.done = true;
    if (done) return "";
    return new Fiber(interp, () => interp.run(runJob(server, interp, job))).runWithin(server);
  }

  private sleep(): Promise<Value> {
    return new Promise((resolve) => {
      this.sleepers.push(() => resolve(""));
      this.setAlarm(this.timers.at(-1)?.due ?? Infinity);
    });
  }

  /** Only once, since a thread that blocks may never get to its microtasks. */
  private queueTurn(): void {
    if (this.turnQueued) return;
    this.turnQueued = true;
    Promise.resolve().then(() => {
      this.turnQueued = false;
      if (this.scripts === 0) this.startTurn();
    });
  }

  private planTurn(): void {
    if (!this.automatic) return;
    const ready = this.events.length + this.idlers.length > 0;
    this.planning = true;
    if (!ready) for (const poll of this.pollers) poll();
    this.planning = false;
    const due = this.timers.at(-1)?.due ?? Infinity;
    this.setAlarm(this.events.length + this.idlers.length > 0 ? 0 : due);
  }

  private setAlarm(time: number): void {
    if (time === this.alarmTime) return;
    if (this.alarm !== undefined) clearTimer(this.alarm);
    this.alarmTime = time;
    const delay = Math.min(Math.max(0, Math.ceil(time - now())), MAX_DELAY);
    this.alarm = time === Infinity ? undefined : startTimer(() => this.ring(), delay);
  }

  private ring(): void {
    this.alarm = undefined;
    this.alarmTime = Infinity;
    if (this.sleepers.length > 0) this.wake();
    else if (this.scripts === 0) this.startTurn();
  }

  private startTurn(): void {
    if (!this.automatic) return;
    const { root } = this;
    root.start(() => root.run(this.turn())).catch((error: TclError) => root.onUncaught(error));
  }

  private *turn(): Task {
    yield* this.drain(this.root, false);
    return "";
  }
}

function* runJob(server: Interpreter, interp: Interpreter, job: Job): Task {
  try {
    const result = yield job();
    if (result instanceof Jump) reportBackgroundError(interp, result);
  } catch (thrown) {
    const error = toTclError(thrown);
    const { escapes } = unwindingOf(error);
    // A child that is past its limit cannot run a handler, and must not fail its parent's wait.
    if (escapes?.(interp) && !escapes(server)) server.warn(`${error.errorInfo}\n`);
    else reportBackgroundError(interp, caught(interp, error));
  }
  return "";
}
