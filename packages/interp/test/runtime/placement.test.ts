import { describe } from "vitest";
import { scriptTest, tcl } from "../support/scripts.ts";

describe("error traces", () => {
  scriptTest(
    "show a catch whose script is computed",
    tcl`proc p {s} {catch $s m o; dict get $o -errorinfo}; p {error boom}`,
    'boom\n    while executing\n"error boom"\n    invoked from within\n"catch $s m o"',
  );
  scriptTest(
    "leave out a catch whose script is written in it",
    tcl`proc p {} {catch {error boom} m o; dict get $o -errorinfo}; p`,
    'boom\n    while executing\n"error boom"',
  );
  scriptTest(
    "keep a given trace when the command is run as a list",
    tcl`catch {namespace eval a [list error boom given]} m o
      lindex [split [dict get $o -errorinfo] \n] 1`,
    '    (in namespace eval "::a" script line 1)',
  );
});

describe("a list that is spelled out after {*}", () => {
  scriptTest(
    "gives its elements as words",
    tcl`list {*}{a {b c} "d e" 07} f`,
    "a {b c} {d e} 07 f",
  );
  scriptTest("may hold escapes", tcl`llength [list {*}{a\ b c\x41}]`, "2");
  scriptTest("may be blank", tcl`list {*}{ } a`, "a");
  scriptTest("is checked only when the command runs", tcl`set a 1; list {*}{x "y"z}`, {
    error: 'list element in quotes followed by "z" instead of space',
  });
  scriptTest(
    "keeps the lines of its scripts",
    tcl`proc p {} {
      if {*}{
        1
        {info frame 0}
      }
    }; dict get [p] line`,
    "4",
  );
});

describe("an alias to an unknown command", () => {
  scriptTest(
    "shows the handler a caller in the global namespace, for that call alone",
    tcl`proc unknown args {uplevel 1 namespace current}
      interp alias {} missing {} nowhere
      namespace eval a {proc p {} {list [missing] [namespace current]}}
      a::p`,
    ":: ::a",
  );
});
