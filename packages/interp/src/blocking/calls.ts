import { type Convertible, TclError, type Value } from "@tclts/core";
import type { ServeOptions } from "../api/engine.ts";
import { engineOf } from "../api/engines.ts";
import { blockingGate } from "../api/handle.ts";
import type { EvalOptions, Interp } from "../api/interp.ts";
import { library } from "../library/deferred/index.ts";
import type { Blocker } from "../runtime/fiber.ts";
import type { Outcome } from "../runtime/outcome.ts";
import { ForeignException } from "./foreign-exception.ts";

/**
 * How the thread waits. A hook may return early. A `TclError` that it throws is an error of the
 * waiting command, and anything else passes through Tcl as a {@link ForeignException}.
 */
export interface BlockingHooks {
  /**
   * Blocks until there is input, which it delivers, or the time has passed. That may be `Infinity`.
   * It is 0 for `update`, and now and then while a script is busy.
   */
  wait(milliseconds: number): void;
  /** Blocks for `after ms`, which input does not end. By default, `wait` is called as often as needed. */
  sleep?(milliseconds: number): void;
}

/** Calls that return only when their script has ended. A command may make further ones. */
export interface BlockingCalls {
  /** Like `Interp.eval`, for a script that may wait. */
  eval(script: string, options?: EvalOptions): Value;
  /** Like `Interp.call`, for a command that may wait. */
  call(name: string, ...args: Convertible[]): Value;
  /** Runs what an `Engine` can do, such as a script with the variables of the running procedure. */
  run(work: () => Outcome): Value;
  /** Runs one event, timer or idle job, and tells whether there was one. */
  serveOne(options?: ServeOptions): boolean;
}

function passingExceptions(hook: (milliseconds: number) => void): typeof hook {
  return (milliseconds) => {
    try {
      hook(milliseconds);
    } catch (thrown) {
      throw thrown instanceof TclError ? thrown : new ForeignException(thrown);
    }
  };
}

/**
 * Gives calls in which `vwait`, `after`, `tkwait` and dialogs block the thread.
 *
 * @example
 * const calls = blockingCalls(tcl, { wait: (milliseconds) => display.wait(milliseconds) });
 * calls.call("tk_messageBox", "-type", "yesno"); // returns when the user has answered
 */
export function blockingCalls(tcl: Interp, hooks: BlockingHooks): BlockingCalls {
  if (typeof hooks?.wait !== "function") throw new TypeError("the wait hook must be a function");
  const engine = engineOf(tcl);
  const blocker: Blocker = {
    wait: passingExceptions(hooks.wait.bind(hooks)),
    sleep: passingExceptions((hooks.sleep ?? hooks.wait).bind(hooks)),
  };
  const gate = blockingGate(tcl, blocker, library);
  return { ...gate, serveOne: (options) => gate.run(() => engine.serveOne(options)) === 1 };
}
