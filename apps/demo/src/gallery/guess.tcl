# While a program reads standard input, the console's line feeds it.
set secret [expr {1 + int(rand() * 100)}]
puts "I am thinking of a number from 1 to 100. Type your guess below."

while {[gets stdin guess] >= 0} {
    if {![string is integer -strict $guess]} {
        puts "That is not a whole number."
        continue
    }
    incr tries
    if {$guess == $secret} break
    puts [expr {$guess < $secret ? "Higher." : "Lower."}]
}
puts "Right! You needed $tries."
