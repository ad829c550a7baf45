import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { createInterp } from "@tclts/interp";
import { afterAll, describe, expect, it } from "vitest";
import { COMMAND } from "../../../tooling/shared/paths.ts";
import { complete } from "../src/prompt/completion.ts";

const folder = mkdtempSync(join(tmpdir(), "tclts-command-"));
afterAll(() => rmSync(folder, { recursive: true }));

function node(args: string[], input = "", env = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: folder,
    input,
    env: { ...process.env, HOME: folder, ...env },
    encoding: "utf8",
    timeout: 50_000,
  });
  return { status, stdout, stderr };
}

function file(script: string | Uint8Array): string {
  writeFileSync(join(folder, "a b.tcl"), script);
  return "a b.tcl";
}

describe("a script file", () => {
  it("has objects, the clock, compression and other programs", () => {
    const script = file(`oo::class create Sum {method to {n} {
        for {set i 0} {$i <= $n} {incr i} {incr sum $i}; return $sum
      }}
      puts [list [[Sum new] to 100] [clock format 0 -gmt 1 -format %Y] [zlib inflate [zlib deflate z]]]
      puts [exec [info nameofexecutable] --version]`);
    expect(node([COMMAND, script]).stdout).toMatch(/^5050 1970 z\ntclts /);
  });

  it("takes an abbreviated command only where a person types", () => {
    expect(node([COMMAND], "puts [catch {llen {a b}}]").stdout).toBe("1\n");
    const typed = "set tcl_interactive 1; set auto_noexec 1; puts [llen {a b}]; exit\n";
    expect(node([COMMAND], typed).stdout).toBe("2\n");
  });

  it("gets its name, its arguments and standard input", () => {
    const script = file("puts [list $argv0 [info script] $argc $argv [gets stdin]]");
    expect(node([COMMAND, script, "--help", "x y"], "typed\n")).toEqual({
      status: 0,
      stdout: "{a b.tcl} {a b.tcl} 2 {--help {x y}} typed\n",
      stderr: "",
    });
  });

  it("fails with Tcl's trace, after its output has been written", () => {
    expect(node([COMMAND, file("puts -nonewline kept\nbreak")])).toEqual({
      status: 1,
      stdout: "kept",
      stderr:
        'invoked "break" outside of a loop\n    while executing\n"break"\n    (file "a b.tcl" line 2)\n',
    });
  });

  it("ends through exit, without serving pending events", () => {
    const script = "rename exit quit; proc exit {code} {quit 7}; after 0 {puts late}";
    expect(node([COMMAND, file(script)])).toEqual({ status: 7, stdout: "", stderr: "" });
  });

  it("is told each time that a wait cannot end", () => {
    const { status, stderr } = node([COMMAND, file("catch {vwait x}; vwait y")]);
    expect(status).toBe(1);
    expect(stderr).toMatch(/^can't wait for variable "y": would wait forever\n/);
  });

  it("is read in the encoding given", () => {
    const script = file(Buffer.from("puts [scan \x80 %c]", "latin1"));
    expect(node([COMMAND, "-encoding", "cp437", script]).stdout).toBe("199\n");
  });

  it("runs where code generation is forbidden", () => {
    const script = file("for {set i 0} {$i < 500} {incr i} {incr sum $i}; puts $sum");
    expect(node(["--disallow-code-generation-from-strings", COMMAND, script]).stdout).toBe(
      "124750\n",
    );
  });
});

describe("an installation", () => {
  const cachesIn = (dist: string) => readdirSync(dist).filter((name) => name.includes(".cache"));
  const built = cachesIn(dirname(COMMAND));

  /** A copy of the command as it is published, without caches. */
  function install() {
    const dist = mkdtempSync(join(folder, "dist-"));
    cpSync(dirname(COMMAND), dist, { recursive: true });
    for (const name of cachesIn(dist)) rmSync(join(dist, name));
    return { dist, command: join(dist, "tclts.cjs") };
  }

  it("gets the build's code caches from its first run, which keeps its input and output", () => {
    const { dist, command } = install();
    const run = node([command, file("puts [gets stdin]")], "typed\n", { TCLTS_TIER: "walker" });
    expect(run).toEqual({ status: 0, stdout: "typed\n", stderr: "" });
    expect(cachesIn(dist).length).toBeGreaterThan(1);
    expect(built).toEqual(expect.arrayContaining(cachesIn(dist)));
  });

  it("runs when the code cache is damaged", () => {
    const { dist, command } = install();
    expect(built).not.toEqual([]);
    for (const name of built) writeFileSync(join(dist, name), "damaged");
    expect(node([command, file("puts ok")]).stdout).toBe("ok\n");
  });

  it("recovers from a lack of descriptors, and leaves no unfinished cache", () => {
    const { dist, command } = install();
    const script = file(`proc exhaust {} {
        while {![catch {open $::argv0} channel]} { lappend ::channels $channel }
      }
      exhaust
      catch {zlib deflate text}
      puts [list [catch {exec true}] [catch {package require Tk}]]
      foreach channel $channels { close $channel }
      puts [zlib inflate [zlib deflate text]]
      puts [exec echo again]
      package require Tk
      puts [winfo exists .]
      exhaust
      exit`);
    const words = ["-c", 'ulimit -n 64; exec "$@"', "sh", process.execPath, command, script];
    const env = { ...process.env, TCLTS_HEADLESS: "1" };
    const run = spawnSync("sh", words, { cwd: folder, env, encoding: "utf8", timeout: 50_000 });
    expect([run.stdout, run.stderr]).toEqual(["1 1\ntext\nagain\n1\n", ""]);
    expect(cachesIn(dist).filter((name) => !name.endsWith(".cache"))).toEqual([]);
  });
});

it("runs piped commands, going on after an error", () => {
  expect(node([COMMAND], "error oops\nif 1 {\nputs [gets stdin]\n}\ndata\nset x 1")).toEqual({
    status: 0,
    stdout: "data\n",
    stderr: "oops\n",
  });
});

it.each([
  [["missing.tcl"], {}, 1, 'couldn\'t read file "missing.tcl": no such file or directory'],
  [["--nope"], {}, 2, 'tclts: unknown option "--nope"'],
  [[], { TCLTS_TIER: "x" }, 2, 'tclts: TCLTS_TIER must be auto, walker or compiler, not "x"'],
])("explains what is wrong with %j %j", (args, env, status, message) => {
  const run = node([COMMAND, ...args], "", env);
  expect([run.status, run.stderr.split("\n")[0]]).toEqual([status, message]);
});

it("shows its usage and its version", () => {
  expect(node([COMMAND, "--help"]).stdout).toContain("-encoding NAME");
  expect(node([COMMAND, "--version"]).stdout).toMatch(/^tclts \d+\.\d+\.\d+/);
});

it.each([
  ["set x [llen", ["llength"]],
  ["string to", ["tolower", "totitle", "toupper"]],
  ["puts $my", ["myVariable"]],
  ["tools::", ["tools::saw"]],
  ["source /sc", ["/scripts/"]],
])("the prompt completes %s", (line, candidates) => {
  const tcl = createInterp();
  tcl.eval("set myVariable 1; namespace eval tools {proc saw {} {}}; file mkdir /scripts");
  expect(complete(tcl, line)[0]).toEqual(candidates);
});
