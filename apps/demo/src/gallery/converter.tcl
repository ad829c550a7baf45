# Type in either field, and the other follows.
package require Tk
wm title . "Converter"

proc convert {from to formula} {
    set x [set ::$from]
    if {[string is double -strict $x]} {
        set ::$to [format %.1f [expr $formula]]
    } else {
        set ::$to ""
    }
}

foreach {name caption} {celsius Celsius fahrenheit Fahrenheit} {
    label .${name}Label -text $caption
    entry .$name -textvariable $name -width 10 -justify right
    grid .${name}Label .$name -padx 10 -pady 6 -sticky w
}
grid [button .quit -text Quit -command exit] - -pady 8

bind .celsius <KeyRelease> {
    convert celsius fahrenheit {$x * 1.8 + 32}
}
bind .fahrenheit <KeyRelease> {
    convert fahrenheit celsius {($x - 32) / 1.8}
}

set celsius 20
set fahrenheit 68.0
