import { asBoolean, asString, toBoolean, toInteger } from "@tclts/core";
import { normalise } from "../math/arithmetic.ts";
import { BINARY, isEmpty, sameText, UNARY } from "../math/operators.ts";
import { isNormalised } from "../math/result.ts";
import { Binding } from "../runtime/binding.ts";
import type { Expression } from "../syntax/tree.ts";
import { constantOf, isLogical, negatedIn } from "../syntax/words.ts";
import type { Builder } from "./builder.ts";
import { call } from "./command.ts";
import { flatten, inlinedFunction } from "./flatten.ts";
import { compileWord } from "./script.ts";
import { isComparison, speculate } from "./speculate.ts";

type Unary = Extract<Expression, { kind: "unary" }>;
type Binary = Extract<Expression, { kind: "binary" }>;
type Call = Extract<Expression, { kind: "call" }>;

/**
 * Compiles an expression to code for its result, as `expr` gives it.
 *
 * @param variable - The one that the result goes straight into, if any.
 */
export function compileExpr(b: Builder, node: Expression, variable?: string): string {
  if (node.kind === "binary" && !isLogical(node)) return speculate(b, flatten(b, node), variable);
  return (isNormalised(node) ? compileResult : compileValue)(b, node);
}

function compileResult(b: Builder, node: Expression): string {
  if (node.kind === "choice") return choose(b, node, compileResult);
  const code = compileValue(b, node);
  return node.kind === "binary" || node.kind === "unary" ? code : b.call(normalise, code);
}

/** Compiles an expression to code for a JavaScript boolean. */
export function compileTest(b: Builder, node: Expression): string {
  if (node.kind === "constant" && toBoolean(node.value) !== undefined)
    return `${toBoolean(node.value)}`;
  const negated = negatedIn(node);
  if (negated && !isNegation(negated)) return `!${compileTest(b, negated)}`;
  if (isNegation(node)) return compileNegation(b, node);
  if (node.kind === "binary" && isLogical(node)) return compileLogical(b, node);
  const value = b.hold(compileValue(b, node));
  return `(${value}===1||${value}!==0&&${b.call(asBoolean, value)})`;
}

const isNegation = (node: Expression): node is Unary & { operator: "!" } =>
  node.kind === "unary" && node.operator === "!";

/** The code for a JavaScript boolean, with the operator's own errors. */
function compileNegation(b: Builder, { operand }: Unary): string {
  if (isNegation(operand)) return `!${compileNegation(b, operand)}`;
  if (isLogical(operand)) return `!${compileTest(b, operand)}`;
  const value = b.hold(compileValue(b, operand));
  return `(${value}===0||${value}!==1&&${b.call(UNARY["!"], value)}===1)`;
}

export function compileValue(b: Builder, node: Expression): string {
  if (isNegation(node)) return `(${compileNegation(b, node)}?1:0)`;
  if (isLogical(node)) return `(${compileTest(b, node)}?1:0)`;
  if (node.kind === "choice") return choose(b, node, compileValue);
  if (node.kind === "call" && !inlinedFunction(b, node)) return compileCall(b, node);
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
  if (fits && spec.pure && b.pin(node.name))
    return `${b.ref(spec.run)}(I,${b.array(args)},${name})`;
  return call(
    b,
    undefined,
    () => `I.commands.resolve(${b.ref(new Binding())},${name},ns).call(I,${b.array(args)},${name})`,
  );
}
