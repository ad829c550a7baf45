// How a call that cannot be suspended waits: by blocking the thread, where that is allowed.
import { TclError } from "@tclts/core";
import type { BlockingHooks } from "@tclts/interp/blocking";
import type { BlockingDisplay, Display } from "@tclts/tk";

/** The longest time, in milliseconds, for which an interrupt goes unnoticed. */
export const INTERRUPT_WATCH = 50;

export const CANNOT_WAIT =
  "Python cannot wait for windows here. Run it with runPythonAsync in a browser that has JSPI, " +
  "or in a worker with a blockingDisplay";

export type Block = (milliseconds: number) => void;

/** Nothing if this thread may not block, or if its display would get no input meanwhile. */
export function findBlock(display: Display | BlockingDisplay | undefined): Block | undefined {
  if (display) return "wait" in display ? (time) => display.wait(time) : undefined;
  try {
    const cell = new Int32Array(new SharedArrayBuffer(4));
    const block: Block = (time) => void (time > 0 && Atomics.wait(cell, 0, 0, time));
    Atomics.wait(cell, 0, 0, 0);
    return block;
  } catch {
    return undefined;
  }
}

export function blockingHooks(block: Block | undefined, checkSignals: () => void): BlockingHooks {
  if (block) {
    return {
      wait(milliseconds) {
        block(Math.min(milliseconds, INTERRUPT_WATCH));
        checkSignals();
      },
    };
  }
  return {
    wait(milliseconds) {
      checkSignals();
      if (milliseconds > 0) throw new TclError(CANNOT_WAIT, "TCLTS WAIT");
    },
    sleep: checkSignals,
  };
}
