import { asString, TclError, type Value } from "@tclts/core";
import { MAX_INLINE_DEPTH, runScript, writtenAt } from "../../runtime/evaluate.ts";
import type { ScriptLabel } from "../../runtime/unwinding.ts";
import { type Expression, type Formula, Literal, Script } from "../../syntax/tree.ts";
import type { Builder } from "../builder.ts";
import { call } from "../command.ts";
import { compileScript, compileSeparately } from "../script.ts";

/** A script argument of a control structure. */
export interface BodyPlan {
  script: Script;
  /** Whether error traces show it as a script of its own, as the walker's `Body` decides. */
  separate: boolean;
  /** The code for its `ScriptLabel`. */
  label: string;
}

/** In characters. */
const SHORT_BRANCH = 40;

function literalOf(b: Builder, source: Value): Value {
  if (source instanceof Literal) {
    if (source.depth > MAX_INLINE_DEPTH) throw new RangeError("nested too deeply to compile");
    return source;
  }
  return (
    writtenAt(b.node, source) ??
    new Literal(asString(source), b.node as NonNullable<Builder["node"]>)
  );
}

/** The plan for a body that the command being compiled spells out. */
export function planBody(
  b: Builder,
  source: Value,
  separate = false,
  label?: ScriptLabel,
): BodyPlan {
  return { script: b.interp.parses.script(literalOf(b, source)), separate, label: b.ref(label) };
}

/** One of several bodies: its plan, or just its source if it stays out of the unit. */
export type BranchPlan = BodyPlan | Literal;

/**
 * Most branches of a large procedure have never run, and compiling them would cost more than all the
 * rest. Such a branch is called as a script, and compiled by itself if it gets hot.
 */
export function planBranch(b: Builder, source: Value, separate = false): BranchPlan {
  const isSeparate = separate || b.errorTargets.some(({ kind }) => kind === "script");
  const mayDefer = !isSeparate && b.variables.framed && b.interp.hotness > 0;
  const isLong = source instanceof Literal && asString(source).length > SHORT_BRANCH;
  if (mayDefer && isLong && !(source.form instanceof Script && source.form.hasRun))
    return literalOf(b, source) as Literal;
  return planBody(b, source, separate);
}

export function compileBranch(b: Builder, plan: BranchPlan, target?: string): void {
  if (!(plan instanceof Literal)) compileBody(b, plan, target);
  else {
    const script = `I.parses.script(${b.ref(plan)})`;
    const result = call(b, undefined, () => b.call(runScript, "f", script));
    if (target) b.emit(`${target}=${result}`);
  }
}

export function planExpression(b: Builder, source: Value): Expression {
  return compilable(b.interp.parses.formula(literalOf(b, source)));
}

export function compilable({ root, hasChain }: Formula): Expression {
  if (hasChain) throw new TclError("too long to compile");
  return root;
}

/** @param repeated - Whether it is a loop's, so may follow itself. */
export function compileBody(b: Builder, plan: BodyPlan, target?: string, repeated = false): void {
  const compile = () => compileScript(b, plan.script, target, repeated);
  if (plan.separate) compileSeparately(b, plan.script, plan.label, compile);
  else compile();
}
