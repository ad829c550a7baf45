# Uses the command `db`, which may be any object that supports the sql interface.
db execute {CREATE TABLE books (id INTEGER PRIMARY KEY, title TEXT NOT NULL UNIQUE, year INTEGER)}

db begin
foreach book {
    {id 1 title Beowulf}
    {id 2 title Frankenstein year 1818}
    {id 3 title "Gulliver's Travels" year 1726}
    {id 4 title Frankenstein year 1831}
} {
    try {
        db execute {INSERT INTO books VALUES (:id, :title, :year)} $book
    } trap {SQL CONSTRAINT} {} {
        puts "already there: [dict get $book title]"
    }
}
db commit

foreach row [db query {SELECT title, year FROM books ORDER BY id}] {
    set year [expr {[dict exists $row year] ? [dict get $row year] : "year unknown"}]
    puts "[dict get $row title] ($year)"
}
puts "after 1800: [db query {SELECT COUNT(*) AS count FROM books WHERE year > :year} {year 1800}]"
puts "tables: [db tables]; columns: [db columns books]"
