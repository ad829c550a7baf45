import type { TclError, Value } from "@tclts/core";
import type { CommandNode } from "../syntax/tree.ts";
import type { Frame } from "./frame.ts";
import { Failure, Interruption, type Outcome, SUSPENDED } from "./outcome.ts";
import { logCommand, toTclError } from "./unwinding.ts";

/**
 * A piece of a script, made ready to run in the frame that is on top. If it gives no value, the
 * frame's `pending` says why. It may also throw. Either way, an error is the fault of `frame.site`.
 */
export type Step = (frame: Frame) => Value | undefined;

/** A step that can be neither suspended nor left by a jump. */
export type Getter = (frame: Frame) => Value;

/** A script's steps. Few classes have this, so it is called far more cheaply than a closure. */
export interface Plan {
  run(frame: Frame): Value | undefined;
}

/** An outcome as the result of a step. */
export function take(frame: Frame, outcome: Outcome): Value | undefined {
  if (typeof outcome !== "object" || !(outcome instanceof Interruption)) return outcome;
  frame.pending = outcome;
  return undefined;
}

/** The result of a step as an outcome. */
export function outcomeOf(frame: Frame, result: Value | undefined): Outcome {
  return result !== undefined ? result : (frame.pending as Outcome);
}

// What is left to do comes as a function and its state, not as a closure: a function that makes
// a closure over its variables pays for that in every call.

/** For a step whose part is suspended: goes on with `next` once that has ended, however it does. */
export function whenResumed<State>(
  frame: Frame,
  next: (frame: Frame, result: Value | undefined, state: State) => Value | undefined,
  state: State,
): undefined {
  frame.interp.park((result, error) =>
    outcomeOf(frame, next(frame, take(frame, error ? new Failure(error) : result), state)),
  );
  return undefined;
}

/** For a step whose part gave no value: goes on with `next` if that part is only suspended. */
export function later<State>(
  frame: Frame,
  next: (frame: Frame, value: Value, state: State) => Value | undefined,
  state: State,
): undefined {
  if (frame.pending === SUSPENDED) parkValue(frame, next, state);
  return undefined;
}

/** Passes the result of a part to `next`, now or once there is one. */
export function andThen<State>(
  frame: Frame,
  result: Value | undefined,
  next: (frame: Frame, value: Value, state: State) => Value | undefined,
  state: State,
): Value | undefined {
  return result === undefined ? later(frame, next, state) : next(frame, result, state);
}

const parkValue: typeof later = (frame, next, state) => {
  frame.interp.andThen(SUSPENDED, (value) => outcomeOf(frame, next(frame, value, state)));
  return undefined;
};

/** Notes in an error that it came from the command that a frame is running. */
export function blame(frame: Frame, thrown: unknown): TclError {
  const { interp, site } = frame;
  interp.top = frame;
  return site === undefined ? toTclError(thrown) : logCommand(interp, thrown, site);
}

/** Runs a plan, and turns what it throws into a failure. */
export function attempt(frame: Frame, plan: Plan): Value | undefined {
  try {
    return plan.run(frame);
  } catch (thrown) {
    frame.pending = new Failure(toTclError(thrown));
    return undefined;
  }
}

/** Runs a plan as a script of its own, after which the frame is back at the command it was at. */
export function runPlan(frame: Frame, plan: Plan): Outcome {
  const { site } = frame;
  frame.site = undefined;
  return outcomeOf(frame, endPlan(frame, attempt(frame, plan), site));
}

function endPlan(frame: Frame, result: Value | undefined, site: CommandNode | undefined) {
  if (result === undefined) {
    const { pending } = frame;
    if (pending === SUSPENDED) return whenResumed(frame, endPlan, site);
    if (pending instanceof Failure) blame(frame, pending.error);
  }
  if (site !== undefined) frame.site = site;
  return result;
}
