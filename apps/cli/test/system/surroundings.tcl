# What a process is given, and what may change around it.
proc with {name value script} {
    set saved [array get ::env $name]
    set ::env($name) $value
    try {uplevel 1 $script} finally {unset ::env($name); array set ::env $saved}
}
proc encoded {name script} {
    encoding system $name
    try {uplevel 1 $script} finally {encoding system utf-8}
}
proc elsewhere {folder script} {
    set home [pwd]
    file mkdir $folder
    cd $folder
    try {uplevel 1 $script} finally {cd $home}
}

foreach folder [list /no/such [write plain ""] ""] {
    case "TMPDIR is {$folder}" [list with TMPDIR $folder {list [exec cat << hi] [close [file tempfile]]}]
}
foreach zone {:/usr/share/zoneinfo/Asia/Tokyo /usr/share/zoneinfo/Europe/Paris :/no/such} {
    case "TZ is $zone" [list with TZ $zone {clock format 1711846800 -format {%T %z %Z}}]
}
case "the folder is renamed" {
    elsewhere old {
        file rename ../old ../new
        write made ""
        list [file tail [pwd]] [file tail [exec pwd -P]] [glob *]
    }
}
case "the folder is removed" {
    elsewhere gone {file delete ../gone; list [exec echo hi] [catch {open x w} why] $why}
}

case "names that are not UTF-8 are listed, copied and deleted" {
    exec sh -c {mkdir odd; cd odd; e=$(printf '\351'); mkdir d$e; touch caf$e d$e/x $(printf 'caf\303\251'); ln -s caf$e link}
    file copy odd copy
    list [lsort [glob -tails -directory odd *]] [file readlink odd/link] \
        [exec env LC_ALL=C ls -bR copy] [exec readlink copy/link | od -An -tx1] \
        [file delete -force odd copy] [file exists odd]
}
foreach name {iso8859-1 koi8-r euc-jp} word {caf\u00e9 \u0436\u0443\u043a \u65e5\u672c} {
    case "the system encoding is $name" "set word $word; [list encoded $name {
        file mkdir $word
        write $word/$word ""
        set result [list [exec printf {%s|} $word {a\b} {$x `y`} "\n" | od -An -tx1] \
            [with WORD $word {exec printenv WORD | od -An -tx1}] [glob $word/*] \
            [exec ls $word | od -An -tx1] [elsewhere $word {list [file tail [pwd]] [exec ls]}] \
            [catch {exec ./no$word} why] $why]
        file delete -force $word
        set result
    }]"
}
case "arguments and variables that are not UTF-8" {
    inner {e=$(printf 'caf\351'); ODD=$e "$0" inner.tcl $e $(printf 'caf\350')} {
        puts [list $argv $env(ODD) [exec printenv ODD | od -An -tx1]]
    }
}

case "inherited descriptors" {
    inner {echo five | "$0" inner.tcl 3>&1 5<&0 9>nine; cat nine} {
        exec sh -c {echo three >&3; cat <&5 >&3; echo nine >&9}
        puts [lmap n {4 6 7 8} {catch {exec sh -c ": >&$n"}}]
    }
}
write lines [join [lrepeat 3000 0123456789abcde] \n]\n
foreach {kind command} {pipe {cat lines | { "$0" inner.tcl; wc -c; }} file {{ "$0" inner.tcl; wc -c; } < lines}} {
    case "standard input is a $kind" [list inner $command {
        fconfigure stdin -buffersize 16
        puts [list [gets stdin] [exec dd bs=16 count=2 status=none] [gets stdin]]
        fileevent stdin readable {set ready 1}
        vwait ready
        puts [list [exec dd bs=1 count=7 status=none] [string length [exec cat]] [read stdin]]
    }]
    case "standard input is a $kind, and partly read" [list inner $command {
        fconfigure stdin -buffersize 16
        puts [gets stdin]
    }]
}
case "input that arrives later goes to a child" {
    write inner.tcl {puts [gets stdin]; exec sh -c {echo started; cat} >@ stdout}
    set p [open |[list [info nameofexecutable] inner.tcl] r+]
    fconfigure $p -buffering line
    puts $p one
    set lines [list [gets $p] [gets $p]]
    puts $p two
    close $p write
    lappend lines [drain $p]
}
case "a script arrives in pieces through a pipe" {
    inner {{ echo 'puts one'; sleep 0.5; echo 'puts two'; } | "$0" /dev/stdin} {}
}
case "output leaves before a blocking open" {
    exec mkfifo gate
    set p [open |[list [info nameofexecutable] [write inner.tcl {puts ready; close [open gate]}]]]
    list [gets $p] [close [open gate w]] [close $p]
}
case "descriptors run out" {
    inner {ulimit -n 64; "$0" inner.tcl} {
        while {![catch {open inner.tcl} channel]} {lappend channels $channel}
        while {[llength $channels]} {
            if {[catch {exec echo a | cat} result]} {set seen([lindex $errorCode 1]) 1} else {set seen($result) 1}
            set channels [lassign $channels channel]
            close $channel
        }
        puts [list [lsort [array names seen]] [exec echo again]]
    }
}
