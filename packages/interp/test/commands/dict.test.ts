import { describe } from "vitest";
import { scriptTest, tcl } from "../support/scripts.ts";

describe("dict values", () => {
  scriptTest(
    "keeps the first place and last value of a repeated key",
    tcl`dict create a 1 b 2 a 3`,
    "a 3 b 2",
  );
  scriptTest(
    "tells keys apart by their text",
    tcl`dict size [dict create 1 a 01 b 1.0 c [expr {0 + 1}] d]`,
    "3",
  );
  scriptTest(
    "treats JavaScript's special names as ordinary",
    tcl`dict set d __proto__ 1; list [dict exists $d constructor] [dict get $d __proto__]`,
    "0 1",
  );
  scriptTest(
    "follows nested keys",
    tcl`set d {a {b   {c 1}}}
      list [dict get $d a b c] [dict exists $d a b c x] [dict exists $d a b] $d`,
    "1 0 1 {a {b   {c 1}}}",
  );
  scriptTest("reports an unknown key", tcl`dict get {a {b 1}} a c`, {
    error: 'key "c" not known in dictionary',
    errorCode: "TCL LOOKUP DICT c",
  });
  scriptTest("rejects an odd list", tcl`dict size {a b c}`, {
    error: "missing value to go with key",
    errorCode: "TCL VALUE DICTIONARY",
  });
  scriptTest(
    "selects keys and values by pattern",
    tcl`set d {ab 1 ac 2 b 12}
      list [dict keys $d a*] [dict values $d 1*] [dict filter $d key b ac] [dict filter $d value 2]`,
    "{ab ac} {1 12} {ac 2 b 12} {ac 2}",
  );
  scriptTest(
    "merges, replaces and removes",
    tcl`list [dict merge {a 1 b 2} {a 3}] [dict merge {a   1} {}] [dict replace {a  1} b 2] [dict remove {a 1 b 2} a z]`,
    "{a 3 b 2} {a   1} {a 1 b 2} {b 2}",
  );
});

describe("dict variables", () => {
  scriptTest(
    "creates nested entries",
    tcl`dict set d a b 1; dict set d a c 2; dict unset d a b`,
    "a {c 2}",
  );
  scriptTest(
    "leaves other holders unchanged",
    tcl`set a {x {y 1}}; set b $a; dict set a x y 2; set c $a; dict unset a x; list $a $b $c`,
    "{} {x {y 1}} {x {y 2}}",
  );
  scriptTest(
    "counts, appends and collects",
    tcl`dict incr d n; dict incr d n 5; dict append d s a b; dict lappend d l a {b c}`,
    "n 6 s ab l {a {b c}}",
  );
  scriptTest(
    "keeps the variable when an update fails",
    tcl`set d {n x}; catch {dict incr d n}; set d`,
    "n x",
  );
  scriptTest("does not unset through a missing key", tcl`set d {}; dict unset d a b`, {
    error: 'key "a" not known in dictionary',
    errorCode: "TCL LOOKUP DICT a",
  });
});

describe("dict scripts", () => {
  scriptTest(
    "loops over the entries it started with",
    tcl`set d {a 1 b 2 c 3}
      dict for {k v} $d {dict unset d b; if {$k eq "c"} break; lappend seen $k}
      set seen`,
    "a b",
  );
  scriptTest(
    "maps keys and values",
    tcl`dict map {k v} {a 1 b 2 c 3} {if {$v == 2} continue; append k !; incr v}`,
    "a! 2 c! 4",
  );
  scriptTest(
    "filters by script",
    tcl`dict filter {a 1 b 2 c 3} script {k v} {expr {$v % 2}}`,
    "a 1 c 3",
  );
  scriptTest(
    "lets bodies yield",
    tcl`proc walk {} {set d {a 1}; dict with d {dict for {k v} {x 5} {set a [yield $k]}}; set d}
      list [coroutine c walk] [c 7]`,
    "x {a 7}",
  );
  scriptTest(
    "writes variables back after an error",
    tcl`set d {a 1 b 2}; catch {dict update d a x b y {set x 9; unset y; error no}}; set d`,
    "a 9",
  );
  scriptTest(
    "writes back into a nested dictionary",
    tcl`set d {p {a 1 b 2}}; dict with d p {incr a; unset b}; set d`,
    "p {a 2}",
  );
  scriptTest(
    "keeps the text when nothing is written back",
    tcl`set d {a   1}; dict update d z v {}; set d`,
    "a   1",
  );
  scriptTest(
    "names the body in an error trace",
    tcl`catch {set d {a 1}; dict with d {error no}}; set errorInfo`,
    'no\n    while executing\n"error no"\n    (body of "dict with")\n    invoked from within\n"dict with d {error no}"',
  );
  scriptTest("needs two loop variables", tcl`dict for k {} {}`, {
    error: "must have exactly two variable names",
    errorCode: "TCL SYNTAX dict for",
  });
});
