import type { LibraryScript } from "../../host/host.ts";

/** Writing `tclIndex` files. */
export const commandIndex: LibraryScript = {
  commands: [
    "auto_mkindex",
    "::auto_mkindex_parser::command",
    "::auto_mkindex_parser::hook",
    "::auto_mkindex_parser::slavehook",
    "::auto_mkindex_parser::childhook",
  ],
  script: String.raw`# Files are run in a safe interpreter in which only the commands that define others do anything.
namespace eval ::auto_mkindex_parser {
  variable parser {} index {} scriptFile {} contextStack {} initCommands {}

  proc hook {cmd} {
    variable initCommands
    lappend initCommands $cmd
  }
  proc childhook {cmd} {hook "\$parser eval [list $cmd]"}
  proc slavehook {cmd} {childhook $cmd}

  # Makes a command known to the indexer. Its body runs here, where it can add to the index.
  proc command {name arglist body} {hook [list Define $name $arglist $body]}
  proc Define {name arglist body} {
    variable parser
    set run [list apply [list $arglist $body ::auto_mkindex_parser]]
    interp alias $parser ::$name {} {*}$run
    $parser eval [list _%@namespace eval ::[namespace qualifiers $name] [list _%@namespace export [namespace tail $name]]]
  }

  proc fullname {name} {
    variable contextStack
    foreach namespace $contextStack {
      if {![string match ::* $name]} {set name [join [list $namespace $name] ::]}
    }
    lindex [auto_qualify $name ::] 0
  }

  proc indexEntry {name} {
    variable index
    variable scriptFile
    append index [list set auto_index([fullname $name])] \
      " \[list source \[file join \$dir [file split $scriptFile]\]\]\n"
  }

  proc mkindex {file} {
    variable parser
    variable index {} scriptFile $file contextStack {}
    set channel [open $file]
    fconfigure $channel -eofchar \x1a
    set text [try {read $channel} finally {close $channel}]
    Scan :: $text
    return $index
  }

  # Runs commands one by one, as those that need a variable's value are bound to fail.
  proc Scan {namespace script} {
    variable parser
    set command ""
    foreach line [split $script \n] {
      if {![info complete [append command $line \n]]} continue
      catch {$parser eval [list _%@namespace eval $namespace $command]}
      set command ""
    }
  }

  proc init {} {
    variable parser [interp create -safe]
    variable initCommands
    $parser eval {
      rename namespace _%@namespace
      proc unknown args {}
    }
    foreach name [$parser eval {info commands}] {
      if {$name ni {_%@namespace unknown}} {$parser hide $name}
    }
    foreach name [$parser eval {_%@namespace children ::}] {
      if {$name ne "::tcl"} {$parser eval [list _%@namespace delete $name]}
    }
    foreach cmd $initCommands {eval $cmd}
  }

  proc cleanup {} {
    variable parser
    interp delete $parser
  }

  command proc {name args} {indexEntry $name}
  foreach definer {class oo::class} {
    command $definer {option {name {}} args} {if {$option eq "create"} {indexEntry $name}}
  }
  unset definer
  command namespace {option args} {
    variable parser
    variable contextStack
    if {$option eq "eval"} {
      set contextStack [linsert $contextStack 0 [lindex $args 0]]
      Scan [fullname {}] [concat {*}[lrange $args 1 end]]
      set contextStack [lrange $contextStack 1 end]
    } elseif {$option eq "import"} {
      catch {$parser eval [list _%@namespace import {*}$args]}
    } elseif {$option eq "ensemble" && [lindex $args 0] eq "create"} {
      set name ::[join [lreverse $contextStack] ::]
      catch {set name [dict get [lrange $args 1 end] -command]}
      indexEntry $name
    }
  }
}

proc auto_mkindex {dir args} {
  if {[llength $args] == 0} {set args *.tcl}
  set home [pwd]
  cd $dir
  ::auto_mkindex_parser::init
  try {
    set entries [lmap file [lsort [glob -- {*}$args]] {::auto_mkindex_parser::mkindex $file}]
    set channel [open tclIndex w]
    try {
      puts $channel "# Tcl autoload index file, version 2.0"
      puts $channel "# Written by auto_mkindex. Each line says how to load one command.\n"
      puts -nonewline $channel [join $entries {}]
    } finally {
      close $channel
    }
  } finally {
    ::auto_mkindex_parser::cleanup
    cd $home
  }
}`,
};
