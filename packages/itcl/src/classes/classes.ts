// Making and deleting classes.
import { asString, type Value } from "@tclts/core";
import { Jump, type Task, tclError } from "@tclts/interp/extension";
import { traced } from "./calls.ts";
import { INFO_COMMAND } from "./dispatch.ts";
import { addFunction, addVariable } from "./members.ts";
import { ItclClass } from "./model.ts";
import { qualifiersOf, qualify, tailOf } from "./names.ts";
import { createObject, deleteObject, discard } from "./objects.ts";
import type { ClassSystem } from "./system.ts";

/** Where definitions run. */
export const PARSER = "::itcl::parser";

/** The methods that a class gets unless it has or inherits them, with their parameters. */
const BUILT_IN_METHODS = {
  cget: "-option",
  configure: "?-option? ?value -option value...?",
  isa: "className",
};

function deleteNamespace(system: ClassSystem, type: ItclClass): void {
  if (!type.isDeleted) system.ask("::namespace", "delete", type.fullName);
}

/** Takes with a class all that depends on it, whatever destructors say. */
function* dismantle(system: ClassSystem, type: ItclClass): Task {
  type.isDeleted = true;
  for (const each of type.derived) deleteNamespace(system, each);
  for (const object of type.objects) if (object.state === "alive") yield* discard(system, object);
  for (const base of type.bases) base.derived.delete(type);
  system.classes.delete(type.fullName);
  return "";
}

function createClass(system: ClassSystem, name: string): ItclClass {
  const { engine, kit, classes } = system;
  const fullName = qualify(kit.currentNamespace, name);
  if (tailOf(name) === "") throw tclError(`invalid class name "${name}"`);
  if (classes.has(fullName)) throw tclError(`class "${name}" already exists`);
  if (system.isTaken(fullName)) {
    const where = name.includes("::") ? "" : ` in namespace "${qualifiersOf(fullName)}"`;
    throw tclError(`command "${name}" already exists${where}`);
  }
  if (tailOf(name).includes(".")) throw tclError(`bad class name "${tailOf(name)}"`);
  const type = new ItclClass(fullName);
  const command = engine.define(
    fullName,
    { arity: [0, Infinity], usage: "", task: (context, args) => createObject(context, type, args) },
    system,
    () => deleteNamespace(system, type),
  );
  kit.onNamespaceDelete(fullName, () => {
    engine.now(() => engine.run(dismantle(system, type)));
    command.delete();
  });
  classes.set(fullName, type);
  return type;
}

/** Lets code in a class's namespace name what the class inherits. */
function publishNames({ kit }: ClassSystem, type: ItclClass): void {
  const commands = new Map([
    ["info", INFO_COMMAND],
    ["chain", "::itcl::builtin::chain"],
  ]);
  const { functions, forProcs } = type.resolved;
  for (const [name, member] of functions)
    if (type.sees(member) && !name.startsWith("::")) commands.set(name, member.fullName);
  kit.setAliases(type.fullName, { commands, variables: forProcs });
}

export function* defineClass(system: ClassSystem, name: string, body: Value): Task {
  const { kit, definitions } = system;
  const type = createClass(system, name);
  const definition = { type, protection: undefined, commons: new Map<string, string>() };
  definitions.push(definition);
  kit.setAliases(PARSER, { variables: definition.commons });
  try {
    addVariable(system, "variable", "this");
    const ending = yield kit.evaluateIn(PARSER, body, `class "${name}" body`);
    if (ending instanceof Jump) throw tclError(asString(ending.value));
    if (type.isDeleted) throw tclError(`class "${name}" was deleted during its definition`);
    for (const [method, parameters] of Object.entries(BUILT_IN_METHODS))
      if (!type.heritage.some(({ functions }) => functions.has(method)))
        addFunction(system, "method", method, parameters, `@itcl-builtin-${method}`);
    publishNames(system, type);
  } catch (thrown) {
    const error = system.engine.caught(thrown);
    deleteNamespace(system, type);
    throw error;
  } finally {
    definitions.splice(definitions.indexOf(definition), 1);
    kit.setAliases(PARSER, { variables: definitions.at(-1)?.commons });
  }
  return "";
}

/** Deletes a class, those derived from it and all their objects, unless a destructor fails. */
export function* deleteClass(system: ClassSystem, type: ItclClass): Task<void> {
  try {
    for (const each of type.derived) yield* deleteClass(system, each);
    for (const object of type.objects)
      if (object.state === "alive") yield* deleteObject(system, object);
  } catch (thrown) {
    throw traced(thrown, `(while deleting class "${type.fullName}")`);
  }
  deleteNamespace(system, type);
}
