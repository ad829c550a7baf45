// The commands of a class definition, and those that give members their bodies later.
import { asString, TclError, TclList, type Value } from "@tclts/core";
import {
  BREAK,
  CONTINUE,
  type CommandSpec,
  type CommandTable,
  Jump,
  type Task,
  tclError,
  wrongArgs,
} from "@tclts/interp/extension";
import { defineClass } from "../classes/classes.ts";
import { addFunction, addVariable, implement, setBases } from "../classes/members.ts";
import type { FunctionMember, ItclClass, Protection } from "../classes/model.ts";
import { qualifiersOf, tailOf } from "../classes/names.ts";
import { Signature } from "../classes/signature.ts";
import type { ClassSystem } from "../classes/system.ts";

function protecting(protection: Protection): CommandSpec<ClassSystem> {
  return {
    arity: [1, Infinity],
    usage: "command ?arg arg...?",
    *task({ definition, engine }, args) {
      const outer = definition.protection;
      definition.protection = protection;
      try {
        const script = args.length === 1 ? args[0] : new TclList(args);
        const ending = yield engine.evaluate(script, `${protection} body`);
        if (ending instanceof Jump && (ending.code === BREAK || ending.code === CONTINUE)) {
          const word = ending.code === BREAK ? "break" : "continue";
          throw tclError(`invoked "${word}" outside of a loop`);
        }
        return ending;
      } finally {
        definition.protection = outer;
      }
    },
  };
}

function declaring(kind: FunctionMember["kind"]): CommandSpec<ClassSystem> {
  return {
    arity: [1, 3],
    usage: "name ?args? ?body?",
    run(system, [name, parameters, body]) {
      addFunction(system, kind, asString(name), parameters, body);
      return "";
    },
  };
}

function* findBase(system: ClassSystem, name: string, from: string): Task<ItclClass> {
  try {
    return yield* system.findClass(name, from);
  } catch (thrown) {
    const error = system.engine.caught(thrown);
    throw new TclError(`cannot inherit from "${name}" (${error.message})`, error.errorCode);
  }
}

export const parserCommands: CommandTable<ClassSystem> = {
  public: protecting("public"),
  protected: protecting("protected"),
  private: protecting("private"),
  method: declaring("method"),
  proc: declaring("proc"),
  inherit: {
    arity: [1, Infinity],
    usage: "class ?class...?",
    *task(system, names) {
      const { type } = system.definition;
      if (type.bases.length > 0) {
        const known = type.bases.map(({ name }) => `${name} `).join("");
        throw tclError(`inheritance "${known}" already defined for class "${type.fullName}"`);
      }
      const bases: ItclClass[] = [];
      for (const name of names)
        bases.push(yield* findBase(system, asString(name), qualifiersOf(type.fullName)));
      setBases(type, bases);
      return "";
    },
  },
  ["constructor" as string]: {
    arity: [2, 3],
    usage: "args ?init? body",
    run(system, args) {
      const init = args.length > 2 ? args[1] : undefined;
      addFunction(system, "method", "constructor", args[0], args.at(-1), init);
      return "";
    },
  },
  destructor: {
    arity: [1, 1],
    usage: "body",
    run(system, [body]) {
      addFunction(system, "method", "destructor", undefined, body);
      return "";
    },
  },
  variable: {
    arity: [0, Infinity],
    usage: "",
    run(system, args, word) {
      const isPublic = system.definition.protection === "public";
      if (args.length < 1 || args.length > (isPublic ? 3 : 2))
        throw wrongArgs(word, isPublic ? "name ?init? ?config?" : "name ?init?");
      addVariable(system, "variable", asString(args[0]), args[1], args[2]);
      return "";
    },
  },
  common: {
    arity: [1, 2],
    usage: "varname ?init?",
    run(system, args) {
      const { name, key } = addVariable(system, "common", asString(args[0]), args[1]);
      system.definition.commons.set(name, key);
      return system.engine.invokeGlobal(["::variable", key, ...args.slice(1)]);
    },
  },
};

/** The class and the member's name in `Class::member`. */
function* splitMember(system: ClassSystem, word: Value): Task<[ItclClass, string]> {
  const text = asString(word);
  const className = qualifiersOf(text);
  if (className === "" || className === "::")
    throw tclError(`missing class specifier for body declaration "${text}"`);
  return [yield* system.findClass(className), tailOf(text)];
}

export const definitionCommands: CommandTable<ClassSystem> = {
  class: {
    arity: [2, 2],
    usage: "name { definition }",
    task: (system, [name, body]) => defineClass(system, asString(name), body),
  },
  body: {
    arity: [3, 3],
    usage: "class::func arglist body",
    *task(system, [word, parameters, body]) {
      const [type, name] = yield* splitMember(system, word);
      const member = type.functions.get(name);
      if (!member) throw tclError(`function "${name}" is not defined in class "${type.fullName}"`);
      const signature = new Signature(parameters);
      if (member.declared?.admits(signature) === false) {
        const wanted = asString(member.declared.source);
        throw tclError(
          `argument list changed for function "${member.fullName}": should be "${wanted}"`,
        );
      }
      implement(system, member, signature, body);
      return "";
    },
  },
  configbody: {
    arity: [2, 2],
    usage: "class::option body",
    *task(system, [word, body]) {
      const [type, name] = yield* splitMember(system, word);
      const option = type.options.get(`-${name}`);
      const variable = type.variables.get(name);
      const member = option ?? variable;
      if (!member) throw tclError(`option "${name}" is not defined in class "${type.fullName}"`);
      if (!option && variable?.protection !== "public")
        throw tclError(`option "${variable?.fullName}" is not a public configuration option`);
      member.config = body;
      member.method = undefined;
      return "";
    },
  },
};
