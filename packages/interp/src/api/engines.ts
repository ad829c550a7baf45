import type { Interpreter } from "../runtime/interpreter.ts";
import { Engine } from "./engine.ts";
import type { Interp } from "./interp.ts";

/** The same in every copy of this package, so that an extension gets the engine of the copy that runs. */
const ENGINE = Symbol.for("tclts.engine");

export function attachEngine(interp: Interp, interpreter: Interpreter): void {
  Object.defineProperty(interp, ENGINE, { value: () => interpreter.state(Engine) });
}

/** The extension's view of an interpreter. */
export function engineOf(interp: Interp): Engine {
  const engine = Reflect.get(Object(interp), ENGINE);
  if (!engine) throw new TypeError("expected an interpreter made by createInterp");
  return engine();
}
