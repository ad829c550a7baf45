import { describe } from "vitest";
import { scriptTest, tcl } from "../support/scripts.ts";

describe("array", () => {
  scriptTest(
    "lists elements in Tcl's order",
    tcl`array set a {one 1 two 2 three 3 four 4 5 five}; array get a`,
    "four 4 three 3 5 five two 2 one 1",
  );
  scriptTest(
    "keeps that order as the array grows and shrinks",
    tcl`for {set i 0} {$i < 60} {incr i} {set a(k$i) 1; if {$i % 2} {unset -nocomplain a(k[expr {$i / 2}])}}
      list [array names a] [array names a *5*]`,
    "{k58 k41 k59 k42 k43 k44 k45 k46 k47 k30 k48 k31 k50 k49 k32 k51 k33 k52 k34 k53 k35 k54 k36 k55 k37 k56 k38 k57 k40 k39} {k58 k59 k45 k50 k51 k52 k53 k35 k54 k55 k56 k57}",
  );
  scriptTest(
    "hashes names beyond ASCII as Tcl does",
    tcl`array set a [list \0 1 \u00e9 2 \u20ac 3 b 4 \ud83d\ude00 5]; dict values [array get a]`,
    "3 2 1 4 5",
  );
  scriptTest(
    "selects names in three ways",
    tcl`array set a {x* 1 xy 2}
      list [array names a -exact x*] [lsort [array names a x*]] [array names a -regexp y$]`,
    "x* {x* xy} xy",
  );
  scriptTest(
    "sees scalars and missing variables as empty",
    tcl`set s 1; list [array exists s] [array size s] [array get none] [array unset s] $s`,
    "0 0 {} {} 1",
  );
  scriptTest(
    "creates an empty array",
    tcl`array set a {}; list [array exists a] [array size a]`,
    "1 0",
  );
  scriptTest(
    "does not count an element that only has a trace",
    tcl`set a(x) 1; trace add variable a(y) write list; list [array size a] [array names a]`,
    "1 x",
  );
  scriptTest(
    "unsets by pattern or altogether",
    tcl`array set a {ab 1 ac 2 b 3}
      array unset a a*
      list [array get a] [array unset a] [info exists a]`,
    "{b 3} {} 0",
  );
  scriptTest(
    "treats JavaScript's special names as ordinary",
    tcl`array set a {__proto__ 1}; list [array get a] [array names a constructor]`,
    "{__proto__ 1} {}",
  );
  scriptTest("rejects an odd list", tcl`array set a x`, {
    error: "list must have an even number of elements",
    errorCode: "TCL ARGUMENT FORMAT",
  });
  scriptTest("does not turn a scalar into an array", tcl`set s 1; array set s {}`, {
    error: "can't array set \"s\": variable isn't array",
    errorCode: "TCL WRITE ARRAY",
  });
  scriptTest(
    "fires array traces first",
    tcl`trace add variable a array {apply {args {set ::a(late) 1}}}; array get a`,
    "late 1",
  );
  scriptTest(
    "leaves out an element that a read trace unsets",
    tcl`array set a {x 1 y 2}
      trace add variable a(x) read {apply {args {unset ::a(x)}}}
      array get a`,
    "y 2",
  );
  scriptTest(
    "describes its buckets",
    tcl`array set a {a 1 e 2 b 3}; lrange [split [array statistics a] \n] 0 3`,
    "{3 entries in table, 4 buckets} {number of buckets with 0 entries: 2} {number of buckets with 1 entries: 1} {number of buckets with 2 entries: 1}",
  );
});

describe("array searches", () => {
  scriptTest(
    "gives each name once",
    tcl`array set a {x 1 y 2}
      set s [array startsearch a]
      while {[array anymore a $s]} {lappend names [array nextelement a $s]}
      list $s $names [array nextelement a $s]`,
    "s-1-a {x y} {}",
  );
  scriptTest(
    "ends when an element is added",
    tcl`set a(x) 1; set s [array startsearch a]; set a(y) 2; array anymore a $s`,
    { error: 'couldn\'t find search "s-1-a"', errorCode: "TCL LOOKUP ARRAYSEARCH s-1-a" },
  );
  scriptTest(
    "ends when it is done",
    tcl`set a(x) 1; array donesearch a [array startsearch a]; array anymore a s-1-a`,
    { error: 'couldn\'t find search "s-1-a"', errorCode: "TCL LOOKUP ARRAYSEARCH s-1-a" },
  );
  scriptTest("belongs to one array", tcl`set a(x) 1; array nextelement a s-1-b`, {
    error: 'search identifier "s-1-b" isn\'t for variable "a"',
    errorCode: "TCL LOOKUP ARRAYSEARCH s-1-b",
  });
});

describe("parray", () => {
  scriptTest(
    "prints sorted, aligned lines",
    tcl`proc puts {channel line} {lappend ::lines $line}
      array set a {long 1 b 2 c 3}
      parray a {[bl]*}
      set lines`,
    "{a(b)    = 2} {a(long) = 1}",
  );
  scriptTest("needs an array", tcl`parray none`, {
    error: '"none" isn\'t an array',
    errorCode: "NONE",
  });
});
