/** Reads a response, a step for each event. `Left` counts the bytes due in the body or the chunk. */
export const response = String.raw`
proc ::http::Receive {sock token} {
  upvar #0 $token state
  if {$state(state) ne "body"} {
    ReceiveHead $sock $token
  } elseif {[info exists state(-handler)]} {
    CallHandler $sock $token
  } elseif {[info exists state(transfer)] && $state(Left) == 0} {
    ReceiveChunkLine $sock $token
  } else {
    ReceiveBlock $sock $token
  }
}

# Whether a whole line has arrived.
proc ::http::NextLine {sock variable} {
  upvar 1 $variable line
  if {[catch {gets $sock line} count]} {throw {HTTP LOST} $count}
  if {$count < 0 && [eof $sock]} {throw {HTTP LOST} {}}
  if {$count < 0 && [chan pending input $sock] > 1048576} {throw NONE "a line of the response is too long"}
  set line [string trimright $line \r]
  expr {$count >= 0}
}

proc ::http::ReceiveHead {sock token} {
  upvar #0 $token state
  while {[NextLine $sock line]} {
    set line [encoding convertfrom $line]
    if {$state(state) eq "connecting"} {
      if {$line ne ""} {array set state [list http $line state header]}
    } elseif {[regexp {^([^:\s][^:]*):(.*)$} $line -> name value]} {
      lappend state(meta) $name [string trim $value]
      NoteHeader $token [string tolower $name] [string trim $value]
    } elseif {$line eq ""} {
      set code [ncode $token]
      if {$code == 101 || ![string match {1[0-9][0-9]} $code]} {return [BeginBody $sock $token $code]}
      set state(state) connecting
    }
  }
}

proc ::http::NoteHeader {token name value} {
  upvar #0 $token state
  switch -- $name {
    content-type {
      set state(type) [string tolower $value]
      regexp {charset\s*=\s*"?([^\s";]+)} $state(type) -> state(charset)
    }
    content-length {
      if {![regexp {^\d+$} $value]} {throw NONE "bad Content-Length \"$value\""}
      set state(Left) [set state(totalsize) [scan $value %lld]]
    }
    content-encoding {set state(coding) $value}
    transfer-encoding {
      if {"chunked" in [FieldWords $value]} {set state(transfer) [string tolower $value]}
    }
    connection - proxy-connection {
      set words [FieldWords $value]
      set state(connection) [expr {"close" in $words ? "close" : [string tolower $value]}]
    }
  }
}

proc ::http::BeginBody {sock token code} {
  upvar #0 $token state
  set state(state) body
  if {$code == 101 && $state(upgradeRequest)} {
    # The socket now belongs to the callback.
    Release $sock
    array set state {state complete status ok}
    return [Finish $token]
  }
  if {$state(-validate) || $state(method) eq "HEAD" || $code in {101 204 304}} {return [Complete $sock $token]}
  set state(binary) [expr {$state(-binary) || [IsBinaryContentType $state(type)]}]
  if {[info exists state(-handler)]} {
    fconfigure $sock -translation {lf crlf}
  } elseif {$state(binary) && [info exists state(-channel)]} {
    fconfigure $state(-channel) -translation binary
  }
  if {[info exists state(transfer)]} {
    set state(Left) 0
  } elseif {![info exists state(Left)]} {
    array set state {Left Inf connection close}
  } elseif {$state(Left) == 0} {
    Complete $sock $token
  }
}

proc ::http::ReceiveChunkLine {sock token} {
  upvar #0 $token state
  if {![NextLine $sock line]} return
  if {[info exists state(Trailer)]} {
    if {$line eq ""} {Complete $sock $token}
  } elseif {[regexp {^([[:xdigit:]]+)\s*(;|$)} $line -> size]} {
    set state(Left) [scan $size %llx]
    if {$state(Left) == 0} {set state(Trailer) 1}
  } elseif {$line ne ""} {
    throw NONE "error in chunked encoding - fetch terminated"
  }
}

proc ::http::ReceiveBlock {sock token} {
  upvar #0 $token state
  if {[catch {read $sock [expr {min($state(Left), $state(-blocksize))}]} block]} {throw {HTTP LOST} $block}
  if {$block ne ""} {Deliver $token $block}
  Count $sock $token [string length $block]
}

proc ::http::CallHandler {sock token} {
  upvar #0 $token state
  set count [Notify $sock readable {eval $state(-handler) [list $sock $token]}]
  if {![info exists ::http::Sockets($token)]} return
  if {![string is entier -strict $count]} {throw NONE "expected integer but got \"$count\""}
  # A handler's count is of characters, or a guess, so only the end of the connection ends the body.
  set state(Left) Inf
  Count $sock $token $count
}

proc ::http::Count {sock token count} {
  upvar #0 $token state
  incr state(currentsize) $count
  set state(Left) [expr {$state(Left) - $count}]
  if {$count > 0 && [info exists state(-progress)]} {
    Progress $sock readable $state(-progress) $token $state(totalsize) $state(currentsize)
    if {![info exists ::http::Sockets($token)]} return
  }
  if {$state(Left) == 0} {
    if {![info exists state(transfer)]} {Complete $sock $token}
  } elseif {[eof $sock]} {
    if {$state(Left) == Inf} {Complete $sock $token} else {throw {HTTP LOST} {}}
  }
}

proc ::http::Complete {sock token} {
  upvar #0 $token state
  if {![Inflated $token]} {throw NONE "the compressed body is incomplete"}
  DecodeBody $token
  Advance $sock [expr {$state(connection) ne "close" && [string match HTTP/1.1* $state(http)]}]
  array set state {state complete status ok}
  Finish $token
}

# The server has hung up too soon.
proc ::http::CutShort token {
  upvar #0 $token state
  if {[info exists state(transfer)] && $state(state) eq "body" && ![info exists state(Trailer)]} {
    return [Finish $token "error in chunked encoding - fetch terminated"]
  }
  DecodeBody $token
  set state(status) [expr {[info exists state(Trailer)] && [Inflated $token] ? "ok" : "eof"}]
  Finish $token
}
`;
