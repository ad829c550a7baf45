import { describe } from "vitest";
import { textTest } from "../support/text.ts";
import { tcl } from "../support/tk.ts";

describe("indices", () => {
  textTest(
    "are clamped to the text",
    tcl`fill "ab\ncde"; lmap i {0.5 1.99 2.-1 9.0 end 2.end} {.t index $i}`,
    "1.0 1.2 2.0 3.0 3.0 2.3",
  );
  textTest(
    "take modifiers from left to right",
    tcl`
    fill "one two\nx\nthree"
    lmap i {"1.5 wordstart -1c" "1.5 +1 lines +1 lines" "1.5 +2l" "1.0 - -3 chars" "1.1 lineend +1c" "1.1 wordend"} {.t index $i}`,
    "1.3 3.1 3.5 1.3 2.0 1.3",
  );
  textTest(
    "name marks, tags, windows and images",
    tcl`
    fill abcdef; .t mark set {my mark} 1.1; .t tag add a.b 1.2 1.4
    .t window create 1.5 -window [frame .t.f]; .t image create 1.0 -name pic
    lmap i {{my mark} a.b.first a.b.last+1c .t.f pic+2c} {.t index $i}`,
    "1.2 1.3 1.6 1.6 1.2",
  );
  textTest(
    "count embedded things as indices but not as characters",
    tcl`
    fill abc; .t image create 1.1 -name i
    list [.t index "1.0 +2 indices"] [.t index "1.0 +2 any chars"] [.t count -chars -indices 1.0 end]`,
    "1.2 1.3 {4 5}",
  );
  textTest(
    "skip elided text when asked to",
    tcl`
    fill abcdefg; .t tag add e 1.2 1.5; .t tag configure e -elide 1
    list [.t index "1.1 +1 display chars"] [.t index "1.6 -2 display chars"] [.t get -displaychars 1.0 1.end]`,
    "1.5 1.1 abfg",
  );
  textTest(
    "follow wrapped rows",
    tcl`
    fill [string repeat x 50]
    lmap i {"1.3 +1 display lines" "1.25 display linestart" "1.25 display lineend" "1.3 +9 display lines" "1.0 +9 display lines"} {.t index $i}`,
    "1.23 1.20 1.39 1.50 2.0",
  );
  textTest("need a unit after a count", tcl`.t index end-1`, { error: 'bad text index "end-1"' });
  textTest("need a tag that is in use", tcl`.t index sel.first`, {
    error: 'text doesn\'t contain any characters tagged with "sel"',
  });
});

describe("editing", () => {
  textTest(
    "changes nothing when any index is bad",
    tcl`
    fill abcdef
    list [catch {.t delete 1.0 1.1 nowhere} message] $message [.t get 1.0 1.end]`,
    '1 {bad text index "nowhere"} abcdef',
  );
  textTest(
    "gives new text the tags of both its neighbours",
    tcl`
    fill abcd; .t tag add x 1.0 1.2; .t tag add y 1.1 1.4; .t insert 1.2 -; .t insert 1.1 + z
    list [.t tag names 1.3] [.t tag names 1.1] [.t tag ranges x]`,
    "y z {1.0 1.1 1.2 1.3}",
  );
  textTest(
    "deletes overlapping ranges as one",
    tcl`fill 0123456789; .t delete 1.6 1.8 1.1 1.3 1.2 1.4 1.9; .t get 1.0 1.end`,
    "0458",
  );
  textTest(
    "takes the newline before whole lines at the end",
    tcl`fill "a\nb\nc"; .t delete 2.0 end; .t index end`,
    "2.0",
  );
  textTest(
    "is refused while disabled",
    tcl`
    fill abc; .t configure -state disabled; .t insert end x; .t delete 1.0
    .t replace 1.0 1.1 y
    .t get 1.0 1.end`,
    "abc",
  );
  textTest(
    "keeps the cursor in place when replacing around it",
    tcl`
    fill abcdef; .t mark set insert 1.3; .t replace 1.1 1.5 WXYZ
    list [.t index insert] [.t get 1.0 1.end]`,
    "1.3 aWXYZf",
  );
  textTest(
    "keeps the object replacement character as text",
    tcl`fill a\ufffcb; .t image create 1.1 -name i; string equal [.t get 1.0 1.end] a\ufffcb`,
    "1",
  );
  textTest(
    "moves marks by their gravity",
    tcl`
    fill abc; .t mark set l 1.1; .t mark gravity l left; .t mark set r 1.1
    .t insert 1.1 x\ny; set moved [list [.t index l] [.t index r]]; .t delete 1.0 2.2
    list $moved [.t index l] [.t index r]`,
    "{1.1 2.1} 1.0 1.0",
  );
  textTest(
    "keeps text, tags and marks right across thousands of lines",
    tcl`
    fill [string repeat "some words here\n" 3000]
    for {set i 1} {$i <= 400} {incr i} {
      set at [expr {$i * 7919 % 2500 + 1}].[expr {$i % 17}]
      set to [.t index "$at +[expr {$i * 31 % ($i % 9 ? 5 : 700)}] lines +3 chars"]
      switch [expr {$i % 5}] {
        0 {.t insert $at [string repeat "new $i\n" [expr {$i % 4 ? 2 : 300}]]}
        1 {.t delete $at $to}
        2 {.t tag add t[expr {$i % 3}] $at $to}
        3 {.t tag remove t[expr {$i % 3}] $at $to}
        4 {.t mark set m$i $at}
      }
      lappend seen [.t tag nextrange t0 $at] [.t tag prevrange t1 $at]
    }
    lappend seen [.t get 1.0 end] [lmap tag {t0 t1 t2} {.t tag ranges $tag}]
    lappend seen [lmap mark [lsort [.t mark names]] {.t index $mark}]
    .t sync
    list [.t index end] [.t count -ypixels 1.0 end] [.t yview] [zlib crc32 $seen]`,
    "5442.0 76230 {0.0 0.0009182736455463728} 608213743",
  );
  textTest(
    "is listed in order by dump",
    tcl`
    fill {}; .t insert end ab x cd y; .t mark set m 1.3; .t image create 1.1 -name i
    .t dump 1.0 1.4`,
    "tagon x 1.0 text a 1.0 image i 1.1 text b 1.2 tagoff x 1.3 tagon y 1.3 text c 1.3",
  );
});

describe("tags", () => {
  textTest(
    "are listed by priority",
    tcl`
    fill a; foreach tag {a b c} {.t tag add $tag 1.0}; .t tag raise a b; .t tag lower c
    list [.t tag names] [.t tag names 1.0]`,
    "{c sel b a} {c b a}",
  );
  textTest(
    "merge and split their ranges",
    tcl`
    fill "abc\ndef\nghi"; .t tag add x 1.1 2.0 2.0 3.1; .t tag remove x 2.1
    list [.t tag ranges x] [.t tag nextrange x 1.2] [.t tag prevrange x 2.2]`,
    "{1.1 2.1 2.2 3.1} {2.2 3.1} {1.1 2.1}",
  );
  textTest(
    "name the empty string among the values of a keyword",
    tcl`
    .t tag configure x -offset 2; catch {.t tag configure x -offset 5 -wrap sideways} message
    set message`,
    'bad wrap "sideways": must be char, none, word, or ',
  );
  textTest(
    "tie sel to the options of the widget",
    tcl`
    .t configure -selectbackground red; .t tag configure sel -foreground blue
    list [.t tag cget sel -background] [.t cget -selectforeground]`,
    "red blue",
  );
  textTest(
    "export sel, and lose it to another owner",
    tcl`
    fill abcdef; .t tag add sel 1.0 1.2 1.4 1.5; set got [selection get]; selection own .
    update
    list $got [.t tag ranges sel]`,
    "abe {}",
  );
  textTest(
    "fire bindings as the pointer crosses them",
    tcl`
    fill "link plain"; .t tag add a 1.0 1.4
    foreach event {Enter 1 Leave} {.t tag bind a <$event> "lappend log $event"}
    set log {}
    event generate .t <Motion> -x 8 -y 8; event generate .t <1> -x 8 -y 8
    event generate .t <ButtonRelease-1> -x 8 -y 8 -state 256; event generate .t <Motion> -x 55 -y 8
    list $log [.t index current]`,
    "{Enter 1 Leave} 1.7",
  );
});

describe("undo", () => {
  textTest(
    "works on runs of one kind of edit",
    tcl`
    .t configure -undo 1; .t insert end a; .t insert end bc; .t delete 1.0
    lmap step {undo undo redo} {.t edit $step; .t get 1.0 1.end}`,
    "abc {} abc",
  );
  textTest(
    "takes a replacement back in one step",
    tcl`
    fill abc; .t configure -undo 1; .t replace 1.0 1.2 XYZ; .t edit undo
    list [.t get 1.0 1.end] [.t edit canundo] [.t edit canredo]`,
    "abc 0 1",
  );
  textTest(
    "forgets what is beyond the limit",
    tcl`
    .t configure -undo 1 -maxundo 2
    foreach c {a b c d} {.t insert end $c; .t edit separator}
    while {[.t edit canundo]} {.t edit undo}
    .t get 1.0 1.end`,
    "ab",
  );
  textTest(
    "leads back to the unmodified state",
    tcl`
    .t configure -undo 1; .t insert end a; .t edit separator; .t edit modified 0
    .t insert end b
    lmap step {undo undo redo} {.t edit $step; .t edit modified}`,
    "0 1 0",
  );
  textTest("needs something to undo", tcl`.t configure -undo 1; .t edit undo`, {
    error: "nothing to undo",
  });
});

describe("peers", () => {
  textTest(
    "share text and tags, but not the selection or the cursor",
    tcl`
    fill abc; .t peer create .p; .p insert 1.0 x y; .p tag add sel 1.0
    list [.t get 1.0 1.end] [.t tag ranges y] [.t tag ranges sel] [.t index insert] [.p index insert]`,
    "xabc {1.0 1.1} {} 1.4 1.1",
  );
  textTest(
    "follow their range of lines through edits",
    tcl`
    fill "a\nb\nc\nd"; .t peer create .p -startline 2 -endline 4; .t insert 1.0 new\n
    .p insert 1.1 \n
    list [.p cget -startline] [.p cget -endline] [split [.p get 1.0 end] \n]`,
    "3 6 {b {} c {}}",
  );
  textTest(
    "outlive the first",
    tcl`fill abc; .t peer create .p; destroy .t; list [.p get 1.0 1.end] [.p peer names]`,
    "abc {}",
  );
});
