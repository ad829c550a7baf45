import type { LibraryScript } from "../host/host.ts";

export const parray: LibraryScript = {
  commands: ["parray"],
  script: String.raw`proc parray {a {pattern *}} {
  upvar 1 $a array
  if {![array exists array]} {return -code error "\"$a\" isn't an array"}
  set keys [lsort [array names array $pattern]]
  set width [tcl::mathfunc::max 0 {*}[lmap key $keys {string length $a\($key)}]]
  foreach key $keys {puts stdout [format {%-*s = %s} $width $a\($key) $array($key)]}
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
