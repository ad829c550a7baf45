import { asBoolean, type Value } from "@tclts/core";
import { BINARY, UNARY } from "../math/operators.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import { Interruption, type Outcome } from "../runtime/outcome.ts";
import type { Expression } from "../syntax/tree.ts";
import { later, walkWord } from "./script.ts";

type Node<Kind> = Extract<Expression, { kind: Kind }>;

export function walkExpression(interp: Interpreter, node: Expression): Outcome {
  switch (node.kind) {
    case "binary":
      return withValue(interp, node.left, afterLeft, node);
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
  if (right instanceof Interruption) return later(interp, right, applyBinary, left, operator);
  return BINARY[operator](left, right);
}

function toBit(_interp: Interpreter, value: Value): Value {
  return +asBoolean(value);
}

function applyBinary(_interp: Interpreter, right: Value, left: Value, operator: string): Value {
  return BINARY[operator](left, right);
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
  const command = interp.commands.resolve(node.binding, node.name, interp.namespace);
  return interp.callCommand(command, args, node.name);
}
