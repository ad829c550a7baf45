import { describe } from "vitest";
import { scriptTest } from "../support/scripts.ts";

describe("child interpreters", () => {
  scriptTest(
    "have their own variables, and go with their command",
    "interp create a; set x 1; set r [a eval {info exists x}]; rename a {}; list $r [interp exists a]",
    "0 0",
  );
  scriptTest(
    "may wait for an event of their parent",
    "interp create a; after 1 {a eval {set x done}}; a eval {vwait x; set x}",
    "done",
  );
  scriptTest(
    "hand over an error with its code and trace",
    "interp create a; catch {a eval {throw {A B} x}} m o; list [dict get $o -errorcode] [a eval {set errorInfo}]",
    '{A B} {x\n    while executing\n"throw {A B} x"}',
  );
  scriptTest(
    "hand over return codes",
    "interp create a; lmap code {0 1 3 5} {catch {a eval return -code $code}}",
    "0 1 3 5",
  );
  scriptTest(
    "stop when they are deleted",
    "interp create a; a alias kill interp delete a; a eval {kill; while 1 {}}",
    { error: "attempt to call eval in deleted interpreter" },
  );
  scriptTest(
    "nest as deep as their recursion limit",
    "interp create a; a recursionlimit 50; a eval {proc p {} {incr ::i; p}; catch p; set i}",
    "50",
  );
  scriptTest(
    "take over a transferred channel",
    "interp create -safe a; set f [file tempfile]; interp transfer {} $f a; list [chan names $f] [a eval tell $f]",
    "{} 0",
  );
});

describe("aliases", () => {
  scriptTest(
    "put their words first, and substitute nothing",
    "interp create a; a alias l list 1; a eval {l {[exit]}}",
    "1 {[exit]}",
  );
  scriptTest("give their own name in usage messages", "interp alias {} ll {} string length; ll", {
    error: 'wrong # args: should be "ll string"',
  });
  scriptTest(
    "cannot be renamed into a loop",
    "interp alias {} b {} a; catch {rename b a} m; list $m [info commands b]",
    '{cannot define or rename alias "a": would create a loop} b',
  );
  scriptTest(
    "go when their target does",
    "interp create a; interp alias {} there a list; interp delete a; info commands there",
    "",
  );
});

describe("safe interpreters", () => {
  scriptTest(
    "lack the commands, variables and channels that reach outside",
    "interp create -safe a; a eval {list [lmap c {open exec source file glob socket exit} {info commands $c}] [info exists env] [chan names]}",
    "{{} {} {} {} {} {} {}} 0 {}",
  );
  scriptTest(
    "cannot reach files through the commands behind file",
    "interp create -safe a; a eval {tcl::file::exists /}",
    { error: "not allowed to invoke subcommand exists of file" },
  );
  scriptTest(
    "cannot expose the commands of their own children",
    "interp create -safe a; a eval {interp expose [interp create] open}",
    { error: "permission denied: safe interpreter cannot expose commands" },
  );
  scriptTest(
    "run hidden commands for their parent",
    "interp create -safe a; a invokehidden tcl:file:exists /",
    "1",
  );
});

describe("limits and cancellation", () => {
  scriptTest(
    "a command limit escapes the child's catch, but not the parent's",
    "interp create a; a limit commands -value 1000; catch {a eval {while 1 {catch {while 1 {incr i}}}}} m; set m",
    "command count limit exceeded",
  );
  scriptTest(
    "a handler may lift the limit",
    `interp create a; a limit commands -value 500 -command {incr calls; a limit commands -value {}}
     list [a eval {while {[incr i] < 2000} {set j $i}; set i}] $calls`,
    "2000 1",
  );
  scriptTest(
    "a time limit ends a wait",
    "interp create a; a limit time -seconds 0 -milliseconds 1; a eval {after 100000000}",
    { error: "time limit exceeded", errorCode: "TCL LIMIT TIME" },
  );
  scriptTest(
    "cancelling can be caught",
    "interp create a; a eval {catch {interp cancel {} why; set x 1} m; set m}",
    "why",
  );
  scriptTest(
    "unwinding cannot",
    "interp create a; after 1 {interp cancel -unwind a}; a eval {while 1 {catch {vwait x}}}",
    { error: "eval unwound", errorCode: "TCL CANCEL IUNWIND {eval unwound}" },
  );
});
