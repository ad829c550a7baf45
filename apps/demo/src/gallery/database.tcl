# Both databases run inside this page, behind the one sql interface.
# Change sqlite to postgres (17 MB to download) and run it again.
package require database
database sqlite db

db execute {
    CREATE TABLE moons (name TEXT PRIMARY KEY, planet TEXT, km INTEGER)
}
foreach {name planet km} {
    Moon Earth 3475      Io Jupiter 3643        Europa Jupiter 3122
    Titan Saturn 5150    Ganymede Jupiter 5268  Rhea Saturn 1527
    Moon Earth 3475
} {
    try {
        db execute {INSERT INTO moons VALUES (:name, :planet, :km)} \
            [dict create name $name planet $planet km $km]
    } trap {SQL CONSTRAINT} {} {
        puts "$name is there already\n"
    }
}

foreach row [db query {
    SELECT planet, COUNT(*) AS moons, MAX(km) AS widest
    FROM moons GROUP BY planet ORDER BY widest DESC
}] {
    dict with row {
        puts [format "%-8s %d listed, up to %d km" $planet $moons $widest]
    }
}
puts "\nTry: db query {SELECT name FROM moons WHERE km > 5000}"
