/** The classes of `tdbc::sqlite3`. `Open` is defined in install.ts. */
export const DRIVER_CLASSES: string = String.raw`
namespace eval ::tdbc::sqlite3 {
    namespace export connection

    proc Fail {state message args} {
        return -code error -errorcode \
            [list TDBC [::tdbc::mapSqlState $state] $state SQLITE3 {*}$args] $message
    }

    proc Choose {word choices} {
        ::tcl::prefix match -error {} $choices $word
    }

    proc OptionNamed {word} {
        set option [Choose $word {-encoding -isolation -readonly -timeout}]
        if {$option ne ""} {return $option}
        Fail HY000 "bad option \"$word\": must be -encoding, -isolation, -readonly or -timeout" \
            BADOPTION $word
    }
}

oo::class create ::tdbc::sqlite3::connection {
    superclass ::tdbc::connection
    variable Settings

    constructor {databaseName args} {
        next
        namespace path [list {*}[namespace path] ::tdbc::sqlite3]
        if {[llength $args] % 2} {
            Fail HY000 "wrong # args, should be \"[lrange [info level 0] 0 end-[llength $args]]\
                ?-option value?...\"" WRONGNUMARGS
        }
        set Settings {-encoding utf-8 -isolation serializable -readonly 0 -timeout 0}
        Open [my getDBhandle] $databaseName
        if {[llength $args]} {my configure {*}$args}
    }

    forward statementCreate ::tdbc::sqlite3::statement create

    method getDBhandle {} {return [namespace current]::db}

    method configure {args} {
        if {[llength $args] == 0} {return $Settings}
        if {[llength $args] == 1} {return [dict get $Settings [OptionNamed [lindex $args 0]]]}
        if {[llength $args] % 2} {
            Fail HY000 "wrong # args, should be \" [lrange [info level 0] 0 1] ?-option value?...\"" \
                WRONGNUMARGS
        }
        foreach {word value} $args {
            switch -- [OptionNamed $word] {
                -encoding {
                    if {$value eq "utf-8"} continue
                    Fail 0A000 "-encoding not supported. SQLite3 is always  Unicode." ENCODING
                }
                -isolation {
                    set level [Choose $value \
                        {readuncommitted readcommitted repeatableread serializable readonly}]
                    if {$level eq ""} {
                        Fail HY000 "bad isolation level \"$value\": should be readuncommitted,\
                            readcommitted, repeatableread, serializable, or readonly" BADISOLATION $value
                    }
                    set isDirty [expr {$level eq "readuncommitted"}]
                    db eval "PRAGMA read_uncommitted = $isDirty"
                    dict set Settings -isolation [expr {$isDirty ? $level : "serializable"}]
                }
                -readonly {
                    if {!bool($value)} continue
                    Fail 0A000 "SQLite3's Tcl API does not support read-only access" READONLY
                }
                -timeout {
                    db timeout $value
                    dict set Settings -timeout $value
                }
            }
        }
    }

    method preparecall {call} {
        Fail 0A000 "SQLite3 does not support stored procedures" PREPARECALL
    }

    method begintransaction {} {db eval BEGIN}
    method commit {} {db eval COMMIT}
    method rollback {} {db eval ROLLBACK}

    method tables {{pattern %}} {
        set tables {}
        my foreach table {
            SELECT type, lower(name) AS name, tbl_name, rootpage, sql FROM sqlite_master
            WHERE type IN ('table', 'view') AND name LIKE :pattern
        } {
            dict set tables [dict get $table name] $table
        }
        return $tables
    }

    method columns {table {pattern %}} {
        set columns {}
        my foreach column {
            SELECT cid, lower(name) AS name, lower(type) AS type, "notnull", dflt_value, pk
            FROM pragma_table_info(:table) WHERE name LIKE :pattern
        } {
            set type [dict get $column type]
            lassign {} precision scale
            regexp {^(.*\S)\s*\(\s*(\d+)\s*(?:,\s*(\d+)\s*)?\)$} $type -> type precision scale
            dict set column type $type
            dict set column precision [expr {$precision eq "" ? 0 : $precision}]
            dict set column scale [expr {$scale eq "" ? 0 : $scale}]
            dict set column nullable [expr {![dict get $column notnull]}]
            dict set columns [dict get $column name] $column
        }
        return $columns
    }

    method primarykeys {table} {
        my allrows {
            SELECT cid + 1 AS ordinalPosition, name AS columnName
            FROM pragma_table_info(:table) WHERE pk
        }
    }

    method foreignkeys {args} {
        set filters [::tdbc::ParseKeyFilters $args]
        my allrows {
            SELECT t.name AS foreignTable, '?' || t.name || '?' || k.id AS foreignConstraintName,
                k.seq + 1 AS ordinalPosition, k."from" AS foreignColumn, k."table" AS primaryTable,
                k."to" AS primaryColumn, k.on_delete AS deleteAction, k.on_update AS updateAction
            FROM (
                SELECT name FROM sqlite_master WHERE type = 'table' AND :foreign IS NULL
                UNION ALL SELECT :foreign WHERE :foreign IS NOT NULL
            ) t, pragma_foreign_key_list(t.name) k
            WHERE :primary IS NULL OR k."table" = CAST(:primary AS TEXT)
        } $filters
    }
}

oo::class create ::tdbc::sqlite3::statement {
    superclass ::tdbc::statement
    variable Handle Sql

    constructor {connection sqlcode} {
        next
        set Handle [$connection getDBhandle]
        set Sql $sqlcode
    }

    forward resultSetCreate ::tdbc::sqlite3::resultset create

    method getDBhandle {} {return $Handle}
    method getSql {} {return $Sql}

    method params {} {
        set params {}
        foreach token [::tdbc::tokenize $Sql] {
            if {[regexp {^[:@$](\w+)$} $token -> name]} {
                dict set params $name {type Tcl_Obj precision 0 scale 0 nullable 1 direction in}
            }
        }
        return $params
    }

    # In SQLite a type belongs to a value, not to a parameter.
    method paramtype {args} {}
}

oo::class create ::tdbc::sqlite3::resultset {
    superclass ::tdbc::resultset
    variable Handle Pending Columns Lists Dicts Position Changes IsExhausted

    constructor {statement args} {
        next
        set Handle [$statement getDBhandle]
        set sql [$statement getSql]
        if {[llength $args] > 1} {
            ::tdbc::sqlite3::Fail HY000 "wrong # args: should be [self class] create\
                statement ?dictionary?" WRONGNUMARGS
        }
        set Pending [uplevel 1 [list $Handle.run $sql {*}$args]]
        set Changes [$Handle changes]
        if {[llength $Pending] == 0} {set Pending {{}}}
        my nextresults
    }

    method getDBhandle {} {return $Handle}

    method nextresults {} {
        set IsExhausted [expr {[llength $Pending] == 0}]
        set Pending [lassign $Pending next]
        lassign $next Columns Lists Dicts
        set Position -1
        expr {!$IsExhausted}
    }

    method columns {} {my Check; return $Columns}
    method rowcount {} {my Check; return $Changes}

    method nextlist {var} {
        if {[incr Position] >= [llength $Lists]} {my Check; return 0}
        upvar 1 $var row
        set row [lindex $Lists $Position]
        return 1
    }

    method nextdict {var} {
        if {[incr Position] >= [llength $Dicts]} {my Check; return 0}
        upvar 1 $var row
        set row [lindex $Dicts $Position]
        return 1
    }

    method Check {} {
        if {!$IsExhausted} return
        ::tdbc::sqlite3::Fail HY010 "Function sequence error: result set is exhausted." FUNCTIONSEQ
    }
}
`;
