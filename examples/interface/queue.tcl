# Defines an interface, then tests a sound and a faulty object against it.
package require interface

# An interface is a command in ::interfaces, named after it and its version.
proc ::interfaces::queue-1.0 {option args} {
    set docfile [file join $::exampleFolder queue.xml]
    interface::implement queue 1.0 $docfile {-length 50} $option $args

    interface::test {advertises the interface} {
        $object interface queue
    } $version

    interface::test {the oldest value leaves first} {
        $object clear
        $object put first
        $object put second
        list [$object take] [$object take]
    } {first second}

    interface::test {a value with spaces stays whole} {
        $object clear
        $object put {two words}
        $object take
    } {two words}

    interface::test {size counts the waiting values} {
        $object clear
        for {set i 0} {$i < $opt(-length)} {incr i} {$object put $i}
        $object size
    } $opt(-length)

    interface::test {taking from an empty queue is an error} {
        $object clear
        $object take
    } {queue is empty} error

    interface::testend
}
set exampleFolder [file dirname [file normalize [info script]]]

oo::class create Queue {
    variable values
    constructor {} {my clear}
    method clear {} {set values {}}
    method put {value} {lappend values $value; return}
    method size {} {llength $values}
    method take {} {
        if {[my size] == 0} {error "queue is empty"}
        set values [lassign $values oldest]
        return $oldest
    }
    method interface {{name ""}} {
        if {$name eq ""} {return {queue 1.0}}
        if {$name eq "queue"} {return 1.0}
        error "[self] does not support interface $name"
    }
}

# This one claims the interface too, but serves the newest value first.
oo::class create PushyQueue {
    superclass Queue
    variable values
    method put {value} {set values [linsert $values 0 $value]; return}
}

foreach class {Queue PushyQueue} {
    puts "== $class"
    set failures [interface test queue [$class new]]
    puts [expr {$failures == 0 ? "$class complies with queue-1.0\n" : "$class fails $failures of the tests"}]
}
