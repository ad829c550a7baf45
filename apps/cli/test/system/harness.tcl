# Each case prints one line: its name, how it ended, its result and its errorCode.
fconfigure stdout -encoding utf-8

proc case {name script} {
    set failed [catch {apply [list {} $script]} result options]
    set code [expr {$failed ? [dict get $options -errorcode] : ""}]
    if {[string match CHILD* $code]} {lset code 1 PID}
    set line [regsub -all {\m((file|sock)[0-9a-f]+|stdin|stdout)(?=")} [list $failed $result $code] CHANNEL]
    puts "$name => [string map {\n \\n} $line]"
}

proc write {name text} {
    set file [open $name w]
    puts -nonewline $file $text
    close $file
    return $name
}

proc drain {channel} {
    set text [read $channel]
    close $channel
    return $text
}

# Stands for a long text.
proc digest {text} {list [string length $text] [zlib crc32 $text]}

proc await {channel event} {
    fileevent $channel $event {set ::ready 1}
    vwait ::ready
    fileevent $channel $event {}
}

proc connection {} {
    set server [socket -server {apply {{peer args} {set ::peer $peer}}} -myaddr 127.0.0.1 0]
    set client [socket 127.0.0.1 [lindex [fconfigure $server -sockname] 2]]
    vwait ::peer
    close $server
    list $client $::peer
}

# Gives the reading and the writing end of a new named pipe.
proc fifo {} {
    file delete fifo
    exec mkfifo fifo
    set first [open fifo {RDONLY NONBLOCK}]
    set writer [open fifo w]
    set reader [open fifo]
    close $first
    list $reader $writer
}

# Runs a script in another shell of this kind, which `command` calls "$0" inner.tcl.
proc inner {command script} {
    write inner.tcl $script
    exec sh -c $command [info nameofexecutable]
}

source [lindex $argv 0]
