# Usage: SHELL runner.tcl TESTFILE
# Sources one upstream test file under the tcltest module that $env(TCLTEST) names.

# The work is done in a lambda because some test files list the global variables and commands.
apply {{testFile} {
    global argc argv argv0 auto_path env
    set argv0 [file normalize $testFile]
    set argv [list]
    set argc 0
    set testFolder [file dirname $argv0]
    lappend auto_path $testFolder

    set module $env(TCLTEST)
    set version [lindex [split [file rootname [file tail $module]] -] 1]
    package ifneeded tcltest $version [list source $module]
    package require -exact tcltest $version

    # A line for each start and pass lets a file that aborts or hangs still be scored.
    tcltest::configure -verbose {body error pass start}

    # This test listens on a fixed port of every network interface, not only on loopback.
    tcltest::configure -skip io-53.10

    # The suite of an extension expects to find it loaded.
    if {[info exists env(REQUIRE)]} {
        foreach name $env(REQUIRE) {package require $name}
    }

    # Only Tk's suite has this file; its tests expect it to be loaded on request.
    foreach folder [list $testFolder [file dirname $testFolder]] {
        set constraints [file join $folder constraints.tcl]
        if {[file exists $constraints]} {
            package require Tk
            tcltest::configure -loadfile $constraints
            break
        }
    }
}} [lindex $argv 0]

namespace import -force ::tcltest::*
source $argv0
exit
