import { asDict, asInt, asList, asString, TclError, type Value } from "@tclts/core";
import { HiddenCommands } from "../commands/interp/hidden.ts";
import { caught, endingOptions, endingValue, strayJump } from "./completion.ts";
import type { Interpreter } from "./interpreter.ts";
import { BREAK, ERROR, Jump, OK, type Task } from "./outcome.ts";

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

/** The default handler: calls the script's `bgerror`, or else prints the trace. */
export function* callBgerror(interp: Interpreter, [given, optionsValue]: Value[]): Task {
  const options = asDict(optionsValue);
  const [level, code] = ["-level", "-code"].map((name) => {
    const value = options.get(name);
    if (value === undefined)
      throw new TclError(`missing return option "${name}"`, "TCL ARGUMENT MISSING");
    return asInt(value);
  });
  if (level === 0 && code === OK) return "";
  const failed = level === 0 && code === ERROR;
  const message = failed ? asString(given) : strayJump(new Jump(code, level, "")).message;
  const error = new TclError(message, options.get("-errorcode") ?? "NONE");
  error.errorInfo = asString(options.get("-errorinfo") ?? message);
  interp.recordError(error);
  try {
    return yield interp.invokeGlobal(["bgerror", message]);
  } catch (thrown) {
    const failure = caught(interp, thrown);
    const hidden = interp.state(HiddenCommands);
    if (interp.safe) {
      if (!hidden.names.includes("bgerror")) return "";
      interp.recordError(error);
      yield hidden.invoke("bgerror", [message], "::");
    } else if (!interp.commands.find("::bgerror")) interp.warn(`${error.errorInfo}\n`);
    else {
      interp.warn(
        `bgerror failed to handle background error.\n    Original error: ${message}\n` +
          `    Error in bgerror: ${failure.message}\n`,
      );
    }
    return "";
  }
}
