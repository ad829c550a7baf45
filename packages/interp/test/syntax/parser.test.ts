import { describe } from "vitest";
import { scriptTest, tcl } from "../support/scripts.ts";

describe("the parser", () => {
  scriptTest(
    "substitutes in quotes but not in braces",
    'set x 1; list "$x [set x]" {$x [set x]}',
    "{1 1} {$x [set x]}",
  );
  scriptTest("substitutes once only", "set x {$y [z]}; set r <$x>", "<$y [z]>");
  scriptTest(
    "reads every form of variable name",
    tcl`set {a b} 1; set (k) 2; set i k; set ::g 3; list ${"$"}{a b} $($i) $::g $ a$`,
    "1 2 3 {$} {a$}",
  );
  scriptTest("reads backslash sequences", tcl`list \x41\101\u0041\x4g \q \400`, "AAA\x04g q { 0}");
  scriptTest("joins lines, in braces too", "list {a\\\n   b} c\\\n  d", "{a b} c d");
  scriptTest("expands words", "{*}{list a} {*}{} {*}{b {c d}} {*}", "a b {c d} *");
  scriptTest("sees comments only where a command starts", "list a #b ;# c \\\n d", "a #b");
  scriptTest("leaves a literal list alone", "lmap w {{$a(b)} {[c]}} {string length $w}", "5 3");
  scriptTest(
    "runs the commands before a syntax error, and no part of the faulty one",
    'set n 0; catch {eval {incr n; list [incr n] "open}} m; list $n $m',
    '1 {missing "}',
  );
  scriptTest("rejects text after a closing brace", "list {a}b", {
    error: "extra characters after close-brace",
  });
  scriptTest("shows how to call a procedure", "proc p {a {b 1} args} {}; p", {
    error: 'wrong # args: should be "p a ?b? ?arg ...?"',
  });
  scriptTest("points at the fault in an expression", "expr {1 + * 2}", {
    error: 'missing operand at _@_\nin expression "1 + _@_* 2"',
  });
});

scriptTest(
  "a long run of operators is no nesting",
  `set terms [lrepeat 20000 {$x}]
  proc sum x "expr {[join $terms +] - \\[set x\\]}"
  list [sum 2] [expr [join [lrepeat 20000 1] &&]]`,
  "39998 1",
);

describe("nesting that is too deep", () => {
  const survives = (script: string) => `list [catch {${script}}] [expr {1 + 1}]`;
  scriptTest(
    "in brackets",
    survives(tcl`eval [string repeat {[list } 100000][string repeat \] 100000]`),
    "1 2",
  );
  scriptTest(
    "in an expression",
    survives("expr [string repeat ( 100000]1[string repeat ) 100000]"),
    "1 2",
  );
  scriptTest(
    "in bodies",
    survives(tcl`eval [string repeat "if 1 \{" 5000][string repeat \} 5000]`),
    "1 2",
  );
  scriptTest(
    "is not yet reached by a list within a few thousand others",
    "set l x; for {set i 0} {$i < 3000} {incr i} {set l [list $l y]}; string length $l",
    "11999",
  );
  scriptTest(
    "in a list",
    survives("set l x; for {set i 0} {$i < 20000} {incr i} {set l [list $l y]}; string length $l"),
    "1 2",
  );
});
