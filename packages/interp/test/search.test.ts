import { createInterp } from "@tclts/interp";
import { expect, it } from "vitest";

it("finds a long needle among near misses from either end", () => {
  const tcl = createInterp();
  const needle = `${"ab".repeat(1000)}c${"ab".repeat(999)}`;
  const text = `${"ab".repeat(3000)}${needle}abc${needle.slice(0, -1)}${needle}ab`;
  for (const index of [0, 5999, 6000, 6001, 9997, 9998, 14000, 18000, text.length]) {
    expect(tcl.call("string", "first", needle, text, index)).toBe(text.indexOf(needle, index));
    expect(tcl.call("string", "last", needle, text, index)).toBe(
      text.slice(0, index + 1).lastIndexOf(needle),
    );
  }
});
