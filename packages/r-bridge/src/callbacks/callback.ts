// The kinds of callback, as descriptions that belong to no interpreter.
import { wrongType } from "../values/checks.ts";

/** Gets the words that Tcl passes as strings. It may return a value for Tcl, or a promise of one. */
export type CallbackFunction = (...words: string[]) => unknown;

/** One command of a callback's script. */
export type Step = { readonly run: CallbackFunction; readonly fields: readonly string[] } | "break";

/** What {@link withFields}, {@link deferred} and {@link sequence} give. */
export class ComposedCallback {
  readonly #steps: readonly Step[];

  /** @internal */
  constructor(steps: readonly Step[]) {
    this.#steps = steps;
  }

  /** @internal */
  get steps(): readonly Step[] {
    return this.#steps;
  }
}

/** What can be passed where Tcl expects a script. */
export type Callback = CallbackFunction | ComposedCallback;

export function isCallback(value: unknown): value is Callback {
  return typeof value === "function" || value instanceof ComposedCallback;
}

export function stepsOf(callback: Callback, label: string): readonly Step[] {
  if (!isCallback(callback)) throw wrongType(label, "a callback", callback);
  return typeof callback === "function" ? [{ run: callback, fields: [] }] : callback.steps;
}

function checkFunction(value: unknown): void {
  if (typeof value !== "function") throw wrongType("run", "a function", value);
}

/**
 * A callback that gets the values of Tk's `%` fields, where R would go by parameter names.
 *
 * @throws TypeError unless each field is one letter or `#`.
 * @example
 * tkbind(canvas, "<Button-1>", withFields(["x", "y"], (x, y) => console.log(x, y)));
 */
export function withFields(fields: readonly string[], run: CallbackFunction): ComposedCallback {
  if (!Array.isArray(fields)) throw wrongType("fields", "an array", fields);
  for (const [index, field] of fields.entries()) {
    if (typeof field !== "string" || !/^[A-Za-z#]$/.test(field)) {
      throw new TypeError(`fields[${index}] must be one letter or #, not "${String(field)}"`);
    }
  }
  checkFunction(run);
  return new ComposedCallback([{ run, fields: [...fields] }]);
}

/** A call to be made later, as R's `quote(f(x))`. Its arguments never pass through Tcl. */
export function deferred<Args extends unknown[]>(
  run: (...args: Args) => unknown,
  ...args: Args
): ComposedCallback {
  checkFunction(run);
  return new ComposedCallback([{ run: () => run(...args), fields: [] }]);
}

/** Callbacks to run in turn, as R's `expression(f, break)`. `"break"` skips later bindings. */
export function sequence(...callbacks: readonly (Callback | "break")[]): ComposedCallback {
  return new ComposedCallback(
    callbacks.flatMap((callback, index) =>
      callback === "break" ? [callback] : stepsOf(callback, `argument ${index + 1}`),
    ),
  );
}
