import { describe } from "vitest";
import { scriptTest, tcl } from "../support/scripts.ts";

describe("info on procedures", () => {
  scriptTest(
    "gives parameters, defaults and the body, through imports too",
    tcl`
      namespace eval a {proc p {x {y 2}} {body here}; namespace export p}
      namespace import a::p
      list [info args p] [info body p] [info default p y d] $d [info default p x d] $d
    `,
    "{x y} {body here} 1 2 0 {}",
  );
  scriptTest("rejects other commands", tcl`info body set`, {
    error: '"set" isn\'t a procedure',
    errorCode: "TCL LOOKUP PROCEDURE set",
  });
  scriptTest(
    "rejects a parameter that the procedure lacks",
    tcl`
      proc p {} {}
      info default p x v
    `,
    { error: 'procedure "p" doesn\'t have an argument "x"', errorCode: "TCL LOOKUP ARGUMENT x" },
  );
});

describe("info on names", () => {
  scriptTest(
    "lists procedures in the order that Tcl does",
    tcl`namespace eval a {foreach n {one two three four five} {proc $n {} {}}; info procs}`,
    "four three five two one",
  );
  scriptTest(
    "qualifies the results of a qualified pattern",
    tcl`
      namespace eval a {proc p {} {}; variable v 1}
      list [info commands a::*] [info vars a::*] [info procs nowhere::*]
    `,
    "::a::p ::a::v {}",
  );
  scriptTest(
    "lists a shadowed command once",
    tcl`namespace eval a {proc lsort {} {}; info commands lsor*}`,
    "lsort",
  );
  scriptTest(
    "counts links as variables but not as locals",
    tcl`
      proc p {a} {global g; set b 1; set c 1; unset c; list [info locals] [info vars]}
      p 1
    `,
    "{a b} {a g b}",
  );
  scriptTest(
    "lists declared variables, but not those that are only traced",
    tcl`
      namespace eval a {variable d; trace add variable t write list}
      info vars a::*
    `,
    "::a::d",
  );
  scriptTest("finds functions by pattern", tcl`lsort [info functions *sin*]`, "asin sin sinh");
});

describe("info on the stack", () => {
  scriptTest(
    "gives the words of each level",
    tcl`
      proc p args {q}
      proc q {} {list [info level] [info level 0] [info level -1]}
      p a {b c}
    `,
    "2 q {p a {b c}}",
  );
  scriptTest(
    "shows the lambda among the words of apply",
    tcl`apply {x {info level 0}} 1`,
    "apply {x {info level 0}} 1",
  );
  scriptTest("has no words for the global level", tcl`info level 0`, {
    error: 'bad level "0"',
    errorCode: "TCL LOOKUP STACK_LEVEL 0",
  });
  scriptTest(
    "counts lines from the start of a procedure's body",
    tcl`
      proc p {} [list eval {}]\n\n[list info frame 0]
      p
    `,
    "type proc line 3 cmd {info frame 0} proc ::p level 0",
  );
  scriptTest(
    "shows a list that is run as a command",
    tcl`
      proc p {} {dict get [info frame -1] cmd}
      eval [list p]
    `,
    "p",
  );
  scriptTest("rejects a frame that does not exist", tcl`info frame 99`, {
    error: 'bad level "99"',
    errorCode: "TCL LOOKUP LEVEL 99",
  });
  scriptTest(
    "records the calls that an error left",
    tcl`
      proc p x {q $x}
      proc q x {error $x}
      catch {p 1}
      lrange [info errorstack] 2 end
    `,
    "CALL {q 1} CALL {p 1}",
  );
  scriptTest(
    "names the running coroutine",
    tcl`
      proc p {} {info coroutine}
      coroutine c p
    `,
    "::c",
  );
});

describe("other info", () => {
  scriptTest(
    "knows whether a script is complete",
    tcl`lmap s {"a \{" {a "b} {a [b} {a b} {a {b}c}} {info complete $s}`,
    "0 0 0 1 1",
  );
  scriptTest(
    "counts commands",
    tcl`
      set n [info cmdcount]
      proc p {} {list}
      p
      expr {[info cmdcount] > $n}
    `,
    "1",
  );
  scriptTest("gives the version", tcl`list [info tclversion] [info patchlevel]`, "8.6 8.6.13");
});
