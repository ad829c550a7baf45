import { inspect } from "node:util";
import { createInterp } from "@tclts/interp";
import * as r from "@tclts/r-bridge";
import { installTk } from "@tclts/tk";
import { afterEach, expect, test, vi } from "vitest";

afterEach(() => void vi.restoreAllMocks());

test("the examples of R's help page work on the default interpreter", () => {
  expect(r.tclVersion()).toMatch(/^8\.6\.\d+$/);
  expect(inspect(r.Tcl('format "%s\\n" "Hello, World!"'))).toBe("<Tcl> Hello, World!\n");
  const f = vi.fn(() => {});
  const script = r.TclCallback(f);
  expect(r.TclArgs({ text: "Push!", command: f })).toBe(`-text "Push!" -command { ${script} }`);
  r.Tcl(script);
  expect(f).toHaveBeenCalledOnce();

  const xyzzy = r.tclVar(7913);
  expect(r.tclvalue(xyzzy)).toBe("7913");
  r.setTclvalue(xyzzy, "foo");
  expect(r.asCharacter(xyzzy)).toEqual(["::RTcl1"]);
  expect(inspect(r.tcl("set", String(xyzzy)))).toBe("<Tcl> foo");

  expect(() => r.tktoplevel()).toThrow(/has no Tk: add it with installTk.*defaultInterp\(\)/);
  const tk = installTk(r.defaultInterp());
  const top = r.tktoplevel();
  expect(top.env).toEqual({ numSubwin: 0, parent: r.TkRoot });
  expect(Object.keys(r.TkRoot.env)).toEqual(["numSubwin", script, ".1"]);
  tk.destroy();
});

test("the default interpreter prints whole lines to the console", () => {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  r.Tcl("puts -nonewline a; flush stdout; puts b; puts c");
  expect(log.mock.calls).toEqual([["ab"], ["c"]]);
});

test("the named exports are the default interpreter's bridge", () => {
  const { createBridge, defaultInterp, ...rest } = r;
  expect(createBridge(defaultInterp())).toEqual(rest);
});

test("bridges to different interpreters share nothing", () => {
  const interp = createInterp();
  const other = r.createBridge(interp);
  expect(r.createBridge(interp)).toBe(other);
  other.setTclvalue("only", 1);
  expect(String(r.tcl("info", "exists", "only"))).toBe("0");
  expect(() => r.tcl("set", other.tclVar())).toThrow("argument 2 belongs to another interpreter");
  expect(() => r.TkSubwin(other.TkRoot)).toThrow("parent belongs to another interpreter");
});
