import { asBytes, asList, asString, TclBytes, TclError, type Value } from "@tclts/core";
import { budget } from "@tclts/core/internal";
import type { Interpreter } from "../../runtime/interpreter.ts";
import { MAX_STRING_LENGTH } from "../../runtime/rope.ts";
import {
  ALL,
  charsPerByte,
  countOf,
  digitShift,
  type Field,
  fieldsOf,
  missingArgument,
  moveCursor,
  NO_COUNT,
} from "./fields.ts";
import { writeNumber } from "./numbers.ts";

/** A field with its value and its place in the result. */
interface Placed {
  readonly field: Field;
  readonly value: Value;
  readonly count: number;
  readonly start: number;
}

function place(field: Field, value: Value | undefined, start: number): Placed {
  if (value === undefined) throw missingArgument();
  let count = countOf(field, 0);
  if (field.size > 0 && field.count !== NO_COUNT) {
    const { length } = asList(value);
    count = countOf(field, length);
    if (count > length) throw new TclError("number of elements in list does not match count");
  } else if (field.count === ALL) {
    count = (value instanceof TclBytes ? value.bytes : asString(value)).length;
  }
  return { field, value, count, start };
}

function writeDigits({ field, value, count, start }: Placed, bytes: Uint8Array): void {
  const text = asString(value);
  const perByte = charsPerByte(field);
  bytes.fill(0, start, start + Math.ceil(count / perByte));
  for (let index = 0; index < count && index < text.length; index++) {
    const digit = Number.parseInt(text[index], perByte === 8 ? 2 : 16);
    if (Number.isNaN(digit)) {
      const kind = perByte === 8 ? "binary" : "hexadecimal";
      throw new TclError(`expected ${kind} string but got "${text}" instead`);
    }
    bytes[start + Math.floor(index / perByte)] |= digit << digitShift(field, perByte, index);
  }
}

function write(placed: Placed, bytes: Uint8Array): void {
  const { field, value, count, start } = placed;
  budget.spend(field.size === 0 ? count / 64 : count / 4);
  if (field.size === 0) {
    if (charsPerByte(field) > 1) writeDigits(placed, bytes);
    else {
      const source = asBytes(value);
      bytes.set(source.length > count ? source.subarray(0, count) : source, start);
      bytes.fill(field.type === "A" ? 32 : 0, start + source.length, start + count);
    }
  } else if (field.count === NO_COUNT) writeNumber(field, value, bytes, start);
  else {
    const numbers = asList(value);
    for (let index = 0; index < count; index++) {
      writeNumber(field, numbers[index], bytes, start + index * field.size);
    }
  }
}

/** Does the work of `binary format`: the first word is the format, and the rest its values. */
export function pack(interp: Interpreter, words: readonly Value[]): TclBytes {
  const layout: Placed[] = [];
  let next = 1;
  let position = 0;
  let length = 0;
  for (const field of fieldsOf(asString(words[0]))) {
    const perByte = charsPerByte(field);
    if (field.size > 0 || perByte > 0) {
      const placed = place(field, words[next++], position);
      layout.push(placed);
      position += perByte > 0 ? Math.ceil(placed.count / perByte) : placed.count * field.size;
    } else {
      if (field.type === "x") {
        if (field.count === ALL) throw new TclError('cannot use "*" in format string with "x"');
        layout.push(place(field, "", position));
      }
      position = moveCursor(field, position, length);
    }
    length = Math.max(length, position);
  }
  if (length > MAX_STRING_LENGTH)
    throw new TclError("max size for a Tcl value exceeded", "TCL MEMORY");
  interp.checkSize(length);
  interp.allocate(length);
  const bytes = new Uint8Array(length);
  for (const placed of layout) write(placed, bytes);
  return new TclBytes(bytes);
}
