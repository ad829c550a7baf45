import type { TclArray, TclVar } from "@tclts/r-bridge";
import type { Pair } from "../support/r.ts";

const nothing = (): void => {};
let v: TclVar;
let a: TclArray;

export const commandPairs: Pair[] = [
  ['.Tcl("expr {6 * 7}")', (r) => r.Tcl("expr {6 * 7}")],
  ['.Tcl("error boom")', (r) => r.Tcl("error boom")],
  ['tcl("no such")', (r) => r.tcl("no such")],
  ['tcl("list", NULL, "a", x = NULL, 1)', (r) => r.tcl("list", null, "a", { x: null }, 1)],
  [".Tcl.args()", (r) => r.TclArgs()],
  ['.Tcl.args(a = 1, "x", b = NULL, NULL)', (r) => r.TclArgs({ a: 1 }, "x", { b: null }, null)],
  ['.Tcl.args(.Tcl("list a {b c}"))', (r) => r.TclArgs(r.Tcl("list a {b c}"))],
  ["substr(tclVersion(), 1, 4)", (r) => r.tclVersion().slice(0, 4)],
  [
    '.Tcl.objv(.Tcl.args.objv("list", a = "b c", d = NULL))',
    (r) => r.TclObjv(r.TclArgsObjv("list", { a: "b c", d: null })),
  ],
  [
    'length(.Tcl.args.objv("list", a = 1, d = NULL))',
    (r) => r.TclArgsObjv("list", { a: 1, d: null }).length,
  ],

  [
    "v <- tclVar(7913); as.character(v)",
    (r) => {
      v = r.tclVar(7913);
      return r.asCharacter(v);
    },
  ],
  [
    'tclvalue(v) <- "a b"; tclObj(v)',
    (r) => {
      r.setTclvalue(v, "a b");
      return r.tclObj(v);
    },
  ],
  [
    "tclvalue(v) <- NULL; tclvalue(v)",
    (r) => {
      r.setTclvalue(v, null);
      return v.value;
    },
  ],
  [
    'tclObj(v) <- "a b"; tclvalue(v)',
    (r) => {
      r.setTclObj(v, "a b");
      return v.value;
    },
  ],
  ['tcl("set", v)', (r) => r.tcl("set", v)],
  [".Tcl.args(variable = v)", (r) => r.TclArgs({ variable: v })],
  [
    'g <- "g"; tclvalue(g) <- 1:2; tclvalue(g)',
    (r) => {
      r.setTclvalue("g", [1, 2]);
      return r.tclvalue("g");
    },
  ],
  ['tclvalue("absent")', (r) => r.tclvalue("absent")],
  [
    "a <- tclArray(); length(a)",
    (r) => {
      a = r.tclArray();
      return a.length;
    },
  ],
  ['tcl("array", "exists", a)', (r) => r.tcl("array", "exists", a)],
  [
    "a$k <- 1:3; a$k",
    () => {
      a.set("k", [1, 2, 3]);
      return a.get("k");
    },
  ],
  [
    'a[[1, 2]] <- "x"; a[["1,2"]]',
    () => {
      a.set(1, 2, "x");
      return a.get("1,2");
    },
  ],
  ["sort(names(a))", () => a.names.sort()],
  ["a$absent", () => a.get("absent")],
  [
    "a$k <- NULL; a$k <- NULL; length(a)",
    () => {
      a.set("k", null);
      a.set("k", null);
      return a.length;
    },
  ],
  ['names(a) <- "x"', () => Object.assign(a, { names: ["x"] })],
  ["length(a) <- 0", () => Object.assign(a, { length: 0 })],

  [".Tcl.callback(function() NULL)", (r) => r.TclCallback(nothing)],
  [".Tcl.callback(function(x, W) NULL)", (r) => r.TclCallback(r.withFields(["x", "W"], nothing))],
  [".Tcl.args(command = function() NULL)", (r) => r.TclArgs({ command: nothing })],
  [
    "f <- function() NULL; length(unique(replicate(2, .Tcl.callback(f))))",
    (r) => new Set([nothing, nothing].map(r.TclCallback)).size,
  ],
  ['tcl("list", expression(f, break))', (r) => r.tcl("list", r.sequence(nothing, "break"))],
  ['tcl("catch", expression(f, break))', (r) => r.tcl("catch", r.sequence(nothing, "break"))],
  [
    'tcl("eval", function(...) as.tclObj(rev(c(...))), "a {b c}")',
    (r) => r.tcl("eval", (...words) => r.asTclObj(words.reverse()), "a {b c}"),
  ],
  ['tcl("eval", function() tclObj(v))', (r) => r.tcl("eval", () => r.tclObj(v))],
  [
    'tcl("eval", quote(tcl("set", "g", 5))); tclvalue("g")',
    (r) => {
      r.tcl("eval", r.deferred(r.tcl, "set", "g", 5));
      return r.tclvalue("g");
    },
  ],

  [
    'tcl("package", "provide", "mine", "1.2"); tclRequire("mine")',
    (r) => {
      r.tcl("package", "provide", "mine", "1.2");
      return r.tclRequire("mine");
    },
  ],
  ['tclRequire("absent", warn = FALSE)', (r) => r.tclRequire("absent", { warn: false })],
  ['"/a b" %in% addTclPath("/a b")', (r) => r.addTclPath("/a b").includes("/a b")],
  [
    'addTclPath("/a b"); sum(addTclPath("/c") == "/a b")',
    (r) => {
      r.addTclPath("/a b");
      return r.addTclPath("/c").filter((path) => path === "/a b").length;
    },
  ],
];
