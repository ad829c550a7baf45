import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import {
  advertise,
  createRegistry,
  defineInterface,
  describeInterface,
  formatJUnit,
  formatTap,
  type InterfaceTest,
  interfacesOf,
  parseDoc,
  type Report,
  supports,
  type TestFramework,
  testInterface,
} from "@tclts/interface";
import { describe, expect, expectTypeOf, test } from "vitest";
import { type Counter, counterInterface, createCounter } from "./counter.ts";

const statuses = (report: Report): string[] => report.results.map((result) => result.status);

/** The result of one test, run on an object without methods. */
async function resultOf(
  only: Omit<InterfaceTest, "name">,
): Promise<{ status: string; message: string }> {
  const tests = [{ name: "only", ...only }];
  const definition = defineInterface({ name: "x", version: "1", doc: "", methods: {}, tests });
  return (await testInterface(definition, {})).results[1];
}

describe("definitions", () => {
  test("the object's type is inferred from the methods", () => {
    expectTypeOf<Counter["add"]>().parameters.toEqualTypeOf<[number?]>();
    expectTypeOf<Counter["add"]>().returns.toEqualTypeOf<number | Promise<number>>();
    // @ts-expect-error: reset is missing
    expect(supports(advertise({ add: () => 1 }, counterInterface), "counter")).toBe(true);
  });

  test.each<[object, string]>([
    [{ name: "a::b" }, "bad interface name"],
    [{ version: "1.x" }, 'bad version "1.x"'],
    [{ methods: { interface: {} } }, '"interface" is reserved'],
  ])("%j is refused", (change, message) => {
    expect(() =>
      defineInterface({ name: "a", version: "1", doc: "", methods: {}, tests: [], ...change }),
    ).toThrow(message);
  });
});

describe("advertising", () => {
  test("an object lists what it and its class advertise, without changing the class", () => {
    class Base {}
    advertise(Base.prototype, { name: "base", version: "1.0" });
    const object = advertise(new Base(), { name: "more", version: "2.1" });
    expect(interfacesOf(object)).toEqual([
      { name: "base", version: "1.0" },
      { name: "more", version: "2.1" },
    ]);
    expect(supports(new Base(), "more")).toBe(false);
    expect(Object.keys(object)).toEqual([]);
  });

  test("a later minor version stands in for an earlier one", () => {
    const object = advertise({}, { name: "a", version: "1.10" });
    const accepted = ["0.9", "1.9", "1.10", "1.11", "2.0"].filter((version) =>
      supports(object, { name: "a", version }),
    );
    expect(accepted).toEqual(["1.9", "1.10"]);
    expect(supports(null, "a")).toBe(false);
  });
});

describe("testing", () => {
  test("a sound object passes, and options reach the tests", async () => {
    expect(await testInterface(counterInterface, createCounter())).toMatchObject({
      passed: 4,
      failed: 0,
    });
    const report = await testInterface(counterInterface, createCounter(), {
      options: { negative: false },
    });
    expect(report).toMatchObject({ name: "counter", version: "1.0", passed: 3, skipped: 1 });
    expect(report.results[3].message).toBe("negative is off");
  });

  test("an object that does not advertise, or lacks a method, is told so", async () => {
    const { results } = await testInterface(counterInterface, { reset() {} });
    expect(results[0].message).toContain("does not support interface counter");
    expect(results[1].message).toContain('the object has no method "add"');
  });

  test("an unknown or mistyped option is an error", async () => {
    const run = (options: object) => testInterface(counterInterface, createCounter(), { options });
    await expect(run({ stride: 1 })).rejects.toThrow(
      'unknown option "stride": must be step or negative',
    );
    await expect(run({ step: "1" })).rejects.toThrow('option "step" must be a number');
  });

  test("a test that hangs fails, and the rest still run", async () => {
    const counter = createCounter({ add: (amount) => amount ?? new Promise(() => {}) });
    const report = await testInterface(counterInterface, counter, { timeLimit: 20 });
    expect(statuses(report)).toEqual(["passed", "failed", "passed", "failed"]);
    expect(report.results[1].message).toBe("test did not finish within 20 ms");
  });

  test("a test that wakes after its time can no longer reach the object", async () => {
    let wake = (): void => {};
    const added: unknown[] = [];
    const counter = createCounter({
      reset: () =>
        new Promise((resolve) => {
          wake = resolve;
        }),
      add: (amount) => added.push(amount),
    });
    await testInterface(counterInterface, counter, { timeLimit: 5 });
    wake();
    await new Promise((resolve) => setTimeout(resolve));
    expect(added).toEqual([]);
  });

  test("tearDown follows a failure, and a failing setUp is not the expected error", async () => {
    let tornDown = 0;
    const definition = defineInterface({
      ...counterInterface,
      setUp: () => Promise.reject(new Error("no power")),
      tearDown: () => tornDown++,
      tests: [{ name: "any error", run: () => 1, throws: {} }],
    });
    const { results } = await testInterface(definition, createCounter());
    expect(results[1]).toMatchObject({
      status: "failed",
      message: expect.stringContaining("no power"),
    });
    expect(tornDown).toBe(1);
  });

  test.each([
    [
      { a: [1, 2n], b: new Map([["k", Uint8Array.of(1)]]) },
      { b: new Map([["k", Uint8Array.of(1)]]), a: [1, 2n] },
      "passed",
    ],
    [Number.NaN, Number.NaN, "passed"],
    [1, "1", "failed"],
    [0, undefined, "failed"],
    [{ a: undefined }, { b: undefined }, "failed"],
    [[1], Uint8Array.of(1), "failed"],
    [new Date(1), new Date(2), "failed"],
  ])("results are compared by content (%#)", async (result, returns, status) => {
    expect((await resultOf({ run: () => result, returns })).status).toBe(status);
  });

  test("a failure shows the result and what was expected", async () => {
    const boom = () => Promise.reject(new Error("boom"));
    const messages = await Promise.all(
      [
        { run: () => ["1"], returns: [1n] },
        { run: () => 3, throws: {} },
        { run: boom, throws: { message: "bang" } },
        { run: boom, throws: { errorCode: ["A"] } },
      ].map(async (only) => (await resultOf(only)).message),
    );
    expect(messages).toEqual([
      'error: result is:\n["1"]\nshould be\n[1n]',
      "test should cause an error\nresult is \n3",
      "error: result is:\nboom\nshould be\nbang",
      "error: result is:\nerrorCode NONE (boom)\nshould be\nerrorCode A",
    ]);
  });
});

describe("the registry", () => {
  const version = (version: string) => ({ ...counterInterface, version, doc: `doc ${version}` });
  const registry = createRegistry(version("1.10"), version("1.9"), {
    ...version("1.0"),
    name: "counter-pro",
  });

  test("versions sort as numbers, and a bare name means the latest", async () => {
    expect(registry.list()).toEqual(["counter-1.9", "counter-1.10", "counter-pro-1.0"]);
    expect(registry.list("*pro*")).toEqual(["counter-pro-1.0"]);
    expect(registry.versions("counter")).toEqual(["1.9", "1.10"]);
    expect([await registry.doc("counter"), await registry.doc("counter-1.9")]).toEqual([
      "doc 1.10",
      "doc 1.9",
    ]);
    expect(await registry.test("counter", createCounter())).toMatchObject({
      version: "1.10",
      failed: 1,
    });
  });

  test("an unknown name or version lists the choices", async () => {
    await expect(registry.doc("timer")).rejects.toThrow(
      'interface "timer" not found: must be counter or counter-pro',
    );
    await expect(registry.doc("counter-2.0")).rejects.toThrow(
      'interface "counter-2.0" not found: must be counter-1.9 or counter-1.10',
    );
  });

  test("a second definition of one version is refused", () => {
    expect(() => registry.add(version("1.9"))).toThrow(
      'interface "counter-1.9" is already defined',
    );
  });
});

describe("reports", () => {
  const report: Report = {
    name: "a",
    version: "1.0",
    results: [
      { name: "plain", status: "passed", message: "", milliseconds: 1500 },
      { name: '<b a="1"> # SKIP\nok 9', status: "failed", message: "x\n]]>\0&", milliseconds: 0 },
      { name: "later", status: "skipped", message: "not today", milliseconds: 0 },
    ],
    passed: 1,
    failed: 1,
    skipped: 1,
  };

  test("TAP has one point for each test, whatever its name holds", () => {
    expect(formatTap(report)).toBe(String.raw`TAP version 14
1..3
ok 1 - a-1.0: plain
not ok 2 - a-1.0: <b a="1"> \# SKIP ok 9
  ---
  message: "x\n]]>\u0000&"
  ...
ok 3 - a-1.0: later # SKIP not today
`);
  });

  test("TAP 13 differs only in its first line, and other versions are refused", () => {
    expect(formatTap({ tapVersion: 13 }, report)).toBe(formatTap(report).replace("14", "13"));
    expect(() => formatTap({ tapVersion: 12 as 13 }, report)).toThrow("must be 13 or 14");
  });

  test("prove reads TAP 13", ({ skip }) => {
    const file = join(mkdtempSync(join(tmpdir(), "tap-")), "report.tap");
    writeFileSync(file, formatTap({ tapVersion: 13 }, report));
    const { error, stdout } = spawnSync("prove", ["--exec", "cat", file], { encoding: "utf8" });
    rmSync(dirname(file), { recursive: true });
    skip(error !== undefined, "prove is not installed");
    expect(stdout).toMatch(/1 skipped subtest.*Tests: 3 Failed: 1\)\s+Failed test: +2\n/s);
    expect(stdout).not.toContain("Parse errors");
  });

  test("JUnit is well-formed and keeps names as text", () => {
    const failure = { name: "failure", children: ["x\n]]>\ufffd&"] };
    const [suite] = parseDoc(formatJUnit(report)).children.filter(
      (node) => typeof node !== "string",
    );
    expect(suite.attributes).toMatchObject({
      name: "a-1.0",
      tests: "3",
      failures: "1",
      skipped: "1",
    });
    expect(suite.children.filter((node) => typeof node !== "string")).toMatchObject([
      { attributes: { name: "plain", time: "1.500" }, children: [] },
      { attributes: { name: report.results[1].name }, children: [failure] },
      { children: [{ name: "skipped", attributes: { message: "not today" } }] },
    ]);
  });
});

describe("the vitest adapter", () => {
  describeInterface({ describe, test }, counterInterface, createCounter);

  test("passes failures and skips on to the framework", async () => {
    const bodies: Parameters<TestFramework["test"]>[2][] = [];
    const framework: TestFramework = {
      describe: (_name, body) => body(),
      test: (_name, _options, body) => bodies.push(body),
    };
    describeInterface(framework, counterInterface, () => createCounter({ add: () => 1 }), {
      options: { negative: false },
    });
    const skips: string[] = [];
    const outcomes = await Promise.allSettled(
      bodies.map((body) => body({ skip: (reason) => skips.push(reason) })),
    );
    expect(outcomes.map((outcome) => outcome.status)).toEqual([
      "fulfilled",
      "fulfilled",
      "rejected",
      "fulfilled",
    ]);
    expect(skips).toEqual(["negative is off"]);
  });
});
