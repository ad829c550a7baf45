import { asList, TclList, type Value } from "@tclts/core";
import { Frame } from "../runtime/frame.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import type { Namespace } from "../runtime/namespace.ts";
import type { Outcome } from "../runtime/outcome.ts";
import type { Entry, Procedure } from "../runtime/procedure.ts";
import { Builder, NEEDS_FRAME } from "./builder.ts";
import { compileScript } from "./script.ts";
import { print, type Statement } from "./statement.ts";
import { cool } from "./tiering.ts";
import type { Unit } from "./unit.ts";
import { Cells } from "./variables/cells.ts";
import { Registers } from "./variables/registers.ts";

export interface CompiledProcedure {
  unit: Unit;
  enter: Entry;
  /**
   * For a closed procedure: one that uses only its own scalars and calls only closed procedures.
   * Nothing can see its frame, so it has none. It takes the caller's depth, the name, namespace and
   * context, and then a value or `undefined` for each parameter.
   */
  closed: ((...args: never[]) => Outcome) | undefined;
}

export function compileProcedure(
  interp: Interpreter,
  procedure: Procedure,
  namespace: Namespace,
  framed: boolean,
  builder = () => new Builder(interp, namespace, true, true),
): CompiledProcedure {
  try {
    if (!procedure.needsFrame) return compileClosed(builder, procedure);
  } catch (thrown) {
    if (thrown !== NEEDS_FRAME) throw thrown;
  }
  if (!framed) throw NEEDS_FRAME;
  return compileFramed(builder(), procedure);
}

function compileBody(b: Builder, procedure: Procedure): Statement[] {
  return b.capture(() => compileScript(b, procedure.script(b.interp), "r"));
}

/** The start of an `Entry`, which hands any call that it is not fit for to the walker. */
function entry(b: Builder, procedure: Procedure, ...obstacles: string[]): string {
  const { parameters, variadic, required } = procedure;
  const checks = [
    `A.length<${required}`,
    "ns.lookupScope!==U.scope||I.epoch!==U.epoch",
    ...obstacles,
  ];
  if (!variadic) checks.unshift(`A.length>${parameters.length}`);
  return `function(interp,A,name,ns,context){if(${checks.join("||")})return ${b.ref(procedure)}.walk(I,A,name,ns,context);`;
}

/** The code for each parameter's value, taken from the arguments `A`. */
function parameterValues(
  b: Builder,
  { parameters, variadic, required }: Procedure,
  filled: boolean,
): string[] {
  return parameters.map(({ fallback = "" }, index) => {
    if (variadic && index === parameters.length - 1) {
      return `new ${b.ref(TclList)}(${index > 0 ? `A.slice(${index})` : "A"},undefined)`;
    }
    return index < required
      ? `A[${index}]`
      : `A.length>${index}?A[${index}]:${filled ? b.constant(fallback) : "undefined"}`;
  });
}

/** The code for whether a call must first make room on the stack, or look at the limits. */
function mustPause(b: Builder, depth: string): string {
  return `${depth}>=I.depthAlarm||(I.fuel-=${b.steps + 1})<${-b.steps - 1}`;
}

function compileFramed(b: Builder, procedure: Procedure): CompiledProcedure {
  const cells = new Cells(b, procedure);
  b.variables = cells;
  const body = compileBody(b, procedure);
  const self = b.ref(procedure);
  const main = (resuming: boolean): string => `${b.declareTemps()}
Z:{W:{try{Y:{X:{${print(body, resuming)}}if(f.extras===undefined){I.top=caller;return r}}${b.divert()}}
catch(e){r=e;break W}return ${self}.leave(I,f,r)}
return ${self}.fail(I,f,U.blame(r,n,f))}
I.top=caller;return U.park(f,pc,n,S)}`;
  b.resumeWith(
    () => `const ns=f.namespace,s=f,caller=f.caller,depth=f.depth;${cells.fetch()}${main(true)}`,
  );
  const locals = cells.initialLocals(parameterValues(b, procedure, true));
  const start = `${entry(b, procedure, mustPause(b, "I.top.depth"))}const caller=I.top,
f=new ${b.ref(Frame)}(I,caller,undefined,ns,name,A,${self},${locals},context),s=f,depth=f.depth;I.top=f;${cells.fetch()}let n=-1,pc,S;`;
  return { unit: b.unit, enter: b.link(start + main(false)), closed: undefined };
}

function compileClosed(
  builder: () => Builder,
  procedure: Procedure,
  doubles: readonly string[] = [],
): CompiledProcedure {
  const b = builder();
  const registers = new Registers(b, doubles, procedure);
  b.variables = registers;
  b.closedSelf = procedure;
  const body = compileBody(b, procedure);
  if (registers.needsSecondPass) return compileClosed(builder, procedure, registers.doubles);
  const self = b.ref(procedure);
  const { parameters } = procedure;
  const given = parameters.map((_, index) => `a${index}`);
  const newFrame = b.call(lateFrame, "I", self, "depth,name,ns,context", `[${given}]`);
  const main = (resuming: boolean, frame: string): string => `${b.declareTemps()}
Z:{W:{try{Y:{X:{${print(body, resuming)}}return r}${b.divert()}}
catch(e){r=e;break W}return ${self}.leave(I,${frame},r)}
c=${frame};return ${self}.fail(I,c,U.blame(r,n,c))}
return U.park(${frame},pc,n,[...S??[],${registers.values}])}`;
  const initial = (index: number): string => {
    const fallback = parameters[index]?.fallback;
    return fallback === undefined ? given[index] : `${given[index]}??${b.constant(fallback)}`;
  };
  const { obstacle } = registers;
  const closed = b.link<CompiledProcedure["closed"]>(
    `function self(${["above,name,ns,context", ...given]}){const depth=above+1;
if(${mustPause(b, "above")})return ${b.call(callSlowly, "I", newFrame)};
${registers.declare(initial)}${obstacle && `if(${obstacle})return ${b.call(callFramed, "I", newFrame)};`}let n=-1,pc,S;${main(false, newFrame)}`,
  );
  b.resumeWith(
    () =>
      `const ns=f.namespace,context=f.context,depth=f.depth,self=${b.ref(closed)},saved=S.at(-1);` +
      `${registers.declare((index) => `saved[${index}]`)}${main(true, "f")}`,
  );
  const call = `${b.ref(closed)}(${["I.top.depth,name,ns,context", ...parameterValues(b, procedure, false)]})`;
  return {
    unit: b.unit,
    enter: b.link(`${entry(b, procedure)}return ${call}}`),
    closed: b.yields ? undefined : closed,
  };
}

/** The frame that a closed procedure would have had, for when it fails or is suspended. */
function lateFrame(
  interp: Interpreter,
  procedure: Procedure,
  depth: number,
  name: Value,
  namespace: Namespace,
  context: unknown,
  given: (Value | undefined)[],
): Frame {
  const rest = procedure.variadic ? asList(given.pop() as Value) : [];
  const args = [...given.filter((value) => value !== undefined), ...rest];
  const frame = new Frame(
    interp,
    interp.top,
    undefined,
    namespace,
    name,
    args,
    procedure,
    [],
    context,
  );
  frame.depth = depth;
  return frame;
}

/** Has a method use a frame from now on, for an instance variable that is traced, linked or an array. */
function callFramed(interp: Interpreter, frame: Frame): Outcome {
  const procedure = frame.procedure as Procedure;
  procedure.needsFrame = true;
  cool(interp, procedure.heat);
  return callSlowly(interp, frame);
}

/** Makes a call the ordinary way, from a frame that stands for the closed procedures around it. */
function callSlowly(
  interp: Interpreter,
  { procedure, args, name, namespace, context, depth }: Frame,
): Outcome {
  const { top } = interp;
  interp.top = top.borrowing(top.scope);
  interp.top.depth = depth - 1;
  try {
    return (procedure as Procedure).walk(interp, args, name, namespace, context);
  } finally {
    interp.top = top;
  }
}
