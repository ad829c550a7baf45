import { createInterp, type InterpOptions, LimitError } from "@tclts/interp";
import { budget, engineOf } from "@tclts/interp/extension";
import { describe, expect, it } from "vitest";

const maxMemory = 2 ** 22;

const LIMITS = { maxMemory };
const TEXT = "[string repeat a 50000]";
const LIST = "[lrepeat 10000 x]";

async function endingOf(script: string, options: InterpOptions = LIMITS): Promise<string> {
  const tcl = createInterp(options);
  try {
    return String(await tcl.evalAsync(script));
  } catch (error) {
    if (error instanceof LimitError) return error.limit;
    throw error;
  } finally {
    tcl.dispose();
  }
}

const repeat = (count: number, body: string): string =>
  `for {set i 0} {$i < ${count}} {incr i} {${body}}`;

/** Each keeps about three times the limit or more. */
const HOARDERS = {
  "array elements": repeat(100000, "set a($i) $i"),
  "equal texts": repeat(300, `lappend l ${TEXT}`),
  "a local of a hot procedure": `proc p {} {${repeat(300, `lappend l ${LIST}`)}}; p`,
  "a dictionary": repeat(300, `dict set d $i ${LIST}`),
  "copies of a list": `set l ${LIST}; ${repeat(300, "set l$i $l; lset l$i 0 y")}`,
  "one growing text": repeat(300, `append s ${TEXT}`),
  "one large list": "llength [lrepeat 2000000 x]",
  "byte arrays": repeat(300, "lappend l [binary format x50000]"),
  integers: repeat(100, "lappend l [expr {1 << 1000000 + $i}]"),
  procedures: repeat(300, `proc p$i {} ${TEXT}`),
  "the plans of procedures that have run": repeat(
    40,
    "proc p$i {} [string repeat {incr x;} 200]; p$i",
  ),
  namespaces: repeat(20000, "namespace eval n$i {}"),
  aliases: repeat(300, `interp alias {} a$i {} list ${TEXT}`),
  traces: repeat(300, `trace add variable v$i write ${TEXT}`),
  "execution traces": `proc p {} {}; ${repeat(300, `trace add execution p enter ${TEXT}`)}`,
  jobs: repeat(300, `after 100000 ${TEXT}`),
  objects: `oo::class create C {constructor {} {variable v ${LIST}}}; ${repeat(300, "C new")}`,
  children: repeat(10, `[interp create] eval {${repeat(30, `lappend l ${LIST}`)}}`),
  "unread pipes": repeat(
    300,
    `lassign [chan pipe] r w; fconfigure $w -blocking 0; puts $w ${TEXT}; flush $w`,
  ),
  "compression streams": repeat(300, `[zlib stream inflate] put ${TEXT}`),
  "the results of lmap": `llength [lmap x [lrepeat 300 x] {list ${TEXT}}]`,
  "the lists of nested loops": `proc p n {foreach x ${LIST} {if $n {p [incr n -1]}; break}}; p 300`,
  "operands of nested calls": `proc p n {llength [list ${LIST} [if $n {p [incr n -1]}]]}; p 300`,
  "operands in coroutines": repeat(300, `coroutine c$i apply {{} {list ${LIST} [yield]}}`),
  "a hoard behind catch": `catch {${repeat(300, `lappend l ${TEXT}`)}}`,
};

/** Each keeps less than half the limit at any time. */
const THRIFTY = {
  "values that are replaced": repeat(200, `set s ${TEXT}; set l ${LIST}`),
  "elements that are unset": repeat(50000, "set a($i) $i; unset a($i)"),
  "a queue": `set q [lrepeat 1000 x]; ${repeat(10000, "lappend q $i; set q [lrange $q 1 end]")}`,
  "one text held many times": `set s ${TEXT}; ${repeat(5000, "lappend l $s")}`,
  "one list held many times": `set s ${LIST}; ${repeat(5000, "set a($i) $s")}`,
  "objects and children that are deleted": repeat(
    200,
    "[oo::object new] destroy; interp delete [interp create]",
  ),
  "ever new scripts": repeat(5000, 'eval "set x $i; incr x"'),
  "operands of finished commands": `llength ${LIST};`.repeat(300),
  "a third of the limit": `${repeat(28, `lappend l ${TEXT}`)}; ${repeat(200, `set s ${TEXT}`)}`,
};

describe("the limit on memory", () => {
  it.each(Object.entries(HOARDERS))("counts %s", async (_name, script) => {
    expect(await endingOf(script)).toBe("maxMemory");
  });

  it.each(Object.entries(THRIFTY))("allows %s", async (_name, script) => {
    expect(await endingOf(`${script}; list done`)).toBe("done");
  });

  it("holds whatever the tier", async () => {
    const script = HOARDERS["a local of a hot procedure"];
    expect(await endingOf(script, { ...LIMITS, tier: "compiler" })).toBe("maxMemory");
  });

  it("covers what earlier calls have left, and lets a later one drop it", () => {
    const tcl = createInterp({ maxMemory });
    const grow = (count: number) => () => {
      for (let round = 0; round < count; round++) tcl.eval(`lappend l ${TEXT}; list`);
    };
    expect(grow(300)).toThrow("memory limit exceeded");
    tcl.eval("unset l");
    expect(grow(20)).not.toThrow();
  });

  it("counts what an extension charges until that is released", () => {
    const tcl = createInterp({ maxMemory });
    const churn = () => tcl.eval(repeat(200, `set s ${TEXT}`));
    const release = engineOf(tcl).chargeMemory(() => maxMemory);
    expect(churn).toThrow("memory limit exceeded");
    release();
    const model = { rows: new Map([[1, new Uint8Array(maxMemory)]]) };
    engineOf(tcl).chargeMemory({ model }, [model]);
    expect(churn).not.toThrow();
    engineOf(tcl).chargeMemory({ own: new Uint8Array(maxMemory) });
    expect(churn).toThrow("memory limit exceeded");
  });

  it("refuses a limit that is negative", () => {
    expect(() => createInterp({ maxMemory: -1 })).toThrow(RangeError);
  });
});

describe("an extension's budget", () => {
  it.each([
    ["maxSteps", () => budget.spend(2000)],
    ["maxValueSize", () => budget.checkSize(2000)],
    ["maxMemory", () => budget.allocate(maxMemory)],
  ])("is bound by %s, in the interpreter that calls it only", (limit, work) => {
    const limited = createInterp({ maxSteps: 1000, maxValueSize: 1000, maxMemory });
    const free = createInterp();
    for (const tcl of [limited, free]) tcl.define("work", work);
    limited.define("elsewhere", () => free.eval("work"));
    expect(String(limited.eval("elsewhere"))).toBe("");
    expect(() => limited.eval("catch work")).toThrow(expect.objectContaining({ limit }));
  });
});

describe("work that outgrows its input", () => {
  const long = "set s [string repeat a 20000];";
  it.each([
    "string map [lrepeat 10000 b c] $s",
    "string trim $s [string repeat b 19999]a",
    "split $s [string repeat b 20000]",
    "lsearch [list $s] *[string repeat a 10000]b",
    'string match "*\\[[string repeat b 10000]\\]" $s',
    "switch -glob $s *[string repeat a 10000]b {}",
    "lsort -nocase [lrepeat 20000 $s]",
    "tcl::prefix longest [lrepeat 20000 $s] a",
    "scan $s %s[string repeat %n 5000]",
    "binary format [string repeat x20000@0 2000]",
    "expr [string repeat 3**30000%7+ 1000]0",
  ])("spends steps in %s", async (script) => {
    expect(await endingOf(long + script, { maxSteps: 5e4 })).toBe("maxSteps");
  });
});
