import { asDict, asList, asString, type TclList, toList } from "@tclts/core";
import { EachLoop, iterate, repeat, WhileLoop } from "../../commands/control/looping.ts";
import { whileSource } from "../../commands/control/loops.ts";
import type { Step } from "../../runtime/step.ts";
import type { EachSource } from "../../runtime/tiers.ts";
import { areScalars } from "../../runtime/variables/lookup.ts";
import type { Word } from "../../syntax/tree.ts";
import { constantOf, constantsOf } from "../../syntax/words.ts";
import { planTest } from "../expression.ts";
import { gather } from "../input.ts";
import { converted, holdOne, type Operand, type Planner } from "../planner.ts";
import { planScript, planStatement, stepOf } from "../statement.ts";
import { inlineBody, inlineExpression } from "./control.ts";
import type { InlinePlan, InlinePlans } from "./index.ts";

/** Plans a `while`, or a `for` after its start. */
function planRepeat(p: Planner, test: Word, body: Word, next?: Word): Step | undefined {
  const words = constantsOf(next ? [test, body, next] : [test, body]);
  const expression = words && inlineExpression(p, words[0]);
  if (!expression) return undefined;
  const source = whileSource(p.interp, p.node, words[0], words[1], words.at(2));
  if (!source.body.isInline || source.next?.isInline === false) return undefined;
  const loop = new WhileLoop(
    source,
    // The body may redefine what the test uses.
    planStatement(p.node, (inner) => planTest(inner, expression)),
    planScript(source.body, false),
    source.next && planScript(source.next, false),
  );
  return p.interruptible((frame) => repeat(frame, loop));
}

/** Plans a loop over `lists`, each of which gives a list. */
function planRounds(
  p: Planner,
  command: EachSource["command"],
  variables: readonly Word[],
  lists: readonly Operand[],
  script: Word,
): Step | undefined {
  const { layout } = p;
  const names = constantsOf(variables)?.map(asList);
  const body = p.inProcedure ? inlineBody(p, script) : undefined;
  if (!layout || !body || !names || !areScalars(names)) return undefined;
  const slots = names.flat().map((name) => layout.slotFor(asString(name)));
  const arePlain = slots.every((slot) => slot >= 0 && !layout.isShared(slot));
  const loop = new EachLoop(
    command,
    names,
    body,
    planScript(body, false),
    arePlain ? slots : undefined,
  );
  const { node } = p;
  return p.interruptible(
    p.using(lists, (inputs) => (frame) => {
      const values = gather(frame, inputs);
      frame.site = node;
      for (let which = 0; which < values.length; which++) values[which] = toList(values[which]);
      return iterate(frame, loop, values as TclList[]);
    }),
  );
}

function eachPlan(command: "foreach" | "lmap"): InlinePlan {
  return (p, args) => {
    if (args.length % 2 === 0) return undefined;
    const pairs = args.slice(0, -1);
    const [variables, lists] = [0, 1].map((side) => pairs.filter((_, at) => at % 2 === side));
    return planRounds(p, command, variables, lists, args[args.length - 1]);
  };
}

export const loopPlans: InlinePlans = {
  "::while": (p, [test, body]) => planRepeat(p, test, body),
  "::for"(p, [start, test, next, body]) {
    const first = inlineBody(p, start);
    const loop = first && planRepeat(p, test, body, next);
    return loop && holdOne(stepOf(planScript(first, false)), loop);
  },
  "::foreach": eachPlan("foreach"),
  "::lmap": eachPlan("lmap"),
  "::tcl::dict::for"(p, [variables, dict, script]) {
    if (asList(constantOf(variables) ?? "").length !== 2) return undefined;
    const pairs = converted(dict, (value) => toList(asDict(value)));
    return planRounds(p, "dict for", [variables], [pairs], script);
  },
};
