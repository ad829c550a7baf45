import { createInterp, memoryHost } from "@tclts/interp";
import { nodeHost } from "@tclts/interp/node";
import { describe, expect, it } from "vitest";

/** Runs a script as a page does: on files in memory, and with the library yet to be loaded. */
async function run(script: string, files: Record<string, string> = {}) {
  let output = "";
  const host = memoryHost({ files, stdout: (text) => (output += text) });
  const tcl = createInterp({ host });
  const result = String(await tcl.evalAsync(script));
  return { result, output };
}

it("loads every part of the library on a host that does not come with it", async () => {
  for (const { commands = [], package: offered } of nodeHost().library ?? []) {
    for (const name of commands) expect((await run(`auto_load ${name}`)).result, name).toBe("1");
    if (offered)
      expect((await run(`package require ${offered.name}`)).result).toBe(offered.version);
  }
});

it("says so when a part would have to be waited for, and loads it later", async () => {
  const tcl = createInterp();
  expect(() => tcl.eval("package require tcltest")).toThrow("use evalAsync");
  expect(() => tcl.eval("no_such_command")).toThrow("invalid command name");
  expect(String(await tcl.evalAsync("package require tcltest"))).toBe("2.5.5");
});

describe("tcltest", () => {
  const report = async (script: string, files?: Record<string, string>) =>
    (await run(`cd /tmp; package require tcltest; namespace import tcltest::*; ${script}`, files))
      .output;

  it("counts tests in all three forms, and the reasons for skipping", async () => {
    const output = await report(`
      test a-1 {} {expr 1} 1
      test a-2 {} -body {error x} -returnCodes error -result x
      test a-3 {} {
        -body {puts hi}
        -output "h[string index i 0]\\n"
      }
      test a-4 {} {unix knownBug} {} {}
      cleanupTests`);
    expect(output).toBe(
      ":\tTotal\t4\tPassed\t3\tSkipped\t1\tFailed\t0\n" +
        "Number of tests skipped for each constraint:\n\t1\tknownBug\n",
    );
  });

  it("explains a failure", async () => {
    expect(await report("test a-1 { sums } -body {expr 2} -match glob -result 1*")).toBe(
      "\n\n==== a-1 sums FAILED\n==== Contents of test case:\nexpr 2\n---- Result was:\n2\n" +
        "---- Result should have been (glob matching):\n1*\n==== a-1 FAILED\n\n",
    );
  });

  it("cleans up after a failed setup, without running the body", async () => {
    const output = await report(
      "verbose {}; test a {} -setup {error s} -body {puts body} -cleanup {puts cleaned}",
    );
    expect(output).toBe(
      "cleaned\n\n\n==== a  FAILED\n---- Test setup failed:\ns\n==== a FAILED\n\n",
    );
  });

  it("takes options from the command line", async () => {
    const script = "set argv {-match b* -verbose p}; test a {} {} {}; test b {} {} {}";
    expect(await report(script)).toBe("++++ b PASSED\n");
  });

  it("removes its own files and names the others", async () => {
    const output = await report(
      "makeFile x mine; close [open stray w]; cleanupTests; puts [glob *]",
    );
    expect(output).toMatch(/files left behind:\n\t:\tstray\nstray\n$/);
  });

  it("runs a folder of files and says whether any failed", async () => {
    const output = await report("configure -testdir /t -singleproc 1; puts [runAllTests]", {
      "/t/good.test": "test g {} {} {}; cleanupTests",
      "/t/bad.test": "test b {} {} x; cleanupTests",
    });
    expect(output).toMatch(/Total\t2\tPassed\t1\tSkipped\t0\tFailed\t1\n/);
    expect(output).toMatch(/Sourced 2 Test Files.\nFiles with failing tests: bad.test\n1\n$/);
  });
});

describe("index writers", () => {
  const files = {
    "/lib/geo shapes.tcl": `package provide geo 1.0
      namespace eval geo {
        namespace export area
        variable unit [string length $tcl_version]
        proc area {w h} {expr {$w * $h}}
      }`,
  };

  it.each(["-direct", "-lazy"])("pkg_mkIndex %s writes an index that works", async (mode) => {
    const script = `pkg_mkIndex ${mode} /lib; lappend auto_path /lib; list [package require geo] [geo::area 2 3]`;
    expect((await run(script, files)).result).toBe("1.0 6");
  });

  const indexOf = async (text: string, before = "", writer = "auto_mkindex") => {
    const script = `${before}; ${writer} /lib; set dir /lib; source /lib/tclIndex; join [lsort [array names auto_index]] |`;
    return (await run(script, { "/lib/a.tcl": text })).result;
  };

  it("auto_mkindex lists procedures, ensembles and classes, and runs nothing else", async () => {
    const text = `exit; proc {a $[b]} {} {}; if 1 {proc hidden {} {}}
      namespace eval n {namespace ensemble create; oo::class create K; namespace eval m {proc p {} {}; proc ::g {} {}}}`;
    expect(await indexOf(text)).toBe("::n::K|::n::m::p|a $[b]|g|n");
  });

  it("auto_mkindex can be taught other definition commands", async () => {
    const lesson = "auto_mkindex_parser::command lib::def {name args} {indexEntry $name}";
    const text = "lib::def a; namespace eval n {namespace import ::lib::*; def b}";
    expect(await indexOf(text, lesson)).toBe("::n::b|a");
  });

  it("auto_mkindex leaves out what a hook defines", async () => {
    const hook = "auto_mkindex_parser::slavehook {proc helper {} {}}";
    expect(await indexOf("proc a {} {}", hook)).toBe("a");
  });

  it("auto_mkindex_old takes only lines that start with proc", async () => {
    expect(await indexOf("proc a {} {\n proc b {} {}", "", "auto_mkindex_old")).toBe("a");
  });

  it("auto_mkindex writes an index that works", async () => {
    expect(
      (await run("auto_mkindex /lib; lappend auto_path /lib; geo::area 2 4", files)).result,
    ).toBe("8");
  });
});

it("tcl_findLibrary sources an extension's script and notes its folder", async () => {
  const script =
    "lappend auto_path /lib; tcl_findLibrary x 1.0 1.0.2 x.tcl X_LIBRARY x_library; list $x_library $ran";
  expect((await run(script, { "/lib/x1.0/x.tcl": "set ran 1" })).result).toBe("/lib/x1.0 1");
});

it("tcl::pkgconfig says that there are no threads", async () => {
  expect((await run("tcl::pkgconfig get threaded")).result).toBe("0");
});

describe("the Safe Base", () => {
  const files = {
    "/shared/pkgIndex.tcl": "package ifneeded p 1 [list source [file join $dir p.tcl]]",
    "/shared/p.tcl": "package provide p 1; set where [info script]",
    "/shared/notes.txt": "",
    "/private/x.tcl": "",
  };
  const inChild = async (script: string) =>
    (await run(`[safe::interpCreate -accessPath /shared] eval {${script}}`, files)).result;

  it("loads packages without showing real paths", async () => {
    expect(await inChild("package require p; set where")).toBe("$p(:0:)/p.tcl");
  });

  it.each(["/private/x.tcl", "/shared/p.tcl", "{$p(:0:)/../private/x.tcl}", "{$p(:0:)/notes.txt}"])(
    "refuses to source %s",
    (name) => expect(inChild(`source ${name}`)).rejects.toThrow("permission denied"),
  );
});
