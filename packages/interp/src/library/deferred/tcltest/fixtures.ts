/** Files that tests make, and small helpers. */
export const fixtures = String.raw`
variable filesMade {} filesExisted {}

proc TemporaryFiles {} {
  lsort [glob -nocomplain -tails -directory [temporaryDirectory] *]
}

# Notes what was there before the first test, to tell later what tests have left behind.
proc FillFilesExisted {} {
  variable FilesNoted
  if {[info exists FilesNoted]} return
  set FilesNoted 1
  variable filesExisted [TemporaryFiles]
}

proc FixturePath {name directory} {
  FillFilesExisted
  file join [expr {$directory eq "" ? [temporaryDirectory] : $directory}] $name
}
proc Remember {path} {
  variable filesMade
  if {$path ni $filesMade} {lappend filesMade $path}
  return $path
}

proc makeFile {contents name {directory {}}} {
  set path [FixturePath $name $directory]
  set channel [open $path w]
  try {
    chan configure $channel -translation lf
    chan puts -nonewline $channel $contents
    if {[string index $contents end] ne "\n"} {chan puts $channel ""}
  } finally {
    close $channel
  }
  Remember $path
}
proc makeDirectory {name {directory {}}} {
  set path [FixturePath $name $directory]
  file mkdir $path
  Remember $path
}
proc removeFile {name {directory {}}} {
  variable filesMade
  set path [FixturePath $name $directory]
  set filesMade [lsearch -all -inline -not -exact $filesMade $path]
  if {[catch {file delete -- $path} message]} {DebugPuts 1 "WARNING: removeFile: $message"}
}
proc removeDirectory {name {directory {}}} {
  variable filesMade
  set path [FixturePath $name $directory]
  set filesMade [lsearch -all -inline -not -exact $filesMade $path]
  file delete -force -- $path
}
proc viewFile {name {directory {}}} {
  set channel [open [FixturePath $name $directory]]
  try {read -nonewline $channel} finally {close $channel}
}

proc bytestring {string} {encoding convertfrom identity $string}
proc normalizeMsg {msg} {string map {\n\n \n \n\} \}} [regsub {\n$} [string tolower $msg] {}]}
proc normalizePath {pathVar} {
  upvar 1 $pathVar path
  set path [file dirname [file normalize [file join $path _]]]
}

proc saveState {} {
  variable saveState [list [uplevel 1 {info procs}] [uplevel 1 {info vars}]]
  return
}
proc restoreState {} {
  lassign $::tcltest::saveState procedures variables
  foreach name [uplevel 1 {info procs}] {
    set ours [string match ::tcltest::* [uplevel 1 [list namespace origin $name]]]
    if {$name ni $procedures && !$ours} {uplevel 1 [list rename $name {}]}
  }
  foreach name [uplevel 1 {info vars}] {
    if {$name ni $variables} {uplevel 1 [list unset -nocomplain $name]}
  }
}

# There is only ever one thread.
variable mainThread 1
proc mainThread {} {return 1}
proc threadReap {} {return 1}
`;
