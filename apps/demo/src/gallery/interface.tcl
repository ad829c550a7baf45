# An interface is a versioned contract, with tests that any object
# which claims it must pass.
package require interface

proc ::interfaces::counter-1.0 {option args} {
    interface::implement counter 1.0 {} $option $args
    interface::test "starts from zero" {
        $object reset
        $object add 0
    } 0
    interface::test "keeps a sum" {
        $object reset
        $object add 2
        $object add 3
    } 5
    interface::testend
}

oo::class create Counter {
    variable sum
    method reset {} {set sum 0}
    method add {amount} {incr sum $amount}
    method interface {args} {dict get {counter 1.0} {*}$args}
}

oo::class create Forgetful {
    superclass Counter
    method add {amount} {return $amount}
}

foreach class {Counter Forgetful} {
    puts "== $class"
    puts "[interface test counter [$class new]] failed\n"
}
puts "Known interfaces: [interface list]"
