# Backtracking, breadth-first search over an array, and dynamic programming.
proc safe {queens column} {
    set distance [llength $queens]
    foreach other $queens {
        if {$other == $column || abs($other - $column) == $distance} {return 0}
        incr distance -1
    }
    return 1
}
proc place {size {queens {}}} {
    if {[llength $queens] == $size} {return 1}
    set found 0
    for {set column 0} {$column < $size} {incr column} {
        if {[safe $queens $column]} {incr found [place $size [linsert $queens end $column]]}
    }
    return $found
}
proc flood {size} {
    global wall
    set queue {{0 0}}
    set steps(0,0) 0
    for {set head 0} {$head < [llength $queue]} {incr head} {
        lassign [lindex $queue $head] x y
        foreach {dx dy} {1 0 0 1 -1 0 0 -1} {
            set nx [expr {$x + $dx}]
            set ny [expr {$y + $dy}]
            if {$nx < 0 || $ny < 0 || $nx >= $size || $ny >= $size} continue
            if {[info exists wall($nx,$ny)] || [info exists steps($nx,$ny)]} continue
            set steps($nx,$ny) [expr {$steps($x,$y) + 1}]
            lappend queue [list $nx $ny]
        }
    }
    list [array size steps] $steps($x,$y)
}
proc distance {a b} {
    set previous {}
    for {set j 0} {$j <= [string length $b]} {incr j} {lappend previous $j}
    foreach p [split $a ""] {
        set row [expr {[lindex $previous 0] + 1}]
        set j 0
        foreach q [split $b ""] {
            set change [expr {[lindex $previous $j] + ($p ne $q)}]
            lappend row [expr {min($change, [lindex $row end] + 1, [lindex $previous [incr j]] + 1)}]
        }
        set previous $row
    }
    lindex $previous end
}
for {set i 1} {$i < 20000} {incr i} {set wall([expr {$i * 7919 % 301}],[expr {$i * $i % 293}]) 1}
unset -nocomplain wall(0,0)
puts "[place 9] [flood 300] [distance [string repeat kitten 130] [string repeat sitting 130]]"
