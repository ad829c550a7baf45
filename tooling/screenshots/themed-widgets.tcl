# Every themed widget, for comparing a theme with wish. Choose the theme with --first.
package require Tk
wm geometry . +10+40
pack [ttk::frame .f -padding 8] -fill both -expand 1
lassign {1 0 a 40} on off choice level

set w [ttk::labelframe .f.choices -text Choices -padding 6]
ttk::checkbutton $w.on -text Checked -variable on
ttk::checkbutton $w.off -text Unchecked -variable off
ttk::checkbutton $w.unset -text Undecided
ttk::checkbutton $w.disabled -text Disabled -variable on -state disabled
ttk::separator $w.line
ttk::radiobutton $w.a -text Chosen -variable choice -value a
ttk::radiobutton $w.b -text Other -variable choice -value b
ttk::checkbutton $w.tool -text Tool -variable on -style Toolbutton
ttk::label $w.label -text Label
ttk::button $w.button -text Button
ttk::button $w.default -text Default -default active
ttk::button $w.grey -text Disabled -state disabled
pack {*}[winfo children $w] -fill x -pady 2

set w [ttk::frame .f.fields]
[ttk::entry $w.entry -width 14] insert 0 Entry
[ttk::combobox $w.combo -width 14] set Combobox
[ttk::combobox $w.fixed -width 14 -state readonly] set "Read only"
[ttk::spinbox $w.spin -width 10 -to 9] set 4
ttk::menubutton $w.menu -text Menu
ttk::scale $w.scale -to 100 -variable level
ttk::progressbar $w.progress -variable level
[ttk::scrollbar $w.bar -orient horizontal] set 0.2 0.6
ttk::notebook $w.book -height 30
foreach name {One Two Six} {$w.book add [ttk::frame $w.book.t$name] -text $name}
pack {*}[winfo children $w] -fill x -pady 3

set w [ttk::panedwindow .f.panes]
$w add [ttk::frame $w.top]
$w add [ttk::frame $w.bottom]
set tree [ttk::treeview $w.top.tree -columns size -height 5 -yscrollcommand [list $w.top.bar set]]
foreach {column title} {#0 Name size Size} {
  $tree heading $column -text $title
  $tree column $column -width 80
}
foreach {parent id open} {{} Fruit 1 Fruit Fig 0 Fruit Plum 0 {} Nuts 0 Nuts Pecan 0 {} Rice 0 {} Oats 0} {
  $tree insert $parent end -id $id -text $id -open $open -values [string length $id]
}
$tree selection set Fig
pack [ttk::scrollbar $w.top.bar -command [list $tree yview]] -side right -fill y
pack $tree -fill both -expand 1
ttk::scale $w.bottom.scale -orient vertical -to 100 -variable level
ttk::progressbar $w.bottom.progress -orient vertical -variable level
pack {*}[winfo children $w.bottom] -side left -padx 6 -pady 4
pack [ttk::sizegrip $w.bottom.grip] -side right -anchor s

pack .f.choices .f.fields .f.panes -side left -anchor n -padx 4
