import { asString, type Value } from "@tclts/core";
import { findChoice } from "../../runtime/choice.ts";
import { type CommandSpec, type CommandTable, Rewritten } from "../../runtime/command.ts";
import { invalidCommand } from "../../runtime/command-registry.ts";
import { evaluateIn, inFrame } from "../../runtime/evaluate.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import { type Namespace, tailOf } from "../../runtime/namespace.ts";
import type { Outcome } from "../../runtime/outcome.ts";
import { ellipsis } from "../../runtime/unwinding.ts";
import { lookupError } from "../namespace/lookup.ts";
import { namespaceFrame } from "../namespace/namespace.ts";
import {
  type Class,
  CONSTRUCTOR,
  DESTRUCTOR,
  type Definitions,
  Forward,
  Instance,
  Method,
  ooError,
  requireClass,
  requireObject,
} from "./model.ts";

const ANY_WORDS = "arg ?arg ...?";
const NAMES = "name ?name ...?";

export function misuse(message: string) {
  return ooError(message, "MONKEY_BUSINESS");
}

/** The object that the running definition script is about. It is the `context` of its frame. */
function subjectOf({ scope: { context } }: Interpreter): Instance {
  if (!(context instanceof Instance)) {
    throw misuse(
      "this command may only be called from within the context of an ::oo::define or ::oo::objdefine command",
    );
  }
  if (context.dying) throw misuse("this command cannot be called when the object has been deleted");
  return context;
}

export function definedObject(interp: Interpreter): Definitions {
  return subjectOf(interp).definitions;
}

export function definedClass(interp: Interpreter): Class {
  const { asClass } = subjectOf(interp);
  if (asClass) return asClass;
  throw misuse("attempt to misuse API");
}

/** A class that a definition names, as seen from the script around the definition. */
export function namedClass(interp: Interpreter, name: Value, complaint: string): Class {
  let frame = interp.scope;
  while (frame.context instanceof Instance && frame.parent) frame = frame.parent;
  return requireClass(interp, name, complaint, frame.namespace);
}

/** The full name of the definition command that a word abbreviates. */
function expand(namespace: Namespace, word: Value): string | undefined {
  const tail = findChoice(asString(word), namespace.commands.keys());
  return tail === undefined ? undefined : namespace.qualify(tail);
}

/**
 * Runs a definition script, or one definition given as several words.
 *
 * @param skipped - The words between the command's name and the definition.
 */
export function runDefinition(
  interp: Interpreter,
  subject: "class" | "object" | "class object",
  object: Instance,
  name: Value,
  skipped: Value[],
  words: Value[],
): Outcome {
  const home = interp.globalNamespace.find(subject === "class" ? "oo::define" : "oo::objdefine");
  if (!home) throw misuse("cannot process definitions; support namespace deleted");
  const frame = namespaceFrame(interp, home, name, [...skipped, ...words], object);
  const [first, ...args] = words;
  if (args.length === 0) {
    const { name: original } = object;
    const label = (line: number) =>
      `(in definition script for ${subject} "${ellipsis(object.name || original, 30)}" line ${line})`;
    return evaluateIn(interp, frame, first, label);
  }
  const target = new Rewritten(expand(home, first) ?? first, [name, ...skipped, first]);
  return inFrame(interp, frame, () => interp.invoke([target, ...args]), undefined);
}

function missingMethod(name: string) {
  return lookupError(`method ${name} does not exist`, "METHOD", name);
}

/** A definition command. */
function definition<Target extends Definitions>(
  targetOf: (interp: Interpreter) => Target,
  arity: [number, number],
  usage: string,
  apply: (target: Target, args: Value[], interp: Interpreter) => void,
): CommandSpec {
  return {
    arity,
    usage,
    run(interp, args) {
      const target = targetOf(interp);
      target.changed();
      apply(target, args, interp);
      return "";
    },
  };
}

/** The definitions that classes and objects have in common. */
function methodDefinitions(targetOf: (interp: Interpreter) => Definitions): CommandTable {
  const setExported = (exported: boolean) =>
    definition(targetOf, [1, Infinity], NAMES, (target, names) => {
      for (const name of names.map(asString)) {
        const method = target.methods.get(name);
        if (method) method.exported = exported;
        else target.addMethod(name, undefined, exported);
      }
    });
  return {
    deletemethod: definition(targetOf, [1, Infinity], NAMES, ({ methods }, names) => {
      for (const name of names.map(asString)) if (!methods.delete(name)) throw missingMethod(name);
    }),
    export: setExported(true),
    forward: definition(
      targetOf,
      [2, Infinity],
      "name cmdName ?arg ...?",
      (target, [name, ...prefix]) => target.addMethod(asString(name), new Forward(prefix)),
    ),
    method: definition(targetOf, [3, 3], "name args body", (target, [name, parameters, body]) =>
      target.addMethod(asString(name), target.procedure(parameters, body)),
    ),
    renamemethod: definition(targetOf, [2, 2], "oldName newName", ({ methods }, args) => {
      const [oldName, newName] = args.map(asString);
      const method = methods.get(oldName);
      if (!method) throw missingMethod(oldName);
      if (oldName === newName) throw ooError("cannot rename method to itself", "RENAME_TO_SELF");
      if (methods.has(newName))
        throw ooError(`method called ${newName} already exists`, "RENAME_OVER");
      methods.delete(oldName);
      methods.set(newName, method);
      method.name = newName;
    }),
    unexport: setExported(false),
  };
}

function setSpecial(target: Class, name: string, parameters: Value, body: Value): void {
  if (asString(body) === "") target.specials.delete(name);
  else
    target.specials.set(name, new Method(name, target, target.procedure(parameters, body), true));
}

function changeClass({ object }: Definitions, [name]: Value[], interp: Interpreter): void {
  const { foundation, asClass } = object;
  const { objectClass, classClass } = foundation;
  if (asClass === objectClass) throw misuse("may not modify the class of the root object class");
  if (asClass === classClass) throw misuse("may not modify the class of the class of classes");
  const type = namedClass(interp, name, "the class of an object must be a class");
  if (type === asClass) throw misuse("may not change classes into an instance of themselves");
  object.instanceOf.instances.delete(object);
  object.instanceOf = type;
  type.instances.add(object);
  if (type.inherits(classClass)) {
    if (!asClass) foundation.makeClass(object);
  } else if (asClass) {
    object.definitions.setMixins(object.definitions.mixins.filter((mixin) => mixin !== asClass));
    foundation.dissolve(asClass);
    object.asClass = undefined;
  }
}

/** The commands of `::oo::define`, but for its slots. */
export function classDefinitions(): CommandTable {
  return {
    constructor: definition(definedClass, [2, 2], "arguments body", (target, [parameters, body]) =>
      setSpecial(target, CONSTRUCTOR, parameters, body),
    ),
    destructor: definition(definedClass, [1, 1], "body", (target, [body]) =>
      setSpecial(target, DESTRUCTOR, "", body),
    ),
    ...methodDefinitions(definedClass),
    self: {
      arity: [1, Infinity],
      usage: ANY_WORDS,
      run: (interp, args, name) =>
        runDefinition(interp, "class object", subjectOf(interp), name, [], args),
    },
  };
}

/** The commands of `::oo::objdefine`, but for its slots. */
export function objectDefinitions(): CommandTable {
  return {
    class: definition(definedObject, [1, 1], "className", changeClass),
    ...methodDefinitions(definedObject),
  };
}

export const defineCommands: CommandTable = {
  define: {
    arity: [2, Infinity],
    usage: `className ${ANY_WORDS}`,
    run(interp, [subject, ...words], name) {
      const { object } = requireClass(
        interp,
        subject,
        `${asString(subject)} does not refer to a class`,
      );
      return runDefinition(interp, "class", object, name, [subject], words);
    },
  },
  objdefine: {
    arity: [2, Infinity],
    usage: `objectName ${ANY_WORDS}`,
    run: (interp, [subject, ...words], name) =>
      runDefinition(interp, "object", requireObject(interp, subject), name, [subject], words),
  },
  UnknownDefinition: {
    arity: [0, Infinity],
    usage: "",
    run(interp, [word, ...args]) {
      if (word === undefined) throw ooError("bad call of unknown handler", "BAD_UNKNOWN");
      subjectOf(interp);
      const target = expand(interp.namespace, word);
      if (target === undefined) throw invalidCommand(word);
      return interp.invoke([tailOf(target), ...args]);
    },
  },
};
