import type { Expression } from "../syntax/tree.ts";

/**
 * Whether `expr` rewrites its result as a canonical number. An operator's result needs none.
 * Tcl also leaves alone what `?:` picks when the test and the last operand both come from
 * operators, so that `$n > 0 ? "007" : -1` is `007`.
 */
export function isNormalised(node: Expression, pending = true): boolean {
  if (node.kind === "unary" || node.kind === "binary") return false;
  if (node.kind !== "choice") return pending || node.kind === "call";
  return isNormalised(node.whenFalse) || isNormalised(node.whenTrue, isNormalised(node.test));
}
