# Two simulations: bodies under gravity in nested lists, and a queue of events held in dicts.
namespace eval sky {
    variable bodies {}
    proc populate {count} {
        variable bodies
        for {set i 1} {$i <= $count} {incr i} {
            lappend bodies [list [expr {$i * 0.7}] [expr {$i % 5 * 1.3}] 0.0 [expr {1.0 / $i}] [expr {1 + $i % 3 * 0.25}]]
        }
    }
    proc advance {dt} {
        variable bodies
        set index 0
        foreach body $bodies {
            lassign $body x y vx vy
            foreach other $bodies {
                lassign $other ox oy - - mass
                set dx [expr {$ox - $x}]
                set dy [expr {$oy - $y}]
                set square [expr {$dx * $dx + $dy * $dy + 0.1}]
                set pull [expr {$dt * $mass / ($square * sqrt($square))}]
                set vx [expr {$vx + $dx * $pull}]
                set vy [expr {$vy + $dy * $pull}]
            }
            lset bodies $index [lreplace $body 0 3 [expr {$x + $vx * $dt}] [expr {$y + $vy * $dt}] $vx $vy]
            incr index
        }
    }
}
namespace eval bank {
    variable state [dict create now 0 waiting {} busy 0 served 0 delay 0]
    variable agenda {}
    variable seed 1
    proc random {limit} {
        variable seed
        expr {[set seed [expr {$seed * 48271 % 2147483647}]] % $limit + 1}
    }
    proc schedule {delay args} {
        variable agenda
        variable state
        set time [expr {[dict get $state now] + $delay}]
        set agenda [linsert $agenda [lsearch -bisect -integer -index 0 $agenda $time]+1 [list $time $args]]
    }
    proc arrive {number} {
        variable state
        dict lappend state waiting [dict get $state now]
        if {$number > 0} {schedule [random 10] arrive [incr number -1]}
        serve
    }
    proc serve {} {
        variable state
        if {[dict get $state busy] == 3 || [llength [dict get $state waiting]] == 0} return
        dict with state {
            set waiting [lassign $waiting since]
            incr delay [expr {$now - $since}]
            incr busy
        }
        schedule [random 28] leave
    }
    proc leave {} {
        variable state
        dict incr state busy -1
        dict incr state served
        serve
    }
    proc run {customers} {
        variable agenda
        variable state
        schedule 0 arrive $customers
        while {[llength $agenda]} {
            set agenda [lassign $agenda event]
            dict set state now [lindex $event 0]
            {*}[lindex $event 1]
        }
        dict filter $state key served delay now
    }
}
sky::populate 24
for {set step 0} {$step < 1200} {incr step} {sky::advance 0.001}
puts "[format {%.6f %.6f} {*}[lindex $sky::bodies 0]] [bank::run 60000]"
