// The runtime and the commands know the two tiers, which lie above them, only by what is here.

import type { TclList, Value } from "@tclts/core";
import type { CommandNode, Formula, Script, Word } from "../syntax/tree.ts";
import type { Body } from "./evaluate.ts";
import type { Frame } from "./frame.ts";
import type { Interpreter } from "./interpreter.ts";
import type { Namespace } from "./namespace.ts";
import type { Outcome } from "./outcome.ts";
import type { Procedure } from "./procedure.ts";
import type { Plan } from "./step.ts";

/** Makes plans. Each fits all frames of one kind: see {@link kindOf}. */
export interface Walker {
  /** The commands from `start` on, for one run. It costs nothing to make. */
  once(script: Script, start: number): Plan;
  /** The same for a word. */
  word(word: Word): Plan;
  script(script: Script): Plan;
  /** The body of a procedure, where a final `return` is just a value. */
  body(script: Script): Plan;
  /** @param use - Whether it gives what `expr` does, or 1 or 0. */
  formula(formula: Formula, use: "result" | "test"): Plan;
}

/** Runs compiled code in the current frame. */
export type Compiled = () => Outcome;

/** Takes over code that is hot. It may decline, and then sets the code's {@link Heat} back. */
export interface Compiler {
  /** Makes `procedure.enter` code that is valid in a namespace. Gives whether it has. */
  procedure(interp: Interpreter, procedure: Procedure, namespace: Namespace): boolean;
  script(interp: Interpreter, script: Script): Compiled | undefined;
  /** The rest of a running `while` or `for`, from its next test on. */
  whileLoop(interp: Interpreter, loop: WhileSource): Compiled | undefined;
  /** The rest of a running `foreach` or its kin, from its next round on. */
  eachLoop(interp: Interpreter, state: Iteration): Compiled | undefined;
  /** The JavaScript that a procedure would be compiled to now, laid out for reading. */
  listing(interp: Interpreter, procedure: Procedure, namespace: Namespace): string;
}

export interface WhileSource {
  /** The command, if its words count as part of the script around it. */
  readonly site: CommandNode | undefined;
  readonly test: Value;
  readonly body: Body;
  readonly next: Body | undefined;
}

export interface EachSource {
  readonly command: "foreach" | "lmap" | "dict for";
  /** The loop variables of each list. */
  readonly names: readonly (readonly Value[])[];
  readonly body: Body;
}

/** The state of a running `foreach`. */
export interface Iteration {
  readonly source: EachSource;
  readonly lists: readonly TclList[];
  readonly rounds: number;
  /** The results so far, for `lmap`. */
  readonly results: Value[] | undefined;
  round: number;
}

/** JavaScript optimises this many units at once, so a smaller program has its hot code compiled early. */
const LARGE_PROGRAM = 24;
/** In a larger one, generated code would wait for the optimiser, and meanwhile be slower than the walker. */
export const LARGE_HOTNESS = 1000;

/** Counts a procedure that runs for the first time, or a unit that is compiled. */
export function noteCode(interp: Interpreter): void {
  if (++interp.codeCount === LARGE_PROGRAM && interp.hotness > 0)
    interp.hotness = Math.max(interp.hotness, LARGE_HOTNESS);
}

/** How hot some code is, and what the compiler has made of it. */
export class Heat {
  runs = 0;
  compiled: unknown = undefined;
  /** How often compiled code has had to be dropped. */
  setbacks = 0;
  /** Whether the code has been found to need a frame, and so gains less from being compiled. */
  framed = false;

  /** Counts a run, and gives whether it is one for the compiler. */
  isDue(interp: Interpreter): boolean {
    return this.compiled !== undefined || this.runs++ >= interp.hotness;
  }
}

/** Stands for all frames whose locals have the same slots, and that all run a body or all do not. */
export function kindOf({ procedure, scope, interp }: Frame): object {
  return procedure ?? scope.procedure?.layout ?? interp;
}

/** The plans made from one piece of source, for each kind of frame that it has run in. */
export class Plans {
  private kind: object | undefined = undefined;
  private plan: Plan | undefined = undefined;
  private others: WeakMap<object, Plan> | undefined = undefined;

  get(frame: Frame): Plan | undefined {
    const kind = kindOf(frame);
    return kind === this.kind ? this.plan : this.others?.get(kind);
  }

  set(frame: Frame, plan: Plan): Plan {
    if (this.kind === undefined) {
      this.kind = kindOf(frame);
      this.plan = plan;
    } else {
      this.others ??= new WeakMap();
      this.others.set(kindOf(frame), plan);
    }
    return plan;
  }
}

/** What the tiers keep with a script. */
export class ScriptCode {
  readonly plans = new Plans();
  readonly heat = new Heat();
  /** Its heat as the body of a loop. */
  loopHeat: Heat | undefined = undefined;
}

export function codeOf(script: Script): ScriptCode {
  script.code ??= new ScriptCode();
  return script.code as ScriptCode;
}

/** The same for an expression. */
export class FormulaCode {
  readonly result = new Plans();
  readonly test = new Plans();
}
