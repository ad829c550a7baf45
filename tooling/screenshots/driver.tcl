# Runs the script named in the environment, in either wish or tclts, and says when it has settled.
namespace eval ::screenshot {
    proc attempt {script} {
        if {[catch {uplevel #0 $script}]} {puts stderr $::errorInfo}
    }
    proc settle {} {
        after $::env(SHOT_WAIT) ::screenshot::finish
        attempt $::env(SHOT_THEN)
    }
    proc finish {} {
        update
        if {[info exists ::env(SHOT_FILE)]} {
            exec import -window root $::env(SHOT_FILE)
            exit
        }
        puts "screenshot: ready"
        flush stdout
    }
}
# The browser must be there first, for its fonts and the size of its screen.
if {![info exists env(SHOT_FILE)]} {
    font metrics TkDefaultFont
    fileevent stdin readable {fileevent stdin readable {}; set ::screenshot::go 1}
    wm withdraw .
    vwait ::screenshot::go
    after idle {if {![info exists ::screenshot::hidden]} {wm deiconify .}}
    trace add execution wm enter {apply {{command _} {
        if {[lrange $command 1 2] eq "withdraw ."} {set ::screenshot::hidden 1}
    }}}
}
set argv0 $env(SHOT_SCRIPT)
wm title . [file tail $argv0]
after 300 ::screenshot::settle
::screenshot::attempt $env(SHOT_FIRST)
::screenshot::attempt {source $argv0}
