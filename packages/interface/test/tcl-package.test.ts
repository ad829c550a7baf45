import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { declaredMethods, parseDoc } from "@tclts/interface";
import { nodeHost } from "@tclts/interp/node";
import { describe, expect, onTestFinished, test } from "vitest";
import { setUp } from "./tcl-support.ts";

/** What a definition whose body is `tests` prints, followed by its number of failures. */
async function outputOf(tests: string, prelude = ""): Promise<string[]> {
  const { run, lines } = setUp();
  const failures = await run(`${prelude}
    proc ::interfaces::x-1 {option args} {interface::implement x 1 {} $option $args; ${tests}}
    interface test x polite`);
  return [...lines, failures];
}

describe("interface test", () => {
  test.each(["walker", "compiler"] as const)(
    "prints each test and needs no waiting (%s)",
    (tier) => {
      const { tcl, lines } = setUp([], { tier });
      expect(String(tcl.eval("package require interface"))).toBe("1.0");
      expect(String(tcl.eval("interface test greeter polite -shout 0"))).toBe("0");
      expect(lines).toEqual([
        "testing greeter-1.0: advertises",
        "testing greeter-1.0: greets",
        "** skipped greeter-1.0: shouts (!$opt(-shout))",
        "testing greeter-1.0: refuses",
      ]);
    },
  );

  test("returns the failures of that run alone", async () => {
    const { run } = setUp();
    expect(await run("lmap o {rude polite rude} {interface test greeter $o}")).toBe("2 0 2");
    expect(await run("lmap o {rude polite} {interfaces::greeter-1.0 test $o}")).toBe("2 0");
  });

  test("keeps runs in different coroutines apart", async () => {
    const { run } = setUp();
    const counts = await run(`
      proc slow {inner args} {after 0 [info coroutine]; yield; $inner {*}$args}
      foreach o {rude polite} {
        interp alias {} slow-$o {} slow $o
        coroutine testing-$o apply {o {set ::failed($o) [interface test greeter slow-$o]}} $o
      }
      while {[array size failed] < 2} {vwait failed}
      list $failed(rude) $failed(polite)`);
    expect(counts).toBe("2 0");
  });

  test.each([
    ["{expr 1} 2", ["error: result is:", "1", "should be", "2"]],
    ["{expr 1} 2* match", ["error: result is:", "1", "should match", "2*"]],
    ["{expr 1} -x regexp", ["error: result is:", "1", "should match (regexp)", "-x"]],
    ["{error no} no", ["test caused an error", "error is ", "no", ""]],
    ["{expr 1} 1 error", ["test should cause an error", "result is ", "1"]],
    ["{error no} yes error", ["error: result is:", "no", "should be", "yes"]],
  ])("reports the failure of %s", async (words, message) => {
    expect(await outputOf(`interface::test t ${words}`)).toEqual([
      "testing x-1: t",
      ...message,
      "1",
    ]);
  });

  test.each([
    "{expr 1.0} 1",
    "{return abc} ^a.c regexp",
    "{info exists local} 0; set local 1",
    "{list $interface $version $object} {x 1 polite}",
    "{after 1; return late} late {skipon 0} skipon 0",
    "{set v a; interface::testerror {error $v} a} 1",
  ])("passes %s", async (words) => {
    expect(await outputOf(`interface::test t ${words}; interface::testend`)).toEqual([
      "testing x-1: t",
      "0",
    ]);
  });

  test("testerror complains of a missing or different error", async () => {
    const { run } = setUp();
    await expect(run("interface::testerror {set a 1} x")).rejects.toThrow(
      "cmd should cause an error",
    );
    await expect(run("interface::testerror {error a} b")).rejects.toThrow(
      'error message is "a"\nshould be "b"',
    );
  });

  test("a skip condition may be one word, and sees the object", async () => {
    const output = await outputOf(
      "interface::test t {error no} {} error {skipon {[$object interface] > 0}}",
    );
    expect(output).toEqual(["** skipped x-1: t ([$object interface] > 0)", "0"]);
  });

  test("logerror and logskip count towards the run", async () => {
    const output = await outputOf(
      "interface::logerror x-1 a broke; interface::logskip x-1 b {no time}",
    );
    expect(output).toEqual(["broke", "** skipped x-1: b (no time)", "1"]);
  });

  test("of several two-word skip conditions that hold, the last is printed", async () => {
    const output = await outputOf("interface::test t {} {} skipon 1 skipon 2 skipon 0");
    expect(output).toEqual(["** skipped x-1: t (2)", "0"]);
  });

  // The original package prints these under tclsh, whichever way round the two are written.
  test.each([
    ["permissions", "lines", "permissions"],
    ["lines", "permissions", "permissions"],
    ["columnperm", "permissions", "permissions"],
    ["columnperm", "foreignkeys", "foreignkeys"],
  ])("skipping for want of %s and %s names %s, as the original does", async (a, b, named) => {
    const flags = [a, b].map((feature) => `{skipon {![$object supports ${feature}]}}`).join(" ");
    const output = await outputOf(
      `interface::test t {} {} ${flags}`,
      "proc polite args {return 0}",
    );
    expect(output).toEqual([`** skipped x-1: t (![$object supports ${named}])`, "0"]);
  });

  test("a definition written by hand gives its own count, which reaches the summary", async () => {
    const { run, lines } = setUp();
    await run("proc ::interfaces::x-1 {option args} {return 3}");
    expect(await run("interface test x polite")).toBe("3");
    expect(lines).toEqual([]);
    await expect(run("interface testsummarize")).rejects.toThrow(
      "the definition reports 3 failed tests, but logged none",
    );
  });

  test.each([
    ["interface::logerror x-1 a broke; return 3", "3"],
    ["interface::logerror x-1 a broke; return 0", "1"],
    ["interface test counted polite; interface::testend", "2"],
  ])("counts both logged and returned failures: %s", async (tests, count) => {
    const counted = "proc ::interfaces::counted-1 args {return 2}";
    expect((await outputOf(tests, counted)).at(-1)).toBe(count);
  });

  test("a definition that ends in testsummarize reports that run alone", async () => {
    const { run, lines } = setUp();
    await run(`proc ::interfaces::x-1 {option args} {
      interface::implement x 1 {} $option $args
      interface::test "greets as $object" {$object greet you} "hello you"
      interface::test never {} {} skipon 1
      interface::testsummarize
    }`);
    await expect(run("interface test x rude")).rejects.toThrow("greets as rude");
    expect(await run("interface test x polite")).toBe("0");
    expect(lines.at(-1)).toBe("All tests ok (skipped 1)");
    expect(await run("interfaces::x-1 test polite")).toBe("All tests ok (skipped 1)");
    await expect(run("interface test x list")).rejects.toThrow(/^(?!.*as rude).*as list/s);
    await expect(run("interface testsummarize")).rejects.toThrow(/as rude.*as list.*skipped 4/s);
  });

  test("TCL_TEST_ONLYERRORS names only the tests that fail", async () => {
    const tests = "interface::test good {} {}; interface::test bad {expr 1} 2";
    expect(await outputOf(tests, "set env(TCL_TEST_ONLYERRORS) 1")).toEqual([
      "-- test x-1: bad --",
      ..."error: result is:\n1\nshould be\n2".split("\n"),
      "1",
    ]);
  });
});

test("the summary lists every failure until it is cleared", async () => {
  const { run, lines } = setUp();
  await run("interface test greeter polite -shout 0");
  expect(await run("interface testsummarize")).toBe("All tests ok (skipped 1)");
  await run("interface::logerror x-1 first {it broke}");
  await expect(run("interface testsummarize")).rejects.toMatchObject({
    message: `***********************
There were errors in the tests
x-1: first  ----------------------------
it broke
***********************
skipped 1`,
  });
  expect(await run("interface testclear; interface::testsummarize")).toBe("All tests ok");
  expect(lines.at(-1)).toBe("All tests ok");
});

describe("finding interfaces", () => {
  test("1.10 comes after 1.9, and a bare name means the latest", async () => {
    const { run } = setUp();
    await run("foreach n {a-1.10 a-1.9 a-b-2.0} {proc ::interfaces::$n {args} [list return $n]}");
    expect(await run("interface list a*")).toBe("a-1.9 a-1.10 a-b-2.0");
    expect(await run("list [interface versions a] [interface versions *]")).toBe("{1.9 1.10} {}");
    expect(await run("list [interface doc a] [interface doc a-1.9]")).toBe("a-1.10 a-1.9");
  });

  test("an autoloadable interface is listed without loading it, and its doc file may be UTF-16", async () => {
    const folder = mkdtempSync(join(tmpdir(), "tclts-interface-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, "doc.xml"), "\ufeff<p>café</p>", "utf16le");
    writeFileSync(
      join(folder, "lazy.tcl"),
      "proc ::interfaces::lazy-2.0 {option args} {interface::implement lazy 2.0 $::folder/doc.xml {} $option $args}",
    );
    writeFileSync(
      join(folder, "tclIndex"),
      "# Tcl autoload index file, version 2.0\nset auto_index(::interfaces::lazy-2.0) [list source $dir/lazy.tcl]\n",
    );
    const { tcl, run } = setUp([], { host: nodeHost() });
    tcl.call("set", "folder", folder);
    await run("lappend auto_path $folder");
    expect(await run("list [interface list l*] [info commands ::interfaces::l*]")).toBe(
      "lazy-2.0 {}",
    );
    expect(await run("interface doc lazy")).toBe("<p>café</p>");
  });
});

test.each([
  ["interface doc waver", 'interface "waver" not found: must be greeter or interface'],
  ["interface test greeter-2.0 polite", 'interface "greeter-2.0" not found: must be greeter-1.0'],
  ["interface test greeter polite -loud 1", 'bad option "-loud": must be -name or -shout'],
  ["interface test greeter polite -name", 'value for "-name" missing'],
  ["interface test greeter", 'wrong # args: should be "interface test interface object ?options?"'],
  [
    "interface help",
    'bad option "help": must be doc, list, test, testclear, testsummarize, or versions',
  ],
  ["interface doc greeter", 'interface "greeter-1.0" has no documentation'],
  ["interfaces::greeter-1.0 run", 'bad option "run": must be doc, interface, or test'],
  [
    "interfaces::greeter-1.0 test",
    'wrong # args: should be "interfaces::greeter-1.0 test object ?options?"',
  ],
  ["interfaces::greeter-1.0 interface x", "interfaces::greeter-1.0 does not support interface x"],
  [
    "interface::test t {} {} eror",
    'bad argument "eror": must be error, match, noleak, regexp, or skipon',
  ],
  ["interface::test t {} {} skipon", '"skipon" needs a condition'],
  ["interface test interface interfaces::greeter-1.0", "option -testobject is mandatory"],
])("%s is an error", async (script, message) => {
  await expect(setUp().run(script)).rejects.toMatchObject({ message });
});

describe("the interface interface", () => {
  test("passes its own tests and documents its methods", async () => {
    const { run, lines } = setUp();
    expect(await run("interface test interface ::interfaces::interface-1.0")).toBe("0");
    expect(lines).toHaveLength(4);
    expect(declaredMethods(parseDoc(await run("interface doc interface")))).toEqual([
      "doc",
      "test",
    ]);
  });

  test.each([
    ["", "polite", ["doc method"]],
    ["if {$option eq {doc}} {return <p/>}", "polite", []],
    ["if {$option eq {doc}} {return <p/>}", "rude", ["greets", "refuses", "test method"]],
    [
      "if {$option ne {test}} {return <p/>}",
      "polite",
      ["interface match", "interface error", "interface list"],
    ],
  ])(
    "finds the faults of a definition that begins %j, given %s",
    async (start, testobject, failing) => {
      const { run, registry } = setUp();
      await run(
        `proc candidate {option args} {${start}; interfaces::greeter-1.0 $option {*}$args}`,
      );
      const { results } = await registry.test("interface", "candidate", {
        options: { testobject },
      });
      expect(results.filter(({ status }) => status === "failed").map(({ name }) => name)).toEqual(
        failing,
      );
    },
  );
});
