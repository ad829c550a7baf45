# Runs an application in wish, repeats a user's steps with xdotool, and pictures the screen.
namespace eval ::replay {
    proc pause {milliseconds} {
        after $milliseconds [info coroutine]
        yield
    }
    proc click {path {x ""} {y ""}} {
        while {![winfo exists $path] || ![winfo viewable $path]} {pause 100}
        if {$x eq ""} {
            set x [expr {[winfo width $path] / 2}]
            set y [expr {[winfo height $path] / 2}]
        }
        # There is no window manager to give the keyboard to the window that is clicked.
        focus -force [focus -lastfor $path]
        exec xdotool mousemove [incr x [winfo rootx $path]] [incr y [winfo rooty $path]] click 1
    }
    proc type {text} {exec xdotool type -- $text}
    proc key {keysym} {exec xdotool key $keysym}
    proc play {} {
        pause 3000
        foreach step [split $::env(REPLAY_STEPS) \n] {
            {*}[split $step \t]
            pause 700
        }
        exec import -window root $::env(REPLAY_PICTURE)
        # Applications wrap exit, to ask questions and to save their settings.
        exec kill [pid]
    }
    coroutine player play
}
set argv [lassign $argv argv0]
set argc [llength $argv]
tk appname [file tail $argv0]
wm title . [file tail $argv0]
source $argv0
