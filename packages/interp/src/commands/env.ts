import { asString } from "@tclts/core";
import { asKey } from "@tclts/core/internal";
import { systemTextOf } from "../encodings/system-text.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import { tclError } from "../runtime/unwinding.ts";
import { Reference } from "../runtime/variables/access.ts";
import { addTrace } from "../runtime/variables/traces.ts";

/**
 * Ties the `env` array to the host's environment. An element is copied afresh whenever it is read,
 * so that changes by other interpreters or the application show.
 */
export function installEnv(interp: Interpreter): void {
  const env = interp.host.env ?? {};
  const text = systemTextOf(interp);
  const variable = new Reference(interp, "env", "set", interp.globalFrame).place("set");
  const elements = variable.makeArray();
  const refresh = (name: string): void => {
    const element = elements.obtain(asKey(name));
    const value = Object.hasOwn(env, name) ? env[name] : undefined;
    if (value !== undefined) element.attach();
    element.stored = value && text.readVariable(name, value);
    element.tidy();
  };
  for (const name of Object.keys(env)) refresh(name);
  addTrace(variable, {
    operations: ["array", "read", "write", "unset"],
    callback(_name, index, operation) {
      if (operation === "array") {
        for (const name of [...elements.entries.keys(), ...Object.keys(env)]) refresh(`${name}`);
      } else if (index === undefined) return "";
      else if (operation === "read") {
        refresh(index);
        if (!Object.hasOwn(env, index) || env[index] === undefined)
          throw tclError("no such variable");
      } else if (operation === "unset") delete env[index];
      else {
        const value = asString(elements.obtain(asKey(index)).stored ?? "");
        env[index] = value;
        text.noteVariable(index, value);
      }
      return "";
    },
  });
}
