import { format } from "node:util";
import { createInterp } from "@tclts/interp";
import { expect, test } from "vitest";

test.each([
  ["list a {b c}", "a {b c}"],
  ["dict create k {1 2}", "k {1 2}"],
  ["expr {2.0}", "2.0"],
  ["binary format a2 hi", "hi"],
  ["set a {1 2}; set b $a; lappend a 3; lappend a 4; set b", "1 2"],
  ["set s [string repeat x 5000]; append s y", `${"x".repeat(5000)}y`],
])("the result of %s is logged and serialised as its text is", (script, text) => {
  const result = createInterp().eval(script);
  expect(JSON.stringify(result)).toBe(JSON.stringify(text));
  expect(format(result)).toBe(text);
  expect(format({ result })).toBe(format({ result: text }));
});
