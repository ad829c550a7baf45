import type { Interpreter } from "../runtime/interpreter.ts";
import type { Namespace } from "../runtime/namespace.ts";
import type { Outcome } from "../runtime/outcome.ts";
import type { Procedure } from "../runtime/procedure.ts";
import type { Script } from "../syntax/tree.ts";
import { walkScript } from "../walker/script.ts";

/** Runs a script on the tier that suits it. */
export function runScript(interp: Interpreter, script: Script): Outcome {
  return walkScript(interp, script);
}

/** Makes a procedure's `enter` compiled code for a namespace, if that can be done. */
export function compileProcedure(
  _interp: Interpreter,
  _procedure: Procedure,
  _in: Namespace,
): boolean {
  return false;
}

/** Compiles the rest of a running loop, if that can be done. */
export function compileLoop(..._loop: unknown[]): (() => Outcome) | undefined {
  return undefined;
}
