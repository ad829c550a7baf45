// What every class has besides `info`: `cget`, `configure`, `isa` and `chain`.
import { asString, TclList, type Value } from "@tclts/core";
import { type CommandSpec, type Task, tclError, wrongArgs } from "@tclts/interp/extension";
import { callMember, runConfig, traced } from "../classes/calls.ts";
import { type ItclClass, type ItclObject, listed, type VariableMember } from "../classes/model.ts";
import { spellings, tailOf } from "../classes/names.ts";
import type { ClassSystem } from "../classes/system.ts";
import { UNDEFINED } from "./info.ts";

function isOption({ kind, protection }: VariableMember): boolean {
  return kind === "variable" && protection === "public";
}

/** The public variables of a class and of all above it. */
export function publicVariables({ heritage }: ItclClass): VariableMember[] {
  return heritage.flatMap(({ variables }) => listed(variables).filter(isOption));
}

function findOption({ type }: ItclObject, word: Value): VariableMember {
  const text = asString(word);
  const member = text.startsWith("-") ? type.resolved.variables.get(text.slice(1)) : undefined;
  if (member?.protection !== "public") throw tclError(`unknown option "${text}"`);
  return member;
}

function describe({ engine }: ClassSystem, object: ItclObject, member: VariableMember): Value {
  const { variables } = object.type.resolved;
  const name = spellings(member.fullName).find((each) => variables.get(each) === member);
  const value = engine.getVar(object.variableName(member));
  return new TclList([`-${name}`, member.init ?? UNDEFINED, value ?? UNDEFINED]);
}

/** Sets a public variable and runs its code. If that fails, the old value comes back. */
export function* configureVariable(
  system: ClassSystem,
  object: ItclObject,
  member: VariableMember,
  value: Value,
): Task<void> {
  const { engine } = system;
  const name = object.variableName(member);
  const previous = engine.getVar(name);
  try {
    yield engine.assignVar(name, value);
    yield runConfig(system, member, object);
  } catch (thrown) {
    const error = engine.caught(thrown);
    if (object.state !== "destructed") engine.setVar(name, previous ?? "");
    throw traced(error, `(error in configuration of public variable "${member.fullName}")`);
  }
}

function* configure(system: ClassSystem, object: ItclObject, args: Value[]): Task {
  if (args.length === 0)
    return new TclList(publicVariables(object.type).map((each) => describe(system, object, each)));
  if (args.length === 1) {
    if (asString(args[0]).startsWith("-"))
      return describe(system, object, findOption(object, args[0]));
    throw tclError(
      'improper usage: should be "object configure ?-option? ?value -option value...?"',
    );
  }
  for (let at = 0; at < args.length; at += 2) {
    const member = findOption(object, args[at]);
    if (at + 1 === args.length) throw tclError(`value for "${asString(args[at])}" missing`);
    yield* configureVariable(system, object, member, args[at + 1]);
  }
  return "";
}

function* isa(system: ClassSystem, type: ItclClass, name: string, declarer: ItclClass): Task {
  return +type.isa(system.knownClass(name) ?? (yield* system.findClass(name, declarer.fullName)));
}

export function installBuiltInMethods(system: ClassSystem): void {
  const { natives, engine } = system;
  natives.set("itcl-builtin-configure", (object, args) =>
    engine.run(configure(system, object, args)),
  );
  natives.set("itcl-builtin-cget", (object, args) => {
    if (args.length !== 1) throw tclError('improper usage: should be "object cget -option"');
    return engine.getVar(object.variableName(findOption(object, args[0]))) ?? UNDEFINED;
  });
  natives.set("itcl-builtin-isa", ({ type }, args, { owner }) => {
    if (args.length !== 1) throw wrongArgs("object isa", "className");
    return engine.run(isa(system, type, asString(args[0]), owner));
  });
}

export const chainCommand: CommandSpec<ClassSystem> = {
  arity: [0, Infinity],
  usage: "?arg arg ...?",
  run(system, args) {
    const { currentClass, currentObject: object } = system;
    if (!currentClass) throw tclError("cannot chain functions outside of a class context");
    const name = tailOf(system.kit.currentMethod ?? "");
    // An object's heritage goes on into the other branches of its inheritance.
    const { heritage } = object?.type ?? currentClass;
    for (const { functions } of heritage.slice(heritage.indexOf(currentClass) + 1)) {
      const member = functions.get(name);
      if (member) return callMember(system, member, object, args);
    }
    return "";
  },
};
