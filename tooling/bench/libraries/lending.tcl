# A lending library in TclOO, with class variables, callbacks, hooks and generators. The argument is the number of rounds.
package require oo::util
package require generator
package require hook
package require lambda
package require control
set rounds [lindex [concat $argv 280] 0]

oo::class create Item {
    variable title holder
    constructor {name} { lassign [list $name ""] title holder }
    method title {} { return $title }
    method days {} { return 14 }
    method lend {reader} {
        classvariable loans
        if {$holder ne ""} { throw {LIBRARY LENT} "$title is with $holder" }
        set holder $reader
        hook call library <Lent> [self] [incr loans]
        return [mymethod Return]
    }
    method Return {} { set holder "" }
}
oo::class create Book { superclass Item; method days {} { expr {[next] * 2} } }
oo::class create Popular { method days {} { expr {[next] / 3} } }
oo::class create Audited {
    filter Count
    method Count {args} { incr ::calls; next {*}$args }
}
ooutil::singleton create Desk {
    variable due
    method open {} { hook bind library <Lent> desk [mymethod Note] }
    method Note {item number} { dict incr due [$item days] }
    method due {} { lsort -stride 2 -integer $due }
}
generator define each {items} { foreach item $items { generator yield $item } }

[Desk new] open
set refused 0
for {set round 0} {$round < $rounds} {incr round} {
    set shelf {}
    for {set i 0} {$i < 60} {incr i} {
        lappend shelf [set item [[expr {$i % 2 ? "Book" : "Item"}] new "Volume $i"]]
        if {$i % 5 == 0} { oo::objdefine $item mixin Popular Audited }
    }
    set returns {}
    set reader 0
    control::do {
        set wanted [lambda {digit item} { string match *$digit* [$item title] } [expr {($reader + $round) % 10}]]
        generator foreach item [generator filter $wanted [each $shelf]] {
            try { lappend returns [$item lend reader$reader] } trap {LIBRARY LENT} {} { incr refused }
        }
    } while {[incr reader] < 8}
    foreach callback $returns { {*}$callback }
    foreach item $shelf { $item destroy }
}
puts "$refused $calls [[Desk new] due]"
