// Decides whether hot code is compiled, and when compiled code is thrown away.

import { asString, TclError } from "@tclts/core";
import { loopHeatOf } from "../commands/control/looping.ts";
import { type Body, inFrame, writtenAt } from "../runtime/evaluate.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import type { Namespace } from "../runtime/namespace.ts";
import type { Procedure } from "../runtime/procedure.ts";
import {
  type Compiled,
  codeOf,
  type Heat,
  type Iteration,
  LARGE_HOTNESS,
  noteCode,
  type WhileSource,
} from "../runtime/tiers.ts";
import { areScalars } from "../runtime/variables/lookup.ts";
import type { Script } from "../syntax/tree.ts";
import { type Builder, NEEDS_FRAME } from "./builder.ts";
import { compileFragment, type Fragment } from "./fragment.ts";
import { type BodyPlan, compilable } from "./inline/bodies.ts";
import { compileEach, compileWhile } from "./inline/loops.ts";
import { type CompiledProcedure, compileProcedure } from "./procedure.ts";
import { compileScript } from "./script.ts";
import { canLoad } from "./variables/registers.ts";

/**
 * Code that needs a frame gains far less from being compiled, and runs slower than the walker until
 * JavaScript has optimised it. It has to be this many times as hot.
 */
const FRAMED_PATIENCE = 50;
const NEVER = -(2 ** 30);

/** Compiles code that is due, if it is worth it. `compile` is told whether a frame will do. */
function warm<Code>(
  interp: Interpreter,
  heat: Heat,
  compile: (framed: boolean) => Code,
): Code | undefined {
  if (heat.runs <= interp.hotness || interp.stepper) return undefined;
  // Code that is reached again while it is being compiled counts as cold.
  heat.runs = NEVER;
  try {
    heat.compiled = compile(heat.framed || interp.hotness < LARGE_HOTNESS);
    noteCode(interp);
  } catch (thrown) {
    if (thrown === NEEDS_FRAME) {
      heat.framed = true;
      heat.runs = -interp.hotness * FRAMED_PATIENCE;
    }
    // The host may forbid generated code, and the code may be nested too deeply or be faulty.
    else if (thrown instanceof EvalError) interp.hotness = Infinity;
    else if (!(thrown instanceof RangeError || thrown instanceof TclError)) throw thrown;
  }
  return heat.compiled as Code | undefined;
}

/** Drops compiled code. Code that keeps being invalidated waits ever longer for more. */
export function cool(interp: Interpreter, heat: Heat): void {
  heat.compiled = undefined;
  heat.runs = Math.max(NEVER, 2 - (interp.hotness + 1) * (4 ** heat.setbacks++ - 1));
}

function validFragment(interp: Interpreter, heat: Heat): Fragment | undefined {
  const compiled = heat.compiled as Fragment | undefined;
  if (compiled === undefined) return undefined;
  const { unit, procedure, isGlobal, loaded } = compiled;
  const { namespace, scope } = interp.top;
  const current = unit.scope === namespace.lookupScope && unit.epoch === interp.epoch;
  const fits =
    (isGlobal ? scope === interp.globalFrame : !procedure || procedure === scope.procedure) &&
    (!loaded || canLoad(scope, loaded));
  if (fits && (current || (unit.interp === interp && unit.isValidIn(namespace)))) return compiled;
  cool(interp, heat);
  return undefined;
}

export function compiledScript(interp: Interpreter, script: Script): Compiled | undefined {
  const { heat } = codeOf(script);
  return (validFragment(interp, heat) ?? warmScript(interp, script, heat))?.run;
}

function warmScript(interp: Interpreter, script: Script, heat: Heat): Fragment | undefined {
  const inProcedure = interp.top.procedure !== undefined;
  const tied = inProcedure || heat.setbacks === 0;
  return warm(interp, heat, (framed) =>
    compileFragment(interp, { inProcedure, tied, loads: false, framed }, (b) =>
      compileScript(b, script, "r"),
    ),
  );
}

/** Makes `procedure.enter` compiled code that is valid in a namespace, if it can and should. */
export function prepareProcedure(
  interp: Interpreter,
  procedure: Procedure,
  namespace: Namespace,
): boolean {
  const { heat } = procedure;
  const known = heat.compiled as CompiledProcedure | undefined;
  if (known?.unit.isValidIn(namespace)) return true;
  if (known) cool(interp, heat);
  const compiled = warm(interp, heat, (framed) =>
    compileProcedure(interp, procedure, namespace, framed),
  );
  procedure.enter = compiled ? compiled.enter : procedure.walk;
  return compiled !== undefined;
}

/** A procedure's compiled form for a caller that is being compiled, if it has ever run. */
export function compiledForCall(
  interp: Interpreter,
  procedure: Procedure,
  namespace: Namespace,
): CompiledProcedure | undefined {
  const { heat } = procedure;
  if (heat.framed) return undefined;
  if (heat.runs > 0 || (heat.runs === 0 && interp.hotness === 0))
    heat.runs = Math.max(heat.runs, interp.hotness + 1);
  return prepareProcedure(interp, procedure, namespace)
    ? (heat.compiled as CompiledProcedure)
    : undefined;
}

const plan = (b: Builder, body: Body): BodyPlan => ({
  script: body.script,
  separate: !body.isInline,
  label: b.ref(body.label),
});

/** @param key - Everything but the body that the code depends on. */
function compiledLoop(
  interp: Interpreter,
  body: Body,
  key: unknown[],
  state: unknown,
  compile: (b: Builder) => string,
): Compiled | undefined {
  const { top } = interp;
  const heat = loopHeatOf(body);
  const inProcedure = body.isInline && top.procedure !== undefined;
  key.push(body.isInline, body.label, inProcedure);
  const known = (heat.compiled as LoopFragment | undefined)?.key;
  if (known && (known.length !== key.length || key.some((part, at) => part !== known[at])))
    cool(interp, heat);
  const assemble = (framed: boolean): LoopFragment => {
    const hopeful = heat.setbacks === 0;
    const style = { inProcedure, tied: hopeful || inProcedure, loads: hopeful, framed };
    return { ...compileFragment(interp, style, (b) => b.emit(`r=${compile(b)}`)), key };
  };
  const fragment = validFragment(interp, heat) ?? warm(interp, heat, assemble);
  if (!fragment) return undefined;
  if (body.isInline) return () => fragment.run(state);
  const frame = top.borrowing(top.scope);
  frame.script = body.script;
  return () => inFrame(interp, frame, () => fragment.run(state), undefined);
}

interface LoopFragment extends Fragment {
  key: readonly unknown[];
}

export function compiledWhile(
  interp: Interpreter,
  { site, test, body, next }: WhileSource,
): Compiled | undefined {
  const written = writtenAt(site, test);
  return compiledLoop(interp, body, [written ?? test, next?.script], undefined, (b) =>
    compileWhile(b, {
      test: compilable(interp.parses.formula(written ?? test)),
      separateTest: !written,
      body: plan(b, body),
      step: next && plan(b, next),
    }),
  );
}

export function compiledEach(interp: Interpreter, state: Iteration): Compiled | undefined {
  const { command, names, body } = state.source;
  const key = [command, ...names.flatMap((group) => [group.length, ...group.map(asString)])];
  return compiledLoop(interp, body, key, state, (b) => {
    if (!areScalars(names)) throw new TclError("a loop variable is an element");
    const lists = names.map((_, index) => b.hold(`state.lists[${index}]`));
    const [round, results] = [b.hold("state.round"), state.results && b.hold("state.results")];
    return compileEach(b, { command, names, body: plan(b, body) }, { lists, round, results });
  });
}
