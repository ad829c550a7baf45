import {
  advertise,
  defineInterface,
  missingMethods,
  parseDoc,
  supports,
  testInterface,
  types,
} from "@tclts/interface";
import { exposeObject, installInterfaces, methodsOf, wrapCommand } from "@tclts/interface/tcl";
import { nodeHost } from "@tclts/interp/node";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { counterInterface, createCounter } from "./counter.ts";
import { setUp } from "./tcl-support.ts";

const ADD = "if {$n < 0} {throw {COUNTER RANGE} {negative amount}}; incr ::count $n";
const ADVERT = "if {$args eq {}} {return {counter 1.0}}; return 1.0";
const METHODS = `
  method add {{n 1}} {${ADD}}
  method reset {} {set ::count 0}
  method interface {args} {${ADVERT}}`;

/** Scripts that each make a counter named `c`. */
const COUNTERS = {
  procedure: `proc c {method args} {
    switch $method {
      add {apply {{{n 1}} {${ADD}}} {*}$args}
      reset {set ::count 0}
      interface {${ADVERT}}
      default {error "bad method \\"$method\\": must be add, interface, or reset"}
    }
  }`,
  ensemble: `namespace eval c {${METHODS.replaceAll("method ", "proc ")}; namespace export *; namespace ensemble create}`,
  TclOO: `oo::class create Counter {${METHODS}}; Counter create c`,
  snit: `snit::type Counter {${METHODS}}; Counter c`,
};

describe("a TypeScript definition and a Tcl object", () => {
  test.for(Object.entries(COUNTERS))(
    "a %s passes from both languages and lists its methods",
    async ([kind, script], { skip }) => {
      const { tcl, run, registry } = setUp([counterInterface], { host: nodeHost() });
      const lacksSnit = kind === "snit" && (await run("catch {package require snit}")) === "1";
      skip(lacksSnit, "snit is missing: apt-get install tcllib");
      await run(script);
      expect(await run("interface test counter c -step 7")).toBe("0");
      expect(await registry.test("counter", "c")).toMatchObject({ passed: 4, failed: 0 });
      const doc = parseDoc(
        counterInterface.doc.replace("</manpage>", "<command><method>undo</method></command>$&"),
      );
      expect(missingMethods(doc, await methodsOf(tcl, "c"))).toEqual(["undo"]);
    },
  );

  test("the methods of a command that does not list them cannot be told", async () => {
    await expect(methodsOf(setUp().tcl, "polite")).rejects.toThrow(
      'cannot list the methods of "polite"',
    );
  });

  test("a wrapped command is an ordinary typed object", async () => {
    const { tcl, run } = setUp();
    await run(COUNTERS.TclOO);
    const counter = wrapCommand(tcl, "c", counterInterface);
    expect([await counter.add(2), await counter.add(undefined)]).toEqual([2, 3]);
    expect(supports(counter, counterInterface)).toBe(true);
    expect(supports(wrapCommand(tcl, "list", counterInterface), counterInterface)).toBe(false);
    expect((await testInterface(counterInterface, counter)).failed).toBe(0);
  });

  test("Tcl sees the same lines, options and summary as for its own definitions", async () => {
    const { run, lines } = setUp([counterInterface]);
    await run("namespace eval inner {proc c {method args} {return 1}}");
    expect(await run("namespace eval inner {interface test counter c -negative no}")).toBe("1");
    expect(lines.join("|")).toBe(
      "testing counter-1.0: advertises the interface|testing counter-1.0: counts from one|" +
        "testing counter-1.0: adds any amount|error: result is:|false|should be|true|" +
        "** skipped counter-1.0: refuses to go down (negative is off)",
    );
    await expect(run("interface testsummarize")).rejects.toThrow("counter-1.0: adds any amount");
    await expect(run("interface test counter c -step x")).rejects.toThrow(
      'expected floating-point number but got "x"',
    );
    expect(await run("interface test interface interfaces::counter-1.0 -testtest 0")).toBe("0");
  });

  test("exit in a method ends the script instead of failing a test", async () => {
    const { run, lines } = setUp([counterInterface]);
    await expect(
      run("proc c args {exit 3}; catch {interface test counter c}; puts after"),
    ).rejects.toThrow();
    expect(lines).toEqual([]);
  });

  test("synchronous eval refuses before any test has run", async () => {
    const { tcl, run } = setUp([counterInterface]);
    expect(() => tcl.eval("proc c args {set ::called 1}; interface test counter c")).toThrow(
      "evalAsync",
    );
    expect(await run("after 5; info exists called")).toBe("0");
  });
});

describe("a Tcl definition and a JavaScript object", () => {
  class Greeter {
    constructor(private readonly greeting: string) {}
    async greet(name: string): Promise<string> {
      if (name === "") throw new Error("no name given");
      return `${this.greeting} ${name}`;
    }
    shout = (word: string): string => word.toUpperCase();
    _secret(): void {}
  }
  advertise(Greeter.prototype, { name: "greeter", version: "1.0" });

  test("JavaScript gets a report, and Tcl's output and summary are left alone", async () => {
    const { run, registry, lines } = setUp();
    const report = await registry.test("greeter", new Greeter("yo"), {
      options: { name: "Bo", shout: false },
    });
    expect(report).toMatchObject({
      name: "greeter",
      version: "1.0",
      passed: 2,
      failed: 1,
      skipped: 1,
    });
    expect(report.results[1].message).toBe("error: result is:\nyo Bo\nshould be\nhello Bo");
    expect(lines).toEqual([]);
    expect(await run("list [interface testsummarize] [info commands ::interface::object*]")).toBe(
      "{All tests ok} {}",
    );
  });

  test("an exposed object has its public methods and advertises itself", async () => {
    const { tcl, run } = setUp();
    exposeObject(tcl, "g", new Greeter("hello"));
    expect(await run("list [interface test greeter g] [g interface]")).toBe("0 {greeter 1.0}");
    await expect(run("g interface x")).rejects.toThrow("g does not support interface x");
    await expect(run("g toString")).rejects.toThrow(
      'bad method "toString": must be greet, interface, or shout',
    );
  });

  test("an object with signatures shows Tcl those methods only, and checks their arguments", async () => {
    const { tcl, run } = setUp();
    exposeObject(tcl, "c", Object.assign(createCounter(), { wipeDisk() {} }));
    expect(await methodsOf(tcl, "c")).toEqual(["add", "interface", "reset"]);
    expect(String(tcl.eval("c add 0x10"))).toBe("16");
    expect(await run("try {c add -1} trap {COUNTER RANGE} message {set message}")).toBe(
      "negative amount",
    );
    await expect(run("c add 1 2")).rejects.toThrow('wrong # args: should be "c add ?amount?"');
    await expect(run("c add x")).rejects.toThrow('expected integer but got "x"');
    await expect(run("c add 9007199254740993")).rejects.toThrow("integer value too large");
  });
});

test.each([
  [types.real, 2, "2.0"],
  [types.bigint, 2n ** 70n, "1180591620717411303424"],
  [types.boolean, true, "1"],
  [types.bytes, Uint8Array.of(0, 255), "\0\xff"],
  [
    types.list(types.dict(types.integer)),
    [Object.fromEntries([["__proto__", 1]]), {}],
    "{__proto__ 1} {}",
  ],
])("a value survives the trip to Tcl and back (%#)", async (type, value, text) => {
  const { tcl, run } = setUp();
  const methods = { echo: { params: [type], returns: type } } as const;
  const definition = defineInterface({ name: "echo", version: "1", doc: "", methods, tests: [] });
  await run('proc e {method value} {set ::seen $value; return "[string range $value 0 end]"}');
  expect(await wrapCommand(tcl, "e", definition).echo(value)).toEqual(value);
  expect(await run("set seen")).toBe(text);
});

describe.each(["vwait forever", "after 1000000", "while 1 {catch {while 1 {}}}"])(
  "a method that runs %s",
  (hang) => {
    test.each(["counter", "greeter"])(
      "fails a test of %s at the time limit, and the rest go on",
      async (name) => {
        const { tcl, run, registry } = setUp([counterInterface]);
        // Time passes only once the method is stuck, so no other test can run out of it.
        vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
        onTestFinished(() => void vi.useRealTimers());
        tcl.define("passTime", () => void setImmediate(() => vi.advanceTimersByTime(500)));
        await run(`${COUNTERS.procedure}
      proc stuck {method args} {
        if {$method eq "interface"} {passTime; ${hang}}
        [expr {$method in {add reset} ? "c" : "polite"}] $method {*}$args
      }`);
        const { results } = await registry.test(name, "stuck", { timeLimit: 500 });
        expect(results.map(({ message }) => message)).toEqual([
          "test did not finish within 500 ms",
          "",
          "",
          "",
        ]);
      },
    );
  },
);

test("one registry holds the definitions of both languages, for each interpreter", async () => {
  const { tcl, run, registry } = setUp();
  expect(installInterfaces(tcl, counterInterface)).toBe(registry);
  expect(registry.list()).toEqual(["counter-1.0", "greeter-1.0", "interface-1.0"]);
  expect(await run("interface list")).toBe(registry.list().join(" "));
  expect(await registry.doc("counter")).toBe(counterInterface.doc);
  expect(() => registry.add({ ...counterInterface, name: "greeter" })).toThrow("already defined");
  expect(setUp().registry.versions("counter")).toEqual([]);
});
