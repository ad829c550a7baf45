import { describe } from "vitest";
import { textTest } from "../support/text.ts";
import { tcl } from "../support/tk.ts";

describe("search", () => {
  textTest(
    "wraps around unless it has a stop",
    tcl`
    fill "ab\ncd\nab"
    list [.t search cd 3.0] [.t search cd 3.0 end] [.t search -backwards ab 1.0]`,
    "2.0 {} 3.0",
  );
  textTest(
    "takes an exact pattern literally",
    tcl`fill {a.c abc A.C}; .t search -all -nocase a.c 1.0`,
    "1.0 1.8",
  );
  textTest(
    "counts what it finds",
    tcl`fill "a bb\nccc"; list [.t search -all -regexp -count sizes {\w+} 1.0] $sizes`,
    "{1.0 1.2 2.0} {1 2 3}",
  );
  textTest(
    "prefers the enclosing match when going backwards",
    tcl`fill "one three"; .t search -backwards -all -regexp {\w+} end`,
    "1.4 1.0",
  );
  textTest(
    "overlaps only when asked to",
    tcl`
    fill aaaa
    list [.t search -all aa 1.0] [.t search -all -overlap aa 1.0] [.t search -all -backwards aaa end]`,
    "{1.0 1.2} {1.0 1.1 1.2} 1.1",
  );
  textTest(
    "keeps within strict limits",
    tcl`fill abcdef; list [.t search cde 1.0 1.4] [.t search -strictlimits cde 1.0 1.4]`,
    "1.2 {}",
  );
  textTest(
    "passes over elided text and embedded things",
    tcl`
    fill abXXcd; .t tag add e 1.2 1.4; .t tag configure e -elide 1
    .t image create 1.1 -name i
    list [.t search -count size abc 1.0] $size [.t search X 1.0] [.t search -elide X 1.0]`,
    "1.0 6 {} 1.3",
  );
  textTest(
    "finds a match that spans hundreds of lines",
    tcl`
    fill "x <[string repeat line\n 300]> y"
    list [.t search -regexp -nolinestop -count size {<[^>]*>} 1.0] $size`,
    "1.2 1502",
  );
  textTest(
    "follows white space over many lines",
    tcl`
    fill "a[string repeat \n 100]b"
    list [.t search -regexp -count size {a\s+} 1.0] $size`,
    "1.0 101",
  );
  textTest("checks its switches", tcl`.t search -overlap a 1.0`, {
    error: 'the "-overlap" option requires the "-all" option to be present',
  });
});
