// From Tcl to JavaScript. As in R, a value is read as a list.
import {
  asBytes,
  asList,
  asString,
  TclError,
  toBoolean,
  asDouble as toDouble,
  toInteger,
  toNumeric,
  type Value,
} from "@tclts/core";
import { TclVar } from "../variables/variable.ts";
import { wrongType } from "./checks.ts";
import { TclObj } from "./object.ts";

function contentOf(x: TclObj): Value {
  if (!(x instanceof TclObj)) throw wrongType("x", "a TclObj", x);
  return x.value;
}

/** The elements, unless the value is no list. */
function elementsOf(x: TclObj): readonly Value[] | undefined {
  try {
    return asList(contentOf(x));
  } catch (error) {
    if (error instanceof TclError) return undefined;
    throw error;
  }
}

/** The elements as strings. A value that is no list gives its whole text, a variable its name. */
export function asCharacter(x: TclObj | TclVar): string[] {
  if (x instanceof TclVar) return [String(x)];
  return elementsOf(x)?.map(asString) ?? [String(x)];
}

/** The elements as integers, with `null` for any that is none or lies beyond 2^53. */
export function asInteger(x: TclObj): (number | null)[] {
  return (elementsOf(x) ?? []).map((element) => {
    const integer = toInteger(element);
    return typeof integer === "number" ? integer : null;
  });
}

/** The elements as numbers, with `null` for any that is none. */
export function asDouble(x: TclObj): (number | null)[] {
  return (elementsOf(x) ?? []).map((element) => {
    const numeric = toNumeric(element);
    return numeric === undefined || Number.isNaN(numeric) ? null : toDouble(numeric);
  });
}

/** The elements as Tcl's booleans, with `null` for any that is none. */
export function asLogical(x: TclObj): (boolean | null)[] {
  return (elementsOf(x) ?? []).map((element) => toBoolean(element) ?? null);
}

/** The value as bytes: the low eight bits of each character. */
export function asRaw(x: TclObj): Uint8Array {
  return asBytes(contentOf(x)).slice();
}
