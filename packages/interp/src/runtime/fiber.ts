import type { TclError } from "@tclts/core";
import type { Frame } from "./frame.ts";
import type { Interpreter } from "./interpreter.ts";
import { type Completion, Failure, type Outcome, SUSPENDED, type Task } from "./outcome.ts";
import { toTclError } from "./unwinding.ts";

/** The rest of a suspended computation. It gets how the awaited step ended. */
export type Continuation = (result: Completion, error: TclError | undefined) => Outcome;

/** Why a script is suspended: to wait, to yield, or only to empty the JavaScript stack. */
export type Request = Promise<Completion> | "yield" | "unwind";

/** Stops the thread for at most some milliseconds. Only `wait` ends when there is input. */
export interface Blocker {
  wait(milliseconds: number): void;
  sleep(milliseconds: number): void;
}

/** How many frames may pile up on the JavaScript stack before they are moved to the heap. */
const NATIVE_FRAMES = 100;
const NATIVE_FRAMES_WHEN_NESTED = 10;

/** A continuation, with the frame in which it runs. */
export class Parked {
  /** The one that runs after it. */
  next: Parked | undefined = undefined;

  constructor(
    readonly resume: Continuation,
    readonly top: Frame,
    // Compiled code keeps its state here, which spares it a closure.
    readonly site = 0,
    readonly node = 0,
    readonly saved?: unknown[],
  ) {}
}

/** The state of suspension, shared by an interpreter and its children. */
export class Scheduler {
  /** The ends of the chain of continuations that is on its way to a fiber. */
  innermost: Parked | undefined = undefined;
  outermost: Parked | undefined = undefined;
  request: Request = "unwind";
  /** Ends the latest wait with an error. */
  interrupt: (error: TclError) => void = () => {};
  /** The application's limits, which every interpreter asks before its own `watchdogs`. */
  watchdog: (() => number) | undefined = undefined;
  /** The innermost running fiber. */
  fiber: Fiber | undefined = undefined;
  nesting = 0;
  /** How many callers on the JavaScript stack cannot be suspended. */
  barriers = 0;
  /** Whether one of those is the application, in a synchronous call. */
  synchronous = false;
  /** How that call waits, if it is one that may block the thread. */
  blocker: Blocker | undefined = undefined;
  /** When the running script should let JavaScript's event loop have a turn. */
  sliceEnd = Infinity;

  park(parked: Parked): Outcome {
    if (this.outermost === undefined) this.innermost = parked;
    else this.outermost.next = parked;
    this.outermost = parked;
    return SUSPENDED;
  }
}

/**
 * A thread of Tcl execution. Scripts run as plain JavaScript calls. One that has to wait returns
 * `SUSPENDED`, and each caller on the way out parks a continuation. The fiber collects these and
 * later runs them one by one, so resuming costs the same at any depth.
 */
export class Fiber {
  private stack: Parked | undefined;

  constructor(
    readonly interp: Interpreter,
    start: Continuation,
    frame: Frame = interp.top,
  ) {
    this.stack = new Parked(start, frame);
  }

  /** Runs until the end, or until the script waits or yields, for which it returns `SUSPENDED`. */
  run(result: Completion, failure?: TclError): Outcome {
    const { interp } = this;
    let { stack } = this;
    const { scheduler, top, depthAlarm } = interp;
    const outer = scheduler.fiber;
    const allowance = scheduler.nesting++ < 3 ? NATIVE_FRAMES : NATIVE_FRAMES_WHEN_NESTED;
    scheduler.fiber = this;
    let outcome: Outcome = result;
    let error = failure;
    while (stack !== undefined) {
      const parked: Parked = stack;
      const frame = parked.top;
      stack = parked.next;
      interp.top = frame;
      interp.depthAlarm = Math.min(interp.recursionLimit, frame.depth + allowance);
      try {
        outcome = parked.resume(outcome as Completion, error);
        error = outcome !== SUSPENDED && outcome instanceof Failure ? outcome.error : undefined;
        if (error !== undefined) outcome = "";
      } catch (thrown) {
        // Set first, since converting may itself hit the end of the stack.
        scheduler.fiber = outer;
        scheduler.nesting--;
        scheduler.outermost = undefined;
        error = toTclError(thrown);
        scheduler.fiber = this;
        scheduler.nesting++;
        outcome = "";
      }
      if (outcome === SUSPENDED) {
        if (scheduler.outermost !== undefined) {
          scheduler.outermost.next = stack;
          stack = scheduler.innermost;
          scheduler.innermost = scheduler.outermost = undefined;
        }
        if (scheduler.request !== "unwind") break;
        outcome = "";
      }
    }
    this.stack = stack;
    scheduler.fiber = outer;
    scheduler.nesting--;
    interp.top = top;
    interp.depthAlarm = Math.min(interp.recursionLimit, depthAlarm);
    return error === undefined ? outcome : new Failure(error);
  }

  /** Runs as a step of the current script of `outer`, which waits whenever this fiber does. */
  runWithin(outer: Interpreter, result: Completion = "", error?: TclError): Outcome {
    const outcome = this.run(result, error);
    if (outcome !== SUSPENDED) return outcome;
    return outer.park((next, failure) => this.runWithin(outer, next, failure));
  }
}

/** Runs a task, parking it whenever something it yields is suspended. */
export function drive(
  interp: Interpreter,
  task: Task,
  input: Completion,
  error?: TclError,
): Outcome {
  let step = error === undefined ? task.next(input) : task.throw(error);
  while (!step.done) {
    const outcome = step.value;
    if (outcome === SUSPENDED) return parkTask(interp, task);
    step =
      outcome instanceof Failure ? task.throw(outcome.error) : task.next(outcome as Completion);
  }
  return step.value;
}

function parkTask(interp: Interpreter, task: Task): Outcome {
  return interp.park((result, error) => drive(interp, task, result, error));
}

/** Runs `work`, and then `finish` however it ended. It costs less than a task. */
export function settle(interp: Interpreter, work: () => Outcome, finish: Continuation): Outcome {
  let outcome: Outcome;
  try {
    outcome = work();
  } catch (thrown) {
    return finish("", toTclError(thrown));
  }
  if (outcome === SUSPENDED) return interp.park(finish);
  if (outcome instanceof Failure) return finish("", outcome.error);
  return finish(outcome as Completion, undefined);
}
