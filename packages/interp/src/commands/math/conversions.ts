import {
  asDouble,
  asString,
  double,
  integer,
  type Numeric,
  TclError,
  toNumeric,
  type Value,
} from "@tclts/core";
import { hasBudget, spendOnInteger } from "@tclts/core/internal";
import { compare, integerTooLarge, isInteger, subtract, toFloat } from "../../math/arithmetic.ts";
import { tclError } from "../../runtime/unwinding.ts";

// The functions of `expr` that are exact for integers of any size.

function asNumber(value: Value): Numeric {
  const number = toNumeric(value);
  if (number !== undefined && !Number.isNaN(number)) return number;
  try {
    return asDouble(value);
  } catch (thrown) {
    const error = thrown as TclError;
    throw new TclError(error.message.replace("floating-point number", "number"), error.errorCode);
  }
}

function wholeNumber(value: number): number | bigint {
  if (Number.isSafeInteger(value)) return value + 0;
  if (!Number.isFinite(value)) throw integerTooLarge();
  return BigInt(value);
}

export function abs(value: Value): Value {
  const number = asNumber(value);
  if (isInteger(number))
    return number < 0 || (number === 0 && asString(value).includes("-"))
      ? subtract(0, number)
      : value;
  const float = toFloat(number);
  return float < 0 || Object.is(float, -0) ? double(-float) : value;
}

export function entier(value: Value): Value {
  return isInteger(asNumber(value)) ? value : integerPart(value);
}

function integerPart(value: Value): number | bigint {
  const number = asNumber(value);
  return isInteger(number) ? number : wholeNumber(Math.trunc(toFloat(number)));
}

/** `int` and `wide`: the low 64 bits of the integer part. */
export function wide(value: Value): Value {
  const whole = integerPart(value);
  return typeof whole === "number" ? whole : integer(BigInt.asIntN(64, whole));
}

/** Halves go away from zero. */
export function round(value: Value): Value {
  const number = asNumber(value);
  if (isInteger(number)) return value;
  const float = toFloat(number);
  return wholeNumber(float < 0 ? -Math.round(-float) : Math.round(float));
}

export function isqrt(value: Value): number | bigint {
  if (toFloat(asNumber(value)) < 0) {
    const code = ["ARITH", "DOMAIN", "domain error: argument not in valid range"];
    throw tclError("square root of negative argument", ...code);
  }
  const whole = integerPart(value);
  if (whole < 2 ** 52) return Math.floor(Math.sqrt(Number(whole)));
  // Newton's method, from above.
  const square = BigInt(whole);
  let root = 1n << BigInt(square.toString(16).length * 2);
  for (;;) {
    if (hasBudget()) spendOnInteger(square);
    const next = (root + square / root) >> 1n;
    if (next >= root) return integer(root);
    root = next;
  }
}

export function sqrt(value: Value): Value {
  const float = asDouble(value);
  const huge = float === Infinity && typeof toNumeric(value) === "bigint";
  return double(huge ? Number(isqrt(value)) : Math.sqrt(float));
}

/** `floor` (direction -1) and `ceil` (1): the nearest whole double on that side. */
export function roundToward(value: Value, direction: number): Value {
  const float = asDouble(value);
  const number = typeof value === "number" ? value : toNumeric(value);
  if (typeof number !== "bigint" || compare(double(float), number) * direction >= 0) {
    return double(direction < 0 ? Math.floor(float) : Math.ceil(float));
  }
  // The nearest double lies on the wrong side, so take its neighbour.
  const bits = new BigInt64Array(Float64Array.of(float).buffer);
  bits[0] += BigInt(direction * Math.sign(float));
  return double(new Float64Array(bits.buffer)[0]);
}

/** `min` (direction -1) and `max` (1). */
export function extreme(args: readonly Value[], direction: number): Value {
  if (args.length === 0) {
    throw new TclError(`not enough arguments to math function "${direction < 0 ? "min" : "max"}"`);
  }
  let best = args[0];
  for (let at = 0; at < args.length; at++) {
    const value = args[at];
    try {
      asDouble(value);
    } catch (thrown) {
      throw new TclError((thrown as TclError).message);
    }
    if (at > 0 && compare(value, best) * direction > 0) best = value;
  }
  return best;
}
