# Every redirection with every kind of channel.
set text [string repeat "0123456789abcde\n" 600]

proc filled {ends} {
    lassign $ends reader writer
    fconfigure $writer -translation lf
    puts -nonewline $writer $::text
    close $writer
    return $reader
}

# Each gives a channel that holds the text.
set sources {
    file {open [write in $::text]}
    moved-file {set f [open [write in "skip$::text"]]; seek $f 4; set f}
    pipeline {open |[list cat [write in $::text]]}
    pipe {filled [chan pipe]}
    fifo {filled [fifo]}
    socket {filled [connection]}
}
foreach {kind source} $sources {
    foreach {way use} {
        exec {exec cat <@ $c}
        joined {exec cat <@$c | cat}
        open {drain [open "|cat <@ $c"]}
        background {lassign [chan pipe] r w; exec cat <@ $c >@ $w &; close $w; drain $r}
        after-event {await $c readable; exec cat <@ $c}
        left-unread {await $c readable; exec true <@ $c; read $c}
        partly-read {list [exec dd bs=1 count=5 status=none <@ $c] [read $c]}
        after-exact-read {fconfigure $c -buffersize 1; list [gets $c] [exec cat <@ $c]}
    } {
        case "input: $kind, $way" "set c \[$source\]; try {digest \[$use\]} finally {close \$c}"
    }
}

# Each sets a channel, and a script that gives what arrived once that is closed.
set sinks {
    file {set c [open out w]; set get {drain [open out]}}
    appended-file {set c [open [write out old\n] a]; set get {drain [open out]}}
    pipeline {set c [open "|cat > out" w]; set get {drain [open out]}}
    pipe {lassign [chan pipe] r c; set get {drain $r}}
    fifo {lassign [fifo] r c; set get {drain $r}}
    socket {lassign [connection] r c; set get {drain $r}}
}
set talk {sh -c {echo out; echo err >&2}}
foreach {kind sink} $sinks {
    foreach operator {>@ 2>@ >&@} {
        foreach {way use} {
            exec {exec {*}$::talk $operator $c}
            pipeline {exec {*}$::talk | cat $operator $c}
            open {close [open |[list {*}$::talk $operator $c > /dev/null $operator $c] w]}
        } {
            case "output: $kind, $operator, $way" "$sink; set operator $operator
                puts \$c before; catch {$use} result; puts \$c after; close \$c
                list \$result \[eval \$get\]"
        }
    }
}

foreach operator {> >> 2> 2>> >& >>&} {
    case "file: $operator" "write out old\\n
        list \[catch {exec $talk $operator out} result\] \$result \[drain \[open out\]\]"
    case "file: $operator a missing folder" "exec true $operator no/out"
    case "file: $operator a folder" "exec true $operator ."
}
foreach words {
    {cat < in} {cat << text} {cat < missing} {cat <@ nothing} {cat <@ stdout} {true >@ stdin}
    {cat /dev/stdin << text} {echo piped | cat /dev/stdin} {sh -c {echo named > /dev/stdout}}
    {sh -c {echo 1; echo 2 > /dev/stderr; echo 3} 2>@1} {sh -c {echo 1; echo 2 >&2} |& cat -n}
    {sh -c {test -p /dev/stdout}} {seq 100000 | cat | tail -1} {sh -c {(sleep 0.1; echo late) &}}
} {
    write in short
    case "words: $words" [list exec {*}$words]
}

foreach words {
    {2>@ stdout} {2>@ stdout > out} {| cat -n 2>@ stdout} {>@ stderr} {>@ stderr 2>@ stdout}
    {>&@ stdout} {| cat -n >&@ stdout} {>&@ stderr} {2>@ stderr} {>@ stdout 2>@1}
} {
    case "standard channels: $words" [list inner {"$0" inner.tcl > 1 2> 2; head 1 2} \
        "puts before; catch {exec $talk $words} result; puts <\$result>"]
}

case "a pipeline reopens its input" {
    set p [open "|cat /dev/stdin" r+]
    puts $p hello
    close $p write
    drain $p
}
case "a pipeline takes more than a pipe holds" {
    set p [open "|wc -c" r+]
    puts -nonewline $p [string repeat x 300000]
    close $p write
    drain $p
}
case "a named pipe takes the rest of a write later" {
    lassign [fifo] r w
    foreach c [list $r $w] {fconfigure $c -blocking 0}
    puts -nonewline $w [string repeat 0123456789 30000]
    close $w
    while {![eof $r]} {await $r readable; append all [read $r]}
    close $r
    digest $all
}
case "an empty named pipe is not ready" {
    lassign [fifo] r w
    fconfigure $r -blocking 0
    set ::events 0
    fileevent $r readable {incr ::events}
    update
    list $::events [read $r] [fblocked $r] [close $r] [close $w]
}
case "a named pipe without a reader" {
    lassign [fifo] r w
    close $r
    try {puts $w x; flush $w} finally {catch {close $w}}
}
