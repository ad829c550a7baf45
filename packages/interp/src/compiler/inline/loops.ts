import { asDict, asList, asString, TclList, toList, type Value } from "@tclts/core";
import { setLoopVariable } from "../../commands/control/looping.ts";
import { areScalars } from "../../runtime/variables/lookup.ts";
import type { Expression } from "../../syntax/tree.ts";
import { constantOf, constantsOf } from "../../syntax/words.ts";
import type { Builder } from "../builder.ts";
import { compileTest } from "../expression.ts";
import { compileSeparately, compileWord, holdWord } from "../script.ts";
import { type BodyPlan, compileBody, planBody, planExpression } from "./bodies.ts";
import type { Inliner, Inliners } from "./index.ts";

/** Emits a loop whose every pass pays for its steps, and so can be stopped or suspended. */
function compileLoop(b: Builder, pass: (exit: string) => void): void {
  const exit = b.label();
  const { steps } = b;
  b.steps = 1;
  const body = b.capture(() => {
    b.scoped(() => pass(exit));
    b.when(`(I.fuel-=${b.steps})<0`, () => b.site("I.poll()"));
  });
  b.emit({ kind: "loop", label: exit, body });
  b.steps = steps;
}

function compilePass(b: Builder, exit: string, work: () => void): void {
  const next = b.label();
  b.nest(`${next}:`, () => b.within({ kind: "loop", exit, next }, work));
}

export interface WhilePlan {
  test: Expression;
  separateTest: boolean;
  body: BodyPlan;
  step: BodyPlan | undefined;
}

export function compileWhile(b: Builder, { test, separateTest, body, step }: WhilePlan): string {
  compileLoop(b, (exit) => {
    const check = () => b.scoped(() => b.emit(`if(!${compileTest(b, test)})break ${exit}`));
    if (separateTest) compileSeparately(b, undefined, "undefined", check);
    else check();
    compilePass(b, exit, () => compileBody(b, body, undefined, true));
    if (step) b.within({ kind: "loop", exit, next: undefined }, () => compileBody(b, step));
  });
  return '""';
}

export interface EachPlan {
  command: string;
  /** The loop variables of each list. */
  names: readonly (readonly Value[])[];
  body: BodyPlan;
}

/** The code for the state of a `foreach`: held lists, and temps for the rest. */
export interface EachState {
  lists: string[];
  round: string;
  results: string | undefined;
}

export function compileEach(
  b: Builder,
  plan: EachPlan,
  { lists, round, results }: EachState,
): string {
  const { command, names, body } = plan;
  const counts = lists.map((list, which) =>
    names[which].length === 1
      ? `${list}.length`
      : `Math.ceil(${list}.length/${names[which].length})`,
  );
  const rounds = b.hold(counts.length === 1 ? counts[0] : `Math.max(${counts})`);
  const ragged = lists.length > 1 || names[0].length > 1;
  compileLoop(b, (exit) => {
    b.emit(`if(${round}>=${rounds})break ${exit}`);
    names.forEach((group, which) => {
      group.forEach((variable, offset) => {
        const name = asString(variable);
        const index = group.length === 1 ? round : `${round}*${group.length}+${offset}`;
        const general = (value: string) =>
          b.call(setLoopVariable, "I", b.constant(name), value, b.constant(command));
        const element = `${lists[which]}.peek()[${index}]${ragged ? '??""' : ""}`;
        b.scoped(() => b.variables.write({ name }, element, body.separate ? general : undefined));
      });
    });
    b.emit(`${round}++`);
    compilePass(b, exit, () => {
      const result = results && b.temp();
      compileBody(b, body, result, true);
      if (results) b.emit(`${results}.push(${result})`);
    });
  });
  return results ? `new ${b.ref(TclList)}(${results})` : '""';
}

function startEach(b: Builder, lists: string[], collects: boolean): EachState {
  const round = b.temp();
  b.emit(`${round}=0`);
  return { lists, round, results: collects ? b.hold("[]") : undefined };
}

const inlineEach: Inliner = (b, args, { builtin }) => {
  const fixed = constantsOf(args.filter((_, index) => index % 2 === 0));
  if (!fixed || args.length % 2 === 0) return undefined;
  const command = (builtin as string).slice(2);
  const body = planBody(b, fixed.pop() as Value, !b.inProcedure, `"${command}" body`);
  const names = fixed.map(asList);
  if (!areScalars(names)) return undefined;
  return () => {
    const values = args.filter((_, index) => index % 2 === 1).map((word) => holdWord(b, word));
    const lists = values.map((value) => b.hold(b.call(toList, value)));
    return compileEach(b, { command, names, body }, startEach(b, lists, command === "lmap"));
  };
};

export const loopInliners: Inliners = {
  "::while"(b, args) {
    const values = constantsOf(args);
    if (!values) return undefined;
    const test = planExpression(b, values[0]);
    return () =>
      compileWhile(b, { test, separateTest: false, body: planBody(b, values[1]), step: undefined });
  },
  "::for"(b, args) {
    const values = constantsOf(args);
    if (!values) return undefined;
    const test = planExpression(b, values[1]);
    return () => {
      compileBody(b, planBody(b, values[0]));
      const step = planBody(b, values[2]);
      return compileWhile(b, { test, separateTest: false, body: planBody(b, values[3]), step });
    };
  },
  "::foreach": inlineEach,
  "::lmap": inlineEach,
  "::tcl::dict::for"(b, [variables, dict, script]) {
    const [list, source] = [constantOf(variables), constantOf(script)];
    if (list === undefined || source === undefined) return undefined;
    const names = [asList(list)];
    if (names[0].length !== 2 || !areScalars(names)) return undefined;
    const body = planBody(b, source, !b.inProcedure, '"dict for" body');
    return () => {
      const pairs = b.hold(b.call(toList, b.call(asDict, compileWord(b, dict))));
      return compileEach(b, { command: "dict for", names, body }, startEach(b, [pairs], false));
    };
  },
};
