import { asString, type TclError, type Value } from "@tclts/core";
import { Rewritten, wrongArgs } from "../../runtime/command.ts";
import { evaluateIn } from "../../runtime/evaluate.ts";
import { tclError } from "../../runtime/unwinding.ts";
import { linkName } from "../../runtime/variables/link.ts";
import { indexStart, variableError } from "../../runtime/variables/lookup.ts";
import { Variable } from "../../runtime/variables/variable.ts";
import { scriptOf } from "../control/eval.ts";
import { lookupError } from "../namespace/lookup.ts";
import { namespaceFrame, namespaceVariable } from "../namespace/namespace.ts";
import { type Link, methodNames } from "./chain.ts";
import { cloneContents } from "./copy.ts";
import { runDefinition } from "./define.ts";
import { METHOD_USAGE } from "./dispatch.ts";
import { type Instance, type NativeMethod, ooError } from "./model.ts";

export type NativeMethods = Readonly<Record<string, NativeMethod>>;

/** The error for a method that an object does not have. */
export function unknownMethod(object: Instance, word: Value, { external }: Link): TclError {
  const names = methodNames(object.own ?? object.instanceOf, external);
  const last = names.pop();
  const choices = names.length > 0 ? `${names.join(", ")} or ${last}` : last;
  const message =
    last === undefined
      ? `object "${object.name}" has no ${external ? "visible " : ""}methods`
      : `unknown method "${asString(word)}": must be ${choices}`;
  return lookupError(message, "METHOD", word);
}

/** The methods of `oo::object`. */
export const objectMethods: NativeMethods = {
  destroy: {
    arity: [0, 0],
    usage: "",
    run: (_interp, _args, _name, object) => object.foundation.destroy(object),
  },
  eval: {
    arity: [1, Infinity],
    usage: "arg ?arg ...?",
    run(interp, args, name, object, { external }) {
      const frame = namespaceFrame(interp, object.namespace, name, args);
      const label = `in "${external ? object.name : "my"} eval" script`;
      return evaluateIn(interp, frame, scriptOf(args), label);
    },
  },
  unknown: {
    arity: [0, Infinity],
    usage: "",
    run(_interp, args, name, object, link) {
      throw args.length > 0 ? unknownMethod(object, args[0], link) : wrongArgs(name, METHOD_USAGE);
    },
  },
  variable: {
    arity: [0, Infinity],
    usage: "?varName ...?",
    run({ scope }, args, _name, { namespace }) {
      for (const word of args) {
        const name = asString(word);
        if (name.includes("::")) {
          const message = `variable name "${name}" illegal: must not contain namespace separator`;
          throw tclError(message, "TCL", "UPVAR", "INVERTED");
        }
        if (indexStart(name) >= 0) {
          const reason = "name refers to an element in an array";
          throw variableError("define", name, undefined, reason, "UPVAR", "LOCAL_ELEMENT");
        }
        const target = namespace.variables.obtain(name).resolve();
        target.attach();
        linkName(scope, name, target);
      }
      return "";
    },
  },
  varname: {
    arity: [1, 1],
    usage: "varName",
    run(_interp, [word], _name, { namespace }) {
      const name = asString(word);
      let variable: Variable;
      try {
        const qualified = name.startsWith("::") ? name : namespace.qualify(name);
        variable = namespaceVariable(namespace, qualified, "refer to");
      } catch (thrown) {
        throw lookupError((thrown as TclError).message, "VARIABLE", name);
      }
      const owner = variable.table?.owner;
      const tail = owner instanceof Variable ? `${owner.name}(${variable.name})` : variable.name;
      return variable.namespace?.qualify(`${tail}`) ?? "";
    },
  },
  "<cloned>": { arity: [1, 1], usage: "originObject", type: "method", run: cloneContents },
};

/** A method that makes an object, and takes the given number of names before its arguments. */
function creator(count: number, usage: string): NativeMethod {
  return {
    arity: [count, Infinity],
    usage,
    run(_interp, args, name, { asClass, foundation, name: className }) {
      if (!asClass) throw ooError(`object "${className}" is not a class`, "INSTANTIATE_NONCLASS");
      if (count === 0) return foundation.construct(foundation.instantiate(asClass), args, name);
      const names = args.slice(0, count).map(asString);
      if (names.includes("")) {
        const message = `${names[0] === "" ? "object" : "namespace"} name must not be empty`;
        throw ooError(message, "EMPTY_NAME");
      }
      const object = foundation.instantiate(asClass, names[0], names[1]);
      return foundation.construct(object, args.slice(count), new Rewritten(name, [name, ...names]));
    },
  };
}

/** The methods of `oo::class`. */
export function classMethods(): NativeMethods {
  return {
    create: creator(1, "objectName ?arg ...?"),
    new: creator(0, "?arg ...?"),
    createWithNamespace: creator(2, "objectName namespaceName ?arg ...?"),
  };
}

export const classConstructor: NativeMethod = {
  arity: [0, 1],
  usage: "?definitionScript?",
  type: 'core method: "oo::class constructor"',
  run: (interp, args, _name, object) =>
    args.length === 0
      ? ""
      : runDefinition(interp, "class", object, "::oo::define", [object.name], args),
};
