# Clicks each link of Tk's widget launcher, and prints a line for each demo.
# The arguments are the demos' folder and, to run only some, their names.
namespace eval ::driver {
    variable names [lassign $::argv folder]
    variable errors {}

    # A demo that waits in a dialog is answered with the default button, once that has been up a while.
    proc answerDialogs {{before ""}} {
        set dialog [grab current]
        after 200 [list ::driver::answerDialogs $dialog]
        if {$dialog ne "" && $dialog eq $before} {
            focus -force $dialog
            event generate $dialog <Return>
        }
    }

    proc click {name} {
        set link [lindex [.t tag ranges demo-$name] 0]
        if {$link eq ""} {error "the launcher has no link to $name"}
        .t see $link
        update
        lassign [.t bbox "$link + 1 char"] x y
        foreach event {<Motion> <ButtonPress-1> <ButtonRelease-1>} {
            event generate .t $event -x [expr {$x + 1}] -y [expr {$y + 1}]
        }
        after 150 {set ::driver::settled 1}
        vwait ::driver::settled
        if {"visited" ni [.t tag names "$link + 1 char"]} {error "the link was not followed"}
    }

    proc check {name script} {
        variable errors {}
        if {[catch {uplevel #0 $script}]} {lappend errors $::errorInfo}
        update
        if {[llength $errors] > 0} {puts "FAILED $name\n[lindex $errors 0]"} else {puts "ok $name"}
    }

    proc main {} {
        variable folder
        variable names
        check widget [list source $folder/widget]
        if {[llength $names] == 0} {
            set names [lmap file [lsort [glob -directory $folder -tails *.tcl]] {file rootname $file}]
        }
        answerDialogs
        set launcher [winfo children .]
        foreach name $names {
            check $name [list ::driver::click $name]
            foreach window [winfo children .] {
                if {$window ni $launcher} {destroy $window}
            }
        }
        puts finished
    }
}
proc bgerror {message} {lappend ::driver::errors $::errorInfo}
::driver::main
destroy .
