import { describe } from "vitest";
import { tkTest } from "./support/tk.ts";

describe("labels and buttons", () => {
  tkTest(
    "ask for the sizes that Tk's do",
    `
    lmap kind {label button checkbutton radiobutton message labelframe} {
      $kind .$kind -text Hello; list [winfo reqwidth .$kind] [winfo reqheight .$kind]
    }`,
    "{40 21} {66 31} {64 23} {68 23} {41 42} {1 1}",
  );
  tkTest(
    "follow their text variable, and restore it when it is unset",
    `
    label .l -text a -textvariable v; set first $v; set v b; unset v
    list $first $v [.l cget -text]`,
    "a b b",
  );
  tkTest(
    "let go of the variable when destroyed",
    "label .l -textvariable v; destroy .l; unset v; info exists v",
    "0",
  );
  tkTest(
    "do nothing while disabled",
    "button .b -command {set x 1} -state disabled; .b invoke; info exists x",
    "0",
  );
  tkTest(
    "may wait inside their command",
    "button .b -command {after 1 {set v done}; vwait v; set v}; .b invoke",
    "done",
  );
  tkTest(
    "run their command on a click only if the pointer stays inside",
    `
    pack [button .b -command {incr clicks}]; update
    foreach e {Enter 1 ButtonRelease-1 1 Leave ButtonRelease-1} {event generate .b <$e>}
    list $clicks [.b cget -relief] [.b cget -state]`,
    "1 raised normal",
  );
  tkTest(
    "have bindings whose helpers a script can replace",
    `
    pack [button .b]; update; proc tk::ButtonDown w {set ::seen $w}
    event generate .b <1>; set seen`,
    ".b",
  );
  tkTest(
    "toggle a checkbutton's variable, which is named after it",
    `
    checkbutton .c -onvalue yes -offvalue no; set before $c; .c invoke; list $before $c`,
    "no yes",
  );
  tkTest(
    "deselect only the radiobutton that is selected",
    `
    radiobutton .a -variable v -value a; radiobutton .b -variable v -value b
    .a select; .b deselect; set kept $v; .a deselect; list $kept $v`,
    "a {}",
  );
});

describe("destroying", () => {
  tkTest(
    "goes from the children up",
    `
    frame .f; frame .f.g; pack .f .f.g; update; bind Frame <Destroy> {lappend order %W}; destroy .f; set order`,
    ".f.g .f",
  );
  tkTest("follows from deleting the command", "frame .f; rename .f {}; winfo exists .f", "0");
  tkTest(
    "is safe inside the widget's own command",
    "checkbutton .c -command {destroy .c; list gone}; .c invoke",
    "gone",
  );
  tkTest(
    "is safe inside a binding for destruction",
    `
    frame .f; frame .f.g; pack .f .f.g; update; bind .f.g <Destroy> {destroy .f}; destroy .f.g; winfo children .`,
    "",
  );
  tkTest("ends tkwait", "frame .f; after 1 {destroy .f}; tkwait window .f; winfo exists .f", "0");
  tkTest("the main window retires Tk's commands", "destroy .; frame .f", {
    error: `can't invoke "frame" command: application has been destroyed`,
  });
});

describe("geometry managers", () => {
  tkTest("do not share a container", "pack [frame .a]; grid [frame .b]", {
    error: "cannot use geometry manager grid inside . which already has slaves managed by pack",
  });
  tkTest(
    "hand the last window over",
    "pack [frame .a]; grid .a; list [winfo manager .a] [pack slaves .]",
    "grid {}",
  );
  tkTest("refuse a loop", "frame .a; frame .b; place .a -in .b; pack .b -in .a", {
    error: "can't put .b inside .a, would cause management loop",
  });
  tkTest(
    "remember a removed cell",
    "grid [frame .a] -row 3 -sticky we; grid remove .a; grid .a; dict filter [grid info .a] key -row -sticky",
    "-row 3 -sticky ew",
  );
  tkTest("bound the size of a grid", "grid [frame .a] -row 10000", { error: "row out of bounds" });
  tkTest(
    "release windows whose container is destroyed",
    `
    pack [frame .f]; pack [frame .a -width 9 -height 9] -in .f; update; destroy .f; list [winfo manager .a] [winfo ismapped .a]`,
    "{} 0",
  );
});

describe("toplevels", () => {
  tkTest(
    "keep the size that was set, until it is cleared",
    `
    toplevel .t; pack [frame .t.f -width 30 -height 40]; wm geometry .t 100x90+5+6; update
    set fixed [wm geometry .t]; wm geometry .t {}; update; list $fixed [wm geometry .t]`,
    "100x90+5+6 30x40+5+6",
  );
  tkTest(
    "stay unmapped if withdrawn in time",
    "toplevel .t; wm withdraw .t; update; list [wm state .t] [winfo ismapped .t]",
    "withdrawn 0",
  );
  tkTest(
    "take their transients along",
    `
    toplevel .t; toplevel .u; wm transient .u .t; update; wm withdraw .t; update; set hidden [wm state .u]
    wm deiconify .t; update; list $hidden [wm state .u]`,
    "withdrawn normal",
  );
  tkTest(
    "can be embedded in a container",
    `
    pack [frame .c -container 1]; toplevel .t -use [winfo id .c] -width 70 -height 50; update; winfo geometry .c`,
    "70x50+0+0",
  );
});

describe("selections", () => {
  tkTest(
    "collect what is appended to the clipboard",
    "clipboard clear; clipboard append a; clipboard append -- -b; clipboard get",
    "a-b",
  );
  tkTest(
    "are fetched from a handler in pieces",
    `
    proc piece {offset count} {string range [string repeat x 9000] $offset [expr {$offset + $count - 1}]}
    selection handle . piece; selection own .; string length [selection get]`,
    "9000",
  );
  tkTest(
    "tell the owner that loses one",
    "frame .f; selection own -command {set lost 1} .f; selection own .; list $lost [selection own]",
    "1 .",
  );
});
