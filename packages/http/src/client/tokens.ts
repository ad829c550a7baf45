/** What a script does with a token, and how a transaction ends. */
export const tokens = String.raw`
foreach {name element} {data body code http size currentsize meta meta} {
  proc ::http::$name token "upvar #0 \$token state; return \$state($element)"
}

proc ::http::status token {
  upvar #0 $token state
  if {[info exists state(status)]} {return $state(status)}
  return error
}

proc ::http::ncode token {
  set line [code $token]
  if {[regexp {\d{3}} $line number]} {return $number}
  return $line
}

proc ::http::error token {
  upvar #0 $token state
  if {[info exists state(error)]} {return $state(error)}
}

proc ::http::wait token {
  upvar #0 $token state
  while {[info exists state(status)] && $state(status) eq ""} {vwait [set token](status)}
  status $token
}

proc ::http::cleanup token {
  upvar #0 $token state
  unset -nocomplain state
}

proc ::http::reset {token {why reset}} {
  upvar #0 $token state
  if {![info exists state]} return
  set state(status) $why
  Finish $token
}

# Lets go of all that a transaction uses. Unsetting its array does so too.
proc ::http::Forget {token args} {
  variable Timers
  variable Inflaters
  if {[info exists Timers($token)]} {after cancel $Timers($token)}
  if {[info exists Inflaters($token)]} {$Inflaters($token) close}
  unset -nocomplain Timers($token) Inflaters($token)
  Withdraw $token
}

proc ::http::Finish {token {errormsg {}} {skipCB 0}} {
  upvar #0 $token state
  Forget $token
  if {![info exists state]} return
  unset -nocomplain state(after)
  if {$errormsg ne ""} {
    set state(error) [list $errormsg $errormsg NONE]
    set state(status) error
  }
  if {$skipCB || ![info exists state(-command)] || [info exists state(done-command-cb)]} return
  set state(done-command-cb) yes
  if {[catch {eval $state(-command) [list $token]} message options] == 1 && $errormsg eq "" && [info exists state]} {
    set state(error) [list $message [dict get $options -errorinfo] [dict get $options -errorcode]]
    set state(status) error
  }
  return
}

# Runs a callback during which a socket's event is off, because the callback may call "update".
proc ::http::Notify {sock direction script} {
  set handler [fileevent $sock $direction]
  fileevent $sock $direction {}
  try {
    uplevel 1 $script
  } finally {
    if {[info exists ::http::Connection:$sock]} {fileevent $sock $direction $handler}
  }
}

# A fault in a progress callback does not end the transfer.
proc ::http::Progress {sock direction callback args} {
  if {$callback eq ""} return
  if {[catch {Notify $sock $direction {eval $callback $args}} message options] == 1} {
    after 0 [list {*}[interp bgerror {}] $message $options]
  }
}
`;
