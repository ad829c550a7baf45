/** Turns the bytes of a body into what the script gets. */
export const body = String.raw`
proc ::http::Deliver {token bytes} {
  upvar #0 $token state
  set data [Inflate $token $bytes]
  if {![info exists state(-channel)]} {
    append state(body) $data
    return
  }
  # Text too reaches a channel in the bytes in which it came.
  set encoding [fconfigure $state(-channel) -encoding]
  fconfigure $state(-channel) -encoding binary
  try {puts -nonewline $state(-channel) $data} finally {fconfigure $state(-channel) -encoding $encoding}
}

proc ::http::Inflate {token bytes} {
  upvar #0 $token state ::http::Inflaters($token) stream
  if {![info exists stream]} {
    set coding [string tolower $state(coding)]
    if {$coding in {{} identity}} {return $bytes}
    if {$coding ni {gzip x-gzip deflate compress x-compress}} {
      throw NONE "content-encoding \"$state(coding)\" not implemented"
    }
    # Servers send "deflate" both with zlib's header, whose first byte tells, and without.
    binary scan $bytes cu first
    set stream [zlib stream [expr {
      [string match *gzip $coding] ? "gunzip" : ($first & 0x8f) == 8 ? "decompress" : "inflate"
    }]]
  }
  $stream put $bytes
  set plain {}
  while {[set piece [$stream get]] ne ""} {append plain $piece}
  return $plain
}

# Whether the compressed stream, if there is one, has reached its end.
proc ::http::Inflated token {
  upvar #0 ::http::Inflaters($token) stream
  expr {![info exists stream] || [$stream eof]}
}

proc ::http::DecodeBody token {
  upvar #0 $token state
  if {[info exists state(-handler)]} return
  if {$state(binary)} {
    set state(body) [binary format a* $state(body)]
    return
  }
  set encoding [CharsetToEncoding $state(charset)]
  if {$encoding ne "binary"} {set state(body) [encoding convertfrom $encoding $state(body)]}
  set state(body) [string map {\r\n \n \r \n} $state(body)]
}
`;
