import {
  advertise,
  declaredMethods,
  describeInterface,
  parseDoc,
  testInterface,
} from "@tclts/interface";
import { installInterfaces } from "@tclts/interface/tcl";
import { createStack, type Stack, stackInterface } from "@tclts/interface-stack";
import { createInterp } from "@tclts/interp";
import { describe, expect, test } from "vitest";

describeInterface({ describe, test }, stackInterface, createStack);

test("the doc declares exactly the methods of the definition", () => {
  expect(declaredMethods(parseDoc(stackInterface.doc))).toEqual(
    Object.keys(stackInterface.methods),
  );
});

test.each<[string, (sound: Stack) => Partial<Stack>, string[]]>([
  ["never clears", () => ({ clear() {} }), ["clear leaves nothing to pop"]],
  [
    "pushes from right to left",
    (sound) => ({ push: (...values) => sound.push(...(values.reverse() as [string])) }),
    ["several values are pushed from left to right"],
  ],
  [
    "trims values",
    (sound) => ({ pop: async () => (await sound.pop()).replace(/^0+/, "") }),
    ["values keep their exact text"],
  ],
  [
    "pops empty text when empty",
    (sound) => ({
      pop: () =>
        Promise.resolve()
          .then(sound.pop)
          .catch(() => ""),
    }),
    ["popping an empty stack is an error", "clear leaves nothing to pop"],
  ],
  [
    "forgets a value deep down",
    (sound) => ({ push: (...values) => (values[0] === "v65" ? undefined : sound.push(...values)) }),
    ["a deep stack loses nothing"],
  ],
])("a stack that %s fails just the tests for that", async (_name, fault, expected) => {
  const sound = createStack();
  const { results } = await testInterface(
    stackInterface,
    advertise({ ...sound, ...fault(sound) }, stackInterface),
  );
  expect(
    results.filter((result) => result.status === "failed").map((result) => result.name),
  ).toEqual(expected);
});

test("a stack written in Tcl passes", async () => {
  const tcl = createInterp();
  const registry = installInterfaces(tcl, stackInterface);
  tcl.eval(`
    proc pile {method args} {
      switch $method {
        interface {return 1.0}
        clear {set ::pile {}}
        push {lappend ::pile {*}$args}
        pop {
          if {$::pile eq {}} {error "stack empty"}
          set top [lindex $::pile end]
          set ::pile [lrange $::pile 0 end-1]
          return $top
        }
      }
    }`);
  expect(await registry.test("stack", "pile")).toMatchObject({ passed: 7, failed: 0 });
});
