import { asString, TclError, type Value } from "@tclts/core";
import type { CommandSpec } from "../../runtime/command.ts";
import { settle } from "../../runtime/fiber.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import { Procedure } from "../../runtime/procedure.ts";
import { addErrorInfo } from "../../runtime/unwinding.ts";
import { peek, write } from "../../runtime/variables/access.ts";
import { procCommand, procLabel } from "../procedures.ts";
import { callMethod } from "./dispatch.ts";
import {
  type Definitions,
  type Instance,
  Method,
  ooError,
  parameterList,
  requireObject,
} from "./model.ts";

function copyMethods(from: Map<string, Method>, to: Map<string, Method>, declarer: Definitions) {
  for (const [name, method] of from) {
    to.set(name, new Method(name, declarer, declarer.adopt(method), method.exported));
  }
}

function copyDefinitions(from: Definitions, to: Definitions): void {
  to.filters = from.filters;
  to.variables = from.variables;
  copyMethods(from.methods, to.methods, to);
  to.setMixins(from.mixins);
}

/** The `<cloned>` method: copies the procedures and variables of another object's namespace. */
export function cloneContents(
  interp: Interpreter,
  [origin]: Value[],
  _name: Value,
  copy: Instance,
) {
  const { commands, variables } = requireObject(interp, origin).namespace;
  const { namespace } = copy;
  for (const command of commands.values()) {
    const { name } = command;
    const { procedure } = command.origin;
    if (!procedure) continue;
    const twin = new Procedure(parameterList(procedure), procedure.body, procLabel);
    interp.commands.add(namespace, name, procCommand(twin, namespace));
  }
  for (const variable of variables.entries.values()) {
    const key = variable.name;
    const name = `${key}`;
    const { elements } = variable.resolve();
    const twin = namespace.variables.obtain(name);
    if (elements && !twin.resolve().exists) twin.resolve().makeArray();
    for (const index of elements ? elements.entries.keys() : [undefined]) {
      const value = peek(interp, variable, name, index);
      if (value !== undefined) write(interp, twin, name, index, value);
    }
  }
  return "";
}

export const copyCommand: CommandSpec = {
  arity: [1, 3],
  usage: "sourceName ?targetName? ?targetNamespace?",
  run(interp, [source, ...names]) {
    const { foundation, instanceOf, own, asClass, name: origin } = requireObject(interp, source);
    const [name, namespaceName] = names.map((word) => asString(word) || undefined);
    if (namespaceName && interp.namespace.find(namespaceName)) {
      throw new TclError(`${namespaceName} refers to an existing namespace`);
    }
    if (asClass === foundation.classClass) {
      throw ooError("may not clone the class of classes", "CLONING_CLASS");
    }
    const copy = foundation.instantiate(instanceOf, name, namespaceName);
    if (own) copyDefinitions(own, copy.definitions);
    if (asClass && copy.asClass) {
      copyDefinitions(asClass, copy.asClass);
      copyMethods(asClass.specials, copy.asClass.specials, copy.asClass);
      copy.asClass.setSuperclasses(asClass.superclasses);
    }
    return foundation.keepIfDone(copy, () =>
      settle(
        interp,
        () => callMethod(interp, copy, ["<cloned>", origin], copy.name, false),
        (result, error) => {
          if (error) throw addErrorInfo(error, "(while performing post-copy callback)");
          return result;
        },
      ),
    );
  },
};
