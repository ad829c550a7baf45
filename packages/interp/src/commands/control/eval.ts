import { asString, TclList, toList, type Value } from "@tclts/core";
import { budget, checkListLength, isSpace, spendOnBytes, TclText } from "@tclts/core/internal";
import { normalise } from "../../math/arithmetic.ts";
import { type CommandTable, wrongArgs } from "../../runtime/command.ts";
import { evaluateExpression } from "../../runtime/evaluate.ts";
import { frameAtLevel, isLevel } from "../../runtime/variables/link.ts";
import { withPrecision } from "../math/precision.ts";

/** Words with single spaces between them, none of which has a character that needs quoting. */
const PLAIN_WORDS = /^[^\s{}[\]$;"\\#]+(?: [^\s{}[\]$;"\\]+)*$/;
const MAX_PLAIN_LENGTH = 200;

/** The words of a text that means the same as a list and as a script, if that is plain to see. */
export function plainWords(value: Value): readonly Value[] | undefined {
  if (typeof value === "number") return [value];
  const text = asString(value);
  if (text.length > MAX_PLAIN_LENGTH || !PLAIN_WORDS.test(text)) return undefined;
  return text.includes(" ") ? toList(text).peek() : [value];
}

/**
 * The list that has the same text as some words joined, if that can be told without making the text.
 *
 * @param plain - Whether to look into words that are not lists yet.
 */
function joinedLists(words: readonly Value[], start: number, plain: boolean): TclList | undefined {
  const all: Value[] = [];
  for (let index = start; index < words.length; index++) {
    const word = words[index];
    if (word === "") continue;
    const isList = word instanceof TclList && word.isPure;
    const elements = isList ? word.peek() : plain ? plainWords(word) : undefined;
    if (elements === undefined) return undefined;
    // A later list's first element would lose the braces that it has for starting with #.
    if (all.length > 0 && elements.length > 0 && startsComment(elements[0])) return undefined;
    checkListLength(all.length + elements.length);
    budget.checkSize(all.length + elements.length);
    for (let at = 0; at < elements.length; at++) all.push(elements[at]);
  }
  return new TclList(all);
}

function startsComment(element: Value): boolean {
  const isText = typeof element === "string" || element instanceof TclText;
  return isText && asString(element)[0] === "#";
}

/** The one word that is not empty, if it is a list that would come out as it is. */
function onlyList(words: readonly Value[]): TclList | undefined {
  if (words.length !== 1 && (words.length !== 2 || (words[0] !== "" && words[1] !== "")))
    return undefined;
  const word = words[0] === "" ? words.at(-1) : words[0];
  return word instanceof TclList && word.isPure ? word : undefined;
}

/** Joins words as `concat` does. Lists stay a list. */
export function concat(words: readonly Value[]): Value {
  return onlyList(words) ?? joinedLists(words, 0, false) ?? joinedTexts(words);
}

function joinedTexts(words: readonly Value[]): string {
  const pieces: string[] = [];
  let length = -1;
  for (const word of words) {
    const text = asString(word);
    let start = 0;
    let end = text.length;
    while (start < end && isSpace(text.charCodeAt(start))) start++;
    while (end > start && isSpace(text.charCodeAt(end - 1))) end--;
    if (end > start && end < text.length && text[end - 1] === "\\") end++;
    if (end === start) continue;
    pieces.push(text.slice(start, end));
    length += end - start + 1;
    budget.checkSize(length);
  }
  spendOnBytes(length + 1);
  return pieces.join(" ");
}

/** The script that commands such as `eval` make of their words from `start` on. */
export function scriptOf(args: readonly Value[], start = 0): Value {
  if (args.length === start + 1) return args[start];
  return joinedLists(args, start, true) ?? joinedTexts(args.slice(start));
}

const UPLEVEL_USAGE = "?level? command ?arg ...?";

export const evalCommands: CommandTable = {
  eval: {
    arity: [1, Infinity],
    usage: "arg ?arg ...?",
    run: (interp, args) => interp.evaluate(scriptOf(args), '"eval" body'),
  },
  uplevel: {
    arity: [1, Infinity],
    usage: UPLEVEL_USAGE,
    run(interp, args, name) {
      const start = isLevel(args[0]) ? 1 : 0;
      const scope = frameAtLevel(interp, start === 1 ? args[0] : 1);
      if (args.length === start) throw wrongArgs(name, UPLEVEL_USAGE);
      return interp.evaluate(scriptOf(args, start), '"uplevel" body', scope);
    },
  },
  expr: {
    arity: [1, Infinity],
    usage: "arg ?arg ...?",
    run(interp, args) {
      const source = args.length === 1 ? args[0] : concat(args);
      if (typeof source === "number") return withPrecision(interp, normalise(source));
      return evaluateExpression(interp, source, interp.top.site, "result");
    },
  },
  concat: {
    arity: [0, Infinity],
    usage: "?arg ...?",
    pure: true,
    run: (_interp, args) => concat(args),
  },
};
