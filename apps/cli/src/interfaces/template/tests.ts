// A new interface's own tests, which show that its compliance tests tell sound objects from faulty ones.
import type { Names } from "./names.ts";

const SUITE = `import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { declaredMethods, parseDoc, type Report, testInterface } from "@tclts/interface";
import { installInterfaces } from "@tclts/interface/tcl";
import { createInterp } from "@tclts/interp";
import { definition } from "../src/definition.js";
import { create } from "../src/implementation.js";
import { createFaulty, faults } from "./faulty.js";

const failuresOf = (report: Report) => report.results.filter(({ status }) => status === "failed");

test("the doc declares exactly the methods of the definition", () => {
  assert.deepEqual(declaredMethods(parseDoc(definition.doc)), Object.keys(definition.methods));
});

test("the implementation in TypeScript passes", async () => {
  assert.deepEqual(failuresOf(await testInterface(definition, create())), []);
});

test("the implementation in Tcl passes", async () => {
  const tcl = createInterp();
  const registry = installInterfaces(tcl, definition);
  tcl.eval(readFileSync("test/sound.tcl", "utf8"));
  assert.deepEqual(failuresOf(await registry.test(definition.name, "sound")), []);
});

for (const fault of faults) {
  test(\`an object that \${fault.name} fails just the tests for that\`, async () => {
    const report = await testInterface(definition, createFaulty(fault));
    assert.deepEqual(
      failuresOf(report).map(({ name }) => name),
      fault.fails,
    );
  });
}
`;

const FAULTY = `import { advertise } from "@tclts/interface";
import { definition, type Instance } from "../src/definition.js";
import { create } from "../src/implementation.js";

interface Fault {
  name: string;
  /** The methods that take the place of a sound object's. */
  replace(sound: Instance): Partial<Instance>;
  /** The compliance tests that must notice. */
  fails: string[];
}

export const faults: Fault[] = [
  {
    name: "trims values",
    replace: (sound) => ({ put: (key, value) => sound.put(key, value.trim()) }),
    fails: ["a value keeps its exact text"],
  },
  {
    name: "keeps the first value",
    replace: (sound) => ({
      async put(key, value) {
        try {
          await sound.get(key);
        } catch {
          await sound.put(key, value);
        }
      },
    }),
    fails: ["a later value replaces an earlier one"],
  },
  {
    name: "never clears",
    replace: () => ({ clear() {} }),
    fails: ["a key that was cleared is an error"],
  },
];

export function createFaulty(fault: Fault = faults[0]): Instance {
  const sound = create();
  return advertise({ ...sound, ...fault.replace(sound) }, definition);
}
`;

const inTcl = ({ name }: Names): string => `oo::class create Sound {
    variable values
    constructor {} {my clear}
    method interface {args} {
        set supported {${name} 1.0}
        if {[llength $args] && ![dict exists $supported {*}$args]} {
            error "[self] does not support interface $args"
        }
        dict get $supported {*}$args
    }
    method put {key value} {
        dict set values $key $value
        return
    }
    method get {key} {
        if {![dict exists $values $key]} {throw {KEY UNKNOWN} "unknown key \\"$key\\""}
        dict get $values $key
    }
    method clear {} {set values {}}
}

Sound create sound
`;

export const testFiles = (names: Names): Record<string, string> => ({
  "test/compliance.test.ts": SUITE,
  "test/faulty.ts": FAULTY,
  "test/sound.tcl": inTcl(names),
});
