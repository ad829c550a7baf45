import { createInterp } from "@tclts/interp";
import { expect, expectTypeOf, test } from "vitest";

function echoing(usage: string, types = {}): (script: string) => unknown {
  const tcl = createInterp();
  let seen: unknown[] = [];
  tcl.define("f", { usage, types }, (...args) => {
    seen = args;
  });
  return (script) => {
    tcl.eval(script);
    return seen;
  };
}

test.each([
  ["", "f", []],
  ["a ?b?", "f 1", ["1", undefined]],
  ["a ?b?", "f 1 2", ["1", "2"]],
  ["?a? ?b? c", "f 1 2", ["1", undefined, "2"]],
  ["?a ...?", "f", []],
  ["a ?b? ?c ...?", "f 1 2 3 4", ["1", "2", "3", "4"]],
  ["constructor", "f 1", ["1"]],
])("the usage %j shares out %j", (usage, script, expected) => {
  expect(echoing(usage)(script)).toEqual(expected);
});

test.each([
  ["", "f 1", "f"],
  ["a ?b?", "f", "f a ?b?"],
  ["a ?b?", "f 1 2 3", "f a ?b?"],
  ["a ?a ...?", "rename f g; g", "g a ?a ...?"],
])("the usage %j refuses %j as Tcl would", (usage, script, shown) => {
  expect(() => echoing(usage)(script)).toThrow(
    expect.objectContaining({
      message: `wrong # args: should be "${shown}"`,
      errorCode: "TCL WRONGARGS",
    }),
  );
});

test("arguments are converted by name, and a wrong one is Tcl's error", () => {
  const call = echoing("on sizes ?n ...?", { on: "boolean", sizes: ["number"], n: "bigint" });
  expect(call("f yes {1 0x10} 7 8")).toEqual([true, [1, 16], 7n, 8n]);
  expect(() => call("f yes {} x")).toThrow('expected integer but got "x"');
});

test("TypeScript infers the arguments, and a promise is waited for", async () => {
  const tcl = createInterp();
  tcl.define(
    "f",
    { usage: "text ?count? ?flag ...?", types: { count: "number", flag: "boolean" } },
    async (text, count, ...flags) => {
      expectTypeOf(text).toEqualTypeOf<string>();
      expectTypeOf(count).toEqualTypeOf<number | undefined>();
      expectTypeOf(flags).toEqualTypeOf<boolean[]>();
      return [text.repeat(count ?? 1), flags];
    },
  );
  expect(String(await tcl.evalAsync("f ab 2 on off"))).toBe("abab {1 0}");
});

test.each([
  ["?a ...? b", {}, "bad usage"],
  ["a ...", {}, "bad usage"],
  ["?-option value?", {}, "bad usage"],
  ["a", { b: "number" }, 'the usage "a" has no argument "b"'],
  ["a", { a: ["int"] }, 'unknown shape ["int"] for "a"'],
])("defining %j with %j fails at once", (usage, types, message) => {
  expect(() => echoing(usage, types)).toThrow(message);
});
