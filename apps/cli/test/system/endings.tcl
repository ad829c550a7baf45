# Each way in which a program can fail to start, or end.
proc program {name text {mode 0755}} {file attributes [write $name $text] -permissions $mode}
program plain {echo "no first line: $1"}
program orphan "#!/no/such/shell\n"
program locked "#!/bin/sh\n" 0644
exec ln -s loop loop

foreach {name words} [list \
    missing missing  path ./missing  empty {{}}  folder /tmp  locked ./locked  orphan ./orphan \
    plain {./plain a}  below-a-file ./plain/x  loop ./loop  long-name ./[string repeat n 300] \
    long-argument [list echo [string repeat x 3000000]]  first {missing1 | missing2} \
    last {true | missing}  null [list echo a\0b]] {
    case "start: $name, exec" [list exec {*}$words]
    case "start: $name, open" "drain \[[list open |$words]\]"
}
case "start: in the background" {exec missing &}
case "start: locked, on the path" {
    set old $::env(PATH)
    set ::env(PATH) [pwd]
    try {exec locked} finally {set ::env(PATH) $old}
}

set endings {{exit 0} {exit 1} {exit 255} {echo out; echo err >&2} {echo err >&2; kill -9 $$}}
foreach signal {1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 24 25 26 27 29 30 31 34 35 64} {
    lappend endings "ulimit -c 0; kill -$signal \$\$"
}
foreach ending $endings {case "end: $ending" [list exec sh -c $ending]}
foreach ending {{exit 3} {kill -15 $$} {echo err >&2}} {
    set command [list sh -c $ending]
    case "end: $ending, closed" "drain \[[list open |$command]\]"
    case "end: $ending, first" [list exec {*}$command | cat]
    case "end: $ending, before a failure" [list exec {*}$command | sh -c {exit 4}]
    case "end: $ending, after a signal" [list exec sh -c {kill -9 $$} | {*}$command]
    case "end: $ending, errors ignored" [list exec -ignorestderr {*}$command 2> /dev/null]
}
# A signal without a name can be missed while another child ends, as docs/differences.md says.
case "end: kill -35 $$, closed" {
    foreach attempt {1 2 3} {drain [open {|sh -c {kill -35 $$}}]}
}
case "end: the next command leaves" {exec seq 1000000 | head -1}
case "end: the script leaves" {set p [open "|seq 1000000"]; gets $p; close $p}
case "end: the child leaves" {
    set p [open |true w]
    try {while 1 {puts $p [string repeat x 5000]}} finally {catch {close $p}}
}
