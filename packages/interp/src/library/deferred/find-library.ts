import type { LibraryScript } from "../../host/host.ts";

/** How an extension finds its scripts. */
export const findLibrary: LibraryScript = {
  commands: ["tcl_findLibrary"],
  script: String.raw`proc tcl_findLibrary {basename version patch initScript enVarName varName} {
  upvar #0 $varName library
  if {[info exists library] && $library ne ""} {
    set folders [list $library]
  } else {
    set folders [if {[info exists ::env($enVarName)]} {list $::env($enVarName)}]
    set prefix [file dirname [file dirname [info nameofexecutable]]]
    foreach parent [list {*}$::auto_path [file join $prefix lib] [file join [file dirname $prefix] lib]] {
      lappend folders [file join $parent $basename$version]
    }
    lappend folders [file join $prefix library]
  }
  set problems ""
  foreach library $folders {
    set file [file join $library $initScript]
    if {![file exists $file]} continue
    if {![catch {uplevel #0 [list source $file]} message options]} return
    append problems "$file: $message\n[dict get $options -errorinfo]\n"
  }
  unset -nocomplain library
  error "Can't find a usable $initScript in the following directories: \n    $folders\n\n$problems\n\nThis\
    probably means that $basename wasn't installed properly.\n"
}`,
};
