import { asIndex, asString, TclBytes, type Value } from "@tclts/core";
import { budget } from "@tclts/core/internal";
import { lengthOf, TclRope } from "../../runtime/rope.ts";
import { characterClass } from "../../text/classes.ts";

const HIGH_SURROGATE = /[\ud800-\udbff]/;

/** The meaning of `string index`. */
export function stringIndex(value: Value, index: Value): Value {
  const length = lengthOf(value);
  const at = asIndex(index, length - 1);
  if (at < 0 || at >= length) return "";
  if (typeof value === "string") return value[at];
  if (value instanceof TclRope) return value.at(at);
  return value instanceof TclBytes ? String.fromCharCode(value.bytes[at]) : asString(value)[at];
}

/** The meaning of `string range`. */
export function stringRange(value: Value, first: Value, last: Value): Value {
  const length = lengthOf(value);
  const start = Math.max(0, asIndex(first, length - 1));
  const end = Math.min(length, asIndex(last, length - 1) + 1);
  if (start >= end) return "";
  if (value instanceof TclBytes) return new TclBytes(value.bytes.slice(start, end));
  // Joining a rope once is quicker than putting together long parts of it again and again.
  return (value instanceof TclRope && end - start < 4096 ? value : asString(value)).slice(
    start,
    end,
  );
}

export function stringReverse(value: Value): Value {
  if (value instanceof TclBytes) return new TclBytes(value.bytes.slice().reverse());
  const text = asString(value);
  let reversed = "";
  if (text.length <= 64 && !HIGH_SURROGATE.test(text)) {
    for (let at = text.length - 1; at >= 0; at--) reversed += text[at];
    return reversed;
  }
  // A piece at a time, since an array of all the characters would take many times the memory.
  for (let end = text.length, start = 0; end > 0; end = start) {
    start = Math.max(0, end - 4096);
    if (start > 0 && HIGH_SURROGATE.test(text[start - 1])) start--;
    reversed += charactersOf(text.slice(start, end)).reverse().join("");
  }
  return reversed;
}

/** The characters of a text. A surrogate pair stays together. */
export function charactersOf(text: string): string[] {
  return HIGH_SURROGATE.test(text) ? [...text] : text.split("");
}

function isTrimmed(code: number, set: string | undefined): boolean {
  if (set !== undefined) {
    budget.spend(set.length / 256);
    return set.includes(String.fromCodePoint(code));
  }
  if (code < 128) return code <= 32 && (code === 32 || code === 0 || (code >= 9 && code <= 13));
  return code <= 0xffff && characterClass("space").has(code);
}

/** Drops the characters of `set`, or else white space, from either end or both. */
export function trim(text: string, set: string | undefined, left: boolean, right: boolean): string {
  let start = 0;
  let end = text.length;
  while (left && start < end) {
    const code = text.codePointAt(start) as number;
    if (!isTrimmed(code, set)) break;
    start += code > 0xffff ? 2 : 1;
  }
  while (right && start < end) {
    const width = end > 1 && (text.codePointAt(end - 2) as number) > 0xffff ? 2 : 1;
    if (!isTrimmed(text.codePointAt(end - width) as number, set)) break;
    end -= width;
  }
  return text.slice(start, end);
}

export function wordStart(text: string, index: Value): number {
  const word = characterClass("wordchar");
  let at = Math.min(text.length - 1, asIndex(index, text.length - 1));
  if (at <= 0) return 0;
  if (!word.has(text.charCodeAt(at))) return at;
  while (at > 0 && word.has(text.charCodeAt(at - 1))) at--;
  return at;
}

export function wordEnd(text: string, index: Value): number {
  const at = Math.max(0, asIndex(index, text.length - 1));
  if (at >= text.length) return text.length;
  return Math.max(at + 1, characterClass("wordchar").skip(text, at));
}
