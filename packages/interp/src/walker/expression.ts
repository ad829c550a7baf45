import { asBoolean, type Value } from "@tclts/core";
import { budget } from "@tclts/core/internal";
import { withPrecision } from "../commands/math/precision.ts";
import { normalise } from "../math/arithmetic.ts";
import { UNARY } from "../math/operators.ts";
import { isNormalised } from "../math/result.ts";
import type { Handler } from "../runtime/command.ts";
import type { Frame } from "../runtime/frame.ts";
import { andThen, later, type Step } from "../runtime/step.ts";
import type { CommandNode, Expression } from "../syntax/tree.ts";
import { isLogical, negatedIn } from "../syntax/words.ts";
import { planHandler, planNamedCall } from "./command.ts";
import { operate, typeOf } from "./operators.ts";
import { converted, HELD, type Operand, type Planner, planFunction } from "./planner.ts";
import { lookUp } from "./premises.ts";
import { planWord } from "./words.ts";

type Node<Kind> = Extract<Expression, { kind: Kind }>;

export function planOperand(p: Planner, node: Operand): Step {
  switch (node.kind) {
    case "custom":
      return node.plan(p);
    case "binary":
      return node.chain ? planChain(p, node.chain) : planBinary(p, node, node.left);
    case "unary":
      return planUnary(p, node);
    case "choice":
      return branch(
        planCondition(p, node.test),
        planOperand(p, node.whenTrue),
        planOperand(p, node.whenFalse),
      );
    case "call":
      return planFunctionCall(p, node);
    default:
      return planWord(p, node);
  }
}

/** Plans an expression for its result, as `expr` gives it. */
export function planResult(p: Planner, node: Expression): Step {
  const { interp } = p;
  const result = isNormalised(node) ? converted(node, normalise) : node;
  if (p.premises.precision === 0) return planOperand(p, result);
  return planFunction(p, (value) => withPrecision(interp, value), [result]);
}

/** Plans an expression for 1 or 0. */
export function planTest(p: Planner, operand: Operand): Step {
  if (operand.kind === "binary" && isLogical(operand)) return planOperand(p, operand);
  return branch(planCondition(p, operand), 1, 0);
}

/** An expression that decides between two steps. */
export interface Condition {
  readonly node: CommandNode | undefined;
  readonly step: Step;
  /** Whether `step` is only the operand of the `!` that the expression is. */
  readonly negated: boolean;
}

export function planCondition(p: Planner, operand: Operand): Condition {
  const negated = operand.kind === "custom" ? undefined : negatedIn(operand);
  return { node: p.node, step: planOperand(p, negated ?? operand), negated: negated !== undefined };
}

/** Whether the value of a condition's step means that it holds. */
export function holds(frame: Frame, { node, negated }: Condition, value: Value): boolean {
  frame.site = node;
  return asBoolean(value) !== negated;
}

/** @param whenTrue - A step, or 1 or 0 for just that. So is `whenFalse`. */
function branch(condition: Condition, whenTrue: Step | number, whenFalse: Step | number): Step {
  const { step, negated } = condition;
  const truth = negated ? 0 : 1;
  const choose = (frame: Frame, value: Value): Value | undefined => {
    const chosen = holds(frame, condition, value) ? whenTrue : whenFalse;
    return typeof chosen === "number" ? chosen : chosen(frame);
  };
  return (frame) => {
    const value = step(frame);
    if (value !== 0 && value !== 1) return andThen(frame, value, choose, undefined);
    const chosen = value === truth ? whenTrue : whenFalse;
    return typeof chosen === "number" ? chosen : chosen(frame);
  };
}

function planUnary(p: Planner, node: Node<"unary">): Step {
  const meaning = UNARY[node.operator];
  if (node.operator === "!") return planFunction(p, meaning, [node.operand]);
  const noting = (operand: Value): Value => {
    node.seen |= typeOf(operand);
    return meaning(operand);
  };
  return planFunction(p, noting, [node.operand]);
}

function planBinary(p: Planner, node: Node<"binary">, left: Operand): Step {
  const { operator, right } = node;
  if (operator === "&&") return branch(planCondition(p, left), planTest(p, right), 0);
  if (operator === "||") return branch(planCondition(p, left), 1, planTest(p, right));
  const site = p.node;
  return p.using([left, right], (inputs) => operate(site, node, inputs[0], inputs[1]));
}

/** What the plan of one operation takes. */
const OPERATION_BYTES = 1000;

const SO_FAR: Operand = { kind: "custom", plan: () => HELD };

/** A long run such as `1+2+...` is too deep to nest, so each operation gets the last one's value. */
function planChain(p: Planner, chain: readonly Node<"binary">[]): Step {
  budget.allocate(chain.length * OPERATION_BYTES);
  const steps = [
    planOperand(p, chain[0].left),
    ...chain.map((node) => planBinary(p, node, SO_FAR)),
  ];
  const runFrom = (frame: Frame, before: Value, start: number): Value | undefined => {
    let value: Value | undefined = before;
    for (let index = start; index < steps.length; index++) {
      frame.held = value;
      value = steps[index](frame);
      if (value === undefined) return later(frame, runFrom, index + 1);
    }
    return value;
  };
  return p.interruptible((frame) => runFrom(frame, "", 0));
}

function planFunctionCall(p: Planner, node: Node<"call">): Step {
  const { name, args } = node;
  const lookup = lookUp(p.interp, name, p.namespace);
  const spec = lookup?.command.builtin === undefined ? undefined : lookup.command.spec;
  const fits = spec?.pure && args.length >= spec.arity[0] && args.length <= spec.arity[1];
  if (!lookup || !fits || !p.premises.pin([lookup])) return planNamedCall(p, name, args);
  const { run } = spec;
  const noting: Handler = (interp, values, word) => {
    if (values.length > 0) node.seen |= typeOf(values[0]);
    return run(interp, values, word);
  };
  return planHandler(p, noting, name, args, true);
}
