import { createInterp, type InterpOptions, LimitError, type TclError } from "@tclts/interp";
import { describe, expect, it } from "vitest";

const LOOP = "while 1 {}";

/** Scripts that never end, and that try to carry on when they are stopped. */
const RUNAWAYS = {
  "an empty loop": LOOP,
  "a catch loop around it": `while 1 {catch {${LOOP}}}`,
  "a loop in a procedure": `proc p {} {for {} 1 {} {catch {${LOOP}}}}; p`,
  "try with handlers": `try {${LOOP}} on error {} {set survived 1} finally {set survived 1}`,
  "a write trace": `trace add variable x write {${LOOP};#}; catch {set x 1}`,
  "a read trace": `trace add variable x read {${LOOP};#}; info exists x`,
  "an unset trace": `set x 1; trace add variable x unset {${LOOP};#}; unset x`,
  "a trace on errorInfo": `trace add variable errorInfo write {${LOOP};#}; catch {error x}`,
  "a command trace": `proc p {} {}; trace add command p delete {${LOOP};#}; rename p {}`,
  "a destructor": `[[oo::class create C {destructor {${LOOP}}}] new] destroy`,
  "a sort command": `catch {lsort -command {apply {args {${LOOP}}}} {a b}}`,
  "a coroutine": "coroutine c while 1 yield; while 1 {catch c}",
  "tail calls": "proc p {} {tailcall p}; p",
  "caught recursion": "proc p {} {catch p; catch p}; p",
  "a child": `interp create c; while 1 {catch {c eval {${LOOP}}}}`,
  "ever new children": "while 1 {interp create c; c eval {time {} 1000}; interp delete c}",
  "a limit handler": `interp create c; c limit commands -value 0 -command {${LOOP}}; catch {c eval {${LOOP}}}`,
  "a served job": `after 0 {${LOOP}}; catch {vwait forever}`,
  "jobs that renew themselves": "proc p {} {after idle p}; p; catch update",
  "a runaway pattern": String.raw`catch {regexp {^(a*)(a*)(a*)(a*)\1\2\3\4$} [string repeat a 1001]}`,
  "timing an empty script": "time {} 2000000000",
};

const GROWERS = {
  "a string that keeps doubling": "set s x; while 1 {catch {set s $s$s}}",
  "appending a string to itself": "proc p {} {set s x; while 1 {catch {append s $s}}}; p",
  "a list that keeps doubling": "set l x; while 1 {catch {lappend l {*}$l}}",
  "a list that keeps growing": "proc p {} {while 1 {lappend l x}}; p",
  "a dictionary that keeps growing": "proc p {} {while 1 {dict set d [incr i] x}}; p",
  "the text of a list nested in itself":
    "set l x; for {set i 0} {$i < 28} {incr i} {set l [list $l $l]}; catch {string length $l}",
  "a number that keeps being squared": "proc p {} {set n 3; while 1 {set n [expr {$n * $n}]}}; p",
  "a large power": "catch {expr {7 ** 200000}}",
  "a large shift": "catch {expr {1 << 2000000}}",
  "string repeat": "catch {string repeat x 400000000}",
  lrepeat: "catch {lrepeat 10000000 x}",
  format: "catch {format %400000000d 1}",
  "binary format": "catch {binary format x400000000}",
  "a string in a child": "interp create c; catch {c eval {set s x; while 1 {append s $s}}}",
  "a file in memory": "set f [open /f w]; seek $f 4000000; puts $f x; close $f; read [open /f]",
};

describe.each(["walker", "compiler"] as const)("on the %s", (tier) => {
  async function expectStop(options: InterpOptions, script: string): Promise<void> {
    const tcl = createInterp({ tier, ...options });
    const error = await tcl.evalAsync(`${script}\nset survived 1`).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(LimitError);
    expect(error.limit).toBe(Object.keys(options)[0]);
    expect(tcl.get("survived")).toBeUndefined();
    tcl.dispose();
  }

  it.each(Object.entries(RUNAWAYS))("the step limit stops %s", (_name, script) =>
    expectStop({ maxSteps: 20_000 }, script),
  );

  it.each(Object.entries(RUNAWAYS))("the time limit stops %s", (_name, script) =>
    expectStop({ timeout: 30 }, script),
  );

  it.each(Object.entries(GROWERS))("the size limit stops %s", (_name, script) =>
    expectStop({ maxValueSize: 10_000 }, script),
  );

  it.each(["vwait forever", "after 100000000", "interp create c; c eval vwait forever"])(
    "the time limit ends %s",
    (wait) => expectStop({ timeout: 20 }, `catch {${wait}}`),
  );

  it("hands the application no list whose text is beyond the size limit", () => {
    const tcl = createInterp({ tier, maxValueSize: 10_000 });
    tcl.eval("set l x; for {set i 0} {$i < 40} {incr i} {set l [list $l $l]}");
    expect(() => tcl.eval("return $l")).toThrow(LimitError);
    expect(() => tcl.get("l")).toThrow(LimitError);
  });

  it("stops synchronous scripts", () => {
    expect(() => createInterp({ tier, timeout: 20 }).eval(LOOP)).toThrow("time limit exceeded");
    expect(() => createInterp({ tier, maxSteps: 99 }).eval(LOOP)).toThrow("step limit exceeded");
  });

  it("gives each call a fresh allowance", () => {
    const tcl = createInterp({ tier, maxSteps: 1000 });
    expect(() => tcl.eval(LOOP)).toThrow(LimitError);
    for (let round = 0; round < 20; round++) tcl.eval("for {set i 0} {$i < 100} {incr i} {incr n}");
    expect(String(tcl.get("n"))).toBe("2000");
  });

  it("gives none to a call from within a script, even if the command swallows the error", () => {
    const tcl = createInterp({ tier, maxSteps: 1000 });
    tcl.define("lenient", (script) => {
      try {
        return tcl.eval(script);
      } catch {
        return "ignored";
      }
    });
    expect(() => tcl.eval("while 1 {lenient list}")).toThrow(LimitError);
    expect(() => tcl.eval(`lenient {${LOOP}}`)).toThrow(LimitError);
  });

  it.each([
    `after 0 {${LOOP}}`,
    "proc p {} {after 0 p; after 0 p}; p",
    `proc bgerror {m} {${LOOP}}; after 0 {error x}`,
    `interp create c; c eval {after 0 {${LOOP}}}`,
  ])("stops background jobs that outlive their call: %s", async (script) => {
    const error = await new Promise<TclError>((onUncaught) => {
      createInterp({ tier, maxSteps: 3000, onUncaught }).eval(script);
    });
    expect(error).toBeInstanceOf(LimitError);
  });

  it("cannot be forged by a script", async () => {
    const forged = createInterp({ tier }).evalAsync("throw {TCLTS LIMIT maxSteps} x");
    await expect(forged).rejects.not.toBeInstanceOf(LimitError);
  });

  it.each([
    `while 1 {catch {${LOOP}}}`,
    "while 1 {catch {vwait forever}}",
    `interp create c; while 1 {catch {c eval {${LOOP}}}}`,
    "try {after 100000000} finally {vwait forever}",
  ])("a call's signal ends that call alone: %s", async (script) => {
    const tcl = createInterp({ tier });
    const other = tcl.evalAsync("vwait x; set x");
    const signal = AbortSignal.timeout(5);
    await expect(tcl.evalAsync(script, { signal })).rejects.toHaveProperty("name", "TimeoutError");
    tcl.set("x", "alive");
    expect(String(await other)).toBe("alive");
  });

  it("runs nothing for a signal that is already aborted", async () => {
    const tcl = createInterp({ tier });
    await expect(tcl.evalAsync("set x 1", { signal: AbortSignal.abort("no") })).rejects.toBe("no");
    expect(tcl.get("x")).toBeUndefined();
  });

  it("the interpreter's signal ends background jobs too", async () => {
    const controller = new AbortController();
    const tcl = createInterp({ tier, signal: controller.signal });
    let ticks = 0;
    tcl.define("tick", () => ++ticks === 3 && controller.abort("enough"));
    tcl.eval("after 0 {while 1 {catch tick}}");
    await new Promise((resolve) => controller.signal.addEventListener("abort", resolve));
    await expect(tcl.evalAsync("tick")).rejects.toBe("enough");
    expect(ticks).toBe(3);
  });
});

describe("long chains", () => {
  it("of namespaces do not keep an interpreter from being disposed of", () => {
    const tcl = createInterp();
    tcl.eval("namespace eval [string repeat a:: 15000] {}");
    expect(() => tcl.dispose()).not.toThrow();
  });

  it("of aliases count as steps when one is checked for a loop", () => {
    const chain = "for {set i 0} {$i < 2000} {incr i} {interp alias {} a[expr {$i + 1}] {} a$i}";
    expect(() => createInterp({ maxSteps: 1e5 }).eval(chain)).toThrow(LimitError);
  });

  it("of classes are searched once, however many paths lead through them", () => {
    const ladder = `oo::class create c0
      for {set i 1} {$i <= 60} {incr i} {
        foreach side {a b} {oo::class create $side$i [list superclass c[expr {$i - 1}]]}
        oo::class create c$i [list superclass a$i b$i]
      }
      info class superclasses c60`;
    expect(`${createInterp({ maxSteps: 1e6 }).eval(ladder)}`).toBe("::a60 ::b60");
  });
});
