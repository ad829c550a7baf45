// The options that a photo's `copy`, `data`, `put`, `read` and `write` share.
import { asInt, asString, type Value } from "@tclts/core";
import { choose, findChoice, tclError, wrongArgs } from "@tclts/interp/extension";
import { parseColor, type Rgb, toRgb } from "../options/color.ts";

export interface PhotoArguments {
  /** The one word that is no option: an image, a file or data. */
  subject: Value;
  /** Two numbers for a corner, or four for an area with its top left corner first. */
  from: number[];
  to: number[];
  zoom: number[];
  subsample: number[];
  format: string;
  background?: Rgb;
  compositingrule?: "overlay" | "set";
  grayscale?: boolean;
  shrink?: boolean;
}

export const photoError = (message: string, code: string): Error =>
  tclError(message, "TK", "IMAGE", "PHOTO", code);

function readNumbers(option: string, words: Value[]): number[] {
  const isArea = option === "-from" || option === "-to";
  const numbers: number[] = [];
  while (numbers.length < (isArea ? 4 : 2) && /^-?\d/.test(asString(words[0] ?? "")))
    numbers.push(asInt(words.shift() as Value));
  if (numbers.length === 0) {
    const count = isArea ? "one to four" : "one or two";
    throw photoError(`the "${option}" option requires ${count} integer values`, "MISSING_VALUE");
  }
  const least = Math.min(...numbers);
  if (isArea ? least < 0 : option === "-zoom" && least <= 0) {
    const rule = isArea ? "non-negative" : "positive";
    throw photoError(`value(s) for the ${option} option must be ${rule}`, "BAD_VALUE");
  }
  const [x, y = x, right, bottom] = numbers;
  if (bottom === undefined) return [x, y];
  return [Math.min(x, right), Math.min(y, bottom), Math.max(x, right), Math.max(y, bottom)];
}

/** @param usage - Starts with an option if the command takes no other word. */
export function readArguments(
  args: readonly Value[],
  allowed: readonly string[],
  name: Value,
  usage: string,
): PhotoArguments {
  const words = [...args];
  const found: Record<string, unknown> = { subject: usage.startsWith("?") ? "" : undefined };
  while (words.length > 0) {
    const word = words.shift() as Value;
    const option = findChoice(asString(word), allowed);
    if (!option && found.subject === undefined) found.subject = word;
    else if (!option) {
      if (!asString(word).startsWith("-") || usage.startsWith("?")) throw wrongArgs(name, usage);
      const choices = `${allowed.slice(0, -1).join(", ")}, or ${allowed.at(-1)}`;
      throw photoError(`unrecognized option "${word}": must be ${choices}`, "BAD_OPTION");
    } else found[option.slice(1)] = readValue(option, words);
  }
  if (found.subject === undefined) throw wrongArgs(name, usage);
  const defaults = { from: [0, 0], to: [0, 0], zoom: [1, 1], subsample: [1, 1], format: "" };
  return { ...defaults, ...found } as PhotoArguments;
}

function readValue(option: string, words: Value[]): unknown {
  if (option === "-shrink" || option === "-grayscale") return true;
  if (/^-(from|to|zoom|subsample)/.test(option)) return readNumbers(option, words);
  const value = words.shift();
  if (value === undefined)
    throw photoError(`the "${option}" option requires a value`, "MISSING_VALUE");
  if (option === "-background") return toRgb(parseColor(asString(value)));
  if (option === "-format") return asString(value);
  return choose(value, ["overlay", "set"], "compositing rule");
}
