# A pen on a wheel that rolls inside a ring. Drag the sliders,
# or change the program and press Run (Ctrl-Enter).
package require Tk
wm title . "Curves"

set size [expr {min(420, [winfo screenwidth .] - 40,
                         [winfo screenheight .] - 130)}]
array set knob {Petals 7 Twist 2 Reach 75}
set colors {#ffd166 #ff9f68 #ff6b8b #c77dff #7b9cff #4fd1c5}

proc curve {petals twist reach turn} {
    set radius [expr {0.46 * $::size / (1 + $reach)}]
    for {set step 0} {$step <= 720} {incr step} {
        set a [expr {$step * acos(-1) / 360}]
        set b [expr {$a * ($twist - $petals) + $turn}]
        foreach f {cos sin} {
            set wheel [tcl::mathfunc::$f [expr {$a * $twist}]]
            set pen [tcl::mathfunc::$f $b]
            lappend points [expr {
                $::size / 2 + $radius * ($wheel + $reach * $pen)}]
        }
    }
    return $points
}

proc draw {args} {
    global knob
    .paper delete all
    foreach color $::colors {
        set points [curve [expr {round($knob(Petals))}] \
            [expr {round($knob(Twist))}] \
            [expr {$knob(Reach) / 100.0}] [expr {[incr n] * 0.36}]]
        .paper create line $points -fill $color -width 1.5
    }
}

canvas .paper -width $size -height $size -background #151a2d \
    -highlightthickness 0
ttk::frame .knobs -padding 8
foreach {name low high} {Petals 5 16 Twist 1 4 Reach 10 150} {
    grid [ttk::label .knobs.l$name -text $name] \
        [ttk::scale .knobs.s$name -from $low -to $high \
            -variable knob($name) -command draw] \
        -sticky ew -padx 4 -pady 2
}
grid columnconfigure .knobs 1 -weight 1
pack .paper .knobs -fill x
draw
puts "The console talks to the program. Try: set knob(Petals) 11; draw"
