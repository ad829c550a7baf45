import { asList, asString, formatList, TclError, type Value } from "@tclts/core";
import { type Engine, Jump, type Task, tclError } from "@tclts/interp/extension";
import { errorCodeOf, messageOf } from "../errors.ts";

/** Runs one command for its value. A stray `break` or the like is an error. */
export function* call(engine: Engine, ...words: Value[]): Task<Value> {
  return requireValue(yield engine.invoke(words));
}

export function requireValue(completion: Value | Jump): Value {
  if (!(completion instanceof Jump)) return completion;
  throw tclError(
    `command returned bad code: ${completion.code}`,
    "TCL",
    "UNEXPECTED_RESULT_CODE",
    completion.code,
  );
}

/** Runs one command whose result is a list of words. */
export function* callForWords(engine: Engine, ...words: Value[]): Task<string[]> {
  return asList(yield* call(engine, ...words)).map(asString);
}

/** Runs a task as a script of its own, for a result that need not be a Tcl value. */
export async function start<T>(engine: Engine, task: Task<T>): Promise<T> {
  let result: T | undefined;
  await engine.start(() => engine.run(keeping(task, (value) => (result = value))));
  return result as T;
}

/** As {@link start}, for a task that does not wait. */
export function runNow<T>(engine: Engine, task: Task<T>): T {
  let result: T | undefined;
  engine.now(() => engine.run(keeping(task, (value) => (result = value))));
  return result as T;
}

function* keeping<T>(task: Task<T>, keep: (value: T) => void): Task {
  keep(yield* task);
  return "";
}

/** Suspends the script until a promise settles. */
export function* waitFor<T>(engine: Engine, promise: Promise<T>): Task<T> {
  let result: T | undefined;
  yield engine.wait(
    promise.then((value) => {
      result = value;
      return "";
    }),
  );
  return result as T;
}

/** What a script sees of an error thrown by JavaScript: its message and its `errorCode`. */
export function toTclError(thrown: unknown): TclError {
  if (thrown instanceof TclError) return thrown;
  const error = new TclError(messageOf(thrown), formatList(errorCodeOf(thrown) ?? ["NONE"]));
  error.cause = thrown;
  return error;
}
