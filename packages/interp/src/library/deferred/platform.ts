import type { LibraryScript } from "../../host/host.ts";

const script = String.raw`namespace eval ::platform {}

proc ::platform::generic {} {
  global tcl_platform
  set system [string tolower [lindex [split $tcl_platform(os)] 0]]
  set system [string map {darwin macosx windows win32 sunos solaris} $system]
  set cpu [switch -glob -- $tcl_platform(machine) {
    intel - i*86* - x86_64 {expr {$tcl_platform(wordSize) == 8 ? "x86_64" : "ix86"}}
    amd64 {expr {$system eq "win32" ? "x86_64" : "amd64"}}
    arm* {string cat arm}
    ppc - Power* {string cat powerpc}
    sun4* {string cat sparc}
    default {set tcl_platform(machine)}
  }]
  return $system-$cpu
}

proc ::platform::identify {} {
  regexp {^([^-]*)-(.*)$} [generic] -> system cpu
  set release $::tcl_platform(osVersion)
  if {$system eq "linux"} {
    # No C library is linked to, so none has a version.
    append system -unknown
  } elseif {$system eq "solaris"} {
    append system [regsub {^5} $release 2]
  } elseif {$system eq "macosx" && [scan $release %d.%d major minor] == 2} {
    append system [expr {$major < 20 ? "10.[expr {$major - 4}]" : "[expr {$major - 9}].[expr {max($minor - 1, 0)}]"}]
  }
  return $system-$cpu
}

proc ::platform::patterns id {
  if {$id eq "tcl"} {return tcl}
  set found [list $id]
  if {[regexp {^(linux-glibc\d+|solaris2)\.(\d+)-(.*)$} $id -> system minor cpu]} {
    set oldest [expr {$system eq "solaris2" ? 6 : 0}]
    while {[incr minor -1] >= $oldest} {lappend found $system.$minor-$cpu}
  } elseif {[regexp {^macosx(?:(\d+)(?:\.(\d+))?)?-(.*)$} $id -> major minor cpu]} {
    set found [MacPatterns $major $minor $cpu]
  }
  lappend found tcl
}

proc ::platform::MacPatterns {major minor cpu} {
  if {$major eq ""} {
    set others {ix86 {universal i386-x86_64} powerpc universal x86_64 i386-x86_64 arm x86_64}
  } else {
    set others {ix86 {i386-x86_64 universal} x86_64 i386-x86_64 arm x86_64}
  }
  set cpus [list $cpu {*}[expr {[dict exists $others $cpu] ? [dict get $others $cpu] : ""}]]
  set found {}
  for {} {$major ne "" && $major >= 10} {set minor [expr {[incr major -1] == 10 ? 15 : 5}]} {
    for {} {$minor ne "" && $minor >= ($major == 10 ? 5 : 0)} {incr minor -1} {
      foreach each $cpus {
        if {$each ne "arm" || $major > 10} {lappend found macosx$major.$minor-$each}
      }
    }
  }
  concat $found [lmap each $cpus {string cat macosx- $each}]
}`;

/** Names for the system and the processor. */
export const platform: LibraryScript = { package: { name: "platform", version: "1.0.19" }, script };

/** The same for another shell, which is sent that script. */
export const platformShell: LibraryScript = {
  package: { name: "platform::shell", version: "1.1.4" },
  script: String.raw`namespace eval ::platform::shell {variable script {${script}}}

proc ::platform::shell::Ask {shell question} {
  if {![file exists $shell]} {return -code error "Shell \"$shell\" does not exist"}
  if {![file executable $shell]} {return -code error "Shell \"$shell\" is not executable (permissions)"}
  set script $::platform::shell::script
  append script "\nif {\[catch {puts \[$question\]} message\]} {puts stderr \$message; exit 1}\n"
  exec [file normalize $shell] << $script
}

proc ::platform::shell::generic shell {Ask $shell ::platform::generic}
proc ::platform::shell::identify shell {Ask $shell ::platform::identify}
proc ::platform::shell::platform shell {Ask $shell {set ::tcl_platform(platform)}}`,
};
