# A workshop's schedule with records, queues, stacks, sets and list functions. The argument is the number of rounds.
package require struct::list
package require struct::prioqueue
package require struct::queue
package require struct::record
package require struct::set
package require struct::stack
set rounds [lindex [concat $argv 150] 0]
foreach kind {queue set stack} { struct::${kind}::SwitchTo tcl }

struct::record define job {title {urgency 0} {tools {}}}
set allTools {saw drill lathe press file clamp torch}
proc isLong {title} { expr {[string length $title] > 5} }

set sum 0
for {set round 0} {$round < $rounds} {incr round} {
    struct::prioqueue -integer waiting
    struct::queue running
    struct::stack finished
    foreach i [struct::list iota 80] {
        set tools [lmap step {1 3 4} { lindex $allTools [expr {($i * $step + $round) % 7}] }]
        set each [job #auto -title task$i -urgency [expr {($i * 37 + $round) % 101}] -tools [lsort -unique $tools]]
        waiting put $each [$each cget -urgency]
    }
    set busy {}
    while {[waiting size] > 0} {
        set next [waiting get]
        while {![struct::set empty [struct::set intersect $busy [$next cget -tools]]]} {
            set done [running get]
            struct::set subtract busy [$done cget -tools]
            finished push [$done cget -title]
        }
        struct::set add busy [$next cget -tools]
        running put $next
    }
    set order [finished pop [finished size]]
    incr sum [llength [lindex [struct::list longestCommonSubsequence $order [lsort $order]] 0]]
    incr sum [struct::list fold [struct::list map [struct::list filter $order isLong] {string length}] 0 tcl::mathop::+]
    struct::list foreachperm tools [lrange $allTools 0 3] { incr sum [lsearch $tools saw] }
    foreach each [struct::record show instances job] { struct::record delete instance $each }
    foreach container {waiting running finished} { $container destroy }
}
puts $sum
