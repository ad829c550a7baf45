import { asString } from "@tclts/core";
import { parseIf } from "../../commands/control/if.ts";
import { BREAK_JUMP, CONTINUE_JUMP } from "../../commands/control/loops.ts";
import { parseReturn, plainError, typedError } from "../../commands/control/return.ts";
import { SUBST_OPTIONS, Template } from "../../commands/control/subst.ts";
import { armLabel, bodyOfArm, matchArm } from "../../commands/control/switch.ts";
import { choose } from "../../runtime/choice.ts";
import { writtenAt } from "../../runtime/evaluate.ts";
import { BREAK, CONTINUE, Jump, OK } from "../../runtime/outcome.ts";
import type { Word } from "../../syntax/tree.ts";
import { constantsOf } from "../../syntax/words.ts";
import { staticSwitch } from "../../walker/inline/control.ts";
import type { Builder } from "../builder.ts";
import { compileExpr, compileTest } from "../expression.ts";
import { compileWord, compileWords, holdWord, text } from "../script.ts";
import { type BranchPlan, compileBranch, planBranch, planExpression } from "./bodies.ts";
import type { Emitter, Inliner, Inliners } from "./index.ts";
import { inlineUnbracedExpr } from "./unbraced.ts";

/** Up to this many patterns, comparing them in turn is quicker than hashing. */
const COMPARED_PATTERNS = 10;

/** Emits the body of the first test that holds. One more body than tests is the fallback. */
function branches(b: Builder, tests: (() => string)[], bodies: BranchPlan[]): Emitter {
  return (wanted) => {
    const target = wanted ? b.temp() : undefined;
    const done = b.label();
    b.nest(`${done}:`, () => {
      tests.forEach((test, index) => {
        b.when(b.scoped(test), () => {
          compileBranch(b, bodies[index], target);
          b.leave(done);
        });
      });
      if (bodies.length > tests.length) compileBranch(b, bodies[tests.length], target);
      else if (target) b.emit(`${target}=""`);
    });
    return target ?? '""';
  };
}

const inlineSwitch: Inliner = (b, args) => {
  const parsed = staticSwitch(args);
  if (!parsed) return undefined;
  const { arms, subject, mode, nocase } = parsed;
  const groups = new Map<number, number[]>();
  for (let arm = 0; arm < arms.length; arm += 2) {
    groups.set(bodyOfArm(arms, arm), [...(groups.get(bodyOfArm(arms, arm)) ?? []), arm]);
  }
  const bodies = [...groups.keys()].map((body) => planBranch(b, arms[body], parsed.separate));
  const hasDefault = asString(arms[arms.length - 2]) === "default";
  const tested = [...groups.values()].slice(0, hasDefault ? -1 : undefined);
  return (wanted) => {
    const value = holdWord(b, args[subject]);
    const label = b.call(armLabel, b.ref(parsed), b.call(matchArm, "I", b.ref(parsed), value));
    for (const body of bodies) if ("label" in body) body.label = label;
    const exact = mode === "-exact" && !nocase;
    const compared = exact && arms.length <= 2 * COMPARED_PATTERNS;
    let key = text(b, args[subject], value);
    if (!exact) key = b.call(matchArm, "I", b.ref(parsed), value);
    else if (!compared) {
      const first = tested
        .flat()
        .reverse()
        .map((arm) => [asString(arms[arm]), arm] as const);
      key = `${b.ref(new Map(first))}.get(${key})`;
    }
    const held = b.hold(key);
    const matches = (arm: number) =>
      `${held}===${compared ? b.constant(asString(arms[arm])) : arm}`;
    return branches(
      b,
      tested.map((group) => () => group.map(matches).join("||")),
      bodies,
    )(wanted);
  };
};

function inlineJump(jump: Jump): Inliner {
  return (b) => () => {
    const target = b.jumpTargets.findLast(
      (candidate) => candidate.kind === "trap" || jump.code === BREAK || candidate.next,
    );
    if (target?.kind !== "loop") b.emit(b.jump(b.ref(jump)));
    else b.leave(jump.code === BREAK ? target.exit : (target.next as string));
    return '""';
  };
}

const inlineReturn: Inliner = (b, args) => {
  const options = constantsOf(args.slice(0, args.length & ~1));
  const jump = options && parseReturn(options, "");
  if (!jump || jump.level === 0) return undefined;
  return () => {
    const value = args.length % 2 === 1 ? compileWord(b, args[args.length - 1]) : '""';
    const plain = jump.finalCode === OK && jump.level === 1 && !jump.options;
    if (plain && b.isProcedure && b.jumpTargets.every(({ kind }) => kind === "loop")) {
      b.emit(`r=${value};break X`);
    } else {
      const made = `new ${b.ref(Jump)}(${jump.finalCode},${jump.level},${value},${b.ref(jump.options)})`;
      b.emit(b.jump(b.hold(made)));
    }
    return '""';
  };
};

const inlineSubst: Inliner = (b, args) => {
  const values = constantsOf(args);
  const source = values?.pop();
  if (!values || typeof source !== "object" || !writtenAt(b.node, source)) return undefined;
  const { parts, fault } = new Template(
    source,
    values.map((option) => choose(option, SUBST_OPTIONS)).join(),
  );
  if (fault !== undefined) return undefined;
  return () => {
    const result = b.temp();
    b.emit(`${result}=""`);
    const done = b.label();
    const append = (part: Word): void => {
      const [ending, exit] = [b.temp(), b.label()];
      const evaluate = () => b.emit(`${ending}=${compileWord(b, part)}`);
      b.nest(`${exit}:`, () => b.within({ kind: "trap", exit, ending }, evaluate));
      const jumped = `if(${ending}.code===${BREAK})break ${done};${ending}=${ending}.code===${CONTINUE}?"":${ending}.value`;
      b.emit(
        `if(${ending} instanceof ${b.ref(Jump)}){${jumped}}${result}+=${b.call(asString, ending)}`,
      );
    };
    b.nest(`${done}:`, () => {
      for (const part of parts) {
        if (part.kind === "constant") b.emit(`${result}+=${text(b, part, "")}`);
        else b.scoped(() => append(part));
      }
    });
    return result;
  };
};

function inlineThrow(make: typeof plainError): Inliner {
  return (b, args) => () => {
    b.emit(b.fail(b.call(make, "I", `[${compileWords(b, args)}]`)));
    return '""';
  };
}

export const controlInliners: Inliners = {
  "::if"(b, args) {
    const values = constantsOf(args);
    const parsed = values && parseIf(values);
    if (!parsed || parsed.fault) return undefined;
    const tests = parsed.tests.map((test) => planExpression(b, test));
    const bodies = parsed.bodies.map((body) => planBranch(b, body));
    return branches(
      b,
      tests.map((test) => () => compileTest(b, test)),
      bodies,
    );
  },
  "::expr"(b, args, command) {
    if (b.interp.precision !== 0) return undefined;
    const values = constantsOf(args);
    if (values?.length !== 1) return inlineUnbracedExpr(b, args, command);
    const expression = planExpression(b, values[0]);
    const variable = b.assigned?.node === b.node ? b.assigned?.name : undefined;
    return () => compileExpr(b, expression, variable);
  },
  "::switch": inlineSwitch,
  "::subst": inlineSubst,
  "::yield"(b, args, { spec }) {
    // Nothing is left to do after a procedure's last command, so there is nothing to suspend.
    const isLast = b.node === b.closedSelf?.parsed?.commands.at(-1);
    if (!isLast || b.closedSelf?.layout.instanceVariables || b.interp.maxValueSize !== Infinity)
      return undefined;
    return () => {
      b.yields = true;
      return `${b.ref(spec?.run)}(I,${b.array(compileWords(b, args))},"yield")`;
    };
  },
  "::break": inlineJump(BREAK_JUMP),
  "::continue": inlineJump(CONTINUE_JUMP),
  "::return": inlineReturn,
  "::error": inlineThrow(plainError),
  "::throw": inlineThrow(typedError),
};
