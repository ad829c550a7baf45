import type { Interpreter } from "../runtime/interpreter.ts";
import type { Outcome } from "../runtime/outcome.ts";
import type { Procedure } from "../runtime/procedure.ts";
import { Builder, NEEDS_FRAME } from "./builder.ts";
import { print } from "./statement.ts";
import type { Unit } from "./unit.ts";
import { Cells } from "./variables/cells.ts";
import { canLoad, load, Registers, spill } from "./variables/registers.ts";

/** Compiled code that runs in the current frame: a script, or the rest of a loop. */
export interface Fragment {
  unit: Unit;
  /** The procedure whose variables it must run with, if it is tied to one. */
  procedure: Procedure | undefined;
  /** Whether it must run at global level. */
  isGlobal: boolean;
  /** The variables that it takes out of the frame while it runs, if it does. */
  loaded: readonly string[] | undefined;
  /** @param state - That of a loop already under way. */
  run(state?: unknown): Outcome;
}

/** How much a fragment may count on the frame in which it is compiled. */
export interface FragmentStyle {
  inProcedure: boolean;
  /** Whether it will always run with the variables of the same procedure, or the global ones. */
  tied: boolean;
  /** Whether to try keeping variables in registers. */
  loads: boolean;
  /** Whether it may keep them in the frame. If not, and it has to, it throws `NEEDS_FRAME`. */
  framed: boolean;
}

/** Compiles code for the current frame. `work` emits it, and puts its result in `r`. */
export function compileFragment(
  interp: Interpreter,
  style: FragmentStyle,
  work: (b: Builder) => void,
  doubles: readonly string[] = [],
): Fragment {
  if (!style.loads && !style.framed) throw NEEDS_FRAME;
  const b = new Builder(interp, interp.namespace, style.inProcedure, false);
  const procedure = style.tied && !style.loads ? interp.scope.procedure : undefined;
  const isGlobal = style.tied && !style.loads && interp.scope === interp.globalFrame;
  const variables = style.loads ? new Registers(b, doubles) : new Cells(b, procedure, isGlobal);
  b.variables = variables;
  let body: ReturnType<Builder["capture"]>;
  try {
    body = b.capture(() => work(b));
    if (variables instanceof Registers && !canLoad(interp.scope, variables.names))
      throw NEEDS_FRAME;
  } catch (thrown) {
    if (thrown === NEEDS_FRAME) return compileFragment(interp, { ...style, loads: false }, work);
    throw thrown;
  }
  if (variables instanceof Registers && variables.needsSecondPass)
    return compileFragment(interp, style, work, variables.doubles);
  const loaded = variables instanceof Registers ? variables.names : undefined;
  const [fetch, putBack] =
    variables instanceof Registers
      ? [
          `w=${b.call(load, "s", b.ref(loaded))};${variables.declare((index) => `w[${index}]`)}`,
          `finally{${b.call(spill, "I", "s", b.ref(loaded), variables.values)}}`,
        ]
      : [variables.fetch(), ""];
  const main = (resuming: boolean): string =>
    `const ns=f.namespace,s=f.scope,depth=f.depth;${b.declareTemps()}${fetch}
Z:{W:try{Y:{${print(body, resuming)}}${b.divert()}return r}catch(e){r=e}${putBack}return U.fail(r,n,f)}
return U.park(f,pc,n,S)}`;
  b.resumeWith(() => main(true));
  const start = `function(state){const f=I.top;let n=-1,pc,S;I.fuel-=${b.steps};`;
  return { unit: b.unit, procedure, isGlobal, loaded, run: b.link(start + main(false)) };
}
