# Double-click a task, or press Space on it, to tick it off.
package require Tk
wm title . "Task list"

proc add {task} {
    if {[string trim $task] eq ""} return
    .f.list see [.f.list insert {} end -text $task -values open]
    set ::draft ""
    recount
}

proc toggle {} {
    foreach item [.f.list selection] {
        set wasOpen [expr {[.f.list set $item state] eq "open"}]
        set state [expr {$wasOpen ? "done" : "open"}]
        .f.list item $item -values $state -tags $state
    }
    recount
}

proc recount {} {
    .f.progress configure -value [llength [.f.list tag has done]] \
        -maximum [expr {max(1, [llength [.f.list children {}]])}]
}

pack [ttk::frame .f -padding 6] -fill both -expand 1
ttk::entry .f.draft -textvariable draft
ttk::button .f.add -text Add -command {add $draft}
ttk::treeview .f.list -columns state -height 8
ttk::progressbar .f.progress
ttk::button .f.remove -text Remove -command {
    .f.list delete [.f.list selection]
    recount
}
.f.list heading #0 -text Task
.f.list heading state -text State
.f.list column #0 -width 220
.f.list column state -width 70 -stretch 0 -anchor center
.f.list tag configure done -foreground #2f9a5c

grid .f.draft .f.add -sticky ew -padx 4 -pady 4
grid .f.list - -sticky nsew -padx 4 -pady 4
grid .f.progress .f.remove -sticky ew -padx 4 -pady 4
grid columnconfigure .f 0 -weight 1
grid rowconfigure .f 1 -weight 1

bind .f.draft <Return> {add $draft}
bind .f.list <Double-1> toggle
bind .f.list <space> {toggle; break}

foreach task {"Run an example" "Change it" "Share the link"} {
    add $task
}
.f.list selection set [lindex [.f.list children {}] 0]
toggle
