/** Constraints, and the decision whether to run a test. */
export const constraints = String.raw`
variable testConstraints
variable skippedBecause
array set testConstraints {}
array set skippedBecause {}

# A built-in constraint is worked out when first read. Any other is false until set.
variable BuiltInConstraints {
  singleTestInterp {[singleProcess]}
  unix {$::tcl_platform(platform) eq "unix"}
  win {$::tcl_platform(platform) eq "windows"}
  unixOnly {[testConstraint unix]}
  pc {[testConstraint win]}
  pcOnly {[testConstraint win]}
  winOnly {[testConstraint win]}
  nt {[testConstraint win]}
  unixOrWin 1
  unixOrPc 1
  macOrWin {[testConstraint win]}
  macOrPc {[testConstraint win]}
  macOrUnix {[testConstraint unix]}
  tempNotWin {![testConstraint win]}
  tempNotPc {![testConstraint win]}
  tempNotMac 1
  tempNotUnix {![testConstraint unix]}
  unixCrash {![testConstraint unix]}
  winCrash {![testConstraint win]}
  pcCrash {![testConstraint win]}
  macCrash 1
  interactive {[info exists ::tcl_interactive] && $::tcl_interactive}
  nonBlockFiles 1
  asyncPipeClose 1
  unixExecs {{} ni [lmap name {cat echo sh wc rm sleep fgrep ps chmod mkdir} {auto_execok $name}]}
  root {$::tcl_platform(user) in {root {}}}
  notRoot {![testConstraint root]}
  eformat {[format %g 5e-5] eq "5e-05"}
  socket {[info commands ::socket] ne ""}
  stdio {[file executable [interpreter]]}
}
proc FillConstraint {- name -} {
  variable testConstraints
  variable BuiltInConstraints
  if {[info exists testConstraints($name)]} return
  set value 0
  if {[dict exists $BuiltInConstraints $name]} {
    catch {set value [expr [dict get $BuiltInConstraints $name]]}
  }
  set testConstraints($name) $value
}
trace add variable testConstraints read ::tcltest::FillConstraint

proc testConstraint {constraint {value {}}} {
  variable testConstraints
  if {[llength [info level 0]] > 2} {set testConstraints($constraint) $value}
  return $testConstraints($constraint)
}

proc MatchesAny {patterns text} {
  foreach pattern $patterns {if {[string match $pattern $text]} {return 1}}
  return 0
}

# The constraint that keeps a test from running, or nothing.
proc UnmetConstraint {constraints} {
  set limited [limitConstraints]
  if {[string trim $constraints] eq ""} {return [expr {$limited ? "userSpecifiedLimitConstraint" : ""}]}
  if {[regexp {[$\[]} $constraints]} {
    set condition [list uplevel #0 [list expr $constraints]]
  } elseif {[regexp {[^-.:\w\s]} $constraints]} {
    set condition [list expr [regsub -all {[.\w]+} $constraints {[testConstraint &]}]]
  } else {
    foreach name $constraints {
      if {$limited && $name ni [configure -constraints]} {return $name}
      if {[catch {expr {![testConstraint $name]}} unmet] || $unmet} {return $name}
    }
    return
  }
  if {[catch {expr {![{*}$condition]}} unmet] || $unmet} {return $constraints}
}

proc CountSkip {name reason} {
  variable testLevel
  if {"skip" in [verbose]} {puts [outputChannel] "++++ $name SKIPPED: $reason"}
  if {$testLevel > 1} return
  incr ::tcltest::numTests(Skipped)
  incr ::tcltest::skippedBecause($reason)
}

# Says whether a test is to be skipped, and counts it if so.
proc Skipped {name constraints} {
  if {[MatchesAny [skip] $name]} {
    set reason userSpecifiedSkip
  } elseif {[llength [match]] > 0 && ![MatchesAny [match] $name]} {
    set reason userSpecifiedNonMatch
  } else {
    set reason [UnmetConstraint $constraints]
    if {$reason ne ""} {CountSkip $name $reason}
    return [expr {$reason ne ""}]
  }
  if {$::tcltest::testLevel == 1} {
    incr ::tcltest::numTests(Skipped)
    if {[debug]} {incr ::tcltest::skippedBecause($reason)}
  }
  return 1
}

# Skips the running test.
proc Skip {reason} {return -code error -errorcode {TCLTEST SKIP} $reason}
`;
