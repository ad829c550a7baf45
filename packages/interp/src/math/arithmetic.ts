import {
  asString,
  double,
  integer,
  type Numeric,
  TclDouble,
  TclError,
  TclList,
  toBoolean,
  toNumeric,
  type Value,
} from "@tclts/core";
import { budget, hasBudget, looksLikeBadOctal, spendOnInteger } from "@tclts/core/internal";
import { tclError } from "../runtime/unwinding.ts";
import { floatPower } from "./floats.ts";

/** JavaScript engines stop at 2^30 bits, and take minutes to print far fewer. */
const MAX_INTEGER_BITS = 2 ** 24;
const TWO_32 = 2 ** 32;

type Integer = number | bigint;

export function domainError(): TclError {
  const message = "domain error: argument not in valid range";
  return tclError(message, "ARITH", "DOMAIN", message);
}

function badOperand(kind: string, operator: string): TclError {
  return tclError(`can't use ${kind} as operand of "${operator}"`, "ARITH", "DOMAIN", kind);
}

function operand(value: Value, operator: string): Numeric {
  const number = toNumeric(value);
  if (Number.isNaN(number)) throw badOperand("non-numeric floating-point value", operator);
  if (number !== undefined) return number;
  const text = asString(value);
  if (looksLikeBadOctal(text)) throw badOperand("invalid octal number", operator);
  throw badOperand(text === "" ? "empty string" : "non-numeric string", operator);
}

export function isInteger(number: Numeric): number is Integer {
  return Number.isInteger(number) || typeof number === "bigint";
}

function integerOperand(value: Value, operator: string): Integer {
  if (Number.isInteger(value)) return value as number;
  const number = operand(value, operator);
  if (!isInteger(number)) throw badOperand("floating-point value", operator);
  return number;
}

/** A number as a double. */
export function toFloat(number: Numeric): number {
  return typeof number === "object" ? number.value : Number(number);
}

/** The value for the result of a floating-point operation. */
export function floatResult(result: number): Value {
  if (Number.isNaN(result)) throw domainError();
  return double(result);
}

/** Whether the result of an operation on two numbers can only be a double, and a valid one. */
function isFraction(result: number): boolean {
  return Math.abs(result - Math.trunc(result)) > 0;
}

export function add(left: Value, right: Value): Value {
  if (typeof left === "number" && typeof right === "number" && isFraction(left + right))
    return left + right;
  const a = operand(left, "+");
  const b = operand(right, "+");
  if (!isInteger(a) || !isInteger(b)) return floatResult(toFloat(a) + toFloat(b));
  if (typeof a === "number" && typeof b === "number" && Number.isSafeInteger(a + b)) return a + b;
  return integer(BigInt(a) + BigInt(b));
}

export function subtract(left: Value, right: Value): Value {
  if (typeof left === "number" && typeof right === "number" && isFraction(left - right))
    return left - right;
  const a = operand(left, "-");
  const b = operand(right, "-");
  if (!isInteger(a) || !isInteger(b)) return floatResult(toFloat(a) - toFloat(b));
  if (typeof a === "number" && typeof b === "number" && Number.isSafeInteger(a - b)) return a - b;
  return integer(BigInt(a) - BigInt(b));
}

export function multiply(left: Value, right: Value): Value {
  if (typeof left === "number" && typeof right === "number" && isFraction(left * right))
    return left * right;
  const a = operand(left, "*");
  const b = operand(right, "*");
  if (!isInteger(a) || !isInteger(b)) return floatResult(toFloat(a) * toFloat(b));
  // Adding zero turns JavaScript's negative zero into the integer.
  if (typeof a === "number" && typeof b === "number" && Number.isSafeInteger(a * b))
    return a * b + 0;
  const product = BigInt(a) * BigInt(b);
  const huge = !Number.isFinite(Number(product));
  if (huge && BigInt.asIntN(MAX_INTEGER_BITS, product) !== product) throw tooLarge();
  return integer(product);
}

function tooLarge(): TclError {
  return new TclError("integer value too large to represent");
}

/** The error for a number that does not fit the integer it is converted to. */
export function integerTooLarge(): TclError {
  const { message } = tooLarge();
  return tclError(message, "ARITH", "IOVERFLOW", message);
}

function divideByZero(): TclError {
  return tclError("divide by zero", "ARITH", "DIVZERO", "divide by zero");
}

function floorRemainder(a: bigint, b: bigint): bigint {
  if (hasBudget()) spendOnInteger(a);
  const remainder = a % b;
  return remainder !== 0n && remainder < 0n !== b < 0n ? remainder + b : remainder;
}

export function divide(left: Value, right: Value): Value {
  const a = operand(left, "/");
  const b = operand(right, "/");
  if (!isInteger(a) || !isInteger(b)) return floatResult(toFloat(a) / toFloat(b));
  if (b === 0) throw divideByZero();
  if (typeof a === "number" && typeof b === "number") return Math.floor(a / b) + 0;
  if (hasBudget()) spendOnInteger(BigInt(a));
  const quotient = BigInt(a) / BigInt(b);
  return integer(a < 0 !== b < 0 && quotient * BigInt(b) !== BigInt(a) ? quotient - 1n : quotient);
}

export function remainder(left: Value, right: Value): Value {
  const a = integerOperand(left, "%");
  const b = integerOperand(right, "%");
  if (b === 0) throw divideByZero();
  if (typeof a !== "number" || typeof b !== "number") {
    return integer(floorRemainder(BigInt(a), BigInt(b)));
  }
  const rest = a % b;
  return rest !== 0 && rest < 0 !== b < 0 ? rest + b : rest + 0;
}

function bitLength(value: Integer): number {
  const size = Math.abs(Number(value));
  return Number.isFinite(size) ? Math.log2(size) : value.toString(16).length * 4;
}

export function power(left: Value, right: Value): Value {
  const a = operand(left, "**");
  const b = operand(right, "**");
  if (toFloat(a) === 0 && toFloat(b) < 0) {
    const message = "exponentiation of zero by negative power";
    throw tclError(message, "ARITH", "DOMAIN", message);
  }
  if (!isInteger(a) || !isInteger(b)) return floatResult(floatPower(toFloat(a), toFloat(b)));
  if (b === 0 || a === 1) return 1;
  if (a === -1) return BigInt(b) % 2n === 0n ? 1 : -1;
  if (a === 0 || b < 0) return 0;
  if (bitLength(a) * Number(b) > MAX_INTEGER_BITS) throw new TclError("exponent too large");
  if (b === 2) return multiply(a, a);
  if (hasBudget()) budget.checkSize(Math.floor((bitLength(a) * Number(b)) / 4) - Number(b));
  return integer(BigInt(a) ** BigInt(b));
}

function shiftCount(value: Value, operator: string): number {
  const count = Number(integerOperand(value, operator));
  if (count < 0) throw new TclError("negative shift argument");
  return count;
}

export function shiftLeft(left: Value, right: Value): Value {
  const a = integerOperand(left, "<<");
  const count = shiftCount(right, "<<");
  if (a === 0) return 0;
  if (typeof a === "number" && count < 53) {
    const shifted = a * (count < 31 ? 1 << count : 2 ** count);
    if (Number.isSafeInteger(shifted)) return shifted;
  }
  if (count + bitLength(a) > MAX_INTEGER_BITS) throw tooLarge();
  return integer(BigInt(a) << BigInt(count));
}

export function shiftRight(left: Value, right: Value): Value {
  const a = integerOperand(left, ">>");
  const count = shiftCount(right, ">>");
  if (typeof a === "bigint") return integer(a >> BigInt(Math.min(count, 2 ** 30)));
  return Math.floor(a / (count < 31 ? 1 << count : 2 ** Math.min(count, 60)));
}

// Numbers beyond 32 bits are combined in two halves, which is far quicker than through bigint.
const high = (value: number): number => Math.floor(value / TWO_32);

function fromHalves(upper: number, lower: number): Value {
  const value = upper * TWO_32 + (lower >>> 0);
  return Number.isSafeInteger(value) ? value : BigInt(value);
}

export function bitAnd(left: Value, right: Value): Value {
  const a = integerOperand(left, "&");
  const b = integerOperand(right, "&");
  if (typeof a === "number" && typeof b === "number") return fromHalves(high(a) & high(b), a & b);
  return integer(BigInt(a) & BigInt(b));
}

export function bitOr(left: Value, right: Value): Value {
  const a = integerOperand(left, "|");
  const b = integerOperand(right, "|");
  if (typeof a === "number" && typeof b === "number") return fromHalves(high(a) | high(b), a | b);
  return integer(BigInt(a) | BigInt(b));
}

export function bitXor(left: Value, right: Value): Value {
  const a = integerOperand(left, "^");
  const b = integerOperand(right, "^");
  if (typeof a === "number" && typeof b === "number") return fromHalves(high(a) ^ high(b), a ^ b);
  return integer(BigInt(a) ^ BigInt(b));
}

export function bitNot(value: Value): Value {
  return subtract(-1, integerOperand(value, "~"));
}

export function negate(value: Value): Value {
  const a = operand(value, "-");
  return isInteger(a) ? subtract(0, a) : double(-toFloat(a));
}

export function plus(value: Value): Value {
  const a = operand(value, "+");
  return a instanceof TclDouble ? double(a.value) : a;
}

export function not(value: Value): Value {
  const truth = typeof value === "number" && !Number.isNaN(value) ? value !== 0 : toBoolean(value);
  if (truth === undefined) operand(value, "!");
  return truth ? 0 : 1;
}

/** Compares as numbers if both are, or else as text. Gives NaN if either is NaN. */
export function compare(left: Value, right: Value): number {
  const a = toNumeric(left);
  const b = a === undefined ? undefined : toNumeric(right);
  if (a === undefined || b === undefined) return compareText(asString(left), asString(right));
  const x = typeof a === "object" ? a.value : a;
  const y = typeof b === "object" ? b.value : b;
  return x < y ? -1 : x > y ? 1 : x <= y ? 0 : Number.NaN;
}

export function compareText(a: string, b: string): number {
  return a === b ? 0 : a < b ? -1 : 1;
}

/** The result of an expression: a number in its canonical form, if it is one. */
export function normalise(value: Value): Value {
  if (Number.isInteger(value)) return value;
  if (value instanceof TclList && value.length > 1) return value;
  const number = toNumeric(value);
  if (number === undefined) return value;
  return isInteger(number) ? number : floatResult(toFloat(number));
}

/** The number that a value's text would be in an expression, if any. */
export function asOperand(value: Value): Value | undefined {
  const number = toNumeric(value);
  return Number.isNaN(number) ? undefined : number;
}

/** Whether a value is an integer of 32 bits. */
export function isSmall(value: Value | undefined): value is number {
  return typeof value === "number" && (value | 0) === value;
}
