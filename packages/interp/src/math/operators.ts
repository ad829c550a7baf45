import { asString, TclDict, TclList, toList, type Value } from "@tclts/core";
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

export function contains(list: Value, element: Value): boolean {
  const elements = toList(list).peek();
  for (let index = 0; index < elements.length; index++) {
    if (sameText(elements[index], element)) return true;
  }
  return false;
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
  in: (left, right) => +contains(right, left),
  ni: (left, right) => +!contains(right, left),
};

export const UNARY: Readonly<Record<string, (operand: Value) => Value>> = {
  "-": arithmetic.negate,
  "+": arithmetic.plus,
  "~": arithmetic.bitNot,
  "!": arithmetic.not,
};
