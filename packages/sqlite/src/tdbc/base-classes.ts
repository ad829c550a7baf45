/** The classes that every TDBC driver builds on. */
export const BASE_CLASSES: string = String.raw`
namespace eval ::tdbc {
    namespace export connection statement resultset

    proc Fail {message args} {
        return -code error -errorcode [list TDBC GENERAL_ERROR HY000 {} {*}$args] $message
    }

    # Fails unless the calling method was left with so many words.
    proc Expect {words least most usage} {
        if {[llength $words] >= $least && [llength $words] <= $most} return
        set call [lrange [info level -1] 0 1]
        Fail "wrong # args: should be $call ?-option value?... ?--? $usage" wrongNumArgs
    }

    # Reads the leading options into a dictionary, and gives the other words.
    proc ParseConvenienceArgs {words optionsVar} {
        upvar 1 $optionsVar options
        set options {-as dicts}
        while {[string index [lindex $words 0] 0] eq "-"} {
            set words [lassign $words option]
            if {$option eq "--"} break
            set words [lassign $words value]
            if {$option in {-a -as}} {
                if {$value ni {lists dicts}} {
                    Fail "bad variable type \"$value\": must be lists or dicts" badVarType $value
                }
                dict set options -as $value
            } elseif {[string length $option] > 2 && [string first $option -columnsvariable] == 0} {
                dict set options -columnsvariable $value
            } else {
                Fail "bad option \"$option\": must be -as or -columnsvariable" badOption $option
            }
        }
        return $words
    }

    # Runs a command for the caller of the calling method, closes an object, and has that method
    # end as the command did.
    proc Delegate {object command} {
        set code [catch {uplevel 2 $command} result options]
        if {[llength [info commands $object]]} {$object close}
        if {$code == 0} {return $result}
        dict incr options -level 2
        return -options $options $result
    }

    # Reads the options of "foreignkeys" into a dictionary with the keys primary and foreign.
    proc ParseKeyFilters {words} {
        if {[llength $words] % 2} {
            Fail "wrong # args: should be [lrange [info level -1] 0 1] ?-option value?..." wrongNumArgs
        }
        set filters {}
        foreach {option table} $words {
            if {$option ni {-primary -foreign}} {
                Fail "bad option \"$option\", must be -primary or -foreign" badOption
            }
            set role [string range $option 1 end]
            if {[dict exists $filters $role]} {Fail "duplicate option \"$role\" supplied" dupOption}
            dict set filters $role $table
        }
        return $filters
    }
}

# A driver's class forwards statementCreate to the "create" of its statements.
oo::class create ::tdbc::connection {
    constructor {} {namespace eval Stmt {}}

    method close {} {my destroy}

    method prepare {sqlcode} {
        my variable StatementCount
        my statementCreate [namespace current]::Stmt::[incr StatementCount] [self] $sqlcode
    }

    method statements {} {info commands [namespace current]::Stmt::*}

    method resultsets {} {concat {*}[lmap statement [my statements] {$statement resultsets}]}

    method transaction {script} {
        my begintransaction
        set code [catch {uplevel 1 $script} result options]
        set isKept [expr {$code in {0 2 3 4}}]
        if {$isKept && [catch {my commit} failure details]} {
            lassign [list 0 $failure $details] isKept result options
        }
        # The database may have rolled back by itself, which must not hide the reason.
        if {!$isKept} {catch {my rollback}}
        dict incr options -level
        return -options $options $result
    }

    method allrows {args} {
        set words [::tdbc::ParseConvenienceArgs $args options]
        ::tdbc::Expect $words 1 2 {sqlcode ?dictionary?}
        set values [lassign $words sql]
        set statement [my prepare $sql]
        ::tdbc::Delegate $statement [list $statement allrows {*}$options -- {*}$values]
    }

    method foreach {args} {
        set words [::tdbc::ParseConvenienceArgs $args options]
        ::tdbc::Expect $words 3 4 {varname sqlcode ?dictionary? script}
        set rest [lassign $words name sql]
        set statement [my prepare $sql]
        ::tdbc::Delegate $statement [list $statement foreach {*}$options -- $name {*}$rest]
    }

    # These two serve a database that has the standard's information schema.
    method primarykeys {tableName} {
        my allrows {
            SELECT c.TABLE_CATALOG AS "tableCatalog", c.TABLE_SCHEMA AS "tableSchema",
                c.TABLE_NAME AS "tableName", c.CONSTRAINT_CATALOG AS "constraintCatalog",
                c.CONSTRAINT_SCHEMA AS "constraintSchema", c.CONSTRAINT_NAME AS "constraintName",
                k.COLUMN_NAME AS "columnName", k.ORDINAL_POSITION AS "ordinalPosition"
            FROM INFORMATION_SCHEMA.TABLE_CONSTRAINTS c
            JOIN INFORMATION_SCHEMA.KEY_COLUMN_USAGE k ON k.CONSTRAINT_NAME = c.CONSTRAINT_NAME
                AND k.CONSTRAINT_SCHEMA = c.CONSTRAINT_SCHEMA AND k.TABLE_NAME = c.TABLE_NAME
            WHERE c.CONSTRAINT_TYPE = 'PRIMARY KEY' AND c.TABLE_NAME = :tableName
            ORDER BY k.ORDINAL_POSITION
        }
    }

    method foreignkeys {args} {
        set filters [::tdbc::ParseKeyFilters $args]
        set sql {
            SELECT r.CONSTRAINT_CATALOG AS "foreignConstraintCatalog",
                r.CONSTRAINT_SCHEMA AS "foreignConstraintSchema",
                r.CONSTRAINT_NAME AS "foreignConstraintName",
                r.UNIQUE_CONSTRAINT_CATALOG AS "primaryConstraintCatalog",
                r.UNIQUE_CONSTRAINT_SCHEMA AS "primaryConstraintSchema",
                r.UNIQUE_CONSTRAINT_NAME AS "primaryConstraintName",
                r.UPDATE_RULE AS "updateAction", r.DELETE_RULE AS "deleteAction",
                p.TABLE_CATALOG AS "primaryCatalog", p.TABLE_SCHEMA AS "primarySchema",
                p.TABLE_NAME AS "primaryTable", p.COLUMN_NAME AS "primaryColumn",
                f.TABLE_CATALOG AS "foreignCatalog", f.TABLE_SCHEMA AS "foreignSchema",
                f.TABLE_NAME AS "foreignTable", f.COLUMN_NAME AS "foreignColumn",
                f.ORDINAL_POSITION AS "ordinalPosition"
            FROM INFORMATION_SCHEMA.REFERENTIAL_CONSTRAINTS r
            JOIN INFORMATION_SCHEMA.KEY_COLUMN_USAGE f ON f.CONSTRAINT_NAME = r.CONSTRAINT_NAME
                AND f.CONSTRAINT_SCHEMA = r.CONSTRAINT_SCHEMA
            JOIN INFORMATION_SCHEMA.KEY_COLUMN_USAGE p ON p.CONSTRAINT_NAME = r.UNIQUE_CONSTRAINT_NAME
                AND p.CONSTRAINT_SCHEMA = r.UNIQUE_CONSTRAINT_SCHEMA
            WHERE p.ORDINAL_POSITION = f.POSITION_IN_UNIQUE_CONSTRAINT
        }
        foreach role [dict keys $filters] {append sql " AND [string index $role 0].TABLE_NAME = :$role"}
        my allrows "$sql ORDER BY r.CONSTRAINT_NAME, f.ORDINAL_POSITION" $filters
    }
}

# A driver's class forwards resultSetCreate to the "create" of its result sets, whose constructor
# finds the bound variables one level up.
oo::class create ::tdbc::statement {
    constructor {} {namespace eval ResultSet {}}

    method close {} {my destroy}

    method execute {args} {
        my variable ResultSetCount
        set name [namespace current]::ResultSet::[incr ResultSetCount]
        uplevel 1 [list [namespace which my] resultSetCreate $name [self] {*}$args]
    }

    method resultsets {} {info commands [namespace current]::ResultSet::*}

    method allrows {args} {
        set words [::tdbc::ParseConvenienceArgs $args options]
        ::tdbc::Expect $words 0 1 ?dictionary?
        set results [uplevel 1 [list [self] execute {*}$words]]
        ::tdbc::Delegate $results [list $results allrows {*}$options]
    }

    method foreach {args} {
        set words [::tdbc::ParseConvenienceArgs $args options]
        ::tdbc::Expect $words 2 3 {varName ?dictionary? script}
        set results [uplevel 1 [list [self] execute {*}[lrange $words 1 end-1]]]
        ::tdbc::Delegate $results \
            [list $results foreach {*}$options -- [lindex $words 0] [lindex $words end]]
    }
}

oo::class create ::tdbc::resultset {
    # With an empty body there would be none for a driver's "next" to reach.
    constructor {} {return}

    method close {} {my destroy}

    method nextresults {} {return 0}

    method outputparams {} {}

    method nextrow {args} {
        set words [::tdbc::ParseConvenienceArgs $args options]
        ::tdbc::Expect $words 1 1 varName
        upvar 1 [lindex $words 0] row
        my [my Reader $options] row
    }

    method allrows {args} {
        ::tdbc::Expect [::tdbc::ParseConvenienceArgs $args options] 0 0 {varName script}
        if {[dict exists $options -columnsvariable]} {
            upvar 1 [dict get $options -columnsvariable] columns
        }
        set reader [my Reader $options]
        set rows {}
        while 1 {
            set columns [my columns]
            while {[my $reader row]} {lappend rows $row}
            if {![my nextresults]} {return $rows}
        }
    }

    method foreach {args} {
        set words [::tdbc::ParseConvenienceArgs $args options]
        ::tdbc::Expect $words 2 2 {varName script}
        lassign $words name script
        upvar 1 $name row
        if {[dict exists $options -columnsvariable]} {
            upvar 1 [dict get $options -columnsvariable] columns
        }
        set reader [my Reader $options]
        while 1 {
            set columns [my columns]
            while {[my $reader row]} {
                set code [catch {uplevel 1 $script} result ending]
                if {$code == 0 || $code == 4} continue
                if {$code == 3} return
                dict incr ending -level
                return -options $ending $result
            }
            if {![my nextresults]} return
        }
    }

    method Reader {options} {expr {[dict get $options -as] eq "lists" ? "nextlist" : "nextdict"}}
}
`;
