import type { Command } from "../../runtime/command.ts";

/** A variable, or an element whose index is already evaluated. */
export interface Place {
  name: string;
  index?: string;
}

/** How a command changes a variable. */
export interface Change {
  /** The code for the new value, given that for the old. */
  apply(current: string): string;
  /** Whether `apply` takes `undefined` for a variable without a value. */
  creates: boolean;
  /** The command itself, and the code for its arguments after the variable's name. */
  command: Command;
  args: string[];
}

/** Where a unit keeps variables, and the code that uses them there. */
export interface Variables {
  /** Whether they are in a frame, where other scripts can see them. */
  readonly framed: boolean;
  /** The code for a value if it is at hand, or else `undefined`. It has no effects. */
  peek(place: Place): string;
  read(place: Place): string;
  /**
   * Emits a write, and returns the code for the variable's value after it.
   *
   * @param general - Gives the code for a write that no fast path takes.
   */
  write(place: Place, code: string, general?: (value: string) => string): string;
  /** Emits a change, and returns the code for the new value. */
  change(place: Place, change: Change): string;
  /** The slot of a local that a command is about to link, or -1. */
  linkable(name: string): number;
  /** The code for a value that is fit only to be written to this variable at once, given a double's. */
  unboxed?(name: string, double: string): string | undefined;
  /** The code that gives `ifDouble` of a variable's double while it is unboxed, or else `otherwise` of its value. */
  unboxing?(
    name: string,
    ifDouble: (double: string) => string,
    otherwise: (value: string) => string,
  ): string | undefined;
}
