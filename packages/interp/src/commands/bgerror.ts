import { asDict, asInt, asString, TclError, type Value } from "@tclts/core";
import { caught, strayJump } from "../runtime/completion.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import { ERROR, Jump, OK, type Task } from "../runtime/outcome.ts";
import { HiddenCommands } from "./interp/hidden.ts";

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
