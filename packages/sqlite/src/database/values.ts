// Tcl's values to and from SQLite's.
import { asString, double, integer, TclBytes, TclDouble, type Value } from "@tclts/core";
import { budget } from "@tclts/interp/extension";
import { TRANSIENT, Type } from "../wasm/api.ts";
import type { Heap } from "../wasm/heap.ts";
import type { Instance } from "../wasm/instance.ts";
import { decodeText, encodeText } from "../wasm/text.ts";

/** A value, or nothing for NULL. */
export type Field = Value | undefined;

/** Gives SQLite's type for the form that a value is held in. */
function typeOf(value: Value): number {
  if (typeof value === "string") return Type.text;
  if (typeof value === "number") return Number.isInteger(value) ? Type.integer : Type.real;
  if (typeof value === "bigint") return fitsInteger(value) ? Type.integer : Type.text;
  if (value instanceof TclDouble) return Type.real;
  return value instanceof TclBytes ? Type.blob : Type.text;
}

export function fitsInteger(value: number | bigint): boolean {
  return typeof value === "number" || BigInt.asIntN(64, value) === value;
}

const realOf = (value: Value): number => (value instanceof TclDouble ? value.value : Number(value));

/** Copies a text or a blob to borrowed memory, for the length of `use`. */
function lend(heap: Heap, value: Value, use: (address: number, size: number) => number): number {
  const content = value instanceof TclBytes ? value.bytes : asString(value);
  const isText = typeof content === "string";
  budget.spend(content.length / 64);
  const address = heap.borrow(content.length * (isText ? 3 : 1));
  if (!isText) heap.bytes.set(content, address);
  const size = isText ? encodeText(content, heap.bytes, address) - address : content.length;
  const result = use(address, size);
  heap.giveBack(address);
  return result;
}

/** Gives SQLite's result code. */
export function bind(instance: Instance, statement: number, index: number, value: Field): number {
  const { api, heap } = instance;
  if (value === undefined) return api.sqlite3_bind_null(statement, index);
  if (typeof value === "number" && (value | 0) === value) {
    return api.sqlite3_bind_int(statement, index, value);
  }
  const type = typeOf(value);
  if (type === Type.integer) {
    return api.sqlite3_bind_int64(statement, index, BigInt(value as number | bigint));
  }
  if (type === Type.real) return api.sqlite3_bind_double(statement, index, realOf(value));
  const take = type === Type.blob ? api.sqlite3_bind_blob : api.sqlite3_bind_text;
  return lend(heap, value, (address, size) => take(statement, index, address, size, TRANSIENT));
}

/** Sets the result of an SQL function. */
export function setResult({ api, heap }: Instance, context: number, value: Value): void {
  const type = typeOf(value);
  if (type === Type.integer) api.sqlite3_result_int64(context, BigInt(value as number | bigint));
  else if (type === Type.real) api.sqlite3_result_double(context, realOf(value));
  else {
    const take = type === Type.blob ? api.sqlite3_result_blob : api.sqlite3_result_text;
    lend(heap, value, (address, size) => take(context, address, size, TRANSIENT));
  }
}

function copyOut(heap: Heap, type: number, address: number, size: number): Value {
  if (size > 256) {
    budget.checkSize(size);
    budget.spend(size / 64);
    budget.allocate(size);
  }
  return type === Type.text
    ? decodeText(heap.bytes, address, address + size)
    : new TclBytes(heap.bytes.slice(address, address + size));
}

export function readColumn({ api, heap }: Instance, statement: number, index: number): Field {
  const type = api.sqlite3_column_type(statement, index);
  if (type === Type.null) return undefined;
  if (type === Type.integer || type === Type.real) {
    // This spares most integers the making of a bigint.
    const number = api.sqlite3_column_double(statement, index);
    if (type === Type.real) return double(number);
    return Number.isSafeInteger(number) ? number : api.sqlite3_column_int64(statement, index);
  }
  const address = api.sqlite3_column_blob(statement, index);
  return copyOut(heap, type, address, api.sqlite3_column_bytes(statement, index));
}

/** Reads a `sqlite3_value`. */
export function readValue({ api, heap }: Instance, value: number): Field {
  const type = api.sqlite3_value_type(value);
  if (type === Type.null) return undefined;
  if (type === Type.integer) return integer(api.sqlite3_value_int64(value));
  if (type === Type.real) return double(api.sqlite3_value_double(value));
  return copyOut(heap, type, api.sqlite3_value_blob(value), api.sqlite3_value_bytes(value));
}
