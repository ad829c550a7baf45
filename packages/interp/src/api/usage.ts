// A usage such as "text ?count?", read as the parameters of a command.

import { type Shape, type Shaped, toJs, type Value } from "@tclts/core";

/** What the arguments of a command are called, and how they are read. */
export interface CommandSignature<Usage extends string, Types> {
  /** As Tcl's errors show it: each word is `name` or `?name?`, and the last may be `?name ...?`. */
  readonly usage: Usage;
  /** Shapes, by the arguments' names. An argument that has none is text. */
  readonly types?: Types;
}

export type Shapes = { readonly [name: string]: Shape };

type Argument<Name, Types> = Name extends keyof Types ? Shaped<Types[Name]> : string;

/** The arguments that a function gets for a usage. */
export type UsageArguments<Usage extends string, Types> = string extends Usage
  ? unknown[]
  : Usage extends ""
    ? []
    : Usage extends `${infer Word} ${infer Others}`
      ? [Word, Others] extends [`?${infer Name}`, "...?"]
        ? Argument<Name, Types>[]
        : [...UsageArguments<Word, Types>, ...UsageArguments<Others, Types>]
      : Usage extends `?${infer Name}?`
        ? [Argument<Name, Types> | undefined]
        : [Argument<Usage, Types>];

interface ParsedSignature {
  readonly arity: [number, number];
  /** Converts words whose number is within the arity. */
  read(words: readonly Value[]): unknown[];
}

const PARAMETER = /^(?:([^\s?]+)|\?([^\s?]+)\?)$/;
const REST = /(?:^| )\?([^\s?]+) \.\.\.\?$/;

function isShape(shape: unknown): boolean {
  if (Array.isArray(shape)) return shape.length === 1 && isShape(shape[0]);
  if (typeof shape === "object") return shape !== null && "dict" in shape && isShape(shape.dict);
  return ["string", "number", "bigint", "boolean", "bytes"].includes(shape as string);
}

/** @throws TypeError if the usage is malformed, or the types do not fit it. */
export function parseSignature({
  usage,
  types = {},
}: CommandSignature<string, Shapes>): ParsedSignature {
  if (typeof usage !== "string") throw new TypeError('a signature needs a "usage" that is text');
  const rest = REST.exec(usage)?.[1];
  const head = usage.replace(REST, "");
  const fixed = (head === "" ? [] : head.split(" ")).map((word) => {
    const [, required, optional] = PARAMETER.exec(word) ?? [];
    const name = required ?? optional;
    if (name === undefined || name === "...") {
      throw new TypeError(
        `bad usage "${usage}": each word must be name or ?name?, and the last may be ?name ...?`,
      );
    }
    return { name, isOptional: optional !== undefined };
  });
  const shapes = new Map(Object.entries(types));
  for (const [name, shape] of shapes) {
    if (name !== rest && !fixed.some((each) => each.name === name))
      throw new TypeError(`the usage "${usage}" has no argument "${name}"`);
    if (!isShape(shape))
      throw new TypeError(`unknown shape ${JSON.stringify(shape)} for "${name}"`);
  }
  const convert = (name: string, word: Value): unknown => toJs(word, shapes.get(name) ?? "string");
  const least = fixed.filter(({ isOptional }) => !isOptional).length;
  return {
    arity: [least, rest === undefined ? fixed.length : Infinity],
    read(words) {
      // The words beyond those required go to the optional parameters, from the left.
      let spare = words.length - least;
      let next = 0;
      const args = fixed.map(({ name, isOptional }) =>
        isOptional && spare-- <= 0 ? undefined : convert(name, words[next++]),
      );
      if (rest === undefined) return args;
      return [...args, ...words.slice(next).map((word) => convert(rest, word))];
    },
  };
}
