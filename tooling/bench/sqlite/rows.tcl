# Inserts 100,000 rows into a new database file and reads them back, in a loop and as a list.
# Prints each phase, its milliseconds and its result.
package require sqlite3

proc insert {count} {
    db eval {CREATE TABLE items (id INTEGER PRIMARY KEY, name TEXT, price REAL)}
    db transaction {
        for {set id 1} {$id <= $count} {incr id} {
            set name "item number $id"
            set price [expr {$id * 0.25}]
            db eval {INSERT INTO items VALUES ($id, $name, $price)}
        }
    }
}

proc total {} {
    set total 0
    db eval {SELECT id, name, price FROM items} {
        set total [expr {$total + $id + [string length $name] + $price}]
    }
    return $total
}

close [file tempfile path]
sqlite3 db $path
foreach {phase script} {
    insert {insert 100000}
    loop total
    list {llength [db eval {SELECT * FROM items}]}
} {
    set time [lindex [time {set result [eval $script]}] 0]
    puts "$phase [expr {$time / 1000.0}] $result"
}
db close
file delete $path
