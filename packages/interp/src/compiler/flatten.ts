import { TclError, toInteger, type Value } from "@tclts/core";
import { BINARY, UNARY } from "../math/operators.ts";
import type { Command } from "../runtime/command.ts";
import type { Expression } from "../syntax/tree.ts";
import { isLogical } from "../syntax/words.ts";
import type { Builder } from "./builder.ts";
import { compileValue } from "./expression.ts";
import { type Arithmetic, general, hasFastPath } from "./speculate.ts";
import { isWhole } from "./support.ts";

/** The built-in function that a call means, if it has a fast path. */
export function inlinedFunction(
  b: Builder,
  { name, args }: Extract<Expression, { kind: "call" }>,
): Command | undefined {
  const command = b.interp.commands.find(name, b.namespace);
  const known = command?.builtin === `::${name}` && hasFastPath(command.name, args.length);
  return known && b.interp.precision === 0 ? b.pin(name) : undefined;
}

/** Whether evaluating it takes only operators, constants and scalar variables. */
function isFlat(b: Builder, node: Expression): boolean {
  switch (node.kind) {
    case "binary":
      return !isLogical(node) && isFlat(b, node.left) && isFlat(b, node.right);
    case "unary":
      return !isLogical(node) && isFlat(b, node.operand);
    case "call":
      return inlinedFunction(b, node) !== undefined && node.args.every((arg) => isFlat(b, arg));
    default:
      return node.kind === "constant" || (node.kind === "variable" && node.index === undefined);
  }
}

/**
 * Emits whatever has effects in an arithmetic expression, and all that Tcl evaluates before it.
 * What remains can be tried on a fast path and then, if that fails, be evaluated again.
 *
 * @param reduced - Whether the result is about to be cut down by `&` or `%`.
 */
export function flatten(b: Builder, node: Expression, reduced = false): Arithmetic {
  const operands = (nodes: readonly Expression[], whole = false): Arithmetic[] => {
    const lastEffect = nodes.findLastIndex((operand) => !isFlat(b, operand));
    return nodes.map((operand, index) => {
      if (isLogical(operand)) return held(b, operand);
      if (index >= lastEffect || operand.kind === "constant") return flatten(b, operand, whole);
      return whole && isTotal(operand) ? putOff(b, flatten(b, operand, true)) : held(b, operand);
    });
  };
  if (node.kind === "constant") return node;
  if (node.kind === "variable" && node.index === undefined)
    return { kind: "variable", name: node.name };
  if (node.kind === "binary") {
    const { operator, seen } = node;
    const [left, right] = operands(
      [node.left, node.right],
      reduced || operator === "&" || operator === "%",
    );
    // A shift or power of constants may be too large to be worth making before it is needed.
    const small = !isLogical(node) && operator !== "**" && (operator !== "<<" || isSmall(right));
    const value =
      small &&
      left.kind === "constant" &&
      right.kind === "constant" &&
      folded(() => BINARY[operator](left.value, right.value));
    return value || { kind: "binary", operator, left, right, seen };
  }
  if (node.kind === "unary") {
    const { operator, seen } = node;
    const [operand] = operands([node.operand], reduced);
    const value = operand.kind === "constant" && folded(() => UNARY[operator](operand.value));
    return value || { kind: "unary", operator, operand, seen };
  }
  const command = node.kind === "call" ? inlinedFunction(b, node) : undefined;
  if (node.kind !== "call" || !command) return held(b, node);
  return { kind: "call", command, args: operands(node.args), seen: node.seen };
}

function held(b: Builder, node: Expression): Arithmetic {
  return { kind: "held", code: b.hold(compileValue(b, node)) };
}

function folded(evaluate: () => Value): Arithmetic | undefined {
  try {
    return { kind: "constant", value: evaluate() };
  } catch (thrown) {
    if (thrown instanceof TclError) return undefined;
    throw thrown;
  }
}

function isSmall(node: Expression | Arithmetic): boolean {
  const value = node.kind === "constant" ? toInteger(node.value) : undefined;
  return value !== undefined && value >= 0 && value <= 64;
}

/** Whether it is made of operators that cannot fail on integers. */
function isTotal(node: Expression): boolean {
  if (node.kind === "constant") return toInteger(node.value) !== undefined;
  if (node.kind === "unary") return node.operator !== "!" && isTotal(node.operand);
  if (node.kind !== "binary") return node.kind !== "call";
  if (node.operator === "<<" || node.operator === ">>")
    return isTotal(node.left) && isSmall(node.right);
  return /^[-+*&|^]$/.test(node.operator) && isTotal(node.left) && isTotal(node.right);
}

/**
 * Keeps total arithmetic unevaluated past a command, so that it can be reduced as a whole. Its
 * variables are read now, and if any operand is no integer it is evaluated now too, in case it fails.
 */
function putOff(b: Builder, node: Arithmetic): Arithmetic {
  const temps = new Map<string, string>();
  const values: string[] = [];
  const pin = (part: Arithmetic): Arithmetic => {
    if (part.kind === "binary") return { ...part, left: pin(part.left), right: pin(part.right) };
    if (part.kind === "unary") return { ...part, operand: pin(part.operand) };
    if (part.kind === "held") values.push(part.code);
    if (part.kind !== "variable") return part;
    if (!temps.has(part.name)) temps.set(part.name, b.hold(b.variables.peek(part)));
    return { kind: "held", code: temps.get(part.name) as string };
  };
  const pinned = pin(node);
  const integers = [...values, ...temps.values()].map(
    (value) => `(Number.isInteger(${value})||${b.call(isWhole, value)})`,
  );
  if (integers.length === 0) return pinned;
  const checked = general(b, node, (name, read) => `(${temps.get(name)}=${read})`);
  b.emit(`if(!(${integers.join("&&")}))${checked}`);
  return pinned;
}
