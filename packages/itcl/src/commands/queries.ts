// `itcl::find`, `itcl::is` and `itcl::delete`.
import { asList, asString, globMatch, TclList, type Value } from "@tclts/core";
import { type CommandTable, type Task, tclError, wrongArgs } from "@tclts/interp/extension";
import { deleteClass } from "../classes/classes.ts";
import { type ItclClass, ItclObject } from "../classes/model.ts";
import { qualifiersOf, tailOf } from "../classes/names.ts";
import { deleteObject } from "../classes/objects.ts";
import type { ClassSystem } from "../classes/system.ts";
import { Ensemble, type Part, part } from "./parts.ts";

const FIND_USAGE = "?-class className? ?-isa className? ?pattern?";

/** The name and the namespace in a word that may have come from `itcl::code`. */
function unwrap(system: ClassSystem, word: Value): [name: string, namespace: string] {
  const text = asString(word);
  if (!/^(::)?namespace\s+inscope\s/.test(text)) return [text, system.kit.currentNamespace];
  const words = asList(word).map(asString);
  if (words.length !== 4)
    throw tclError(`malformed command "${text}": should be "namespace inscope namesp command"`);
  const namespace = system.findNamespace(words[2]);
  if (namespace === undefined) throw tclError(`unknown namespace "${words[2]}"`);
  return [words[3], namespace];
}

function findObject(system: ClassSystem, word: Value): ItclObject | undefined {
  const owner = system.kit.ownerOf(...unwrap(system, word));
  return owner instanceof ItclObject ? owner : undefined;
}

/** The names that match, starting with those in the current namespace, which are unqualified. */
function matching({ kit }: ClassSystem, fullNames: string[], pattern = "*"): Value {
  const isLocal = (name: string): boolean => qualifiersOf(name) === kit.currentNamespace;
  const local = fullNames.filter(isLocal);
  const names = [
    ...(pattern.includes("::") ? local : local.map(tailOf)),
    ...fullNames.filter((name) => !isLocal(name)),
  ];
  return new TclList(names.filter((name) => globMatch(pattern, name)));
}

function* findObjects(system: ClassSystem, args: Value[], invoked: string): Task {
  let types = [...system.classes.values()];
  let pattern: string | undefined;
  for (let at = 0; at < args.length; at++) {
    const word = asString(args[at]);
    const isLast = at === args.length - 1;
    if (!isLast && (word === "-class" || word === "-isa")) {
      const wanted = yield* system.findClass(asString(args[++at]));
      types = types.filter((type) => (word === "-isa" ? type.isa(wanted) : type === wanted));
    } else if (pattern === undefined && (isLast || !word.startsWith("-"))) pattern = word;
    else throw wrongArgs(invoked, FIND_USAGE);
  }
  const objects = types.flatMap((type) => [...type.objects]);
  const names = objects.map(({ handle }) => asString(handle.name)).filter((name) => name !== "");
  return matching(system, names, pattern);
}

function* isObject(system: ClassSystem, args: Value[], invoked: string): Task {
  const hasClass = args.length === 3 && asString(args[0]) === "-class";
  if (args.length !== 1 && !hasClass) throw wrongArgs(invoked, "?-class classname? commandname");
  const type = hasClass ? yield* system.findClass(asString(args[1])) : undefined;
  const object = findObject(system, args[args.length - 1]);
  return +(object !== undefined && (!type || object.type.isa(type)));
}

function* deleteClasses(system: ClassSystem, names: Value[]): Task {
  const types: ItclClass[] = [];
  for (const name of names) types.push(yield* system.findClass(asString(name)));
  for (const type of types) yield* deleteClass(system, type);
  return "";
}

function* deleteObjects(system: ClassSystem, names: Value[]): Task {
  for (const name of names) {
    const object = findObject(system, name);
    if (!object) throw tclError(`object "${asString(name)}" not found`);
    yield* deleteObject(system, object);
  }
  return "";
}

function running(usage: string, task: (...call: Parameters<Part["run"]>) => Task): Part {
  return { usage, run: (system, args, invoked) => system.engine.run(task(system, args, invoked)) };
}

export const queryCommands: CommandTable<ClassSystem> = {
  find: new Ensemble("find", {
    classes: part("?pattern?", [0, 1], (system, args) =>
      matching(system, [...system.classes.keys()], args.map(asString)[0]),
    ),
    objects: running(FIND_USAGE, findObjects),
  }).command,
  is: new Ensemble("is", {
    class: {
      usage: "name",
      run(system, args, invoked) {
        if (args.length !== 1) throw wrongArgs(invoked, "commandname");
        return +(system.knownClass(...unwrap(system, args[0])) !== undefined);
      },
    },
    object: running("?-class classname? name", isObject),
  }).command,
  delete: new Ensemble("delete", {
    class: running("name ?name...?", deleteClasses),
    object: running("name ?name...?", deleteObjects),
  }).command,
};
