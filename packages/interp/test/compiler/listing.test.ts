import { createInterp } from "@tclts/interp";
import { expect, it } from "vitest";

it("lists a procedure's code as JavaScript, with each command beside its part", () => {
  const tcl = createInterp();
  tcl.eval("proc p {x} {\n set y [expr {$x - 1}]\n if {$y > -2} {return {a;b}}\n}");
  const listing = String(tcl.eval("::tcl::unsupported::javascript p"));
  expect(listing).toContain("// expr {$x - 1}");
  expect(listing).toContain("let n = -1");
  expect(() => new Function(listing)).not.toThrow();
  expect(String(tcl.eval("p 1"))).toBe("a;b");
});

it("lists nothing but procedures", () => {
  expect(() => createInterp().eval("::tcl::unsupported::javascript set")).toThrow(
    `"set" isn't a procedure`,
  );
});
