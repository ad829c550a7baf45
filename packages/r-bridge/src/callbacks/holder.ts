import type { TclVar } from "../variables/variable.ts";
import type { CallbackFunction } from "./callback.ts";

/** What a window or a timer keeps alive, since Tcl refers to these by name only. */
export class Holder {
  readonly functions = new Set<CallbackFunction>();
  readonly variables = new Set<TclVar>();

  /** @param env - Where the functions are listed under their commands, for the curious. */
  constructor(readonly env: Record<string, unknown> = {}) {}

  get isEmpty(): boolean {
    return this.functions.size + this.variables.size === 0;
  }
}
