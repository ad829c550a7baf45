import type { LibraryScript } from "../../host/host.ts";

/** Writing `pkgIndex.tcl` files. */
export const packageIndex: LibraryScript = {
  commands: ["pkg_mkIndex", "::pkg::create", "::tcl::Pkg::CompareExtension"],
  script: String.raw`namespace eval ::pkg {}
namespace eval ::tcl::Pkg {}

proc ::pkg::create args {
  set usage "should be \"::pkg::create -name packageName -version packageVersion\
    ?-load {filename ?{procs}?}? ... ?-source {filename ?{procs}?}? ...\""
  if {[llength $args] < 6} {error "wrong # args: $usage"}
  array set given {-name {} -version {} -load {} -source {}}
  for {set index 0} {$index < [llength $args]} {incr index 2} {
    set option [lindex $args $index]
    if {![info exists given($option)]} {error "unknown option \"[lindex $args $index+1]\": $usage"}
    if {$index + 1 == [llength $args]} {error "value for \"$option\" missing: $usage"}
    lappend given($option) [lindex $args $index+1]
  }
  foreach option {-name -version} {
    set given($option) [lindex $given($option) end]
    if {$given($option) eq ""} {error "value for \"$option\" missing: $usage"}
  }
  set steps {}
  set lazy {}
  foreach loader {load source} {
    foreach entry $given(-$loader) {
      lassign $entry file commands
      if {[llength $commands] > 0} {
        lappend lazy [list $file $loader $commands]
      } else {
        lappend steps "\[list $loader \[file join \$dir [list $file]\]\]"
      }
    }
  }
  set package [list $given(-name) $given(-version)]
  if {[llength $lazy] > 0} {lappend steps "\[list tclPkgSetup \$dir $package [list $lazy]\]"}
  if {[llength $steps] == 0} {error "at least one of -load and -source must be given"}
  return "package ifneeded $package [join $steps {\n}]"
}

# Whether a file has an extension, perhaps followed by a version.
proc ::tcl::Pkg::CompareExtension {fileName {ext {}}} {
  if {$ext eq ""} {set ext [info sharedlibextension]}
  expr {[file extension [regsub {(\.\d+)+$} $fileName {}]] eq $ext}
}

# The commands that users of a package see: global ones, and those that namespaces export.
proc ::tcl::Pkg::PublicCommands {child {namespace ::}} {
  set patterns [expr {$namespace eq "::" ? "*" : [$child eval [list namespace eval $namespace {::namespace export}]]}]
  set found {}
  foreach pattern $patterns {
    foreach command [$child eval [list info commands [string trimright $namespace :]::$pattern]] {
      if {[$child eval [list namespace origin $command]] ne $command} continue
      lappend found [lindex [auto_qualify $command ::] 0]
    }
  }
  foreach inner [$child eval [list namespace children $namespace]] {
    lappend found {*}[PublicCommands $child $inner]
  }
  lsort -unique $found
}

# Sources a file in a scratch interpreter, and gives the packages and commands that it defines.
proc ::tcl::Pkg::Examine {path preload} {
  set child [interp create]
  try {
    foreach name [package names] {
      if {[package provide $name] ne "" && [string match -nocase $preload $name]} {
        catch {$child eval [list package require $name]}
      }
    }
    $child eval {
      rename package ::tcl::RealPackage
      proc package {option args} {if {$option ne "require"} {tailcall ::tcl::RealPackage $option {*}$args}}
      proc unknown args {}
    }
    set provided {lmap name [package names] {
      if {[package provide $name] eq ""} continue
      list $name [package provide $name]
    }}
    set before [concat [$child eval $provided] [PublicCommands $child]]
    $child eval [list cd [file dirname $path]]
    set loader [expr {[CompareExtension $path] ? "load" : "source"}]
    $child eval [list $loader $path]
    lmap after [list [$child eval $provided] [PublicCommands $child]] {
      lmap item $after {if {$item in $before} continue; set item}
    }
  } finally {
    interp delete $child
  }
}

proc pkg_mkIndex args {
  set usage "should be\n\"pkg_mkIndex ?-direct? ?-lazy? ?-load pattern? ?-verbose? ?--? dir ?pattern ...?\""
  set lazy 0
  set log list
  set preload ""
  while {[string match -* [lindex $args 0]]} {
    set args [lassign $args flag]
    switch -- $flag {
      -direct {set lazy 0}
      -lazy {set lazy 1}
      -load {set args [lassign $args preload]}
      -verbose {set log tclLog}
      -- break
      default {return -code error "unknown flag $flag: $usage"}
    }
  }
  if {[llength $args] == 0} {return -code error "wrong # args: $usage"}
  set patterns [lassign $args dir]
  if {[llength $patterns] == 0} {set patterns [list *.tcl *[info sharedlibextension]]}
  set sources {}
  set home [pwd]
  foreach file [glob -directory $dir -tails -types {f r} -- {*}$patterns] {
    if {$file eq "pkgIndex.tcl"} continue
    try {
      lassign [::tcl::Pkg::Examine [file join $home $dir $file] $preload] packages commands
    } on error message {
      $log "warning: error while sourcing $file: $message"
      continue
    } finally {
      cd $home
    }
    $log "successful sourcing of $file"
    if {$lazy && [llength $commands] > 0} {$log "commands provided were $commands"}
    if {[llength $packages] > 0} {$log "packages provided were $packages"}
    if {[llength $packages] > 1} {tclLog "warning: \"$file\" provides more than one package ($packages)"}
    foreach package $packages {dict lappend sources $package -source [list $file [if {$lazy} {set commands}]]}
    $log "processed $file"
  }
  set lines [lmap package [lsort [dict keys $sources]] {
    ::pkg::create -name [lindex $package 0] -version [lindex $package 1] {*}[dict get $sources $package]
  }]
  set channel [open [file join $dir pkgIndex.tcl] w]
  try {
    puts $channel "# Tcl package index file, version 1.1"
    puts $channel "# Written by pkg_mkIndex. Whoever sources it must set dir to the folder that holds it.\n"
    puts $channel [join $lines \n]
  } finally {
    close $channel
  }
}`,
};
