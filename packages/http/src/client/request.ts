/** `http::geturl`: checks its arguments, and words the request. */
export const request = String.raw`
proc ::http::geturl {url args} {
  variable http
  set token ::http::[incr http(uid)]
  upvar #0 $token state
  try {
    array set state [ReadOptions $args]
    array set state {
      binary 0 body {} coding {} currentsize 0 totalsize 0 http {} meta {} status {} state connecting
      type text/html querylength 0 queryoffset 0 reusing 0 connection keep-alive
    }
    set state(charset) $::http::defaultCharset
    set state(-pipeline) $http(-pipeline)
    ChooseRoute $token $url
    ChooseMethod $token
    # Bad headers are refused before a socket is opened, and the command that opens it may add more.
    RequestHead $token
    Dispatch $token
    set state(Head) [RequestHead $token]
  } on error {message options} {
    Forget $token
    unset -nocomplain state
    return -code error -errorcode [dict get $options -errorcode] $message
  }
  trace add variable state unset [list ::http::Forget $token]
  if {$state(-timeout) > 0} {
    set state(after) [after $state(-timeout) [list ::http::reset $token timeout]]
    set ::http::Timers($token) $state(after)
  }
  if {[info exists state(-command)] || [wait $token] ne "error" || ![info exists state]} {return $token}
  lassign [error $token] message trace code
  cleanup $token
  return -code error -errorcode $code $message
}

proc ::http::ReadOptions words {
  set kinds {
    -binary boolean -blocksize integer -channel {} -command {} -handler {} -headers list
    -keepalive boolean -method {} -myaddr {} -progress {} -protocol {} -query {} -queryblocksize integer
    -querychannel {} -queryprogress {} -strict boolean -timeout integer -type {} -validate boolean
  }
  set options [dict create -binary false -blocksize 8192 -headers {} -keepalive $::http::defaultKeepalive \
    -protocol 1.1 -queryblocksize 8192 -queryprogress {} -strict $::http::strict -timeout 0 \
    -type application/x-www-form-urlencoded -validate 0]
  foreach {name value} $words {
    if {![dict exists $kinds $name]} {
      throw NONE "Unknown option $name, can be: [join [dict keys $kinds] {, }]"
    }
    set kind [dict get $kinds $name]
    set bad "Bad value for $name ($value),"
    if {$kind ne "" && ![string is $kind -strict $value]} {throw NONE "$bad must be $kind"}
    if {$kind eq "list" && [llength $value] % 2} {throw NONE "$bad number of list elements must be even"}
    if {[string match *blocksize $name] && $value < 1} {throw NONE "$bad must be positive"}
    dict set options $name $value
  }
  if {[dict exists $options -query] && [dict exists $options -querychannel]} {
    throw NONE "Can't combine -query and -querychannel options!"
  }
  return $options
}

# Decides what to connect to, and with which command.
proc ::http::ChooseRoute {token url} {
  variable urlTypes
  upvar #0 $token state
  lassign [SplitUrl $url $state(-strict)] proto user host port path
  set scheme [string tolower $proto]
  set fetching [expr {$scheme in {http https} && [namespace which ::http::Fetch] ne ""}]
  if {$fetching} {
    lassign [list [dict get {http 80 https 443} $scheme] [list ::http::Fetch $scheme]] usual state(Opener)
  } elseif {[info exists urlTypes($scheme)]} {
    lassign $urlTypes($scheme) usual state(Opener)
  } else {
    throw NONE "Unsupported URL type \"$proto\""
  }
  set state(url) $proto://[expr {$user eq "" ? "" : "$user@"}]$host[expr {$port eq "" ? "" : ":$port"}]$path
  set port [expr {$port eq "" ? $usual : [scan $port %d]}]
  set state(host) [string trim $host {[]}]
  set state(path) $path
  set state(Port) $port
  set state(Authority) $host[expr {$port == $usual ? "" : ":$port"}]
  set state(Target) $path
  set state(Peer) [list $state(host) $port]
  set state(socketinfo) $state(host):$port
  if {$fetching} {
    set state(-keepalive) 0
  } elseif {![catch {eval $::http::http(-proxyfilter) [list $state(host)]} proxy] && [lindex $proxy 0] ne ""} {
    set state(Target) $state(url)
    set state(Peer) [lrange $proxy 0 1]
  }
}

proc ::http::ChooseMethod token {
  upvar #0 $token state
  set length [GetFieldValue $state(-headers) Content-Length]
  if {[info exists state(-query)]} {
    set state(querylength) [string length $state(-query)]
  } elseif {[info exists state(-querychannel)]} {
    set source $state(-querychannel)
    fconfigure $source -blocking 1 -translation binary
    set state(QueryStart) [tell $source]
    if {$length eq ""} {
      seek $source 0 end
      set length [expr {[tell $source] - $state(QueryStart)}]
      seek $source $state(QueryStart)
    }
    if {![string is entier -strict $length]} {throw NONE "Bad value for Content-Length ($length), must be integer"}
    set state(querylength) $length
  }
  set state(Posting) [expr {$state(querylength) > 0 || [info exists state(-querychannel)]}]
  set state(method) [expr {$state(Posting) ? "POST" : $state(-validate) ? "HEAD" : "GET"}]
  if {[info exists state(-method)] && $state(-method) ne ""} {set state(method) $state(-method)}
  set state(Repeatable) [expr {$state(method) in {GET HEAD} && !$state(Posting)}]
  set state(upgradeRequest) [expr {
    "upgrade" in [FieldWords [GetFieldValue $state(-headers) Connection]] && [HasField $state(-headers) Upgrade]
  }]
  # A handler reads the socket itself, so it must meet neither chunks nor the next response.
  if {[info exists state(-handler)]} {set state(-protocol) 1.0}
  if {$state(upgradeRequest) || $state(-protocol) eq "1.0" || (!$state(Repeatable) && $::http::http(-postfresh))} {
    set state(-keepalive) 0
  }
}

proc ::http::RequestHead token {
  variable http
  upvar #0 $token state
  set given $state(-headers)
  set fields {}
  foreach {name value} [list Host $state(Authority) User-Agent $http(-useragent)] {
    lappend fields $name [if {[HasField $given $name]} {GetFieldValue $given $name} {set value}]
  }
  if {!$state(upgradeRequest)} {lappend fields Connection [expr {$state(-keepalive) ? "keep-alive" : "close"}]}
  foreach {name value} $given {
    if {[string tolower $name] ni {host user-agent}} {lappend fields $name $value}
  }
  set usual [list Accept $http(-accept)]
  if {$http(-zip) && ![info exists state(-handler)]} {lappend usual Accept-Encoding gzip,deflate,compress}
  if {$state(Posting)} {lappend usual Content-Type $state(-type) Content-Length $state(querylength)}
  foreach {name value} $usual {
    if {![HasField $given $name]} {lappend fields $name $value}
  }
  set state(accept-types) [GetFieldValue $fields Accept]
  if {[regexp {[\u0000-\u0020]} $state(method)$state(-protocol)]} {
    throw {HTTP LINEBREAK} "Illegal space or line break in -method or -protocol"
  }
  set head "$state(method) $state(Target) HTTP/$state(-protocol)\r\n"
  foreach {name value} $fields {
    if {[regexp {[\r\n\u0000]} $name$value]} {
      throw {HTTP LINEBREAK} "Illegal line break or NUL in header \"[string trim $name]\""
    }
    set name [string map {{ } -} [string trim $name]]
    if {$name ne ""} {append head "$name: $value\r\n"}
  }
  # Taken as bytes, a character such as U+010A would be a line feed.
  encoding convertto "$head\r\n"
}
`;
