# Creates and lays out 1,000 widgets in a new toplevel, and gives the milliseconds until it is up.
proc thousandWidgets {} {
    set start [clock microseconds]
    toplevel .form
    for {set n 0} {$n < 1000} {incr n} {
        set kind [lindex {label button entry checkbutton} [expr {$n % 4}]]
        $kind .form.w$n -width 5
        if {$kind eq "entry"} {.form.w$n insert 0 $n} else {.form.w$n configure -text $n}
        grid .form.w$n -row [expr {$n / 25}] -column [expr {$n % 25}] -sticky ew
    }
    update
    expr {([clock microseconds] - $start) / 1000.0}
}
