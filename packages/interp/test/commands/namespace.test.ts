import { describe } from "vitest";
import { scriptTest, tcl } from "../support/scripts.ts";

describe("namespace", () => {
  scriptTest(
    "creates nested namespaces on the way to the one it evaluates in",
    tcl`
      namespace eval a::b {}
      list [namespace children a] [namespace parent a::b] [namespace exists a::c]
    `,
    "::a::b ::a 0",
  );
  scriptTest(
    "matches children against a pattern relative to their parent",
    tcl`
      namespace eval a {namespace eval x1 {}; namespace eval y {}}
      namespace children a x*
    `,
    "::a::x1",
  );
  scriptTest(
    "splits names at runs of colons",
    tcl`list [namespace qualifiers ::a:::b] [namespace tail a:::b] [namespace qualifiers x] [namespace tail a::]`,
    "::a b {} {}",
  );
  scriptTest(
    "says where it looked for a relative name",
    tcl`namespace eval a {namespace children nowhere}`,
    { error: 'namespace "nowhere" not found in "::a"', errorCode: "TCL LOOKUP NAMESPACE nowhere" },
  );
  scriptTest(
    "deletes nothing when one of the names is wrong",
    tcl`
      namespace eval a {}
      catch {namespace delete a b}
      namespace exists a
    `,
    "1",
  );
  scriptTest(
    "keeps the variables of a deleted namespace while code runs in it",
    tcl`
      namespace eval a {variable v 1; proc p {} {variable v; namespace delete ::a; list $v [namespace exists ::a]}}
      a::p
    `,
    "1 0",
  );
  scriptTest(
    "wraps a script once, and appends arguments as words",
    tcl`
      namespace eval a {proc p args {list [namespace current] $args}; set ::c [namespace code [namespace code p]]}
      list $c [{*}$c {x y} z]
    `,
    "{::namespace inscope ::a p} {::a {{x y} z}}",
  );
  scriptTest(
    "shows the words that the script wrote at its level",
    tcl`namespace eval a {info level 0}`,
    "namespace eval a {info level 0}",
  );
  scriptTest(
    "names the namespace in the error trace",
    tcl`
      catch {namespace eval a {error boom}} m o
      dict get $o -errorinfo
    `,
    'boom\n    while executing\n"error boom"\n    (in namespace eval "::a" script line 1)\n    invoked from within\n"namespace eval a {error boom}"',
  );
  scriptTest(
    "searches the path before the global namespace, and drops deleted entries",
    tcl`
      proc f {} {return global}
      namespace eval lib {proc f {} {return lib}}
      namespace eval a {namespace path ::lib; proc g {} {f}}
      set before [a::g]
      namespace delete lib
      list $before [a::g] [namespace eval a {namespace path}]
    `,
    "lib global {}",
  );
  scriptTest(
    "has an unknown handler of its own",
    tcl`namespace eval a {namespace unknown {list missing}; nothing 1 2}`,
    "missing nothing 1 2",
  );
  scriptTest(
    "links to variables and elements of another namespace",
    tcl`
      namespace eval a {variable v 1}
      apply {{} {namespace upvar ::a v x t(k) y; incr x; set y 5}}
      list $a::v $a::t(k)
    `,
    "2 5",
  );
  scriptTest(
    "finds declared variables that have no value",
    tcl`namespace eval a {variable v; list [namespace which -variable v] [namespace which -variable w] [namespace which set]}`,
    "::a::v {} ::set",
  );
  scriptTest(
    "treats names from JavaScript's prototypes as ordinary",
    tcl`
      namespace eval __proto__ {proc constructor {} {return ok}; namespace export *; namespace ensemble create}
      __proto__ constructor
    `,
    "ok",
  );
});

describe("namespace import", () => {
  scriptTest(
    "takes only exported commands",
    tcl`
      namespace eval a {proc p {} {}; proc q {} {}; namespace export p}
      namespace eval b {namespace import ::a::*; namespace import}
    `,
    "p",
  );
  scriptTest(
    "follows a redefinition, and ends with the origin",
    tcl`
      namespace eval a {proc p {} {return 1}; namespace export p}
      namespace import a::p
      proc a::p {} {return 2}
      set r [list [p] [namespace origin p]]
      rename a::p {}
      lappend r [info commands p]
    `,
    "2 ::a::p {}",
  );
  scriptTest(
    "refuses to overwrite a command",
    tcl`
      namespace eval a {proc p {} {}; namespace export p}
      proc p {} {}
      namespace import a::p
    `,
    { error: 'can\'t import command "p": already exists', errorCode: "TCL IMPORT OVERWRITE" },
  );
  scriptTest(
    "refuses a loop even when forced",
    tcl`
      namespace eval a {proc p {} {}; namespace export p}
      namespace eval b {namespace import ::a::p; namespace export p}
      namespace eval a {namespace import -force ::b::p}
    `,
    {
      error: 'import pattern "::b::p" would create a loop containing command "::a::p"',
      errorCode: "TCL IMPORT LOOP",
    },
  );
  scriptTest(
    "forgets a renamed import by the name of its origin",
    tcl`
      namespace eval a {proc p {} {}; namespace export p}
      namespace import a::p
      rename p other
      namespace forget a::p
      info commands other
    `,
    "",
  );
});

describe("namespace ensemble", () => {
  scriptTest(
    "qualifies the targets of a map",
    tcl`
      namespace eval a {namespace ensemble create -map {x {y 1}}}
      namespace ensemble configure a
    `,
    "-map {x {::a::y 1}} -namespace ::a -parameters {} -prefixes 1 -subcommands {} -unknown {}",
  );
  scriptTest(
    "passes parameters before the arguments",
    tcl`
      namespace eval a {proc x args {set args}; namespace export x; namespace ensemble create -parameters p}
      a 1 x 2
    `,
    "1 2",
  );
  scriptTest(
    "changes nothing when an option is wrong",
    tcl`
      namespace eval a {namespace ensemble create}
      catch {namespace ensemble configure a -prefixes 0 -map {x {}}}
      namespace ensemble configure a -prefixes
    `,
    "1",
  );
  scriptTest(
    "goes with its namespace wherever it lives",
    tcl`
      namespace eval a {namespace ensemble create -command ::e}
      namespace delete a
      info commands e
    `,
    "",
  );
});

describe("rename", () => {
  scriptTest(
    "moves a procedure into another namespace, which it makes",
    tcl`
      proc p {} {namespace current}
      rename p a::b::q
      a::b::q
    `,
    "::a::b",
  );
  scriptTest("does not overwrite a command", tcl`rename set list`, {
    error: 'can\'t rename to "list": command already exists',
    errorCode: "TCL OPERATION RENAME TARGET_EXISTS",
  });
  scriptTest("cannot delete what does not exist", tcl`rename nothing {}`, {
    error: "can't delete \"nothing\": command doesn't exist",
    errorCode: "TCL LOOKUP COMMAND nothing",
  });
});
