import {
  asBoolean,
  asBytes,
  asIndex,
  asInt,
  asString,
  double,
  formatDouble,
  globMatch,
  TclBytes,
  TclError,
  toNumeric,
} from "@tclts/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

describe("numbers", () => {
  it.each([
    [" 12 ", "12"],
    ["010", "8"],
    ["-0x1f", "-31"],
    ["0xfF09aA", "16714154"],
    ["0b11", "3"],
    ["1.", "1.0"],
    ["1e17", "1e+17"],
    ["0.00001", "1e-5"],
    ["-0.0", "-0.0"],
    ["-infinity", "-Inf"],
    ["9007199254740993", "9007199254740993"],
  ])("reads %j as %s", (text, canonical) => {
    expect(asString(toNumeric(text) ?? "none")).toBe(canonical);
  });

  it.each(["", "08", "1_000", "0x", "0xg", "0x@", "0x:", "1e", "- 1"])(
    "does not read %j",
    (text) => {
      expect(toNumeric(text)).toBeUndefined();
    },
  );

  it("prints every double so that it reads back as that double", () => {
    const property = fc.property(fc.double({ noNaN: true }), (value) => {
      expect(toNumeric(formatDouble(value))).toEqual(double(value));
    });
    fc.assert(property, { seed: 86, numRuns: 2000 });
  });

  it("wraps a 32-bit integer, and rejects a larger one", () => {
    expect(asInt("4294967295")).toBe(-1);
    expect(() => asInt("4294967296")).toThrow("integer value too large to represent");
  });
});

describe("booleans", () => {
  it("accepts numbers and unambiguous abbreviations", () => {
    expect(["2", "0.0", "Y", "of"].map(asBoolean)).toEqual([true, false, true, false]);
    expect(() => asBoolean("o")).toThrow('expected boolean value but got "o"');
  });
});

describe("indices", () => {
  it("counts from the end and adds offsets", () => {
    expect(["end", "end-2", "end+1", "1+2", "-1"].map((index) => asIndex(index, 9))).toEqual([
      9, 7, 10, 3, -1,
    ]);
    expect(() => asIndex("1.0", 9)).toThrow(TclError);
  });
});

describe("bytes", () => {
  it("are the low eight bits of each character", () => {
    expect([...asBytes("a\u0141")]).toEqual([0x61, 0x41]);
    expect(String(new TclBytes(Uint8Array.of(0, 255)))).toBe("\0\u00ff");
  });
});

describe("glob patterns", () => {
  it("do not blow up on many stars", () => {
    expect(globMatch(`${"*a".repeat(50)}b`, "a".repeat(1000))).toBe(false);
  });

  it("let the caller end a long match", () => {
    const stop = (): never => {
      throw new Error("stopped");
    };
    expect(() => globMatch(`*${"a".repeat(100)}b`, "a".repeat(1000), false, stop)).toThrow(
      "stopped",
    );
  });
});
