import { TclError } from "@tclts/core";
import { installCommands } from "../commands/index.ts";
import { compiler } from "../compiler/index.ts";
import { memoryHost } from "../host/memory-host.ts";
import { deleteInterpreter } from "../runtime/family.ts";
import { Interpreter } from "../runtime/interpreter.ts";
import { walker } from "../walker/index.ts";
import { createHandle } from "./handle.ts";
import type { Interp, InterpOptions } from "./interp.ts";
import { Supervisor } from "./supervisor.ts";

const TIERS = ["auto", "walker", "compiler"];

/**
 * Makes an interpreter. Unless it is given a host, it has no real files, environment, processes or
 * network, and its output is dropped.
 *
 * @throws RangeError if a limit or the tier is invalid.
 * @example
 * const tcl = createInterp({ host: memoryHost({ stdout: console.log }), timeout: 1000 });
 */
export function createInterp(options: InterpOptions = {}): Interp {
  const { host = memoryHost(), tier = "auto", signal, onUncaught } = options;
  if (!TIERS.includes(tier)) {
    throw new RangeError(`the tier must be auto, walker or compiler, not "${tier}"`);
  }
  // Generated code keeps values in JavaScript's variables, where they cannot be counted.
  const countsMemory = (options.maxMemory ?? Infinity) < Infinity;
  const interp = new Interpreter(host, countsMemory ? "walker" : tier, walker, compiler);
  installCommands(interp);
  const supervisor = new Supervisor(interp, options);
  const report = onUncaught ?? interp.onUncaught;
  interp.onUncaught = (error) => interp.deleted || report(error);

  function dispose(): void {
    if (interp.deleted) return;
    signal?.removeEventListener("abort", dispose);
    supervisor.stop(() => new TclError("the interpreter has been disposed of", "TCLTS DISPOSED"));
    deleteInterpreter(interp);
  }

  const tcl = createHandle(interp, supervisor, signal, dispose);
  if (signal?.aborted) dispose();
  else signal?.addEventListener("abort", dispose);
  return tcl;
}
