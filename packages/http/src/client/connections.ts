/**
 * Sockets and their queues. The array `::http::Connection:SOCKET` has the tokens that are `unsent`, and
 * those `sent`, of which the first is being answered. `socketMapping` has the sockets open to more.
 */
export const connections = `
proc ::http::Dispatch token {
  variable socketMapping
  upvar #0 $token state
  set key $state(socketinfo)
  set route [list $state(Opener) $state(Peer) [array get state -myaddr]]
  set state(reusing) [expr {
    $state(-keepalive) && [info exists socketMapping($key)]
    && [set ::http::Connection:$socketMapping($key)(route)] eq $route
  }]
  set sock [if {$state(reusing)} {set socketMapping($key)} {OpenSocket $token}]
  upvar #0 ::http::Connection:$sock link
  if {!$state(reusing)} {
    array set link [list key $key route $route unsent {} sent {} posting {} connected 0 answered 0 shared 0]
    if {$state(-keepalive) && ![info exists socketMapping($key)]} {
      set socketMapping($key) $sock
      set link(shared) 1
    }
  }
  set state(sock) $sock
  set ::http::Sockets($token) $sock
  lappend link(unsent) $token
  fileevent $sock writable [list ::http::Writable $sock]
}

proc ::http::OpenSocket token {
  # Commands that tunnel through a proxy look for these variables in their caller.
  upvar #0 $token state
  lassign [list $state(host) $state(Port)] host port
  set sock [eval $state(Opener) -async [array get state -myaddr] $state(Peer)]
  fconfigure $sock -blocking 0 -translation binary -buffersize $state(-blocksize)
  return $sock
}

proc ::http::Writable sock {
  upvar #0 ::http::Connection:$sock link
  if {!$link(connected)} {
    if {![catch {fconfigure $sock -error} reason] && $reason ne ""} {
      set tokens $link(unsent)
      Disconnect $sock
      foreach token $tokens {Finish $token "connect failed $reason"}
      return
    }
    set link(connected) 1
    fileevent $sock readable [list ::http::Readable $sock]
  }
  if {$link(posting) ne ""} {return [SendBlock $sock $link(posting)]}
  set token [lindex $link(unsent) 0]
  if {$token eq "" || ![MaySend $token $link(sent)]} {return [fileevent $sock writable {}]}
  upvar #0 $token state
  set link(unsent) [lrange $link(unsent) 1 end]
  lappend link(sent) $token
  if {$state(Posting)} {set link(posting) $token}
  if {[catch {puts -nonewline $sock $state(Head); flush $sock} message]} {Lost $sock $message}
}

proc ::http::MaySend {token sent} {
  if {![llength $sent]} {return 1}
  upvar #0 $token next [lindex $sent end] last
  expr {$next(-pipeline) && $next(Repeatable) && $last(Repeatable)}
}

proc ::http::SendBlock {sock token} {
  upvar #0 ::http::Connection:$sock link $token state
  set size [expr {min($state(-queryblocksize), $state(querylength) - $state(queryoffset))}]
  if {[info exists state(-query)]} {
    set block [string range $state(-query) $state(queryoffset) [expr {$state(queryoffset) + $size - 1}]]
  } elseif {[catch {read $state(-querychannel) $size} block]} {
    return [Finish $token $block]
  } elseif {[string length $block] < $size} {
    return [Finish $token "the query channel ended before Content-Length was reached"]
  }
  if {[catch {puts -nonewline $sock $block; flush $sock} message]} {
    # The server may have answered before it hung up.
    set state(posterror) $message
    set link(posting) {}
    return
  }
  if {[incr state(queryoffset) $size] >= $state(querylength)} {set link(posting) {}}
  Progress $sock writable $state(-queryprogress) $token $state(querylength) $state(queryoffset)
}

proc ::http::Readable sock {
  set token [lindex [set ::http::Connection:[set sock](sent)] 0]
  if {$token eq ""} {
    # A TLS handshake makes a socket readable, and leaves nothing to read.
    if {[catch {read $sock 1} stray]} {return [Lost $sock $stray]}
    if {$stray ne "" || [eof $sock]} {Lost $sock {}}
    return
  }
  try {
    Receive $sock $token
  } trap {HTTP LOST} message {
    Lost $sock $message
  } on error message {
    if {[info exists ::http::Sockets($token)]} {Finish $token $message}
  }
}

# The connection has broken, or without a message, ended.
proc ::http::Lost {sock message} {
  upvar #0 ::http::Connection:$sock link
  if {[registerError $sock] ne ""} {
    set message [registerError $sock]
  } elseif {[namespace which ::tls::handshake] ne ""} {
    try {::tls::handshake $sock} trap {TLS HANDSHAKE} reason {set message $reason} on error {} {}
  }
  set others [lassign [concat $link(sent) $link(unsent)] token]
  set stale $link(answered)
  set unsent [expr {![llength $link(sent)]}]
  Disconnect $sock
  if {$token eq ""} return
  upvar #0 $token state
  # A server may close an idle connection just as a request sets out.
  if {$stale && $state(state) eq "connecting" && ($unsent || $state(Repeatable) || $::http::http(-repost))} {
    return [Resend [list $token {*}$others]]
  }
  if {$state(Repeatable)} {
    Resend $others
  } else {
    foreach other $others {
      Later $other "not sent, because an earlier $state(method) on its connection failed"
    }
  }
  if {$message eq "" || [info exists state(posterror)]} {CutShort $token} else {Finish $token $message}
}

proc ::http::Resend tokens {
  foreach token $tokens {
    upvar #0 $token state
    unset -nocomplain ::http::Sockets($token) state(posterror)
    try {
      if {$state(queryoffset) && [info exists state(QueryStart)]} {seek $state(-querychannel) $state(QueryStart)}
      set state(queryoffset) 0
      Dispatch $token
    } on error message {
      Later $token $message
    }
  }
}

# Fails a transaction from the event loop, where its callback cannot disturb a queue.
proc ::http::Later {token message} {
  Forget $token
  set ::http::Timers($token) [after 0 [list ::http::Finish $token $message]]
}

# Moves all but the first few transactions to other connections, and admits no more.
proc ::http::Retire {sock keep} {
  upvar #0 ::http::Connection:$sock link
  set moved [concat [lrange $link(sent) $keep end] $link(unsent)]
  set link(sent) [lrange $link(sent) 0 $keep-1]
  set link(unsent) {}
  if {$link(shared)} {unset -nocomplain ::http::socketMapping($link(key))}
  set link(shared) 0
  if {![llength $link(sent)]} {Disconnect $sock}
  Resend $moved
}

# Takes an unfinished transaction off its connection.
proc ::http::Withdraw token {
  variable Sockets
  if {![info exists Sockets($token)]} return
  set sock $Sockets($token)
  unset Sockets($token)
  upvar #0 ::http::Connection:$sock link
  set place [lsearch -exact $link(sent) $token]
  foreach queue {sent unsent} {set link($queue) [lsearch -all -inline -exact -not $link($queue) $token]}
  if {$place >= 0} {
    Retire $sock $place
  } elseif {![llength $link(sent)] && ![llength $link(unsent)]} {
    Disconnect $sock
  }
}

# The first response on a connection is whole.
proc ::http::Advance {sock reusable} {
  upvar #0 ::http::Connection:$sock link
  set link(sent) [lassign $link(sent) token]
  unset ::http::Sockets($token)
  set link(answered) 1
  if {!$reusable || $link(posting) ne "" || (!$link(shared) && ![llength $link(sent)])} {return [Retire $sock 0]}
  fileevent $sock writable [list ::http::Writable $sock]
}

# Stops using a socket, and leaves it open.
proc ::http::Release sock {
  upvar #0 ::http::Connection:$sock link
  foreach token [concat $link(sent) $link(unsent)] {unset -nocomplain ::http::Sockets($token)}
  if {$link(shared)} {unset -nocomplain ::http::socketMapping($link(key))}
  unset link
  registerError $sock {}
  catch {fileevent $sock readable {}; fileevent $sock writable {}}
}

proc ::http::Disconnect sock {
  Release $sock
  catch {close $sock}
}
`;
