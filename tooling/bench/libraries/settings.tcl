# A tree of INI files: written, searched, edited and logged. The argument is the number of rounds.
package require fileutil
package require fileutil::traverse
package require inifile
package require logger
set rounds [lindex [concat $argv 100] 0]

set log [logger::init settings]
proc note {text} { incr ::logged [string length $text] }
foreach level {debug info warn} { ${log}::logproc $level note }
${log}::setlevel info
proc isSettings {path} { string match *.ini $path }

set root [fileutil::maketempdir -prefix settings]
set sum 0
for {set round 0} {$round < $rounds} {incr round} {
    for {set site 0} {$site < 6} {incr site} {
        set text "; Site $site\n"
        for {set service 0} {$service < 12} {incr service} {
            append text "\[service$service\]\n; Where it listens\nport=[expr {8000 + $service * $round}]\nworkers = $site\nname=unit $service\n"
        }
        fileutil::writeFile [file join $root region[expr {$site % 2}] site$site main.ini] $text
    }
    fileutil::traverse tree $root -filter isSettings
    foreach path [lsort [tree files]] {
        set file [ini::open $path]
        foreach section [ini::sections $file] {
            ${log}::debug "reading $section"
            ini::set $file $section workers [expr {[ini::value $file $section workers] + 1}]
            if {[ini::value $file $section port] % 3 == 0} {
                ini::delete $file $section name
                ${log}::warn "[fileutil::stripPath $root $path] has no name for $section"
            }
            incr sum [llength [ini::get $file $section]]
        }
        ini::commit $file
        ini::close $file
        fileutil::foreachLine line $path { incr sum [string length $line] }
    }
    tree destroy
    ${log}::info "[llength [fileutil::grep {^name=} [fileutil::findByPattern $root *.ini]]] names"
}
file delete -force $root
puts "$sum $logged"
