import { asString, type Value } from "@tclts/core";

/** A Tcl value: what every command gives back. `String(x)` is its text. */
export class TclObj {
  /** The interpreter's own form of it, which `Interp`'s methods accept. */
  readonly value: Value;

  /** @internal */
  constructor(value: Value) {
    this.value = value;
  }

  toString(): string {
    return asString(this.value);
  }

  /** Makes `JSON.stringify` write the text. */
  toJSON(): string {
    return this.toString();
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `<Tcl> ${this}`;
  }
}

/** Whether `x` is a Tcl value. */
export function isTclObj(x: unknown): x is TclObj {
  return x instanceof TclObj;
}
