// What scripts see of the themed widgets. Where wish is installed, it confirms every expected result.
import { describe, expect, it } from "vitest";
import { startTk, tcl } from "../support/tk.ts";
import { askWish, hasWish } from "../support/wish.ts";

const PRELUDE = tcl`
  destroy {*}[winfo children .]
  unset -nocomplain v log
  set log {}
  proc refusal {script} { catch {uplevel #0 $script} message; return $message }
  proc shown {w} { pack $w; update; focus -force $w; update }
  proc keys {args} { foreach key $args { event generate [focus] <$key>; update } }
  proc click {w x y {modifier ""}} {
    incr ::time 1000
    event generate $w <[set modifier]ButtonPress-1> -x $x -y $y -time $::time
    event generate $w <ButtonRelease-1> -x $x -y $y -time $::time
    update
  }
  proc fruit {args} {
    ttk::treeview .t -show tree {*}$args
    foreach {parent id} {{} apple apple pip apple peel {} fig {} plum} { .t insert $parent end -id $id -text $id }
    shown .t
  }
  proc pages {} {
    ttk::notebook .n
    foreach name {one two three} {
      .n add [ttk::frame .n.$name] -text $name -underline 1
      pack [ttk::entry .n.$name.e]
    }
    shown .n
  }
`;

const CASES: Record<string, Record<string, [script: string, expected: string]>> = {
  states: {
    "state returns what undoes the change": [
      "ttk::label .l; .l state {pressed invalid}; list [.l state {!pressed selected invalid}] [.l state]",
      "{pressed !selected} {selected invalid}",
    ],
    "instate runs its script in the caller's frame": [
      "ttk::label .l; apply {{} { set n 1; .l instate !disabled {incr n}; .l instate disabled {incr n 5}; set n }}",
      "2",
    ],
    "an unknown state is refused": [
      "refusal {[ttk::label .l] state {active !odd}}",
      "Invalid state name odd",
    ],
    "-class names the class and leaves the style": [
      "ttk::frame .f -class Panel; winfo class .f",
      "Panel",
    ],
    "a failed configure keeps the old options": [
      "ttk::label .l -text old; list [refusal {.l configure -text new -style Missing}] [.l cget -text]",
      "{Layout Missing not found} old",
    ],
  },
  styles: {
    "a derived style falls back on its base": [
      "ttk::style configure Base -a 1 -b 2; ttk::style configure Sub.Base -b 3; list [ttk::style lookup Sub.Base -a] [ttk::style lookup Sub.Base -b] [ttk::style configure Sub.Base -a]",
      "1 3 {}",
    ],
    "the first matching state of a map wins": [
      "ttk::style configure M -c plain; ttk::style map M -c {{pressed !disabled} down active over}; lmap s {{} active {active pressed}} {ttk::style lookup M -c $s}",
      "plain over down",
    ],
    "a layout is printed in full": [
      "ttk::style layout L {outer -sticky ew -children {inner -side left}}; ttk::style layout L",
      "outer -sticky we -children {inner -side left -sticky nswe}",
    ],
    "settings stay in their theme": [
      "ttk::style theme create own -settings {ttk::style configure K -k 1}; list [ttk::style lookup K -k] [ttk::style theme settings own {ttk::style lookup K -k}]",
      "{} 1",
    ],
    "image elements add up to the widget's size": [
      `ttk::style element create block image [image create photo -width 12 -height 7]
      ttk::style layout Blocks {block -side left block -side left block -side top}
      ttk::label .l -style Blocks; list [winfo reqwidth .l] [winfo reqheight .l]`,
      "36 7",
    ],
    "many changes make one <<ThemeChanged>>": [
      "frame .f; pack .f; update; bind .f <<ThemeChanged>> {lappend log x}; ttk::style configure A -a 1; ttk::style configure A -a 2; update; set log",
      "x",
    ],
  },
  buttons: {
    "a click runs the command once": [
      "shown [ttk::button .b -command {lappend log hit}]; click .b 5 5; set log",
      "hit",
    ],
    "a disabled button ignores clicks": [
      "shown [ttk::button .b -state disabled -command {lappend log hit}]; click .b 5 5; set log",
      "",
    ],
    "a checkbutton follows its variable": [
      "ttk::checkbutton .c -variable v -onvalue on; list [.c state] [.c invoke] $v [.c state] [set v 0] [.c state]",
      "alternate {} on selected 0 {}",
    ],
    "Down moves among radiobuttons, and wraps": [
      "pack [ttk::radiobutton .a] [ttk::label .l]; shown [ttk::radiobutton .b]; keys Down; focus",
      ".a",
    ],
  },
  entries: {
    "typing replaces the selection": [
      "shown [ttk::entry .e]; .e insert 0 abcd; .e icursor 1; keys Shift-Right Shift-Right x; .e get",
      "axd",
    ],
    "a selection made by keys shrinks again": [
      "shown [ttk::entry .e]; .e insert 0 abcd; keys Shift-Left Shift-Left Shift-Left Shift-Right; list [.e index sel.first] [.e index sel.last]",
      "2 4",
    ],
    "validation refuses a key without marking the entry": [
      "ttk::entry .e -validate key -validatecommand {string is digit %P} -invalidcommand {lappend log %S}; .e insert end 1; .e insert end x; list [.e get] $log [.e state]",
      "1 x {}",
    ],
    "a failing validation script ends validation": [
      "ttk::entry .e -validate all -validatecommand {error boo}; list [refusal {.e insert 0 a}] [.e cget -validate] [.e get]",
      "boo none {}",
    ],
    "a combobox is worked by keys": [
      `shown [ttk::combobox .c -values {a b c} -state readonly]; bind .c <<ComboboxSelected>> {lappend log [.c get]}
      keys Down Down Return; list $log [winfo ismapped .c.popdown] [grab current]`,
      "b 0 {}",
    ],
    "a combobox's list opens under it, even before it has been laid out": [
      "pack [ttk::combobox .c -values a]; ttk::combobox::Post .c; update; expr {[winfo width .c.popdown] == [winfo width .c]}",
      "1",
    ],
    "Escape closes a combobox without a choice": [
      "shown [ttk::combobox .c -values {a b c}]; .c set c; keys Down Up Escape; list [.c get] [winfo ismapped .c.popdown]",
      "c 0",
    ],
    "a spinbox wraps, with as many decimals as its step needs": [
      "shown [ttk::spinbox .s -from 1 -to 2 -increment 0.5 -wrap 1 -command {lappend log [.s get]}]; keys Up Up Up Up Down; set log",
      "1.0 1.5 2.0 1.0 2.0",
    ],
  },
  "scales and bars": {
    "a scale keeps to its range": [
      "ttk::scale .s -from 10 -to 0 -variable v -command list; list [.s set 20] $v",
      "10.0 10.0",
    ],
    "keys move a reversed scale towards -to": [
      "shown [ttk::scale .s -from 50 -to 0 -value 30]; keys Right Control-Right; .s get",
      "19.0",
    ],
    "a progress bar wraps at its maximum": [
      "ttk::progressbar .p -variable v -maximum 8; set v 6; .p step 3; set v",
      "1.0",
    ],
    "a scrollbar's arrows and trough scroll": [
      "place [ttk::scrollbar .s -command {lappend log}] -height 150; update; .s set 0 0.1; update; click .s 7 145; click .s 7 100; set log",
      "scroll 1 units scroll 1 pages",
    ],
  },
  containers: {
    "Right skips disabled tabs": [
      "pages; .n tab 1 -state disabled; keys Right; .n select",
      ".n.three",
    ],
    "traversal keys work from inside a page, through helpers that packages can wrap": [
      tcl`pages; ttk::notebook::enableTraversal .n; focus .n.one.e; update
      set watched {ttk::notebook::TLCycleTab ttk::notebook::ActivateTab}
      proc note {call _} {lappend ::log [namespace tail [lindex $call 0]]}
      foreach name $watched {trace add execution $name enter note}
      keys Control-Tab
      foreach name $watched {trace remove execution $name enter note}
      lappend log [focus]; keys Alt-h; lappend log [focus] [ttk::notebook::EnclosingNotebook [focus]]`,
      "TLCycleTab ActivateTab .n.two.e .n.three.e .n",
    ],
    "clicking a tab focuses its page": [
      "pages; .n select 2; update; focus .n.three.e; update; click .n 8 8; focus",
      ".n.one.e",
    ],
    "destroying the selected page selects the next": ["pages; destroy .n.one; .n select", ".n.two"],
    "panes share spare room by weight": [
      `ttk::panedwindow .p -orient horizontal
      foreach weight {1 0 3} { .p add [frame .p.f$weight -width 20 -height 20] -weight $weight }
      place .p -width 150; update; lmap pane [.p panes] {winfo width $pane}`,
      "40 20 80",
    ],
    "a sash pushes the next one along": [
      "ttk::panedwindow .p; foreach n {a b c} { .p add [frame .p.$n -width 20 -height 20] }; shown .p; list [.p sashpos 0 500] [.p sashpos 1]",
      "60 65",
    ],
  },
  treeviews: {
    "arrow keys walk and open the tree": [
      "fruit; click .t 60 10; foreach key {Right Down Down Left Left Down} { keys $key; lappend log [.t selection] }; set log",
      "apple pip peel apple apple fig",
    ],
    "Shift and Control extend the selection": [
      "fruit; click .t 60 10; click .t 60 50 Shift-; click .t 60 30 Control-; .t selection",
      "apple pip peel plum",
    ],
    "browse mode keeps one item selected": [
      "fruit -selectmode browse; click .t 60 10; click .t 60 50 Shift-; .t selection",
      "plum",
    ],
    "<<TreeviewOpen>> comes before the item opens": [
      "fruit; bind .t <<TreeviewOpen>> {lappend log [.t focus] [.t item apple -open]}; click .t 8 10; lappend log [.t item apple -open]",
      "apple 0 true",
    ],
    "a click on a heading runs its command": [
      "fruit -show {tree headings}; .t heading #0 -command {lappend log sort}; click .t 50 8; set log",
      "sort",
    ],
    "the selection is listed in tree order, closed items too": [
      "fruit; .t selection set {plum peel apple}; .t selection",
      "apple peel plum",
    ],
    "an item cannot move into itself": [
      "fruit; list [refusal {.t move apple pip 0}] [.t parent apple]",
      "{Cannot insert apple as descendant of pip} {}",
    ],
    "see opens ancestors and scrolls": [
      "fruit -height 2; .t see peel; update; list [.t item apple -open] [.t yview]",
      "1 {0.2 0.6}",
    ],
    "dragging an edge takes from the next column": [
      "fruit -columns a; .t drag #0 251; .t drop; update; list [.t column #0 -width] [.t column a -width]",
      "250 150",
    ],
    "tag bindings see the row under the pointer": [
      "fruit; .t tag add ripe fig; .t tag bind ripe <1> {lappend log %y}; click .t 60 10; click .t 60 30; set log",
      "30",
    ],
  },
  "the library's variables": {
    "name its folder and the command that is repeated": [
      tcl`set before [info exists ttk::Repeat(script)]; ttk::Repeatedly lappend log {a b}; ttk::CancelRepeat
      list $before [string match {*lappend log {a b}*} $ttk::Repeat(script)] [expr {$ttk::library eq "$tk_library/ttk"}]`,
      "1 1 1",
    ],
  },
};

for (const [area, cases] of Object.entries(CASES)) {
  describe(area, () => {
    it.each(Object.entries(cases))("%s", async (_name, [script, expected]) => {
      expect(await startTk().run(PRELUDE + script)).toBe(expected);
    });
  });
}

it.skipIf(!hasWish)("expects what wish gives", { timeout: 60_000 }, () => {
  const cases = Object.values(CASES).flatMap((group) => Object.entries(group));
  // Bindings on the main window would outlive their case.
  const reset =
    "foreach s [bind .] {bind . $s {}}; wm geometry . {}; . configure -width 200 -height 200\n";
  const answers = askWish(cases.map(([, [script]]) => reset + PRELUDE + script));
  expect(cases.map(([name], index) => [name, answers[index]])).toEqual(
    cases.map(([name, [, expected]]) => [name, expected]),
  );
});
