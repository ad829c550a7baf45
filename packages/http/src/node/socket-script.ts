/** `tls::socket` is `socket` and then `tls::import`, so it reaches only what `socket` can. */
export const socketScript = String.raw`
namespace eval ::tls {
  variable defaults {}
  variable socketCmd ::socket
  variable debug 0
  variable logcmd tclLog
}

proc ::tls::CheckOption {name others} {
  set names [list {*}$others -cadir -cafile -cert -certfile -cipher -command -dhparams -key -keyfile \
    -password -request -require -autoservername -servername -ssl2 -ssl3 -tls1 -tls1.1 -tls1.2 -tls1.3]
  if {$name ni $names} {throw NONE "bad option \"$name\": must be one of [join $names {, }]"}
}

proc ::tls::init args {
  foreach {name value} $args {CheckOption $name -myaddr}
  set ::tls::defaults [dict create {*}$args]
}

proc ::tls::socket args {
  variable socketCmd
  set options $::tls::defaults
  set plain {}
  while {[string match -* [lindex $args 0]]} {
    set args [lassign $args name]
    if {$name eq "-async"} {lappend plain $name; continue}
    if {$name ne "-server"} {CheckOption $name {-async -myaddr -myport}}
    set args [lassign $args value]
    dict set options $name $value
  }
  lappend plain {*}[dict filter $options key -myaddr -myport]
  set secure [dict remove $options -myaddr -myport -server -autoservername]
  if {[dict exists $options -server]} {
    if {[llength $args] != 1} {
      return -code error {wrong # args: should be "tls::socket -server command ?options? port"}
    }
    return [{*}$socketCmd -server [list ::tls::_accept $secure [dict get $options -server]] {*}$plain {*}$args]
  }
  if {[llength $args] != 2} {return -code error {wrong # args: should be "tls::socket ?options? host port"}}
  set announce [expr {![dict exists $options -autoservername] || [dict get $options -autoservername]}]
  set chan [{*}$socketCmd {*}$plain {*}$args]
  try {
    ImportFor [lindex $args 0] $announce $chan {*}$secure
  } on error {message details} {
    close $chan
    return -options $details $message
  }
}

proc ::tls::_accept {iopts callback chan ipaddr port} {
  import $chan {*}$iopts -server 1
  uplevel #0 $callback [list $chan $ipaddr $port]
}

proc ::tls::log {level msg} {
  if {$level <= $::tls::debug && $::tls::logcmd ne ""} {uplevel #0 $::tls::logcmd [list $msg]}
}

proc ::tls::callback {option args} {
  log 2 "TLS $option: $args"
  if {$option eq "verify"} {expr {$::tls::debug > 0 || [lindex $args 3]}}
}

proc ::tls::password {} {
  return -code error "the private key is encrypted, and there is no -password"
}
`;
