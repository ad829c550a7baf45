package require tdbc::sqlite3
tdbc::sqlite3::connection create db
tdbc::sqlite3::connection create db :memory: -timeout
tdbc::sqlite3::connection create db :memory:
db configure -x
db configure -t
db configure -i
db configure -r 1
db configure -e x
db configure -isolation x
db configure -isolation readonly; db configure
db configure -isolation readu; db configure
db configure a b c
db allrows
db allrows -x a
db allrows -as x a
db allrows -a lists {select 1}
db allrows -c c {select 1}
db allrows -as
db foreach
db foreach -x a
db allrows nonsense
db preparecall x
db getDBhandle
set s [db prepare {select :a a, @b b, $c c, null d}]
$s params
$s paramtype
$s allrows {a 1 b 2 c 3}
$s allrows a b
$s foreach
$s execute a b
set r [$s execute]; list
$r nextrow -x y
$r rowcount
$r nextresults
$r columns
$r nextlist x
$r rowcount
db allrows {create table Ab(I integer primary key, n VarChar(4) not null default 'x', d decimal( 5 , 2 ), e); create view v as select 1; create table c(x references Ab on delete cascade, y, z, primary key(z,y), foreign key(y) references Ab(n))}
db tables
db columns Ab
db columns ab N
db primarykeys c
db primarykeys Ab
db foreignkeys
db foreignkeys -primary AB
db foreignkeys -foreign C
db foreignkeys -x
db foreignkeys -x y
db foreignkeys -primary a -primary b
db allrows {create trigger g after insert on c begin select 1; select 2; end}
db allrows {select 1; ; select 2 -- x}
set r [[db prepare {insert into Ab(I) values(1); insert into Ab(I) values(2),(3)}] execute]; list [$r rowcount] [db allrows {select I from Ab}] [$r nextresults] [$r rowcount] [$r nextresults]
db allrows -columnsvariable c {select 1 a where 0}; set c
db allrows {select 1 a, 2 a}
db foreach r {select 1} {set r}
db transaction {return -level 0 -code 7 x}
tdbc::tokenize {a :b, ':c' "x;" [:d] `:e` ::f a::g :1 @x$y; -- :z;}
tdbc::tokenize {}
tdbc::tokenize
tdbc::mapSqlState
tdbc::ParseConvenienceArgs {-as lists -- a} o; set o
tdbc::tokenize {/* :a; */ :a_1 x:y a$b :a:b ;; 'un :x}
lmap state {23000 HY010 0A000 zz {}} {tdbc::mapSqlState $state}
db allrows {pragma foreign_keys}
apply {{} {set n 2; db foreach -as lists row {select I from Ab where I >= :n} {return $row}}}
db transaction {db allrows {delete from Ab}; error no {} {A B}}
db allrows -as lists {select count(*) from Ab}
apply {{a} {db allrows {select :a x, :b y, typeof(@a) z}}} text
db allrows {select :a x} {a {'); drop table Ab; --}}
list [llength [db statements]] [llength [db resultsets]] [db close] [info commands $s]
