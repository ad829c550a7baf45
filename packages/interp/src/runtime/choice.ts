import { asString, type Value } from "@tclts/core";
import { tclError } from "./unwinding.ts";

/** Joins choices as Tcl's messages do: "a or b", "a, b, or c". */
export function listChoices(choices: readonly string[]): string {
  if (choices.length <= 2) return choices.join(" or ");
  return `${choices.slice(0, -1).join(", ")}, or ${choices.at(-1)}`;
}

/** The choice that `word` is, or is the only abbreviation of. */
export function findChoice<Choice extends string>(
  word: string,
  choices: readonly Choice[],
): Choice | undefined {
  if (choices.includes(word as Choice)) return word as Choice;
  let found: Choice | undefined;
  let count = 0;
  for (const choice of choices) {
    if (choice.startsWith(word)) {
      found = choice;
      count++;
    }
  }
  return count === 1 && word !== "" ? found : undefined;
}

/**
 * Reads a keyword, which may be abbreviated unless `exact`.
 *
 * @param noun - What the error calls it: `bad option "-x": must be -a or -b`.
 */
export function choose<const Choice extends string>(
  value: Value,
  choices: readonly Choice[],
  noun = "option",
  exact = false,
): Choice {
  const word = asString(value);
  const found = findChoice(word, choices);
  if (found !== undefined && (!exact || found === word)) return found;
  const ambiguous = !exact && choices.filter((choice) => choice.startsWith(word)).length > 1;
  const message = `${ambiguous ? "ambiguous" : "bad"} ${noun} "${word}": must be ${listChoices(choices)}`;
  throw tclError(message, "TCL", "LOOKUP", "INDEX", noun, word);
}
