import type { TclDict, TclError, Value } from "@tclts/core";
import { unite } from "@tclts/core/internal";

export const OK = 0;
export const ERROR = 1;
export const RETURN = 2;
export const BREAK = 3;
export const CONTINUE = 4;

/** Anything a command gives back that is not a value. One check covers both kinds. */
export abstract class Interruption {
  declare private readonly interruption: never;
}
unite("Interruption", Interruption);

/** `return`, `break`, `continue` or a custom code, on its way out. */
export class Jump extends Interruption {
  /** The code as `catch` reports it: `return`'s while there are levels left to leave. */
  readonly code: number;

  constructor(
    /** The code that takes effect once `level` procedures have been left. */
    readonly finalCode: number,
    readonly level: number,
    readonly value: Value,
    /** Return options other than `-code` and `-level`. */
    readonly options?: TclDict,
  ) {
    super();
    this.code = level > 0 ? RETURN : finalCode;
  }
}
unite("Jump", Jump);

/** Tells the caller that the script is suspended, and that it must park what it has left to do. */
export class Suspended extends Interruption {
  declare private readonly suspended: never;
}

export const SUSPENDED = new Suspended();

/** An error on its way out. It means the same as throwing the error, at a fraction of the cost. */
export class Failure extends Interruption {
  constructor(readonly error: TclError) {
    super();
  }
}

/** Throws the error of a failure, for a caller that knows only of thrown errors. */
export function orThrow(outcome: Outcome): Completion | Suspended {
  if (outcome instanceof Failure) throw outcome.error;
  return outcome;
}

/** How a script ended, unless by an error. */
export type Completion = Value | Jump;

/** What running a script gives at once. Return it, or `yield` it in a {@link Task} to see it end. */
export type Outcome = Completion | Suspended | Failure;

/** A generator that runs scripts: `const completion = yield interp.evaluate(script)`. */
export type Task<Result = Outcome> = Generator<Outcome, Result, Completion>;
