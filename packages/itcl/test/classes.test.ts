import { describe } from "vitest";
import { itclTest, tcl } from "./support.ts";

describe("variables", () => {
  itclTest(
    "each object has its own, and commons are shared",
    tcl`itcl::class Till {
        variable sum 0; common total 0
        method add n {incr total $n; incr sum $n}
        proc total {} {return $total}
      }
      Till a; Till b
      foreach n {1 2 3} {a add $n; b add 10}
      list [a add 0] [b add 0] [Till::total]`,
    "6 30 36",
  );
  itclTest(
    "a derived class may reuse a name, and reach the other by its class",
    tcl`itcl::class A {variable x a; method inA {} {set x}}
      itcl::class B {inherit A; variable x b; method all {} {append ::A::x +; list $x $A::x [inA]}}
      B p; B q
      list [p all] [p all] [q all]`,
    "{b a+ a+} {b a++ a++} {b a+ a+}",
  );
  itclTest(
    "a private one is hidden from derived classes",
    tcl`itcl::class A {private variable x 1; private common c 2}
      itcl::class B {inherit A; method m {} {list [info exists x] [info exists c]}}
      [B #auto] m`,
    "0 0",
  );
  itclTest(
    "parameters and globals hide members",
    tcl`set y global
      itcl::class A {variable x 1; variable y 2; method m x {global y; list $x $y}; method n {} {list $x $y}}
      A a; list [a m 5] [a n]`,
    "{5 global} {1 2}",
  );
  itclTest(
    "they can be arrays, be linked to, be traced and be unset",
    tcl`proc bump name {upvar 1 $name v; incr v}
      itcl::class A {
        variable n 0; variable table
        method m {} {
          set table(k) [bump n]
          trace add variable n write {apply {args {lappend ::log written}}}
          incr n; unset n
          list [array get table] [info exists n] [set n 7] [lsort [info vars]]
        }
      }
      list [[A #auto] m] $log`,
    "{{k 1} 0 7 {n table}} written",
  );
  itclTest(
    "a definition fills its commons, and reads globals",
    tcl`set size 3
      itcl::class A {common table; set table(size) $size; common copy $table(size)}
      itcl::class B {inherit A}
      list [array get A::table] [namespace eval B {set copy}]`,
    "{size 3} 3",
  );
  itclTest(
    "scope gives a name that works anywhere",
    tcl`itcl::class A {variable t; method name {} {itcl::scope t(a)}; method get {} {set t(a)}}
      A a; set [a name] 5; a get`,
    "5",
  );
  itclTest(
    "this follows a rename",
    tcl`itcl::class A {method m {} {set this}}; A a; rename a b; b m`,
    "::b",
  );
});

describe("methods", () => {
  itclTest(
    "they are virtual unless qualified, and chain crosses branches",
    tcl`itcl::class A {method who {} {concat A [chain]}; method ask {} {list [who] [A::who]}}
      itcl::class B {method who {} {return B}}
      itcl::class C {inherit A B; method who {} {concat C [chain]}}
      [C #auto] ask`,
    "{C A B} {A B}",
  );
  itclTest(
    "a base class in the same namespace goes by its simple name",
    tcl`namespace eval n {
        itcl::class A {proc p {} {return p}}
        itcl::class B {inherit A; method m {} {list [p] [A::p] [isa A]}}
      }
      [n::B #auto] m`,
    "p p 1",
  );
  itclTest(
    "one place calls objects of several classes, and sees a new body",
    tcl`itcl::class A {method m {} {return a}}; itcl::class B {inherit A}
      oo::class create O {method m {} {return o}}
      proc each objects {lmap o $objects {$o m}}
      set all [list [A #auto] [B #auto] [B #auto] [O new]]
      each $all; each $all
      itcl::body A::m {} {return new}
      each $all`,
    "new new new o",
  );
  itclTest(
    "a place that has called a protected method from inside cannot from outside",
    tcl`set call {a hidden}
      itcl::class A {protected method hidden {} {return in}; method m {} {eval $::call}}
      A a; list [a m] [a m] [catch $call message] $message`,
    `in in 1 {bad option "hidden": should be one of...
  a cget -option
  a configure ?-option? ?value -option value...?
  a isa className
  a m}`,
  );
  itclTest(
    "wrong arguments show the object and the method",
    tcl`itcl::class A {method m {a {b 1} args} {}}; A a
      proc p {} {catch {a m} message; set message}
      a m 1; p; p`,
    'wrong # args: should be "a m a ?b? ?arg arg ...?"',
  );
  itclTest(
    "a body must keep the declared parameters",
    tcl`itcl::class A {method m {a {b 1}}}
      list [catch {itcl::body A::m {x {y 1}} {}}] [catch {itcl::body A::m {x y} {}} message] $message`,
    '0 1 {argument list changed for function "::A::m": should be "a {b 1}"}',
  );
  itclTest(
    "a missing body is autoloaded",
    tcl`itcl::class A {method m {}}
      set auto_index(::A::m) {itcl::body A::m {} {return loaded}}
      [A #auto] m`,
    "loaded",
  );
  itclTest(
    "an error's trace names the object, the method and the line",
    tcl`itcl::class A {method m {} {
      error no}}
      A a; catch {a m}; lindex [split $errorInfo \n] 3`,
    '    (object "::a" method "::A::m" body line 2)',
  );
  itclTest(
    "code reaches a private method from outside, also as a command's name",
    tcl`itcl::class A {private method m x {return $x}; method callback {} {itcl::code $this m}}
      set c [[A #auto] callback]; list [eval $c 1] [$c 2]`,
    "1 2",
  );
});

describe("lifetimes", () => {
  itclTest(
    "init passes arguments to a base and shares the constructor's variables",
    tcl`itcl::class A {constructor x {lappend ::log A$x}}
      itcl::class B {constructor {} {lappend ::log B}}
      itcl::class C {inherit A B; constructor x {set y 2; A::constructor $x} {lappend ::log C$y}}
      C c 1; set log`,
    "A1 B C2",
  );
  itclTest(
    "a failed constructor runs the destructors and leaves no object",
    tcl`itcl::class A {constructor {} {error no}; destructor {lappend ::log gone}}
      list [catch {A a} message] $message $log [info commands a]`,
    "1 no gone {}",
  );
  itclTest(
    "a failed destructor keeps the object, unless its command is deleted",
    tcl`itcl::class A {destructor {error no}}; A a
      list [catch {itcl::delete object a}] [itcl::find objects] [rename a {}] [itcl::find objects]`,
    "1 a {} {}",
  );
  itclTest(
    "variables outlast the object until its method returns",
    tcl`itcl::class A {
        variable x kept
        method m {} {
          trace add variable x unset {apply {args {lappend ::log unset}}}
          itcl::delete object $this; lappend ::log $x $this
        }
      }
      [A #auto] m; lrange $log 0 1`,
    "kept {}",
  );
  itclTest(
    "a class's namespace takes derived classes and objects with it",
    tcl`itcl::class A {destructor {lappend ::log $this}}; itcl::class B {inherit A}
      B b; namespace delete A; list $log [itcl::find classes] [info commands B]`,
    "::b {} {}",
  );
  itclTest(
    "a faulty definition leaves no class",
    tcl`list [catch {itcl::class A {method m; method m}} message] $message [itcl::is class A]`,
    '1 {"m" already defined in class "::A"} 0',
  );
  itclTest(
    "a local object goes with the procedure",
    tcl`itcl::class A {destructor {lappend ::log gone}}
      proc p {} {itcl::local A #auto; lappend ::log here}
      p; set log`,
    "here gone",
  );
});

describe("built-in methods", () => {
  itclTest(
    "configure puts the old value back if the variable's code fails",
    tcl`itcl::class A {public variable n 1 {if {$n < 0} {error negative}}}; A a
      a configure -n 2; list [catch {a configure -n -1}] [a configure] [a cget -n]`,
    "1 {{-n 1 2}} 2",
  );
  itclTest(
    "info describes members, and passes other words to Tcl's",
    tcl`itcl::class A {private variable v 1; proc p {a} {b}}; itcl::class B {inherit A}; B b
      list [b info heritage] [b info variable v] [b info function p] [b info exists this]`,
    "{::B ::A} {private variable ::A::v 1 1} {public proc ::A::p a b} 1",
  );
});

describe("ensembles and loading", () => {
  itclTest(
    "an ensemble nests, grows, and lists its parts",
    tcl`itcl::ensemble e {part one x {return $x}; ensemble sub {part two {} {return 2}}}
      itcl::ensemble e part last args {}
      list [e o 1] [e sub two] [catch {e x} message] $message`,
    `1 2 1 {bad option "x": should be one of...
  e last ?arg arg ...?
  e one x
  e sub option ?arg arg ...?}`,
  );
  itclTest(
    "a stub loads its class at the first call",
    tcl`set auto_index(::n::A) {itcl::class ::n::A {}}
      itcl::import::stub create ::n::A
      list [itcl::import::stub exists n::A] [n::A a] [itcl::import::stub exists n::A]`,
    "1 a 0",
  );
});
