import type { LibraryScript } from "../../host/host.ts";

/** What scripts ask about how Tcl was built, mostly to learn whether it has threads. */
export const buildSettings: LibraryScript = {
  commands: ["::tcl::pkgconfig"],
  script: `proc ::tcl::pkgconfig {subcommand {arg {}}} {
  set settings {debug 0 threaded 0 profiled 0 64bit 0 optimized 1 mem_debug 0 compile_debug 0 compile_stats 0}
  if {[tcl::prefix match -message subcommand {get list} $subcommand] eq "list"} {return [dict keys $settings]}
  if {[dict exists $settings $arg]} {return [dict get $settings $arg]}
  return -code error -errorcode [list TCL LOOKUP CONFIG $arg] "key not known"
}`,
};
