import { asString, TclError, type Value } from "@tclts/core";
import type { Iteration } from "../commands/control/loops.ts";
import { type Body, inFrame, writtenAt } from "../runtime/evaluate.ts";
import { Frame } from "../runtime/frame.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import type { Namespace } from "../runtime/namespace.ts";
import type { Outcome } from "../runtime/outcome.ts";
import type { Procedure } from "../runtime/procedure.ts";
import { areScalars } from "../runtime/variables/lookup.ts";
import type { CommandNode, Script } from "../syntax/tree.ts";
import { walkScript } from "../walker/script.ts";
import type { Builder } from "./builder.ts";
import { compileFragment, type Fragment } from "./fragment.ts";
import { type BodyPlan, compilable } from "./inline/bodies.ts";
import { compileEach, compileWhile } from "./inline/loops.ts";
import { type CompiledProcedure, compileProcedure } from "./procedure.ts";
import { compileScript } from "./script.ts";
import { canLoad } from "./variables/registers.ts";

// Decides when code is compiled, and when compiled code is thrown away.

/** How hot some code is, and what it has been compiled to. */
export class Heat<Compiled> {
  runs = 0;
  compiled: Compiled | undefined = undefined;
  /** How often compiled code has had to be dropped. */
  setbacks = 0;

  /** Counts a run. If that makes the code hot, compiles it. */
  warm(interp: Interpreter, compile: () => Compiled): Compiled | undefined {
    if (this.runs++ < interp.hotness || interp.stepper) return undefined;
    // Code that is reached again while it is being compiled counts as cold.
    this.runs = -Infinity;
    try {
      this.compiled = compile();
    } catch (thrown) {
      // The host may forbid generated code, and the code may be nested too deeply or be faulty.
      if (thrown instanceof EvalError) interp.hotness = Infinity;
      else if (!(thrown instanceof RangeError || thrown instanceof TclError)) throw thrown;
    }
    return this.compiled;
  }

  /** Drops the compiled code. Code that keeps being invalidated waits ever longer for more. */
  cool(): void {
    this.compiled = undefined;
    this.runs = 1 - 4 ** this.setbacks++;
  }
}

function validFragment(interp: Interpreter, heat: Heat<Fragment>): Fragment | undefined {
  const { compiled } = heat;
  if (compiled === undefined) return undefined;
  const { unit, procedure, isGlobal, loaded } = compiled;
  const { namespace, scope } = interp.top;
  const current = unit.scope === namespace.lookupScope && unit.epoch === interp.epoch;
  const fits =
    (isGlobal ? scope === interp.globalFrame : !procedure || procedure === scope.procedure) &&
    (!loaded || canLoad(scope, loaded));
  if (fits && (current || (unit.interp === interp && unit.isValidIn(namespace)))) return compiled;
  heat.cool();
  return undefined;
}

/**
 * Runs a script in the current frame, on the tier that suits it.
 *
 * @param inProcedure - Whether it is written out in the body of the frame's procedure.
 */
export function runScript(interp: Interpreter, script: Script, inProcedure = false): Outcome {
  script.heat ??= new Heat();
  const fragment =
    validFragment(interp, script.heat) ?? warmScript(interp, script, script.heat, inProcedure);
  return fragment === undefined ? walkScript(interp, script) : fragment.run();
}

function warmScript(
  interp: Interpreter,
  script: Script,
  heat: Heat<Fragment>,
  inProcedure: boolean,
) {
  const style = { inProcedure, tied: inProcedure || heat.setbacks === 0, loads: false };
  return heat.warm(interp, () =>
    compileFragment(interp, style, (b) => compileScript(b, script, "r")),
  );
}

/** Makes `procedure.enter` compiled code that is valid in a namespace, if it can and should. */
export function prepareProcedure(
  interp: Interpreter,
  procedure: Procedure,
  namespace: Namespace,
): boolean {
  const { heat } = procedure;
  if (heat.compiled?.unit.isValidIn(namespace)) return true;
  if (heat.compiled) heat.cool();
  const compiled = heat.warm(interp, () => compileProcedure(interp, procedure, namespace));
  procedure.enter = compiled ? compiled.enter : procedure.walk;
  return compiled !== undefined;
}

/** A procedure's compiled form for a caller that is being compiled, if it is anywhere near hot. */
export function compiledForCall(
  interp: Interpreter,
  procedure: Procedure,
  namespace: Namespace,
): CompiledProcedure | undefined {
  const { heat } = procedure;
  if (heat.runs >= interp.hotness / 4) heat.runs = Math.max(heat.runs, interp.hotness);
  return prepareProcedure(interp, procedure, namespace) ? heat.compiled : undefined;
}

/** Finishes a running loop in compiled code once it is hot. It belongs to the loop's body. */
export class LoopHeat extends Heat<Fragment> {
  constructor(
    /** Everything else that the code depends on. */
    readonly key: readonly unknown[],
  ) {
    super();
  }
}

function loopHeat(interp: Interpreter, body: Body, key: unknown[]): LoopHeat {
  const script = body.script;
  key.push(body.isInline, body.label, interp.top.procedure !== undefined);
  const known = script.loopHeat;
  if (known?.key.length === key.length && key.every((part, at) => part === known.key[at]))
    return known;
  script.loopHeat = new LoopHeat(key);
  return script.loopHeat;
}

const plan = (b: Builder, body: Body): BodyPlan => ({
  script: body.script,
  separate: !body.isInline,
  label: b.ref(body.label),
});

/** Asked before each pass of a loop: gives a way to run the rest of it compiled, if it is time. */
export type LoopTier = () => (() => Outcome) | undefined;

function loopTier(
  interp: Interpreter,
  body: Body,
  key: unknown[],
  state: unknown,
  compile: (b: Builder) => string,
): LoopTier {
  if (interp.hotness === Infinity) return () => undefined;
  const heat = loopHeat(interp, body, key);
  const inProcedure = body.isInline && interp.top.procedure !== undefined;
  const assemble = (): Fragment => {
    const hopeful = heat.setbacks === 0;
    const style = { inProcedure, tied: hopeful || inProcedure, loads: hopeful };
    return compileFragment(interp, style, (b) => b.emit(`r=${compile(b)}`));
  };
  return () => {
    const fragment = validFragment(interp, heat) ?? heat.warm(interp, assemble);
    if (!fragment) return undefined;
    if (body.isInline) return () => fragment.run(state);
    const { top } = interp;
    const frame = new Frame(top, top.scope, top.namespace);
    frame.script = body.script;
    return () => inFrame(interp, frame, () => fragment.run(state), undefined);
  };
}

export function whileTier(
  interp: Interpreter,
  site: CommandNode | undefined,
  test: Value,
  body: Body,
  step: Body | undefined,
): LoopTier {
  const written = writtenAt(site, test);
  return loopTier(interp, body, [written ?? test, step?.script], undefined, (b) => {
    const root = compilable(interp.parses.formula(written ?? test));
    return compileWhile(b, {
      test: root,
      separateTest: !written,
      body: plan(b, body),
      step: step && plan(b, step),
    });
  });
}

export function eachTier(
  interp: Interpreter,
  command: string,
  body: Body,
  state: Iteration,
): LoopTier {
  const { names } = state;
  if (!areScalars(names)) return () => undefined;
  return loopTier(
    interp,
    body,
    names.flatMap((group) => [group.length, ...group.map(asString)]),
    state,
    (b) => {
      const lists = names.map((_, index) => b.hold(`state.lists[${index}]`));
      const [round, results] = [b.hold("state.round"), state.results && b.hold("state.results")];
      return compileEach(b, { command, names, body: plan(b, body) }, { lists, round, results });
    },
  );
}

/** Runs a body, such as that of `dict with`, whose command is not compiled itself. */
export function runBody(interp: Interpreter, body: Body): Outcome {
  if (!body.isInline) return body.run();
  const compiled = loopTier(interp, body, [], undefined, (b) => {
    const result = b.temp();
    compileScript(b, body.script, result);
    return result;
  })();
  return compiled ? compiled() : body.run();
}
