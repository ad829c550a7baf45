import type { TclError, Value } from "@tclts/core";
import type { Interpreter } from "../runtime/interpreter.ts";
import type { Task } from "../runtime/outcome.ts";

export type Direction = "read" | "write";
export type Origin = "start" | "current" | "end";

/** A result, or a task that gives it after waiting or running scripts. */
export type Later<Result> = Result | Task<Result>;

export function* settle<Result>(later: Later<Result>): Task<Result> {
  const isTask = typeof (later as Task | undefined)?.next === "function";
  return isTask ? yield* later as Task<Result> : (later as Result);
}

/**
 * What carries a channel's bytes: a file, a stream, a script or a transform. `interp` is the one
 * whose script makes the call. Failures are Tcl errors, or errors with a POSIX `code`.
 */
export interface Driver {
  /** The processes at its other end. */
  readonly pids?: readonly number[];
  /** About `size` bytes; none at the end; nothing if they have yet to arrive. */
  read(interp: Interpreter, size: number, blocking: boolean): Later<Uint8Array | undefined>;
  /** Gives how many bytes it took: 0 if it can take none yet. */
  write(interp: Interpreter, bytes: Uint8Array, blocking: boolean): Later<number>;
  close(interp: Interpreter, blocking: boolean): Later<void>;
  /** Whether a `fileevent` should fire. If not, `wake` is called when that may have changed. */
  ready(direction: Direction, wake: () => void): boolean;
  /** Gives the new position. */
  seek?(interp: Interpreter, offset: number, origin: Origin): Later<number>;
  truncate?(size: number): void;
  closeHalf?(interp: Interpreter, direction: Direction, blocking: boolean): Later<void>;
  setBlocking?(interp: Interpreter, blocking: boolean): Later<void>;
  /** Hears which events scripts now wait for. */
  watch?(interp: Interpreter, directions: Direction[]): Later<void>;
  /** Its own options, each followed by its value. */
  options?(interp: Interpreter): Later<readonly Value[]>;
  option?(interp: Interpreter, name: string): Later<Value>;
  configure?(interp: Interpreter, name: string, value: Value): Later<void>;
  /** How many written bytes it still holds. */
  readonly backlog?: number;
  /** Whether only a read can show that it has run dry, so that a short one is taken to mean so. */
  readonly opaque?: boolean;
  /** The POSIX name of the error for a seek that it cannot do, if not `EINVAL`. */
  readonly seekError?: string;
  /** For a transform: the driver it is stacked on. */
  readonly below?: Driver;
}

/** Runs every step even if one fails, and then throws the first failure. */
export function* allSteps(...steps: (() => Later<unknown>)[]): Task<void> {
  const failures: TclError[] = [];
  for (const step of steps) {
    try {
      yield* settle(step());
    } catch (thrown) {
      failures.push(thrown as TclError);
    }
  }
  if (failures.length > 0) throw failures[0];
}

/** Suspends the script until a promise settles. Unlike `interp.wait`, it keeps any value or error. */
export function* awaited<Result>(interp: Interpreter, promise: Promise<Result>): Task<Result> {
  let outcome!: PromiseSettledResult<Result>;
  const settled = Promise.allSettled([promise]).then(([first]) => {
    outcome = first;
    return "";
  });
  yield interp.wait(settled);
  if (outcome.status === "rejected") throw outcome.reason;
  return outcome.value;
}
