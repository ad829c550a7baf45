import { createInterp, LimitError, memoryHost } from "@tclts/interp";
import install from "@tclts/itcl";
import { installTk } from "@tclts/tk";
import { expect, it } from "vitest";
import { tcl, withItcl, withItk } from "./support.ts";

it("provides version 4 under both names", () => {
  const interp = createInterp();
  install(interp, { name: "itcl", version: "4.2.3" });
  const versions = interp.eval(
    "list [package require Itcl 4] [package require itcl] $itcl::version",
  );
  expect(String(versions)).toBe("4.2.3 4.2.3 4.2");
});

it("loads Tk and Itcl for Itk", async () => {
  const interp = createInterp();
  interp.provide("Tk", "8.6.13", (target) => void installTk(target));
  interp.provide("Itk", "3.4", (target) => install(target, { name: "Itk", version: "3.4" }));
  const script = "package require Itk; list [itk::Widget .w] [package present Itcl]";
  expect(String(await interp.evalAsync(script))).toBe(".w 3.4");
});

it.each(["walker", "compiler"] as const)("lets members wait and yield (%s)", async (tier) => {
  const script = tcl`itcl::class A {
      variable n 0
      public variable delay 0 {after $delay; incr n}
      constructor {} {after 1} {configure -delay 1}
      destructor {after 1; set ::last $n}
      method count {} {while 1 {yield [incr n]}}
    }
    A a; list [coroutine next a count] [next] [itcl::delete object a] $last`;
  expect(String(await withItcl({ tier }).evalAsync(script))).toBe("2 3 {} 3");
});

it("keeps the right object in a method that is paused", async () => {
  const script = tcl`itcl::class A {
      variable n 0
      method spin count {for {set i 0} {$i < $count} {incr i} {incr n}; return $n}
    }
    A a; A b; a spin 1; list [b spin 2000000] [a spin 1]`;
  const interp = withItcl({ tier: "compiler", timeSlice: 0 });
  expect(String(await interp.evalAsync(script))).toBe("2000000 2");
});

it("frees a deleted object's variables", () => {
  const script = tcl`itcl::class A {variable x 1; method die {} {itcl::delete object $this}}
    A a; A b; a die; rename b {}; namespace children ::itcl::internal::variables`;
  expect(String(withItcl().eval(script))).toBe("");
});

it("counts objects and classes towards the limit on memory", () => {
  for (const step of [
    "A #auto",
    "itcl::class C[incr n] [list variable v [string repeat x 9000]]",
  ]) {
    const interp = withItcl({ maxMemory: 2 ** 22, maxSteps: 1e6 });
    const run = () => interp.eval(`itcl::class A {variable x 1}; while 1 {${step}}`);
    expect(run).toThrow(expect.objectContaining({ limit: "maxMemory" }));
  }
});

it("lets no destructor catch a broken limit", () => {
  const interp = withItcl({ maxSteps: 10_000 });
  const script = "itcl::class A {destructor {while 1 {}}}; A a; catch {rename a {}}";
  expect(() => interp.eval(script)).toThrow(LimitError);
});

it("has auto_mkindex list classes and bodies", async () => {
  const source = "itcl::class A {public proc p {} {}; method m {}}\nitcl::body A::m {} {}\n";
  const interp = withItcl({ host: memoryHost({ files: { "/lib/a.tcl": source } }) });
  const script = tcl`auto_mkindex /lib
    apply {{} {set dir /lib; source /lib/tclIndex; lsort [array names auto_index]}}`;
  expect(String(await interp.evalAsync(script))).toBe("::A::m ::A::p A");
});

it("deletes mega-widgets with the application", async () => {
  const script = tcl`itcl::class W {
      inherit itk::Widget
      constructor {} {itk_component add {a %W} {label $itk_interior.l}}
      destructor {lappend ::log $this}
    }
    proc bgerror message {lappend ::log $message}
    W .w; destroy .; update; list $log [itcl::find objects]`;
  expect(String(await withItk().evalAsync(script))).toBe("::.w {}");
});
