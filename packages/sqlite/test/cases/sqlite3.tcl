package require sqlite3; sqlite3 db :memory:

# Usage
db
db x
db c
lmap m {backup cache collate collation_needed complete copy deserialize enable_load_extension eval exists function incrblob onecolumn restore status timeout transaction} {catch {db $m} why; set why}
lmap m {authorizer bind_fallback busy changes commit_hook config last_insert_rowid nullvalue profile progress rollback_hook serialize total_changes trace trace_v2 update_hook wal_hook} {catch {db $m 1 2 3} why; set why}
sqlite3
sqlite3 -x
sqlite3 a b c
sqlite3 a b -x 1
sqlite3 a b -readonly
sqlite3 a b -vfs foo
sqlite3 -has-codec
db eval -x a
db cache x
db cache flush 1
db config x
db status x
db transaction foo {}
db function f -x log
db function f -argcount log
db function f -returntype x log
db function f -det -arg -1 log

# Opening
sqlite3 a missing.db -create 0
sqlite3 a missing.db -readonly 1
sqlite3 a no/such/folder.db
sqlite3 a .
write junk.db [string repeat junk 500]; sqlite3 a junk.db; a eval {select * from sqlite_master}
sqlite3 a; a eval {create table t(x); insert into t values(1); select * from t}
sqlite3 a one.db; a eval {create table t(x)}; sqlite3 a one.db -readonly 1; a eval {insert into t values(1)}
sqlite3 a file:one.db?mode=ro -uri 1; a eval {insert into t values(1)}
file link -symbolic link.db one.db; sqlite3 a link.db -nofollow 1
sqlite3 a link.db; file tail [lindex [a eval {pragma database_list}] 2]
rename a b; b eval {attach 'two.db' as two; begin; create table two.u(y); insert into t values(2); commit}; rename b {}; lsort [glob {one*} two*]
lmap p {recursive_triggers foreign_keys synchronous journal_mode trusted_schema} {db eval "pragma $p"}
dict remove [db config] fts3_tokenizer load_extension
list [db config -defensive 1] [db config defensive] [db config defensive off]
db eval {select "a string"}

# Queries
db eval {create table t(a, b); insert into t values(1, 'x y'), (2.0, null), (x'4142', '')}
list [db eval {select * from t}] [db changes] [db total_changes] [db last_insert_rowid]
db eval {select 9223372036854775807, -9007199254740993, 1e300, 0.1, -0.5, 1e999}
list [db exists {select 1 where 0}] [db exists {select null}] [db onecolumn {select 1 where 0; select 2, 3}]
db nullvalue N; list [db eval {select null}] [db onecolumn {select null}] [db nullvalue {}]
db eval {select 1 a where 0} R {}; array get R
db eval {select 1 a; select 2 b} Q {lappend z [lsort -stride 2 [array get Q]]}; set z
db eval {select 1 a, null b} W {}; db eval -withoutnulls {select 1 a, null b} W {}; lsort -stride 2 [array get W]
apply {{} {db eval {select rowid r from t} {if {$r == 1} continue; lappend s $r; break}; set s}}
apply {{} {db eval {select rowid r from t} {return "row $r"}}}
db eval {select 1} {return -level 0 -code 9 z}
db eval {select 1} {error x {} {A B}}
array set taken {1 2}; db eval {select 1 taken} {}
apply {{} {set sql {select rowid r from t}; db eval $sql x {db eval $sql y {lappend s $x(r)$y(r)}}; set s}}
set sql {select * from grows}; db eval {create table grows(a); insert into grows values(1)}; db eval $sql; db eval {alter table grows add b default 2}; db eval $sql G {}; set G(*)
db eval "create table many(n); [string repeat {insert into many values(1); /* next */ } 350] select count(*) from many"
db eval {insert into many values(2); nonsense}
list [db errorcode] [db eval {select max(n) from many}]
catch {db eval {select nosuch from t}}; db erroroffset
db eval {select n from many order by n limit 1}; list [db status step] [db status sort]
lmap sql {{select 1} {select 1;} {create trigger g after insert on t begin select 1;}} {db complete $sql}
db cache size 0; list [db eval {select 1}] [db cache size 2] [lmap n {1 2 3 1 2 3} {db eval "select $n"}] [db cache flush]

# Bound variables
lmap v [list [expr {1 + 1}] [expr {1.0 * 2}] [expr {2**63 - 1}] [expr {2**64}] [binary format a a] [encoding convertto utf-8 é] [list a b] 007 1.50 true ""] {db eval {select typeof($v), typeof(@v), hex(:v)}}
lmap v [list a\0b é日本 [string repeat é 70000] {'); drop table t; --}] {expr {[db onecolumn {select $v}] eq $v}}
set v a\0é; db eval {select hex($v)}
set v [string range [binary format c* {0 1 255}] 1 end]; db eval {select typeof($v), hex($v)}
write bytes \0\377; set f [open bytes rb]; set v [read $f]; close $f; db eval {select typeof($v), hex($v)}
db eval {select cast(x'ff41' as text), char(128512) = cast(x'f09f9880' as text)}
namespace eval n {variable v inner}; set e(k) element; db eval {select $n::v, $::n::v, $e(k), typeof($missing), ?}
db bind_fallback log; list [logged {db eval {select $no, ?, @n, :x(y)}}] [db bind_fallback] [db bind_fallback {}]
db bind_fallback error; try {db eval {select $no}} finally {db bind_fallback {}}

# Transactions
db eval {create table k(n unique)}; db transaction {db eval {insert into k values(1)}; list done}
catch {db transaction immediate {db eval {insert into k values(2)}; error no}}; db eval {select * from k}
db transaction {db eval {insert into k values(3)}; catch {db transaction {db eval {insert into k values(4)}; error no}}}; db eval {select * from k}
apply {{} {db transaction {db eval {insert into k values(5)}; return}}}; db eval {select max(n) from k}
db transaction {db eval {insert or rollback into k values(1)}}
db transaction {db eval commit}
db transaction {return -level 0 -code 7 a}
coroutine c apply {{} {db transaction {db eval {select n from k} {yield $n}}}}; list [c] [c] [c] [info commands c]
coroutine c apply {{} {db transaction {db eval {insert into k values(6)}; db eval {select n from k} {yield $n}}}}; rename c {}; db eval {begin; select max(n) from k; commit}
db eval {pragma foreign_keys = 1; create table child(n references k(n) deferrable initially deferred)}; db transaction {db eval {insert into child values(99)}}
db eval {begin; select count(*) from child; commit}
sqlite3 a :memory:; a transaction {a close}
sqlite3 a :memory:; set z {}; a eval {select 1 n union select 2} {catch {a close}; lappend z $n}; set z

# Functions and collations
db function e list; db eval {select e(null, 1.0, x'41', 'a b')}
db function e {error boom {} {A B}}; db eval {select e()}
db function e {return word}; db eval {select e()}
db function twice -argcount 1 -deterministic {apply {n {expr {2 * $n}}}}; db eval {select twice(2), typeof(twice(2)), typeof(twice(1.5))}
db eval {select twice(1, 2)}
lmap type {integer real text blob} {db function r -returntype $type {string cat}; db eval {select typeof(r('7')), typeof(r('7.5')), typeof(r('x'))}}
db function d -directonly list; db eval {create view v as select d(); select * from v}
db function nested {db onecolumn}; db eval {select nested('select nested(''select 5'')')}
db collate back {apply {{a b} {string compare $b $a}}}; db eval {select column1 from (values ('a'), ('c'), ('b')) order by 1 collate back}
db collation_needed {apply {name {db collate $name {string compare}}}}; db eval {select 'a' < 'b' collate later}

# Hooks
db authorizer log; try {db eval {select a from t}} finally {db authorizer {}}
db authorizer {apply {args {log {*}$args; expr {[lindex $args 2] eq "b" ? "SQLITE_IGNORE" : "SQLITE_OK"}}}}; list [logged {set z [db eval {select a, b from t limit 1}]}] $z [db authorizer {}]
db authorizer {apply {args {return SQLITE_DENY}}}; try {db eval {delete from t}} finally {db authorizer {}}
db update_hook log; list [logged {db eval {insert into k values(7); update k set n = 8 where n = 7; delete from k where n = 8}}] [db update_hook {}]
db preupdate hook {apply {args {log {*}$args [db preupdate count] [db preupdate old 0] [db preupdate new 0]}}}; set z [logged {db eval {update k set n = 30 where n = 3}}]; db preupdate hook {}; set z
db rollback_hook {log back}; db commit_hook {log commit}; logged {db eval {insert into k values(9); begin; delete from k; rollback}}
db commit_hook {list 1}; try {db eval {insert into k values(10)}} finally {db commit_hook {}; db rollback_hook {}}
db trace log; set v [expr {2 + 3}]; list [logged {db eval { select $v;  select 2}}] [db trace] [db trace {}]
db profile log; list [lindex [logged {db eval {select $v}}] 0 0] [db profile {}]
db trace_v2 log {statement row profile}; list [lmap call [logged {db eval {select $v}}] {llength $call}] [db trace_v2 {}]
db progress 1 {list 1}; try {db eval {select * from many}} finally {db progress 0 {}}
db function stop {db interrupt}; db eval {select stop() from many, many}

# Two connections
sqlite3 a lock.db; sqlite3 b lock.db; a eval {create table t(x); insert into t values(1), (2); begin; insert into t values(3)}; b eval {select count(*) from t}
b eval {insert into t values(4)}
b busy {apply {n {log $n; expr {$n == 2}}}}; logged {catch {b eval {insert into t values(4)}}}
b busy {}; b eval {select * from t} {a eval commit}
b busy {apply {n {a eval commit; return 0}}}; b eval {insert into t values(4); select count(*) from t}
b busy {}; a eval {begin exclusive}; try {b eval {select * from t}} finally {a eval rollback}
a eval {pragma journal_mode = wal}
set z {}; b eval {select x from t} {a eval {insert into t values(0)}; lappend z $x}; list $z [b eval {select count(*) from t}]
a eval {begin immediate}; try {b eval {delete from t}} finally {a eval commit}
a wal_hook log; logged {a eval {insert into t values(5)}; b eval {insert into t values(6)}; a eval {select * from t}}
a close; b close; glob lock.db*

# Moving data
db backup copy.db; sqlite3 a :memory:; a restore copy.db; a eval {select * from k}
a deserialize [db serialize]; a eval {insert into k values(77); select * from k}
a deserialize -readonly 1 main [db serialize]; a eval {delete from k}
db backup no/such.db
db backup x copy.db
db restore no/such.db
db restore x copy.db
db restore junk.db
db deserialize x a
db copy x t rows
db copy abort nosuch rows
db copy abort t nofile
db eval {create table c(a unique, b)}; write rows "1\t\r\nN\t4\n2\t"; list [db copy abort c rows \t N] [db eval {select quote(a), quote(b) from c}]
write rows "8,1\n1,1\n"; list [catch {db copy abort c rows ,}] [db eval {select count(*) from c}] [db copy replace c rows ,]
db eval {create table b(x); insert into b values(zeroblob(4)), (7)}; set c [db incrblob b x 1]; puts -nonewline $c ab; flush $c; db eval {select hex(x) from b}
seek $c -1 end; puts -nonewline $c z; seek $c 0; list [binary encode hex [read $c]] [close $c] [db eval {select hex(x) from b}]
set c [db incrblob -readonly main b x 1]; list [catch {puts $c x}] [read $c 2] [close $c]
set c [db incrblob b x 1]; puts -nonewline $c abcde; list [catch {close $c}] [db eval {select length(x) from b}]
db incrblob nosuch x 1
db incrblob b nosuch 1
db incrblob b x 2
db incrblob b x 3
set c [db incrblob b x 1]; db close; expr {$c in [chan names]}
