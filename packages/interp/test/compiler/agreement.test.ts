import { createInterp, type InterpOptions, TclError } from "@tclts/interp";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

const SEED = Number(process.env.SEED ?? 20_240_611);
const RUNS = Number(process.env.RUNS ?? 120);

async function outcome(tier: InterpOptions["tier"], script: string): Promise<string> {
  try {
    return String(await createInterp({ tier }).evalAsync(script));
  } catch (error) {
    if (!(error instanceof TclError)) throw error;
    return `${error.errorCode}\n${error.errorInfo}`;
  }
}

async function expectAgreement(script: string): Promise<void> {
  const walked = await outcome("walker", script);
  expect(await outcome("compiler", script)).toBe(walked);
  expect(await outcome("auto", script)).toBe(walked);
}

const join = (...parts: (string | fc.Arbitrary<string>)[]) =>
  fc
    .tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part)))
    .map((words) => words.join(""));
const pick = (words: string) => fc.constantFrom(...words.split(" "));

const integer = pick(
  "0 1 2 3 -1 -7 5 31 32 33 255 1009 65536 2147483647 2147483648 -2147483648 0xffffffff 4294967296 " +
    "1103515245 1000000007 9007199254740991 9007199254740992 -9007199254740991 18446744073709551616",
);
const double = pick("0.0 -0.0 1.0 2.0 0.5 -2.5 1e10 1e300 4503599627370496.5 Inf");
const number = fc.oneof({ arbitrary: integer, weight: 3 }, double);
const operand = fc.oneof({ arbitrary: number, weight: 8 }, pick('"" abc 010 08 true NaN {1}'));

const { expression } = fc.letrec<{ expression: string }>((tie) => ({
  expression: fc.oneof(
    { depthSize: "medium", maxDepth: 4 },
    fc.oneof(
      pick("$a $b $c $a $b [set,a] [incr,c]").map((word) => word.replace(",", " ")),
      number,
    ),
    join(
      "(",
      tie("expression"),
      " ",
      pick("+ - * / % & | ^ >> + - * & %"),
      " ",
      tie("expression"),
      ")",
    ),
    join("(", tie("expression"), " ", pick("+ - * /"), " ", tie("expression"), ")"),
    join(
      "(",
      tie("expression"),
      " ",
      pick("< <= == != > >= eq ne && ||"),
      " ",
      tie("expression"),
      ")",
    ),
    join(
      "((",
      tie("expression"),
      " << ",
      pick("7 25 31"),
      ") ",
      pick("| ^"),
      " ",
      tie("expression"),
      ")",
    ),
    join("(", tie("expression"), " ", pick("<< **"), " ", pick("0 1 2 7 31 40 -1"), ")"),
    join(
      pick("- ~ ! + abs int double round sqrt floor ceil entier wide"),
      "(",
      tie("expression"),
      ")",
    ),
    join(pick("min max"), "(", tie("expression"), ",", tie("expression"), ")"),
    join("(", tie("expression"), " ? ", tie("expression"), " : ", tie("expression"), ")"),
  ),
}));

const name = pick("a b l d e(1) e($a) ::g");
const value = fc.oneof(
  pick("$a $b $l $d 0 1 2 x {} $::g x$a"),
  fc.constantFrom("[dict get $d k]", "[dict exists $d n $a]", "[dict get $d n 0]"),
  fc.constantFrom("{p q}", "[llength $l]", "[lindex $l $a]", "[lindex $l end]", "[expr {$a + 1}]"),
  fc.constantFrom(
    "[twice $a]",
    "[pause $b]",
    "[list $a $b]",
    "[info exists e(1)]",
    "[string length $b]",
  ),
);
const test = fc.constantFrom(
  "$a < 2",
  "$a eq $b",
  "[llength $l] > 3",
  "1",
  "0",
  "$b",
  "[pause 1] && $a",
);

const { script } = fc.letrec<{ script: string; command: string }>((tie) => {
  const body = join("{", tie("script"), "}");
  return {
    script: fc
      .array(tie("command"), { minLength: 1, maxLength: 3 })
      .map((commands) => commands.join("\n")),
    command: fc.oneof(
      { depthSize: "small", maxDepth: 3 },
      fc.oneof(
        { arbitrary: join(pick("set set lappend append"), " ", name, " ", value), weight: 5 },
        { arbitrary: join("lappend ::log ", value), weight: 3 },
        join("incr ", name),
        join(
          fc.constantFrom(
            "lset l 0 ",
            "dict set d k ",
            "dict set d n $a ",
            "dict lappend d $a ",
            "bump b; set a ",
          ),
          value,
        ),
        fc.constantFrom(
          "lassign $l a b",
          "unset -nocomplain b",
          "unset e($a) e(1)",
          "unset -nocomplain e($b) l(0)",
          "upvar 0 a e2",
          "global g",
          "set a",
        ),
        fc.constantFrom(
          "break",
          "continue",
          "return $a",
          "error oops",
          "return -code error bad",
          "throw {A B} c",
        ),
      ),
      join("if {", test, "} ", body, " else ", body),
      join(pick("foreach lmap"), " ", pick("a b"), " {1 2 3} ", body),
      join("foreach {a b} $l c {x} ", body),
      join("dict for {a b} $d ", body),
      join(fc.constantFrom("dict with d ", "dict with d n ", "dict update d k a n b "), body),
      join("for {set i 0} {$i < 2 && [incr ::fuel] < 500} {incr i} ", body),
      join("switch ", pick("-- -glob"), " $a {0 - 1 ", body, " default ", body, "}"),
      join("lappend ::log [catch ", body, " m o] $m [dict get $o -level]"),
      join("if {[catch ", body, "] == 1} {lappend ::log $::errorInfo}"),
      join("try ", body, " trap A m ", body, " on break {} {set b 7} finally ", body),
      join(
        pick("eval uplevel,0").map((word) => word.replace(",", " ")),
        " ",
        body,
      ),
    ),
  };
});

describe("the walker and the compiler", () => {
  it("agree on expressions, whatever types were seen before", async () => {
    const values = fc.array(fc.tuple(operand, operand, number), { minLength: 1, maxLength: 4 });
    const property = fc.asyncProperty(
      expression,
      fc.tuple(number, number),
      values,
      (code, warm, rows) =>
        expectAgreement(`
        proc f {a b c} {expr {${code}}}
        proc g {a b c} {info level; if {${code}} {return yes}}
        for {set i 0} {$i < 40} {incr i} {catch {f ${warm.join(" ")} 1}; catch {g ${warm.join(" ")} 1}}
        lmap row {${rows.map((row) => `{${row.join(" ")}}`).join(" ")}} {
          list [catch {f {*}$row} m] $m [catch {g {*}$row} m] $m
        }`),
    );
    await fc.assert(property, { seed: SEED, numRuns: RUNS });
  }, 0);

  it("agree on loops that keep doubles in their variables", async () => {
    const variable = pick("a b c");
    const step = fc.oneof(
      {
        arbitrary: join(
          "set ",
          variable,
          " [expr {$",
          variable,
          pick("* + - /"),
          fc.oneof(double, pick("$a $b $i 2")),
          "}]",
        ),
        weight: 4,
      },
      join("set ", variable, " [expr {", expression, "}]"),
      join("set ", variable, " $", variable),
      join("if {$i % 7 == 3} {set ", variable, " ", number, "}"),
      join("if {$i == 38} {", pick("incr append lappend"), " ", variable, " 1}"),
      join("lappend log $", variable, " [info exists ", variable, "]"),
    );
    const property = fc.asyncProperty(fc.array(step, { minLength: 2, maxLength: 6 }), (steps) => {
      const loop = `set a 1.5; set b 2.0; set c 3; set log {}
        for {set i 0} {$i < 40} {incr i} {${steps.join("\n")}}`;
      return expectAgreement(`
        proc f {} {${loop}; list $a $b $c $log}
        for {set round 0} {$round < 32} {incr round} {catch f result}
        list $result [catch {${loop}} m] $m $a $b $c $log`);
    });
    await fc.assert(property, { seed: SEED, numRuns: RUNS });
  }, 0);

  it("agree on expressions without braces, whatever text is substituted", async () => {
    const text = fc.oneof(operand, pick("+5 -0x10 1+2 ) $c [incr,c] e5 .5 <"));
    const glued = pick("$a$b 1$a $a.5 1e-$a -$a**2 $a,eq,$b $a==true $a?$b:0x10 $a/$b,+,0");
    const property = fc.asyncProperty(
      fc.oneof(
        expression,
        expression,
        glued.map((code) => code.replaceAll(",", " ")),
      ),
      fc.array(fc.tuple(text, text, number), { minLength: 1, maxLength: 4 }),
      (code, rows) =>
        expectAgreement(`
        proc f {a b c} {expr ${code}}
        proc g {a b c} {expr "${code}"}
        lmap row {${rows.map((row) => `{${row.join(" ")}}`).join(" ")}} {
          list [catch {f {*}$row} m] $m [catch {g {*}$row} m] $m [lappend ::errorInfo]
        }`),
    );
    await fc.assert(property, { seed: SEED, numRuns: RUNS });
  }, 0);

  it("agree on scripts that branch, loop, fail and yield", async () => {
    const property = fc.asyncProperty(script, (code) =>
      expectAgreement(`
        proc twice x {return $x$x}
        proc pause x {yield; return $x}
        proc bump name {upvar 1 $name v; append v +}
        proc f {a b} {set l {1 2}; set d {k v}\n${code}}
        proc run {} {
          for {set round 0} {$round < 35} {incr round} {
            set ::g [set ::fuel 0]
            set ::log {}
            if {[catch {f [expr {$round % 3}] 1} result] == 1} {set result "$::errorCode $::errorInfo"}
            if {$round > 31} {lappend ::all $result $::log $::g}
          }
        }
        coroutine c run
        while {[info commands c] ne ""} c
        set all`),
    );
    await fc.assert(property, { seed: SEED, numRuns: RUNS });
  }, 0);
});
