// JavaScript objects, as Tcl sees them.
import type { Value } from "@tclts/core";
import type { Interp } from "@tclts/interp";
import {
  type CommandHandle,
  type CommandSpec,
  type Engine,
  engineOf,
  type Outcome,
  subcommands,
} from "@tclts/interp/extension";
import { advertisedBy } from "../definition/advertise.ts";
import { argumentType, callMethod, type MethodSignature } from "../definition/methods.ts";
import { types } from "../definition/value-types.ts";
import { toTclError } from "./calls.ts";
import { answerInterface } from "./protocol.ts";

const UNTYPED: MethodSignature = { rest: types.untyped, returns: types.untyped };

/**
 * Makes `object` a Tcl command, which answers `interface` with what the object advertises.
 *
 * If all of those interfaces are defined in TypeScript, Tcl gets their methods and no others.
 * Otherwise it gets every method whose name does not begin with `_`, and passes text to those that
 * have no signature. A script waits for a method that returns a promise. An error's `errorCode`
 * property, an array of words, becomes its `-errorcode`.
 */
export function exposeObject(interp: Interp, name: string, object: object): CommandHandle {
  const engine = engineOf(interp);
  const rows = new Map<string, CommandSpec<Engine>>();
  rows.set("interface", {
    arity: [0, 1],
    usage: "?interfaceName?",
    run: (_engine, [asked], self) => answerInterface(self, advertisedBy(object), asked),
  });
  for (const [method, signature] of signaturesOf(object))
    rows.set(method, rowFor(object, method, signature));
  const table = Object.fromEntries([...rows].sort(([a], [b]) => (a < b ? -1 : 1)));
  return engine.define(
    name,
    subcommands(table, { usage: "method ?arg ...?", noun: "method" }),
    engine,
  );
}

function signaturesOf(object: object): Map<string, MethodSignature> {
  const advertised = advertisedBy(object);
  const isFullyTyped = advertised.length > 0 && advertised.every(({ methods }) => methods);
  return new Map([
    ...(isFullyTyped ? [] : publicMethods(object)).map((name) => [name, UNTYPED] as const),
    ...advertised.flatMap(({ methods = {} }) => Object.entries(methods)),
  ]);
}

function publicMethods(object: object | null): string[] {
  if (object === null || object === Object.prototype || object === Function.prototype) return [];
  const own = Object.entries(Object.getOwnPropertyDescriptors(object))
    .filter(
      ([name, { value }]) =>
        typeof value === "function" && name !== "constructor" && !name.startsWith("_"),
    )
    .map(([name]) => name);
  return [...own, ...publicMethods(Object.getPrototypeOf(object))];
}

function rowFor(object: object, method: string, signature: MethodSignature): CommandSpec<Engine> {
  const { params = [], optional = [], rest, returns } = signature;
  const toTcl = (result: unknown): Value => returns?.toTcl(result) ?? "";
  const fail = (thrown: unknown): never => {
    throw toTclError(thrown);
  };
  return {
    arity: [params.length, rest ? Infinity : params.length + optional.length],
    usage:
      signature.usage ??
      [
        ...params.map(() => "arg"),
        ...optional.map(() => "?arg?"),
        ...(rest ? ["?arg ...?"] : []),
      ].join(" "),
    run(engine, words): Outcome {
      try {
        const args = words.map((word, i) => argumentType(signature, i)?.fromTcl(word));
        const result = callMethod(object, method, args);
        const isPromise = typeof Object(result).then === "function";
        return isPromise
          ? engine.wait(Promise.resolve(result).then(toTcl).catch(fail))
          : toTcl(result);
      } catch (thrown) {
        return fail(thrown);
      }
    },
  };
}
