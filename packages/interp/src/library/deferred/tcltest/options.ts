/** `configure`, and the commands and variables that stand for single options. */
export const options = String.raw`
# Each option with its variable, its kind and its default. Most variables have a command too.
variable Options {
  -asidefromdir {skipDirectories List {}}    -constraints {constraintsSpecified Constraints {}}
  -debug {debug Integer 0}                   -errfile {errorFile ErrorFile stderr}
  -file {matchFiles List *.test}             -limitconstraints {limitConstraints Boolean 0}
  -load {loadScript Script {}}               -loadfile {loadFile ScriptFile {}}
  -match {match List *}                      -notfile {skipFiles List l.*.test}
  -outfile {outputFile OutputFile stdout}    -preservecore {preserveCore Integer 0}
  -relateddir {matchDirectories List *}      -singleproc {singleProcess Boolean 0}
  -skip {skip List {}}                       -testdir {testsDirectory Directory .}
  -tmpdir {temporaryDirectory NewDirectory .}  -verbose {verbose Levels {body error}}
}
variable outputChannel stdout errorChannel stderr
variable tcltest [info nameofexecutable] workingDirectory [pwd]

proc Alternatives {words} {
  join [lreplace $words end end "or [lindex $words end]"] {, }
}

proc CheckList {value} {list {*}$value}
proc CheckInteger {value} {incr value 0}
proc CheckBoolean {value} {expr {$value && 1}}
proc CheckScript {value} {
  if {![info complete $value]} {error "invalid Tcl script: $value"}
  return $value
}
proc CheckConstraints {value} {
  foreach name $value {testConstraint $name 1}
  return $value
}
proc CheckLevels {value} {
  set names {pass body skip start error line msec usec}
  if {[llength $value] == 1 && $value ni $names} {
    set letters [dict create p pass b body s skip t start e error l line m msec u usec]
    set value [lmap letter [split $value {}] {
      if {![dict exists $letters $letter]} continue
      dict get $letters $letter
    }]
  }
  lmap level $value {if {$level in $names} {set level} else continue}
}
proc CheckDirectory {value} {
  set path [file join [pwd] $value]
  if {![file exists $path]} {error "\"$path\" does not exist"}
  if {![file isdirectory $path]} {error "\"$path\" is not a directory"}
  return $path
}
proc CheckNewDirectory {value} {
  if {![file exists $value]} {file mkdir $value}
  CheckDirectory $value
}
proc CheckScriptFile {value} {
  if {$value eq ""} return
  set path [file join [temporaryDirectory] $value]
  if {![file readable $path]} {error "\"$path\" is not readable"}
  variable loadScript [viewFile $path]
  return $path
}
proc CheckOutputFile {value} {Redirect outputChannel $value}
proc CheckErrorFile {value} {Redirect errorChannel $value}

proc Redirect {which target} {
  variable Opened
  upvar #0 ::tcltest::$which channel
  set old $channel
  if {$target in [chan names]} {
    set channel $target
  } else {
    set target [file join [temporaryDirectory] $target]
    set channel [open $target a]
    set Opened($channel) 1
  }
  if {$old ne $channel && [info exists Opened($old)]} {
    unset Opened($old)
    close $old
  }
  return $target
}

proc OptionNamed {word} {
  variable Options
  if {[dict exists $Options $word]} {return $word}
  set names [dict keys $Options]
  set found [tcl::prefix all $names $word]
  if {[llength $found] == 1} {return [lindex $found 0]}
  if {[llength $found] > 1} {error "ambiguous option $word: could match [Alternatives $found]"}
  error "unknown option $word: should be one of [Alternatives $names]"
}

proc configure args {
  variable Options
  if {[llength $args] == 0} {return [dict keys $Options]}
  if {[llength $args] == 1} {
    return [set ::tcltest::[lindex [dict get $Options [OptionNamed [lindex $args 0]]] 0]]
  }
  WatchOptions remove
  SetOptions $args
}

proc SetOptions {words} {
  variable Options
  while {[llength $words] > 0} {
    set option [OptionNamed [lindex $words 0]]
    if {[llength $words] == 1} {error "missing value for option $option"}
    set words [lassign $words - value]
    lassign [dict get $Options $option] name kind
    if {[catch {Check$kind $value} accepted]} {error "invalid $option value \"$value\": $accepted"}
    set ::tcltest::$name $accepted
  }
}

# A script that never sets an option gets them from its command line when one is first read.
proc WatchOptions {action} {
  variable Options
  foreach row [dict values $Options] {
    trace $action variable ::tcltest::[lindex $row 0] read ::tcltest::ReadCommandLine
  }
}
proc ReadCommandLine args {
  WatchOptions remove
  if {![info exists ::argv]} return
  if {"-help" in $::argv} {
    puts "Usage: [file tail [interpreter]] script ?-help? ?flag value? ..."
    puts "Available flags, with their values:"
    foreach option [configure] {puts "  $option [list [configure $option]]"}
    exit 1
  }
  if {[catch {SetOptions $::argv} message]} {
    if {![string match {unknown option*} $message]} {
      puts [errorChannel] $message
      exit 1
    }
    puts [errorChannel] "WARNING: $message"
  }
}

apply {{} {
  variable Options
  dict for {option row} $Options {
    lassign $row name - default
    set ::tcltest::$name [expr {$default eq "." ? [pwd] : $default}]
    if {$option eq "-constraints"} continue
    proc $name {{value {}}} [string map [list OPTION $option NAME $name] {
      if {[llength [info level 0]] > 1} {SetOptions [list OPTION $value]}
      return $::tcltest::NAME
    }]
    namespace export $name
  }
} ::tcltest}

proc outputChannel {{filename {}}} {
  if {$filename eq ""} outputFile else {Redirect outputChannel $filename}
  return $::tcltest::outputChannel
}
proc errorChannel {{filename {}}} {
  if {$filename eq ""} errorFile else {Redirect errorChannel $filename}
  return $::tcltest::errorChannel
}
proc interpreter {{interp {}}} {
  if {$interp ne ""} {set ::tcltest::tcltest $interp}
  return $::tcltest::tcltest
}
proc workingDirectory {{dir {}}} {
  if {$dir ne ""} {
    cd $dir
    variable workingDirectory [pwd]
  }
  return $::tcltest::workingDirectory
}
proc loadTestedCommands {} {uplevel 1 [loadScript]}
proc DebugPuts {level string} {if {[debug] >= $level} {puts $string}}
`;
