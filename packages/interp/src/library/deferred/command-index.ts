import type { LibraryScript } from "../../host/host.ts";

/**
 * Writes `tclIndex` files. Packages that teach it their own definition commands rely on the
 * variables `parser`, `contextStack`, `index` and `scriptFile`, and on `_%@namespace` in the parser.
 */
export const commandIndex: LibraryScript = {
  commands: [
    "auto_mkindex",
    "auto_mkindex_old",
    "::auto_mkindex_parser::command",
    "::auto_mkindex_parser::hook",
    "::auto_mkindex_parser::slavehook",
  ],
  script: String.raw`namespace eval ::auto_mkindex_parser {
  variable parser "" contextStack {} index "" scriptFile ""
  # What to do to each new parser, in order.
  variable Preparations {}
  # Stands for a dollar sign while a file is read, since none of its variables exist.
  variable Dollar \uf8fe

  proc hook {cmd} {variable Preparations; lappend Preparations $cmd; return}
  proc slavehook {cmd} {hook "\$parser eval [list $cmd]"}
  proc command {name arglist body} {
    hook [list Teach $name [list $arglist $body ::auto_mkindex_parser]]
  }
  proc Teach {name lambda} {
    variable parser
    interp alias $parser $name {} ::apply $lambda
    set home [namespace qualifiers $name]
    if {$home eq ""} return
    $parser eval [list _%@namespace eval $home [list _%@namespace export [namespace tail $name]]]
  }

  proc fullname {name} {
    variable contextStack
    variable Dollar
    foreach outer $contextStack {
      if {![string match ::* $name]} {set name [join [list $outer $name] ::]}
    }
    string map [list $Dollar $] [lindex [auto_qualify $name ::] 0]
  }
  proc indexEntry {name} {
    variable index
    variable scriptFile
    regsub -all {[][$\\{}";\s]} [fullname $name] {\\&} key
    set key [string map {\n n \r r} $key]
    append index "set auto_index($key) \[list source \[file join \$dir [file split $scriptFile]]]\n"
  }

  proc Namespace {{action ""} args} {
    variable parser
    variable contextStack
    if {$action eq "eval"} {
      set outside $contextStack
      set contextStack [list [lindex $args 0] {*}$outside]
      $parser eval [list _%@namespace eval {*}$args]
      set contextStack $outside
    } elseif {$action eq "import"} {
      set patterns [lsearch -all -inline -not -exact $args -force]
      catch {$parser eval [list _%@namespace import -force {*}$patterns]}
    } elseif {$action eq "ensemble" && [lindex $args 0] eq "create"} {
      set at [lsearch -exact $args -command]
      indexEntry [if {$at > 0} {lindex $args $at+1} {string cat :: [string trim [fullname ""] :]}]
    }
    return
  }
  command namespace args {Namespace {*}$args}
  command unknown args {}
  command proc {name args} {indexEntry $name}
  command class {{action ""} {name ""} args} {if {$action eq "create"} {indexEntry $name}}
  hook {interp alias $parser ::oo::class $parser class}

  # Runs a file where only the commands that define others do anything.
  proc Run {text} {
    variable parser [interp create -safe]
    variable Preparations
    variable Dollar
    variable index
    set earlier $index
    try {
      $parser eval {rename oo::class {}; rename namespace _%@namespace}
      foreach name [$parser eval {info commands}] {
        if {$name ne "_%@namespace"} {$parser hide $name}
      }
      foreach preparation $Preparations {eval $preparation}
      # What the hooks define is not in the file.
      set index $earlier
      $parser eval [string map [list $ $Dollar] $text]
    } finally {
      interp delete $parser
    }
  }
  proc Skim {text} {
    foreach {- name} [regexp -all -inline -line {^proc[ \t]+(\S+)} $text] {indexEntry $name}
  }

  proc WriteIndex {reader folder patterns} {
    variable index ""
    variable scriptFile
    variable contextStack
    set start [pwd]
    cd $folder
    try {
      foreach scriptFile [lsort [glob -- {*}[expr {[llength $patterns] ? $patterns : "*.tcl"}]]] {
        set contextStack {}
        set input [open ./$scriptFile]
        fconfigure $input -eofchar \x1a
        $reader [try {read $input} finally {close $input}]
      }
      set output [open tclIndex w]
      try {
        puts $output "# Tcl autoload index file, version 2.0"
        puts $output "# Written by auto_mkindex: each line below says how to load one command.\n"
        puts -nonewline $output $index
      } finally {
        close $output
      }
    } finally {
      cd $start
    }
  }
}
proc auto_mkindex {dir args} {auto_mkindex_parser::WriteIndex Run $dir $args}
proc auto_mkindex_old {dir args} {auto_mkindex_parser::WriteIndex Skim $dir $args}`,
};
