# Patterns as finite automata: made deterministic, minimised and run. The argument is the number of rounds.
package require grammar::fa
package require grammar::fa::op
package require grammar::fa::dacceptor
set rounds [lindex [concat $argv 20] 0]
struct::set::SwitchTo tcl
grammar::fa::op::constructor grammar::fa

proc word {letters} { list . {*}[lmap letter [split $letters ""] { list S $letter }] }

set states 0
set accepted 0
for {set round 0} {$round < $rounds} {incr round} {
    set ending [lindex {abc bca cab aab} [expr {$round % 4}]]
    grammar::fa machine
    machine fromRegex [list . {* {| {S a} {S b} {S c}}} [list | [word $ending] [word ccb]] {? {S a}}]
    machine determinize
    machine minimize
    incr states [llength [machine states]]
    grammar::fa opposite deserialize [machine serialize]
    opposite complete
    opposite complement
    foreach automaton {machine opposite} weight {1 1000} {
        grammar::fa::dacceptor judge $automaton
        for {set i 0} {$i < 100} {incr i} {
            set input [split [string map {0 a 1 b 2 c 3 ab 4 bc 5 ca 6 cc 7 aa} [format %o [expr {$i * 7919 + $round}]]] ""]
            if {[judge accept? $input]} { incr accepted $weight }
        }
        judge destroy
        $automaton destroy
    }
}
puts "$states $accepted"
