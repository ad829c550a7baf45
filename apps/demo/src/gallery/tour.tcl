# Everything is a command, and every value is text.
set words {the quick brown fox jumps over the lazy dog}
puts "Sorted:   [lsort -unique $words]"

foreach word $words {dict lappend byLength [string length $word] $word}
puts "Grouped:  $byLength"

regexp {(\d{4})-(\d\d)-(\d\d)} "due on 2030-03-14" date
puts "Matched:  $date, a [clock format [clock scan $date] -format %A]"

# Integers have no size limit.
puts "2 ** 200: [expr {2 ** 200}]"

# A new control structure is just a procedure.
proc repeat {count body} {
    while {[incr count -1] >= 0} {uplevel 1 $body}
}
repeat 3 {append cheer "hip "}
puts "Repeated: ${cheer}hooray"

oo::class create Account {
    variable balance
    constructor {} {set balance 0}
    method deposit {amount} {incr balance $amount}
    method withdraw {amount} {
        if {$amount > $balance} {
            throw {BANK FUNDS} "only $balance is left"
        }
        incr balance -$amount
    }
}
Account create savings
savings deposit 50
try {
    savings withdraw 80
} trap {BANK FUNDS} message {
    puts "Refused:  $message"
}

puts "\nThe program's commands are still there. Try: savings deposit 5"
