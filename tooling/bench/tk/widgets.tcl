# Creates, lays out and destroys 1,000 widgets, five times over. To compare with wish:
#   TCLTS_HEADLESS=1 xvfb-run -a npm run bench -- tooling/bench/tk/widgets.tcl --reference wish
package require Tk

for {set round 0} {$round < 5} {incr round} {
    pack [frame .sheet]
    for {set index 0} {$index < 1000} {incr index} {
        set kind [lindex {label button checkbutton radiobutton} [expr {$index % 4}]]
        grid [$kind .sheet.cell$index -text "Item $index"] \
            -row [expr {$index / 25}] -column [expr {$index % 25}] -sticky ew
    }
    update
    puts [grid size .sheet]
    destroy .sheet
}
exit
