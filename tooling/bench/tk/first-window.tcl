# Runs an application, and prints the time at which its main window has first been drawn.
package require Tk
bind Exposure <Expose> {
    bind Exposure <Expose> {}
    # Idle time is when both Tks draw.
    after idle {after 0 {puts "first window: [clock milliseconds]"; flush stdout}}
}
bindtags . [linsert [bindtags .] 0 Exposure]
set argv [lassign $argv argv0]
set argc [llength $argv]
source $argv0
