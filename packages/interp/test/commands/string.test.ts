import { describe } from "vitest";
import { scriptTest, tcl } from "../support/scripts.ts";

describe("string", () => {
  scriptTest(
    "measures text in UTF-16 units and in bytes",
    tcl`list [string length a\ud83d\ude00] [string bytelength a\0\u00e9\u20ac]`,
    "3 8",
  );
  scriptTest(
    "indexes from either end",
    tcl`lmap i {0 end end-1 1+1 -1 9} {string index abc $i}`,
    "a c b c {} {}",
  );
  scriptTest(
    "clamps a range to the text",
    tcl`list [string range hello -3 1] [string range hello 3 99] [string range hello 3 2]`,
    "he lo {}",
  );
  scriptTest(
    "indexes text that is being appended to",
    tcl`for {set i 0} {$i < 900} {incr i} {append s $i}
      list [string index $s 2047] [string range $s 1020 1028] [string length $s]`,
    "7 637737837 2590",
  );
  scriptTest(
    "keeps byte arrays intact",
    tcl`set b [binary format c* {1 200 3}]
      binary scan [string reverse $b][string range $b 1 end][string index $b 1] cu* r
      set r`,
    "3 200 1 200 3 200",
  );
  scriptTest("rejects a malformed index", tcl`string index abc end-08`, {
    error:
      'bad index "end-08": must be integer?[+-]integer? or end?[+-]integer? (looks like invalid octal number)',
    errorCode: "TCL VALUE INDEX",
  });
  scriptTest(
    "finds the first and last occurrence",
    tcl`list [string first an banana] [string first an banana 2] [string last an banana] [string last an banana 3] [string first {} a]`,
    "1 3 3 1 -1",
  );
  scriptTest(
    "compares a prefix without case",
    tcl`list [string compare -nocase -length 2 ABc abd] [string compare b a] [string equal -l 0 a b] [string equal 1 1.0]`,
    "0 1 1 0",
  );
  scriptTest("does not take a lone dash for an option", tcl`string equal - a b`, {
    error: 'bad option "-": must be -nocase or -length',
    errorCode: "TCL LOOKUP INDEX option -",
  });
  scriptTest(
    "replaces a range",
    tcl`list [string replace abcd 1 2 X] [string replace abcd -1 0] [string replace abcd 4 5 X]`,
    "aXd bcd abcd",
  );
  scriptTest(
    "repeats and concatenates",
    tcl`string cat [string repeat ab 2] [string repeat x -1] 1`,
    "abab1",
  );
  scriptTest(
    "reverses without splitting a surrogate pair",
    tcl`set s [string repeat a\ud83d\ude00 3000]
      list [string reverse abc] [string equal [string reverse $s] [string repeat \ud83d\ude00a 3000]]`,
    "cba 1",
  );
  scriptTest(
    "trims NUL and Unicode spaces by default",
    tcl`list [string trim "\0\u00a0 a b\ufeff\n"] [string trimleft xxaxx x] [string trimright xyayx yx]`,
    "{a b} axx xya",
  );
  scriptTest(
    "trims whole surrogate pairs only",
    tcl`string length [string trim \ud83d\ude01a\ud83d\ude00 \ud83d\ude00]`,
    "3",
  );
  scriptTest(
    "finds the bounds of a word",
    tcl`list [string wordstart "one two_2!" 7] [string wordend "one two_2!" 4] [string wordend "a b" 1]`,
    "4 9 2",
  );
});

describe("string case", () => {
  scriptTest(
    "changes only the given range",
    tcl`list [string toupper hello 1 2] [string tolower HELLO end] [string totitle "hELLO wORLD" 6 end]`,
    "hELlo HELLo {hELLO World}",
  );
  scriptTest(
    "maps each character to one character",
    tcl`string toupper stra\u00dfe[string tolower \u0130\u03a3][string totitle \u01c6A]`,
    "STRA\u00dfEI\u03a3\u01c4A",
  );
  scriptTest("knows title case digraphs", tcl`scan [string totitle \u01c6] %c`, "453");
});

describe("string map and match", () => {
  scriptTest(
    "prefers the earlier key at the same place",
    tcl`string map {ab 1 abc 2 b 3 {} 4} abcbab`,
    "1c31",
  );
  scriptTest("does not rescan replacements", tcl`string map {a b b a} abba`, "baab");
  scriptTest(
    "finds a key again after an overlapping match",
    tcl`string map {ab X bb Y} abbb`,
    "XY",
  );
  scriptTest("keeps the case of unmatched text", tcl`string map -nocase {L _} HelLo`, "He__o");
  scriptTest("rejects an odd mapping", tcl`string map {a} b`, {
    error: "char map list unbalanced",
    errorCode: "TCL OPERATION MAP UNBALANCED",
  });
  scriptTest(
    "matches sets, ranges and escapes",
    tcl`lmap p {{[c-a]?} {*\*} b* {B[*]} {}} {string match $p b*}`,
    "1 1 1 0 0",
  );
  scriptTest(
    "takes a surrogate pair as one character in patterns",
    tcl`string match a?b a\ud83d\ude00b`,
    "1",
  );
});

describe("string is", () => {
  scriptTest(
    "accepts the empty string unless strict",
    tcl`list [string is digit {}] [string is digit -strict {}] [string is list -strict {}]`,
    "1 0 1",
  );
  scriptTest(
    "limits integers by class",
    tcl`lmap c {integer wideinteger entier} {lmap n {4294967295 4294967296 18446744073709551616} {string is $c $n}}`,
    "{1 0 0} {1 1 0} {1 1 1}",
  );
  scriptTest(
    "takes only 0 and 1 as numeric booleans",
    tcl`lmap v {0 1 2 00 y of o TRUE} {string is boolean $v}`,
    "1 1 0 0 1 1 0 1",
  );
  scriptTest(
    "reports where a value stops fitting",
    tcl`lmap {c v} {alpha ab1 integer {12 x} integer 99999999999 double 1.5e list {a {b}c} integer 089} {string is $c -failindex at $v; set at}`,
    "2 3 -1 3 2 1",
  );
  scriptTest(
    "leaves the variable alone on success",
    tcl`string is upper -failindex at ABC; info exists at`,
    "0",
  );
  scriptTest("names the class in its usage", tcl`string is int -failindex x`, {
    error: 'wrong # args: should be "string is integer ?-strict? ?-failindex var? str"',
    errorCode: "TCL WRONGARGS",
  });
});

describe("tcl::prefix", () => {
  scriptTest(
    "lists completions and their common start",
    tcl`list [tcl::prefix all {apple apply bar} ap] [tcl::prefix longest {apple apply bar} a]`,
    "{apple apply} appl",
  );
  scriptTest("expands an abbreviation", tcl`tcl::prefix match {apple bar} b`, "bar");
  scriptTest("reports an ambiguous word", tcl`tcl::prefix match -message fruit {apple apply} app`, {
    error: 'ambiguous fruit "app": must be apple or apply',
    errorCode: "TCL LOOKUP INDEX fruit app",
  });
  scriptTest(
    "gives nothing when errors are turned off",
    tcl`tcl::prefix match -exact -error {} {apple} app`,
    "",
  );
  scriptTest(
    "raises the error with the given options",
    tcl`catch {tcl::prefix match -error {-errorcode MINE} {apple} x} message options
      list $message [dict get $options -errorcode]`,
    '{bad option "x": must be apple} MINE',
  );
});

describe("string limits", () => {
  scriptTest(
    "refuses to repeat beyond the longest string",
    "catch {string repeat abc 2000000000}; set errorCode",
    "TCL MEMORY",
  );
});
