import { describe } from "vitest";
import { scriptTest, tcl } from "../support/scripts.ts";

describe("common idioms", () => {
  scriptTest(
    "== with a constant compares numbers only if that is one",
    tcl`proc p {x} {list [expr {$x == {}}] [expr {$x != "a"}] [expr {"1.0" == $x}] [expr {$x == "NaN"}]}
      list [p {}] [p a] [p 1] [p [list]] [p NaN]`,
    "{1 1 0 0} {0 0 0 0} {0 1 1 0} {1 1 0 0} {0 1 0 0}",
  );
  scriptTest(
    "%, | and >> treat signs and large counts as Tcl does",
    tcl`proc p {a b} {list [expr {$a % $b}] [expr {$a | $b}] [expr {$a >> abs($b)}]}
      list [p 7 3] [p -7 3] [p 7 -3] [p -7 40] [p 4294967297 1]`,
    "{1 7 0} {2 -5 -1} {-2 -1 0} {33 -7 -1} {0 4294967297 2147483648}",
  );
  scriptTest(
    "an elseif may wait, fail or give a word for its truth",
    tcl`proc slowly {value} {after 1; return $value}
      proc p {x} {if {$x eq "a"} {return a} elseif {![slowly $x]} {return b} elseif {$x} {return c}}
      list [p a] [p no] [p 2.5] [catch {p what} message] $message`,
    `a b c 1 {expected boolean value but got "what"}`,
  );
  scriptTest(
    "! fails as a condition where it is one, and otherwise as an operator",
    tcl`lmap script {{if {!$x} {}} {while {!$x} {}} {expr {1 && !$x}} {expr {!$x ? 1 : 2}} {expr {!$x}} {if {!!$x} {}} {if {!"a"} {}} {if [list !]\$x {}}} {
        proc p {x} $script
        catch {p what} message
        lindex $message 0
      }`,
    "expected expected expected expected can't can't can't can't",
  );
  scriptTest(
    "unset of several variables stops at the first that is missing",
    tcl`proc p {} {
        set a 1; set c 3; set d(x) 4
        set failed [catch {unset a b c}]
        unset -nocomplain b d(x) d(y)
        list $failed [info exists a] [info exists c] [array size d]
      }; list [p] [p]`,
    "{1 0 1 0} {1 0 1 0}",
  );
  scriptTest(
    "namespace upvar follows its namespace, and links variables that do not exist yet",
    tcl`namespace eval a {variable v 1}; namespace eval b {variable v 2}
      proc p {ns} {namespace upvar $ns v v w w; incr w $v}
      list [p ::a] [p ::b] [p ::a] $a::w $b::w`,
    "1 2 2 2 2",
  );
  scriptTest(
    "regexp -indices counts from the start of the text, and marks groups that took no part",
    tcl`list [regexp -inline -indices -start 3 {\m(\w+)(=)?@(\w+)} {abcd me@home}] [regexp -all -inline -indices {(a)|(b)} xab]`,
    "{{5 11} {5 6} {-1 -1} {8 11}} {{1 1} {1 1} {-1 -1} {2 2} {-1 -1} {2 2}}",
  );
  scriptTest(
    "a key that is removed and set again goes last in a large dictionary or array",
    tcl`for {set i 0} {$i < 100} {incr i} {dict set d k$i $i; set a(k$i) $i}
      foreach key {k3 k1 k3} {dict unset d $key; dict set d $key new; unset a($key); set a($key) new}
      list [lrange $d end-3 end] [dict keys $d k1] [dict keys $d none] [array size a] [lrange [array names a k?] 0 4]`,
    "{k1 new k3 new} k1 {} 100 {k0 k1 k2 k3 k4}",
  );
  scriptTest(
    "namespace children takes a plain name, a pattern, or one that starts elsewhere",
    tcl`foreach name {ab ac n::ab n::ac n::b} {namespace eval $name {}}
      lmap {parent pattern} {:: ab :: ::ac n a* n none n ::*b} {lsort [namespace children $parent $pattern]}`,
    "::ab ::ac {::n::ab ::n::ac} {} {::n::ab ::n::b}",
  );
  scriptTest(
    "info complete counts only the brackets that open a script",
    tcl`lmap text {{a [b [c]} {a [b]]} {a ] [b} {[a;b]} {# [a} {a \[b}} {info complete $text}`,
    "0 1 0 1 1 1",
  );
  scriptTest(
    "info commands and info procs find a plain name once",
    tcl`proc twice {} {}; namespace eval n {proc twice {} {}}
      namespace eval n {list [info commands twice] [info procs twice] [info procs set] [info commands none]}`,
    "twice twice {} {}",
  );
});
