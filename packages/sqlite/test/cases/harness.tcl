# Usage: SHELL harness.tcl CASES. Each line of CASES is a script, and prints how it ended.
fconfigure stdout -encoding utf-8
proc log {args} {lappend ::log $args; return 0}
proc logged {script} {set ::log {}; uplevel 1 $script; return $::log}
proc write {name text} {set file [open $name wb]; puts -nonewline $file $text; close $file}
apply {{path} {
    set file [open $path]
    fconfigure $file -encoding utf-8
    foreach line [split [read $file] \n] {
        if {[regexp {^(#|$)} $line]} continue
        set code [catch {uplevel #0 $line} result options]
        if {$code == 1} {append result " <[dict get $options -errorcode]>"}
        puts "$line => $code [string map {\n \\n} [regsub -all {oo::Obj\d+} $result OBJECT]]"
    }
    close $file
}} [lindex $argv 0]
