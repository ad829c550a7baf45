import {
  asDict,
  asInteger,
  asList,
  double,
  fromJs,
  TclDict,
  TclError,
  TclList,
  toJs,
  type Value,
} from "@tclts/core";

/** A JavaScript type, and how its values are written in Tcl. */
export interface ValueType<T> {
  toTcl(value: T): Value;
  /** @throws TclError if the value cannot be read as this type. */
  fromTcl(value: Value): T;
}

const text: ValueType<string> = { toTcl: fromJs, fromTcl: (value) => toJs(value, "string") };

const integer: ValueType<number> = {
  toTcl: fromJs,
  fromTcl(value) {
    const read = Number(asInteger(value));
    if (Number.isSafeInteger(read)) return read;
    const message = "integer value too large to represent";
    throw new TclError(message, fromJs(["ARITH", "IOVERFLOW", message]));
  },
};

const bigint: ValueType<bigint> = { toTcl: fromJs, fromTcl: (value) => toJs(value, "bigint") };
const real: ValueType<number> = { toTcl: double, fromTcl: (value) => toJs(value, "number") };
const boolean: ValueType<boolean> = { toTcl: fromJs, fromTcl: (value) => toJs(value, "boolean") };
const bytes: ValueType<Uint8Array> = { toTcl: fromJs, fromTcl: (value) => toJs(value, "bytes") };

/** Any value that has a Tcl counterpart. It comes from Tcl as text. */
const untyped: ValueType<unknown> = { toTcl: fromJs, fromTcl: text.fromTcl };

function list<T>(element: ValueType<T>): ValueType<T[]> {
  return {
    toTcl: (items) => new TclList(items.map((item) => element.toTcl(item))),
    fromTcl: (value) => asList(value).map((item) => element.fromTcl(item)),
  };
}

function dict<T>(field: ValueType<T>): ValueType<Record<string, T>> {
  return {
    toTcl: (record) =>
      TclDict.of(Object.entries(record).flatMap(([key, item]) => [key, field.toTcl(item)])),
    fromTcl: (value) =>
      Object.fromEntries(
        pairsOf(asDict(value).pairs()).map(([key, item]) => [key, field.fromTcl(item)]),
      ),
  };
}

/** Splits `key value ...` into pairs. */
export function pairsOf(words: readonly Value[]): [string, Value][] {
  return words.flatMap((key, i): [string, Value][] =>
    i % 2 === 0 ? [[text.fromTcl(key), words[i + 1]]] : [],
  );
}

/** The types of methods' arguments and results. Write a {@link ValueType} for any other. */
export const types = { text, integer, bigint, real, boolean, bytes, untyped, list, dict } as const;
