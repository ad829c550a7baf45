import { asBoolean, TclDouble, toNumeric, type Value } from "@tclts/core";
import { TclText } from "@tclts/core/internal";
import { BINARY, UNARY } from "../math/operators.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import { Interruption, type Outcome } from "../runtime/outcome.ts";
import { type Expression, SAW_DOUBLE, SAW_INTEGER, SAW_WIDE } from "../syntax/tree.ts";
import { later, walkWord } from "./script.ts";

type Node<Kind> = Extract<Expression, { kind: Kind }>;

export function walkExpression(interp: Interpreter, node: Expression): Outcome {
  switch (node.kind) {
    case "binary":
      return node.chain === undefined
        ? withValue(interp, node.left, afterLeft, node)
        : withValue(interp, node.chain[0].left, walkChain, node.chain);
    case "unary":
      return withValue(interp, node.operand, applyUnary, node);
    case "choice":
      return withValue(interp, node.test, afterTest, node);
    case "call":
      return walkCall(interp, undefined, node, []);
    default:
      return walkWord(interp, node);
  }
}

function withValue<Parent>(
  interp: Interpreter,
  operand: Expression,
  step: (interp: Interpreter, value: Value, parent: Parent) => Outcome,
  parent: Parent,
): Outcome {
  const value = walkExpression(interp, operand);
  return value instanceof Interruption
    ? later(interp, value, step, parent)
    : step(interp, value, parent);
}

function applyUnary(_interp: Interpreter, operand: Value, node: Node<"unary">): Value {
  node.seen |= typeOf(operand);
  return UNARY[node.operator](operand);
}

function afterTest(interp: Interpreter, test: Value, node: Node<"choice">): Outcome {
  return walkExpression(interp, asBoolean(test) ? node.whenTrue : node.whenFalse);
}

function afterLeft(interp: Interpreter, left: Value, node: Node<"binary">): Outcome {
  const { operator } = node;
  if (operator === "&&" || operator === "||") {
    const truth = asBoolean(left);
    return truth === (operator === "||") ? +truth : withValue(interp, node.right, toBit, node);
  }
  const right = walkExpression(interp, node.right);
  if (right instanceof Interruption) return later(interp, right, applyBinary, left, node);
  return applyBinary(interp, right, left, node);
}

function walkChain(
  interp: Interpreter,
  first: Value,
  chain: readonly Node<"binary">[],
  start = 0,
): Outcome {
  let value: Outcome = first;
  for (let index = start; index < chain.length; index++) {
    value = afterLeft(interp, value, chain[index]);
    if (value instanceof Interruption) return later(interp, value, walkChain, chain, index + 1);
  }
  return value;
}

function toBit(_interp: Interpreter, value: Value): Value {
  return +asBoolean(value);
}

function applyBinary(_interp: Interpreter, right: Value, left: Value, node: Node<"binary">): Value {
  node.seen |= typeOf(left) | (typeOf(right) << 2);
  if (isWide(left) || isWide(right)) node.seen |= SAW_WIDE;
  return BINARY[node.operator](left, right);
}

function isWide(value: Value): boolean {
  const number = value instanceof TclText ? value.form : value;
  return typeof number === "number" ? (number | 0) !== number : typeof number === "bigint";
}

/** What the compiler should expect of an operand. */
function typeOf(value: Value): number {
  if (typeof value === "number") return Number.isInteger(value) ? SAW_INTEGER : SAW_DOUBLE;
  if (typeof value === "string") return /^-?\d*\.\d/.test(value) ? SAW_DOUBLE : 0;
  const number = value instanceof TclText ? toNumeric(value) : value;
  if (typeof number === "number") return typeOf(number);
  return number instanceof TclDouble ? SAW_DOUBLE : 0;
}

function walkCall(
  interp: Interpreter,
  latest: Value | undefined,
  node: Node<"call">,
  args: Value[],
): Outcome {
  if (latest !== undefined) args.push(latest);
  while (args.length < node.args.length) {
    const value = walkExpression(interp, node.args[args.length]);
    if (value instanceof Interruption) return later(interp, value, walkCall, node, args);
    args.push(value);
  }
  if (args.length > 0) node.seen |= typeOf(args[0]);
  const command = interp.commands.resolve(node.binding, node.name, interp.namespace);
  return interp.callCommand(command, args, node.name);
}
