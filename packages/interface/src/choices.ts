/** `a`, `a or b`, `a, b, or c`, as Tcl lists choices. */
export function listChoices(choices: readonly string[]): string {
  if (choices.length <= 2) return choices.join(" or ");
  return `${choices.slice(0, -1).join(", ")}, or ${choices.at(-1)}`;
}

export function unknownChoice(kind: string, given: string, choices: readonly string[]): RangeError {
  const advice = choices.length === 0 ? "there are none" : `must be ${listChoices(choices)}`;
  return new RangeError(`unknown ${kind} "${given}": ${advice}`);
}
