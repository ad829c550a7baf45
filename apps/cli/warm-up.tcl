# The build runs this, for a number of rounds, so that the code caches hold what most scripts need.
namespace eval warm {variable table {}}
proc warm::count {text {step 1}} {
    variable table
    upvar 1 seen seen
    foreach word [split [string tolower $text]] {
        if {[string length $word] > 1 && ![info exists seen($word)]} {
            set seen($word) 1
        } elseif {$word eq ""} {
            continue
        }
        dict incr table $word $step
    }
    return [expr {[dict size $table] * 1.5 + abs(-$step) % 2}]
}
for {set i 0} {$i < $argv} {incr i} {
    lappend sizes [warm::count "A few words $i"]
    append text [lindex $sizes end]
}
while {[incr i -1] > 0} {lset sizes $i [llength $sizes]}
switch -- $argc {1 {catch {error oops} message} default {}}
puts [format "%s %d" [join [lrange [lsort $sizes] 0 1] ,] [regexp {(\d+)\.} $text]]
