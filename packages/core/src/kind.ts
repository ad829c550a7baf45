import { TclBytes } from "./bytes.ts";
import { TclDict } from "./dict.ts";
import { TclList } from "./list.ts";
import { TclDouble } from "./number.ts";
import type { Value } from "./value.ts";

export type ValueKind = "string" | "integer" | "double" | "list" | "dict" | "bytes";

/**
 * The form in which a value is held, for a language that wants results in types of its own. Nothing
 * is parsed, so `"12"` is a string. Values with the same text mean the same to every script.
 *
 * @example
 * kindOf(tcl.eval("expr {4 / 2.0}")); // "double"
 */
export function kindOf(value: Value): ValueKind {
  if (typeof value === "string") return "string";
  if (typeof value === "number") return Number.isInteger(value) ? "integer" : "double";
  if (typeof value === "bigint") return "integer";
  if (value instanceof TclList) return "list";
  if (value instanceof TclDouble) return "double";
  if (value instanceof TclDict) return "dict";
  return value instanceof TclBytes ? "bytes" : "string";
}
