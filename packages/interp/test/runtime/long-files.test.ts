import { createInterp, type InterpOptions, memoryHost } from "@tclts/interp";
import { describe } from "vitest";
import { scriptTest } from "../support/scripts.ts";

const COUNTING = "incr ::n\n".repeat(48);
const files = {
  "/result.tcl": `${COUNTING}\n# The end.\n`,
  "/waiting.tcl": "after 0 {set ::go 1}\nvwait ::go\nincr ::n\n".repeat(30),
  "/early.tcl": `${COUNTING}return early\n${COUNTING}set x {`,
  "/faulty.tcl": `${COUNTING}set x {`,
  "/failing.tcl": `${COUNTING}error late\n${COUNTING}`,
};
const make = (options: InterpOptions) => createInterp({ ...options, host: memoryHost({ files }) });

describe("a long file", () => {
  scriptTest("gives the result of its last command", "source /result.tcl", "48", make);
  scriptTest("goes on after each wait", "source /waiting.tcl", "30", make);
  scriptTest("may return before a syntax error", "list [source /early.tcl] $n", "early 48", make);
  scriptTest(
    "runs up to a syntax error",
    "list [catch {source /faulty.tcl} message] $message $n",
    "1 {missing close-brace} 48",
    make,
  );
  scriptTest(
    "names the line of an error",
    "catch {source /failing.tcl}; list $n [regexp -inline {line \\d+} $errorInfo]",
    "48 {{line 49}}",
    make,
  );
});
