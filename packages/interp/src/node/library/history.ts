import type { LibraryScript } from "../../host/host.ts";

export const history: LibraryScript = {
  commands: ["history", "::tcl::HistAdd"],
  script: String.raw`namespace eval ::tcl {
  variable history
  if {![info exists history]} {array set history {nextid 0 keep 20}}

  proc HistIndex {event} {
    variable history
    set oldest [expr {$history(nextid) - $history(keep)}]
    if {![string is integer -strict $event]} {
      for {set id [expr {$history(nextid) - 1}]} {[info exists history($id)]} {incr id -1} {
        if {[string first $event $history($id)] == 0 || [string match $event $history($id)]} {return $id}
      }
      return -code error "no event matches \"$event\""
    }
    set id [expr {$event > 0 ? $event : $history(nextid) + $event}]
    if {$id <= $oldest} {return -code error "event \"$event\" is too far in the past"}
    if {$id > $history(nextid)} {return -code error "event \"$event\" hasn't occured yet"}
    return $id
  }
  proc HistAdd {event {exec {}}} {
    variable history
    if {[string first $exec exec] != 0 && $exec ne ""} {
      return -code error "bad argument \"$exec\": should be \"exec\""
    }
    if {[string trim $event] eq ""} return
    set history([incr history(nextid)]) $event
    unset -nocomplain history([expr {$history(nextid) - $history(keep)}])
    if {$exec ne ""} {tailcall eval $event}
  }
  proc HistChange {newValue {event 0}} {
    variable history
    set history([HistIndex $event]) $newValue
  }
  proc HistClear {} {
    variable history
    array unset history {[0-9]*}
    set history(nextid) 0
    return
  }
  proc HistEvent {{event -1}} {
    variable history
    set id [HistIndex $event]
    if {[info exists history($id)]} {string trimright $history($id) " \n"}
  }
  proc HistInfo {{count {}}} {
    variable history
    if {$count eq ""} {set count $history(keep)}
    if {![string is integer $count]} {return -code error "bad integer \"$count\""}
    join [lmap id [lrange [lsort -integer [array names history {[0-9]*}]] end-[incr count -1] end] {
      format "%6d  %s" $id [string map {\n \n\t} [HistEvent $id]]
    }] \n
  }
  proc HistKeep {{count {}}} {
    variable history
    if {$count eq ""} {return $history(keep)}
    if {![string is integer $count] || $count < 0} {return -code error "illegal keep count \"$count\""}
    foreach id [array names history {[0-9]*}] {
      if {$id <= $history(nextid) - $count} {unset history($id)}
    }
    set history(keep) $count
  }
  proc HistNextID {} {
    variable history
    expr {$history(nextid) + 1}
  }
  proc HistRedo {{event -1}} {
    variable history
    if {[HistIndex $event] == $history(nextid)} {return -code error "cannot redo the current event"}
    tailcall eval [HistChange [HistEvent $event]]
  }
  namespace ensemble create -command ::tcl::history -map {
    add HistAdd change HistChange clear HistClear event HistEvent
    info HistInfo keep HistKeep nextid HistNextID redo HistRedo
  }
}
proc history args {
  if {[llength $args] == 0} {set args info}
  # Called from its own namespace, the ensemble has the name that usage messages should show.
  tailcall apply {words {tailcall history {*}$words} ::tcl} $args
}`,
};
