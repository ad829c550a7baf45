import { describe } from "vitest";
import { scriptTest } from "../support/scripts.ts";

describe("control flow", () => {
  scriptTest(
    "if takes the first true branch",
    "if 0 {list a} elseif yes then {list b} else {list c}",
    "b",
  );
  scriptTest("if reports a missing body", "if 1", {
    error: 'wrong # args: no script following "1" argument',
  });
  scriptTest(
    "for goes on to its step after continue, and stops at break",
    "for {set i 0} {1} {incr i} {if {$i == 1} continue; if {$i == 3} break; lappend r $i}; set r",
    "0 2",
  );
  scriptTest(
    "foreach pads lists that run out",
    "proc p {} {foreach {a b} {1 2 3} c {x y z} {lappend r $a/$b/$c}; set r}; p",
    "1/2/x 3//y //z",
  );
  scriptTest(
    "foreach goes over the list as it was",
    "proc p {} {set l {1 2}; lappend l 3; foreach x $l {lset l end 9; lappend l 0; lappend r $x}; set r}; p",
    "1 2 3",
  );
  scriptTest(
    "lmap leaves out skipped rounds",
    "lmap x {1 2 3} {if {$x == 2} continue; incr x}",
    "2 4",
  );
  scriptTest(
    "switch falls through dashes",
    "switch b {a - b - c {list hit} default {list miss}}",
    "hit",
  );
  scriptTest("default is only special at the end", "switch x {default {list 1} x {list 2}}", "2");
  scriptTest(
    "switch -regexp sets the match variables",
    "switch -regexp -matchvar m -indexvar i -- abc {{a(b)(x)?} {list $m $i}}",
    "{ab b {}} {{0 1} {1 1} {-1 -1}}",
  );
  scriptTest("case matches lists of patterns", "case b in {a b} {list 1} default {list 2}", "1");
  scriptTest(
    "return -level leaves several procedures",
    "proc a {} {b; return no}; proc b {} {return -level 2 yes}; a",
    "yes",
  );
  scriptTest(
    "a procedure can break its caller's loop",
    "proc stop {} {return -code break}; foreach x {1 2} {stop}; set x",
    "1",
  );
  scriptTest("break outside a loop is an error", "proc p {} break; p", {
    error: 'invoked "break" outside of a loop',
  });
  scriptTest(
    "catch reports custom codes and options",
    "list [catch {return -level 0 -code 7 -why x v} r o] $r $o",
    "7 v {-why x -code 7 -level 0}",
  );
  scriptTest(
    "try picks a handler by error code, and always runs finally",
    "proc p {} {try {throw {A B} m} trap {A C} {} {list 1} trap A e {return $e} finally {set ::f 1}}; list [p] $f",
    "m 1",
  );
  scriptTest(
    "an error in a handler remembers the one it was handling",
    "catch {try {error a} on error {} {error b}} r o; list $r [dict get $o -during -code]",
    "b 1",
  );
  scriptTest(
    "tailcall runs in the caller's place, without growing the stack",
    "proc p n {if {$n == 0} {return [info level]}; tailcall p [incr n -1]}; p 20000",
    "1",
  );
  scriptTest("subst stops at break and skips continue", "subst {a[continue]b[break]c}", "ab");
  scriptTest(
    "subst runs the whole commands of an unclosed bracket",
    "set n 0; catch {subst {[incr n; incr n}} m; list $n $m",
    "1 {missing close-bracket}",
  );
});

describe("error traces", () => {
  scriptTest(
    "name one command for each procedure, with its line",
    "proc p {} {\n  foreach x 1 {\n    set y [error boom]\n  }\n}\ncatch p; set errorInfo",
    'boom\n    while executing\n"error boom"\n    (procedure "p" line 3)\n    invoked from within\n"p"',
  );
  scriptTest(
    "show a loop whose body is not written out",
    "set body {error boom}; catch {while 1 $body}; set errorInfo",
    'boom\n    while executing\n"error boom"\n    ("while" body line 1)\n    invoked from within\n"while 1 $body"',
  );
  scriptTest(
    "show a switch whose options do not end in --",
    "proc p x {switch -glob $x {a* {error boom}}}; catch {p ab}; lindex [split $errorInfo \\n] 3",
    '    ("a*" arm line 1)',
  );
  scriptTest(
    "put a list that is run as a command on line 1",
    "proc p {} {\n\nerror boom}; catch {eval [list p]}; lindex [split $errorInfo \\n] 6",
    '    ("eval" body line 1)',
  );
  scriptTest(
    "leave out a try that passes the error on",
    "catch {eval {try {error boom} trap A {} {}}}; lrange [split $errorInfo \\n] 3 4",
    '{    ("try" body line 1)} {    ("eval" body line 1)}',
  );
  scriptTest(
    "leave out a try whose finally clause fails",
    "catch {eval {try {} trap A {} {} finally {error boom}}}; lrange [split $errorInfo \\n] 3 4",
    '{    ("try ... finally" body line 1)} {    ("eval" body line 1)}',
  );
  scriptTest(
    "start at the call for return -code error",
    "proc p {} {return -code error -errorcode X no}; catch p; list $errorCode $errorInfo",
    'X {no\n    while executing\n"p"}',
  );
  scriptTest(
    "list the calls in the error stack",
    "proc a x {b $x$x}; proc b y {error no}; catch {a 1} r o; lrange [dict get $o -errorstack] 2 end",
    "CALL {b 11} CALL {a 1}",
  );
});

describe("recursion", () => {
  const depth = "proc depth n {if {$n == 0} {return 0}; expr {1 + [depth [expr {$n - 1}]]}}";
  scriptTest("reaches the default limit", `${depth}; depth 990`, "990");
  scriptTest(
    "beyond the limit is an error after which all goes on",
    `${depth}; list [catch {depth 5000} m] $m [depth 3]`,
    "1 {too many nested evaluations (infinite loop?)} 3",
  );
  scriptTest(
    "is bounded by the limit alone, not by JavaScript's stack",
    `${depth}; interp recursionlimit {} 100000
    proc framed n {if {$n} {uplevel 0 [list framed [incr n -1]]} else {info level}}
    list [depth 30000] [expr {[framed 10000] > 10000}]`,
    "30000 1",
  );
  scriptTest(
    "through eval ends in an error",
    "set s {eval $s}; catch $s m; set m",
    "too many nested evaluations (infinite loop?)",
  );
});
