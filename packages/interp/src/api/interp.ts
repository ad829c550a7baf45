import type { Convertible, Shape, Shaped, TclError, Value } from "@tclts/core";
import type { Host } from "../host/host.ts";
import type { CommandSignature, Shapes, UsageArguments } from "./usage.ts";

/**
 * Bounds on what one call from the application may set going: its script, and the traces, child
 * interpreters and background jobs that follow from it. A call made while no script is running or
 * waiting gets a fresh allowance; any other shares the current one.
 *
 * Passing a bound stops every script with a {@link LimitError}, which no script can catch. Pending
 * background jobs then stay put until the next call.
 */
export interface Limits {
  /** The most steps. A step is about one command, or a like amount of work inside a command. */
  maxSteps?: number;
  /** The most milliseconds during which a script is running or waiting. */
  timeout?: number;
  /** The most characters in a value's text, and the most elements in a list or dictionary. */
  maxValueSize?: number;
  /**
   * The most bytes that scripts may keep alive, by an estimate. Unlike the other bounds, it covers
   * what earlier calls have left. With it, all code is walked, whatever the `tier`.
   */
  maxMemory?: number;
}

export interface InterpOptions extends Limits {
  /** All that scripts can reach outside the interpreter. By default, an empty `memoryHost()`. */
  host?: Host;
  /** `"walker"` never generates code; `"compiler"` compiles at once, not only what is hot. */
  tier?: "auto" | "walker" | "compiler";
  /** Aborting it disposes of the interpreter. Calls then fail with the signal's reason. */
  signal?: AbortSignal;
  /**
   * Hears of an `exit` or a {@link LimitError} in a background job that ran while no call was
   * pending. By default these are written to the host's standard error.
   */
  onUncaught?(error: TclError): void;
}

export interface EvalOptions {
  /** The file that errors and `info frame` name as the script's origin. It is not read. */
  file?: string;
}

export interface EvalAsyncOptions extends EvalOptions {
  /**
   * Aborting it ends this call, busy or waiting, which rejects with the signal's reason. No script
   * can catch that. Other calls, and background jobs that have yet to start, are left alone.
   */
  signal?: AbortSignal;
}

/**
 * A function that serves as a command. It gets the text of each argument, however many the script
 * gave. Its result, or that of the promise it returns, is converted as by `fromJs`. What it throws
 * becomes a Tcl error with the code `JS name message`; a `TclError` passes as it is.
 */
export type CommandFunction = (...args: string[]) => unknown;

/**
 * A Tcl interpreter. Scripts run at global level, and variable names are global ones, which may be
 * qualified or name array elements. Changes made before a failure remain.
 *
 * A failing script throws a {@link TclError}, with its `errorCode`, `errorInfo`, `file` and `line`.
 */
export interface Interp {
  /**
   * Runs a script to its end. One that has to wait, as in `vwait` or `after 10`, fails.
   *
   * @example
   * String(tcl.eval("expr {6 * 7}")); // "42"
   */
  eval(script: string, options?: EvalOptions): Value;

  /**
   * Runs a script that may wait. JavaScript's event loop goes on meanwhile, and also gets regular
   * turns while the script is busy.
   *
   * The script starts at once. Overlapping calls are not queued: each goes on whenever the others
   * wait or end a time slice, with its own local variables and the same global ones.
   */
  evalAsync(script: string, options?: EvalAsyncOptions): Promise<Value>;

  /** Runs one command. Words stay words: nothing is parsed or substituted. */
  call(name: string, ...args: Convertible[]): Value;

  /** Like {@link call}, for a command that may wait. */
  callAsync(name: string, ...args: Convertible[]): Promise<Value>;

  /**
   * Gives a function that {@link call}s a command, looked up anew each time.
   *
   * @param result - How to read the result; text by default.
   * @example
   * const split = tcl.proc("split", ["number"]);
   * split("1,2", ","); // [1, 2]
   */
  proc<const Result extends Shape = "string">(
    name: string,
    result?: Result,
  ): (...args: Convertible[]) => Shaped<Result>;

  /** Like {@link proc}, for a command that may wait. */
  procAsync<const Result extends Shape = "string">(
    name: string,
    result?: Result,
  ): (...args: Convertible[]) => Promise<Shaped<Result>>;

  /**
   * Makes a function a command, in place of any that has the name.
   *
   * @example
   * tcl.define("greet", (name) => `hello ${name}`);
   */
  define(name: string, command: CommandFunction): void;

  /**
   * With a signature, a wrong number of arguments is Tcl's `wrong # args` error, and each argument
   * is converted as by `toJs`. An optional one that is left out is `undefined`.
   *
   * @throws TypeError if the usage is malformed, or `types` names an argument that it lacks.
   * @example
   * tcl.define("repeat", { usage: "text ?count?", types: { count: "number" } }, (text, count = 2) =>
   *   text.repeat(count),
   * );
   */
  define<const Usage extends string, const Types extends Shapes = Record<never, never>>(
    name: string,
    signature: CommandSignature<Usage, Types>,
    command: (...args: UsageArguments<Usage, Types>) => unknown,
  ): void;

  /**
   * Makes an object a command whose subcommands are its methods, each a {@link CommandFunction}.
   *
   * @param methods - Those that scripts may call. By default: the ones that the object or its own
   * class declares, unless their names start with `_`. Getters, the constructor and all that comes
   * from `Object` or `Function` are never reachable.
   * @throws TypeError if there is no method, or a listed name is not one.
   */
  expose<Target extends object>(
    name: string,
    object: Target,
    methods?: readonly (keyof Target & string)[],
  ): void;

  /**
   * Offers a package, in preference to any of that name on the path. `install` runs when a script
   * first requires it, and may return a promise. A name may be offered in several versions.
   */
  provide(name: string, version: string, install: (interp: Interp) => unknown): void;

  /**
   * With `children`, the interpreters below this one can require the package too, and `install` is
   * called with each that does. A safe one must be lent it: `load {} name child`.
   */
  provide(
    name: string,
    version: string,
    install: (interp: Interp) => unknown,
    options: { children?: boolean },
  ): void;

  /** The value of a variable, or `undefined` if it has none, as is so of a whole array. */
  get(name: string): Value | undefined;

  set(name: string, value: Convertible): void;

  /**
   * Calls `listener` after each write to a variable, and with `undefined` after it is unset. For an
   * array's elements it also gets the index. What it throws makes the write's command fail.
   *
   * @returns A function that ends the watch, which otherwise outlasts `unset`.
   */
  watch(name: string, listener: (value: Value | undefined, index?: string) => void): () => void;

  /**
   * Stops all scripts, drops background jobs, deletes child interpreters and closes channels.
   * Pending and later calls fail with the code `TCLTS DISPOSED`. Calling it again does nothing.
   */
  dispose(): void;
}
