# A project planner. Drag a bar to move a task, or its right end
# to change its length. Whatever waits for that task moves along.
# Change the program and press Run (Ctrl-Enter) to see the effect.
package require Tk
wm title . "Planner"

# ---- The plan: tasks, each of which may wait for another

set plan {}
set history {}
set lastId 0
set colors {#5b84e8 #e8845b #2fa58d #a56be0 #d9568c}

proc addTask {phase name days after {notes ""}} {
    dict set ::plan [incr ::lastId] [dict create phase $phase \
        name $name days $days after $after delay 0 notes $notes]
    return $::lastId
}

proc field {id key} {dict get $::plan $id $key}

proc start {id} {
    set before [field $id after]
    set ready [expr {$before eq "" ? 0 : [finish $before]}]
    expr {$ready + [field $id delay]}
}

proc finish {id} {expr {[start $id] + [field $id days]}}

proc length {} {
    tcl::mathfunc::max 0 {*}[lmap id [dict keys $::plan] {finish $id}]
}

# Values never change, so keeping the old plan is all that Undo needs.
proc remember {} {lappend ::history $::plan}

proc undo {} {
    if {![llength $::history]} return
    set ::plan [lindex $::history end]
    set ::history [lrange $::history 0 end-1]
    showPlan [chosen]
}

# ---- What the menus do

proc chosen {} {
    set id [lindex [.top.tree selection] 0]
    expr {[dict exists $::plan $id] ? $id : ""}
}

proc newTask {} {
    remember
    set id [chosen]
    set phase [expr {$id eq "" ? "Other" : [field $id phase]}]
    showPlan [addTask $phase "New task" 3 $id]
    focus .detail.name
    .detail.name selection range 0 end
}

proc deleteTask {} {
    if {[set id [chosen]] eq ""} return
    remember
    foreach other [dict keys $::plan] {
        if {[field $other after] eq $id} {
            dict set ::plan $other after [field $id after]
        }
    }
    dict unset ::plan $id
    showPlan ""
}

proc adjust {key step} {
    if {[set id [chosen]] eq ""} return
    remember
    setDays $id $key [expr {[field $id $key] + $step}]
}

proc setDays {id key days} {
    dict set ::plan $id $key [expr {max($days, $key eq "days")}]
    .top.tree set $id days [field $id days]
    drawChart
}

proc report {} {
    dict for {id task} $::plan {
        puts [format "%-16s day %2d to %2d" [dict get $task name] \
            [expr {[start $id] + 1}] [finish $id]]
    }
}

# ---- The tree, and the details of the chosen task

proc showPlan {wanted} {
    .top.tree delete [.top.tree children {}]
    dict for {id task} $::plan {
        dict with task {}
        if {![.top.tree exists $phase]} {
            .top.tree insert {} end -id $phase -text $phase -open 1
        }
        .top.tree insert $phase end -id $id -text $name -values $days
    }
    if {[dict exists $::plan $wanted]} {choose $wanted} else showTask
}

proc choose {id} {
    .top.tree selection set $id
    .top.tree focus $id
    .top.tree see $id
    showTask
}

proc showTask {} {
    set id [chosen]
    set name [expr {$id eq "" ? "" : [field $id name]}]
    if {$name ne $::name} {set ::name $name}
    .detail.notes configure -state normal
    .detail.notes delete 1.0 end
    if {$id ne ""} {.detail.notes insert end [field $id notes]}
    .detail.notes edit reset
    foreach w {.detail.name .detail.notes} {
        $w configure -state [expr {$id eq "" ? "disabled" : "normal"}]
    }
    drawChart
}

proc nameChanged {args} {
    if {[set id [chosen]] eq ""} return
    dict set ::plan $id name $::name
    .top.tree item $id -text $::name
}

proc notesChanged {} {
    set notes .detail.notes
    if {![$notes edit modified]} return
    $notes edit modified 0
    if {[set id [chosen]] eq ""} return
    dict set ::plan $id notes [$notes get 1.0 end-1c]
    # Words between stars are marked as you type.
    $notes tag remove marked 1.0 end
    set sizes {}
    set places [$notes search -all -count sizes -regexp {\*[^*\n]+\*} 1.0]
    foreach at $places size $sizes {$notes tag add marked $at $at+${size}c}
}

# ---- The chart, whose bars line up with the tree's rows

proc x {day} {expr {8 + $day * $::dayWidth}}

proc middle {item} {
    lassign [.top.tree bbox $item] - top - height
    expr {$top eq "" ? "" : $top + $height / 2}
}

proc drawChart {} {
    set c .top.chart
    set days [expr {max([length] + 2, 14)}]
    # The scale holds still during a drag.
    if {$::drag eq ""} {
        set ::dayWidth [expr {max(1, [winfo width $c] - 16.0) / $days}]
    }
    $c delete all
    $c configure -background [.detail.notes cget -background]
    for {set day 0} {$day < $days} {incr day 7} {
        $c create line [x $day] 0 [x $day] [winfo height $c] \
            -fill #8a93a6 -dash {1 3}
        $c create text [expr {[x $day] + 4}] 5 -anchor nw -fill #8a93a6 \
            -text W[expr {$day / 7 + 1}] -font TkSmallCaptionFont
    }
    set hue -1
    foreach phase [.top.tree children {}] {
        set color [lindex $::colors [expr {[incr hue] % 5}]]
        set tasks [.top.tree children $phase]
        if {[set y [middle $phase]] ne ""} {
            set from [tcl::mathfunc::min {*}[lmap id $tasks {start $id}]]
            set to [tcl::mathfunc::max {*}[lmap id $tasks {finish $id}]]
            $c create line [x $from] $y [x $to] $y -fill $color -width 3
        }
        foreach id $tasks {drawTask $id $color}
    }
    .status configure -text "[dict size $::plan] tasks in [length] days"
}

proc drawTask {id color} {
    set c .top.chart
    if {[set y [middle $id]] eq ""} return
    set left [x [start $id]]
    set before [field $id after]
    if {$before ne "" && [set above [middle $before]] ne ""} {
        set from [expr {[x [finish $before]] - $::dayWidth / 2}]
        $c lower [$c create line $from $above $from $y $left $y \
            -fill #8a93a6]
    }
    set ink [.detail.notes cget -foreground]
    $c create rectangle $left [expr {$y - 7}] [x [finish $id]] \
        [expr {$y + 7}] -fill $color -width 2 \
        -outline [expr {$id eq [chosen] ? $ink : ""}]
}

proc grip {x y} {
    set id [.top.tree identify item 10 $y]
    if {![dict exists $::plan $id]} return
    choose $id
    set right [x [finish $id]]
    if {$x < [x [start $id]] - 4 || $x > $right + 8} return
    set key [expr {$x > $right - 6 ? "days" : "delay"}]
    set ::drag [list $id $key [field $id $key] $x $::plan]
}

proc pull {x} {
    if {$::drag eq ""} return
    lassign $::drag id key days from
    setDays $id $key [expr {$days + round(($x - $from) / $::dayWidth)}]
}

proc drop {} {
    set before [lindex $::drag end]
    if {$::drag ne "" && $before ne $::plan} {lappend ::history $before}
    set ::drag ""
    drawChart
}

# ---- The window

set drag ""
set name ""
. configure -menu [menu .bar]
foreach {title entries} {
    Plan {"Print schedule" report  Undo undo  Quit exit}
    Task {
        New newTask                       Delete deleteTask
        "A day longer" {adjust days 1}    "A day shorter" {adjust days -1}
        "A day later" {adjust delay 1}    "A day earlier" {adjust delay -1}
    }
    Help {About {tk_messageBox -title Planner -message \
        "A Tk program, running in your browser."}}
} {
    set menu [menu .bar.m$title -tearoff 0]
    .bar add cascade -label $title -menu $menu -underline 0
    foreach {label script} $entries {
        $menu add command -label $label -command $script
    }
}

ttk::frame .top -padding {8 8 8 0}
ttk::treeview .top.tree -columns days -selectmode browse -height 4 \
    -yscrollcommand {apply {args {.top.scroll set {*}$args; drawChart}}}
.top.tree heading #0 -text Task -anchor w
.top.tree heading days -text Days
.top.tree column #0 -width 150
.top.tree column days -width 50 -anchor center
if {[winfo screenwidth .] < 480} {.top.tree configure -displaycolumns {}}
canvas .top.chart -width 60 -height 60 -highlightthickness 0
ttk::scrollbar .top.scroll -command {.top.tree yview}
pack .top.tree -side left -fill y
pack .top.scroll -side right -fill y
pack .top.chart -fill both -expand 1

ttk::frame .detail -padding {8 8 8 0}
ttk::entry .detail.name -textvariable name
text .detail.notes -width 20 -height 3 -wrap word -undo 1 \
    -font TkDefaultFont -padx 6 -pady 4
.detail.notes tag configure marked -background #ffe58a -foreground black
pack .detail.name -fill x -pady {0 6}
pack .detail.notes -fill x
ttk::label .status -padding {8 4}
pack .status .detail -side bottom -fill x
pack .top -fill both -expand 1

trace add variable name write nameChanged
bind .detail.notes <<Modified>> notesChanged
bind .top.tree <<TreeviewSelect>> showTask
bind .top.tree <Delete> deleteTask
bind .top.chart <Configure> drawChart
bind .top.chart <<ThemeChanged>> {after idle drawChart}
bind .top.chart <1> {grip %x %y}
bind .top.chart <B1-Motion> {pull %x}
bind .top.chart <ButtonRelease-1> drop

set sketch [addTask Design "Sketch" 4 "" "Two floors and a rope ladder."]
set timber [addTask Design "Buy timber" 3 $sketch "Larch, if there is any."]
set floor [addTask Build "Platform" 6 $timber \
    "Everything else waits for this. *Drag its bar* and see."]
set walls [addTask Build "Walls" 5 $floor "Leave room for a window."]
addTask Build "Ladder" 3 $floor "Ten rungs."
set paint [addTask Finish "Paint" 4 $walls "Needs *dry weather*."]
addTask Finish "Party" 2 $paint "Bring lemonade."
showPlan $floor

wm geometry . [expr {min(680, [winfo screenwidth .] - 24)}]x[expr {
    max(300, min(470, [winfo screenheight .] - 84))}]+10+10
puts "The console talks to the program. Try: adjust days 5; report"
