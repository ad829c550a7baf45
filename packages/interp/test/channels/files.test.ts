import { createInterp, MemoryFileSystem, memoryHost } from "@tclts/interp";
import { describe, expect, it } from "vitest";
import { scriptTest, tcl } from "../support/scripts.ts";

/** `holding BYTES ?OPTION VALUE ...?` opens a new file with that content. */
const HOLDING = tcl`
  proc holding {bytes args} {
    set f [open /f wb]; puts -nonewline $f $bytes; close $f
    set f [open /f r+]
    if {$args ne ""} {fconfigure $f {*}$args}
    return $f
  }
  proc content {} {set f [open /f rb]; try {read $f} finally {close $f}}
  proc lines f {set all {}; while {[gets $f line] >= 0} {lappend all $line}; return $all}
`;

const fileTest: typeof scriptTest = (name, script, expected) =>
  scriptTest(name, HOLDING + script, expected);

describe("reading", () => {
  fileTest("takes any line end by default", tcl`lines [holding "a\nb\r\nc\rd"]`, "a b c d");
  fileTest(
    "takes only the chosen line end, wherever buffers end",
    tcl`lmap mode {lf cr crlf} {lmap line [lines [holding "a\rb\r\nc\nd" -translation $mode -buffersize 2]] {string map {\r R \n N} $line}}`,
    "{aRbR c d} {a b NcNd} {aRb cNd}",
  );
  fileTest(
    "reports the end only after reading into it",
    tcl`set f [holding "a\n"]; list [gets $f] [eof $f] [gets $f line] [eof $f]`,
    "a 0 -1 1",
  );
  fileTest(
    "counts characters, and positions in bytes",
    tcl`set f [holding "\xc3\xa9\xe2\x82\xacx" -buffersize 1]; list [read $f 2] [tell $f] [read $f]`,
    "é€ 5 x",
  );
  fileTest(
    "keeps lines apart in long text that is not ASCII",
    tcl`set all [lines [holding [string repeat "\xc3\xa9t\xc3\xa9\r\n\xf0\x9f\x98\x80\n" 5000]]]
        list [llength $all] [lsort -unique $all]`,
    "10000 {été 😀}",
  );
  fileTest(
    "joins a line longer than any buffer",
    tcl`string length [gets [holding [string repeat x 300000]\ny]]`,
    "300000",
  );
  fileTest(
    "changes encoding in the middle",
    tcl`set f [holding "head\n\xe9\x00\n\x00z\x00"]; list [gets $f] [fconfigure $f -encoding unicode; lines $f]`,
    "head {é z}",
  );
  fileTest(
    "stops at the end-of-file character until it is unset",
    tcl`set f [holding a\x1ab -eofchar {\x1a {}}]
        list [read $f] [eof $f] [tell $f] [fconfigure $f -eofchar {}; string length [read $f]]`,
    "a 1 1 2",
  );
  fileTest(
    "drops one last newline on request",
    tcl`string length [read -nonewline [holding "a\n\n"]]`,
    "2",
  );
});

describe("writing", () => {
  fileTest(
    "holds output back until a buffer is full",
    tcl`set f [holding {} -buffersize 4]; puts -nonewline $f abcdef; list [content] [chan pending output $f] [flush $f; content]`,
    "abcd 2 abcdef",
  );
  fileTest(
    "translates and encodes with the settings in force at the time",
    tcl`set f [holding {} -translation crlf]; puts $f é
        fconfigure $f -encoding cp1252 -translation cr -eofchar !; puts $f €; close $f
        binary encode hex [content]`,
    "c3a90d0a800d21",
  );
  fileTest(
    "goes on where reading stopped",
    "set f [holding abcdef]; read $f 2; puts -nonewline $f X; list [read $f] [content]",
    "def abXdef",
  );
  fileTest(
    "always adds to the end in mode a, but only starts there in mode a+",
    "lmap mode {a a+} {close [holding abc]; set f [open /f $mode]; seek $f 0; puts -nonewline $f X; close $f; content}",
    "abcX Xbc",
  );
  fileTest(
    "truncates at the position",
    "set f [holding abcdef]; read $f 2; chan truncate $f; content",
    "ab",
  );
  fileTest("fails on a channel for reading", "puts stdin x", {
    error: `channel "stdin" wasn't opened for writing`,
  });

  it("reports a full disk", () => {
    const interp = createInterp({
      host: memoryHost({ files: new MemoryFileSystem({}, { capacity: 1000 }) }),
    });
    expect(() =>
      interp.eval("set f [open /f w]; puts $f [string repeat x 2000]; close $f"),
    ).toThrow("no space left on device");
  });
});

describe("open", () => {
  scriptTest("names the missing file", "open /none", {
    error: `couldn't open "/none": no such file or directory`,
    errorCode: "POSIX ENOENT {no such file or directory}",
  });
  scriptTest("rejects an unknown mode", "open /f rw", { error: 'illegal access mode "rw"' });
  fileTest(
    "honours POSIX flags",
    "holding x; catch {open /f {WRONLY CREAT EXCL}}; lindex $errorCode 1",
    "EEXIST",
  );
  fileTest(
    "fills the place of a closed standard channel",
    "close stdout; open /f w; puts hello; close stdout; content",
    "hello\n",
  );
});

describe("fcopy", () => {
  fileTest(
    "converts between encodings",
    tcl`set in [holding \xe9\xe8\xe7 -encoding iso8859-1]; set out [open /g w]
        list [fcopy $in $out -size 2] [file size /g] [read $in]`,
    "2 4 ç",
  );
  fileTest(
    "keeps its channels busy until it calls back",
    tcl`set in [holding [string repeat x 100000]]; set out [open /g w]
        fcopy $in $out -command {set done}; catch {gets $in}; set code [lindex $errorCode 1]
        vwait done; list $code $done [fconfigure $in -blocking]`,
    "EBUSY 100000 1",
  );
});
