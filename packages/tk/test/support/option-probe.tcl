# Gives good, odd and bad values to every option of everything that has options, and notes what
# happens. It runs unchanged in wish and here.
namespace eval probe {
    variable values {
        {} { } 0 1 -1 7 -7 200 2.5 -2.5 0x10 1e2 { 3 } 3p -3p 2mm 100000 yes of bogus
        {1 2} {1 2 3} {1 2 3 4} {-1 -2} {a b} {{a b}} "\{" 1,2 n c e s ns no left r hor v word all
        normal active disabled readonly hidden d red #12 arrow gray50 @nowhere Courier
        picture goneImage .other .gone . .w array array(a) no::such %5.2f
    }
    # This crashes wish.
    variable fatal {{spinbox -values { }}}
    # By name: a script that makes one as .w, and the words before "-option value" and "-option".
    variable subjects {}

    proc subject {name script configure cget} {
        variable subjects
        dict set subjects $name [list $script $configure $cget]
    }

    foreach class {
        button canvas checkbutton entry frame label labelframe listbox menu menubutton message
        panedwindow radiobutton scale scrollbar spinbox text toplevel
        ttk::button ttk::checkbutton ttk::combobox ttk::entry ttk::frame ttk::label ttk::labelframe
        ttk::menubutton ttk::notebook ttk::panedwindow ttk::progressbar ttk::radiobutton ttk::scale
        ttk::scrollbar ttk::separator ttk::sizegrip ttk::spinbox ttk::treeview
    } {
        subject $class "$class .w" {.w configure} {.w cget}
    }
    foreach {type count} {arc 4 bitmap 2 image 2 line 4 oval 4 polygon 6 rectangle 4 text 2 window 2} {
        subject "canvas $type" "canvas .w; .w create $type [lrange {1 2 30 40 5 60} 0 $count-1]" \
            {.w itemconfigure 1} {.w itemcget 1}
    }
    foreach type {cascade checkbutton command radiobutton separator} {
        subject "menu $type" "menu .w; .w add $type" {.w entryconfigure 1} {.w entrycget 1}
    }
    subject "menu tearoff" {menu .w} {.w entryconfigure 0} {.w entrycget 0}
    subject "listbox item" {listbox .w; .w insert 0 a} {.w itemconfigure 0} {.w itemcget 0}
    subject "panedwindow pane" {panedwindow .w; .w add [frame .w.f]} \
        {.w paneconfigure .w.f} {.w panecget .w.f}
    subject "text tag" {text .w; .w tag add t 1.0} {.w tag configure t} {.w tag cget t}
    subject "text sel" {text .w} {.w tag configure sel} {.w tag cget sel}
    subject "text image" {text .w; .w image create 1.0 -image picture} \
        {.w image configure 1.0} {.w image cget 1.0}
    subject "text window" {text .w; .w window create 1.0} {.w window configure 1.0} {.w window cget 1.0}
    subject "ttk::notebook tab" {ttk::notebook .w; .w add [frame .w.f]} {.w tab 0} {.w tab 0}
    subject "ttk::panedwindow pane" {ttk::panedwindow .w; .w add [frame .w.f]} {.w pane 0} {.w pane 0}
    subject "ttk::treeview item" {ttk::treeview .w; .w insert {} 0 -id i} {.w item i} {.w item i}
    subject "ttk::treeview column" {ttk::treeview .w -columns c} {.w column c} {.w column c}
    subject "ttk::treeview heading" {ttk::treeview .w -columns c} {.w heading c} {.w heading c}
    subject "ttk::treeview tag" {ttk::treeview .w} {.w tag configure t} {.w tag configure t}

    wm withdraw .
    image create photo picture -width 4 -height 4
    image delete [image create photo goneImage]
    frame .other
    array set ::array {a 1}

    proc renew {script} {
        destroy .w
        unset -nocomplain {*}[lmap name {bogus {} 0 1 w selectedButton} {string cat :: $name}]
        uplevel #0 $script
    }

    # The kind of a value, as far as a program in another language can tell.
    proc kind {value} {
        regexp {^value is a (\w+)} [tcl::unsupported::representation $value] -> type
        expr {$type in {int double list} ? $type : "text"}
    }

    proc read {cget option} {
        if {[catch {{*}$cget $option} value]} {return [list error $value]}
        list [kind $value] $value
    }

    # A dictionary from "option ?value?" to what came of it.
    proc run {name} {
        variable subjects
        variable values
        variable fatal
        lassign [dict get $subjects $name] script configure cget
        renew $script
        set listing [{*}$configure]
        if {[string match "ttk::* *" $name]} {set listing [dict keys $listing]}
        set results [dict create options [lmap row $listing {lindex $row 0}]]
        foreach row $listing {
            set option [lindex $row 0]
            dict set results "$option listed" $row
            if {[llength $row] == 2} continue
            renew $script
            set initial [read $cget $option]
            dict set results "$option at first" $initial
            foreach value $values {
                if {[list $name $option $value] in $fatal} continue
                # A new string, which has not been read as anything yet.
                set fresh [string range "x$value" 1 end]
                set failed [catch {uplevel #0 [list {*}$configure $option $fresh]} message]
                set after [read $cget $option]
                if {$failed} {set after [list [lindex $after 1] $message $::errorCode]}
                dict set results [list $option $value] $after
                if {[lindex $after [expr {!$failed}]] eq [lindex $initial 1]} continue
                catch {{*}$configure $option [lindex $initial 1]}
                if {$failed || [lindex [read $cget $option] 1] ne [lindex $initial 1]} {renew $script}
            }
        }
        destroy .w
        return $results
    }
}
