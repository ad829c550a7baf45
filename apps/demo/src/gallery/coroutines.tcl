# A generator hands out one value for each call.
coroutine nextFibonacci apply {{} {
    lassign {0 1} a b
    yield
    while 1 {
        yield $a
        lassign [list $b [expr {$a + $b}]] a b
    }
}}
puts "Fibonacci: [lmap _ [lrepeat 12 {}] nextFibonacci]\n"

# A task sleeps by asking the event loop to wake it.
proc sleep {milliseconds} {
    after $milliseconds [info coroutine]
    yield
}

proc cook {dish minutes} {
    puts "$dish: started"
    sleep [expr {$minutes * 100}]
    puts "$dish: ready after $minutes minutes"
    incr ::cooking -1
}

foreach {dish minutes} {rice 12 eggs 4 beans 8} {
    incr cooking
    coroutine cook-$dish cook $dish $minutes
}
while {$cooking > 0} {vwait cooking}
puts "Dinner is served."
