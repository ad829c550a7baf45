import { describe } from "vitest";
import { scriptTest } from "../support/scripts.ts";

describe("variables", () => {
  scriptTest(
    "keep their text",
    "set x 0x10; list [expr {$x + 1}] $x [expr {1.0}] [expr {1.0 eq 1}]",
    "17 0x10 1.0 0",
  );
  scriptTest(
    "may have any name",
    "set __proto__ 1; set constructor(toString) 2; list $__proto__ $constructor(toString)",
    "1 2",
  );
  scriptTest("cannot be read as what they are not", "set a(1) x; set a", {
    error: `can't read "a": variable is array`,
  });
  scriptTest("cannot be written as what they are not", "proc p {} {set s 1; set s(1) x}; p", {
    error: `can't set "s(1)": variable isn't array`,
  });
  scriptTest(
    "start from nothing when changed",
    "list [incr i] [append s x] [lappend l y] [incr a(k) 2]",
    "1 x y 2",
  );
  scriptTest("grow past 2^53", "proc p x {incr x; incr x}; p 9007199254740991", "9007199254740993");
  scriptTest(
    "come back through a link after being unset",
    "set g 1; proc p {} {global g; unset g; set ::g 2; incr g}; p; set g",
    "3",
  );
  scriptTest(
    "are not made by linking to them",
    "proc p {} {upvar 1 ghost v}; p; info exists ghost",
    "0",
  );
  scriptTest(
    "refuse a write into a deleted array",
    "set a(1) x; upvar 0 a(1) e; unset a; set e y",
    {
      error: `can't set "e": upvar refers to element in deleted array`,
    },
  );
  scriptTest(
    "fire a read trace when an element is appended to",
    "trace add variable a read {lappend ::log}; lappend a(k) 1; set log",
    "a k read",
  );
});

describe("a value that is changed in place", () => {
  scriptTest(
    "stays as it was for whoever else holds it",
    "proc p {} {foreach x {1 2 3} {lappend l $x; lappend all $l}; lset l 0 z; list $all $l}; p",
    "{1 {1 2} {1 2 3}} {z 2 3}",
  );
  scriptTest(
    "stays as it was inside another value",
    "dict set d a b 1; dict set d a c 2; set inner [dict get $d a]; dict set d a b 9; dict unset d a c; list $inner $d",
    "{b 1 c 2} {a {b 9}}",
  );
  scriptTest(
    "stays as it was when a long string branches",
    `for {set i 0} {$i < 3000} {incr i} {append s [expr {$i % 10}]}
    set t $s; append s [string repeat a 2000]; append t [string repeat b 2000]
    list [string range $s 2998 3001] [string range $t 2998 3001] [string length $t]`,
    "89aa 89bb 5000",
  );
  scriptTest(
    "can be put inside itself",
    "lappend l a; lappend l b; lappend l $l; lset l 0 $l",
    "{a b {a b}} b {a b}",
  );
});
