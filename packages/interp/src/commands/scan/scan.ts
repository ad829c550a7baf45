import { double, integer, type Value } from "@tclts/core";
import { budget } from "@tclts/core/internal";
import { namedClass } from "../../regex/char-names.ts";
import { type CharSet, contains } from "../../regex/char-set.ts";
import type { Conversion, ScanTemplate } from "./template.ts";

const DECIMAL = /[+-]?\d+/y;
const HEXADECIMAL = /[+-]?(?:0x)?[\da-f]+/iy;
const INTEGERS: Record<string, RegExp | undefined> = {
  d: DECIMAL,
  u: DECIMAL,
  x: HEXADECIMAL,
  X: HEXADECIMAL,
  o: /[+-]?[0-7]+/y,
  b: /[+-]?(?:0b)?[01]+/iy,
  i: /[+-]?(?:0x[\da-f]+|0[0-7]*|\d+)/iy,
};
const FLOAT = /[+-]?(?:(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|inf(?:inity)?|nan)/iy;
/** What could still have become a number, had the input gone on. */
const INTEGER_START = /[+-]?/y;
const FLOAT_START = /[+-]?(?:\.|in?|na?)?/iy;

function isSpace(code: number): boolean {
  if (code < 128) return code === 32 || (code >= 9 && code <= 13);
  return contains(namedClass("space") as CharSet, code);
}

function skipSpace(text: string, start: number): number {
  let position = start;
  while (position < text.length && isSpace(text.charCodeAt(position))) position++;
  return position;
}

function endOfMatch(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

function integerValue(text: string, { type, isUnlimited }: Conversion): Value {
  const isNegative = text[0] === "-";
  let digits = isNegative || text[0] === "+" ? text.slice(1) : text;
  if (type !== "d" && type !== "u") {
    const prefix = type === "i" ? (/^0\d/.test(digits) ? "0o" : "") : `0${type.toLowerCase()}`;
    if (!digits.toLowerCase().startsWith(prefix)) digits = prefix + digits;
  }
  const small = Number(digits);
  if (Number.isSafeInteger(small) && !(isNegative && type === "u")) {
    return isNegative ? 0 - small : small;
  }
  const magnitude = BigInt(digits);
  let value = isNegative ? -magnitude : magnitude;
  if (isUnlimited) return value;
  // A value that fits in 64 bits wraps around; a larger one stops at the limit.
  if (magnitude >> 64n) value = isNegative ? -(2n ** 63n) : 2n ** 63n - 1n;
  return integer(type === "u" ? BigInt.asUintN(64, value) : BigInt.asIntN(64, value));
}

/** Undefined for NaN, which is read but cannot be stored. */
function floatValue(text: string): Value | undefined {
  const value = Number(text);
  // Digits alone are an integer first, and those have no negative zero.
  if (!Number.isNaN(value)) return double(value === 0 && !/[.e]/i.test(text) ? 0 : value);
  if (!/i/i.test(text)) return undefined;
  return text[0] === "-" ? -Infinity : Infinity;
}

/** `%n` counts in Tcl's internal UTF-8, where NUL takes two bytes. */
function byteCount(text: string, end: number): number {
  budget.spend(end / 64);
  let count = end;
  for (let index = 0; index < end; index++) {
    const code = text.charCodeAt(index);
    if (code === 0 || code > 0x7f) count += code > 0x7ff ? 2 : 1;
  }
  return count;
}

/** The values by slot, with gaps. Undefined if the text ended before the first conversion. */
export function scanText(text: string, template: ScanTemplate): (Value | undefined)[] | undefined {
  const values: (Value | undefined)[] = [];
  let position = 0;
  let ranOut: typeof values | undefined;
  for (const conversion of template.conversions) {
    const { before, type, slot, width, set } = conversion;
    for (let index = 0; index < before.length; index++) {
      const code = before.charCodeAt(index);
      if (isSpace(code)) position = skipSpace(text, position);
      else if (position === text.length) return ranOut;
      else if (text.charCodeAt(position++) !== code) return values;
    }
    if (type === "") break;
    if (type !== "n" && type !== "c" && !set) position = skipSpace(text, position);
    if (type !== "n" && position === text.length) return ranOut;
    const start = position;
    const field = width > 0 ? text.slice(0, start + width) : text;
    let value: Value | undefined;
    if (type === "n") value = byteCount(text, position);
    else if (type === "c") {
      value = text.codePointAt(position) as number;
      position += value > 0xffff ? 2 : 1;
    } else if (set || type === "s") {
      for (; position < field.length; position++) {
        const code = text.charCodeAt(position);
        if (set ? !contains(set, code) : isSpace(code)) break;
      }
      if (position === start) return values;
      value = text.slice(start, position);
    } else {
      const pattern = INTEGERS[type];
      position = endOfMatch(pattern ?? FLOAT, field, start);
      if (position === start) {
        const end = endOfMatch(pattern ? INTEGER_START : FLOAT_START, field, start);
        return end === (width > 0 ? start + width : text.length) ? ranOut : values;
      }
      const digits = text.slice(start, position);
      value = pattern ? integerValue(digits, conversion) : floatValue(digits);
    }
    if (slot >= 0) {
      if (value === undefined) return values;
      values[slot] = value;
    }
    ranOut = values;
  }
  return values;
}
