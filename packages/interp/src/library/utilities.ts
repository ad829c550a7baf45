import type { LibraryScript } from "../host/host.ts";

export const HISTORY_COMMAND = "::tcl::History";

/** Tcl's library also has a procedure for each subcommand, such as `tcl::HistAdd`. */
const HISTORY_PARTS = {
  Add: "event {exec {}}",
  Change: "newValue {event 0}",
  Clear: "",
  Event: "{event -1}",
  Info: "{count {}}",
  Keep: "{count {}}",
  NextID: "",
  Redo: "{event -1}",
};

export const history: LibraryScript = {
  commands: ["history", ...Object.keys(HISTORY_PARTS).map((part) => `::tcl::Hist${part}`)],
  script: [
    `proc history args {::tailcall ${HISTORY_COMMAND} {*}$args}`,
    ...Object.entries(HISTORY_PARTS).map(
      ([part, parameters]) =>
        `proc ::tcl::Hist${part} {${parameters}} {::tailcall ${HISTORY_COMMAND} ${part.toLowerCase()} {*}[lrange [info level 0] 1 end]}`,
    ),
  ].join("\n"),
};

export const parray: LibraryScript = {
  commands: ["parray"],
  script: String.raw`proc parray {a {pattern *}} {
  if {![uplevel 1 [list ::array exists $a]]} {return -code error "\"$a\" isn't an array"}
  set rows [lsort -stride 2 [uplevel 1 [list ::array get $a $pattern]]]
  set widest [tcl::mathfunc::max 0 {*}[lmap {key -} $rows {string length $key}]]
  foreach {key value} $rows {
    set gap [string repeat " " [expr {$widest - [string length $key]}]]
    puts stdout [string cat $a ($key) $gap " = " $value]
  }
}`,
};

/** What the index of a lazily loaded package calls. */
export const lazyPackages: LibraryScript = {
  commands: ["tclPkgSetup"],
  script: `proc tclPkgSetup {dir pkg version files} {
  package provide $pkg $version
  foreach entry $files {
    lassign $entry file loader commands
    set script [list $loader [file join $dir $file]]
    if {$loader eq "load"} {lappend script $pkg}
    foreach command $commands {set ::auto_index($command) $script}
  }
}`,
};
