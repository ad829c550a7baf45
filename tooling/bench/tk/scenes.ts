/** Something that changes in every frame. */
export interface Scene {
  /** Makes the widget `.w`. */
  readonly setup: string;
  /** What happens in each frame: a key, a notch of the wheel, or a call of the procedure `step`. */
  readonly action: "key" | "wheel" | "step";
  /** An expression that is true if all `$frames` actions had their effect. */
  readonly check: string;
}

const withScrollbar = `scrollbar .bar -command {.w yview}
  .w configure -yscrollcommand {.bar set}
  pack .bar -side right -fill y
  pack .w -fill both -expand 1`;

/** @param moves - An expression that picks the moving items by their number `$n`. */
const canvas = (moves: string): Scene => ({
  setup: `pack [canvas .w -width 1000 -height 700 -background white]
    expr {srand(1)}
    for {set n 0} {$n < 10000} {incr n} {
      set x [expr {int(rand() * 990)}]
      set y [expr {int(rand() * 690)}]
      set item [.w create [lindex {rectangle oval rectangle} [expr {$n % 3}]] $x $y [incr x 8] [incr y 8] \\
        -fill [format #%06x [expr {int(rand() * 0xffffff)}]]]
      if {${moves}} {lappend moving $item [expr {rand() - 0.5}] [expr {rand() - 0.5}]}
    }
    set first [lindex [.w coords [lindex $moving 0]] 0]
    proc step {} {foreach {item dx dy} $::moving {.w move $item $dx $dy}}`,
  action: "step",
  check: `[llength $moving] == 3000 &&
    abs([lindex [.w coords [lindex $moving 0]] 0] - $first - $frames * [lindex $moving 1]) < 0.01`,
});

export const SCENES: Readonly<Record<string, Scene>> = {
  listbox: {
    setup: `listbox .w -width 60 -height 40
      for {set n 0} {$n < 100000} {incr n} {.w insert end "Row $n of a long list"}
      ${withScrollbar}`,
    action: "wheel",
    check: "[.w nearest 0] >= $frames",
  },
  "canvas-top": canvas("$n >= 9000"),
  "canvas-mixed": canvas("$n % 10 == 0"),
  text: {
    setup: `text .w -width 100 -height 40
      for {set n 0} {$n < 100000} {incr n} {.w insert end "Line $n of a long text, with some words on it\\n"}
      ${withScrollbar}
      .w mark set insert 50000.0
      .w see insert`,
    action: "key",
    check: "[.w compare insert == 50000.$frames]",
  },
  treeview: {
    setup: `ttk::treeview .w -columns {size kind} -height 35
      for {set n 0} {$n < 50000} {incr n} {.w insert {} end -text "Row $n" -values [list $n file]}
      ${withScrollbar}`,
    action: "wheel",
    check: "[lindex [.w yview] 0] * 50000 >= $frames - 1",
  },
};
