import { describe } from "vitest";
import { textTest } from "../support/text.ts";
import { tcl } from "../support/tk.ts";

describe("layout", () => {
  textTest(
    "wraps at characters or at words, or not at all",
    tcl`
    fill "a few words that need more room"
    lmap mode {char word none} {.t configure -wrap $mode; update; .t bbox 1.21}`,
    "{10 17 7 14} {31 17 7 14} {}",
  );
  textTest(
    "gives the rest of a row to its last character",
    tcl`fill "ab\ncd"; list [.t bbox 1.1] [.t bbox 1.2] [.t index @100,5] [.t index @5,500]`,
    "{10 3 7 14} {17 3 126 14} 1.2 2.2",
  );
  textTest(
    "aligns text at tab stops",
    tcl`
    .t configure -wrap none -tabs {20 60 right 90 center 120 numeric}
    fill "\ta\tbb\tcc\t1.5"
    lmap i {1.1 1.3 1.6 1.10} {lindex [.t bbox $i] 0}`,
    "23 49 86 123",
  );
  textTest(
    "passes a missed tab stop according to the style",
    tcl`
    .t configure -tabs 30; fill "abcdef\tx"
    lmap style {tabular wordprocessor} {.t configure -tabstyle $style; update; lindex [.t bbox 1.7] 0}`,
    "52 63",
  );
  textTest(
    "applies margins, spacing and justification",
    tcl`
    fill "[string repeat x 25]\nend"; .t tag add m 1.0 2.0; .t tag add r 2.0 end
    .t tag configure m -lmargin1 7 -lmargin2 14 -rmargin 21 -spacing1 4 -spacing2 3 -spacing3 6
    .t tag configure r -justify right; update
    lmap i {1.0 1.20 2.0} {.t dlineinfo $i}`,
    "{10 3 112 19 14} {17 22 63 22 12} {122 44 21 14 10}",
  );
  textTest(
    "shares a baseline between fonts and offsets",
    tcl`
    fill abc; .t tag add big 1.1; .t tag add up 1.2; .t tag configure big -font {Courier -24}
    .t tag configure up -offset 5; update
    list [.t bbox 1.0] [.t bbox 1.1] [.t bbox 1.2]`,
    "{3 13 7 14} {10 3 14 28} {24 8 7 14}",
  );
  textTest(
    "joins lines at an elided newline",
    tcl`
    fill "ab\ncd\nef"; .t tag add e 1.1 2.1; .t tag configure e -elide 1; update
    list [.t bbox 2.1] [.t count -displaylines 1.0 end] [.t index "2.1 display linestart"]`,
    "{10 3 7 14} 2 1.0",
  );
  textTest(
    "gives wholly elided lines no room",
    tcl`
    fill "a\nb\nc\nd"; .t tag add e 2.0 4.0; .t tag configure e -elide 1; update
    list [.t bbox 2.0] [.t bbox 4.0] [.t index "4.0 display linestart"] [.t index "1.0 +1 display lines"]`,
    "{} {3 17 7 14} 4.0 4.0",
  );
  textTest(
    "follows a change to the named font of a tag",
    tcl`
    font create grows -family Courier -size -12; fill [string repeat a\n 9]
    .t tag add x 1.0 end; .t tag configure x -font grows; .t sync
    font configure grows -size -24; update; .t sync; set view [.t yview]; font delete grows
    set view`,
    "0.0 0.25",
  );
});

describe("scrolling", () => {
  textTest(
    "goes by rows, pages, pixels and fractions",
    tcl`
    fill [string repeat line\n 59]
    lmap how {{scroll 2 units} {scroll 1 pages} {scroll 5 pixels} {scroll 1 units} {moveto 0.5} {moveto 1}} {.t yview {*}$how; list [.t index @0,0] [lindex [.t bbox @0,0] 1]}`,
    "{3.0 3} {6.0 3} {6.0 -2} {7.0 -2} {31.0 3} {56.0 3}",
  );
  textTest(
    "brings a near line to the edge and a far one to the middle",
    tcl`
    fill [string repeat line\n 59]
    lmap line {32 36 28 50} {.t yview 30.0; .t see $line.0; lindex [.t bbox $line.0] 1}`,
    "31 59 3 34",
  );
  textTest(
    "goes sideways when lines do not wrap",
    tcl`
    .t configure -wrap none; fill [string repeat x 100]
    lmap column {21 60 0} {.t see 1.$column; .t xview}`,
    "{0.02 0.22} {0.5 0.7} {0.0 0.2}",
  );
  textTest(
    "keeps the top line through edits above it",
    tcl`
    fill [string repeat line\n 59]; .t yview 30.0; .t insert 1.0 \n\n; .t delete 5.0 6.0
    .t index @0,0`,
    "31.0",
  );
  textTest(
    "is reported to the scroll command",
    tcl`
    fill [string repeat line\n 59]; .t configure -yscrollcommand {lappend ::told}; .t sync
    update; set told {}; .t yview 16.0; update
    set told`,
    "0.25 0.3333333333333333",
  );
  textTest(
    "follows a drag",
    tcl`fill [string repeat line\n 59]; .t scan mark 0 20; .t scan dragto 0 13; .t index @0,0`,
    "6.0",
  );
});

describe("embedded windows", () => {
  textTest(
    "are aligned in their row",
    tcl`
    fill {}; .t window create end -window [frame .t.tall -width 5 -height 40]
    foreach align {top center bottom baseline} {
      .t window create end -window [frame .t.$align -width 10 -height 8] -align $align -pady 2
    }
    .t window create end -window [frame .t.wide -width 10 -height 8] -stretch 1 -padx 3; update
    lmap window [winfo children .t] {winfo geometry $window}`,
    "5x40+3+3 10x8+8+5 10x8+18+19 10x8+28+33 10x8+38+18 10x40+51+3",
  );
  textTest(
    "are hidden while out of view",
    tcl`
    fill [string repeat line\n 59]
    .t window create 1.0 -window [frame .t.f -width 5 -height 5]
    lmap top {30.0 1.0} {.t yview $top; update; winfo ismapped .t.f}`,
    "0 1",
  );
  textTest(
    "are created for each peer",
    tcl`
    pack [.t peer create .p -height 1]; .t window create end -create {label %W.l}; update
    list [.t window cget 1.0 -window] [.p window cget 1.0 -window]`,
    ".t.l .p.l",
  );
  textTest(
    "are destroyed with their place in the text",
    tcl`
    fill ab; .t window create 1.1 -window [frame .f]; .t delete 1.0 1.2
    list [winfo exists .f] [.t window names]`,
    "0 {}",
  );
  textTest("must be able to lie in the text", tcl`.t window create end -window .`, {
    error: "can't embed . in .t",
  });
  textTest(
    "leave images to get unique names",
    tcl`lmap name {a a a#7 a} {.t image create end -name $name}`,
    "a a#1 a#7 a#8",
  );
});
