import { describe } from "vitest";
import { scriptTest, tcl } from "../support/scripts.ts";

describe("lindex and lset", () => {
  scriptTest(
    "follows a path given as words or as a list",
    tcl`set l {a {b {c d}}}
      list [lindex $l 1 1 0] [lindex $l {end end end}] [lindex $l {}] [lindex $l 5 0]`,
    "c d {a {b {c d}}} {}",
  );
  scriptTest("checks the indices after one that is out of range", tcl`lindex {a b} 5 x`, {
    error: 'bad index "x": must be integer?[+-]integer? or end?[+-]integer?',
    errorCode: "TCL VALUE INDEX",
  });
  scriptTest(
    "keeps the text of an element it looked into",
    tcl`set l [list "a   b" c]; lindex $l 0 1; set l`,
    "{a   b} c",
  );
  scriptTest(
    "leaves other holders of a list unchanged",
    tcl`set a {{1 2} {3 4}}; set b $a; lset a 0 1 x; set c $a; lset a {1 0} y; list $a $b $c`,
    "{{1 x} {y 4}} {{1 2} {3 4}} {{1 x} {3 4}}",
  );
  scriptTest(
    "appends just past the end",
    tcl`set l {a b}; lset l end+1 c; lset l 3 0 d`,
    "a b c d",
  );
  scriptTest("replaces the whole value without an index", tcl`set l {a b}; lset l {} z`, "z");
  scriptTest("rejects an index beyond that", tcl`set l {a b}; lset l 3 x`, {
    error: "list index out of range",
    errorCode: "TCL OPERATION LSET BADINDEX",
  });
  scriptTest("needs the variable to exist", tcl`lset missing 0 x`, {
    error: 'can\'t read "missing": no such variable',
    errorCode: "TCL LOOKUP VARNAME missing",
  });
  scriptTest(
    "fires a read trace and a write trace",
    tcl`set l a
      trace add variable l {read write} {apply {{n i op} {lappend ::log $op}}}
      lset l 0 b
      set log`,
    "read write",
  );
});

describe("building lists", () => {
  scriptTest("quotes elements", tcl`list #a {} {b c} \{ \\ #d`, "{#a} {} {b c} \\{ \\\\ #d");
  scriptTest(
    "takes and replaces ranges",
    tcl`set l {a  b c d}
      list [lrange $l 1 end-1] [lrange $l 0 end] [lreplace $l 1 2 x] [lreplace $l 9 9 x] [lreplace $l 2 0 x]`,
    "{b c} {a b c d} {a x d} {a b c d x} {a b x c d}",
  );
  scriptTest(
    "inserts at or after an index",
    tcl`list [linsert {a b} end x] [linsert {a b} end-1 x] [linsert {a b} -5 x]`,
    "{a b x} {a x b} {x a b}",
  );
  scriptTest(
    "keeps a long list whose ends were dropped",
    tcl`set l [split [string repeat abc 30] {}]
      set m [lrange $l 1 end]
      set n [lrange $m 0 end-2]
      list [llength $l] [lindex $m 0] [lindex $m end] [lindex $n end]`,
    "90 b c a",
  );
  scriptTest(
    "assigns elements and returns the rest",
    tcl`list [lassign {1 2 3} a b] [lassign 9 c d] $a $b $c $d`,
    "3 {} 1 2 9 {}",
  );
  scriptTest("repeats and reverses", tcl`lreverse [lrepeat 2 a {b c}]`, "{b c} a {b c} a");
  scriptTest("rejects a negative count", tcl`lrepeat -1 a`, {
    error: 'bad count "-1": must be integer >= 0',
    errorCode: "TCL OPERATION LREPEAT NEGARG",
  });
  scriptTest(
    "splits at each separator",
    tcl`list [split a,,b ,] [split "a b\tc"] [split ab {}] [split {} ,] [split a:b=c =:]`,
    "{a {} b} {a b c} {a b} {} {a b c}",
  );
  scriptTest("joins one level only", tcl`join {a {b c} 1.0} ,`, "a,b c,1.0");
});

describe("lsort", () => {
  scriptTest(
    "sorts text, integers and reals",
    tcl`list [lsort {b 10 9 B}] [lsort -integer {10 0x9 -1}] [lsort -real -decreasing {1 1e1 .5}]`,
    "{10 9 B b} {-1 0x9 10} {1e1 1 .5}",
  );
  scriptTest(
    "sorts in dictionary order",
    tcl`lsort -dictionary {a10 A9 a9 a09 b B _}`,
    "_ A9 a9 a09 a10 B b",
  );
  scriptTest("sorts NUL after the rest of ASCII", tcl`lsort -indices [list \0 z \u00e9]`, "1 0 2");
  scriptTest("keeps equal elements in order", tcl`lsort -nocase -decreasing {a B A b}`, "B b a A");
  scriptTest(
    "keeps the last of equal elements",
    tcl`lsort -unique -index 0 {{1 a} {0 b} {1 c}}`,
    "{0 b} {1 c}",
  );
  scriptTest(
    "sorts groups",
    tcl`list [lsort -stride 2 -index 1 -integer {a 3 b 1}] [lsort -stride 2 -indices {b 1 a 2}]`,
    "{b 1 a 3} {2 3 0 1}",
  );
  scriptTest(
    "sorts a long list of computed numbers",
    tcl`for {set i 0} {$i < 200} {incr i} {lappend l [expr {$i * 7 % 5 - 2}]}
      lsort -integer -unique -decreasing $l`,
    "2 1 0 -1 -2",
  );
  scriptTest(
    "calls a comparison command in Tcl's order",
    tcl`lsort -command {apply {{a b} {lappend ::log $a$b; expr {$a > $b}}}} {3 1 4 1 5 9 2}
      set log`,
    "31 41 11 31 34 59 52 12 12 32 35 45",
  );
  scriptTest(
    "traces an error in the comparison command",
    tcl`catch {proc bad {a b} {error no}; lsort -command bad {a b}}; set errorInfo`,
    'no\n    while executing\n"error no"\n    (procedure "bad" line 1)\n    invoked from within\n"bad a b"\n    (-compare command)\n    invoked from within\n"lsort -command bad {a b}"',
  );
  scriptTest("rejects a comparison that is no integer", tcl`lsort -command list {a b}`, {
    error: "-compare command returned non-integer result",
    errorCode: "TCL OPERATION LSORT COMPARISONFAILED",
  });
  scriptTest("reports a missing sort key", tcl`lsort -index 1 {a b}`, {
    error: 'element 1 missing from sublist "a"',
    errorCode: "TCL OPERATION LSORT INDEXFAILED",
  });
  scriptTest("rejects an incomplete group", tcl`lsort -stride 2 {a b c}`, {
    error: "list size must be a multiple of the stride length",
    errorCode: "TCL OPERATION LSORT BADSTRIDE",
  });
});

describe("lsearch", () => {
  scriptTest(
    "matches patterns, exact text and regular expressions",
    tcl`set l {ab a* b}
      list [lsearch $l a*] [lsearch -exact $l a*] [lsearch -regexp $l ^b] [lsearch $l z]`,
    "0 1 2 -1",
  );
  scriptTest(
    "compares text unless told to compare numbers",
    tcl`list [lsearch -exact {01 1} 1] [lsearch -exact -integer {01 1} 1] [lsearch [list [expr {1 + 1}]] 2]`,
    "1 0 0",
  );
  scriptTest(
    "collects what does not match",
    tcl`lsearch -all -inline -not -nocase -start 1 {c A b a} a`,
    "b",
  );
  scriptTest(
    "searches inside elements",
    tcl`lsearch -all -index 1 -subindices {{a x} {b y} {c x}} x`,
    "{0 1} {2 1}",
  );
  scriptTest(
    "searches a sorted list",
    tcl`list [lsearch -sorted {a b b c} b] [lsearch -bisect {a b b c} b] [lsearch -bisect -integer -decreasing {9 5 1} 3]`,
    "1 2 1",
  );
  scriptTest("rejects options that conflict", tcl`lsearch -bisect -all a a`, {
    error: "-bisect is not compatible with -all or -not",
    errorCode: "TCL OPERATION LSEARCH BAD_OPTION_MIX",
  });
});

describe("list limits", () => {
  scriptTest(
    "refuses to repeat beyond the longest list",
    "catch {lrepeat 1000000000 a}; set errorCode",
    "TCL MEMORY",
  );
});
