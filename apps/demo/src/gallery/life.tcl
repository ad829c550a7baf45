# Conway's Game of Life. Drag across the board to add cells.
package require Tk
wm title . "Game of Life"

set side 38
set zoom 8
set running 1

proc step {cells side} {
    set counts {}
    foreach cell [dict keys $cells] {
        lassign $cell x y
        foreach dx {-1 0 1 -1 1 -1 0 1} dy {-1 -1 -1 0 0 1 1 1} {
            dict incr counts [list [expr {($x + $dx) % $side}] \
                                   [expr {($y + $dy) % $side}]]
        }
    }
    dict filter $counts script {cell count} {
        expr {$count == 3 || $count == 2 && [dict exists $cells $cell]}
    }
}

proc draw {} {
    global cells zoom
    .board delete all
    dict for {cell count} $cells {
        lassign [lmap n $cell {expr {$n * $zoom}}] x y
        .board create rectangle $x $y \
            [expr {$x + $zoom - 1}] [expr {$y + $zoom - 1}] -width 0 \
            -fill [expr {$count == 3 ? "#4fd1c5" : "#7b9cff"}]
    }
}

proc scatter {} {
    set ::cells {}
    for {set i 0} {$i < $::side ** 2 / 3} {incr i} {
        dict set ::cells [lmap _ {x y} {expr {int(rand() * $::side)}}] 3
    }
    draw
}

proc tick {} {
    if {$::running} {set ::cells [step $::cells $::side]; draw}
    after 120 tick
}

canvas .board -width [expr {$side * $zoom}] \
    -height [expr {$side * $zoom}] \
    -background #151a2d -highlightthickness 0
ttk::frame .bar -padding 6
pack [ttk::checkbutton .bar.run -text Running -variable running] \
    -side left
pack [ttk::button .bar.new -text Scatter -command scatter] -side right
pack .board .bar -fill x
bind .board <B1-Motion> {
    dict set cells [list [expr {%x / $zoom}] [expr {%y / $zoom}]] 3
    draw
}
scatter
tick
