import { describe } from "vitest";
import { textTest } from "../support/text.ts";
import { tcl } from "../support/tk.ts";

describe("keys", () => {
  textTest(
    "type over the selection, as one step for undo",
    tcl`
    fill abcd; .t configure -undo 1; press Home Shift-Right Shift-Right x
    set typed [.t get 1.0 1.end]; press Control-z
    list $typed [.t get 1.0 1.end]`,
    "xcd abcd",
  );
  textTest(
    "move by words and paragraphs",
    tcl`
    fill "one, two\n\n  three\nfour"; press Control-Home
    lmap key {Control-Right Control-Right Control-Right Control-Left Control-Down Control-Up Control-Up} {press $key; .t index insert}`,
    "1.3 1.8 3.7 3.2 4.4 3.2 1.0",
  );
  textTest(
    "keep the column past a short line",
    tcl`
    fill "abcdef\na\nabcdef"; .t mark set insert 1.4
    lmap key {Down Down Up Up} {press $key; .t index insert}`,
    "2.1 3.4 2.1 1.4",
  );
  textTest(
    "extend the selection on either side of the anchor",
    tcl`
    fill "abc\ndef\nghi"; .t mark set insert 2.1
    lmap key {Shift-Down Shift-Up Shift-Up Shift-End Left} {press $key; .t tag ranges sel}`,
    "{2.1 3.1} {} {1.1 2.1} {1.3 2.1} {}",
  );
  textTest(
    "erase nothing beyond the ends",
    tcl`fill "a\n"; press Delete Control-d Control-k Control-Home BackSpace; .t index end`,
    "3.0",
  );
  textTest(
    "edit as in Emacs",
    tcl`
    fill "abc def\nghi"; .t mark set insert 1.1
    press Control-t Control-d Control-k Control-k Control-o
    list [split [.t get 1.0 end-1c] \n] [.t index insert]`,
    "{ba ghi} 1.2",
  );
  textTest(
    "cut, copy and paste",
    tcl`
    fill abc; press Shift-Left Control-x Home Control-v Shift-Right Control-c End Control-v
    list [.t get 1.0 1.end] [clipboard get]`,
    "caba a",
  );
  textTest(
    "go through a wrapper of the widget command",
    tcl`
    rename .t inner
    proc .t args {if {[lindex $args 0] eq "insert"} {lset args 2 [string toupper [lindex $args 2]]}; inner {*}$args}
    press a b; rename .t {}; inner get 1.0 1.end`,
    "AB",
  );
});

describe("the pointer", () => {
  textTest(
    "selects characters, then words, then lines",
    tcl`
    fill "one two three\nfour five"
    lmap time {1001 1002 1003} {
      event generate .t <1> -x 39 -y 8 -time $time; event generate .t <B1-Motion> -x 18 -y 22
      event generate .t <ButtonRelease-1> -x 39 -y 8 -time $time
      .t tag ranges sel
    }`,
    "{1.5 2.2} {1.4 2.4} {1.0 3.0}",
  );
  textTest(
    "moves the nearer end of the selection with Shift",
    tcl`
    fill 0123456789abcdef; .t tag add sel 1.4 1.10; event generate .t <Shift-1> -x 18 -y 8
    .t tag ranges sel`,
    "1.2 1.10",
  );
});
