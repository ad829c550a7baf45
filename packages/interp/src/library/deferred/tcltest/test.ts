/** The `test` command. */
export const test = String.raw`
variable numTests
array set numTests {Total 0 Passed 0 Skipped 0 Failed 0}
variable testLevel 0 currentFailure false
variable Matchers {exact {string equal} glob {string match} regexp {regexp --}}
# What the running test has written, by stream.
variable Captured {}

proc customMatch {mode script} {
  variable Matchers
  if {![info complete $script]} {
    return -code error "invalid customMatch script; can't evaluate after completion"
  }
  dict set Matchers $mode $script
  return $script
}
proc Matches {mode expected actual} {
  set answer [uplevel #0 [dict get $::tcltest::Matchers $mode] [list $expected $actual]]
  if {[catch {expr {$answer && 1}} matched]} {error "Invalid result from '-match $mode' command: $matched"}
  return $matched
}

# Fills the caller's array given with all the attributes of a test, from the words after its description.
proc ReadAttributes {words} {
  upvar 1 given given
  if {[llength $words] == 1} {
    # A block of options, whose words are substituted for the caller of test.
    set lines [split [lindex $words 0] \n]
    set words {}
    set pending ""
    foreach line $lines {
      append pending $line \n
      if {![info complete $pending]} continue
      lappend words {*}[uplevel 2 "::list $pending"]
      set pending ""
    }
  } elseif {[llength $words] > 0 && ![string match -* [lindex $words 0]]} {
    if {[llength $words] > 3} {error {wrong # args: should be "test name desc ?options?"}}
    set words [list -constraints [lindex $words end-2] -body [lindex $words end-1] -result [lindex $words end]]
  }
  set names {-body -cleanup -constraints -errorCode -errorOutput -match -output -result -returnCodes -setup}
  foreach {name -} $words {
    if {$name ni $names} {error "bad option \"$name\": must be [Alternatives $names]"}
  }
  array set given {-body {} -cleanup {} -constraints {} -errorCode * -match exact -result {} -returnCodes {0 2} -setup {}}
  array set given $words
  variable Matchers
  if {![dict exists $Matchers $given(-match)]} {
    error "bad -match value \"$given(-match)\": must be [Alternatives [lsort [dict keys $Matchers]]]"
  }
  set codes {ok 0 normal 0 error 1 return 2 break 3 continue 4}
  set given(-returnCodes) [string map $codes [string tolower $given(-returnCodes)]]
  if {$given(-errorCode) ne "*" && 1 ni $given(-returnCodes)} {set given(-returnCodes) 1}
}

proc CapturingPuts args {
  variable Captured
  set words $args
  set ending \n
  if {[llength $words] > 1 && [lindex $words 0] eq "-nonewline"} {
    set words [lrange $words 1 end]
    set ending ""
  }
  if {[llength $words] == 1} {set words [linsert $words 0 stdout]}
  lassign $words channel text
  if {[llength $words] != 2} {
    tailcall ::tcltest::RealPuts {*}$args
  } elseif {$channel in [list stdout [outputChannel]]} {
    dict append Captured -output $text$ending
  } elseif {$channel in [list stderr [errorChannel]]} {
    dict append Captured -errorOutput $text$ending
  } else {
    tailcall ::tcltest::RealPuts {*}$args
  }
  return
}

# Starts to capture output. Gives what StopCapture needs to go back to an enclosing test.
proc StartCapture {} {
  variable Captured
  if {$Captured eq ""} {
    rename ::puts ::tcltest::RealPuts
    interp alias {} ::puts {} ::tcltest::CapturingPuts
  }
  return $Captured[set Captured {-output {} -errorOutput {}}; list]
}
proc StopCapture {outer} {
  variable Captured
  if {$outer eq ""} {
    rename ::puts {}
    rename ::tcltest::RealPuts ::puts
  }
  return $Captured[set Captured $outer; list]
}

proc DescribeError {options {stage {}}} {
  if {"error" ni [verbose] || ![dict exists $options -errorinfo]} return
  list "---- errorInfo$stage: [dict get $options -errorinfo]" "---- errorCode$stage: [dict get $options -errorcode]"
}

# The lines that say what is wrong with how a body ended.
proc JudgeEnding {code result options} {
  upvar 1 given given
  if {$code ni $given(-returnCodes)} {
    set verbs {{completed normally} {generated error} {generated return exception}
      {generated break exception} {generated continue exception}}
    set verb [expr {$code in {0 1 2 3 4} ? [lindex $verbs $code] : "generated exception"}]
    return [list "---- Test $verb; Return code was: $code" \
      "---- Return code should have been one of: $given(-returnCodes)" \
      {*}[if {$code == 1} {DescribeError $options}]]
  }
  set lines {}
  if {[catch {Matches $given(-match) $given(-result) $result} matched]} {
    lappend lines "---- Error testing result: $matched"
  } elseif {!$matched} {
    lappend lines "---- Result was:" $result "---- Result should have been ($given(-match) matching):" $given(-result)
  }
  if {$code == 1 && ![string match $given(-errorCode) [dict get $options -errorcode]]} {
    lappend lines "---- Error code was: '[dict get $options -errorcode]'" \
      "---- Error code should have been: '$given(-errorCode)'"
  }
  return $lines
}

proc JudgeOutput {captured} {
  upvar 1 given given
  set lines {}
  foreach stream {-output -errorOutput} noun {Output {Error output}} {
    if {![info exists given($stream)]} continue
    set text [dict get $captured $stream]
    if {[catch {Matches $given(-match) $given($stream) $text} matched]} {
      lappend lines "---- Error testing [string tolower $noun]: $matched"
    } elseif {!$matched} {
      lappend lines "---- $noun was:" $text "---- $noun should have been ($given(-match) matching):" $given($stream)
    }
  }
  return $lines
}

proc ReportFailure {name description body lines frame} {
  set heading [list \n]
  if {"line" in [verbose] && [dict exists $frame file]} {
    lappend heading "[dict get $frame file]:[dict get $frame line]: error: test failed: $name $description"
  }
  lappend heading "==== $name $description FAILED"
  if {"body" in [verbose] && $body ne ""} {lappend heading "==== Contents of test case:" $body}
  puts [outputChannel] [join [list {*}$heading {*}$lines "==== $name FAILED\n"] \n]
}

proc test {name description args} {
  variable numTests
  variable testLevel
  if {[catch {ReadAttributes $args} message]} {return -code error $message}
  FillFilesExisted
  set frame [if {"line" in [verbose]} {info frame -1}]
  # Only tests at the outermost level are counted.
  set counted [expr {[incr testLevel] == 1}]
  incr numTests(Total) $counted
  try {
    if {[Skipped $name $given(-constraints)]} return
    set lines {}
    set setup $given(-setup)
    if {[catch {uplevel 1 $setup} result options] == 1} {
      set lines [list "---- Test setup failed:" $result {*}[DescribeError $options (setup)]]
    } else {
      if {"start" in [verbose]} {
        puts [outputChannel] "---- $name start"
        flush [outputChannel]
      }
      set capturing [expr {[info exists given(-output)] || [info exists given(-errorOutput)]}]
      if {$capturing} {set outer [StartCapture]}
      set script $given(-body)
      set started [clock microseconds]
      set code [catch {uplevel 1 $script} result options]
      set elapsed [expr {[clock microseconds] - $started}]
      set captured [if {$capturing} {StopCapture $outer}]
    }
    set cleanup $given(-cleanup)
    set cleanupCode [catch {uplevel 1 $cleanup} cleanupResult cleanupOptions]
    if {[dict get $options -code] == 1 && [dict exists $options -errorcode]
        && [dict get $options -errorcode] eq "TCLTEST SKIP"} {
      CountSkip $name $result
      return
    }
    if {[info exists code]} {
      if {"usec" in [verbose]} {puts [outputChannel] "++++ $name took $elapsed \u03bcs"}
      if {"msec" in [verbose]} {puts [outputChannel] "++++ $name took [expr {round($elapsed / 1e3)}] ms"}
      set lines [JudgeEnding $code $result $options]
      if {$capturing} {lappend lines {*}[JudgeOutput $captured]}
    }
    if {$cleanupCode == 1} {
      lappend lines "---- Test cleanup failed:" $cleanupResult {*}[DescribeError $cleanupOptions (cleanup)]
    }
    if {[llength $lines] == 0} {
      incr numTests(Passed) $counted
      if {$counted && "pass" in [verbose]} {puts [outputChannel] "++++ $name PASSED"}
    } else {
      incr numTests(Failed) $counted
      variable currentFailure true
      ReportFailure $name [string trim $description] $given(-body) $lines $frame
    }
  } finally {
    incr testLevel -1
  }
  return
}
`;
