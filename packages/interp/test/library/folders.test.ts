import { createInterp, memoryHost } from "@tclts/interp";
import { engineOf } from "@tclts/interp/extension";
import { nodeHost } from "@tclts/interp/node";
import { describe, expect, it } from "vitest";

describe.each([
  ["memory", () => memoryHost()],
  ["Node", () => nodeHost()],
  ["empty", () => ({})],
])("info library on the %s host", (_, host) => {
  const run = (script: string) => String(createInterp({ host: host() }).eval(script));

  it("can be entered, listed and read", () => {
    const script = `cd [info library]; source parray.tcl
      list [expr {[pwd] eq [info library]}] [glob p*y.tcl] [info procs parray]`;
    expect(run(script)).toBe("1 parray.tcl parray");
  });

  it("is matched by an absolute pattern", () => {
    expect(run("file tail [glob [info library]/w*]")).toBe("word.tcl");
  });

  it("can be left", () => {
    expect(run("set old [pwd]; cd [info library]; cd $old; expr {[pwd] eq $old}")).toBe("1");
    expect(run("cd [info library]; cd ../..; pwd")).toBe("/");
  });

  it("shares the current directory with a child", () => {
    expect(run("[interp create] eval {cd [info library]}; file exists init.tcl")).toBe("1");
  });

  it.each(["open new w", "open init.tcl a", "file delete init.tcl", "file mkdir new"])(
    "refuses to %s",
    (change) => expect(() => run(`cd [info library]; ${change}`)).toThrow("read-only file system"),
  );

  it("is on auto_path", () => {
    expect(run("expr {[info library] in $auto_path}")).toBe("1");
  });
});

it("follows the application when it changes the directory", () => {
  const host = memoryHost();
  const tcl = createInterp({ host });
  tcl.eval("cd [info library]");
  host.files.chdir("/tmp");
  expect(String(tcl.eval("pwd"))).toBe("/tmp");
});

it("makes an extension's file only when it is used, and lets it be copied out", () => {
  const [host, made] = [memoryHost(), [] as string[]];
  const tcl = createInterp({ host });
  const file = (name: string) => () => `${name}${made.push(name)}`;
  tcl.set("lib", engineOf(tcl).addLibraryFolder("x1.0", { "in/a": file("a"), "in/b": file("b") }));
  expect(String(tcl.eval("glob -tails -directory $lib/in *"))).toBe("a b");
  tcl.eval("file copy $lib/in/b /tmp");
  expect([host.files.readText("/tmp/b"), made]).toEqual(["b1", ["b"]]);
});

it.runIf(process.platform === "linux" && process.arch === "x64")(
  "auto_path has the multiarch folder",
  () => {
    const path = String(createInterp({ host: nodeHost() }).eval("set auto_path"));
    expect(path.split(" ")).toContain("/usr/lib/tcltk/x86_64-linux-gnu");
  },
);
