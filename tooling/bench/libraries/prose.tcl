# A newsletter from a template: expanded, justified, indented and tabulated. The argument is the number of rounds.
package require textutil
package require textutil::expander
package require struct::matrix
package require report
set rounds [lindex [concat $argv 250] 0]

set words {the harbour council met on a windy evening to discuss lighthouse repairs ferry timetables and fishing quotas}
proc sentence {seed length} {
    for {set i 0} {$i < $length} {incr i} { lappend chosen [lindex $::words [expr {($seed + $i * $i) % [llength $::words]}]] }
    return "[textutil::cap [join $chosen]]."
}
proc heading {text} { return "[string toupper $text]\n[textutil::strRepeat = [string length $text]]" }
proc paragraph {seed justify} {
    set text [join [lmap length {9 14 6 17 11} { sentence [incr seed] $length }]]
    textutil::indent [textutil::adjust $text -length 56 -justify $justify] "    "
}
report::defstyle ruled {} {
    data set [split "[string repeat "| " [columns]]|"]
    top set [split "[string repeat "+ - " [columns]]+"]
    bottom set [top get]
    top enable
    bottom enable
}
textutil::expander page
page setbrackets << >>

set sum 0
for {set round 0} {$round < $rounds} {incr round} {
    set template ""
    foreach justify {left plain right center left plain right center} {
        append template "<<heading {Part [incr part]}>>\n<<paragraph $part $justify>>\n\n"
    }
    set text [page expand $template]
    struct::matrix counts
    counts add columns 3
    foreach block [textutil::splitx [textutil::trim $text] {\n\n+}] {
        set plain [textutil::undent [textutil::untabify2 [textutil::tabify2 $block 4] 4]]
        set pieces [textutil::splitx $plain]
        counts add row [list [lindex $pieces 1] [llength $pieces] [textutil::longestCommonPrefixList [lrange [lsort $pieces] end-2 end]]]
    }
    report::report layout 3 style ruled
    layout justify 1 right
    append text [layout printmatrix counts]
    layout destroy
    counts destroy
    set sum [zlib crc32 $text $sum]
}
puts $sum
