import { type CharSet, setOf, union } from "./char-set.ts";

function mapped(code: number, text: string): number {
  return text.length === 1 ? text.charCodeAt(0) : code;
}

export function lowerCase(code: number): number {
  return mapped(code, String.fromCharCode(code).toLowerCase());
}

/** The characters `from` to `to` inclusive, in every case. */
export function allCases(from: number, to: number): CharSet {
  const sets: CharSet[] = [[from, to + 1]];
  for (let code = from; code <= to; code++) {
    for (const other of [lowerCase(code), mapped(code, String.fromCharCode(code).toUpperCase())]) {
      if (other < from || other > to) sets.push(setOf(other));
    }
  }
  return union(sets);
}
