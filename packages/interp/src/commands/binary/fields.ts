import { TclError } from "@tclts/core";
import { budget, TextCache } from "@tclts/core/internal";

/** In place of a count: `*`, or none at all. */
export const ALL = -2;
export const NO_COUNT = -1;

/** One field of the format string of `binary format` or `binary scan`. */
export interface Field {
  readonly type: string;
  readonly count: number;
  readonly isUnsigned: boolean;
  /** The bytes in a number of this type; 0 if it is not a number. */
  readonly size: number;
  /** For numbers, bits and hexadecimal digits: whether the most significant comes first. */
  readonly isBigEndian: boolean;
  readonly isFloat: boolean;
  /** The character that an error names: the first, even if it is a space. */
  readonly lead: string;
}

const FIELD_BYTES = 80;
const SIZES = Object.entries({ c: 1, sSt: 2, iInfrR: 4, wWmdqQ: 8 });
const parsed = new TextCache<readonly Field[]>(1, 4096);

function parse(format: string): Field[] {
  budget.spend(format.length);
  budget.allocate(format.length * FIELD_BYTES);
  return Array.from(
    format.matchAll(/ *([^ ])(u?)(\*|\d*)/gy),
    ([whole, type, unsigned, count]) => ({
      type,
      count: count === "*" ? ALL : count ? Number(count) : NO_COUNT,
      isUnsigned: unsigned !== "",
      size: SIZES.find(([types]) => types.includes(type))?.[1] ?? 0,
      isBigEndian: "SIWRQBH".includes(type),
      isFloat: "frRdqQ".includes(type),
      lead: whole[0],
    }),
  );
}

export function fieldsOf(format: string): readonly Field[] {
  return parsed.get(format) ?? parsed.set(format, parse(format));
}

/** The count of a field, where `*` stands for `all`. */
export function countOf({ count }: Field, all: number): number {
  return count === ALL ? all : count === NO_COUNT ? 1 : count;
}

/** How many of a text field's characters share a byte; 0 for any other field. */
export function charsPerByte({ type }: Field): number {
  if (type === "a" || type === "A") return 1;
  return type === "h" || type === "H" ? 2 : type === "b" || type === "B" ? 8 : 0;
}

/** How far left the `index`th digit of a bit or hexadecimal string lies in its byte. */
export function digitShift(field: Field, perByte: number, index: number): number {
  const place = index % perByte;
  return (field.isBigEndian ? perByte - 1 - place : place) * (8 / perByte);
}

/** Where `x`, `X` or `@` leads, possibly past `length`. Any other field is an error. */
export function moveCursor(field: Field, position: number, length: number): number {
  if (field.type === "x") return position + countOf(field, length);
  if (field.type === "X") return Math.max(position - countOf(field, position), 0);
  if (field.type !== "@") throw new TclError(`bad field specifier "${field.lead}"`);
  if (field.count === NO_COUNT) throw new TclError('missing count for "@" field specifier');
  return countOf(field, length);
}

export function missingArgument(): TclError {
  return new TclError("not enough arguments for all format specifiers");
}
