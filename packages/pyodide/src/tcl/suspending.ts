// Calls for a Python that can be suspended, through JSPI. Most end at once, and then cost no promise.
import type { Value } from "@tclts/core";
import {
  type Completion,
  type Engine,
  Jump,
  type Outcome,
  type Task,
} from "@tclts/interp/extension";
import { INTERRUPT_WATCH } from "./blocking.ts";

export class Call {
  ending: { value: Value } | { error: unknown } | undefined;
  private wake: (() => void) | undefined;

  constructor(readonly stopper: AbortController) {}

  end(ending: NonNullable<Call["ending"]>): void {
    this.ending ??= ending;
    this.wake?.();
  }

  /** Resolves when the call has ended, or when it is time to look for an interrupt. */
  pause(): Promise<void> {
    return new Promise((resolve) => {
      if (this.ending) return resolve();
      const timer = setTimeout(resolve, INTERRUPT_WATCH);
      this.wake = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }
}

export class SuspendingCalls {
  /** Serves call after call, until one has to wait and keeps it. */
  private stopper = new AbortController();

  start(engine: Engine, work: () => Outcome): Call {
    const call = new Call(this.stopper);
    const finished = engine.start(() => engine.run(record(call, engine, work)));
    if (call.ending) return call;
    this.stopper = new AbortController();
    finished.then(
      (value) => call.end({ value }),
      (error) => call.end({ error }),
    );
    return call;
  }
}

function* record(call: Call, engine: Engine, work: () => Outcome): Task {
  try {
    const result: Completion = yield engine.stoppable(call.stopper.signal, work);
    // What a `return` or a `break` means at top level is for the interpreter to say.
    if (result instanceof Jump) return result;
    call.end({ value: result });
  } catch (thrown) {
    call.end({ error: engine.caught(thrown) });
  }
  return "";
}
