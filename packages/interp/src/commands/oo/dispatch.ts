import { asString, type Value } from "@tclts/core";
import { afterFirst, prefixed, Rewritten, wrongArgs } from "../../runtime/command.ts";
import { settle } from "../../runtime/fiber.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import type { Outcome } from "../../runtime/outcome.ts";
import { lookupError } from "../namespace/lookup.ts";
import type { Link } from "./chain.ts";
import { Forward, type Instance, type NativeMethod } from "./model.ts";

export const METHOD_USAGE = "method ?arg ...?";

/** Calls a method. `args` start with its name, and `name` is the word that invoked the object. */
export function callMethod(
  interp: Interpreter,
  object: Instance,
  args: Value[],
  name: Value,
  publicOnly: boolean,
): Outcome {
  const { chains } = object;
  let link = object.filtering
    ? undefined
    : (publicOnly ? chains.exported : chains.internal).get(args[0]);
  if (link === undefined) link = findChain(object, args, name, publicOnly);
  return callLink(interp, object, link, link.word === undefined ? args : afterFirst(args), name);
}

function findChain(object: Instance, args: Value[], name: Value, publicOnly: boolean): Link {
  const word = args.length > 0 ? asString(args[0]) : undefined;
  const link = object.chains.find(word, publicOnly, object.filtering);
  if (link) return link;
  if (word === undefined) throw wrongArgs(name, METHOD_USAGE);
  const message = `impossible to invoke method "${word}": no defined method or unknown method`;
  throw lookupError(message, "METHOD", word);
}

/** Runs one link of a chain. */
export function callLink(
  interp: Interpreter,
  object: Instance,
  link: Link,
  args: Value[],
  name: Value,
): Outcome {
  if (link.filtering !== object.filtering) return switchFiltering(interp, object, link, args, name);
  const { procedure } = link;
  if (procedure === undefined) return callOther(interp, object, link, args, link.invokedAs(name));
  if (args.length < link.least || args.length > link.most) {
    throw procedure.wrongArgs(link.invokedAs(name));
  }
  return procedure.enter(interp, args, name, object.namespace, link);
}

const switchFiltering: typeof callLink = (interp, object, link, args, name) => {
  object.filtering = link.filtering;
  return settle(
    interp,
    () => callLink(interp, object, link, args, name),
    (result, error) => {
      object.filtering = !link.filtering;
      if (error) throw error;
      return result;
    },
  );
};

const callOther: typeof callLink = (interp, object, link, args, name) => {
  const implementation = link.method.implementation as Forward | NativeMethod;
  if (implementation instanceof Forward) {
    const [target, ...inserted] = implementation.prefix;
    const command = interp.commands.resolve(implementation, target, object.namespace);
    const invoked = new Rewritten(target, [name], inserted.length);
    return interp.callCommand(command, prefixed(inserted, args), invoked);
  }
  const { arity, usage } = implementation;
  if (args.length < arity[0] || args.length > arity[1]) throw wrongArgs(name, usage);
  return implementation.run(interp, args, name, object, link);
};
