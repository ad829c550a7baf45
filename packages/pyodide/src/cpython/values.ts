// Python objects as Tcl values, and back. All is copied, so neither side holds on to the other's.
import {
  asBytes,
  asDouble,
  asString,
  double,
  integer,
  kindOf,
  TclBytes,
  TclList,
  toList,
  type Value,
} from "@tclts/core";
import { type CApi, checked, cString, type PyObject, Raised } from "./api.ts";

/** Objects that live as long as Python does. `python/base.ts` lists them. */
export type Known = Record<
  | "str"
  | "float"
  | "None"
  | "MemoryError"
  | "RecursionError"
  | "SystemError"
  | "TclError"
  | "Natives"
  | "Pending"
  | "make_dict"
  | "mend_surrogates",
  PyObject
>;

/** In a type's flags. */
const [INT, LIST, TUPLE, BYTES, STR] = [24, 25, 26, 27, 28].map((bit) => 1 << bit);
const SCRATCH_BYTES = 4096;
const SHORT_TEXT = 32;
const RECENT_TEXTS = 1024;
const MAX_DEPTH = 500;

const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** Methods that give a `PyObject` give a new reference. Any may throw {@link Raised}. */
export class Values {
  private readonly scratch: number;
  /** A word through which C gives or takes a number. */
  private readonly cell: number;
  private readonly surrogatePass: number;
  /** Names of commands and options recur, and a string that was seen before is already hashed. */
  private readonly recent = new Array<string>(RECENT_TEXTS).fill("");

  constructor(
    readonly api: CApi,
    readonly known: Known,
  ) {
    this.scratch = api._malloc(SCRATCH_BYTES) >>> 0;
    this.cell = api._malloc(4) >>> 0;
    this.surrogatePass = cString(api, "surrogatepass");
  }

  /** An element of a C array of objects. */
  at(array: number, index: number): PyObject {
    return this.api.HEAP32[(array >>> 2) + index];
  }

  /** The words of a command. They end at a `None`, and a lone tuple holds them all. */
  words(array: number, count: number): Value[] {
    const { api, known } = this;
    const first = count === 1 ? this.at(array, 0) : 0;
    const tuple = first !== 0 && api._PyType_GetFlags(this.at(first, 1)) & TUPLE ? first : 0;
    const length = tuple ? api._PyTuple_Size(tuple) : count;
    const words: Value[] = [];
    for (let index = 0; index < length; index++) {
      const word = tuple ? api._PyTuple_GetItem(tuple, index) : this.at(array, index);
      if (word === known.None) break;
      words.push(this.read(word));
    }
    return words;
  }

  isText(object: PyObject): boolean {
    return this.at(object, 1) === this.known.str;
  }

  read(object: PyObject, depth = 0): Value {
    const { api, known } = this;
    const type = this.at(object, 1);
    if (type === known.str) return this.readText(object);
    if (type === known.float) return double(api._PyFloat_AsDouble(object));
    const flags = api._PyType_GetFlags(type);
    if (flags & INT) return this.readInteger(object);
    if (flags & STR) return this.readText(object);
    if (flags & TUPLE) return this.readTuple(object, depth);
    if (flags & BYTES) return new TclBytes(this.bytesOf(object).slice());
    if (api._PyType_IsSubtype(type, known.float)) return double(api._PyFloat_AsDouble(object));
    const plain = flags & LIST ? api._PyList_AsTuple(object) : api._PyObject_Str(object);
    return this.using(plain, () => this.read(plain, depth));
  }

  /** In the type that the value's kind calls for. */
  make(value: Value): PyObject {
    const { api } = this;
    switch (kindOf(value)) {
      case "string":
        return this.text(asString(value));
      case "integer":
        return this.integer(value as number | bigint);
      case "double":
        return checked(
          api,
          api._PyFloat_FromDouble(typeof value === "number" ? value : asDouble(value)),
        );
      case "bytes":
        return this.bytes(asBytes(value));
      case "list":
        return toList(value).length === 0 ? this.text("") : this.elements(toList(value));
      case "dict": {
        const parts = this.tuple([asString(value), new TclList(toList(value).elements())], true);
        return this.using(parts, () => this.call(this.known.make_dict, parts));
      }
    }
  }

  text(text: string): PyObject {
    const { api, scratch } = this;
    const { length } = text;
    if (length <= SCRATCH_BYTES) {
      const heap = api.HEAPU8;
      let bits = 0;
      for (let at = 0; at < length; at++) {
        const code = text.charCodeAt(at);
        bits |= code;
        heap[scratch + at] = code;
      }
      if (bits < 128) return checked(api, api._PyUnicode_FromStringAndSize(scratch, length));
    }
    const address = api._malloc(2 * length) >>> 0;
    if (address === 0) throw this.exception(this.known.MemoryError, "");
    const heap = api.HEAPU16;
    for (let at = 0; at < length; at++) heap[(address >>> 1) + at] = text.charCodeAt(at);
    // Little-endian, so that a leading U+FEFF is not taken for a mark.
    api.HEAP32[this.cell >>> 2] = -1;
    const made = api._PyUnicode_DecodeUTF16(address, 2 * length, this.surrogatePass, this.cell);
    api._free(address);
    return checked(api, made);
  }

  /** @param typed - Whether the items keep their kinds. Otherwise they are text. */
  tuple(items: readonly Value[], typed: boolean): PyObject {
    const { api } = this;
    const tuple = checked(api, api._PyTuple_New(items.length));
    try {
      for (let index = 0; index < items.length; index++) {
        const item = items[index];
        api._PyTuple_SetItem(tuple, index, typed ? this.make(item) : this.text(asString(item)));
      }
    } catch (thrown) {
      api._Py_DecRef(tuple);
      throw thrown;
    }
    return tuple;
  }

  /** A tuple of all that nested tuples and lists hold, but for `None`. */
  flatten(sequence: PyObject): PyObject {
    const { api } = this;
    const leaves: PyObject[] = [];
    this.gather(sequence, leaves, 0);
    const tuple = checked(api, api._PyTuple_New(leaves.length));
    for (let index = 0; index < leaves.length; index++) {
      api._Py_IncRef(leaves[index]);
      api._PyTuple_SetItem(tuple, index, leaves[index]);
    }
    return tuple;
  }

  none(): PyObject {
    this.api._Py_IncRef(this.known.None);
    return this.known.None;
  }

  /** Calls a function or a class with one argument. */
  apply(callable: PyObject, argument: Value): PyObject {
    const made = this.make(argument);
    return this.using(made, () => this.call(callable, made));
  }

  exception(type: PyObject, message: string): Raised {
    return new Raised(this.apply(type, message));
  }

  private gather(object: PyObject, leaves: PyObject[], depth: number): void {
    const { api } = this;
    const flags = api._PyType_GetFlags(this.at(object, 1));
    if (!(flags & (TUPLE | LIST))) {
      if (object !== this.known.None) leaves.push(object);
      return;
    }
    this.checkDepth(depth);
    const isList = flags & LIST;
    const size = isList ? api._PyList_Size(object) : api._PyTuple_Size(object);
    for (let index = 0; index < size; index++) {
      const item = isList
        ? api._PyList_GetItem(object, index)
        : api._PyTuple_GetItem(object, index);
      this.gather(item, leaves, depth + 1);
    }
  }

  private checkDepth(depth: number): void {
    if (depth > MAX_DEPTH)
      throw this.exception(this.known.RecursionError, "a list is nested too deeply for Tcl");
  }

  private call(callable: PyObject, argument: PyObject): PyObject {
    return checked(this.api, this.api._PyObject_CallOneArg(callable, argument));
  }

  private using<Result>(object: PyObject, use: () => Result): Result {
    checked(this.api, object);
    try {
      return use();
    } finally {
      this.api._Py_DecRef(object);
    }
  }

  /** Those of a list that was parsed from text are text, even if they look like numbers. */
  private elements(list: TclList): PyObject {
    return this.tuple(list.elements(), list.isPure);
  }

  private integer(value: number | bigint): PyObject {
    const { api } = this;
    if (typeof value === "number") {
      const isSmall = (value | 0) === value;
      return checked(api, isSmall ? api._PyLong_FromLong(value) : api._PyLong_FromDouble(value));
    }
    const digits = this.text(value.toString(16));
    return this.using(digits, () => checked(api, api._PyLong_FromUnicodeObject(digits, 16)));
  }

  private bytes(bytes: Uint8Array): PyObject {
    const made = checked(this.api, this.api._PyBytes_FromStringAndSize(0, bytes.length));
    this.bytesOf(made).set(bytes);
    return made;
  }

  private bytesOf(object: PyObject): Uint8Array {
    const { api } = this;
    const start = api._PyBytes_AsString(object) >>> 0;
    return api.HEAPU8.subarray(start, start + api._PyBytes_Size(object));
  }

  private readText(object: PyObject): string {
    const { api, recent } = this;
    const start = api._PyUnicode_AsUTF8AndSize(object, this.cell) >>> 0;
    if (start === 0) return this.readSurrogates(object);
    const length = this.at(this.cell, 0);
    const heap = api.HEAPU8;
    if (length > SHORT_TEXT) return decoder.decode(heap.subarray(start, start + length));
    let hash = 0;
    let bits = 0;
    for (let at = 0; at < length; at++) {
      hash = (hash * 31 + heap[start + at]) & (RECENT_TEXTS - 1);
      bits |= heap[start + at];
    }
    const seen = recent[hash];
    let same = 0;
    while (same < seen.length && seen.charCodeAt(same) === heap[start + same]) same++;
    if (same === length && seen.length === length) return seen;
    const bytes = heap.subarray(start, start + length);
    if (bits >= 128) return decoder.decode(bytes);
    recent[hash] = String.fromCharCode.apply(null, bytes as unknown as number[]);
    return recent[hash];
  }

  private readSurrogates(object: PyObject): string {
    this.api._PyErr_Clear();
    const encoded = this.call(this.known.mend_surrogates, object);
    const units = this.using(encoded, () => new Uint16Array(this.bytesOf(encoded).slice().buffer));
    return Array.from(units, (unit) => String.fromCharCode(unit)).join("");
  }

  private readInteger(object: PyObject): Value {
    const { api } = this;
    const small = api._PyLong_AsLongAndOverflow(object, this.cell);
    const overflow = this.at(this.cell, 0);
    if (overflow === 0) return small;
    const digits = api._PyNumber_ToBase(object, 16);
    const size = BigInt(this.using(digits, () => this.readText(digits)).replace("-", ""));
    return integer(overflow < 0 ? -size : size);
  }

  private readTuple(tuple: PyObject, depth: number): Value {
    const { api } = this;
    this.checkDepth(depth);
    const elements: Value[] = [];
    for (let index = 0, size = api._PyTuple_Size(tuple); index < size; index++)
      elements.push(this.read(api._PyTuple_GetItem(tuple, index), depth + 1));
    return new TclList(elements);
  }
}
