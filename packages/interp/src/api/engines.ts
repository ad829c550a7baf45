import type { Interpreter } from "../runtime/interpreter.ts";
import type { Interp } from "./interp.ts";

const engines = new WeakMap<Interp, Interpreter>();

export function attachEngine(interp: Interp, engine: Interpreter): void {
  engines.set(interp, engine);
}

/** The interpreter behind an application's handle. */
export function interpreterOf(interp: Interp): Interpreter {
  const engine = engines.get(interp);
  if (!engine) throw new TypeError("expected an interpreter made by createInterp");
  return engine;
}
