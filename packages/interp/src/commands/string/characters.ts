import { asIndex, asString, TclBytes, type Value } from "@tclts/core";
import { lengthOf, TclRope } from "../../runtime/rope.ts";
import { characterClass } from "./classes.ts";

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
  return charactersOf(asString(value)).reverse().join("");
}

/** The characters of a text. A surrogate pair stays together. */
export function charactersOf(text: string): string[] {
  return /[\ud800-\udbff]/.test(text) ? [...text] : text.split("");
}

function isTrimmed(code: number, set: string | undefined): boolean {
  if (set !== undefined) return set.includes(String.fromCharCode(code));
  if (code < 128) return code <= 32 && (code === 32 || code === 0 || (code >= 9 && code <= 13));
  return characterClass("space").has(code);
}

/** Drops the characters of `set`, or else white space, from either end or both. */
export function trim(text: string, set: string | undefined, left: boolean, right: boolean): string {
  let start = 0;
  let end = text.length;
  while (left && start < end && isTrimmed(text.charCodeAt(start), set)) start++;
  while (right && start < end && isTrimmed(text.charCodeAt(end - 1), set)) end--;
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

/** The length in Tcl's variant of UTF-8, where NUL takes two bytes and each surrogate three. */
export function byteLength(text: string): number {
  let length = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    length += code > 0x7ff ? 3 : code > 0x7f || code === 0 ? 2 : 1;
  }
  return length;
}
