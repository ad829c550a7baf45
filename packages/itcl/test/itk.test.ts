import { itkTest, tcl } from "./support.ts";

const FIELD = tcl`itcl::class Field {
    inherit itk::Widget
    constructor args {
      itk_component add label {label $itk_interior.label} {usual; rename -text -caption caption Text}
      itk_component add -private entry {entry $itk_interior.entry} {usual; ignore -font}
      itk_initialize {*}$args
    }
    itk_option define -limit limit Limit 5 {
      lappend ::log $itk_option(-limit)
      if {$itk_option(-limit) < 0} {error negative}
    }
    public variable note none
    method do args {eval $args}
  }
  `;

itkTest(
  "an option reaches the components that keep or rename it",
  `${FIELD} Field .f -caption Name -background red -font fixed
    list [winfo class .f] [.f.label cget -text] [.f.entry cget -highlightbackground] \
      [.f component hull cget -background] [.f.entry cget -font]`,
  "Field Name red red TkTextFont",
);

itkTest(
  "the option database and public variables supply options",
  `${FIELD} option add *Field.limit 9; Field .f -note hi
    list [.f configure -limit] [.f configure -note] $log`,
  "{-limit limit Limit 9 9} {-note {} {} none hi} 9",
);

itkTest(
  "an option whose code fails gets its old value again",
  `${FIELD} Field .f; list [catch {.f configure -limit -1} message] $message [.f cget -limit] $log`,
  "1 negative 5 {5 -1 5}",
);

itkTest(
  "options take effect once, when the most specific class is built",
  `${FIELD} itcl::class Wide {inherit Field; constructor {} {lappend ::log wide; itk_initialize}}
    Wide .w; set log`,
  "wide 5",
);

itkTest(
  "a private component is hidden from outside",
  `${FIELD} Field .f; list [lsort [.f component]] [lsort [.f do component]] [catch {.f component entry}]`,
  "{hull label} {entry hull label} 1",
);

itkTest(
  "a destroyed component takes its options with it",
  `${FIELD} Field .f; destroy .f.label; list [catch {.f cget -caption}] [.f component]`,
  "1 hull",
);

itkTest(
  "itk_option adds and removes options",
  `${FIELD} Field .f; .f do itk_option add hull.relief; .f do itk_option remove Field::limit
    .f configure -relief sunken; list [.f component hull cget -relief] [catch {.f cget -limit}]`,
  "sunken 1",
);

itkTest(
  "the window and the object go together",
  `${FIELD} Field .a; Field .b; destroy .a; itcl::delete object .b
    list [itcl::find objects] [winfo children .] [info commands .?*]`,
  "{} {} {}",
);

itkTest(
  "a failed constructor leaves no window",
  `${FIELD} list [catch {Field .f -nope 1} message] $message [winfo children .] [info commands .f*]`,
  '1 {unknown option "-nope"} {} {}',
);

itkTest(
  "a toplevel has a title, and a global command wherever it is made",
  `namespace eval n {itk::Toplevel .t -title Hello}; list [wm title .t] [namespace which .t]`,
  "Hello ::.t",
);
