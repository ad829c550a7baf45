import { asList, TclError, type Value } from "@tclts/core";
import { caught, endingOptions, endingValue } from "./completion.ts";
import type { Interpreter } from "./interpreter.ts";
import { BREAK, Jump, type Task } from "./outcome.ts";

/** An interpreter's handling of errors that no script is there to catch. */
export class BackgroundErrors {
  /** The command prefix set by `interp bgerror`. */
  handler: Value = "::tcl::Bgerror";
  readonly pending: Value[][] = [];
  readonly listeners: ((error: TclError) => void)[] = [];
}

/** Queues an error for the interpreter's handler, which hears of it at the next idle moment. */
export function reportBackgroundError(interp: Interpreter, ending: TclError | Jump): void {
  const { pending, listeners } = interp.state(BackgroundErrors);
  if (ending instanceof TclError) for (const listener of listeners) listener(ending);
  pending.push([endingValue(ending), endingOptions(interp, ending)]);
  if (pending.length === 1) interp.events.whenIdle(interp, () => interp.run(deliver(interp)));
}

function* deliver(interp: Interpreter): Task {
  const errors = interp.state(BackgroundErrors);
  const { pending } = errors;
  try {
    for (; pending.length > 0; pending.shift()) {
      try {
        const result = yield interp.invokeGlobal([...asList(errors.handler), ...pending[0]]);
        if (result instanceof Jump && result.code === BREAK) break;
      } catch (thrown) {
        interp.warn(`error in background error handler:\n${caught(interp, thrown).errorInfo}\n`);
      }
    }
  } finally {
    pending.length = 0;
  }
  return "";
}
