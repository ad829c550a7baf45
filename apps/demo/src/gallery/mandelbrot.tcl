# Hot procedures are compiled to JavaScript. Click to zoom in.
package require Tk
wm title . "Mandelbrot set"

set size 300
for {set i 0} {$i < 200} {incr i} {
    lappend palette [format #%02x%02x%02x {*}[lmap phase {3.2 2.7 2} {
        expr {int(127 + 127 * cos(sqrt($i) * 0.8 + $phase))}
    }]]
}

proc color {cx cy palette} {
    set x 0.0
    set y 0.0
    foreach color $palette {
        if {$x * $x + $y * $y > 4} {return $color}
        set next [expr {$x * $x - $y * $y + $cx}]
        set y [expr {2 * $x * $y + $cy}]
        set x $next
    }
    return #10131f
}

proc render {x y span} {
    global size palette view
    set step [expr {$span / $size}]
    set left [expr {$x - $span / 2}]
    set top [expr {$y - $span / 2}]
    set view [list $left $top $step]
    set start [clock milliseconds]
    for {set row 0} {$row < $size} {incr row} {
        set pixels {}
        for {set column 0} {$column < $size} {incr column} {
            lappend pixels [color [expr {$left + $column * $step}] \
                [expr {$top + $row * $step}] $palette]
        }
        picture put [list $pixels] -to 0 $row
    }
    puts "[expr {$size ** 2}] pixels in\
        [expr {[clock milliseconds] - $start}] ms"
}

proc zoom {column row} {
    lassign $::view left top step
    render [expr {$left + $column * $step}] \
        [expr {$top + $row * $step}] [expr {$step * $::size / 3}]
}

image create photo picture -width $size -height $size
label .view -image picture -borderwidth 0 -cursor crosshair
button .reset -text "Start again" -command {render -0.7 0.0 3.0}
pack .view .reset -fill x
bind .view <1> {zoom %x %y}
.reset invoke
