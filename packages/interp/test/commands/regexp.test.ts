import { describe } from "vitest";
import { scriptTest, tcl } from "../support/scripts.ts";

describe("choosing a match", () => {
  scriptTest(
    "takes the longest alternative, not the first",
    "regexp -inline {in|inter|internal} internals",
    "internal",
  );
  scriptTest("prefers an earlier start to a longer match", "regexp -inline {bcde|ab} abcde", "ab");
  scriptTest(
    "lets the first quantifier make the whole pattern non-greedy",
    "regexp -inline {x.*?y.*} x1y2y",
    "x1y",
  );
  scriptTest(
    "lets the first quantifier make the whole pattern greedy",
    "regexp -inline {x+.*?y} x1y2y",
    "x1y2y",
  );
  scriptTest("takes a preference from {1,1}?", "regexp -inline {a{1,1}?b+} abbb", "ab");
  scriptTest(
    "keeps looking for an earlier start after a short match ends",
    "regexp -inline {(?:a.*z|b){1,1}?} abcz",
    "abcz",
  );
});

describe("captures", () => {
  scriptTest(
    "gives earlier groups the longer share",
    "regexp -inline {(a|ab)(c|bcd)(d*)} abcd",
    "abcd ab c d",
  );
  scriptTest(
    "lets neighbours that capture nothing compete as one",
    "regexp -inline {a?(?:ab)?(b?)} ab",
    "ab {}",
  );
  scriptTest(
    "gives a non-greedy group the shorter share of a greedy match",
    tcl`regexp -inline {^x*(.*?)(\d*)$} xab12`,
    "xab12 ab 12",
  );
  scriptTest(
    "leaves the last round of + as little as possible",
    "regexp -inline {(a+)+} aaa",
    "aaa a",
  );
  scriptTest(
    "gives the first round of * as much as possible",
    "regexp -inline {(a+)*} aaa",
    "aaa aaa",
  );
  scriptTest(
    "forgets captures of earlier rounds",
    "regexp -inline -indices {((x)|y)+} xy",
    "{0 1} {1 1} {-1 -1}",
  );
  scriptTest(
    "sets no group when * runs zero times",
    "regexp -inline -indices {(a*)*} b",
    "{0 -1} {-1 -1}",
  );
  scriptTest(
    "respects the bound when dividing rounds",
    "regexp -inline {^(a+?){0,2}$} aaaaa",
    "aaaaa aaaa",
  );
  scriptTest("numbers groups that {0} cancels", "regexp -inline {(a){0}(b)} ab", "b {} b");
  scriptTest(
    "cuts an enclosed {1,1}? by its own preference",
    "regexp -inline {^(?:(a*){1,1}?)(a*)$} aaa",
    "aaa {} aaa",
  );
});

describe("back-references", () => {
  scriptTest(
    "match the captured text",
    tcl`regexp -inline {(['"]).*\1} {say "it's" now}`,
    '{"it\'s"} {"}',
  );
  scriptTest("make a group give up text", tcl`regexp -inline {^(.+)\1$} abab`, "abab ab");
  scriptTest("can be counted", tcl`regexp -inline {(\d)\1{2,}} 1223334`, "333 3");
  scriptTest(
    "are checked in every round",
    tcl`list [regexp {^(\w)(-\1)+$} a-a-a] [regexp {^(\w)(-\1)+$} a-b-a]`,
    "1 0",
  );
  scriptTest("ignore case on request", tcl`regexp -nocase -inline {(o)\1} fOod`, "Oo O");
  scriptTest("fail when their group took no part", tcl`regexp {(a)?\1*b} b`, "0");
});

describe("syntax", () => {
  scriptTest("knows word boundaries", tcl`regsub -all {\m\w|\M} {to be} |`, "|| ||");
  scriptTest(
    "knows lookahead",
    tcl`regexp -all -inline {\d+(?=px)|(?!\d)\w\M} {12px 3em}`,
    "12 x m",
  );
  scriptTest(
    "uses Unicode classes",
    tcl`regexp -all -inline {\d+|\w+} "\u0663\u0664 caf\u00e9"`,
    "٣٤ café",
  );
  scriptTest("counts a surrogate pair as two characters", tcl`regexp -all . \ud83d\ude00`, "2");
  scriptTest(
    "reads names inside brackets",
    "regexp -inline {[[.hyphen.][=a=][:digit:]]+} {b-a1c}",
    "-a1",
  );
  scriptTest("reads character escapes", tcl`regexp {^\x41\u42\103\cI\e\B$} "ABC\t\x1b\\"`, "1");
  scriptTest("reads a number past the last group as octal", tcl`regexp {(a)\12} a\n`, "1");
  scriptTest(
    "reads the expanded syntax",
    tcl`regexp -inline "(?x) a+ # letters\n \\  b" {aa b}`,
    "{aa b}",
  );
  scriptTest("reads basic patterns", tcl`regexp -inline {(?b)\(a\{2\}\)+\1} aa+aa`, "aa+aa aa");
  scriptTest("reads extended patterns", tcl`regexp -inline {(?e)\d[\w]+)} {d\w)}`, "{d\\w)}");
  scriptTest("reads literal patterns", "regexp -inline {***=a.(} {ab( a.(}", "a.(");
  scriptTest(
    "widens [:upper:] when case is ignored",
    "regexp -nocase -inline {[[:upper:]]+} aB1-",
    "aB1",
  );
  scriptTest(
    "pairs title-case letters when case is ignored",
    tcl`regexp -nocase \u01c6 \u01c5`,
    "1",
  );
  scriptTest(
    "describes a pattern",
    tcl`regexp -about {(a*?)\1[b-d]{2}}`,
    "1 {REG_UBACKREF REG_UBOUNDS REG_UNONPOSIX REG_UUNPORT REG_USHORTEST}",
  );
  scriptTest(
    "notices a pattern that cannot match",
    tcl`regexp -about {a\mb}`,
    "0 {REG_UNONPOSIX REG_ULOCALE REG_UIMPOSSIBLE}",
  );
});

describe("switches", () => {
  scriptTest(
    "-line stops dots and moves anchors",
    tcl`regexp -all -inline -line {^.+$} ab\ncd`,
    "ab cd",
  );
  scriptTest(
    "-linestop leaves anchors alone",
    tcl`regexp -all -inline -linestop {^[^x]+} ab\ncd`,
    "ab",
  );
  scriptTest(
    "-lineanchor leaves dots alone",
    tcl`regexp -inline -lineanchor {^c.*} ab\ncd\ne`,
    "{cd\ne}",
  );
  scriptTest(
    "-start hides the text before it",
    tcl`list [regexp -start 1 {^b} ab] [regexp -start 1 {\A\mb} ab] [regexp -start 2 {^b} a\nb]`,
    "0 1 1",
  );
  scriptTest(
    "-start past the end shifts indices",
    "regexp -inline -indices -start 5 {$} ab",
    "{5 4}",
  );
  scriptTest(
    "-all steps over empty matches",
    "regexp -all -inline -indices {b*} abba",
    "{0 -1} {1 2} {3 2}",
  );
  scriptTest(
    "-all leaves the last match in the variables",
    "list [regexp -all {(a)|b} ab m g extra] $m $g $extra",
    "2 b {} {}",
  );
  scriptTest("a failed match leaves variables alone", "set m old; regexp x y m; set m", "old");
  scriptTest("-inline takes no variables", "regexp -inline a a m", {
    error: "regexp match variables not allowed when using -inline",
    errorCode: "TCL OPERATION REGEXP MIX_VAR_INLINE",
  });
  scriptTest("switches cannot be shortened", "regexp -ind a a m", {
    error:
      'bad option "-ind": must be -all, -about, -indices, -inline, -expanded, -line, -linestop, -lineanchor, -nocase, -start, or --',
    errorCode: "TCL LOOKUP INDEX option -ind",
  });
});

describe("regsub", () => {
  scriptTest(
    "expands groups and escapes",
    tcl`regsub {(\w+) (\w+)} {to be} {\2 \1 [&] \& \\ \n\3}`,
    "be to [to be] & \\ \\n",
  );
  scriptTest("replaces empty matches up to the end", "regsub -all {x*} ab -", "-a-b-");
  scriptTest("replaces the empty word only before characters", "regsub -all {} ab -", "-a-b");
  scriptTest(
    "keeps a dollar sign as text",
    tcl`regsub -all {(a)} banana {$1$&$$\10}`,
    "b$1$a$$a0n$1$a$$a0n$1$a$$a0",
  );
  scriptTest(
    "counts matches into a variable",
    "list [regsub -all -nocase a BanAna o out] $out",
    "3 Bonono",
  );
  scriptTest("starts where it is told", "regsub -all -start 2 a banana o", "banono");
  scriptTest("anchors only once per line", tcl`regsub -all -line {^} a\nb >`, ">a\n>b");
});

describe("invalid patterns", () => {
  scriptTest("reports a reference to a group cancelled twice", tcl`regexp {(?:(a){0}){0}\1} a`, {
    error: "couldn't compile regular expression pattern: invalid backreference number",
  });
  scriptTest("reports an open group", "regexp (a a", {
    error: "couldn't compile regular expression pattern: parentheses () not balanced",
    errorCode: "REGEXP REG_EPAREN {parentheses () not balanced}",
  });
  scriptTest("reports an open bracket", "regexp {[a} a", {
    error: "couldn't compile regular expression pattern: brackets [] not balanced",
    errorCode: "REGEXP REG_EBRACK {brackets [] not balanced}",
  });
  scriptTest("reports an open bound", tcl`regexp a\{1 a`, {
    error: "couldn't compile regular expression pattern: braces {} not balanced",
    errorCode: "REGEXP REG_EBRACE {braces {} not balanced}",
  });
  scriptTest("reports a bound above 255", "regexp {a{256}} a", {
    error: "couldn't compile regular expression pattern: invalid repetition count(s)",
    errorCode: "REGEXP REG_BADBR {invalid repetition count(s)}",
  });
  scriptTest("reports a doubled quantifier", "regexp a** a", {
    error: "couldn't compile regular expression pattern: quantifier operand invalid",
    errorCode: "REGEXP REG_BADRPT {quantifier operand invalid}",
  });
  scriptTest("reports an unknown class", "regexp {[[:constructor:]]} a", {
    error: "couldn't compile regular expression pattern: invalid character class",
    errorCode: "REGEXP REG_ECTYPE {invalid character class}",
  });
  scriptTest("reports an unknown character name", "regexp {[[.dash.]]} a", {
    error: "couldn't compile regular expression pattern: invalid collating element",
    errorCode: "REGEXP REG_ECOLLATE {invalid collating element}",
  });
  scriptTest("reports an unknown escape", tcl`regexp {\p} a`, {
    error: "couldn't compile regular expression pattern: invalid escape \\ sequence",
    errorCode: "REGEXP REG_EESCAPE {invalid escape \\ sequence}",
  });
  scriptTest("reports a reference to an open group", tcl`regexp {(a\1)} a`, {
    error: "couldn't compile regular expression pattern: invalid backreference number",
    errorCode: "REGEXP REG_ESUBREG {invalid backreference number}",
  });
  scriptTest("reports a backward range", "regexp {[z-a]} a", {
    error: "couldn't compile regular expression pattern: invalid character range",
    errorCode: "REGEXP REG_ERANGE {invalid character range}",
  });
  scriptTest("reports an unknown option", "regexp (?y)a a", {
    error: "couldn't compile regular expression pattern: invalid embedded option",
    errorCode: "REGEXP REG_BADOPT {invalid embedded option}",
  });
});
