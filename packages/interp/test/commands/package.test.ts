import { createInterp, type InterpOptions, memoryHost } from "@tclts/interp";
import { engineOf } from "@tclts/interp/extension";
import { describe } from "vitest";
import { scriptTest } from "../support/scripts.ts";

const index = (name: string, version: string) =>
  `package ifneeded ${name} ${version} [list source [file join $dir main.tcl]]`;

const files = {
  "/lib/shapes/pkgIndex.tcl": index("shapes", "1.2"),
  "/lib/shapes/main.tcl": "package provide shapes 1.2; set from lib",
  "/first/pkgIndex.tcl": index("shapes", "1.2"),
  "/first/main.tcl": "package provide shapes 1.2; set from first",
  "/broken/bad/pkgIndex.tcl": "error oops",
  "/bundle/pkgIndex.tcl": "lappend auto_path /lib",
  "/modules/net/ping-2.0.tm": "after 1; set from module",
  "/newer/msgcat-1.9.tm": "",
  "/auto/tclIndex": `# Tcl autoload index file, version 2.0
    set auto_index(::geo::area) [list source [file join $dir geo.tcl]]`,
  "/auto/geo.tcl": "namespace eval geo {namespace export area; proc area {w h} {expr {$w * $h}}}",
};

const withEnvironment = (env: Record<string, string>) => (options: InterpOptions) =>
  createInterp({ ...options, host: memoryHost({ files, env }) });

const check = (
  name: string,
  script: string,
  expected: Parameters<typeof scriptTest>[2],
  env = {},
) => scriptTest(name, script, expected, withEnvironment(env));

describe("versions", () => {
  scriptTest(
    "has tcl::tommath from the start",
    "package vsatisfies [package present tcl::tommath] 8.6",
    "1",
  );
  check(
    "alphas and betas come before the release",
    "lmap v {1.0a2 1.0b1 1.0.0 1.0.1} {package vcompare $v 1}",
    "-1 -1 0 1",
  );
  check(
    "a bare requirement keeps to its major version",
    "lmap v {1.1 1.2 1.9 2a0} {package vsatisfies $v 1.2}",
    "0 1 1 0",
  );
  check(
    "a range leaves out its end",
    "lmap r {1-2 1- 2-2 2.0.1-} {package vsatisfies 2 $r}",
    "0 1 1 0",
  );
  check(
    "a stable version is preferred until told otherwise",
    `foreach p {a b} {foreach v {1.0 1.1b1} {package ifneeded $p $v "package provide $p $v"}}
     list [package require a] [package prefer latest] [package require b]`,
    "1.0 latest 1.1b1",
  );
});

describe("package require", () => {
  check("says what it could not find", "package require -exact nope 1.0", {
    error: "can't find package nope exactly 1.0",
    errorCode: "TCL PACKAGE UNFOUND",
  });
  check("notices a circle", "package ifneeded t 1 {package require t}; package require t", {
    error: "circular package dependency: attempt to provide t 1 requires t",
  });
  check(
    "forgets a package whose script failed",
    "package ifneeded t 1 {package provide t 1; error x}; catch {package require t}; package provide t",
    "",
  );
  check("searches TCLLIBPATH", "package require shapes", "1.2", { TCLLIBPATH: "/lib" });
  check(
    "lets the earlier folder win",
    "set auto_path {/first /lib}; package require shapes; set from",
    "first",
  );
  check(
    "follows an index that extends the path",
    "set auto_path /bundle; package require shapes",
    "1.2",
  );
  check(
    "reports a broken index and goes on",
    "proc tclLog text {set ::log $text}; set auto_path {/lib /broken}; package require shapes; set log",
    "error reading package index file /broken/bad/pkgIndex.tcl: oops",
  );
  check("finds a module, which may wait", "list [package require net::ping] $from", "2.0 module", {
    TCL8_6_TM_PATH: "/modules",
  });
  check(
    "prefers a newer msgcat to its own",
    "tcl::tm::path add /newer; package require msgcat",
    "1.9",
  );
  check("refuses nested module folders", "tcl::tm::path add /a /a/b", {
    error: "/a/b is subdirectory of existing module path /a.",
  });
  check("explains that C extensions cannot be loaded", "load /lib/x.so", {
    error: `couldn't load file "/lib/x.so": C extensions cannot be loaded into tclts`,
  });
  scriptTest(
    "installs an offered package once, in place of one on the path",
    "set auto_path /lib; catch {package require nope}; list [package require shapes] [package require shapes] $installs",
    "1.0 1.0 1",
    (options) => {
      const interp = withEnvironment({})(options);
      const engine = engineOf(interp);
      engine.offerPackage("shapes", "1.0", () => engine.evaluateGlobal("incr installs"));
      return interp;
    },
  );
});

describe("autoloading", () => {
  check(
    "defines a command from tclIndex on first use",
    "lappend auto_path /auto; geo::area 2 3",
    "6",
  );
  check(
    "serves namespace import",
    "lappend auto_path /auto; namespace import geo::*; area 2 4",
    "8",
  );
  check(
    "is undone by auto_reset",
    "lappend auto_path /auto; geo::area 1 1; auto_reset; info commands geo::*",
    "",
  );
  check("is switched off by auto_noload", "set auto_noload 1; parray env", {
    error: 'invalid command name "parray"',
  });
  check("tries the namespace before the global one", "auto_qualify run ::app", "::app::run run");
  check(
    "names the command whose script failed",
    'set auto_index(x) {error bad}; catch x; regexp {autoloading "x"} $errorInfo',
    "1",
  );
});
