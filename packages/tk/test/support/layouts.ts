// Layouts of frames with fixed sizes, which no font affects.
import { tcl } from "./tk.ts";

const PRELUDE = tcl`
  proc boxes {parent args} {
    foreach {name width height} $args {frame $parent.$name -width $width -height $height}
  }
  proc geometries {window} {
    set lines [list "$window [winfo geometry $window] [winfo ismapped $window]"]
    foreach child [winfo children $window] {lappend lines [geometries $child]}
    join $lines \n
  }
  proc random {limit} {expr {int(rand() * $limit)}}
  proc pick {args} {lindex $args [random [llength $args]]}
  proc anchor {} {pick n ne e se s sw w nw center}
  proc randomLayouts {arrange} {
    expr {srand(7)}
    for {set round 0} {$round < 60} {incr round} {
      set parent [frame .t.f$round -bd [random 4] -padx [random 3]]
      place $parent -width [pick {} 70 150 290] -height [pick {} 60 210]
      for {set count [random 6]} {$count >= 0} {incr count -1} {
        set w [frame $parent.$count -width [expr {1 + [random 90]}] -height [expr {1 + [random 90]}]]
        eval $arrange
      }
    }
  }`;

export const LAYOUTS: Record<string, string> = {
  "pack on all four sides": `
    boxes .t a 50 30 b 20 60 c 70 10 d 33 44 e 15 15
    pack .t.a -side top; pack .t.b -side left; pack .t.c -side bottom; pack .t.d -side right; pack .t.e`,
  "pack sharing spare room": `
    wm geometry .t 301x203; boxes .t a 50 30 b 20 60 c 70 10
    pack .t.a .t.b -side left -expand 1 -fill y; pack .t.c -expand 1 -anchor se`,
  "pack with too little room": `
    wm geometry .t 90x50; boxes .t a 50 30 b 60 60 c 70 10
    pack .t.a .t.b .t.c -side left -padx 3`,
  "pack with uneven padding in a border": `
    .t configure -bd 3 -highlightthickness 2 -padx 4; boxes .t a 50 30 b 21 61
    pack .t.a -padx {1 9} -pady {2m 0} -ipadx 5 -anchor w; pack .t.b -before .t.a -fill x -ipady 3`,
  "pack into a window that is not the parent": `
    boxes .t f 1 1 a 40 40 b 30 20 f.g 1 1
    pack .t.f -padx 7; pack .t.f.g -pady 11; pack .t.a .t.b -in .t.f.g -side right`,
  "pack in the old syntax": `
    boxes .t a 40 40 b 30 20
    pack append .t .t.a {left padx 20 frame e} .t.b {top fillx expand pady 8}`,
  "grid with weights": `
    wm geometry .t 317x211; boxes .t a 50 30 b 20 60 c 70 10 d 33 44
    grid .t.a .t.b -sticky nsew; grid .t.c .t.d -sticky sw
    grid columnconfigure .t 0 -weight 2; grid columnconfigure .t 1 -weight 5; grid rowconfigure .t 1 -weight 1`,
  "grid shrinking to its minimum sizes": `
    wm geometry .t 100x40; boxes .t a 80 30 b 90 60 c 70 10
    grid .t.a .t.b .t.c -sticky ew; grid anchor .t center
    grid columnconfigure .t {0 1} -weight 1 -minsize 10; grid columnconfigure .t 2 -weight 3 -minsize 45`,
  "grid with spans and shortcuts": `
    boxes .t a 150 30 b 20 160 c 30 10 d 33 44 e 200 5
    grid .t.a - .t.b -sticky nsew; grid .t.c .t.d ^; grid x .t.e -`,
  "grid with uniform groups": `
    boxes .t a 51 30 b 20 60 c 70 10
    grid .t.a .t.b .t.c -sticky ew -padx {2 5}
    grid columnconfigure .t all -uniform same -pad 3; grid columnconfigure .t 1 -weight 2`,
  "place by fractions and anchors": `
    wm geometry .t 203x101; .t configure -bd 5; boxes .t a 51 31 b 20 60 c 70 10
    place .t.a -relx .5 -rely .5 -anchor center; place .t.b -relx .33 -relwidth .33 -relheight 1 -height -7
    place .t.c -in .t.a -relx 1 -x 2 -bordermode outside`,
  "labelframes around all three managers": `
    foreach side {n ws se} manager {pack grid {place configure}} {
      pack [labelframe .t.$side -labelanchor $side -labelwidget [frame .t.l$side -width 40 -height 15]] -fill x
      {*}$manager [frame .t.$side.inside -width 25 -height 25] -in .t.$side
    }`,
  "random packings": `randomLayouts {
    pack $w -side [pick top left right bottom] -fill [pick none x y both] -expand [random 2] \\
      -anchor [anchor] -padx [list [random 5] [random 5]] -ipady [random 3]
  }`,
  "random grids": `randomLayouts {
    grid $w -row [random 4] -column [random 4] -rowspan [pick 1 1 2] -columnspan [pick 1 2 3] \\
      -sticky [pick {} n ew nsew se] -pady [random 5]
    grid [pick rowconfigure columnconfigure] $parent [random 4] -weight [random 4] \\
      -minsize [pick 0 20] -pad [pick 0 5] -uniform [pick {} {} a]
  }`,
  "random placements": `randomLayouts {
    place $w -x [random 20] -relx [pick 0 .3 .5] -rely [pick 0 .33 1] -relwidth [pick {} .25 .7] \\
      -anchor [anchor] -bordermode [pick inside outside]
  }`,
};

/** A script that builds a layout in `.t`, and lists the geometry of each window. */
export const measured = (layout: string): string =>
  `${PRELUDE}\ndestroy .t; toplevel .t\n${layout}\nupdate; geometries .t`;
