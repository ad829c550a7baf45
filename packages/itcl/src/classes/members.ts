// Adding bases and members to a class.
import { asString, type Value } from "@tclts/core";
import { tclError } from "@tclts/interp/extension";
import { callByCommand } from "./calls.ts";
import type { FunctionMember, ItclClass, VariableMember } from "./model.ts";
import { Signature } from "./signature.ts";
import type { ClassSystem } from "./system.ts";

/** Gives a function a body. One that starts with `@` names a body in TypeScript. */
export function implement(
  system: ClassSystem,
  member: FunctionMember,
  signature: Signature | undefined,
  body: Value,
): void {
  const text = asString(body);
  const native = text.startsWith("@") ? system.natives.get(text.slice(1)) : undefined;
  if (text.startsWith("@") && !native)
    throw tclError(`no registered C procedure with name "${text.slice(1)}"`);
  Object.assign(member, { signature, body, native, method: undefined });
  member.owner.bodiesChanged();
}

export function addFunction(
  system: ClassSystem,
  kind: FunctionMember["kind"],
  name: string,
  parameters: Value | undefined,
  body: Value | undefined,
  init?: Value,
): void {
  const { type: owner, protection = "public" } = system.definition;
  if (name.includes("::")) throw tclError(`bad ${kind} name "${name}"`);
  if (owner.functions.has(name))
    throw tclError(`"${name}" already defined in class "${owner.fullName}"`);
  const signature = parameters === undefined ? undefined : new Signature(parameters);
  const member: FunctionMember = {
    owner,
    name,
    fullName: `${owner.fullName}::${name}`,
    protection,
    kind,
    declared: signature,
    signature,
    body: undefined,
    native: undefined,
    init,
    method: undefined,
  };
  if (body !== undefined) implement(system, member, signature, body);
  owner.functions.set(name, member);
  owner.membersChanged();
  system.engine.define(
    member.fullName,
    {
      arity: [0, Infinity],
      usage: "",
      run: (context, args, word) => callByCommand(context, member, args, word),
    },
    system,
  );
}

export function addVariable(
  system: ClassSystem,
  kind: VariableMember["kind"],
  name: string,
  init?: Value,
  config?: Value,
): VariableMember {
  const { type: owner, protection = "protected" } = system.definition;
  if (name.includes("::")) throw tclError(`bad variable name "${name}"`);
  if (owner.variables.has(name))
    throw tclError(`variable name "${name}" already defined in class "${owner.fullName}"`);
  const fullName = `${owner.fullName}::${name}`;
  // All variables of an object share a namespace, although its classes may use the same names.
  const ownKey = name === "this" ? name : fullName.slice(2).replaceAll("::", ".");
  const key = kind === "common" ? fullName : ownKey;
  const member = { owner, name, fullName, protection, kind, init, key, config, method: undefined };
  owner.variables.set(name, member);
  owner.membersChanged();
  return member;
}

/** Each way up from a class to one above it. */
function routes(from: ItclClass, to: ItclClass): string[] {
  if (from === to) return [to.name];
  return from.bases.flatMap((base) => routes(base, to)).map((rest) => `${from.name}->${rest}`);
}

export function setBases(type: ItclClass, bases: readonly ItclClass[]): void {
  if (bases.includes(type)) throw tclError(`class "${type.name}" cannot inherit from itself`);
  const repeated = (all: readonly ItclClass[]) => all.find((each, at) => all.indexOf(each) < at);
  const direct = repeated(bases);
  if (direct) {
    const message = `class "${type.fullName}" cannot inherit base class "${direct.fullName}" more than once`;
    throw tclError(message);
  }
  const heritage = [type, ...bases.flatMap((base) => base.heritage)];
  const shared = repeated(heritage);
  if (shared) {
    const ways = bases.flatMap((base) => routes(base, shared));
    throw tclError(
      `class "${type.fullName}" inherits base class "${shared.fullName}" more than once:` +
        ways.map((way) => `\n  ${type.name}->${way}`).join(""),
    );
  }
  type.bases = bases;
  type.heritage = heritage;
  for (const base of bases) base.derived.add(type);
  type.membersChanged();
}
