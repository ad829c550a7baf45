import type { LibraryScript } from "../../host/host.ts";

/** Safe interpreters that may source scripts from chosen folders, which they know only by tokens. */
export const safeBase: LibraryScript = {
  commands: [
    "::safe::interpAddToAccessPath",
    "::safe::interpConfigure",
    "::safe::interpCreate",
    "::safe::interpDelete",
    "::safe::interpFindInAccessPath",
    "::safe::interpInit",
    "::safe::setLogCmd",
  ],
  script: String.raw`namespace eval ::safe {
  namespace export interp* setLogCmd
  variable Settings
  variable Logger
  append Logger ""

  proc setLogCmd args {
    variable Logger
    if {[llength $args] == 0} {return $Logger}
    set Logger [expr {[llength $args] == 1 ? [lindex $args 0] : $args}]
    return
  }
  proc Log {child kind message} {
    variable Logger
    if {$Logger ne ""} {uplevel #0 [list {*}$Logger "$kind for slave $child : $message"]}
  }

  proc SettingsOf {child} {
    variable Settings
    if {[info exists Settings($child)] && [interp exists $child]} {return $Settings($child)}
    return -code error "\"$child\" is not an interpreter managed by ::safe::"
  }
  proc OptionNamed {word} {
    set names {-accessPath -statics -noStatics -nested -nestedLoadOk -deleteHook}
    set lower [string tolower $names]
    lindex $names [lsearch -exact $lower [tcl::prefix match $lower [string tolower $word]]]
  }
  proc ReadOptions {settings words} {
    while {[llength $words] > 0} {
      set words [lassign $words word]
      switch -- [set option [OptionNamed $word]] {
        -noStatics {dict set settings -statics 0}
        -nestedLoadOk {dict set settings -nested 1}
        default {
          if {[llength $words] == 0} {error "no value given for parameter \"$word\""}
          set words [lassign $words value]
          dict set settings $option [if {$option in {-statics -nested}} {expr {$value && 1}} {set value}]
        }
      }
    }
    if {[llength [dict get $settings -accessPath]] == 0} {
      # Reading the indexes lets collections of packages put themselves on the path.
      tclPkgUnknown {}
      set folders [list [info library] {*}$::auto_path]
      foreach folder $::auto_path {lappend folders {*}[glob -nocomplain -types d -directory $folder *]}
      dict set settings -accessPath $folders
    }
    return $settings
  }
  proc Token {index} {return "\$p(:$index:)"}

  proc Apply {child settings} {
    variable Settings
    set Settings($child) $settings
    set index -1
    set tokens [lmap folder [dict get $settings -accessPath] {Token [incr index]}]
    interp eval $child [list set ::auto_path $tokens]
    interp eval $child [list set ::tcl_library [Token 0]]
  }

  proc interpCreate args {
    set name [if {![string match -* [lindex $args 0]]} {lrange $args 0 0}]
    set child [interp create -safe -- {*}$name]
    Log $child NOTICE Created
    try {
      interpInit $child {*}[lrange $args [llength $name] end]
    } on error {message options} {
      interp delete $child
      return -options $options $message
    }
  }

  proc interpInit {child args} {
    if {![interp exists $child]} {return -code error "\"$child\" is not an interpreter"}
    Apply $child [ReadOptions {-accessPath {} -statics 1 -nested 0 -deleteHook {}} $args]
    foreach {command handler} {source Source load Load file File encoding Encoding exit Exit tclPkgUnknown FindPackages} {
      interp alias $child $command {} ::safe::$handler $child
    }
    interp eval $child {package unknown tclPkgUnknown}
    return $child
  }

  proc interpConfigure {child args} {
    set settings [SettingsOf $child]
    if {[llength $args] == 0} {return $settings}
    if {[llength $args] > 1} {
      Apply $child [ReadOptions $settings $args]
      return
    }
    set option [OptionNamed [lindex $args 0]]
    if {[dict exists $settings $option]} {return [list $option [dict get $settings $option]]}
    return -code error "ambigous query (get or set $option ?) use [dict get {-noStatics -statics -nestedLoadOk -nested} $option] instead"
  }

  proc interpDelete {child} {
    variable Settings
    if {[info exists Settings($child)]} {
      set hook [dict get $Settings($child) -deleteHook]
      unset Settings($child)
      if {$hook ne "" && [catch {uplevel #0 $hook [list $child]} message]} {
        Log $child ERROR "Delete hook error ($message)"
      }
    }
    interp delete $child
    Log $child NOTICE Deleted
    return
  }

  proc interpFindInAccessPath {child path} {
    set index [lsearch -exact [dict get [SettingsOf $child] -accessPath] $path]
    if {$index < 0} {return -code error "$path not found in access path"}
    Token $index
  }
  proc interpAddToAccessPath {child path} {
    set settings [SettingsOf $child]
    if {$path ni [dict get $settings -accessPath]} {Apply $child [dict lappend settings -accessPath $path]}
    interpFindInAccessPath $child $path
  }

  # The real path of a script that lies directly in a folder of the access path.
  proc RealPath {child name} {
    set folders [dict get [SettingsOf $child] -accessPath]
    if {[regexp {^\$p\(:(\d+):\)/(.*)$} $name -> index rest] && [lindex $folders $index] ne ""} {
      set path [file normalize [lindex $folders $index]/$rest]
      set inside [expr {[file dirname $path] in [lmap folder $folders {file dirname [file normalize $folder/_]}]}]
      if {$inside && [regexp {(\.tcl|\.tm|/tclIndex)$} $path]} {return $path}
    }
    Log $child ERROR "\"$name\": not in access_path"
    error "permission denied"
  }

  proc Source {child args} {
    if {[llength $args] ni {1 3} || ([llength $args] == 3 && [lindex $args 0] ne "-encoding")} {
      return -code error {wrong # args: should be "source ?-encoding E? fileName"}
    }
    set name [lindex $args end]
    # The child learns nothing of real paths, not even from a trace.
    if {[catch {RealPath $child $name} path]} {return -code error "permission denied"}
    if {[catch {
      set channel [open $path]
      try {
        fconfigure $channel -encoding utf-8 -eofchar \x1a {*}[lrange $args 0 end-1]
        read $channel
      } finally {
        close $channel
      }
    } script]} {
      Log $child ERROR $script
      return -code error -errorcode {POSIX EACCES} "no such file or directory"
    }
    set outer [interp eval $child {info script}]
    interp eval $child [list info script $name]
    try {interp eval $child $script} finally {catch {interp eval $child [list info script $outer]}}
  }

  proc FindPackages {child args} {
    foreach token [lreverse [interp eval $child {set ::auto_path}]] {
      if {![regexp {^\$p\(:(\d+):\)$} $token -> index]} continue
      set folder [lindex [dict get [SettingsOf $child] -accessPath] $index]
      if {$folder eq "" || ![file exists $folder/pkgIndex.tcl]} continue
      if {[catch {interp eval $child [list apply {dir {source $dir/pkgIndex.tcl}} $token]} message]} {
        Log $child ERROR "$folder/pkgIndex.tcl: $message"
      }
    }
  }

  proc Load {child args} {return -code error "permission denied"}
  proc Exit {child args} {interpDelete $child}
  proc File {child subcommand args} {
    set allowed {channels dirname extension join pathtype rootname separator split tail}
    if {[catch {tcl::prefix match $allowed $subcommand} chosen]} {
      return -code error -errorcode {TCL SAFE SUBCOMMAND} "not allowed to invoke subcommand $subcommand of file"
    }
    if {$chosen eq "channels"} {return [interp eval $child [list chan names {*}$args]]}
    # A bare ~ would give away a home directory.
    if {$chosen in {dirname tail}} {set args [lmap name $args {regsub ^~ $name ./~}]}
    file $chosen {*}$args
  }
  proc Encoding {child subcommand args} {
    if {$subcommand in {convertfrom convertto names} || ($subcommand eq "system" && [llength $args] == 0)} {
      return [encoding $subcommand {*}$args]
    }
    return -code error -errorcode {TCL SAFE SUBCOMMAND} "not allowed to invoke subcommand $subcommand of encoding"
  }
}`,
};
