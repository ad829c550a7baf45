// What can be told of a command's words before it runs.

import { asString, type Value } from "@tclts/core";
import { asKey } from "@tclts/core/internal";
import { variableNamed } from "./parser.ts";
import type { Expression, Word } from "./tree.ts";

export function constantOf(word: Expression | undefined): Value | undefined {
  return word?.kind === "constant" ? word.value : undefined;
}

/** The values of words, if all are constants. */
export function constantsOf(words: readonly Expression[]): Value[] | undefined {
  const values: Value[] = [];
  for (let index = 0; index < words.length; index++) {
    const word = words[index];
    if (word.kind !== "constant") return undefined;
    values.push(word.value);
  }
  return values;
}

const LOGICAL = new Set("< > <= >= == != eq ne in ni && ||".split(" "));

/** Whether an expression always gives 1 or 0. */
export function isLogical(node: Expression): boolean {
  if (node.kind === "unary") return node.operator === "!";
  return node.kind === "binary" && LOGICAL.has(node.operator);
}

/**
 * The operand of the `!` that a condition is. In Tcl that becomes the condition, and fails as one,
 * unless it is a constant or the expression is evaluated by itself.
 */
export function negatedIn(condition: Expression): Expression | undefined {
  const isNegation = condition.kind === "unary" && condition.operator === "!" && condition.isInline;
  return isNegation && condition.operand.kind !== "constant" ? condition.operand : undefined;
}

export function textOf(part: Word): string {
  return part.kind === "constant" ? asString(part.value) : "";
}

/** The substitutions among a word's parts, and the texts before, between and after them. */
export function aroundHoles(parts: readonly Word[]): { texts: string[]; holes: Word[] } {
  const texts = [""];
  const holes: Word[] = [];
  for (const part of parts) {
    if (part.kind === "constant") texts[holes.length] += asString(part.value);
    else texts[holes.push(part)] = "";
  }
  return { texts, holes };
}

/** The word made of `before`, some parts and `after`. */
export function joined(before: string, parts: readonly Word[], after: string): Word {
  if (parts.length === 0) return { kind: "constant", value: asKey(before + after) };
  const all = parts.slice();
  if (before !== "") all.unshift({ kind: "constant", value: before });
  if (after !== "") all.push({ kind: "constant", value: after });
  return all.length === 1 ? all[0] : { kind: "concat", parts: all };
}

/**
 * Cuts a word such as `${name}(key$n)` into the array's name and the index, at the first parenthesis
 * that it spells out. That is wrong if a substitution before that brings another.
 */
export function splitElement(parts: readonly Word[]): { name: Word; index: Word } | undefined {
  const last = parts.length - 1;
  const end = textOf(parts[last]);
  const at = end.endsWith(")") ? parts.findIndex((part) => textOf(part).includes("(")) : -1;
  if (at < 0) return undefined;
  const text = textOf(parts[at]);
  const open = text.indexOf("(");
  const name = joined("", parts.slice(0, at), text.slice(0, open));
  if (at === last) return { name, index: joined(text.slice(open + 1, -1), [], "") };
  return { name, index: joined(text.slice(open + 1), parts.slice(at + 1, last), end.slice(0, -1)) };
}

/** The name and index of the variable that a word names, if the name is plain to see. */
export function namedBy(word: Word): { name: string; index: Word | undefined } | undefined {
  if (word.kind === "constant") return variableNamed(asString(word.value));
  const element = word.kind === "concat" ? splitElement(word.parts) : undefined;
  if (element?.name.kind !== "constant") return undefined;
  return { name: asString(element.name.value), index: element.index };
}

/** What would be substituted a second time, or would compare a number's text. */
const UNSAFE_TEXT = /[$["{\\]|eq|ne|\bin\b|ni/;
/** A substitution that runs into its neighbour, so that the two may form one numeral or name. */
const JOINED = /[\w.}]\$|\}[\w.]/;

export const partsOf = (word: Word): readonly Word[] =>
  word.kind === "concat" ? word.parts : [word];

/** The words of `expr $a + $b`, with `hole` giving the text for each substitution by its number. */
export function spell(words: readonly Word[], hole: (index: number) => string): string {
  let count = 0;
  const spellPart = (part: Word) => (part.kind === "constant" ? textOf(part) : hole(count++));
  return words.map((word) => partsOf(word).map(spellPart).join("")).join(" ");
}

/**
 * For `expr $a + $b`, which Tcl parses anew each time: the expression with a variable, named by its
 * number, for each substitution. As long as numbers are substituted, it means the same.
 */
export function asIfBraced(words: readonly Word[]): { source: string; holes: Word[] } | undefined {
  const source = spell(words, (index) => `\${${index}}`);
  if (UNSAFE_TEXT.test(spell(words, () => " ")) || JOINED.test(source)) return undefined;
  return { source, holes: words.flatMap(partsOf).filter(({ kind }) => kind !== "constant") };
}
