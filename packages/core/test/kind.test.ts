import { asList, double, fromJs, kindOf, type Value, type ValueKind } from "@tclts/core";
import { expect, it } from "vitest";

it.each<[Value, ValueKind]>([
  ["12", "string"],
  [12, "integer"],
  [2n ** 80n, "integer"],
  [2.5, "double"],
  [double(2), "double"],
  [Infinity, "double"],
  [fromJs([1]), "list"],
  [fromJs({ a: 1 }), "dict"],
  [fromJs(new Uint8Array(1)), "bytes"],
])("the kind of %s is %s, also after it is read as a list", (value, kind) => {
  expect(kindOf(value)).toBe(kind);
  asList(value);
  expect(kindOf(value)).toBe(kind);
});
