import { asString, TclDict, TclList, toList, type Value } from "@tclts/core";
import { asKey, budget, type Key } from "@tclts/core/internal";
import { lengthOf } from "../runtime/rope.ts";
import * as arithmetic from "./arithmetic.ts";

const { compare } = arithmetic;

/** Whether two values have the same text. */
export function sameText(left: Value, right: Value): boolean {
  if (typeof left === "string" && typeof right === "string") return left === right;
  if (Number.isInteger(left) && Number.isInteger(right)) return left === right;
  if (right === "") return isEmpty(left);
  return asString(left) === asString(right);
}

/** Whether a value's text is empty, found without making that text. */
export function isEmpty(value: Value): boolean {
  if (typeof value !== "object") return value === "";
  if (value instanceof TclList && value.isPure) return value.length === 0;
  return value instanceof TclDict ? value.size === 0 : lengthOf(value) === 0;
}

/** Whether a value has this text, whose key is given too. */
export function hasText(value: Value, text: string, key: Key): boolean {
  if (typeof value === "string") return value === text;
  if (typeof value === "number" && (value | 0) === value) return value === key;
  return text === "" ? isEmpty(value) : asString(value) === text;
}

export const LONG_TEXT = 256;

/** A list may hold a long text many times over, so each comparison counts. */
export function hasLongText(value: Value, text: string): boolean {
  const other = asString(value);
  budget.spend(other.length === text.length ? text.length / 256 : 1 / 16);
  return other === text;
}

/** The index of the first element with the same text, or -1. */
export function positionIn(list: Value, element: Value): number {
  const elements = toList(list).peek();
  const text = asString(element);
  const key = asKey(element);
  if (text.length > LONG_TEXT) return elements.findIndex((other) => hasLongText(other, text));
  for (let index = 0; index < elements.length; index++) {
    if (hasText(elements[index], text, key)) return index;
  }
  return -1;
}

/** What each operator that evaluates both its operands does. */
export const BINARY: Readonly<Record<string, (left: Value, right: Value) => Value>> = {
  "+": arithmetic.add,
  "-": arithmetic.subtract,
  "*": arithmetic.multiply,
  "/": arithmetic.divide,
  "%": arithmetic.remainder,
  "**": arithmetic.power,
  "<<": arithmetic.shiftLeft,
  ">>": arithmetic.shiftRight,
  "&": arithmetic.bitAnd,
  "|": arithmetic.bitOr,
  "^": arithmetic.bitXor,
  "<": (left, right) => +(compare(left, right) < 0),
  ">": (left, right) => +(compare(left, right) > 0),
  "<=": (left, right) => +(compare(left, right) <= 0),
  ">=": (left, right) => +(compare(left, right) >= 0),
  "==": (left, right) => +(compare(left, right) === 0),
  "!=": (left, right) => +(compare(left, right) !== 0),
  eq: (left, right) => +sameText(left, right),
  ne: (left, right) => +!sameText(left, right),
  in: (left, right) => +(positionIn(right, left) >= 0),
  ni: (left, right) => +(positionIn(right, left) < 0),
};

export const UNARY: Readonly<Record<string, (operand: Value) => Value>> = {
  "-": arithmetic.negate,
  "+": arithmetic.plus,
  "~": arithmetic.bitNot,
  "!": arithmetic.not,
};
