import type { Value } from "@tclts/core";
import type { Interpreter } from "../runtime/interpreter.ts";
import { indexStart } from "../runtime/variables/lookup.ts";
import type { VariableTrace } from "../runtime/variables/traces.ts";
import { Engine } from "./engine.ts";

/** Reports the changes of a global variable until the returned function is called. */
export function watchVariable(
  interp: Interpreter,
  name: string,
  listener: (value: Value | undefined, index?: string) => void,
): () => void {
  const engine = interp.state(Engine);
  const isElement = indexStart(name) >= 0;
  const trace: VariableTrace = {
    operations: ["write", "unset"],
    callback(_name, index, operation) {
      const ofElement = index !== undefined && !isElement;
      if (operation === "write") {
        listener(engine.getVar(ofElement ? `${name}(${index})` : name), index);
      } else if (!interp.deleted) {
        // Unsetting a variable takes its traces off.
        if (!ofElement) remove = engine.traceVar(name, trace);
        listener(undefined, index);
      }
      return "";
    },
  };
  let remove = engine.traceVar(name, trace);
  return () => remove();
}
