import { createInterp, memoryHost } from "@tclts/interp";
import { describe, expect, it } from "vitest";
import { scriptTest, tcl } from "../support/scripts.ts";

const PIPE = "lassign [chan pipe] r w; fconfigure $w -buffering none\n";

describe("pipes", () => {
  scriptTest(
    "keep half a line for later when not blocking",
    `${PIPE}fconfigure $r -blocking 0; puts -nonewline $w ab
     list [gets $r line] [fblocked $r] [puts $w c] [gets $r] [fblocked $r]`,
    "-1 1 {} abc 0",
  );
  scriptTest(
    "call a handler for each line and for the end",
    `${PIPE}fileevent $r readable {if {[gets $r line] < 0} {close $r; set done 1} else {lappend got $line}}
     after 1 {puts $w a; puts $w b; close $w}; vwait done; set got`,
    "a b",
  );
  scriptTest(
    "drop a handler that fails",
    `${PIPE}proc bgerror message {set ::seen $message}; fileevent $w writable {error oops}
     vwait seen; list $seen [fileevent $w writable]`,
    "oops {}",
  );
  scriptTest(
    "break when the reader is closed",
    `${PIPE}close $r; catch {puts $w x}; set errorCode`,
    "POSIX EPIPE {broken pipe}",
  );

  it("suspend a blocking read until another script writes", async () => {
    const interp = createInterp();
    interp.eval(PIPE);
    const line = interp.evalAsync("gets $r");
    interp.eval("puts $w late");
    expect(String(await line)).toBe("late");
  });
});

describe("reflected channels", () => {
  const SOURCE = tcl`
    proc source_ {method channel args} {
      lappend ::calls $method
      switch $method {
        initialize {return {initialize finalize watch read write}}
        read {after 1; set ::chunks [lassign $::chunks chunk]; return $chunk}
        write {append ::written [string index [lindex $args 0] 0]; return 1}
      }
    }
    set c [chan create {read write} source_]
  `;
  scriptTest(
    "may wait in a handler",
    tcl`${SOURCE} set chunks {a "b\nc"}; list [gets $c] [read $c]`,
    "ab c",
  );
  scriptTest(
    "are offered again what they did not take",
    `${SOURCE} puts -nonewline $c xyz; close $c; set written`,
    "xyz",
  );
  scriptTest(
    "fire handlers for posted events",
    `${SOURCE} fileevent $c readable {lappend calls fired}; chan postevent $c read; close $c; set calls`,
    "initialize watch fired watch finalize",
  );
  scriptTest(
    "must have the methods for their mode",
    "proc h args {list initialize finalize watch}; chan create read h",
    {
      error: 'chan handler "h" lacks a "read" method',
    },
  );
  scriptTest(
    "end runaway recursion with an error",
    "proc h {method c args} {if {$method eq {read}} {read $c}; list initialize finalize watch read}; read [chan create read h]",
    { error: "too many nested evaluations (infinite loop?)" },
  );
});

describe("transforms", () => {
  scriptTest(
    "change what passes until they are popped",
    `proc upper {method handle args} {
       switch $method {
         initialize {list initialize finalize write flush}
         write {string toupper [lindex $args 0]}
         flush {return !}
       }
     }
     set f [open /f w+]; chan push $f upper; puts -nonewline $f ab; chan pop $f
     puts -nonewline $f cd; seek $f 0; read $f`,
    "AB!cd",
  );
});

describe("the default host", () => {
  it("passes text to and from the application, in order", () => {
    const log: string[] = [];
    const host = memoryHost({
      stdin: "né\n",
      stdout: (text) => log.push(`out ${text}`),
      stderr: (text) => log.push(`err ${text}`),
    });
    createInterp({ host }).eval("puts [gets stdin]; puts -nonewline stderr !; puts end");
    expect(log).toEqual(["out né\n", "err !", "out end\n"]);
  });

  it("writes buffered output on exit, which no script can catch", () => {
    const host = memoryHost();
    expect(() => createInterp({ host }).eval("puts [open /f w] kept; catch {exit 3}")).toThrow(
      expect.objectContaining({ status: 3 }),
    );
    expect(host.files.readText("/f")).toBe("kept\n");
  });

  it("shares its environment with the env array", () => {
    const host = memoryHost({ env: { A: "1", B: "2" } });
    const interp = createInterp({ host });
    interp.eval("append env(A) 0; unset env(B)");
    host.env.C = "3";
    expect({ ...host.env }).toEqual({ A: "10", C: "3" });
    expect(String(interp.eval("lsort -stride 2 [array get env]"))).toBe("A 10 C 3");
  });

  scriptTest("runs no programs", "exec ls", {
    error: `couldn't execute "ls": this host cannot run programs`,
  });
  scriptTest("has no network", "socket 127.0.0.1 1", {
    error: "couldn't open socket: this host has no network",
  });
});

describe("vwait", () => {
  scriptTest(
    "finishes the timers that fell due together",
    "after 1 {lappend x a}; after 2 {lappend x b}; after 5; vwait x; set x",
    "a b",
  );
});
