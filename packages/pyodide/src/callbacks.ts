// Calling Python functions from Tcl.
import { TclError, type Value } from "@tclts/core";
import type { Engine, Outcome } from "@tclts/interp/extension";
import { checked, type PyObject } from "./cpython/api.ts";
import type { Values } from "./cpython/values.ts";

/** `dispatch` of `python/base.ts`, as Pyodide proxies it. */
export interface Dispatch {
  (ticket: number): void;
  callPromising(ticket: number): Promise<unknown>;
}

interface Invocation {
  readonly callable: PyObject;
  readonly args: readonly Value[];
  readonly typed: boolean;
  result?: Value;
}

/** Pyodide does not survive the stack running out inside Python. In a worker, twice this is too deep. */
const MAX_NESTING = 50;

/** Python is told only a ticket, with which it fetches the arguments and hands in the result. */
export class Callbacks {
  private readonly invocations = new Map<number, Invocation>();
  private tickets = 0;

  /** @param suspends - Whether a function gets a stack of its own, on which it can wait. */
  constructor(
    private readonly values: Values,
    private readonly dispatch: Dispatch,
    private readonly suspends: boolean,
  ) {}

  get isIdle(): boolean {
    return this.invocations.size === 0;
  }

  invoke(engine: Engine, callable: PyObject, args: readonly Value[], typed: boolean): Outcome {
    if (this.invocations.size >= MAX_NESTING)
      throw new TclError("too many nested evaluations (infinite loop?)", "TCL LIMIT STACK");
    const ticket = ++this.tickets;
    const invocation: Invocation = { callable, args, typed };
    this.values.api._Py_IncRef(callable);
    this.invocations.set(ticket, invocation);
    const finish = (): Value => {
      this.invocations.delete(ticket);
      // Python keeps the exception, for `mainloop` to raise.
      if (invocation.result === undefined) throw new TclError("");
      return invocation.result;
    };
    if (this.suspends && engine.canWait)
      return engine.wait(this.dispatch.callPromising(ticket).then(finish, finish));
    try {
      this.dispatch(ticket);
    } catch (thrown) {
      this.invocations.delete(ticket);
      throw thrown;
    }
    return finish();
  }

  /** The function and its arguments, as a pair. */
  take(ticket: number): PyObject {
    const { api } = this.values;
    const { callable, args, typed } = this.invocations.get(ticket) as Invocation;
    const given = this.values.tuple(args, typed);
    const pair = checked(api, api._PyTuple_New(2));
    api._PyTuple_SetItem(pair, 0, callable);
    api._PyTuple_SetItem(pair, 1, given);
    return pair;
  }

  answer(ticket: number, result: Value): void {
    (this.invocations.get(ticket) as Invocation).result = result;
  }
}
