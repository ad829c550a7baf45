// Running the scripts that SQLite calls back. They cannot wait, since SQLite's frames lie below them.
import { asString, formatList, TclError, type Value } from "@tclts/core";
import { type Completion, Jump, type Outcome } from "@tclts/interp/extension";
import type { Connection } from "../database/connection.ts";

const RETURN = 2;

/** Runs `work`, and gives an error instead of throwing it. `exit` and broken limits are thrown. */
export function attempt(connection: Connection, work: () => Outcome): Completion | TclError {
  const { engine, instance } = connection;
  if (instance.isUnwinding) return new TclError("interrupted");
  try {
    return engine.now(work);
  } catch (thrown) {
    return engine.caught(thrown);
  }
}

/** Runs a script with arguments appended. */
export function callScript(
  connection: Connection,
  script: Value,
  ...args: Value[]
): Completion | TclError {
  const text = args.length > 0 ? `${asString(script)} ${formatList(args)}` : script;
  return attempt(connection, () => connection.engine.evaluate(text));
}

export function succeeded(ending: Completion | TclError): ending is Value {
  return !(ending instanceof TclError || ending instanceof Jump);
}

/** The result of a script that may end with `return`. */
export function resultOf(ending: Completion | TclError): Value | TclError {
  if (!(ending instanceof Jump)) return ending;
  return ending.code === RETURN ? ending.value : new TclError(asString(ending.value));
}

/** Runs a script whose result nobody waits for, and whose error is therefore a background one. */
export function notify(connection: Connection, script: Value, ...args: Value[]): void {
  const ending = callScript(connection, script, ...args);
  if (ending instanceof TclError && !connection.instance.isUnwinding) {
    connection.engine.backgroundError(ending);
  }
}
