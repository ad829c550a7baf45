import { asString, globMatch, TclList, type Value } from "@tclts/core";
import { choose } from "../../runtime/choice.ts";
import {
  type CommandSpec,
  type CommandTable,
  Rewritten,
  wrongArgs,
} from "../../runtime/command.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import { Procedure } from "../../runtime/procedure.ts";
import { variablesIn } from "../info/names.ts";
import { lookupError, matchingKeys } from "../namespace/lookup.ts";
import { describeChain, methodNames } from "./chain.ts";
import {
  type Class,
  CONSTRUCTOR,
  DESTRUCTOR,
  type Definitions,
  Forward,
  findObject,
  type Method,
  namesOf,
  ooError,
  parameterList,
  requireClass,
  requireObject,
} from "./model.ts";

const NO_DEFINITION = "definition not available for this kind of method";

/** Makes a subcommand about the object or class that its first argument names. */
type Query<Subject> = (
  usage: string,
  answer: (subject: Subject, args: string[], interp: Interpreter) => Value | readonly Value[],
) => CommandSpec;

function queries<Subject>(
  noun: string,
  find: (interp: Interpreter, name: Value) => Subject,
): Query<Subject> {
  return (usage, answer) => ({
    arity: [/^\w/.test(usage) ? 2 : 1, usage === "" ? 1 : usage.includes("...") ? Infinity : 2],
    usage: `${noun} ${usage}`.trim(),
    run(interp, [name, ...args]) {
      const result = answer(find(interp, name), args.map(asString), interp);
      return Array.isArray(result) ? new TclList(result) : (result as Value);
    },
  });
}

function requireMethod({ methods }: Definitions, name: string): Method {
  const method = methods.get(name);
  if (method?.implementation) return method;
  throw lookupError(`unknown method "${name}"`, "METHOD", name);
}

function matching(names: string[], pattern = "*"): string[] {
  return names.filter((name) => globMatch(pattern, name));
}

function listMethods(holder: Definitions, words: string[]): string[] {
  const options = words.map((word) => choose(word, ["-all", "-localprivate", "-private"]));
  const scope = options.findLast((option) => option !== "-all");
  // Only C code can make a method private to its class.
  if (scope === "-localprivate") return [];
  if (options.includes("-all")) return methodNames(holder, !scope);
  return matchingKeys(holder.methods).filter((name) => {
    const { implementation, exported } = holder.methods.get(name) as Method;
    return implementation && (exported || scope);
  });
}

/** The subcommands that `info object` and `info class` have in common. */
function commonQueries(query: Query<Definitions>): CommandTable {
  return {
    call: query("methodName", (holder, [name]) =>
      describeChain(holder.object.foundation.chainsOf(holder).find(name, true)),
    ),
    definition: query("methodName", (holder, [name]) => {
      const { implementation } = requireMethod(holder, name);
      if (!(implementation instanceof Procedure)) throw lookupError(NO_DEFINITION, "METHOD", name);
      return [parameterList(implementation), asString(implementation.body)];
    }),
    filters: query("", ({ filters }) => filters),
    forward: query("methodName", (holder, [name]) => {
      const { implementation } = requireMethod(holder, name);
      if (implementation instanceof Forward) return implementation.prefix;
      const message = "prefix argument list not available for this kind of method";
      throw lookupError(message, "METHOD", name);
    }),
    methods: query("?-option value ...?", listMethods),
    methodtype: query("methodName", (holder, [name]) => requireMethod(holder, name).type),
    mixins: query("", ({ mixins }) => namesOf(mixins)),
    variables: query("", ({ variables }) => variables),
  };
}

const isA: CommandSpec = {
  arity: [2, Infinity],
  usage: "category objName ?arg ...?",
  run(interp, args, name) {
    const category = choose(
      args[0],
      ["class", "metaclass", "mixin", "object", "typeof"],
      "category",
    );
    const compares = category === "mixin" || category === "typeof";
    if (args.length !== (compares ? 3 : 2)) {
      throw wrongArgs(
        new Rewritten(name, [name, category]),
        `objName${compares ? " className" : ""}`,
      );
    }
    const object = findObject(interp, args[1]);
    if (!object || category === "object") return +!!object;
    const { asClass, foundation, own, instanceOf } = object;
    if (category === "class") return +!!asClass;
    if (category === "metaclass") return +!!asClass?.inherits(foundation.classClass);
    const type = findObject(interp, args[2])?.asClass;
    const bases = category === "typeof" ? [instanceOf] : (own?.mixins ?? []);
    return +bases.some((base) => type && base.inherits(type));
  },
};

export function objectQueries(): CommandTable {
  const query = queries("objName", requireObject);
  return {
    ...commonQueries(queries("objName", (interp, name) => requireObject(interp, name).definitions)),
    class: query("?className?", (object, [name], interp) =>
      name === undefined ? object.instanceOf.object.name : +object.isA(requireClass(interp, name)),
    ),
    isa: isA,
    namespace: query("", ({ namespace }) => namespace.fullName),
    vars: query("?pattern?", ({ namespace }, [pattern = "*"]) =>
      variablesIn(namespace, pattern, ({ exists, isLink }) => exists || isLink),
    ),
  };
}

function special({ specials }: Class, name: string): Procedure | undefined {
  const implementation = specials.get(name)?.implementation;
  if (!implementation || implementation instanceof Procedure) return implementation;
  throw ooError(NO_DEFINITION, "METHOD_TYPE");
}

export function classQueries(): CommandTable {
  const query = queries("className", (interp, name) => requireClass(interp, name));
  const users = ({ mixedInto }: Class, kind: string) =>
    namesOf([...mixedInto].filter((holder) => holder.kind === kind));
  return {
    ...commonQueries(query),
    constructor: query("", (type) => {
      const procedure = special(type, CONSTRUCTOR);
      return procedure ? [parameterList(procedure), asString(procedure.body)] : "";
    }),
    destructor: query("", (type) => asString(special(type, DESTRUCTOR)?.body ?? "")),
    instances: query("?pattern?", (type, [pattern]) => {
      const names = [...type.instances].map(({ name }) => name);
      return matching([...new Set([...names, ...users(type, "object")])], pattern);
    }),
    subclasses: query("?pattern?", (type, [pattern]) =>
      matching([...namesOf(type.subclasses), ...users(type, "class")], pattern),
    ),
    superclasses: query("", ({ superclasses }) => namesOf(superclasses)),
  };
}
