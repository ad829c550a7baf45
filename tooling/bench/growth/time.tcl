# Loops that change a value which something else also holds.  Usage: time.tcl ?CASE ROUNDS?
# "info level" keeps each procedure from being compiled away.
proc last {list} {info level; lindex $list end}
proc count {dict} {info level; dict size $dict}
proc final {text} {info level; string index $text end}

set cases {
    "lappend, list passed on" {lappend list $i; last $list}
    "lset, list passed on" {lappend list $i; last $list; lset list [expr {$i / 2}] $i}
    "lset, list held in a dict" {lappend list $i; dict set holder list $list; lset list 0 $i}
    "lset, nested list" {
        if {$i == 0} {set list {{} {}}}
        lset list 1 end+1 $i
        last [lindex $list 1]
    }
    "lreplace as a stack" {lappend list $i $i; last $list; set list [lreplace $list end end]}
    "dict set, dict passed on" {dict set dict key$i $i; count $dict}
    "dict set, nested dict" {dict set dict inner $i $i; count [dict get $dict inner]}
    "dict unset, held in a list" {
        dict set dict a$i 1
        dict set dict b$i 2
        set holder [list $dict]
        dict unset dict a$i
    }
    "dict unset, a key that returns" {dict set dict key$i $i; dict set dict flag 1; dict unset dict flag}
    "unset, an element that returns" {set array(key$i) $i; set array(flag) 1; unset array(flag)}
    "dict lappend, list passed on" {dict lappend dict list $i; last [dict get $dict list]}
    "append, string passed on" {append text "word $i "; final $text}
    "append, held in a list" {append text "word $i "; set holder [list $text]}
}

if {$argc == 0} {
    puts [join [dict keys $cases] \n]
} else {
    lassign $argv name rounds
    proc run {rounds} "for {set i 0} {\$i < \$rounds} {incr i} {[dict get $cases $name]}"
    run [expr {$rounds / 10}]
    puts [lindex [time {run $rounds}] 0]
}
