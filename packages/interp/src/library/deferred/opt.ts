import type { LibraryScript } from "../../host/host.ts";

/** A description becomes a list of parameters, each a dictionary. */
const descriptions = String.raw`
proc ::tcl::OptKeyRegister {desc {key {}}} {
  variable OptDesc
  variable OptDescN
  if {$key eq ""} {
    while {[info exists OptDesc([incr OptDescN])]} {}
    set key $OptDescN
  }
  set OptDesc($key) [lmap item $desc {OptParameter $item}]
  return $key
}

proc ::tcl::OptKeyDelete key {
  variable OptDesc
  unset OptDesc($key)
}

proc ::tcl::OptKeyGetDesc descKey {
  variable OptDesc
  if {![info exists OptDesc($descKey)]} {return -code error "Unknown option description key \"$descKey\""}
  return $OptDesc($descKey)
}

proc ::tcl::OptGuessType arg {
  if {$arg in {true false}} {return boolean}
  if {[string is integer -strict $arg]} {return int}
  if {[string is double -strict $arg]} {return float}
  return string
}

proc ::tcl::OptParameter item {
  lassign $item name first second third
  set flag [string match -* $name]
  set optional [string match {\?*} $name]
  set typed [regexp {^-(.+)$} $first -> type]
  lassign {} value help
  set size [llength $item]
  if {$size == 0 || $size > 4 || ($size == 4 && !$typed)} {
    return -code error "invalid description format: $item\n should be a list of\
      {varname|-flagname ?-type? ?defaultvalue? ?helpstring?}"
  } elseif {$size == 4} {
    lassign [list $second $third] value help
  } elseif {$size == 3 && $typed} {
    set [expr {$flag || $optional || $type eq "choice" ? "value" : "help"}] $second
  } elseif {$size == 3 || [OptGuessType $first] ne "string"} {
    lassign [list [OptGuessType $first] $first $second] type value help
  } else {
    lassign [if {$flag} {list boolflag false $first} {list any {} $first}] type value help
  }
  set variable [if {$flag} {string range $name 1 end} {string trim $name ?}]
  dict create name $name variable $variable flag $flag optional $optional type $type value $value help $help
}

proc ::tcl::OptKeyError {prefix descKey {header 0}} {
  OptUsage $prefix [OptKeyGetDesc $descKey] $header
}

proc ::tcl::OptUsage {prefix parameters {header 0}} {
  set rows {}
  if {$header} {
    set rows {{Var/FlagName Type Value Help} {------------ ---- ----- ----} {(-help {} {} {gives this help)}}}
  }
  foreach parameter $parameters {
    dict with parameter {lappend rows [list $name $type ($value) $help]}
  }
  set widths {0 0 0}
  foreach row $rows {
    set widths [lmap width $widths cell [lrange $row 0 2] {expr {max($width, [string length $cell])}}]
  }
  foreach row $rows {
    set cells [lmap width $widths cell [lrange $row 0 2] {format %-*s $width $cell}]
    append prefix "\n    " [string trimright "[join $cells] [lindex $row 3]"]
  }
  return $prefix
}
`;

const parsing = String.raw`
# Gives a list of the value that a word has for a parameter, which is empty if it does not fit.
proc ::tcl::OptConvert {parameter word} {
  switch -- [dict get $parameter type] {
    int {if {![string is integer -strict $word]} return}
    float {
      if {![string is double -strict $word]} return
      set word [expr {double($word)}]
    }
    boolean - boolflag {
      if {![string is boolean -strict $word]} return
      set word [expr {$word ? 1 : 0}]
    }
    list {if {![string is list $word]} return}
    choice {if {$word ni [dict get $parameter value]} return}
    string {if {[string match -* $word]} return}
  }
  list $word
}

proc ::tcl::OptDefault parameter {
  set value [dict get $parameter value]
  switch -- [dict get $parameter type] {
    choice {return [lindex $value 0]}
    boolean - boolflag {if {[string is boolean -strict $value]} {return [expr {$value ? 1 : 0}]}}
  }
  return $value
}

proc ::tcl::OptRefuse {prefix parameters {header 0}} {
  throw NONE [OptUsage $prefix $parameters $header]
}

proc ::tcl::OptTake {parameter wordsName} {
  upvar 1 $wordsName words
  if {![llength $words]} {
    OptRefuse "no value given for parameter \"[dict get $parameter name]\" (use -help for full usage) :" [list $parameter]
  }
  set words [lassign $words word]
  set fit [OptConvert $parameter $word]
  if {![llength $fit]} {OptRefuse "bad value \"$word\" for parameter" [list $parameter]}
  lindex $fit 0
}

# Reads a run of flags in any order. Gives their values by place in the description.
proc ::tcl::OptTakeFlags {parameters places wordsName} {
  upvar 1 $wordsName words
  set given {}
  set flags [lmap place $places {lindex $parameters $place}]
  set names [lmap flag $flags {string tolower [dict get $flag name]}]
  while {[string match -* [lindex $words 0]]} {
    set words [lassign $words word]
    if {$word eq "--"} break
    set hits [lsearch -exact $names [string tolower $word]]
    if {$hits < 0} {set hits [lsearch -all -nocase $names [regsub -all {[][*?\\]} $word {\\&}]*]}
    if {![llength $hits]} {OptRefuse "bad flag \"$word\", must be one of" $flags}
    if {[llength $hits] > 1} {OptRefuse "ambigous option \"$word\", choose from:" [lmap hit $hits {lindex $flags $hit}]}
    set flag [lindex $flags $hits]
    set value [if {[dict get $flag type] eq "boolflag"} {expr 1} {OptTake $flag words}]
    dict set given [lindex $places $hits] $value
  }
  return $given
}

proc ::tcl::OptKeyParse {descKey arglist} {
  set parameters [OptKeyGetDesc $descKey]
  if {[string equal -nocase $arglist -help]} {return -code error [OptUsage "Usage information:" $parameters 1]}
  set given {}
  for {set place 0} {$place < [llength $parameters]} {incr place} {
    set parameter [lindex $parameters $place]
    if {[dict get $parameter flag]} {
      set places $place
      while {$place + 1 < [llength $parameters] && [dict get [lindex $parameters $place+1] flag]} {
        lappend places [incr place]
      }
      set given [dict merge $given [OptTakeFlags $parameters $places arglist]]
    } elseif {[dict get $parameter name] eq "args"} {
      if {[llength $arglist]} {dict set given $place $arglist}
      set arglist {}
    } elseif {![dict get $parameter optional]
        || [llength $arglist] && [llength [OptConvert $parameter [lindex $arglist 0]]]} {
      dict set given $place [OptTake $parameter arglist]
    }
  }
  if {[llength $arglist]} {
    OptRefuse "too many arguments (unexpected argument(s): $arglist), usage:" $parameters 1
  }
  set names {}
  set place -1
  foreach parameter $parameters {
    upvar 1 [dict get $parameter variable] target
    if {[dict exists $given [incr place]]} {
      set target [dict get $given $place]
      lappend names [dict get $parameter name]
    } else {
      set target [OptDefault $parameter]
    }
  }
  return $names
}

proc ::tcl::OptParse {desc arglist} {
  set key [OptKeyRegister $desc]
  try {uplevel 1 [list ::tcl::OptKeyParse $key $arglist]} finally {OptKeyDelete $key}
}

proc ::tcl::OptProc {name desc body} {
  set namespace [uplevel 1 {::namespace current}]
  set key [expr {$namespace eq "::" || [string match ::* $name] ? $name : [string cat $namespace :: $name]}]
  OptKeyRegister $desc $key
  uplevel 1 [list ::proc $name args "set Args \[[list ::tcl::OptKeyParse $key] \$args\]\n$body"]
  return $key
}

proc ::tcl::OptProcArgGiven argname {
  upvar 1 Args given
  expr {[lsearch $given $argname] >= 0}
}
`;

const lists = `
proc ::tcl::Lempty list {expr {[llength $list] == 0}}
proc ::tcl::Lget {list indexLst} {lindex $list $indexLst}
proc ::tcl::Lvarset {listName indexLst newValue} {uplevel 1 [list ::lset $listName $indexLst $newValue]}

proc ::tcl::Lvarincr {listName indexLst {howMuch 1}} {
  upvar 1 $listName items
  lset items $indexLst [expr {[lindex $items $indexLst] + $howMuch}]
}

proc ::tcl::Lvarpop1 listName {
  upvar 1 $listName items
  set items [lrange $items 1 end]
}

proc ::tcl::Lvarpop listName {
  upvar 1 $listName items
  set items [lassign $items first]
  return $first
}

proc ::tcl::Lassign {list args} {
  set names [lrange $args 0 [llength $list]-1]
  uplevel 1 [list ::lassign $list {*}$names]
  llength $names
}

proc ::tcl::SetMax {varname value} {
  upvar 1 $varname most
  if {![info exists most] || $value > $most} {set most $value}
}

proc ::tcl::SetMin {varname value} {
  upvar 1 $varname least
  if {![info exists least] || $value < $least} {set least $value}
}

namespace eval ::tcl {
  namespace export OptKeyRegister OptKeyDelete OptKeyError OptKeyParse OptProc OptProcArgGiven OptParse
  namespace export Lempty Lget Lassign Lvarpop Lvarpop1 Lvarset Lvarincr SetMax SetMin
}
`;

/** Procedures whose arguments are described, checked and listed by `-help`. */
export const opt: LibraryScript = {
  package: { name: "opt", version: "0.4.8" },
  script: descriptions + parsing + lists,
};
