import { foldCase } from "@tclts/core/internal";
import { toTitle, toUpper } from "../text/case.ts";
import { type CharSet, setOf, union } from "./char-set.ts";

/** The characters `from` to `to` inclusive, in every case. */
export function allCases(from: number, to: number): CharSet {
  const sets: CharSet[] = [[from, to + 1]];
  for (let code = from; code <= to; code++) {
    const char = String.fromCharCode(code);
    for (const convert of [foldCase, toUpper, toTitle]) {
      const other = convert(char).charCodeAt(0);
      if (other < from || other > to) sets.push(setOf(other));
    }
  }
  return union(sets);
}
