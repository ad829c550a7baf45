import {
  asDouble,
  asIndex,
  asList,
  asString,
  type TclError,
  toInteger,
  toList,
  toNumeric,
  type Value,
} from "@tclts/core";
import { budget, foldCase } from "@tclts/core/internal";
import { integerTooLarge } from "../../math/arithmetic.ts";
import { addErrorInfo, tclError } from "../../runtime/unwinding.ts";
import { characterClass } from "../../text/classes.ts";

// What `lsort` and `lsearch` share: how to pick the key of an element, and how to compare keys.

export type Ordering = "-ascii" | "-dictionary" | "-integer" | "-real";

/** Keys of one ordering are all text or all numbers. */
export type SortKey = string | number | bigint;

export function missingArgument(message: string): TclError {
  return tclError(message, "TCL", "ARGUMENT", "MISSING");
}

/** Checks the value of an `-index` option. */
export function readIndexOption(value: Value): readonly Value[] {
  if (typeof value === "number" && value >= 0 && (value | 0) === value) return [value];
  const indices = asList(value);
  indices.forEach((index, item) => {
    try {
      const fromEnd = asIndex(index, 0) !== asIndex(index, 1);
      if (fromEnd ? asIndex(index, 0) <= 0 : asIndex(index, 0) >= 0) return;
      const message = `index "${asString(index)}" cannot select an element from any list`;
      throw tclError(message, "TCL", "VALUE", "INDEXOUTOFRANGE");
    } catch (thrown) {
      throw addErrorInfo(thrown as TclError, `(-index option item number ${item})`);
    }
  });
  return indices;
}

/** The part of an element that `-index` selects. */
export function select(element: Value, indices: readonly Value[]): Value {
  let part = element;
  if (indices.length > 4) budget.spend(indices.length / 4);
  for (let step = 0; step < indices.length; step++) {
    const parts = toList(part).peek();
    const at = asIndex(indices[step], parts.length - 1);
    if (at < 0 || at >= parts.length) {
      const message = `element ${at} missing from sublist "${asString(part)}"`;
      throw tclError(message, "TCL", "OPERATION", "LSORT", "INDEXFAILED");
    }
    part = parts[at];
  }
  return part;
}

export function keyOf(value: Value, ordering: Ordering, nocase: boolean): SortKey {
  if (ordering === "-real") return asDouble(value);
  if (ordering === "-integer") return wideKey(value);
  const text = asString(value);
  // Elements may share one long text, which each comparison then reads.
  if (text.length > 64) budget.spend(text.length / 16);
  if (ordering === "-dictionary") return text;
  if (nocase) return foldCase(text);
  // Tcl sorts NUL just after the rest of ASCII.
  return text.includes("\0") ? text.replaceAll("\0", "\x7f\uffff") : text;
}

function wideKey(value: Value): number | bigint {
  const key = toInteger(value);
  if (typeof key === "number") return key;
  if (key === undefined) {
    const kind = toNumeric(value) === undefined ? "NUMBER" : "INTEGER";
    throw tclError(`expected integer but got "${asString(value)}"`, "TCL", "VALUE", kind);
  }
  if ((key < 0n ? -key : key) >> 64n !== 0n) throw integerTooLarge();
  return BigInt.asIntN(64, key);
}

export function comparisonFor(ordering: Ordering): (a: SortKey, b: SortKey) => number {
  if (ordering === "-dictionary") return compareDictionary as (a: SortKey, b: SortKey) => number;
  return ordering === "-ascii" ? compareTexts : compareNumbers;
}

// Alike, but kept apart so that the engine specialises each for its type.
const compareTexts = (a: SortKey, b: SortKey): number => (a < b ? -1 : a === b ? 0 : 1);
const compareNumbers = (a: SortKey, b: SortKey): number => (a < b ? -1 : a > b ? 1 : 0);

function isDigit(text: string, at: number): boolean {
  return at < text.length && text.charCodeAt(at) >= 48 && text.charCodeAt(at) <= 57;
}

function lowerCode(code: number): number {
  if (code < 128) return code >= 65 && code <= 90 ? code + 32 : code;
  return String.fromCharCode(code).toLowerCase().charCodeAt(0);
}

/** Compares runs of digits as numbers. Case and leading zeros only break ties. */
function compareDictionary(a: string, b: string): number {
  let tie = 0;
  let i = 0;
  let j = 0;
  while (i < a.length && j < b.length) {
    if (isDigit(a, i) && isDigit(b, j)) {
      const shift = i - j;
      while (a[i] === "0" && isDigit(a, i + 1)) i++;
      while (b[j] === "0" && isDigit(b, j + 1)) j++;
      tie ||= i - j - shift;
      let difference = 0;
      while (isDigit(a, i) && isDigit(b, j)) {
        const step = a.charCodeAt(i++) - b.charCodeAt(j++);
        difference ||= step;
      }
      if (isDigit(a, i)) return 1;
      if (isDigit(b, j)) return -1;
      if (difference !== 0) return difference;
      continue;
    }
    const x = a.charCodeAt(i++);
    const y = b.charCodeAt(j++);
    if (x === y) continue;
    const difference = lowerCode(x) - lowerCode(y);
    if (difference !== 0) return difference;
    tie ||= caseOrder(x, y) - caseOrder(y, x);
  }
  return a.length - i - (b.length - j) || tie;
}

function caseOrder(x: number, y: number): number {
  return +(characterClass("lower").has(x) && characterClass("upper").has(y));
}
