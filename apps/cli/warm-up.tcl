# The code caches hold the functions that a run of this script has used, so it does a little of all
# that programs commonly do. It writes no file, and reads only its own folder.
if {[info exists sourced]} return
set sourced 1
set here [file dirname [file normalize [info script]]]

# Packages and files
set auto_path [list $here]
tcl::tm::path remove {*}[tcl::tm::path list]
tcl::tm::path add $here
package require Tcl 8.5-
package ifneeded warm 1.0 "[list source [info script]]; package provide warm 1.0"
package require warm 1
catch {package require absent}
catch {absent command}
list [package vsatisfies [package present warm] 1] [package vcompare 1.2 1.10] [package versions warm]
foreach path [glob -nocomplain -types f -directory $here *.tcl] {
    list [file exists $path] [file isdirectory $path] [file readable $path] [file size $path] [pwd]
    file join {*}[file split [file rootname $path]] [file tail $path][file extension $path]
    set channel [open $path]
    fconfigure $channel -encoding utf-8 -translation auto
    list [gets $channel line] [read $channel 10] [tell $channel] [seek $channel 0] [read $channel] [eof $channel]
    close $channel
}

# Each of these runs often enough to be planned, and then compiled.
namespace eval warm {
    variable table {}
    variable seen
    namespace export {[a-z]*}
    namespace ensemble create
    namespace path ::tcl::mathop
}
proc warm::words {text {step 1} args} {
    variable table
    global here
    upvar 1 seen seen
    namespace upvar ::warm seen all
    foreach word [split [string tolower $text]] {
        if {[string length $word] > 1 && ![info exists seen($word)]} {
            set seen($word) 1
        } elseif {$word eq "" || $word in {a an}} {
            continue
        } else {
            incr all($word)
            lappend all(list,$word) $step
            append all(text) $word
        }
        dict incr table $word $step
    }
    array set copy [array get seen]
    list [array names copy w*] [array size copy] [array exists copy] [array unset copy a*]
    unset -nocomplain copy(few) copy
    return [expr {[dict size $table] * 1.5 + abs(-$step) % 2}]
}
proc warm::strings {text} {
    set text [string map {a A \n " "} [string trim [string trimleft [string trimright $text .]]]]
    list [string index $text end] [string range $text 1 end-1] [string first w $text] [string last w $text]
    list [string equal -nocase $text x] [string compare $text x] [string match {*[a-f]?w*} $text]
    list [string toupper $text] [string totitle $text] [string repeat - 3] [string replace $text 0 0 x]
    foreach class {integer double boolean space alpha list} { string is $class -strict $text }
    scan [format "%-6s %03d %.2f %x %c %g" ab 7 1.5 255 65 0.1] "%s %d %f %x %c" a b c d e
    binary scan [binary format a2cSI* ab 1 2 {3 4}] a2cH4I* a b c d
    encoding convertfrom utf-8 [encoding convertto utf-8 caf\u00e9]
    regexp -nocase {^\s*(\w+)\s+([^ ]*?)(?:s|x{1,2})?(.*)$} $text -> a b c
    regexp -all -inline -indices -start 1 -- {[[:alpha:]]+|\d\.} $text
    regsub -all {(\w)\s} $text {\1-&} text
    switch -glob -- $text { x* - y* { return } default { append text ! } }
    switch -regexp -- $text { ^x { return } }
    switch -- $a { A { set b 1 } default { set b 2 } }
    subst -nocommands {$text\t${b}}
}
proc warm::lists {count} {
    for {set i 0} {$i < 4} {incr i} { lappend items [list $i "item \{$count" {}] }
    while {[incr i -1] > 0} { if {$i == 1} break; lset items $i 0 [llength $items] }
    lassign [lindex $items end] first second
    set items [lreplace [linsert [lrange $items 0 end] 1 {5 x}] 0 0]
    list [lsort -integer -index 0 -decreasing $items] [lsort -unique $items] [lsort -dictionary $items]
    list [lsearch -exact $items x] [lsearch -all -inline -glob $items *x] [lsort -command {string compare} {b a}]
    foreach {key value} [concat [lreverse $items] [lrepeat 2 x]] other {1 2} { set last $key }
    llength "[join [lmap item $items { lindex $item 0 }] ,] {a b} \"c\" $items"
}
proc warm::tables {count} {
    set table [dict merge [dict create a 1 b {c 2}] {d 3}]
    dict set table b c $count
    dict lappend table e x
    dict append table f x
    dict unset table d
    dict for {key value} $table { if {[dict exists $table $key c]} { dict get $table $key c } }
    dict with table { incr a }
    dict update table a one { incr one }
    list [dict keys $table] [dict values [dict remove [dict replace $table g 1] a]] "<$table>"
}
proc warm::numbers {n} {
    set x [expr {($n << 3 | 1) & 0xff ^ ~$n >> 1}]
    set y [expr {$n > 2 && $n != 5 ? double($n) / 3 - sqrt($n) : -1e3}]
    list [expr {int($y) + round($y) + max($x, 2) ** 2 + wide(floor($y)) / 7 <= 2 ** 70 * $n}] [+ $n 1] <$y>
    expr $n + 1
}
proc warm::control {n} {
    catch {error oops} message options
    catch {return -code error -errorcode {WARM UP} -level 0 $::errorInfo}
    catch {lindex}
    catch {set absent}
    try { throw {WARM UP} oops } trap WARM {message} { set n $n } on error {} {} finally { incr n }
    eval [list set copy $n] {;} incr copy
    uplevel 1 [list set last $n]
    uplevel #0 {set last} $n
    list [info level] [info level 0] [namespace current] [namespace which -command set] [info commands word*]
    {*}[namespace code {namespace tail}] [namespace qualifiers ::a::b]
    tailcall apply {{n args} { return -code ok $n }} $n
}

oo::class create Shape {
    variable size
    constructor {start} { set size $start }
    destructor {}
    method area {} { my Squared }
    method Squared {} { expr {$size * $size} }
}
oo::class create Half { superclass Shape; method area {} { my variable size; self; expr {[next] / 2} } }
oo::define Half forward length string length

interp alias {} count {} warm words
proc watch {args} {}
trace add variable watched {read write unset} watch
for {set i 0} {$i < 150} {incr i} {
    count "A few words $i"
    warm strings "A few words $i."
    foreach topic {lists tables numbers control} { warm $topic $i }
    set shape [Half new $i]
    incr watched [$shape area]
    $shape destroy
}
trace remove variable watched {read write unset} watch

# Programs that look at and change themselves
namespace eval user { namespace import ::warm::*; namespace ensemble create -map {do lists} }
user do 1
rename watch {}
list [info args warm::words] [info body warm::words] [info default warm::words step x]
list [info procs warm::*] [info vars warm::*] [info complete {a b}] [info patchlevel] [info object class [Half new 1]]
list [namespace children] [namespace parent warm] [namespace exists user] [namespace origin user::lists]
trace add command count delete list
rename count {}
namespace delete user
foreach options {{} -safe} {
    set child [interp create {*}$options]
    $child alias size string length
    interp eval $child {proc twice {x} { expr {2 * [size $x]} }; twice abc}
    interp delete $child
}

# Events and output
coroutine ticks apply {{} { yield [info coroutine]; set ::done [clock milliseconds] }}
after cancel [after 1000 list]
after idle {after 0 ticks}
vwait done
clock format [clock seconds] -gmt 1 -format "%Y-%m-%d %H:%M"
puts -nonewline stdout [array size env]
puts $tcl_platform(platform)
flush stdout

package require Tk
wm title . Warm
. configure -menu [menu .menu]
.menu add command -label Quit -command exit
foreach kind {frame label button checkbutton entry listbox scrollbar text canvas} {
    pack [$kind .$kind] -fill x -padx 2
}
foreach kind {frame label button entry combobox notebook treeview} {
    grid [ttk::$kind .frame.$kind] -sticky ew
}
.label configure -text Warm -font [font create -size 10] -image [image create photo -width 2 -height 2]
.entry insert end text
.listbox insert end one two
.text insert end "one\ntwo" tag
.frame.treeview insert {} end -text one
.canvas create line 0 0 9 9 -fill red
.canvas create rectangle 0 0 9 9 -tags box
.canvas create text 5 5 -text one
bind .button <<Warm>> {winfo width %W}
update
event generate .button <<Warm>>
destroy .
