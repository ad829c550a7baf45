// Running the bodies of members.
import { asString, TclError, type Value } from "@tclts/core";
import {
  addErrorInfo,
  type Method,
  type Outcome,
  type Task,
  tclError,
  wrongArgs,
} from "@tclts/interp/extension";
import {
  type Configurable,
  type FunctionMember,
  type ItclClass,
  type ItclObject,
  mayCall,
  type NativeBody,
} from "./model.ts";
import { tailOf } from "./names.ts";
import type { ClassSystem } from "./system.ts";

export const NO_OBJECT = "cannot access object-specific info without an object context";

/** Adds a line to the trace of what a `catch` clause has got, for throwing on. */
export function traced(thrown: unknown, line: string): unknown {
  return thrown instanceof TclError ? addErrorInfo(thrown, line) : thrown;
}

/** The line that a member's failure adds to an error's trace. */
function describe(member: FunctionMember, object: ItclObject | undefined, line?: number): string {
  const { name, fullName, kind } = member;
  const where = line === undefined ? "" : `body line ${line}`;
  if (kind === "proc") return `(procedure "${fullName}" ${where})`;
  const objectName = asString(object?.handle.name ?? "");
  if (name !== "constructor" && name !== "destructor")
    return `(object "${objectName}" method "${fullName}" ${where})`;
  const verb = name === "constructor" ? "constructing" : "deleting";
  return `while ${verb} object "${objectName}" in ${fullName} (${where})`;
}

/** The member's body, ready to run, if it has one in Tcl. */
export function methodOf({ kit }: ClassSystem, member: FunctionMember): Method | undefined {
  if (member.method || member.native || member.body === undefined) return member.method;
  const { owner, kind } = member;
  const { forMethods, forProcs } = owner.resolved;
  member.method = kit.createMethod({
    name: kind === "proc" ? member.fullName : member.name,
    namespace: owner.fullName,
    parameters: member.signature?.source ?? "",
    body: member.body,
    variables: kind === "proc" ? forProcs : forMethods,
    label: (line, object) => describe(member, object as ItclObject | undefined, line),
  });
  return member.method;
}

function wrongArgsFor(member: FunctionMember, object: ItclObject | undefined): TclError {
  const usage = member.signature?.usage ?? "";
  if (!object || member.kind === "proc") return wrongArgs(member.fullName, usage);
  const objectName = tailOf(asString(object.handle.name));
  if (member.name !== "constructor") return wrongArgs(`${objectName} ${member.name}`, usage);
  const isOwn = member.owner === object.type;
  return wrongArgs(isOwn ? `${member.owner.fullName} ${objectName}` : member.fullName, usage);
}

/** Runs this very member, whoever may call it and whatever overrides it. */
export function callMember(
  system: ClassSystem,
  member: FunctionMember,
  object: ItclObject | undefined,
  args: Value[],
): Outcome {
  const { engine } = system;
  const method = member.method ?? methodOf(system, member);
  if (method === undefined) {
    const { native } = member;
    if (!native) return engine.run(loadAndCall(system, member, object, args));
    if (!object) throw tclError(NO_OBJECT);
    return engine.run(callNative(native, member, object, args));
  }
  if (object?.constructed && member.name === "constructor")
    return engine.run(callConstructor(system, member, method, object, args));
  if (!method.accepts(args.length)) throw wrongArgsFor(member, object);
  return method.call(member.kind === "proc" ? undefined : object?.handle, args);
}

function* callNative(
  native: NativeBody,
  member: FunctionMember,
  object: ItclObject,
  args: Value[],
): Task {
  try {
    return yield native(object, args, member);
  } catch (thrown) {
    throw traced(thrown, describe(member, object));
  }
}

function* loadAndCall(
  system: ClassSystem,
  member: FunctionMember,
  object: ItclObject | undefined,
  args: Value[],
): Task {
  const { fullName } = member;
  yield* system.autoload(fullName);
  if (member.body === undefined)
    throw tclError(`member function "${fullName}" is not defined and cannot be autoloaded`);
  return callMember(system, member, object, args);
}

function* callConstructor(
  system: ClassSystem,
  member: FunctionMember,
  method: Method,
  object: ItclObject,
  args: Value[],
): Task {
  const { owner, init } = member;
  if (!method.accepts(args.length))
    throw traced(wrongArgsFor(member, object), describe(member, object, 1));
  object.constructed?.add(owner);
  if (init !== undefined) {
    const work = () => system.engine.run(initAndConstruct(system, member, object, init));
    return method.enter(object.handle, args, work);
  }
  yield* constructBasesFor(system, member, object);
  return method.call(object.handle, args);
}

/** Runs in a constructor's frame, which its two scripts share. */
function* initAndConstruct(
  system: ClassSystem,
  member: FunctionMember,
  object: ItclObject,
  init: Value,
): Task {
  const label = (line: number): string => describe(member, object, line);
  yield system.engine.evaluate(init, label);
  yield* constructBasesFor(system, member, object);
  return system.engine.evaluate(member.body ?? "", label);
}

function* constructBasesFor(
  system: ClassSystem,
  member: FunctionMember,
  object: ItclObject,
): Task<void> {
  try {
    yield* constructBases(system, member.owner, object);
  } catch (thrown) {
    throw traced(thrown, describe(member, object, 1));
  }
}

/** Runs the constructors of a class and of all above it. */
export function* construct(
  system: ClassSystem,
  type: ItclClass,
  object: ItclObject,
  args: Value[],
): Task<void> {
  const member = type.functions.get("constructor");
  if (member) yield callMember(system, member, object, args);
  else yield* constructBases(system, type, object);
}

function* constructBases(system: ClassSystem, type: ItclClass, object: ItclObject): Task<void> {
  for (const base of type.bases.toReversed())
    if (object.constructed?.has(base) === false) yield* construct(system, base, object, []);
}

/** Runs a member for the command that has its name. Unless `word` is qualified, a method is virtual. */
export function callByCommand(
  system: ClassSystem,
  member: FunctionMember,
  args: Value[],
  word: Value,
): Outcome {
  const { protection, fullName } = member;
  if (protection !== "public" && !mayCall(member, system.currentClass))
    throw tclError(`can't access "${fullName}": ${protection} function`);
  if (member.kind === "proc") return callMember(system, member, undefined, args);
  const object = system.currentObject;
  if (!object) {
    const outside = `namespace "${system.kit.currentNamespace}" is not a class namespace`;
    throw tclError(system.currentClass ? NO_OBJECT : outside);
  }
  const isVirtual = object.type !== member.owner && !asString(word).includes("::");
  const target = isVirtual ? object.type.resolved.functions.get(member.name) : member;
  return callMember(system, target ?? member, object, args);
}

/** Runs the code, if there is any, that follows a change of a public variable or an option. */
export function runConfig({ kit }: ClassSystem, member: Configurable, object: ItclObject): Outcome {
  const { owner, config } = member;
  if (config === undefined) return "";
  member.method ??= kit.createMethod({
    name: "configure",
    namespace: owner.fullName,
    parameters: "",
    body: config,
    variables: owner.resolved.forMethods,
  });
  return member.method.call(object.handle, []);
}
