import type { LibraryScript } from "../host/host.ts";

export const words: LibraryScript = {
  commands: [
    "tcl_endOfWord",
    "tcl_startOfNextWord",
    "tcl_startOfPreviousWord",
    "tcl_wordBreakAfter",
    "tcl_wordBreakBefore",
  ],
  script: String.raw`if {![info exists tcl_wordchars]} {set tcl_wordchars {\w}}
if {![info exists tcl_nonwordchars]} {set tcl_nonwordchars {\W}}
# In a pattern, W is a word character and N any other. Gives one end of its first group.
proc ::tcl::FindWord {pattern side str start} {
  set pattern [string map [list W (?:$::tcl_wordchars) N (?:$::tcl_nonwordchars)] $pattern]
  expr {[regexp -indices -start $start -- $pattern $str -> span] ? [lindex $span $side] : -1}
}
proc tcl_endOfWord {str start} {tcl::FindWord W(N) 1 $str $start}
proc tcl_startOfNextWord {str start} {tcl::FindWord N(W) 1 $str $start}
proc tcl_wordBreakAfter {str start} {tcl::FindWord (WN|NW) 1 $str $start}
proc tcl_wordBreakBefore {str start} {tcl::FindWord ^.*(WN|NW) 1 [string range $str 0 $start] 0}
proc tcl_startOfPreviousWord {str start} {tcl::FindWord {(W+)N*$} 0 [string range $str 0 $start-1] 0}`,
};
