// From JavaScript to Tcl.
import { fromJs, TclList, type Value } from "@tclts/core";
import type { Session } from "../session.ts";
import { wrongType } from "./checks.ts";
import { Handle } from "./handle.ts";
import { TclObj } from "./object.ts";

/** What can be made a Tcl value. An array is a list, in which `null` stands for R's `NA`. */
export type Datum =
  string | number | bigint | boolean | Uint8Array | TclObj | Handle | readonly (Datum | null)[];

const SCALAR_TYPES = ["string", "number", "bigint", "boolean"];

export function isScalar(value: unknown): value is string | number | bigint | boolean {
  return SCALAR_TYPES.includes(typeof value);
}

/**
 * Converts a {@link Datum}, which errors call `label`. Given a session, it refuses the windows and
 * variables of any other, whose names would mean something else.
 */
export function toValue(datum: unknown, label: string, session?: Session): Value {
  const convert = (item: unknown, where: string, parents: unknown[]): Value => {
    if (isScalar(item) || item instanceof Uint8Array) return fromJs(item);
    if (item instanceof TclObj) return item.value;
    if (item instanceof Handle) {
      session?.checkOwn(item, where);
      return String(item);
    }
    if (!Array.isArray(item)) throw wrongType(where, "convertible to a Tcl value", item);
    if (parents.includes(item)) throw new TypeError(`${where} contains itself`);
    const inside = [...parents, item];
    return new TclList(
      Array.from(item, (element, index) =>
        element === null ? "NA" : convert(element, `${where}[${index}]`, inside),
      ),
    );
  };
  return convert(datum, label, []);
}

/**
 * Makes a Tcl value. A single string, number or boolean becomes a list of one element; with `drop`
 * it stays as it is, and so does the only element of an array.
 *
 * @throws TypeError if `x` has no Tcl counterpart.
 * @example
 * String(asTclObj("a b")); // "{a b}"
 * String(asTclObj("a b", { drop: true })); // "a b"
 */
export function asTclObj(x: Datum, { drop = false }: { drop?: boolean } = {}): TclObj {
  if (x instanceof TclObj) return x;
  if (!drop) return new TclObj(toValue(isScalar(x) ? [x] : x, "x"));
  const value = toValue(x, "x");
  const isSingle = Array.isArray(x) && x.length === 1;
  return new TclObj(isSingle ? (value as TclList).elements()[0] : value);
}
