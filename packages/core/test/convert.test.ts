import { fromJs, toJs } from "@tclts/core";
import { describe, expect, it } from "vitest";

describe("fromJs", () => {
  it("turns structures into lists and dictionaries", () => {
    const value = fromJs({ tags: ["a b", true, null], sizes: new Map([[1, 2n ** 70n]]) });
    expect(String(value)).toBe("tags {{a b} 1 {}} sizes {1 1180591620717411303424}");
  });

  it("rejects what has no Tcl value", () => {
    const circular: unknown[] = [];
    circular.push(circular);
    for (const value of [circular, new Date(), () => 1])
      expect(() => fromJs(value)).toThrow(TypeError);
  });
});

describe("toJs", () => {
  it("reads a value in the given shape", () => {
    expect(toJs("__proto__ {1 0x10}", { dict: ["number"] })).toEqual(
      new Map([["__proto__", [1, 16]]]),
    );
  });

  it("raises Tcl's error for a value of another shape", () => {
    expect(() => toJs("1 x", ["bigint"])).toThrow('expected integer but got "x"');
  });
});
