import { describe, expect, it } from "vitest";
import { startTk, tcl, tkTest } from "./support/tk.ts";
import { askWish, hasWish } from "./support/wish.ts";

/** Scripts, which run in turn in one application, and what wish makes of them. */
const CASES: [name: string, script: string, expected: string][] = [
  [
    "a megawidget has options, inherits methods and ends with its window",
    tcl`tk::Megawidget create Badge tk::FocusableWidget {
        variable hull options
        method GetSpecs {} {list {*}[next] {-text text Text none}}
        method Create {} {pack [label $hull.l -textvariable [my varname options](-text)]}
      }
      set seen [list [Badge .badge -text a] [.badge configure -text]]
      .badge configure -text b -cursor watch; .badge state focus
      lappend seen [.badge.cHull.l cget -text] [.badge.cHull cget -cursor] [.badge instate focus]
      catch {Badge .bad -size 1} message; destroy .badge
      lappend seen $message [winfo exists .bad] [info class instances Badge]`,
    '.badge {-text text Text none a} b watch 1 {bad option "-size": must be -cursor, -takefocus, or -text} 0 {}',
  ],
  [
    "an icon list is laid out in columns, and follows the pointer and the keys",
    tcl`pack [tk::IconList .icons -multiple 1 -command {lappend picked invoked}]
      .icons add [image create photo -width 20 -height 20] {a b c d e f g h i j k l}
      set c .icons.cHull.canvas; update; focus -force $c; update; set picked {}
      foreach event {{<1> -x 30 -y 30} <Down> <Right> {<Control-1> -x 9 -y 9} <Return>} {
        event generate $c {*}$event; lappend picked [.icons selection get]
      }
      lappend picked [.icons get 7] [.icons index end] [.icons index 99]
      .icons deleteall; lappend picked [.icons selection get]; destroy .icons; set picked`,
    "1 2 7 {0 7} invoked {0 7} h 12 11 {}",
  ],
  [
    "a wrapper of a widget's command has a caller when a class binding uses it",
    tcl`lmap class {entry ttk::entry text listbox button} {
        pack [$class .wrapped]; update; rename .wrapped inner; set levels {}
        proc .wrapped {args} {lappend ::levels [info level]; uplevel 1 [list inner {*}$args]}
        event generate .wrapped <1>; event generate .wrapped <ButtonRelease-1>; update
        rename .wrapped {}; rename inner .wrapped; destroy .wrapped; expr {2 in $levels}
      }`,
    "1 1 1 1 1",
  ],
  [
    "a scrollbar moves to its ends by whole numbers",
    tcl`pack [scrollbar .ends -command {lappend moves}]; .ends set 0.2 0.4; update; set moves {}
      tk::ScrollToPos .ends 1; tk::ScrollTopBottom .ends 5 5; destroy .ends; set moves`,
    "moveto 1 moveto 0",
  ],
  [
    "winfo rgb keeps all the bits of an rgb: colour",
    "concat [winfo rgb . rgb:1234/800/1] [winfo rgb . #123456789abc]",
    "4660 32775 4369 4626 22102 39578",
  ],
  [
    "a bad tag list leaves the default tags",
    tcl`bindtags [frame .tagged] {a b}; catch {bindtags .tagged \{}; bindtags .tagged`,
    ".tagged Frame . all",
  ],
  [
    "asking for the binding of a bad sequence fails on tags and items",
    "list [catch {[text .asked] tag bind x <}] [catch {[canvas .items] bind x <}] [bind . <]",
    "1 1 {}",
  ],
  [
    "a failed embedding destroys the window that it has taken",
    tcl`text .host
      catch {.host window create end -window [frame .taken] -align x}
      catch {.host window create end -align x -window [frame .spared]}
      list [winfo exists .taken] [winfo exists .spared]`,
    "0 1",
  ],
  [
    "the trace of a bad tab stop names the option",
    tcl`catch {[text .tabs] configure -tabs {1 x}}; string trim [lindex [split $errorInfo \n] 1]`,
    "(while processing -tabs option)",
  ],
  [
    "a missing environment variable is no such variable, and can be made",
    tcl`catch {set env(ABSENT_1)} message
      set made [list [info exists env(ABSENT_1)] [append env(ABSENT_1) a] [incr env(ABSENT_2)] [lappend env(ABSENT_3) b]]
      array unset env ABSENT_?; list $message $made`,
    `{can't read "env(ABSENT_1)": no such variable} {0 a 1 b}`,
  ],
  [
    "the library's folders can be entered and listed",
    tcl`set home [pwd]
      set found [lmap {folder pattern} [list $tk_library tk.tcl $tk_library/images logo6*.gif $tk_library/msgs en.msg $ttk::library fo*.tcl] {
        cd $folder; glob $pattern
      }]
      cd $home; lappend found [expr {$tk_library in $auto_path}]`,
    "tk.tcl logo64.gif en.msg fonts.tcl 1",
  ],
  [
    "the library's pictures are files",
    tcl`set logo [image create photo -file $tk_library/images/logoMed.gif]
      list [image width $logo] [image height $logo] [file isfile $tk_library/images/logoMed.gif]`,
    "120 181 1",
  ],
  [
    "a helper can be redefined from its own parameters and body",
    tcl`if {![auto_load tk::Darken]} {error missing}
      proc darker [info args tk::Darken] "set percent 50; [info body tk::Darken]"; darker #808080 100`,
    "#404040",
  ],
  [
    "old names of commands and variables can be exposed",
    tcl`tk::unsupported::ExposePrivateCommand tkDarken
      tk::unsupported::ExposePrivateCommand tkEntryB*
      tk::unsupported::ExposePrivateVariable tkPriv
      set tkPriv(pressX) 7
      list [tkDarken #808080 50] [lsort [info commands tkEntryB*]] $tk::Priv(pressX)`,
    "{#404040} {tkEntryBackspace tkEntryButton1} 7",
  ],
  [
    "an unknown old name is refused",
    "catch {tk::unsupported::ExposePrivateCommand foo} message; set message",
    "No compatibility support for [foo]",
  ],
  [
    "options are parsed into an array",
    tcl`set specs {{-a "" "" 1} {-b "" "" 2} {-c "" "" 3}}
      tclParseConfigSpec ::given $specs "" {-b 5}
      list [lsort -stride 2 [array get given]] [lmap words {{-z 1} -a} {catch {tclParseConfigSpec ::given $specs "" $words} m; set m}]`,
    '{-a 1 -b 5 -c 3} {{bad option "-z": must be -a, -b, or -c} {value for "-a" missing}}',
  ],
  [
    "file types are described",
    "tk::FDGetFileTypes {{Text {.txt .t}} {All *} {Text .doc} {Many {.a .b .c .d .e .f .g .h .i .j}}}",
    "{{Text (*.txt,*.t,*.doc)} {*.txt *.t *.doc}} {{All (*)} *} {{Many (*.a,*.b,*.c,*.d,*.e,*.f,*.g,*.h,*.i,...)} {*.a *.b *.c *.d *.e *.f *.g *.h *.i *.j}}",
  ],
  [
    "strict Motif takes the keys of Emacs away",
    "lmap tk_strictMotif {1 0} {list [event info <<PrevChar>>] [llength [event info <<Copy>>]]}",
    "{<Key-Left> 3} {{<Key-Left> <Control-Key-b> <Control-Lock-Key-B>} 6}",
  ],
  [
    "menus and their entries are found",
    tcl`pack [menubutton .b -text File -underline 0 -menu .b.m]; menu .b.m -tearoff 1
      .b.m add command -label One; .b.m add separator; .b.m add command -label Two; update
      list [tk::MenuFind . f] [tk::MenuFind . x] [tk::MenuFindName .b.m T*] [tk::MenuFindName .b.m last]`,
    ".b {} 3 {}",
  ],
  [
    "tk::Priv tells which menu is posted",
    tcl`lmap step {{tk::MbPost .b} {tk::MenuUnpost {}} {tk_popup .b.m 9 9} {tk::MenuUnpost {}}} {
        eval $step; list $tk::Priv(postedMb) $tk::Priv(popup)
      }`,
    "{.b {}} {{} {}} {{} .b.m} {{} {}}",
  ],
  [
    "a menu is posted beside its button",
    tcl`tk::PostMenubuttonMenu .b .b.m 0 0; update
      set gap [expr {[winfo rooty .b.m] - [winfo rooty .b] - [winfo height .b]}]
      list [winfo ismapped .b.m] $gap[.b.m unpost]`,
    "1 0",
  ],
  [
    "a grab is saved and restored",
    "grab .b; tk::SaveGrabInfo .; grab .; tk::RestoreOldGrab; string cat [grab current] [grab release .b]",
    ".b",
  ],
  [
    "the State of entries follows the pointer",
    tcl`pack [ttk::entry .e]; .e insert 0 "ab cd"; update
      lmap step {{Press .e 0} {Select .e 0 word} {Release .e}} {eval ttk::entry::$step; set ttk::entry::State(selectMode)}`,
    "char word none",
  ],
  [
    "the State of treeviews tells which heading is pressed",
    tcl`pack [ttk::treeview .v]; update; ttk::treeview::Press .v 20 5
      set seen [list $ttk::treeview::State(pressMode) $ttk::treeview::State(heading)]
      ttk::treeview::Release .v 20 5; lappend seen $ttk::treeview::State(pressMode)`,
    "heading #0 none",
  ],
  [
    "ttk::Cursors decides which cursor is set",
    "set ttk::Cursors(link) dot; ttk::setCursor .e link; ttk::saveCursor .e ::saved {}; set saved",
    "dot",
  ],
  [
    "the old defaults can be restored",
    "tk::classic::restore entry scrollbar; list [[entry .old] cget -background] [[scrollbar .bar] cget -width]",
    "{#d9d9d9} 15",
  ],
];

describe("Tk's library", () => {
  const app = startTk();
  it.each(CASES)("%s", async (_, script, expected) => expect(await app.run(script)).toBe(expected));
});

tkTest(
  "the library's bitmap files can be shown",
  "image width [image create bitmap -file $tk_library/demos/images/question.xbm]",
  "17",
);

const SIGNATURES = tcl`proc signatures {names} {
  lmap name $names {
    if {[namespace which $name] eq ""} {auto_load $name}
    if {[catch {info args $name} parameters]} {set parameters "not a procedure"} else {
      set parameters [lmap each $parameters {if {[info default $name $each value]} {list $each $value} else {set each}}]
    }
    if {[namespace which $name] eq ""} continue
    list $name $parameters
  }
}`;

describe.skipIf(!hasWish)("beside wish", () => {
  it("has the same procedures with the same parameters, and gives the same answers", async () => {
    const app = startTk();
    const names = await app.run(tcl`set names [info commands ::tk_*]
      foreach home [list ::tk ::ttk ::msgcat {*}[namespace children ::tk] {*}[namespace children ::ttk]] {
        lappend names {*}[info commands [set home]::*]
      }
      lsort $names`);
    const ask = (list: string) => `${SIGNATURES}; join [signatures {${list}}] \\n`;
    const answers = askWish([...CASES.map(([, script]) => script), ask(names)]);
    const theirs = (answers.pop() as string).split("\n");
    expect(answers).toEqual(CASES.map(([, , expected]) => expected));
    // These two take optional arguments as well.
    const isComparable = (line: string) =>
      !/^::(tk::MenuButtonDown|ttk::spinbox::Press) /.test(line);
    const ours = await app.run(ask(theirs.map((line) => line.split(" ")[0]).join(" ")));
    expect(theirs.length).toBeGreaterThan(250);
    expect(ours.split("\n").filter(isComparable)).toEqual(theirs.filter(isComparable));
  });
});
