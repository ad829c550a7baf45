import { describe } from "vitest";
import { scriptTest, tcl } from "../support/scripts.ts";

describe("variable traces", () => {
  scriptTest(
    "get the name, the index and the operation, newest first",
    tcl`
      trace add variable a {write unset} {lappend log old}
      trace add variable a write {lappend log new}
      set a(k) 1
      unset a
      set log
    `,
    "new a k write old a k write old a {} unset",
  );
  scriptTest(
    "may replace the value that is read",
    tcl`
      trace add variable v read {set v 7;#}
      set v
    `,
    "7",
  );
  scriptTest(
    "turn an error into the failure of the write",
    tcl`
      trace add variable v write {error no;#}
      set v 1
    `,
    { error: 'can\'t set "v": no', errorCode: "TCL WRITE VARNAME" },
  );
  scriptTest(
    "fire when a procedure's locals go",
    tcl`
      proc p {} {set v 1; trace add variable v unset {lappend ::log}}
      p
      set log
    `,
    "v {} unset",
  );
  scriptTest(
    "are listed and removed in either form",
    tcl`
      trace variable v wr a
      trace add variable v {unset array} b
      set r [list [trace info variable v] [trace vinfo v]]
      trace remove variable v {write read} a
      trace vdelete v au b
      lappend r [trace vinfo v]
    `,
    "{{{array unset} b} {{read write} a}} {{ua b} {rw a}} {}",
  );
  scriptTest(
    "hear of operations by letter in the old form",
    tcl`
      trace variable v w {lappend log}
      set v 1
      set log
    `,
    "v {} w",
  );
  scriptTest("need at least one operation", tcl`trace add variable v {} x`, {
    error: 'bad operation list "": must be one or more of array, read, unset, or write',
    errorCode: "TCL OPERATION TRACE NOOPS",
  });
});

describe("command traces", () => {
  scriptTest(
    "hear of renaming and deletion with full names",
    tcl`
      proc p {} {}
      trace add command p {delete rename} {lappend log}
      rename p q
      rename q {}
      set log
    `,
    "::p ::q rename ::q {} delete",
  );
  scriptTest(
    "fire when a procedure is redefined, and do not survive it",
    tcl`
      proc p {} {}
      trace add command p delete {lappend log}
      proc p {} {}
      list $log [trace info command p]
    `,
    "{::p {} delete} {}",
  );
  scriptTest(
    "have their errors ignored",
    tcl`
      proc p {} {}
      trace add command p rename {error no;#}
      rename p q
      info commands q
    `,
    "q",
  );
});

describe("execution traces", () => {
  scriptTest(
    "surround the call, with its code and result",
    tcl`
      proc p x {error $x}
      trace add execution p {enter leave} {lappend log}
      catch {p {a b}}
      set log
    `,
    "{p {a b}} enter {p {a b}} 1 {a b} leave",
  );
  scriptTest(
    "see each step at any depth",
    tcl`
      proc q {} {list 1}
      proc p {} {q}
      trace add execution p {enterstep leavestep} {lappend ::log}
      p
      set log
    `,
    "q enterstep {list 1} enterstep {list 1} 0 1 leavestep q 0 1 leavestep",
  );
  scriptTest(
    "see a built-in command in a procedure that has run before",
    tcl`
      proc p {} {incr ::n}
      p
      p
      trace add execution incr enter {lappend ::log}
      p
      trace remove execution incr enter {lappend ::log}
      p
      set log
    `,
    "{incr ::n} enter",
  );
  scriptTest(
    "stop the call when they fail",
    tcl`
      proc p {} {set ::ran 1}
      trace add execution p enter {error no;#}
      catch p m o
      list [info exists ran] [lindex [split [dict get $o -errorinfo] \n] end]
    `,
    '0 {    (enter trace on "p")}',
  );
  scriptTest(
    "run the command that replaces the traced one",
    tcl`
      proc p {} {return old}
      trace add execution p enter {proc p {} {return new};#}
      p
    `,
    "new",
  );
  scriptTest(
    "let the command yield",
    tcl`
      proc p {} {yield 1; return 2}
      trace add execution p leave {lappend ::log}
      list [coroutine c p] [c] $log
    `,
    "1 2 {p 0 2 leave}",
  );
});
