/** URLs, queries and the names of character sets. */
export const text = String.raw`
namespace eval ::http {
  variable formMap [apply {{} {
    for {set code 0} {$code < 256} {incr code} {
      set char [format %c $code]
      if {![regexp {[-A-Za-z0-9._~]} $char]} {dict set map $char [format %%%02X $code]}
    }
    dict set map \n %0D%0A
  }}]
}

proc ::http::mapReply string {
  set encoding $::http::http(-urlencoding)
  if {$encoding ne ""} {
    set string [encoding convertto $encoding $string]
  } elseif {[regexp {[^\u0000-\u00ff]} $string char]} {
    return -code error "can't read \"formMap($char)\": no such element in array"
  }
  string map $::http::formMap $string
}
interp alias {} ::http::quoteString {} ::http::mapReply

proc ::http::formatQuery args {
  if {[llength $args] % 2} {
    throw [list HTTP BADARGCNT $args] "Incorrect number of arguments, must be an even number."
  }
  join [lmap {key value} $args {string cat [mapReply $key] = [mapReply $value]}] &
}

# Gives the scheme, user, host, port, path with query, and fragment.
proc ::http::SplitUrl {url strict} {
  if {[regexp {[\r\n]} $url]} {throw {HTTP LINEBREAK} "Illegal line break in URL"}
  set form {^(?:(\w+):)?(?://(?:([^@/#?]+)@)?(\[[^/#?]+\]|[^/:#?]+)(?::(\d+))?)?([/?][^#]*)?(?:#(.*))?$}
  if {![regexp $form $url -> scheme user host port path fragment] && ![regexp {^(\w+:)?//} $url]} {
    throw NONE "Unsupported URL: $url"
  }
  if {![info exists host] || $host eq ""} {throw NONE "Missing host part: $url"}
  if {[regexp {[\u0000-\u0020]} $host]} {throw NONE "Illegal characters in URL host"}
  if {$port ne "" && [scan $port %lld] > 65535} {throw NONE "Invalid port number: $port"}
  if {[string index $path 0] ne "/"} {set path /$path}
  if {$strict} {
    CheckUrlPart user $user {[^-\w.~!$&'()*+,;=:%]}
    CheckUrlPart path $path {[^-\w.~!$&'()*+,;=:%@/?]}
  }
  list [expr {$scheme eq "" ? "http" : $scheme}] $user $host $port $path $fragment
}

proc ::http::CheckUrlPart {part text forbidden} {
  if {[regexp {%(?![[:xdigit:]]{2}).?.?} $text escape]} {
    throw NONE "Illegal encoding character usage \"$escape\" in URL $part"
  }
  if {[regexp $forbidden $text]} {throw NONE "Illegal characters in URL $part"}
}

proc ::http::CharsetToEncoding charset {
  set name [string tolower $charset]
  foreach {pattern replacement} {
    {^iso-?8859-(\d+)$} {iso8859-\1}  {^iso-?2022-(jp|kr)$} {iso2022-\1}  {^shift[-_]?jis$} shiftjis
    {^(?:windows|cp)-?(\d+)$} {cp\1}  {^us-ascii$} ascii
    {^(?:iso-?)?lat(?:in)?-?([1-4])$} {iso8859-\1}  {^(?:iso-?)?lat(?:in)?-?5$} iso8859-9
  } {
    regsub $pattern $name $replacement name
  }
  expr {$name in $::http::encodings ? $name : "binary"}
}

proc ::http::IsBinaryContentType type {
  set textual {^\s*(text/|application/(json|xml|xml-dtd|xml-external-parsed-entity)\s*(;|$)|[^;]*\+xml\s*(;|$))}
  expr {[regexp -nocase $textual $type] ? "false" : "true"}
}

# The last value of a header, whatever the case of its name.
proc ::http::GetFieldValue {headers fieldName} {
  set found {}
  foreach {name value} $headers {
    if {[string equal -nocase $name $fieldName]} {set found $value}
  }
  return $found
}

proc ::http::HasField {headers fieldName} {
  expr {[lsearch -exact -nocase [dict keys $headers] $fieldName] >= 0}
}

# The words of a header whose value is a list with commas.
proc ::http::FieldWords value {
  regexp -all -inline {[^,\s]+} [string tolower $value]
}
`;
