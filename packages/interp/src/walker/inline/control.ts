import { asString, type Value } from "@tclts/core";
import { asKey, type Key } from "@tclts/core/internal";
import { parseIf } from "../../commands/control/if.ts";
import { BREAK_JUMP, CONTINUE_JUMP } from "../../commands/control/loops.ts";
import { parseReturn } from "../../commands/control/return.ts";
import {
  armLabel,
  bodyOfArm,
  matchArm,
  parseSwitch,
  type Switch,
} from "../../commands/control/switch.ts";
import { finishCatch } from "../../commands/control/try.ts";
import { asOperand } from "../../math/arithmetic.ts";
import type { Command, Handler } from "../../runtime/command.ts";
import { Body, writtenAt } from "../../runtime/evaluate.ts";
import type { Frame } from "../../runtime/frame.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import { Failure, Jump, SUSPENDED } from "../../runtime/outcome.ts";
import {
  andThen,
  attempt,
  blame,
  type Plan,
  type Step,
  take,
  whenResumed,
} from "../../runtime/step.ts";
import type { CommandNode, Expression, Word } from "../../syntax/tree.ts";
import { asIfBraced, constantOf, constantsOf, partsOf, spell } from "../../syntax/words.ts";
import { type Condition, holds, planCondition, planResult } from "../expression.ts";
import { gather, Input, NOTHING } from "../input.ts";
import type { Planner } from "../planner.ts";
import { planScript, planStatement, type Statement } from "../statement.ts";
import { planWord } from "../words.ts";
import type { InlinePlan, InlinePlans } from "./index.ts";

/** A body that the command being planned spells out, if it counts as part of the script around it. */
export function inlineBody(p: Planner, word: Word): Body | undefined {
  const source = constantOf(word);
  const body = source === undefined ? undefined : new Body(p.interp, source, undefined, p.node);
  return body?.isInline ? body : undefined;
}

/** The same for an expression. */
export function inlineExpression(p: Planner, source: Value): Expression | undefined {
  const written = writtenAt(p.node, source);
  return written && p.interp.parses.formula(written).root;
}

function planBody(body: Body, endsBody: boolean): Plan {
  return body.isInline ? planScript(body, endsBody) : body.toPlan();
}

const planIf: InlinePlan = (p, args, _, endsBody) => {
  const values = constantsOf(args);
  const parsed = values && parseIf(values);
  if (!parsed || parsed.fault) return undefined;
  const tests = parsed.tests.map((test) => inlineExpression(p, test));
  const bodies = parsed.bodies.map((body) => new Body(p.interp, body, undefined, p.node));
  if (tests.includes(undefined) || !bodies.every((body) => body.isInline)) return undefined;
  const planFrom = (inner: Planner, index: number): Step => {
    const condition = planCondition(inner, tests[index] as Expression);
    const rest = index + 1;
    const otherwise =
      rest < tests.length
        ? planStatement(inner.node, (later) => planFrom(later, rest))
        : bodies[rest] && planScript(bodies[rest], endsBody);
    return choosing(condition, planScript(bodies[index], endsBody), otherwise);
  };
  return p.interruptible(planFrom(p, 0));
};

function choosing(condition: Condition, body: Statement, otherwise: Statement | undefined): Step {
  const { step, negated } = condition;
  const truth = negated ? 0 : 1;
  const choose = (frame: Frame, value: Value): Value | undefined => {
    if (holds(frame, condition, value)) return body.run(frame);
    return otherwise === undefined ? "" : otherwise.run(frame);
  };
  return (frame) => {
    const value = step(frame);
    if (value !== 0 && value !== 1) return andThen(frame, value, choose, undefined);
    const chosen = value === truth ? body : otherwise;
    return chosen === undefined ? "" : chosen.run(frame);
  };
}

/** The arguments of a `switch` of which at most the string is not constant, if it sets no variable. */
export function staticSwitch(args: readonly Word[]): Switch | undefined {
  // The string may be the one word that is not constant, as long as it cannot be an option.
  const open = args.findIndex((word) => word.kind !== "constant");
  const values = args.map((word, index) => (index === open ? "" : constantOf(word)));
  const closed = open < 0 || open === args.length - 2 || values[open - 1] === "--";
  if (!closed || values.includes(undefined)) return undefined;
  const parsed = parseSwitch(values as Value[], "switch");
  const { subject, matchVar, indexVar } = parsed;
  return (open < 0 || open === subject) && (matchVar ?? indexVar) === undefined
    ? parsed
    : undefined;
}

const planSwitch: InlinePlan = (p, args, _, endsBody) => {
  const parsed = staticSwitch(args);
  if (!parsed) return undefined;
  const { interp, node } = p;
  const { arms, separate } = parsed;
  const plans: (Plan | undefined)[] = arms.map(() => undefined);
  const planArm = (arm: number): Plan => {
    const source = arms[bodyOfArm(arms, arm)];
    const body = new Body(interp, source, armLabel(parsed, arm), separate ? undefined : node);
    plans[arm] = planBody(body, endsBody);
    return plans[arm];
  };
  const match = armMatcher(interp, parsed);
  return p.interruptible(
    p.using([args[parsed.subject]], ([subject]) => (frame) => {
      const value = subject.get(frame);
      frame.site = node;
      const arm = match(value);
      return arm < 0 ? "" : (plans[arm] ?? planArm(arm)).run(frame);
    }),
  );
};

function armMatcher(interp: Interpreter, parsed: Switch): (subject: Value) => number {
  const { arms, mode, nocase } = parsed;
  if (mode !== "-exact" || nocase) return (subject) => matchArm(interp, parsed, subject);
  const byPattern = new Map<Key, number>();
  for (let arm = arms.length - 2; arm >= 0; arm -= 2) byPattern.set(asKey(arms[arm]), arm);
  const fallback = asString(arms[arms.length - 2]) === "default" ? arms.length - 2 : -1;
  return (subject) => byPattern.get(asKey(subject)) ?? fallback;
}

const planReturn: InlinePlan = (p, args, _, endsBody) => {
  const options = constantsOf(args.slice(0, args.length & ~1));
  if (!options) return undefined;
  const result = args.length % 2 === 1 ? args[args.length - 1] : undefined;
  if (endsBody && options.length === 0) return result ? planWord(p, result) : NOTHING;
  const { finalCode, level, options: rest } = parseReturn(options, "");
  if (level === 0) return undefined;
  return p.interruptible(
    p.using(result ? [result] : [], ([value = Input.constant("")]) => (frame) => {
      frame.pending = new Jump(finalCode, level, value.get(frame), rest);
      return undefined;
    }),
  );
};

function planJump(jump: Jump): InlinePlan {
  const step: Step = (frame) => take(frame, jump);
  return (p) => p.interruptible(step);
}

/** The rest of a `catch`, by the command and its variables. */
function endCatch(
  frame: Frame,
  result: Value | undefined,
  command: { node: CommandNode | undefined; names: readonly Value[] },
): Value | undefined {
  const { pending } = frame;
  if (result === undefined && pending === SUSPENDED) return whenResumed(frame, endCatch, command);
  const ending =
    result ?? (pending instanceof Failure ? blame(frame, pending.error) : (pending as Jump));
  frame.site = command.node;
  return finishCatch(frame.interp, command.names, ending);
}

const planCatch: InlinePlan = (p, args) => {
  const names = constantsOf(args.slice(1));
  const body = names && (names.length === 0 || p.inProcedure) && inlineBody(p, args[0]);
  if (!body) return undefined;
  const plan = planScript(body, false);
  const command = { node: p.node, names };
  return p.interruptible((frame) => {
    frame.interp.lastOptions = undefined;
    return endCatch(frame, attempt(frame, plan), command);
  });
};

function planUnbraced(p: Planner, args: readonly Word[], { call }: Command): Step | undefined {
  const braces = asIfBraced(args);
  if (!braces) return undefined;
  const { root } = p.interp.parses.formula(braces.source);
  const { interruptions, node } = p;
  p.readsHeld = true;
  const step = planResult(p, root);
  p.readsHeld = false;
  // Such a step would hold operands of its own.
  if (p.interruptions !== interruptions || p.premises.limitsSize) return undefined;
  if (p.premises.precision !== 0) return undefined;
  return p.interruptible(
    p.using(braces.holes, (inputs) => (frame) => {
      const values = gather(frame, inputs);
      const operands = values.map(asOperand);
      frame.site = node;
      if (operands.includes(undefined)) return evaluateSpelled(frame, call, args, values);
      frame.held = operands as Value[];
      return step(frame);
    }),
  );
}

function evaluateSpelled(frame: Frame, expr: Handler, words: readonly Word[], values: Value[]) {
  let count = 0;
  const args = words.map((word) => {
    const start = count;
    count += partsOf(word).filter(({ kind }) => kind !== "constant").length;
    return spell([word], (index) => asString(values[start + index]));
  });
  return take(frame, expr(frame.interp, args, "expr"));
}

export const controlPlans: InlinePlans = {
  "::if": planIf,
  "::expr"(p, args, command) {
    const source = args.length === 1 ? constantOf(args[0]) : undefined;
    if (source === undefined) return planUnbraced(p, args, command);
    const expression = inlineExpression(p, source);
    return expression && planResult(p, expression);
  },
  "::switch": planSwitch,
  "::return": planReturn,
  "::break": planJump(BREAK_JUMP),
  "::continue": planJump(CONTINUE_JUMP),
  "::catch": planCatch,
};
