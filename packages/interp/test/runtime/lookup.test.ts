import { describe } from "vitest";
import { scriptTest, tcl } from "../support/scripts.ts";

describe("ensembles", () => {
  scriptTest(
    "look up a listed subcommand from their namespace",
    tcl`
      namespace eval a {namespace ensemble create -subcommands {list gone}}
      list [a list 1] [catch {a gone} m] $m
    `,
    '1 1 {invalid command name "gone"}',
  );
  scriptTest(
    "read the arguments again after their unknown handler has changed the parameters",
    tcl`
      namespace eval a {proc x args {set args}; namespace export x; namespace ensemble create -unknown {apply {{e args} {namespace ensemble configure $e -parameters p}}}}
      a 1 x 2
    `,
    "1 2",
  );
  scriptTest(
    "spell out an abbreviated subcommand that came as a parameter",
    tcl`
      proc p {x} {}
      namespace ensemble create -command inner -map {long p}
      namespace ensemble create -command outer -map {go inner} -parameters q
      outer l g
    `,
    { error: 'wrong # args: should be "outer long go x"', errorCode: "TCL WRONGARGS" },
  );
});

describe("deleting and renaming", () => {
  scriptTest(
    "takes a namespace off paths before its traces run",
    tcl`
      proc f {} {return global}
      namespace eval lib {proc f {} {return lib}; proc g {} {}; trace add command f delete {set ::seen [a::h];#}}
      namespace eval a {namespace path ::lib; proc h {} {f}}
      a::h
      namespace delete lib
      set seen
    `,
    "global",
  );
  scriptTest(
    "keeps the old name alive for rename traces",
    tcl`
      proc p {} {return hi}
      trace add command p rename {set ::seen [p][q];#}
      rename p q
      list $seen [info commands p]
    `,
    "hihi {}",
  );
  scriptTest(
    "makes a namespace again when a trace deletes it under a new procedure",
    tcl`
      namespace eval a {proc p {} {}}
      trace add command a::p delete {namespace delete ::a;#}
      proc a::p {} {return new}
      a::p
    `,
    "new",
  );
  scriptTest(
    "leaves an object's old name without meaning",
    tcl`
      set o [oo::object new]
      rename $o other
      list [catch {$o destroy}] [info commands other]
    `,
    "1 other",
  );
  scriptTest(
    "gives an object's old name to whatever takes it next",
    tcl`
      set o [oo::object create a]
      $o destroy
      proc a {} {return proc}
      $o
    `,
    "proc",
  );
});

describe("unknown commands", () => {
  scriptTest("go to a procedure that scripts can read", tcl`info args unknown`, "args");
  scriptTest(
    "have their handler's name looked up globally when an alias leads to them",
    tcl`
      proc h args {return global}
      interp alias {} al {} nothing
      namespace eval a {proc h args {return local}; namespace unknown h; list [al] [nothing]}
    `,
    "global local",
  );
});

describe("object names", () => {
  scriptTest(
    "mean nothing in another interpreter",
    tcl`
      set o [oo::class create C]
      interp create child
      child eval [list $o new]
    `,
    { error: 'invalid command name "::C"', errorCode: "TCL LOOKUP COMMAND ::C" },
  );
});
