/** Calls with large arguments in the right places, which chance would seldom find. See calls.ts. */
export const WELL_FORMED = String.raw`
  lsearch -all -inline -regexp [large shared] b
  lsearch -exact -integer [lrepeat 10000 [large digits]] 1
  lsort -index 0 -unique [large shared]
  lsort -unique [large shared]
  dict filter [large numbers] key {*}[lrepeat 10000 b*]
  dict merge {*}[lrepeat 10000 [dict create {*}[large numbers]]]
  switch -regexp [large letters] [lrepeat 10000 b]
  switch -nocase [large letters] [lrepeat 10000 b]
  string map -nocase [large shared] a
  regsub -all {} [large letters] [large letters]
  regexp [large nearMiss] [large letters]
  regexp {(?=.*b)a} [large letters]
  regexp -all {a(?=a*$)} [large letters]
  regexp -all {a.*b|a} [large letters]
  subst [string map {a {$::tcl_version}} [string range [large letters] 0 5000]]
  foreach [large numbers] [large numbers] {}
  proc p [large numbers] {}; catch p
  proc p [large shared] {}
  apply [list {} [large lines]]
  info complete [large nested]
  namespace eval n [list namespace export {*}[large numbers]]
  namespace path [lrepeat 10000 ::tcl]; catch nothing
  namespace ensemble create -command e -subcommands [large numbers]; e x
  namespace ensemble create -command e -subcommands [large shared]; e x
  namespace eval [large qualified] {}; namespace delete a
  oo::class create C; oo::define C variable {*}[large numbers]
  oo::class create C; oo::define C filter {*}[large numbers]; [C new] x
  oo::class create C; oo::define C export {*}[large numbers]; [C new] x
  oo::class create C; oo::define C mixin {*}[lrepeat 10000 oo::object]; C new
  package vcompare [string map {/ .} [string map {a 1} [large path]]]1 1
  package vsatisfies 1 {*}[large numbers]
  clock format 0 -format [string map {a %c} [string range [large pattern] 1 end]]
  clock scan [large digits]
  clock scan [large spaces] -format [large spaces]
  clock add 0 {*}[lrepeat 20000 1 day]
  clock add 0 2000000000 weekdays
  file mkdir [large path]
  file join {*}[large numbers]
  file normalize [large path]
  glob -nocomplain [large path]
  msgcat::mclocale [string map {/ _} [large path]]
  bind . [large letters] x
  bind . [string repeat <1> 10000] x; event generate . <1>
  bind . <1> [string map {a %W} [string range [large pattern] 1 end]]; event generate . <1>
  bindtags . [large numbers]; event generate . <1>
  event add <<E>> {*}[lrepeat 10000 a]
  option add [string map {/ *} [large path]]a x; frame .frame.a
  font measure [list a 2000000000] [large letters]
  grid columnconfigure . [lrepeat 10000 9999] -weight 1; update
  grid .label -row 9998 -column 9998; grid .button -rowspan 9998 -columnspan 9998; update
  grid .label {*}[lrepeat 9000 -]; update
  pack {*}[lrepeat 10000 .label]; update
  .canvas create polygon [large numbers] -outline red -width 9; .canvas find overlapping 0 9 1 10
  .canvas create line [large numbers] -arrow both -dash [large numbers]; .canvas bbox all
  .canvas create text 0 0 -text [large letters] -width 1; .canvas bbox all
  .canvas find withtag [string map {/ ||} [string range [large path] 0 20000]]a
  .text insert end a [large numbers]; .text tag names 1.0
  .text insert end {*}[lrange [large numbers] 0 20000]; .text dump 1.0 end
  .text insert end [large lines]; .text count -update -ypixels 1.0 end
  .text insert end [large lines]; .text tag add a {*}[lrepeat 5000 1.0 end]
  .text insert end [large lines]; .text get {*}[lrepeat 5000 1.0 end]
  .text insert end [large lines]; .text index 1.0[string repeat +99999c-99999c 5000]
  .text insert end [large lines]; .text count {*}[lrepeat 5000 -chars] 1.0 end
  .text insert end [large lines]; .text search -all -backwards -regexp -nolinestop .* end
  .text insert end [large letters]; .text search -all -backwards -regexp a+ end
  .text insert end [string map {a \t} [large letters]]; pack .text; update; .text see end
  .text yview scroll 2000000000 pages
  .listbox insert end {*}[large numbers]; .listbox selection set 0 end; selection get
  .listbox configure -listvariable v; set v [large shared]; update
  .menu add cascade -menu .menu; .menu clone .copy
  .scale configure -to 1e9 -tickinterval 1 -digits 2000000000; pack .scale; update
  .spinbox configure -to 9 -format %2000000000.0f; .spinbox invoke buttonup
  .ttk_treeview configure -columns [large numbers]; pack .ttk_treeview; update
  .ttk_treeview item a -tags [large numbers]; .ttk_treeview tag names
  .ttk_treeview selection set [large repeats]
  .ttk_treeview children {} [large repeats]
  ttk::style layout L [large numbers]
  ttk::style map S -a [large repeats]; ttk::style lookup S -a
  tk_optionMenu .frame.m v {*}[large numbers]
  photo put [lrepeat 10000 [lrepeat 10000 red]]
  photo put red -to 0 0 1 60000000
  photo copy photo -zoom 1000
  photo configure -width 3000 -height 3000; photo data -format png
  photo configure -width 3000 -height 3000; photo data -format gif
  photo configure -width 3000 -height 3000; photo data -format ppm
  image create bitmap -data "#define a_width 8000\n#define a_height 8000\nchar a_bits\[\] = {[string repeat 0, 9999]}"
`
  .trim()
  .split(/\n */);
