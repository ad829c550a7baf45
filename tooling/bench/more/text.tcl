# Text processing at top level and in procedures: counting words, wrapping lines, filling a template.
expr {srand(7)}
set syllables {ka lo mi ne ru sa ti vo pen dar il om}
set lines {}
for {set i 0} {$i < 30000} {incr i} {
    set line {}
    for {set j 0} {$j < 10} {incr j} {
        set word ""
        for {set k [expr {int(rand() * 3)}]} {$k >= 0} {incr k -1} {
            append word [lindex $syllables [expr {int(rand() * 12)}]]
        }
        lappend line [expr {$j == 0 ? [string totitle $word] : $word}]
    }
    lappend lines "[join $line].  "
}
set text [join $lines \n]

foreach line [split $text \n] {
    foreach word [regexp -all -inline {\w+} [string tolower $line]] {
        if {[info exists count($word)]} {incr count($word)} else {set count($word) 1}
    }
}
set ranking [lsort -stride 2 -index 1 -integer -decreasing [lsort -stride 2 [array get count]]]

proc wrap {text width} {
    set result {}
    set current ""
    foreach word [split $text " \n"] {
        if {$word eq ""} continue
        if {[string length $current] + [string length $word] >= $width} {
            lappend result $current
            set current $word
        } else {
            append current [expr {$current eq "" ? "" : " "}] $word
        }
    }
    lappend result $current
}
proc render {rows} {
    set number 0
    foreach row $rows {
        set stop [string first . $row]
        set kind [expr {[string is upper [string index $row 0]] ? "start" : "rest"}]
        append page [subst {<p id="[incr number]" class="$kind">[string map {a &aacute;} $row] ($stop)</p>\n}]
    }
    return $page
}
set page [render [wrap $text 40]]
puts "[array size count] [lrange $ranking 0 5] [string length $page] [zlib crc32 $page]"
