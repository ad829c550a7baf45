# Loops that make things and let them go.  Usage: memory.tcl ?CASE ROUNDS?
oo::class create Thing {
    variable value
    constructor {start} {set value $start}
    method value {} {return $value}
}
proc pause {} {yield}

set cases {
    "procedures" {proc p$i {} "return $i"; p$i; rename p$i {}}
    "objects" {set thing [Thing new $i]; $thing value; $thing destroy}
    "coroutines" {coroutine a$i pause; a$i; coroutine b$i pause; rename b$i {}}
    "new scripts" {eval "set x \[expr {$i + 1}\]"; apply [list {} "return $i"]}
    "namespaces and variables" {
        namespace eval n$i {variable v 1}
        namespace delete n$i
        upvar #0 state$i state
        set state(key) $i
        unset state
    }
}

if {$argc == 0} {
    puts [join [dict keys $cases] \n]
} else {
    lassign $argv name rounds
    proc run {rounds} "for {set i 0} {\$i < \$rounds} {incr i} {[dict get $cases $name]}"
    run $rounds
}
