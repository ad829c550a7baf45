/** `iconlist.tcl`: names with icons, in columns. File dialogs of other packages derive from it. */
export const ICON_LIST = String.raw`# Subclasses read these variables, and override the methods that bindings call:
#   list       for each item, the ids of its icon, text and cell, the sizes of the first two, its index
#   itemList   by the id of a cell, the ids of its icon and text, its name and its index
#   selection  the indices of the selected items, in order
::tk::Megawidget create ::tk::IconList ::tk::FocusableWidget {
    variable w hull options canvas sbar fill index list itemList itemsPerColumn numItems selection
    variable maxIW maxIH maxTW maxTH noScroll oldX oldY typed timers

    method GetSpecs {} {
        list {*}[next] {-command {} {} {}} {-font {} {} TkIconFont} {-multiple {} {} 0}
    }
    method Create {} {
        set fill [::ttk::style lookup . -foreground {} black]
        set sbar [::ttk::scrollbar $hull.sbar -orient horizontal -takefocus 0]
        set canvas [::tk::canvas $hull.canvas -width 400 -height 120 -highlightthickness 0 \
            -background [::ttk::style lookup TEntry -fieldbackground {} white] \
            -takefocus 1 -xscrollcommand [list $sbar set]]
        $sbar configure -command [list $canvas xview]
        pack $sbar -side bottom -fill x -padx 2 -pady {0 2}
        pack $canvas -expand 1 -fill both -padx 2 -pady {2 0}
        set itemsPerColumn 1
        my Forget
        my Reset
        foreach {sequence call} {
            <Configure> {WhenIdle Arrange}  <FocusIn> FocusIn  <FocusOut> FocusOut
            <1> {Btn1 %x %y}  <Control-1> {CtrlBtn1 %x %y}  <Shift-1> {ShiftBtn1 %x %y}
            <B1-Motion> {Motion1 %x %y}  <Shift-B1-Motion> {ShiftMotion1 %x %y}
            <B1-Leave> {Leave1 %x %y}  <B1-Enter> {StopTimer scan}  <ButtonRelease-1> {StopTimer scan}
            <Double-ButtonRelease-1> {Double1 %x %y}  <Return> ReturnKey  <Key> {KeyPress %A}
            <<PrevLine>> {UpDown -1}  <<NextLine>> {UpDown 1}
            <<PrevChar>> {LeftRight -1}  <<NextChar>> {LeftRight 1}
            <Shift-MouseWheel> {MouseWheel %D}  <Shift-4> {MouseWheel 120}  <Shift-5> {MouseWheel -120}
        } {bind $canvas $sequence "[namespace which my] $call"}
        foreach sequence {<Control-B1-Motion> <Control-Key> <Alt-Key>} {bind $canvas $sequence {;}}
    }
    destructor {
        foreach {name id} [array get timers] {after cancel $id}
        next
    }

    # Items

    method add {image items} {
        foreach name $items {
            set tags [list $numItems item$numItems]
            set icon [$canvas create image 0 0 -image $image -anchor nw -tags [list icon {*}$tags]]
            set text [$canvas create text 0 0 -text $name -anchor nw -font $options(-font) \
                -fill $fill -tags [list text {*}$tags]]
            set cell [$canvas create rectangle 0 0 0 0 -outline {} -tags [list rect {*}$tags]]
            set sizes [concat [my SizeOf $icon] [my SizeOf $text]]
            foreach most {maxIW maxIH maxTW maxTH} size $sizes {
                set $most [expr {max([set $most], $size)}]
            }
            lappend list [list $icon $text $cell {*}$sizes $numItems]
            set itemList($cell) [list $icon $text $name $numItems]
            incr numItems
        }
        my WhenIdle Arrange
        return
    }
    method deleteall {} {
        my Forget
        $canvas xview moveto 0
        my WhenIdle Arrange
        return
    }
    method get {item} {lindex $itemList([lindex $list $item 2]) 2}
    method index {i} {
        if {$i eq "end"} {return $numItems}
        if {$i eq "anchor"} {return $index(anchor)}
        if {$numItems == 0} return
        if {[regexp {^@(-?\d+),(-?\d+)$} $i -> x y]} {
            lassign [my CellSize] width height
            set column [expr {int(max(0, [$canvas canvasx $x] - 4) / $width)}]
            set row [expr {min(int(max(0, [$canvas canvasy $y] - 2) / $height), $itemsPerColumn - 1)}]
            set i [expr {$column * $itemsPerColumn + $row}]
        }
        if {[string is entier -strict $i]} {expr {max(0, min($i, $numItems - 1))}}
    }
    method see {rTag} {my Reveal $rTag}
    method invoke {} {
        if {[llength $selection] > 0} {uplevel #0 $options(-command)}
    }
    method selection {op args} {
        switch -- $op {
            get {return $selection}
            includes {expr {[lindex $args 0] in $selection}}
            anchor {
                if {[llength $args] > 0} {set index(anchor) [my index [lindex $args 0]]}
                return $index(anchor)
            }
            set - clear {
                if {[llength $args] ni {1 2}} {
                    throw {TCL WRONGARGS} "wrong # args: should be \"$w selection first ?last?\""
                }
                my Mark [expr {$op eq "set"}] [lindex $args 0] [lindex $args end]
            }
        }
    }

    method Forget {} {
        $canvas delete all
        array unset itemList
        lassign {{} {} {} 0 1} list selection index(anchor) numItems noScroll
        lassign {1 1 1 1} maxIW maxIH maxTW maxTH
    }
    # Selects or deselects a range.
    method Mark {isOn from to} {
        set ends [list [my index $from] [my index $to]]
        if {"" in $ends} return
        lassign [lsort -integer $ends] first last
        set selection [lmap i $selection {if {$i < $first || $i > $last} {set i} else continue}]
        for {set i $first} {$isOn && $i <= min($last, $numItems - 1)} {incr i} {lappend selection $i}
        set selection [lsort -integer $selection]
        my DrawSelection
        event generate $w <<ListboxSelect>>
    }
    method Only {from to} {
        if {$to eq ""} return
        set selection {}
        my Mark 1 $from $to
    }
    method MoveTo {i} {
        if {$i eq ""} return
        set index(anchor) $i
        my Reveal $i
        my Only $i $i
    }

    # Drawing

    method SizeOf {id} {
        lassign [concat [$canvas bbox $id] 0 0 0 0] left top right bottom
        list [expr {$right - $left}] [expr {$bottom - $top}]
    }
    method CellSize {} {list [expr {$maxIW + $maxTW + 8}] [expr {max($maxIH, $maxTH) + 2}]}
    method Arrange {} {
        lassign [my CellSize] width height
        set bottom [expr {[winfo height $canvas] - 4}]
        set itemsPerColumn [expr {max(1, $bottom / $height)}]
        set right 4
        foreach item $list {
            lassign $item icon text cell - iconHeight - textHeight i
            set x [expr {4 + $i / $itemsPerColumn * $width}]
            set y [expr {2 + $i % $itemsPerColumn * $height}]
            set right [expr {$x + $width}]
            $canvas coords $icon $x [expr {$y + ($height - $iconHeight) / 2}]
            $canvas coords $text [expr {$x + $maxIW + 4}] [expr {$y + ($height - $textHeight) / 2}]
            $canvas coords $cell $x $y $right [expr {$y + $height}]
        }
        $canvas configure -scrollregion [list 2 2 $right $bottom]
        set noScroll [expr {$right < [winfo width $canvas]}]
        if {$noScroll} {$canvas xview moveto 0}
        my DrawSelection
    }
    method DrawSelection {} {
        $canvas delete selection
        $canvas itemconfigure selectionText -fill $fill
        $canvas dtag selectionText
        set color [::ttk::style lookup . -selectbackground focus #4a6984]
        foreach i $selection {
            set text [lindex $list $i 1]
            $canvas addtag selectionText withtag $text
            $canvas create rectangle [$canvas bbox $text] -fill $color -outline $color -tags selection
        }
        $canvas itemconfigure selectionText -fill [::ttk::style lookup . -selectforeground focus white]
        $canvas lower selection
    }
    method Reveal {i} {
        if {$noScroll || ![string is entier -strict $i] || $i < 0 || $i >= $numItems} return
        lassign [$canvas coords [lindex $list $i 2]] left - right
        set start [expr {min($left - 2, max([$canvas canvasx 0], $right - [winfo width $canvas]))}]
        $canvas xview moveto [expr {($start - 2.0) / ([lindex [$canvas cget -scrollregion] 2] - 2)}]
    }

    # The pointer and the keys

    method Btn1 {x y} {
        focus $canvas
        my MoveTo [my index @$x,$y]
    }
    method CtrlBtn1 {x y} {
        if {!$options(-multiple) || $numItems == 0} return
        focus $canvas
        set i [my index @$x,$y]
        if {$i ni $selection} {set index(anchor) $i}
        my Mark [expr {$i ni $selection}] $i $i
    }
    method ShiftBtn1 {x y} {
        if {!$options(-multiple)} return
        focus $canvas
        my ShiftMotion1 $x $y
    }
    method Motion1 {x y} {
        lassign [list $x $y] oldX oldY
        my Only [my index @$x,$y] [my index @$x,$y]
    }
    method ShiftMotion1 {x y} {
        if {!$options(-multiple) || $index(anchor) eq ""} {return [my Btn1 $x $y]}
        lassign [list $x $y] oldX oldY
        my Only anchor [my index @$x,$y]
    }
    method Double1 {x y} {
        my StopTimer scan
        my invoke
    }
    method Leave1 {x y} {
        lassign [list $x $y] oldX oldY
        my AutoScan
    }
    # Scrolls for as long as the pointer is held beside the list.
    method AutoScan {} {
        if {$noScroll} return
        $canvas xview scroll [expr {($oldX >= [winfo width $canvas]) - ($oldX < 0)}] units
        my Later scan 50 AutoScan
        my Motion1 $oldX $oldY
    }
    method MouseWheel {amount} {
        if {!$noScroll} {$canvas xview scroll [expr {($amount < 0) - ($amount > 0)}] units}
    }
    method FocusIn {} {my state focus}
    method FocusOut {} {my state !focus}
    method ReturnKey {} {my invoke}
    method UpDown {amount} {
        my MoveTo [my index [expr {[llength $selection] ? [lindex $selection 0] + $amount : 0}]]
    }
    method LeftRight {amount} {my UpDown [expr {$amount * $itemsPerColumn}]}
    # Keys in quick succession spell the start of a name.
    method KeyPress {key} {
        if {![string is print -strict $key]} return
        my Later typing 500 Reset
        my Goto [append typed $key]
    }
    method Goto {text} {
        for {set i 0} {$i < $numItems} {incr i} {
            if {[string equal -nocase -length [string length $text] $text [my get $i]]} {
                return [my MoveTo $i]
            }
        }
    }
    method Reset {} {set typed {}}
    method Later {name delay method} {
        my StopTimer $name
        set timers($name) [after $delay [list [namespace which my] $method]]
    }
    method StopTimer {name} {
        if {[info exists timers($name)]} {after cancel $timers($name)}
    }
}
`;
