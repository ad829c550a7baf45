import type { Value } from "@tclts/core";
import type { Outcome, Task } from "@tclts/interp/extension";
import type { Session } from "../session.ts";
import { Handle } from "../values/handle.ts";
import { TclObj } from "../values/object.ts";
import { isScalar, toValue } from "../values/writing.ts";
import { TclVar } from "../variables/variable.ts";
import type { CallbackFunction } from "./callback.ts";

/** Each wait nests an event loop, so a stream of events would otherwise nest without end. */
const MAX_WAITING = 32;

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}

/** Arrow functions return all sorts of things by accident, so what Tcl cannot take is dropped. */
function resultValue(result: unknown): Value {
  if (result instanceof TclVar) return result.value;
  const isForTcl = result instanceof TclObj || result instanceof Handle || isScalar(result);
  return isForTcl ? toValue(result, "the result") : "";
}

/** Calls a callback's function for a script, and hands back its result or error. */
export class CallbackRunner {
  private waiting = 0;

  constructor(private readonly session: Session) {}

  run(run: CallbackFunction, words: string[]): Outcome {
    const result = run(...words);
    if (!isThenable(result)) return resultValue(result);
    return this.session.engine.run(this.await(Promise.resolve(result).then(resultValue)));
  }

  /** Serves events until the promise settles, or else lets it run on by itself. */
  private *await(promise: Promise<Value>): Task {
    const { engine } = this.session;
    let isSettled = false;
    const settle = (): void => {
      isSettled = true;
      engine.wake();
    };
    promise.then(settle, settle);
    if (this.waiting >= MAX_WAITING || !(yield* this.canWait())) {
      promise.catch((error) => this.report(error));
      return "";
    }
    this.waiting++;
    try {
      yield* engine.serveUntil(() => isSettled);
    } finally {
      this.waiting--;
    }
    return engine.wait(promise);
  }

  private *canWait(): Task<boolean> {
    const { engine } = this.session;
    try {
      yield engine.wait(Promise.resolve(""));
      return true;
    } catch (thrown) {
      if (engine.caught(thrown).errorCode === "TCLTS WAIT") return false;
      throw thrown;
    }
  }

  /** An error thrown by a job goes to `bgerror`. */
  private report(error: unknown): void {
    this.session.engine.post(() => {
      throw error;
    });
  }
}
