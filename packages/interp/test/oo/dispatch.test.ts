import { describe } from "vitest";
import { scriptTest, tcl } from "../support/scripts.ts";

describe("methods", () => {
  scriptTest(
    "keep the variables of each object apart",
    tcl`
      oo::class create C {variable n; constructor v {set n $v}; method add {} {incr n}}
      C create a 1
      C create b 10
      list [a add] [b add] [a add]
    `,
    "2 11 3",
  );
  scriptTest(
    "fire a trace that is put on a variable after they have run, and show it their frame",
    tcl`
      oo::class create C {variable n; method add {step} {incr n $step}}
      C create o
      o add 1
      o add 1
      trace add variable [info object namespace o]::n write {apply {args {upvar 1 step s; lappend ::log $s}}}
      list [o add 5] $log
    `,
    "7 5",
  );
  scriptTest(
    "follow a variable that is linked or an array in just one object",
    tcl`
      oo::class create C {variable v; export eval; method get {} {return $v}; method has {} {info exists v}}
      foreach o {a b c} {C create $o}
      set g linked
      a eval {variable v own}
      b eval {upvar #0 g v}
      c eval {variable v; array set v {}}
      list [a get] [a has] [b get] [c has] [catch {c get} m] $m [a get]
    `,
    'own 1 linked 1 1 {can\'t read "v": variable is array} own',
  );
  scriptTest(
    "make a variable only by writing it",
    tcl`
      oo::class create C {variable v w; method m {} {set w [info exists v]}}
      C create o
      o m
      info object vars o
    `,
    "w",
  );
  scriptTest(
    "are found afresh at one place in a script as the object, its class and its traces change",
    tcl`
      oo::class create C {method m {} {return m}; method F {} {list f [next]}}
      C create a
      C create b
      proc p o {$o m}
      set r [list [p a] [p a] [p list]]
      oo::objdefine b method m {} {return own}
      lappend r [p b] [p a]
      trace add execution a enter {lappend ::r}
      p a
      oo::define C filter F
      lappend r [p b]
      oo::objdefine b unexport m
      lappend r [catch {p b}]
    `,
    "m m m own m {a m} enter {f own} 1",
  );
  scriptTest(
    "are hidden from outside unless they start with a small letter",
    tcl`
      oo::class create C {method Secret {} {return s}; method open {} {my Secret}}
      C create o
      list [o open] [catch {o Secret} m] $m
    `,
    's 1 {unknown method "Secret": must be destroy or open}',
  );
  scriptTest(
    "show how they were called in a usage message",
    tcl`
      oo::class create C {method m {a {b 1}} {}; forward f my m}
      C create o
      list [catch {o m} x] $x [catch {o f} x] $x [catch {o} x] $x
    `,
    '1 {wrong # args: should be "o m a ?b?"} 1 {wrong # args: should be "o f a ?b?"} 1 {wrong # args: should be "o method ?arg ...?"}',
  );
  scriptTest(
    "name their class in the error trace",
    tcl`
      oo::class create C {method m {} {error boom}}
      C create o
      catch {o m} m opts
      dict get $opts -errorinfo
    `,
    'boom\n    while executing\n"error boom"\n    (class "::C" method "m" line 1)\n    invoked from within\n"o m"',
  );
  scriptTest(
    "go to unknown when there is none",
    tcl`
      oo::object create o
      oo::objdefine o method unknown args {set args}
      list [o a b] [o]
    `,
    "{a b} {}",
  );
  scriptTest(
    "may have names from JavaScript's prototypes, or numbers",
    tcl`
      oo::class create C {method __proto__ {} {return p}; method 1 {} {return 1}; export __proto__ 1}
      C create o
      list [o __proto__] [o 1] [catch {o constructor}]
    `,
    "p 1 1",
  );
  scriptTest(
    "follow a change of class definition at once",
    tcl`
      oo::class create A {method m {} {return 1}}
      oo::class create B {superclass A}
      B create o
      set r [o m]
      oo::define A method m {} {return 2}
      lappend r [o m]
      oo::objdefine o method m {} {return 3}
      lappend r [o m]
    `,
    "1 2 3",
  );
  scriptTest(
    "find each object's own commands",
    tcl`
      oo::class create C {constructor v {proc own {} [list return $v]}; method m {} {own}}
      C create a 1
      C create b 2
      list [a m] [b m] [a m]
    `,
    "1 2 1",
  );
  scriptTest(
    "find commands in each object's own child namespace",
    tcl`
      oo::class create C {constructor v {namespace eval s [list proc p {} [list return $v]]}; method m {} {s::p}}
      C create a 1
      C create b 2
      list [a m] [b m] [a m]
    `,
    "1 2 1",
  );
  scriptTest(
    "lose my when it is renamed, in that object only",
    tcl`
      oo::class create C {method m {} {my N}; method N {} {return n}}
      C create a
      C create b
      a m
      rename [info object namespace a]::my {}
      list [b m] [catch {a m}] [b m]
    `,
    "n 1 n",
  );
  scriptTest(
    "may yield in a constructor, a filter, an inherited method and a destructor",
    tcl`
      oo::class create A {constructor {} {yield c}; method m {} {yield m}; destructor {yield d}}
      oo::class create B {superclass A; filter F; method F {} {yield f; next}; method m {} {next}}
      list [coroutine k apply {{} {set o [B new]; $o m; $o destroy; return end}}] [k] [k] [k] [k] [k]
    `,
    "c f m f d end",
  );
  scriptTest(
    "may wait",
    tcl`
      oo::class create A {method m {} {after 1 {set ::v 5}; vwait ::v; set ::v}}
      oo::class create B {superclass A; method m {} {expr {[next] + 1}}}
      [B new] m
    `,
    "6",
  );
  scriptTest(
    "recurse up to the limit",
    tcl`
      oo::class create C {method m n {if {$n} {my m [incr n -1]} {return done}}; method e {} {my e}}
      C create o
      list [o m 900] [catch {o e} m] $m
    `,
    "done 1 {too many nested evaluations (infinite loop?)}",
  );
});

describe("call chains", () => {
  scriptTest(
    "put mixins first and a shared base last",
    tcl`
      oo::class create A {method m {} {return A}}
      foreach {c s} {B A C A D {B C} M A} {oo::class create $c "superclass $s; method m {} {concat $c \[next\]}"}
      D create o
      oo::objdefine o {mixin M; method m {} {concat o [next]}}
      o m
    `,
    "M o D B C A",
  );
  scriptTest(
    "run the next method at the level of the first",
    tcl`
      oo::class create A {method m v {upvar 1 $v x; incr x}}
      oo::class create B {superclass A; method m v {next $v}}
      apply {{} {set n 1; [B new] m n}}
    `,
    "2",
  );
  scriptTest(
    "skip ahead with nextto",
    tcl`
      oo::class create A {method m {} {return A}}
      oo::class create B {superclass A; method m {} {return B}}
      oo::class create C {superclass B; method m {} {list [nextto A] [catch {nextto C} m] $m}}
      [C new] m
    `,
    'A 1 {method implementation by "C" not reachable from here}',
  );
  scriptTest(
    "end in an error",
    tcl`
      oo::class create C {constructor {} {next}}
      C new
    `,
    { error: "no next constructor implementation", errorCode: "TCL OO NOTHING_NEXT" },
  );
  scriptTest(
    "do not filter the calls that a filter makes",
    tcl`
      oo::class create C {filter F; method F {} {lappend ::log [self target] [my H]; next}; method H {} {return h}; method m {} {my H}}
      [C new] m
      set log
    `,
    "{::C m} h {::C H} h",
  );
  scriptTest(
    "can be inspected",
    tcl`
      oo::class create C {filter f; method f {} {list [self call] [self filter] [self next]}; forward m list}
      list [[C new] m] [info class call C none]
    `,
    '{{{{filter f ::C method} {method m ::C forward}} 0} {::C class f} {::C m}} {{filter f ::C method} {unknown unknown ::oo::object {core method: "unknown"}}}',
  );
});
