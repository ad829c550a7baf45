// What an object's command does.
import { asString, type TclError, type Value } from "@tclts/core";
import { type Outcome, tclError } from "@tclts/interp/extension";
import { callMember, methodOf } from "./calls.ts";
import { type ItclObject, mayCall } from "./model.ts";
import { tailOf } from "./names.ts";
import type { ClassSystem } from "./system.ts";

export const INFO_COMMAND = "::itcl::builtin::info";

/** An error that lists usages, one to a line. */
export function oneOf(problem: string, usages: readonly string[], ending = ""): TclError {
  const lines = usages.map((usage) => `\n  ${usage.trimEnd()}`);
  return tclError(`${problem}: should be one of...${lines.join("")}${ending}`);
}

function misuse(system: ClassSystem, { type, handle }: ItclObject, problem: string): TclError {
  const from = system.currentClass;
  const word = tailOf(asString(handle.name));
  const usages = [...type.resolved.functions]
    .filter(([name, member]) => name === member.name && !/^(con|de)structor$/.test(name))
    .filter(([, member]) => member.kind === "method" && mayCall(member, from))
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, { signature }]) => `${word} ${name} ${signature?.usage ?? ""}`);
  return oneOf(problem, usages);
}

/** Runs `info` as a method of the object would. */
function callInfo({ kit, engine }: ClassSystem, object: ItclObject, args: Value[]): Outcome {
  const { fullName, resolved } = object.type;
  const frame = kit.createMethod({
    name: "info",
    namespace: fullName,
    parameters: "",
    body: "",
    variables: resolved.forMethods,
  });
  return frame.enter(object.handle, [], () => engine.invoke([INFO_COMMAND, ...args]));
}

export function dispatch(system: ClassSystem, object: ItclObject, args: Value[]): Outcome {
  if (args.length === 0) throw misuse(system, object, "wrong # args");
  const name = asString(args[0]);
  const { type } = object;
  const member = type.resolved.functions.get(name);
  if (member?.kind === "method") {
    if (member.protection === "public") {
      const method = member.name === "constructor" ? undefined : methodOf(system, member);
      if (method) type.spec?.methods.set(name, method);
      return callMember(system, member, object, args.slice(1));
    }
    if (mayCall(member, system.currentClass))
      return callMember(system, member, object, args.slice(1));
  }
  if (name === "info") return callInfo(system, object, args.slice(1));
  throw misuse(system, object, `bad option "${name}"`);
}
