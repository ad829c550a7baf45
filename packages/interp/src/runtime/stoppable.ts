import type { TclError } from "@tclts/core";
import { Fiber } from "./fiber.ts";
import type { Interpreter } from "./interpreter.ts";
import { type Completion, Failure, type Outcome, SUSPENDED } from "./outcome.ts";
import { tclError, unwindingOf } from "./unwinding.ts";

function canceled(): TclError {
  return tclError("eval canceled", "TCL", "CANCEL", "EVAL", "eval canceled");
}

/**
 * Runs `work` until it ends or `signal` is aborted. Only `work` is stopped, by an error that
 * nothing inside it can catch; other scripts of the interpreter go on.
 */
export function runStoppable(
  interp: Interpreter,
  signal: AbortSignal,
  work: () => Outcome,
): Outcome {
  const fiber = new Fiber(interp, work);
  let stop: TclError | undefined;
  const stopping = (): TclError => {
    if (stop === undefined) {
      stop = canceled();
      unwindingOf(stop).escapes = () => true;
    }
    return stop;
  };

  const proceed = (result: Completion, error?: TclError): Outcome => {
    const outcome = fiber.run(result, signal.aborted ? stopping() : error);
    if (outcome instanceof Failure && outcome.error === stop) unwindingOf(stop).escapes = undefined;
    if (outcome !== SUSPENDED) return outcome;
    // A busy script suspends at the end of each time slice, so this reaches it too.
    const { interrupt } = interp.scheduler;
    const onAbort = (): void => interrupt(stopping());
    if (signal.aborted) onAbort();
    else signal.addEventListener("abort", onAbort);
    return interp.park((next, failure) => {
      signal.removeEventListener("abort", onAbort);
      return proceed(next, failure);
    });
  };
  if (signal.aborted) throw canceled();
  return proceed("");
}
