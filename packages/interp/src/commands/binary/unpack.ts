import { asBytes, asString, TclBytes, TclList, type Value } from "@tclts/core";
import { budget, checkListLength } from "@tclts/core/internal";
import { asciiText } from "./encode.ts";
import {
  charsPerByte,
  countOf,
  digitShift,
  type Field,
  fieldsOf,
  missingArgument,
  moveCursor,
  NO_COUNT,
} from "./fields.ts";
import { readNumber } from "./numbers.ts";

function readText(field: Field, bytes: Uint8Array, count: number): Value {
  budget.checkSize(count);
  budget.spend(count / 64);
  const perByte = charsPerByte(field);
  if (perByte === 1) {
    let end = count;
    while (field.type === "A" && (bytes[end - 1] === 0 || bytes[end - 1] === 32)) end--;
    return new TclBytes(end < count ? bytes.subarray(0, end) : bytes);
  }
  const digits = new Uint8Array(count);
  for (let index = 0; index < count; index++) {
    const shifted = bytes[Math.floor(index / perByte)] >> digitShift(field, perByte, index);
    digits[index] = "0123456789abcdef".charCodeAt(shifted & (perByte === 8 ? 1 : 15));
  }
  return asciiText(digits);
}

function readNumbers(field: Field, data: Uint8Array | string, start: number, count: number): Value {
  if (field.count === NO_COUNT) return readNumber(field, data, start);
  checkListLength(count);
  budget.spend(count / 4);
  budget.allocate(count * 8);
  const numbers: Value[] = [];
  for (let index = 0; index < count; index++) {
    numbers.push(readNumber(field, data, start + index * field.size));
  }
  return new TclList(numbers);
}

/** Does the work of `binary scan`. Hands over up to `capacity` values and returns how many. */
export function unpack(
  value: Value,
  format: string,
  capacity: number,
  store: (index: number, value: Value) => void,
): number {
  // Text is read where it lies: converting all of it would make a loop over its fields quadratic.
  const data = value instanceof TclBytes ? value.bytes : asString(value);
  let position = 0;
  let stored = 0;
  for (const field of fieldsOf(format)) {
    const perByte = charsPerByte(field);
    if (field.size === 0 && perByte === 0) {
      position = Math.min(moveCursor(field, position, data.length), data.length);
      continue;
    }
    if (stored === capacity) throw missingArgument();
    const unit = field.size || 1 / perByte;
    const count = countOf(field, Math.floor((data.length - position) / unit));
    const end = position + Math.ceil(count * unit);
    if (end > data.length) break;
    if (field.size > 0) store(stored++, readNumbers(field, data, position, count));
    else {
      const part = data.slice(position, end);
      store(stored++, readText(field, typeof part === "string" ? asBytes(part) : part, count));
    }
    position = end;
  }
  return stored;
}
