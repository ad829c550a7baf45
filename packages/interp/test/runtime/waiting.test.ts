import { describe } from "vitest";
import { scriptTest } from "../support/scripts.ts";

describe("a coroutine", () => {
  scriptTest(
    "yields from within try, apply and lmap",
    `coroutine g apply {{} {try {yield; lmap n {1 2} {apply {n {yield $n}} $n}} finally {set ::done 1}}}
    list [g] [g a] [g b] $done`,
    "1 2 {a b} 1",
  );
  scriptTest(
    "yields in the middle of an expression, a word and an index",
    `proc p {} {set a(k) v; yield; list [expr {1 + [yield] * 2}] "<[yield]>" $a([yield]) {*}[yield]}
    coroutine c p; c; c 3; c x; c k; c {y z}`,
    "7 <x> v y z",
  );
  scriptTest(
    "yields from uplevel and from a loop's condition",
    "proc up {} {uplevel 1 {while {[yield $n]} {incr n}}}; coroutine c apply {{} {set n 0; up; list end $n}}; c 1; c 1; c 0",
    "end 2",
  );
  scriptTest(
    "hands over to another with yieldto, for as long as it likes",
    `proc ball other {yield; while {[incr ::hits] < 20000} {yieldto $other}; return [info coroutine]}
    coroutine ping ball pong; coroutine pong ball ping; ping`,
    "::pong",
  );
  scriptTest(
    "resumes after a procedure that ends by yielding",
    `proc emit x {yield $x}
    coroutine c apply {{} {emit 0; set a [emit 1]; set b [emit 2]; list $a [llength $b]}}
    c; c first; proc llength x {return mine}; c second`,
    "first mine",
  );
  scriptTest("is gone once it has ended", "coroutine c list; info commands c", "");
  scriptTest("cannot resume itself", "coroutine c apply {{} {yield; c}}; c", {
    error: 'coroutine "c" is already running',
  });
  scriptTest(
    "fires its unset traces when it is deleted",
    "coroutine c apply {{} {set v 1; trace add variable v unset {lappend ::log}; yield}}; rename c {}; set log",
    "v {} unset",
  );
});

describe("the event loop", () => {
  scriptTest(
    "runs timers in the order in which they fall due",
    "set late [after 600000 {lappend r late}]; after 0 {lappend r first}; after 5 {lappend r last; set done 1}; vwait done; after cancel $late; set r",
    "first last",
  );
  scriptTest(
    "runs idle scripts after the timers that are due, and before the others",
    "set late [after 600000 {lappend r late}]; after idle {lappend r idle}; after 0 {lappend r now}; update; after cancel $late; set r",
    "now idle",
  );
  scriptTest(
    "serves nested waits from the inside out",
    "after 0 {after 1 {set a 1}; after 5 {set b 1}; vwait b; lappend r inner}; vwait a; lappend r outer",
    "inner outer",
  );
  scriptTest(
    "is served by a wait inside a coroutine",
    "coroutine c apply {{} {after 1 {set ::v ok}; vwait ::v; yield $::v}}",
    "ok",
  );
  scriptTest(
    "lets a write trace wait",
    "trace add variable v write {apply {args {after 1 {set ::w late}; vwait ::w}}}; proc p {} {set ::v 1; set ::w}; p",
    "late",
  );
  scriptTest("is not served by a pause", "set r no; after 0 {set r yes}; after 5; set r", "no");
  scriptTest(
    "forgets a cancelled script",
    "after cancel [after 0 {set r 1}]; update; info exists r",
    "0",
  );
  scriptTest(
    "hands errors to bgerror",
    "proc bgerror m {set ::seen $m}; after 0 {error boom}; vwait seen; set seen",
    "boom",
  );
});
