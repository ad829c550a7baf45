// Making and deleting objects.
import { asString, type Value } from "@tclts/core";
import { type Task, tclError } from "@tclts/interp/extension";
import { callMember, construct } from "./calls.ts";
import { dispatch } from "./dispatch.ts";
import { type ItclClass, ItclObject } from "./model.ts";
import { qualifiersOf, qualify, tailOf } from "./names.ts";
import type { ClassSystem } from "./system.ts";

function withSerial({ engine }: ClassSystem, type: ItclClass, pattern: string): string {
  const stem = type.name.charAt(0).toLowerCase() + type.name.slice(1);
  for (;;) {
    const name = pattern.replace("#auto", () => `${stem}${type.serial++}`);
    if (!engine.hasCommand(name)) return name;
  }
}

/** The absolute name for a new object's command. */
function placeFor(system: ClassSystem, name: string): string {
  const current = system.kit.currentNamespace;
  const qualifiers = qualifiersOf(name);
  const home = qualifiers === "" ? current : system.findNamespace(qualifiers);
  if (home === undefined)
    throw tclError(`namespace "${qualifiers}" not found in context "${current}"`);
  const fullName = qualify(home, tailOf(name));
  if (system.isTaken(fullName))
    throw tclError(`command "${tailOf(name)}" already exists in namespace "${home}"`);
  return fullName;
}

function allocate(system: ClassSystem, type: ItclClass, fullName: string): ItclObject {
  const { engine, kit } = system;
  const object = new ItclObject(type, `::itcl::internal::variables::${++system.objectCount}`);
  type.spec ??= {
    methods: new Map(),
    run: (target, args) => dispatch(system, target, args),
    onRename: ({ handle }) => handle.setVar("this", handle.name),
    onDelete(target) {
      if (target.state === "alive") engine.now(() => engine.run(discard(system, target)));
    },
  };
  object.handle = kit.createObject(fullName, object.namespace, type.spec, object);
  type.objects.add(object);
  object.handle.setVar("this", object.handle.name);
  for (const { variables } of type.heritage)
    for (const member of variables.values())
      if (member.kind === "variable" && member.init !== undefined)
        object.handle.setVar(member.key, member.init);
  return object;
}

/** What a class's command does. */
export function* createObject(system: ClassSystem, type: ItclClass, words: Value[]): Task {
  if (words.length === 0) return "";
  const given = asString(words[0]);
  if (given === "::" && words.length > 1) {
    throw tclError(
      'syntax "class :: proc" is an anachronism\n[incr Tcl] no longer supports this syntax.\n' +
        `Instead, remove the spaces from your procedure invocations:\n  ${type.name}::${asString(words[1])} ?args?`,
    );
  }
  const name = given.includes("#auto") ? withSerial(system, type, given) : given;
  const object = allocate(system, type, placeFor(system, name));
  try {
    yield* construct(system, type, object, words.slice(1));
  } catch (thrown) {
    const error = system.engine.caught(thrown);
    if (object.state === "alive") yield* discard(system, object);
    throw error;
  } finally {
    object.constructed = undefined;
  }
  return name;
}

function* destruct(system: ClassSystem, object: ItclObject, force: boolean): Task<void> {
  object.state = "destructing";
  for (const { functions } of object.type.heritage) {
    const member = functions.get("destructor");
    try {
      if (member) yield callMember(system, member, object, []);
    } catch (thrown) {
      if (!force) {
        object.state = "alive";
        throw thrown;
      }
      system.engine.caught(thrown);
    }
  }
  object.state = "destructed";
  object.type.objects.delete(object);
  object.handle.setVar("this", "");
  object.handle.delete();
}

/** Deletes an object, unless a destructor fails. */
export function deleteObject(system: ClassSystem, object: ItclObject): Task<void> {
  if (object.state !== "alive")
    throw tclError("can't delete an object while it is being destructed");
  return destruct(system, object, false);
}

/** Deletes an object whatever its destructors say. */
export function* discard(system: ClassSystem, object: ItclObject): Task {
  yield* destruct(system, object, true);
  return "";
}
