import { formatList, parseList, quoteElement } from "@tclts/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

const awkward = fc.string({ unit: fc.constantFrom(...'ab{}[]"\\$;# \t\n\r\0\u00e9\ud83d') });

describe("list quoting", () => {
  it("reads back any elements, nested or not", () => {
    const property = fc.property(fc.array(awkward), (elements) => {
      const text = formatList(elements);
      expect(parseList(text)).toEqual(elements);
      expect(parseList(formatList([text, text]))).toEqual([text, text]);
    });
    fc.assert(property, { seed: 86, numRuns: 3000 });
  });

  it.each([
    ["", "{}"],
    ["a b", "{a b}"],
    ["a]", "a\\]"],
    ["{", "\\{"],
    ["a{b}", "a{b}"],
    ["a\\", "a\\\\"],
    ["#a", "{#a}"],
    ["}\n", "\\}\\n"],
  ])("quotes %j as Tcl does", (element, quoted) => {
    expect(quoteElement(element)).toBe(quoted);
  });

  it("protects a hash only at the start", () => {
    expect(formatList(["#a", "#b"])).toBe("{#a} #b");
  });

  it("replaces backslashes outside braces", () => {
    expect(parseList(String.raw`a\ b "\x41\n" {\n} \U1F600`)).toEqual([
      "a b",
      "A\n",
      "\\n",
      "\ufffd",
    ]);
  });

  it.each([
    ["a {b", "unmatched open brace in list"],
    ['"a', "unmatched open quote in list"],
    ["{a}b c", 'list element in braces followed by "b" instead of space'],
  ])("rejects %j", (text, message) => {
    expect(() => parseList(text)).toThrow(message);
  });
});
