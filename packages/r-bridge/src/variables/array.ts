import { asInt, toJs } from "@tclts/core";
import { wrongType } from "../values/checks.ts";
import { TclObj } from "../values/object.ts";
import { type Datum, toValue } from "../values/writing.ts";
import { TclVar } from "./variable.ts";

/** Several indices are joined by commas into one element name. */
type Indices = [string | number, ...(string | number)[]];

/** A Tcl array, which is unset when this object is collected. */
export class TclArray extends TclVar {
  /** An element, or `null` if there is none. */
  get(...indices: Indices): TclObj | null {
    const value = this.session.interp.get(this.#element(indices));
    return value === undefined ? null : new TclObj(value);
  }

  /**
   * Sets an element to the last argument, or removes it if that is `null`.
   *
   * @example
   * cells.set(2, 3, "text"); // the element "2,3"
   */
  set(...args: [...indices: Indices, value: Datum | null]): void {
    const { session } = this;
    const element = this.#element(args.slice(0, -1));
    const value = args.at(-1);
    if (value === null) session.interp.call("unset", "-nocomplain", element);
    else session.interp.set(element, toValue(value, "value", session));
  }

  /** The names of the elements, in no particular order. */
  get names(): string[] {
    return toJs(this.session.interp.call("array", "names", String(this)), ["string"]);
  }

  set names(_: never) {
    throw new TypeError("cannot change names on Tcl array");
  }

  /** The number of elements. */
  get length(): number {
    return asInt(this.session.interp.call("array", "size", String(this)));
  }

  set length(_: never) {
    throw new TypeError("cannot set length of Tcl array");
  }

  #element(indices: readonly unknown[]): string {
    if (indices.length === 0) throw new TypeError("an array element needs an index");
    for (const [position, index] of indices.entries()) {
      if (typeof index !== "string" && typeof index !== "number") {
        throw wrongType(`index ${position + 1}`, "a string or a number", index);
      }
    }
    return `${this}(${indices.join(",")})`;
  }
}
