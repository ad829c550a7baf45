// Each common operator has a closure of its own, so that JavaScript optimises it for its own types.

import { TclDouble, toNumeric, type Value } from "@tclts/core";
import { TclText } from "@tclts/core/internal";
import { isSmall } from "../math/arithmetic.ts";
import { BINARY, sameText } from "../math/operators.ts";
import type { Frame } from "../runtime/frame.ts";
import type { Getter } from "../runtime/step.ts";
import {
  type CommandNode,
  type Expression,
  SAW_DOUBLE,
  SAW_INTEGER,
  SAW_WIDE,
} from "../syntax/tree.ts";
import type { Input } from "./input.ts";

type Binary = Extract<Expression, { kind: "binary" }>;

/** How many operands that are not small integers it takes to know what to expect of the rest. */
const SAMPLES = 100;

/** What the compiler should expect of an operand. */
export function typeOf(value: Value): number {
  if (typeof value === "number") return Number.isInteger(value) ? SAW_INTEGER : SAW_DOUBLE;
  if (typeof value === "string") return /^-?\d*\.\d/.test(value) ? SAW_DOUBLE : 0;
  const number = value instanceof TclText ? toNumeric(value) : value;
  if (typeof number === "number") return typeOf(number);
  return number instanceof TclDouble ? SAW_DOUBLE : 0;
}

function isWide(value: Value): boolean {
  const number = value instanceof TclText ? value.form : value;
  return typeof number === "number" ? (number | 0) !== number : typeof number === "bigint";
}

/** An operator for operands of any kind, which notes their types for the compiler. */
class Operation {
  private readonly meaning: (left: Value, right: Value) => Value;
  private samples = SAMPLES;

  constructor(
    private readonly site: CommandNode | undefined,
    private readonly node: Binary,
  ) {
    this.meaning = BINARY[node.operator];
  }

  apply(frame: Frame, left: Value, right: Value): Value {
    if (this.samples > 0) this.note(left, right);
    frame.site = this.site;
    return this.meaning(left, right);
  }

  private note(left: Value, right: Value): void {
    this.samples--;
    this.node.seen |= typeOf(left) | (typeOf(right) << 2);
    if (isWide(left) || isWide(right)) this.node.seen |= SAW_WIDE;
  }
}

/** The step for an operator that evaluates both its operands. */
export function operate(
  site: CommandNode | undefined,
  node: Binary,
  left: Input,
  right: Input,
): Getter {
  const general = new Operation(site, node);
  switch (node.operator) {
    case "+":
      return (frame) => {
        const x = left.get(frame);
        const y = right.get(frame);
        return isSmall(x) && isSmall(y) ? x + y : general.apply(frame, x, y);
      };
    case "-":
      return (frame) => {
        const x = left.get(frame);
        const y = right.get(frame);
        return isSmall(x) && isSmall(y) ? x - y : general.apply(frame, x, y);
      };
    case "<":
      return (frame) => {
        const x = left.get(frame);
        const y = right.get(frame);
        return isSmall(x) && isSmall(y) ? (x < y ? 1 : 0) : general.apply(frame, x, y);
      };
    case ">":
      return (frame) => {
        const x = left.get(frame);
        const y = right.get(frame);
        return isSmall(x) && isSmall(y) ? (x > y ? 1 : 0) : general.apply(frame, x, y);
      };
    case "<=":
      return (frame) => {
        const x = left.get(frame);
        const y = right.get(frame);
        return isSmall(x) && isSmall(y) ? (x <= y ? 1 : 0) : general.apply(frame, x, y);
      };
    case ">=":
      return (frame) => {
        const x = left.get(frame);
        const y = right.get(frame);
        return isSmall(x) && isSmall(y) ? (x >= y ? 1 : 0) : general.apply(frame, x, y);
      };
    case "==":
      return (frame) => {
        const x = left.get(frame);
        const y = right.get(frame);
        return isSmall(x) && isSmall(y) ? (x === y ? 1 : 0) : general.apply(frame, x, y);
      };
    case "!=":
      return (frame) => {
        const x = left.get(frame);
        const y = right.get(frame);
        return isSmall(x) && isSmall(y) ? (x !== y ? 1 : 0) : general.apply(frame, x, y);
      };
    case "&":
      return (frame) => {
        const x = left.get(frame);
        const y = right.get(frame);
        return isSmall(x) && isSmall(y) ? x & y : general.apply(frame, x, y);
      };
    case "%":
      return (frame) => {
        const x = left.get(frame);
        const y = right.get(frame);
        return isSmall(x) && isSmall(y) && x >= 0 && y > 0 ? x % y : general.apply(frame, x, y);
      };
    case "|":
      return (frame) => {
        const x = left.get(frame);
        const y = right.get(frame);
        return isSmall(x) && isSmall(y) ? x | y : general.apply(frame, x, y);
      };
    case ">>":
      return (frame) => {
        const x = left.get(frame);
        const y = right.get(frame);
        return isSmall(x) && isSmall(y) && y >= 0 && y < 32 ? x >> y : general.apply(frame, x, y);
      };
    case "eq":
    case "ne": {
      const same = node.operator === "eq" ? 1 : 0;
      return (frame) => {
        const x = left.get(frame);
        const y = right.get(frame);
        if (typeof x === "string" && typeof y === "string") return x === y ? same : 1 - same;
        frame.site = site;
        return sameText(x, y) ? same : 1 - same;
      };
    }
    case "*":
      return (frame) => {
        const x = left.get(frame);
        const y = right.get(frame);
        return isSmall(x) && isSmall(y) && isSmall(x * y)
          ? (x * y) | 0
          : general.apply(frame, x, y);
      };
    default:
      return (frame) => general.apply(frame, left.get(frame), right.get(frame));
  }
}
