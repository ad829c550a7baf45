/** Summaries, and running many files. */
export const suite = String.raw`
variable testSingleFile true numTestFiles 0 failFiles {}
variable createdNewFiles
variable originalEnv
array set createdNewFiles {}
array set originalEnv [array get ::env]

proc cleanupTestsHook {} {}

proc RemoveFixtures {} {
  variable filesMade
  variable filesExisted
  FillFilesExisted
  foreach path $filesMade {
    if {![file exists $path]} continue
    DebugPuts 1 "WARNING: cleanupTests deleting $path..."
    catch {file delete -force -- $path}
  }
  set filesMade {}
  set left [lmap name [TemporaryFiles] {if {$name in $filesExisted} continue; set name}]
  if {[llength $left] > 0} {set ::tcltest::createdNewFiles([file tail [info script]]) $left}
  lappend filesExisted {*}$left
}

proc RestoreEnvironment {} {
  variable originalEnv
  set changes {}
  foreach name [array names ::env] {
    if {![info exists originalEnv($name)]} {dict lappend changes created $name}
  }
  foreach {name value} [array get originalEnv] {
    if {![info exists ::env($name)]} {
      dict lappend changes removed $name
    } elseif {$::env($name) ne $value} {
      dict lappend changes changed $name
    } else continue
    set ::env($name) $value
  }
  dict for {change names} $changes {
    puts [outputChannel] "env array elements $change:\t$names"
    if {$change eq "created"} {foreach name $names {unset ::env($name)}}
  }
}

proc PrintTable {heading table line} {
  upvar 1 $table rows
  if {[array size rows] > 0} {puts [outputChannel] $heading}
  foreach key [lsort [array names rows]] {puts [outputChannel] [format $line $key $rows($key)]}
  array unset rows *
}

proc PrintSummary {forSuite} {
  variable numTests
  variable skippedBecause
  variable createdNewFiles
  variable numTestFiles
  variable failFiles
  set line [file tail [info script]]:
  foreach count {Total Passed Skipped Failed} {
    append line \t$count\t$numTests($count)
    set numTests($count) 0
  }
  puts [outputChannel] $line
  if {$forSuite} {
    puts [outputChannel] "Sourced $numTestFiles Test Files."
    if {[llength $failFiles] > 0} {puts [outputChannel] "Files with failing tests: $failFiles"}
    set numTestFiles 0
    set failFiles {}
  }
  PrintTable "Number of tests skipped for each constraint:" skippedBecause "\t%2\$s\t%1\$s"
  PrintTable "Warning: files left behind:" createdNewFiles "\t%s:\t%s"
}

proc cleanupTests {{calledFromAllFile 0}} {
  variable numTests
  variable currentFailure
  variable failFiles
  cleanupTestsHook
  if {!$calledFromAllFile} RemoveFixtures
  if {[namespace which ::tcltest::ReportToParent] ne ""} {
    ReportToParent [array get numTests] [array get ::tcltest::skippedBecause]
    array set numTests {Total 0 Passed 0 Skipped 0 Failed 0}
    array unset ::tcltest::skippedBecause *
  } elseif {$calledFromAllFile || $::tcltest::testSingleFile} {
    PrintSummary $calledFromAllFile
    # Otherwise Tk would wait for its windows to be closed.
    if {[info exists ::tk_version] && ![testConstraint interactive]} exit
  } else {
    incr ::tcltest::numTestFiles
    set file [file tail [info script]]
    if {$currentFailure && $file ni $failFiles} {lappend failFiles $file}
    set currentFailure false
    RestoreEnvironment
  }
  return
}

proc AddCounts {counts reasons} {
  dict for {kind count} $counts {incr ::tcltest::numTests($kind) $count}
  dict for {reason count} $reasons {incr ::tcltest::skippedBecause($reason) $count}
  if {[dict exists $counts Failed] && [dict get $counts Failed] > 0} {variable currentFailure true}
}

proc loadIntoChildInterpreter {child args} {
  set version [package provide tcltest]
  interp eval $child [list package ifneeded tcltest $version [package ifneeded tcltest $version]]
  interp eval $child [list package require -exact tcltest $version]
  interp eval $child [list ::tcltest::configure {*}[InheritedOptions] {*}$args]
  interp alias $child ::tcltest::ReportToParent {} ::tcltest::AddCounts
}
interp alias {} ::tcltest::loadIntoSlaveInterpreter {} ::tcltest::loadIntoChildInterpreter

# The options that differ from their defaults, but for those that name channels of this process.
proc InheritedOptions {} {
  set words {}
  dict for {option row} $::tcltest::Options {
    set value [configure $option]
    if {$option ne "-outfile" && $value ne [lindex $row 2]} {lappend words $option $value}
  }
  return $words
}

proc Selected {directory types patterns exceptions} {
  set matching [list glob -nocomplain -directory $directory -types $types --]
  set excepted [{*}$matching {*}$exceptions]
  lmap path [lsort -unique [{*}$matching {*}$patterns]] {if {$path in $excepted} continue; set path}
}

proc getMatchingFiles args {
  if {[llength $args] == 0} {set args [list [testsDirectory]]}
  set files [concat {*}[lmap directory $args {Selected $directory f [matchFiles] [skipFiles]}]]
  if {[llength $files] == 0} {
    puts [errorChannel] "Error:  No test files remain after applying your match and skip patterns!"
  }
  return $files
}

# The directories below one that have suites of their own.
proc SuitesBelow {directory} {
  concat {*}[lmap child [Selected $directory d [matchDirectories] [skipDirectories]] {
    concat [if {[file exists $child/all.tcl]} {list $child}] [SuitesBelow $child]
  }]
}

# Runs a file in a new process, taking over its counts and passing on the rest of its output.
proc RunInProcess {shell file} {
  incr ::tcltest::numTestFiles
  set pipe [open |[list $shell $file {*}[InheritedOptions]]]
  while {[gets $pipe line] >= 0} {
    if {[regexp {^[^\t]+:\t(Total\t\d+\tPassed\t\d+\tSkipped\t\d+\tFailed\t(\d+))$} $line -> counts failed]} {
      AddCounts $counts {}
      if {$failed > 0} {lappend ::tcltest::failFiles [file tail $file]}
    } elseif {[regexp {^\t(\d+)\t(.+)$} $line -> count reason]} {
      AddCounts {} [list $reason $count]
    } elseif {$line ne "Number of tests skipped for each constraint:"} {
      puts [outputChannel] $line
    }
  }
  close $pipe
}

proc PrintSettings {shell} {
  set out [outputChannel]
  puts $out "Tests running in interp:  $shell\nTests located in:  [testsDirectory]"
  puts $out "Tests running in:  [workingDirectory]\nTemporary files stored in [temporaryDirectory]"
  puts $out "Test files [expr {[singleProcess] ? "sourced into current interpreter" : "run in separate interpreters"}]"
  foreach {label patterns} [list "Skipping tests" [skip] "Running tests" [match] \
      "Skipping test files" [skipFiles] "Only running test files" [matchFiles]] {
    if {[llength $patterns] > 0} {puts $out "$label that match:  $patterns"}
  }
}

proc runAllTests {{shell {}}} {
  variable testSingleFile false
  if {$shell eq ""} {set shell [interpreter]}
  FillFilesExisted
  PrintSettings $shell
  puts [outputChannel] "Tests began at [clock format [clock seconds]]"
  set broken {}
  foreach file [getMatchingFiles] {
    puts [outputChannel] [file tail $file]
    flush [outputChannel]
    set run [expr {[singleProcess] ? [list uplevel 1 [list ::source $file]] : [list RunInProcess $shell $file]}]
    if {[catch $run message] == 1} {
      puts [outputChannel] "Test file error: $message"
      incr ::tcltest::numTestFiles [singleProcess]
      lappend broken [file tail $file]
    }
  }
  puts [outputChannel] "\nTests ended at [clock format [clock seconds]]"
  set failed [expr {[llength $broken] > 0 || [llength $::tcltest::failFiles] > 0}]
  cleanupTests 1
  if {[llength $broken] > 0} {
    puts [outputChannel] "\nTest files exiting with errors:  \n"
    foreach file $broken {puts [outputChannel] "  $file\n"}
  }
  set rule [string repeat ~ 44]
  foreach directory [SuitesBelow [testsDirectory]] {
    puts [outputChannel] "$rule\n[file tail $directory] test began at [clock format [clock seconds]]\n"
    uplevel 1 [list ::source [file join $directory all.tcl]]
    puts [outputChannel] "\n[file tail $directory] test ended at [clock format [clock seconds]]\n\n$rule"
  }
  return $failed
}
`;
