import { describe } from "vitest";
import { scriptTest, tcl } from "../support/scripts.ts";

describe("a local without a cell", () => {
  scriptTest(
    "is shared once a callee links it",
    tcl`proc bump {n} {upvar 1 $n v; incr v}
      proc p {} {set x 1; foreach i {1 2 3} {bump x; incr x 10}; return $x}
      list [p] [p] [p]`,
    "34 34 34",
  );
  scriptTest(
    "is traced from the middle of a loop",
    tcl`proc p {} {
        set ::seen {}
        for {set i 0} {$i < 4} {incr i} {
          if {$i == 2} {trace add variable x write {apply {args {lappend ::seen [uplevel 1 set x]}}}}
          set x $i
        }
        return $::seen
      }; list [p] [p]`,
    "{2 3} {2 3}",
  );
  scriptTest(
    "can be unset by a callee, and become an array",
    tcl`proc drop {} {uplevel 1 {unset x}}
      proc p {} {set x 1; drop; set gone [info exists x]; set x(a) 2; list $gone [array get x]}
      list [p] [p]`,
    "{0 {a 2}} {0 {a 2}}",
  );
  scriptTest(
    "is listed beside those made by name",
    tcl`proc p {name} {set a 1; set $name 2; lsort [info locals]}; list [p b] [p c] [p a]`,
    "{a b name} {a c name} {a name}",
  );
});

describe("a body that has run before", () => {
  scriptTest(
    "sees a built-in that is replaced while it runs",
    tcl`proc p {swap} {
        set r [llength {a b}]
        if {$swap} {rename llength old; proc llength {l} {return new}}
        lappend r [llength {a b}]
      }; list [p 0] [p 0] [p 1]`,
    "{2 2} {2 2} {2 new}",
  );
  scriptTest(
    "sees a command that shadows a global one",
    tcl`namespace eval a {proc p {} {lindex {x y} 0}}
      set r [list [a::p] [a::p]]
      proc a::lindex args {return mine}
      lappend r [a::p]`,
    "x x mine",
  );
  scriptTest(
    "runs in frames of different procedures",
    tcl`set script {set v [expr {$v * 2}]}
      proc p {v} {eval $::script; eval $::script; return $v}
      proc q {pad v} {eval $::script; eval $::script; list $pad $v}
      list [p 1] [q a 2] [p 3] [q b 4]`,
    "4 {a 8} 12 {b 16}",
  );
  scriptTest(
    "keeps its operands across a yield",
    tcl`proc p {a} {expr {$a + [yield] * [string length $a]}}
      foreach n {1 22 333} {coroutine c$n p $n}
      list [c333 1] [c1 2] [c22 3]`,
    "336 3 28",
  );
});
