import { asBoolean, asString, toBoolean, toInteger } from "@tclts/core";
import { normalise } from "../math/arithmetic.ts";
import { BINARY, isEmpty, sameText, UNARY } from "../math/operators.ts";
import type { Expression } from "../syntax/tree.ts";
import type { Builder } from "./builder.ts";
import { call } from "./command.ts";
import { compileWord, constantOf } from "./script.ts";
import { type Arithmetic, FUNCTIONS, isComparison, speculate } from "./speculate.ts";

type Binary = Extract<Expression, { kind: "binary" }>;
type Call = Extract<Expression, { kind: "call" }>;

const ARITHMETIC = /^(?:[-+*/%&|^]|\*\*|<<|>>)$/;

/** Compiles an expression to code for its result, as `expr` gives it. */
export function compileResult(b: Builder, node: Expression): string {
  if (node.kind === "choice") return choose(b, node, compileResult);
  const code = compileValue(b, node);
  return node.kind === "binary" || node.kind === "unary" ? code : b.call(normalise, code);
}

/** Compiles an expression to code for a JavaScript boolean. */
export function compileTest(b: Builder, node: Expression): string {
  if (node.kind === "constant" && toBoolean(node.value) !== undefined)
    return `${toBoolean(node.value)}`;
  if (node.kind === "unary" && node.operator === "!") {
    if (isLogical(node.operand)) return `!${compileTest(b, node.operand)}`;
    const operand = b.hold(compileValue(b, node.operand));
    return `(${operand}===0||${operand}!==1&&${b.call(UNARY["!"], operand)}===1)`;
  }
  if (node.kind === "binary" && isLogical(node)) return compileLogical(b, node);
  const value = b.hold(compileValue(b, node));
  return `(${value}===1||${value}!==0&&${b.call(asBoolean, value)})`;
}

function isLogical(node: Expression): boolean {
  if (node.kind === "unary") return node.operator === "!";
  return node.kind === "binary" && !ARITHMETIC.test(node.operator);
}

export function compileValue(b: Builder, node: Expression): string {
  if (isLogical(node)) return `(${compileTest(b, node)}?1:0)`;
  if (node.kind === "choice") return choose(b, node, compileValue);
  if (node.kind === "call" && !isInlined(b, node)) return compileCall(b, node);
  if (node.kind === "binary" || node.kind === "unary" || node.kind === "call") {
    return speculate(b, flatten(b, node));
  }
  return compileWord(b, node);
}

function choose(
  b: Builder,
  node: Extract<Expression, { kind: "choice" }>,
  compile: typeof compileValue,
) {
  const result = b.temp();
  const arm = (arm: Expression) => () => b.emit(`${result}=${compile(b, arm)}`);
  b.when(
    b.scoped(() => compileTest(b, node.test)),
    arm(node.whenTrue),
    arm(node.whenFalse),
  );
  return result;
}

function compileLogical(b: Builder, node: Binary): string {
  const { operator, left, right } = node;
  if (isComparison(operator)) return speculate(b, flatten(b, node));
  if (operator === "&&" || operator === "||") {
    const truth = b.temp();
    b.emit(`${truth}=${b.scoped(() => compileTest(b, left))}`);
    b.when(operator === "&&" ? truth : `!${truth}`, () =>
      b.emit(`${truth}=${compileTest(b, right)}`),
    );
    return truth;
  }
  const first = b.hold(compileValue(b, left));
  const second = b.hold(compileValue(b, right));
  if (operator === "in" || operator === "ni")
    return `(${b.call(BINARY[operator], first, second)}===1)`;
  const same = compileSameText(b, first, second, right);
  return operator === "eq" ? same : `!${same}`;
}

/** The code for whether two held values have the same text. */
export function compileSameText(
  b: Builder,
  first: string,
  second: string,
  source: Expression,
): string {
  const known = source.kind === "constant" ? constantOf(source) : undefined;
  if (known === undefined || toInteger(known) !== undefined) return b.call(sameText, first, second);
  const text = b.constant(asString(known));
  const slow = text === '""' ? b.call(isEmpty, first) : `${b.call(asString, first)}===${text}`;
  return `(typeof ${first}==="string"?${first}===${text}:${slow})`;
}

function compileCall(b: Builder, node: Call): string {
  const args = node.args.map((arg) => b.hold(compileValue(b, arg)));
  const name = b.constant(node.name);
  const spec = b.interp.commands.find(node.name, b.namespace)?.spec;
  const fits = spec && args.length >= spec.arity[0] && args.length <= spec.arity[1];
  if (fits && spec.pure && b.assume(node.name, true))
    return `${b.ref(spec.run)}(I,[${args}],${name})`;
  return call(
    b,
    undefined,
    () => `I.commands.resolve(${b.ref(node.binding)},${name},ns).call(I,[${args}],${name})`,
  );
}

/** The built-in function that a call means, if {@link speculate} knows it. */
function inlinedFunction(b: Builder, { name, args }: Call) {
  const command = b.interp.commands.find(name, b.namespace);
  const known = command?.builtin === `::${name}` && FUNCTIONS.get(command.name) === args.length;
  return known ? b.assume(name, true) : undefined;
}

function isInlined(b: Builder, node: Call): boolean {
  return inlinedFunction(b, node) !== undefined;
}

/** Whether evaluating it takes only operators, constants and scalar variables. */
function isFlat(b: Builder, node: Expression): boolean {
  switch (node.kind) {
    case "binary":
      return !isLogical(node) && isFlat(b, node.left) && isFlat(b, node.right);
    case "unary":
      return !isLogical(node) && isFlat(b, node.operand);
    case "call":
      return isInlined(b, node) && node.args.every((arg) => isFlat(b, arg));
    default:
      return node.kind === "constant" || (node.kind === "variable" && node.index === undefined);
  }
}

/**
 * Emits whatever has effects in an arithmetic expression, and all that Tcl evaluates before it.
 * What remains can be tried on a fast path and then, if that fails, be evaluated again.
 */
function flatten(b: Builder, node: Expression): Arithmetic {
  const operands = (nodes: readonly Expression[]): Arithmetic[] => {
    const lastEffect = nodes.findLastIndex((operand) => !isFlat(b, operand));
    return nodes.map((operand, index) => {
      const opaque = isLogical(operand) || (index < lastEffect && operand.kind !== "constant");
      return opaque ? held(b, operand) : flatten(b, operand);
    });
  };
  if (node.kind === "constant") return node;
  if (node.kind === "variable" && node.index === undefined)
    return { kind: "variable", name: node.name };
  if (node.kind === "binary") {
    const [left, right] = operands([node.left, node.right]);
    return { kind: "binary", operator: node.operator, left, right, seen: node.seen };
  }
  if (node.kind === "unary") {
    return {
      kind: "unary",
      operator: node.operator,
      operand: operands([node.operand])[0],
      seen: node.seen,
    };
  }
  const command = node.kind === "call" ? inlinedFunction(b, node) : undefined;
  if (node.kind !== "call" || !command) return held(b, node);
  return { kind: "call", command, args: operands(node.args), seen: node.seen };
}

function held(b: Builder, node: Expression): Arithmetic {
  return { kind: "held", code: b.hold(compileValue(b, node)) };
}
