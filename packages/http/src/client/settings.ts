/** The namespace, its settings and the registry of URL schemes. */
export const settings = String.raw`
namespace eval ::http {
  namespace export geturl config reset wait formatQuery quoteString register unregister registerError
  variable http
  variable urlTypes
  variable socketMapping
  variable registeredErrors
  variable defaultCharset iso8859-1
  variable defaultKeepalive 0
  variable strict 1
  variable encodings [string tolower [encoding names]]
  array set socketMapping {}
  array set http {
    -accept */* -pipeline 1 -postfresh 0 -proxyfilter http::ProxyRequired -proxyhost {} -proxyport {}
    -repost 0 -urlencoding utf-8 -zip 1
  }
  set http(-useragent) [format {Mozilla/5.0 (%s; U; %s) http/%s Tcl/%s} {*}[expr {
    [interp issafe] ? {Windows {Windows NT 10.0}}
    : [list [string totitle $::tcl_platform(platform)] "$::tcl_platform(os) $::tcl_platform(osVersion)"]
  }] [package provide http] [info patchlevel]]
  set urlTypes(http) {80 ::socket}
}

proc ::http::config args {
  variable http
  set names [lsort [array names http -*]]
  if {![llength $args]} {
    return [concat {*}[lmap name $names {list $name $http($name)}]]
  }
  foreach {name value} $args {
    if {$name ni $names} {return -code error "Unknown option $name, must be: [join $names {, }]"}
    if {[llength $args] == 1} {return $http($name)}
    set http($name) $value
  }
}

proc ::http::register {proto port command} {
  set ::http::urlTypes([string tolower $proto]) [list $port $command]
}

proc ::http::unregister proto {
  variable urlTypes
  set scheme [string tolower $proto]
  if {![info exists urlTypes($scheme)]} {return -code error "unsupported url type \"$proto\""}
  return $urlTypes($scheme)[unset urlTypes($scheme)]
}

proc ::http::registerError {sock args} {
  variable registeredErrors
  if {[llength $args]} {set registeredErrors($sock) [lindex $args 0]}
  if {![info exists registeredErrors($sock)]} return
  if {$registeredErrors($sock) ne ""} {return $registeredErrors($sock)}
  unset registeredErrors($sock)
}

proc ::http::ProxyRequired host {
  variable http
  if {$http(-proxyhost) eq ""} return
  list $http(-proxyhost) [expr {$http(-proxyport) eq "" ? 8080 : $http(-proxyport)}]
}

# Programs call these two, and replace the first to see what goes on.
if {[namespace which ::http::Log] eq ""} {proc ::http::Log args {}}
proc ::http::init {} {
  foreach {key sock} [array get ::http::socketMapping] {Retire $sock 1}
}
`;
