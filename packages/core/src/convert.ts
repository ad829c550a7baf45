import { asBytes, TclBytes } from "./bytes.ts";
import { asDict, asList } from "./collections.ts";
import { TclDict } from "./dict.ts";
import { TclList } from "./list.ts";
import { asBoolean, asDouble, asInteger, integer, TclDouble } from "./number.ts";
import { asString, TclObject, type Value } from "./value.ts";

/** A JavaScript value that has a Tcl counterpart. */
export type Convertible =
  | Value
  | boolean
  | null
  | undefined
  | Uint8Array
  | readonly Convertible[]
  | ReadonlyMap<Convertible, Convertible>
  | { readonly [key: string]: Convertible };

/**
 * Converts a JavaScript value: arrays become lists, maps and plain objects dictionaries, booleans
 * 1 and 0, `null` and `undefined` the empty string. Everything is copied.
 *
 * @throws TypeError for anything else, and for a structure that contains itself.
 */
export function fromJs(value: unknown): Value {
  return convert(value, []);
}

function convert(value: unknown, parents: object[]): Value {
  if (typeof value === "string" || value instanceof TclObject) return value;
  if (value === null || value === undefined) return "";
  if (typeof value === "boolean") return value ? 1 : 0;
  if (typeof value === "bigint") return integer(value);
  if (typeof value === "number") {
    const beyondIntegers = Number.isInteger(value) && !Number.isSafeInteger(value);
    return beyondIntegers ? new TclDouble(value) : value + 0;
  }
  if (value instanceof Uint8Array) return new TclBytes(new Uint8Array(value));
  if (typeof value !== "object") throw new TypeError(`a ${typeof value} has no Tcl value`);
  if (parents.includes(value)) throw new TypeError("a circular structure has no Tcl value");
  const inside = [...parents, value];
  const each = (items: unknown[]): Value[] => Array.from(items, (item) => convert(item, inside));
  if (Array.isArray(value)) return new TclList(each(value));
  if (value instanceof Map) return TclDict.of(each([...value].flat()));
  const prototype = Object.getPrototypeOf(value);
  if (prototype === null || Object.getPrototypeOf(prototype) === null) {
    return TclDict.of(each(Object.entries(value).flat()));
  }
  throw new TypeError(`an instance of ${value.constructor?.name} has no Tcl value`);
}

interface Scalars {
  string: string;
  number: number;
  bigint: bigint;
  boolean: boolean;
  bytes: Uint8Array;
}

/** How to read a value: a scalar's name, `[shape]` for a list, `{ dict: shape }` for a dictionary. */
export type Shape = keyof Scalars | readonly [Shape] | { readonly dict: Shape };

/** The JavaScript type that a {@link Shape} gives. */
export type Shaped<S> = S extends keyof Scalars
  ? Scalars[S]
  : S extends readonly [infer Element]
    ? Shaped<Element>[]
    : S extends { readonly dict: infer Entry }
      ? Map<string, Shaped<Entry>>
      : never;

const READERS: { [Name in keyof Scalars]: (value: Value) => Scalars[Name] } = {
  string: asString,
  number: asDouble,
  bigint: (value) => BigInt(asInteger(value)),
  boolean: asBoolean,
  bytes: (value) => asBytes(value).slice(),
};

/**
 * Converts a Tcl value to JavaScript. Tcl values have no types, so the caller names the shape.
 *
 * @throws {@link TclError} if the value cannot be read that way.
 * @example
 * toJs("1 2.5", ["number"]); // [1, 2.5]
 */
export function toJs<const S extends Shape>(value: Value, shape: S): Shaped<S>;
export function toJs(value: Value, shape: Shape): unknown {
  if (typeof shape === "string") {
    if (!Object.hasOwn(READERS, shape)) throw new TypeError(`unknown shape "${shape}"`);
    return READERS[shape](value);
  }
  const read = toJs as (value: Value, shape: Shape) => unknown;
  if (!("dict" in shape)) return asList(value).map((element) => read(element, shape[0]));
  const pairs = asDict(value).pairs();
  const entries = new Map<string, unknown>();
  for (let index = 0; index < pairs.length; index += 2) {
    entries.set(asString(pairs[index]), read(pairs[index + 1], shape.dict));
  }
  return entries;
}
