import { asKey } from "@tclts/core/internal";
import { Reference } from "../../runtime/variables/access.ts";
import { findVariable, indexStart } from "../../runtime/variables/lookup.ts";
import {
  addTrace,
  removeTrace,
  type TraceOperation,
  type VariableTrace,
} from "../../runtime/variables/traces.ts";
import { runCallback, type ScriptTrace, type TraceKind } from "./kind.ts";

export const variableTraces: TraceKind = {
  choices: ["array", "read", "unset", "write"],
  operations: ["array", "read", "write", "unset"],
  add(interp, name, operations, prefix, abbreviated) {
    const variable = new Reference(interp, name, "trace").place("trace");
    const trace: VariableTrace & ScriptTrace = {
      operations: operations as TraceOperation[],
      prefix,
      remove: () => removeTrace(variable, trace),
      callback: (reached, index = "", operation) =>
        prefix &&
        runCallback(interp, prefix, reached, index, abbreviated ? operation[0] : operation),
    };
    addTrace(variable, trace);
  },
  list({ scope }, name) {
    const open = indexStart(name);
    const whole = findVariable(scope, open < 0 ? name : name.slice(0, open))?.resolve();
    const variable =
      open < 0 ? whole : whole?.elements?.entries.get(asKey(name.slice(open + 1, -1)));
    const traces = variable?.watchers?.traces ?? [];
    return traces.filter((trace): trace is VariableTrace & ScriptTrace => "prefix" in trace);
  },
};
