import { createInterp } from "@tclts/interp";
import { describe, expect, it } from "vitest";
import { scriptTest, tcl } from "../support/scripts.ts";

describe("compiled code", () => {
  it("keeps a loop's doubles while it lets the page have a turn", async () => {
    const interp = createInterp();
    const sum = "set x 0.5; for {set i 0} {$i < 3000000} {incr i} {set x [expr {$x + 0.5}]}; set x";
    expect(String(await interp.evalAsync(sum))).toBe("1500000.5");
  });
  it("takes a branch that had never run before it got hot", () => {
    const script = `proc p {n} {
      set sum [info level]
      foreach i {1 2 3} {
        if {$n >= 50} {
          upvar 1 late late
          incr late; if {$i == 2} {continue}; if {$n == 150} {return "left at $i with $sum"}
          if {$n == 149} {error "failed late"}
        }
        incr sum $i
      }
      return $sum
    }
    for {set n 0} {$n <= 150} {incr n} {catch {p $n} result options; set results($result) $options}
    list $late [lsort [array names results]] [dict get $results(failed late) -errorinfo]`;
    const [walked, mixed] = (["walker", "auto"] as const).map((tier) =>
      String(createInterp({ tier }).eval(script)),
    );
    expect(mixed).toContain("299 {5 7 {failed late} {left at 1 with 1}}");
    expect(mixed).toBe(walked);
  });
  scriptTest(
    "tells grid keys apart, whether or not they are small integers",
    `proc p {} {
      foreach {x y} {1 23 12 3 01 23 -1 23 1024 0 1.0 23 a b 1 23} {incr grid($x,$y)}
      lsort -stride 2 [array get grid]
    }; p`,
    "-1,23 1 01,23 1 1,23 2 1.0,23 1 1024,0 1 12,3 1 a,b 1",
  );
  scriptTest(
    "finds a namespace by its absolute name after it was deleted and made again",
    `proc p {name} {catch {set \${name}::v} result; return $result}
    namespace eval a::b {variable v old}; set r [list [p ::a::b]]
    namespace delete a; lappend r [p ::a::b]
    namespace eval a::b {variable v new}; lappend r [p ::a::b]`,
    `old {can't read "::a::b::v": no such variable} new`,
  );
  scriptTest(
    "rounds the quotient of large integers down",
    "lmap {a b} {7 2 -7 2 7 -2 -7 -2 -8 2 0 -2} {expr {($a << 70) / ($b << 70)}}",
    "3 -4 -4 3 -4 0",
  );
  scriptTest(
    "tells short lists apart that start and end alike",
    "lmap row {{a 1 m b} {a 2 m b} {a 1 m b}} {lindex $row 1}",
    "1 2 1",
  );
  scriptTest(
    "splits a long text at whichever of its separators occur",
    tcl`lmap text [list "a b " "a b\t" "ab"] {llength [split [string repeat $text 200]]}`,
    "401 401 1",
  );
  scriptTest(
    "substitutes twice in an expression without braces",
    "proc p {a} {set n 4; expr $a * 2}; list [p 3] [p 1+2] [p {$n}] [p -1.5]",
    "6 5 8 -3.0",
  );
  scriptTest(
    "notices that an inlined command was redefined between calls",
    "proc p {} {llength {a b}}; set r [p]; proc llength x {return mine}; list $r [p]",
    "2 mine",
  );
  scriptTest(
    "notices it from the next command on, in the middle of a loop",
    `proc p {} {
      foreach i {1 2 3} {append r [llength {a b}]; if {$i == 1} {proc llength x {return X}}; append r [llength a]}
      return $r
    }; p`,
    "2XXXXX",
  );
  scriptTest(
    "notices a command that shadows a built-in one in its namespace",
    "namespace eval n {proc p {} {list a}}; set r [n::p]; proc n::list x {return shadow}; list $r [n::p]",
    "a shadow",
  );
  scriptTest(
    "notices that an ensemble was remapped",
    `proc p {} {string length abc}; set r [p]
    namespace ensemble configure string -map {length ::list}
    list $r [p]`,
    "3 abc",
  );
  scriptTest(
    "notices a redefined math function",
    "proc p {x} {expr {abs($x) + 1}}; set r [p -2]; proc tcl::mathfunc::abs x {return 10}; list $r [p -2]",
    "3 11",
  );
  scriptTest(
    "notices that a procedure it calls has begun to look at its caller",
    "proc q {} {return 1}; proc p {x} {q}; q; set r [p a]; proc q {} {uplevel 1 {set x}}; list $r [p b]",
    "1 b",
  );
  scriptTest(
    "calls the procedure that its own argument defined",
    "proc q x {return old}; proc p {} {q [proc q x {return new}]}; p",
    "new",
  );
  scriptTest(
    "fires execution traces on commands it would inline",
    `proc p {} {llength a}; p
    trace add execution llength enter {lappend ::log}
    p; set log`,
    "{llength a} enter",
  );
  scriptTest(
    "fires a trace added to a variable while a loop runs",
    `proc p {} {
      for {set i 0} {$i < 3} {incr i} {if {$i == 1} {trace add variable i write {lappend ::log}}}
    }; p; set log`,
    "i {} write i {} write",
  );
  scriptTest(
    "keeps two names for one variable in step",
    "set a 0; upvar 0 a b; for {set i 0} {$i < 100} {incr i} {incr a; incr b}; set a",
    "200",
  );
  scriptTest(
    "leaves the variables of a loop as they were when it failed",
    "catch {for {set i 0} {1} {incr i} {set last [expr {100 / (70 - $i)}]}}; list $i $last",
    "70 100",
  );
  scriptTest(
    "follows a link that is pointed elsewhere",
    "proc p {} {foreach n {x y} {upvar 1 $n v; set v $n}}; p; list $x $y",
    "x y",
  );
  scriptTest(
    "finds a global again after it was unset",
    "proc p {} {incr ::n}; p; p; unset n; list [p] $n",
    "1 1",
  );
  scriptTest(
    "runs one script with the variables of different procedures",
    `set s {incr v}
    proc a {} {set v 1; eval $::s}; proc b {} {set other 0; set v 10; eval $::s}
    list [a] [b] [a] [eval $s]`,
    "2 11 2 1",
  );
  scriptTest(
    "treats JavaScript in names and values as text",
    tcl`proc {"+boom()+"} {{a"b} {*/ 1}} {set "x\n\u2028'\\" [set a\"b]${"$"}{*/}}; {"+boom()+"} {");boom("}`,
    '");boom("1',
  );
  scriptTest(
    "combines the bits of integers shifted past 2^53",
    `proc p x {expr {$x << 25 | $x >> 7 ^ 5}}
    for {set i 0} {$i < 40} {incr i} {p 4000000000}
    lmap x {4000000001 -268435456 -4000000001 3 1099511627776} {p $x}`,
    "134217728064804437 -2097147 -31250006 100663301 36893488156009037829",
  );
  scriptTest(
    "multiplies past 2^53 exactly before masking or reducing",
    `proc p {a b} {list [expr {$a * $b & 0xffffffff}] [expr {($a * $b + 5) % 1000000007}] [expr {$a * $b}]}
    p 2147483647 1103515245`,
    "1043968403 264232038 2369780942852698515",
  );
});
