import { describe } from "vitest";
import { scriptTest, tcl } from "../support/scripts.ts";

describe("destroying an object", () => {
  scriptTest(
    "runs the destructor once, whichever way it goes",
    tcl`
      oo::class create C {destructor {lappend ::log [self]}}
      foreach o {a b c} {C create $o}
      a destroy
      rename b {}
      namespace delete [info object namespace c]
      list $log [info class instances C]
    `,
    "{::a ::b ::c} {}",
  );
  scriptTest(
    "leaves no command or namespace behind",
    tcl`
      oo::class create C
      set before [llength [namespace children oo]]
      set o [C new]
      $o destroy
      list [info commands $o] [expr {[llength [namespace children oo]] - $before}]
    `,
    "{} 0",
  );
  scriptTest(
    "follows a failed constructor",
    tcl`
      oo::class create C {constructor {} {error no}; destructor {set ::gone 1}}
      list [catch {C create o} m] $m $gone [info commands o]
    `,
    "1 no 1 {}",
  );
  scriptTest(
    "is an error in its constructor",
    tcl`
      oo::class create C {constructor {} {my destroy}}
      C new
    `,
    { error: "object deleted in constructor", errorCode: "TCL OO STILLBORN" },
  );
  scriptTest(
    "happens even if the destructor fails",
    tcl`
      oo::class create C {destructor {error no}}
      C create o
      list [catch {o destroy} m] $m [info commands o]
    `,
    "1 no {}",
  );
  scriptTest(
    "takes a class's instances, subclasses and users along",
    tcl`
      oo::class create A
      oo::class create B {superclass A}
      oo::class create M {mixin A}
      B create b
      A destroy
      lmap c {B M b} {info commands $c}
    `,
    "{} {} {}",
  );
});

describe("oo::copy", () => {
  scriptTest(
    "copies methods, procedures and variables",
    tcl`
      oo::object create a
      oo::objdefine a {variable v t; export eval; method m {} {list [incr v] $t(k) [p]}}
      a eval {variable v 1 t; set t(k) x; proc p {} {return p}}
      oo::copy a b
      list [b m] [b m] [a m]
    `,
    "{2 x p} {3 x p} {2 x p}",
  );
  scriptTest(
    "makes an independent class",
    tcl`
      oo::class create A {method m {} {self class}}
      oo::copy A B
      A destroy
      [B new] m
    `,
    "::B",
  );
  scriptTest(
    "drops the copy when <cloned> fails",
    tcl`
      oo::class create C {method <cloned> o {error no}}
      C create a
      list [catch {oo::copy a b}] [info commands b]
    `,
    "1 {}",
  );
});

describe("definitions", () => {
  scriptTest(
    "may be abbreviated, and given as words",
    tcl`
      oo::class create C
      oo::define C meth m {} {return 1}
      oo::define C {forw f list}
      lsort [info class methods C]
    `,
    "f m",
  );
  scriptTest(
    "resolve class names outside the definition script",
    tcl`
      namespace eval n {oo::class create A; oo::class create B {superclass A}}
      info class superclasses n::B
    `,
    "::n::A",
  );
  scriptTest(
    "reject a cycle",
    tcl`
      oo::class create A
      oo::class create B {superclass A}
      oo::define A superclass B
    `,
    { error: "attempt to form circular dependency graph", errorCode: "TCL OO CIRCULARITY" },
  );
  scriptTest(
    "append to, set and clear slots",
    tcl`
      oo::class create C {variable a b; variable c a; filter x; filter -set y; mixin oo::Slot; mixin -clear}
      list [info class variables C] [info class filters C] [info class mixins C]
    `,
    "{a b c} y {}",
  );
  scriptTest(
    "declare variables for methods that came before",
    tcl`
      oo::class create C {method m {} {incr n}; variable n}
      C create o
      list [o m] [o m]
    `,
    "1 2",
  );
  scriptTest(
    "can turn an object into a class",
    tcl`
      oo::object create o
      oo::objdefine o class oo::class
      oo::define o method m {} {return 1}
      [o new] m
    `,
    "1",
  );
  scriptTest("work only within oo::define", tcl`oo::define::method m {} {}`, {
    error:
      "this command may only be called from within the context of an ::oo::define or ::oo::objdefine command",
    errorCode: "TCL OO MONKEY_BUSINESS",
  });
  scriptTest(
    "can be read back",
    tcl`
      oo::class create C {constructor {a {b 1}} {x}; destructor y; method M args z; forward f a b}
      list [info class constructor C] [info class destructor C] [info class definition C M] [info class forward C f] [info class methods C -all] [info object isa metaclass C]
    `,
    "{{a {b 1}} x} y {args z} {a b} {destroy f} 0",
  );
  scriptTest("come as a package", tcl`package require TclOO`, "1.1.0");
});
