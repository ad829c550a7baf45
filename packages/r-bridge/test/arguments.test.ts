import { LimitError, memoryHost } from "@tclts/interp";
import type { Bridge } from "@tclts/r-bridge";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { newBridge } from "./support/bridges.ts";

const syntax = fc.constantFrom(...'{}[]$"\\;#%(),:- \n\r\t\0\x1a', "{*}", "\ud800", "[exit]");
const anyString = fc.string({
  unit: fc.oneof(syntax, fc.string({ unit: "binary", maxLength: 1 })),
});

describe("any string comes back unchanged through", () => {
  const routes: Record<string, (r: Bridge, text: string) => unknown> = {
    "an argument": (r, text) => r.tclvalue(r.tcl("set", "x", text)),
    "a list's text": (r, text) => r.asCharacter(r.tcl("format", "%s ", [text, text]))[1],
    "a tagged value": (r, text) => r.asCharacter(r.tcl("list", { tag: text }))[1],
    "a script": (r, text) => r.tclvalue(r.Tcl(`set x ${r.TclArgs(text)}`)),
    "a list in a script": (r, text) => r.asCharacter(r.Tcl(`list ${r.TclArgs([text, 1])}`))[0],
    "a tag in a script": (r, text) =>
      r.asCharacter(r.Tcl(`list ${r.TclArgs({ [text]: 1 })}`))[0].slice(1),
    "a window's name in a script": (r, text) =>
      r.tclvalue(r.Tcl(`set x ${r.TclArgs(r.TkNewwin(text))}`)),
    "a variable": (r, text) => r.tclVar(text).value,
    "an array's element and its name": (r, text) => {
      const array = r.tclArray();
      array.set(text, text);
      expect(array.names).toEqual([text]);
      return String(array.get(text));
    },
    "a callback": (r, text) => r.tclvalue(r.tcl("eval", (word) => word, [text])),
    "a deferred call": (r, text) =>
      r.tclvalue(
        r.tcl(
          "eval",
          r.deferred((word) => word, text),
        ),
      ),
    "a callback's error": (r, text) => {
      r.tcl(
        "catch",
        () => {
          throw new Error(text);
        },
        "message",
      );
      return r.tclvalue("message");
    },
  };
  test.each(Object.entries(routes))("%s", (_, route) => {
    const r = newBridge();
    fc.assert(
      fc.property(anyString, (text) => route(r, text) === text),
      { seed: 86 },
    );
  });
});

test("a value that cannot be converted is a TypeError that names the argument", () => {
  const r = newBridge({ tk: true });
  const bad = new Date() as never;
  const circle: unknown[] = [];
  circle.push(circle);
  const cases: [() => unknown, string][] = [
    [
      () => r.tcl("list", bad),
      "argument 2 must be convertible to a Tcl value, not an instance of Date",
    ],
    [() => r.tcl("list", undefined as never), "argument 2 must be"],
    [() => r.tcl("list", { when: [1, bad] }), 'argument "when"[1] must be'],
    [() => r.tcl("list", circle as never), "argument 2[0] contains itself"],
    [() => r.tcl(), "a command needs at least its name"],
    [() => r.tkwmTitle(".", bad), "argument 2 must be"],
    [() => r.tktagAdd(".", "tag", bad), "argument 3 must be"],
    [() => r.tkwidget(r.TkRoot, "label", bad), "argument 3 must be"],
    [() => r.tklabel(r.TkRoot, bad), "argument 2 must be"],
    [() => r.tklabel(bad), "parent must be a window"],
    [() => r.tkinvoke(bad), "widget must be a window"],
    [() => r.tclVar(bad), "init must be"],
    [() => r.tclvalue(bad), "x must be a variable"],
    [() => r.tclArray().get(1, bad), "index 2 must be"],
    [() => r.asTclObj(null as never), "x must be"],
    [() => r.asInteger("1" as never), "x must be a TclObj, not a string"],
    [() => r.TclCallback("exit" as never), "callback must be a callback"],
    [() => r.withFields(["x;exit"], () => {}), "fields[0] must be one letter"],
  ];
  for (const [work, message] of cases) {
    expect(work).toThrow(TypeError);
    expect(work).toThrow(message);
  }
});

test("a tag whose value is undefined is left out", () => {
  expect(String(newBridge().tcl("list", { a: undefined, b: false }))).toBe("-b 0");
});

test("a new variable never takes the name of one that exists", () => {
  const r = newBridge();
  r.setTclvalue("RTcl1", "mine");
  expect([String(r.tclVar()), r.tclvalue("RTcl1")]).toEqual(["::RTcl2", "mine"]);
});

describe("tclRequire", () => {
  test("finds packages in a folder from addTclPath", () => {
    const files = { "/my lib/pkgIndex.tcl": "package ifneeded p 1.5 {package provide p 1.5}" };
    const r = newBridge({ host: memoryHost({ files }) });
    r.addTclPath("/my lib");
    expect(String(r.tclRequire("p"))).toBe("1.5");
  });

  test("warns with the reason why a package did not load", () => {
    const r = newBridge();
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    r.Tcl("package ifneeded p 1 {error broken}");
    expect(r.tclRequire("p")).toBe(false);
    expect(warn.mock.calls).toEqual([["Tcl package 'p' not found: broken"]]);
    warn.mockRestore();
  });

  test("does not hide a broken limit", () => {
    const r = newBridge({ maxSteps: 10_000 });
    r.Tcl("package ifneeded p 1 {while 1 {}}");
    expect(() => r.tclRequire("p")).toThrow(LimitError);
  });
});
