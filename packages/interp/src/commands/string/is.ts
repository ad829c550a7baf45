import { asString, TclList, toBoolean, toList, toNumeric, type Value } from "@tclts/core";
import { ListSyntaxError } from "@tclts/core/internal";
import { isInteger } from "../../math/arithmetic.ts";
import { choose } from "../../runtime/choice.ts";
import { type CommandSpec, wrongArgs } from "../../runtime/command.ts";
import { characterClass } from "../../text/classes.ts";

const CLASSES = [
  "alnum",
  "alpha",
  "ascii",
  "control",
  "boolean",
  "digit",
  "double",
  "entier",
  "false",
  "graph",
  "integer",
  "list",
  "lower",
  "print",
  "punct",
  "space",
  "true",
  "upper",
  "wideinteger",
  "wordchar",
  "xdigit",
] as const;

export type StringClass = (typeof CLASSES)[number];

const OPTIONS = "?-strict? ?-failindex var? str";
const INTEGER_PREFIX = /^[ \t-\r]*[+-]?(?:0x[\da-f]+|0o[0-7]+|0b[01]+|0[0-7]*|\d+)[ \t-\r]*/i;
const DOUBLE_PREFIX =
  /^[ \t-\r]*[+-]?(?:(?:\d+\.\d*|\.\d+)(?:e[+-]?\d+)?|\d+e[+-]?\d+|inf(?:inity)?|nan(?:\([\da-f ]+\))?)[ \t-\r]*/i;

/** The class that a word names, perhaps abbreviated. */
export function stringClass(word: Value): StringClass {
  return choose(word, CLASSES, "class");
}

/** The meaning of `string is` without `-failindex`. */
export function stringIs(name: StringClass, value: Value, strict: boolean): boolean {
  switch (name) {
    case "double":
    case "entier":
    case "integer":
    case "wideinteger": {
      const number = toNumeric(value);
      if (number === undefined) return !strict && asString(value) === "";
      if (name === "double") return true;
      if (!isInteger(number)) return false;
      if (name === "integer") return Math.abs(Number(number)) <= 0xffffffff;
      return (
        name === "entier" ||
        typeof number === "number" ||
        (number < 0n ? -number : number) >> 64n === 0n
      );
    }
    case "list":
      return value instanceof TclList || listFault(value) < 0;
  }
  const text = asString(value);
  if (text === "") return !strict;
  if (name === "boolean" || name === "true" || name === "false") {
    // Unlike a condition, it takes no numbers but 0 and 1.
    const isWord = text === "0" || text === "1" || toNumeric(text) === undefined;
    const parsed = isWord ? toBoolean(text) : undefined;
    return name === "boolean" ? parsed !== undefined : parsed === (name === "true");
  }
  return characterClass(name).skip(text) === text.length;
}

function listFault(value: Value): number {
  try {
    toList(value);
    return -1;
  } catch (thrown) {
    if (thrown instanceof ListSyntaxError) return thrown.offset;
    throw thrown;
  }
}

/** Where a value that is not of a class stops being so; -1 for an integer that is too large. */
function failIndex(name: StringClass, value: Value): number {
  const text = asString(value);
  switch (name) {
    case "boolean":
    case "true":
    case "false":
      return 0;
    case "list":
      return listFault(value);
    case "double":
    case "entier":
    case "integer":
    case "wideinteger": {
      const match = (name === "double" && DOUBLE_PREFIX.exec(text)) || INTEGER_PREFIX.exec(text);
      return !match ? 0 : match[0] === text ? -1 : match[0].length;
    }
    default:
      return characterClass(name).skip(text);
  }
}

export const isCommand: CommandSpec = {
  arity: [2, 5],
  usage: `class ${OPTIONS}`,
  run(interp, args, invoked) {
    const name = stringClass(args[0]);
    const last = args.length - 1;
    let strict = false;
    let variable: Value | undefined;
    for (let at = 1; at < last; at++) {
      if (choose(args[at], ["-strict", "-failindex"]) === "-strict") strict = true;
      else if (++at < last) variable = args[at];
      else throw wrongArgs(invoked, `${name} ${OPTIONS}`);
    }
    if (stringIs(name, args[last], strict)) return 1;
    if (variable !== undefined) interp.setVar(variable, failIndex(name, args[last]));
    return 0;
  },
};
