import { TclList } from "@tclts/core";
import { Frame } from "../runtime/frame.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import type { Namespace } from "../runtime/namespace.ts";
import type { Outcome } from "../runtime/outcome.ts";
import type { Entry, Procedure } from "../runtime/procedure.ts";
import { Builder, NEEDS_FRAME } from "./builder.ts";
import { compileScript } from "./script.ts";
import { print, type Statement } from "./statement.ts";
import type { Unit } from "./unit.ts";
import { Variables } from "./variables.ts";

// Wraps a unit's statements in the functions that start it and resume it.

const RESUME = "function(f,pc,n,S,result,error){const ns=f.namespace";

/** A unit that runs in the current frame. `state` is that of a loop already under way. */
export interface Fragment {
  unit: Unit;
  run(state?: unknown): Outcome;
}

function temps(b: Builder): string {
  return `let r,w,c${Array.from({ length: b.tempCount }, (_, index) => `,t${index}`).join("")};`;
}

/** Compiles code for the current frame. `work` emits it, and puts its result in `r`. */
export function assembleFragment(
  interp: Interpreter,
  inProcedure: boolean,
  work: (b: Builder) => void,
): Fragment {
  const b = new Builder(interp, interp.namespace, inProcedure, false);
  b.variables = new Variables(b, undefined, true);
  const body = b.capture(() => work(b));
  const main = (resuming: boolean): string =>
    `${b.variables.declare().code}${temps(b)}
Z:try{Y:{${print(body, resuming)}}return r}catch(e){throw U.blame(e,n,f)}
return U.park(f,pc,n,S)}`;
  b.unit.makeResume = () => b.link(`${RESUME},s=f.scope;${main(true)}`);
  const start = `function(state){const f=I.top,ns=f.namespace,s=f.scope;let n=-1,pc,S;I.fuel-=${b.steps};`;
  return { unit: b.unit, run: b.link(start + main(false)) };
}

/** Compiles a procedure, without a frame if nothing could tell. */
export function assembleProcedure(
  interp: Interpreter,
  procedure: Procedure,
  namespace: Namespace,
  framed = false,
): [Unit, Entry] {
  const b = new Builder(interp, namespace, true, true);
  b.variables = new Variables(b, procedure, framed);
  let body: Statement[];
  try {
    body = b.capture(() => compileScript(b, procedure.script(interp), "r"));
  } catch (thrown) {
    if (thrown === NEEDS_FRAME) return assembleProcedure(interp, procedure, namespace, true);
    throw thrown;
  }
  const self = b.ref(procedure);
  const { parameters, variadic, required } = procedure;
  const fixed = parameters.length - (variadic ? 1 : 0);
  const initial = parameters.map(({ fallback = "" }, index) => {
    if (index === fixed) return `new ${b.ref(TclList)}(${fixed > 0 ? `A.slice(${fixed})` : "A"})`;
    return index < required
      ? `A[${index}]`
      : `A.length>${index}?A[${index}]:${b.constant(fallback)}`;
  });
  const { code, locals } = b.variables.declare(initial);
  const newFrame = `new ${b.ref(Frame)}(caller,undefined,ns,name,A,${self},${locals},context)`;
  const main = (resuming: boolean): string => {
    const frame = framed || resuming ? "f" : newFrame;
    const finish = framed ? "if(f.extras===undefined){I.top=caller;return r}" : "return r";
    const saved = framed ? "S" : `Object.assign(S??[],{locals:[${b.variables.plainLocals}]})`;
    return `${temps(b)}
Z:{try{Y:{X:{${print(body, resuming)}}${finish}}}
catch(e){c=${frame};throw ${self}.fail(I,c,U.blame(e,n,c))}
return ${self}.leave(I,${frame},r)}
I.top=caller;return U.park(${frame},pc,n,${saved})}`;
  };
  b.unit.makeResume = () =>
    b.link(
      `${RESUME},s=f,caller=f.caller;${framed ? "I.top=f;" : ""}${b.variables.declare().code}${main(true)}`,
    );
  const obstacles = [
    required === fixed && !variadic ? `A.length!==${fixed}` : `A.length<${required}`,
    ...(variadic || required === fixed ? [] : [`A.length>${fixed}`]),
    "ns.lookupScope!==U.scope||I.epoch!==U.epoch||caller.depth>=I.depthAlarm",
    `(I.fuel-=${b.steps + 1})<${-b.steps - 1}`,
  ];
  const start = `function(interp,A,name,ns,context){const caller=I.top;
if(${obstacles.join("||")})return ${self}.walk(I,A,name,ns,context);
${code}${framed ? `const f=${newFrame},s=f;I.top=f;` : ""}let n=-1,pc,S;`;
  return [b.unit, b.link(start + main(false))];
}
