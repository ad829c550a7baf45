// `info`, as classes and objects have it.
import { asString, TclList, type Value } from "@tclts/core";
import { type CommandSpec, choose, tclError, wrongArgs } from "@tclts/interp/extension";
import { NO_OBJECT } from "../classes/calls.ts";
import {
  type FunctionMember,
  type ItclClass,
  listed,
  type Member,
  type VariableMember,
} from "../classes/model.ts";
import type { ClassSystem } from "../classes/system.ts";
import { Ensemble, FALLBACK, type Part, part } from "./parts.ts";

export const UNDEFINED = "<undefined>";

/** The class in whose code `info` was called. */
function scopeOf(system: ClassSystem, invoked: string): ItclClass {
  const type = system.currentClass;
  if (type) return type;
  throw tclError(
    `\nget info like this instead: \n  namespace eval className { info ${invoked}... }`,
  );
}

/** The same, unless there is an object, whose own class then counts. */
function subjectOf(system: ClassSystem, invoked: string): ItclClass {
  return system.currentObject?.type ?? scopeOf(system, invoked);
}

function fullNames(items: readonly (Member | ItclClass)[]): Value {
  return new TclList(items.map(({ fullName }) => fullName));
}

/** The fields that `flags` ask for: one by itself, several as a list. */
function report<Flag extends string>(
  fields: Record<Flag, () => Value>,
  flags: readonly Value[],
): Value {
  const names = Object.keys(fields) as Flag[];
  const values = flags.map((flag) => fields[choose(flag, names)]());
  return values.length === 1 ? values[0] : new TclList(values);
}

function argumentsOf({ signature, body }: FunctionMember): Value {
  return signature?.source ?? (body === undefined ? UNDEFINED : "");
}

function bodyOf({ body }: FunctionMember): Value {
  return body ?? UNDEFINED;
}

function describeFunction(member: FunctionMember, flags: Value[]): Value {
  const fields = {
    "-args": () => argumentsOf(member),
    "-body": () => bodyOf(member),
    "-name": () => member.fullName,
    "-protection": () => member.protection,
    "-type": () => member.kind,
  };
  const all = ["-protection", "-type", "-name", "-args", "-body"];
  return report(fields, flags.length > 0 ? flags : all);
}

function describeVariable(system: ClassSystem, member: VariableMember, flags: Value[]): Value {
  const object = system.currentObject;
  const fields = {
    "-config": () => member.config ?? "",
    "-init": () => (member.name === "this" ? object?.handle.name : member.init) ?? UNDEFINED,
    "-name": () => member.fullName,
    "-protection": () => member.protection,
    "-type": () => member.kind,
    "-value"() {
      if (!object && member.kind === "variable") throw tclError(NO_OBJECT);
      return system.engine.getVar(object?.variableName(member) ?? member.key) ?? UNDEFINED;
    },
  };
  const isOption = member.protection === "public" && member.kind === "variable";
  const all = [
    "-protection",
    "-type",
    "-name",
    "-init",
    ...(isOption ? ["-config"] : []),
    "-value",
  ];
  return report(fields, flags.length > 0 ? flags : all);
}

/** `info args` or `info body`, which know procedures too. */
function ofFunction(subcommand: string, read: (member: FunctionMember) => Value): Part {
  return {
    usage: "procname",
    run(system, args) {
      if (args.length !== 1) throw wrongArgs(`info ${subcommand}`, "function");
      const type = system.currentObject?.type ?? system.currentClass;
      const member = type?.resolved.functions.get(asString(args[0]));
      return member ? read(member) : system.engine.invoke(["::info", subcommand, args[0]]);
    },
  };
}

const info = new Ensemble("info", {
  args: ofFunction("args", argumentsOf),
  body: ofFunction("body", bodyOf),
  class: part("", [0, 0], (system, _, invoked) => subjectOf(system, invoked).fullName),
  heritage: part("", [0, 0], (system, _, invoked) => fullNames(scopeOf(system, invoked).heritage)),
  inherit: part("", [0, 0], (system, _, invoked) => fullNames(scopeOf(system, invoked).bases)),
  function: {
    usage: "?name? ?-protection? ?-type? ?-name? ?-args? ?-body?",
    run(system, [name, ...flags], invoked) {
      const type = subjectOf(system, invoked);
      if (name === undefined)
        return fullNames(type.heritage.flatMap(({ functions }) => listed(functions)));
      const member = type.resolved.functions.get(asString(name));
      if (member) return describeFunction(member, flags);
      throw tclError(`"${asString(name)}" isn't a member function in class "${type.fullName}"`);
    },
  },
  variable: {
    usage: "?name? ?-protection? ?-type? ?-name? ?-init? ?-value? ?-config?",
    run(system, [name, ...flags], invoked) {
      const type = subjectOf(system, invoked);
      if (name === undefined) {
        const all = type.heritage.flatMap(({ variables }) => listed(variables));
        return fullNames(all.filter((member) => member.name !== "this" || member.owner === type));
      }
      const member = type.resolved.variables.get(asString(name));
      if (member) return describeVariable(system, member, flags);
      throw tclError(`"${asString(name)}" isn't a variable in class "${type.fullName}"`);
    },
  },
  [FALLBACK]: { usage: "", run: ({ engine }, args) => engine.invoke(["::info", ...args]) },
});

export const infoCommand: CommandSpec<ClassSystem> = {
  arity: [0, Infinity],
  usage: info.usage,
  run: (system, args, word) =>
    info.run(system, args, system.currentClass ? "info" : asString(word)),
};
