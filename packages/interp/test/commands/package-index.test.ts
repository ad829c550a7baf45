import { createInterp, type InterpOptions, memoryHost } from "@tclts/interp";
import { describe, expect, it } from "vitest";
import { tcl } from "../support/scripts.ts";

const entry = (name: string, file = "a.tcl") =>
  `package ifneeded ${name} 1.0 [list source [file join $dir ${file}]]`;
const guard = (version: string) => `if {![package vsatisfies [package provide Tcl] ${version}]}`;

const SEARCH = "set auto_path {{/my lib}}; catch {package require absent}";
const REPORT = tcl`lmap name {a b::c} {
  list $name [lmap version [package versions $name] {package ifneeded $name $version}]
}`;

function withIndex(text: string, options: InterpOptions = {}) {
  return createInterp({
    ...options,
    host: memoryHost({ files: { "/my lib/pkgIndex.tcl": text } }),
  });
}

describe("an index of packages", () => {
  it.each([
    ["entries and comments", `# note\n\n${entry("a")}\n\t${entry("b::c", "sub/c.tcl")}  `],
    ["a continued line", entry("a").replace("1.0 ", "1.0 \\\n\t")],
    ["a continued comment", `# note \\\n${entry("a")}\n${entry("b::c")}`],
    ["a guard that passes", `${guard("8.5")} {return}\n${entry("a")}`],
    ["a guard that fails", `${entry("a")}\n${guard("9")} return\n${entry("b::c")}`],
    ["an absolute file", entry("a", "/elsewhere/a.tcl")],
    ["an entry given twice", `${entry("a")}\n${entry("a", "b.tcl")}`],
    ["other commands", `${entry("a")}\nset dir /other\n${entry("b::c")}`],
    ["lines that end in CR LF", `${entry("a")}\r\n${entry("b::c")}\r\n`],
  ])("with %s declares what sourcing it does", (_, text) => {
    const sourced = withIndex(text).eval(`set dir {/my lib}; source $dir/pkgIndex.tcl; ${REPORT}`);
    expect(`${sourced}`).toContain("source");
    expect(`${withIndex(text).eval(`${SEARCH}; ${REPORT}`)}`).toBe(`${sourced}`);
  });

  it.each(["source", "package", "list", "file"])(
    "calls a %s that a script has replaced",
    (name) => {
      const wrap = `rename ${name} plain
      proc ${name} args {lappend ::calls $args; uplevel 1 [linsert $args 0 plain]}`;
      const calls = withIndex(entry("a")).eval(`${wrap}; ${SEARCH}; set calls`);
      expect(`${calls}`).toContain("my lib");
    },
  );

  it("is seen by a trace on source", () => {
    const watch = "trace add execution source enter {lappend ::calls}";
    expect(`${withIndex(entry("a")).eval(`${watch}; ${SEARCH}; set calls`)}`).toContain("pkgIndex");
  });
});
