import { asString, globMatch, type Value } from "@tclts/core";
import type { Command } from "../../runtime/command.ts";
import { pickInHashOrder } from "../../runtime/hash-order.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import { type Namespace, tailOf } from "../../runtime/namespace.ts";
import { tclError } from "../../runtime/unwinding.ts";

/** An error about a name that means nothing, with the code `TCL LOOKUP kind name`. */
export function lookupError(message: string, kind: string, name: Value) {
  return tclError(message, "TCL", "LOOKUP", kind, name);
}

export function requireNamespace(interp: Interpreter, value: Value): Namespace {
  const name = asString(value);
  const namespace = interp.namespace.find(name);
  if (namespace) return namespace;
  const where = name.startsWith("::") ? "" : ` in "${interp.namespace.fullName}"`;
  throw lookupError(`namespace "${name}" not found${where}`, "NAMESPACE", name);
}

export function requireCommand(interp: Interpreter, value: Value): Command {
  const name = asString(value);
  const command = interp.commands.find(name);
  if (command) return command;
  throw lookupError(`unknown command "${name}"`, "COMMAND", name);
}

/** The namespace that qualifies a name or a pattern, if it exists, and the last part. */
export function locate(from: Namespace, name: string): [Namespace | undefined, string] {
  const location = from.split(name);
  return [location?.home, location?.tail ?? tailOf(name)];
}

export function hasWildcard(pattern: string): boolean {
  return /[*?[\\]/.test(pattern);
}

/** The keys of a table that match a pattern, in Tcl's order. */
export function matchingKeys(
  table: { has(key: string): boolean; keys(): Iterable<string> },
  pattern = "*",
  peak = 0,
): string[] {
  if (!hasWildcard(pattern)) return table.has(pattern) ? [pattern] : [];
  return pickInHashOrder(
    table.keys(),
    peak,
    pattern === "*" ? undefined : (key) => globMatch(pattern, key),
  );
}
