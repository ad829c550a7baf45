import type { Walker } from "../runtime/tiers.ts";
import { planResult, planTest } from "./expression.ts";
import { SingleRun, walkWord } from "./once.ts";
import { planScript, planStatement } from "./statement.ts";

/** The tier that turns scripts into closures, and so needs no generated code. */
export const walker: Walker = {
  once: (script, start) => new SingleRun(script, start),
  script: (script) => planScript(script, false),
  body: (script) => planScript(script, true),
  formula: (formula, use) =>
    planStatement(undefined, (p) => (use === "test" ? planTest : planResult)(p, formula.root)),
  word: (word) => ({ run: (frame) => walkWord(frame, word) }),
};
