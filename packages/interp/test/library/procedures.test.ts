import { createInterp, memoryHost } from "@tclts/interp";
import { expect, it } from "vitest";
import { scriptTest } from "../support/scripts.ts";

scriptTest(
  "the word procedures find the edges of words",
  `lmap find {tcl_endOfWord tcl_startOfNextWord tcl_startOfPreviousWord tcl_wordBreakAfter tcl_wordBreakBefore} {
     lmap at {1 5 8} {$find "ab  cd e" $at}
   }`,
  "{2 6 -1} {4 7 -1} {0 4 7} {2 6 -1} {-1 4 7}",
);

scriptTest(
  "history keeps only the latest events",
  "history keep 2; foreach e {a b c} {history add $e}; history",
  "     2  b\n     3  c",
);

scriptTest(
  "history redoes an event at global level, in place of the current one",
  "history clear; proc p {} {history add {incr n}; history add x; history redo}; p; list $n [history event 0]",
  "1 {incr n}",
);

scriptTest(
  "history finds earlier events by number, prefix and pattern",
  `history clear; foreach e {{set a} {set b} {puts c} {set d}} {history add $e}
   lmap e {1 -1 set *c 9 -30 z} {catch {history event $e} m; set m}`,
  `{set a} {puts c} {set b} {puts c} {event "9" hasn't occured yet} {event "-30" is too far in the past} {no event matches "z"}`,
);

scriptTest(
  "each subcommand of history is also a procedure",
  "tcl::HistClear; tcl::HistAdd a; tcl::HistAdd b; list [tcl::HistEvent] [tcl::HistNextID]",
  "a 3",
);

scriptTest(
  "a namespace that is set up late has its exports when a script enters it",
  "namespace eval ::oo {namespace export}",
  "{[a-z]*}",
);

scriptTest("history names its subcommand in a usage error", "history e 1 2", {
  error: 'wrong # args: should be "history event ?event?"',
});

scriptTest(
  "the commands of Tcl's library are procedures",
  `list [info args auto_load] [info default auto_load namespace value] [info args auto_execok] \\
     [info procs auto_qualify] [info args tcl::mathfunc::max] [info procs set]`,
  "{cmd namespace} 1 name auto_qualify args {}",
);

scriptTest(
  "a library procedure's body works after the procedure is gone",
  `set body [info body auto_qualify]; rename auto_qualify {}
   proc mine {cmd namespace} $body; mine a ::n`,
  "::n::a a",
);

scriptTest(
  "a library procedure's body sees the namespace of its caller",
  `proc auto_load {cmd {namespace {}}} [info body auto_load]
   set auto_index(::n::p) {proc ::n::p {} {}}; namespace eval n {auto_load p}`,
  "1",
);

it("a safe interpreter cannot use the body of a procedure that it lacks", () => {
  const script = "[interp create -safe] eval [list apply [list name [info body auto_execok]] sh]";
  expect(() => createInterp().eval(script)).toThrow('invalid command name "::auto_execok"');
});

it("parray lines up the values", async () => {
  let output = "";
  const tcl = createInterp({ host: memoryHost({ stdout: (text) => (output += text) }) });
  await tcl.evalAsync("array set a {x 1 long 2}; parray a");
  expect(output).toBe("a(long) = 2\na(x)    = 1\n");
});
