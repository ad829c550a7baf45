// Each of these is listed in docs/r-bridge.md.
import type { Pair } from "../support/r.ts";

const LONG = "x".repeat(600);
const fail = (): never => {
  throw new Error("boom");
};

export const differingPairs: Pair[] = [
  [
    'tcl("list", c(1L, NA))',
    (r) => r.tcl("list", [1, null]),
    { r: { tcl: "{1 -2147483648}" }, ours: { tcl: "{1 NA}" } },
  ],
  [
    "as.tclObj(2^31)",
    (r) => r.asTclObj(2 ** 31),
    { r: { tcl: "2147483648.0" }, ours: { tcl: "2147483648" } },
  ],
  [
    'tcl("llength", c("a b"))',
    (r) => r.tcl("llength", ["a b"]),
    { r: { tcl: "2" }, ours: { tcl: "1" } },
  ],
  [
    "as.tclObj(list(1:2, 3))",
    (r) => r.asTclObj([[1, 2], 3]),
    { r: { error: "cannot handle object of mode 'list'" }, ours: { tcl: "{1 2} 3" } },
  ],
  [
    ".Tcl.args(1e5, 0.1 + 0.2)",
    (r) => r.TclArgs(1e5, 0.1 + 0.2),
    { r: [' "1e+05"  "0.3"'], ours: [' "100000"  "0.30000000000000004"'] },
  ],
  [
    ".Tcl.args(padx = 1:2)",
    (r) => r.TclArgs({ padx: [1, 2] }),
    { r: ['-padx "1" "2"'], ours: ['-padx "1 2"'] },
  ],
  [
    '.Tcl.args("a;b" = 1)',
    (r) => r.TclArgs({ "a;b": 1 }),
    { r: ['-a;b "1"'], ours: ['{-a;b} "1"'] },
  ],
  [
    'as.logical(.Tcl("list true no 1.0"))',
    (r) => r.asLogical(r.Tcl("list true no 1.0")),
    { r: [null, null, null], ours: [true, false, true] },
  ],
  [
    'as.integer(.Tcl("list 4294967295 4294967296"))',
    (r) => r.asInteger(r.Tcl("list 4294967295 4294967296")),
    { r: [-1, null], ours: [4294967295, 4294967296] },
  ],
  [
    'as.integer(tcl("format", "a {b"))',
    (r) => r.asInteger(r.tcl("format", "a {b")),
    { r: null, ours: [] },
  ],
  [
    'tclvalue(tcl("format", "a%cb", 0))',
    (r) => r.tclvalue(r.tcl("format", "a%cb", 0)),
    { r: ["a"], ours: ["a\0b"] },
  ],
  [
    'tcl("error", strrep("x", 600))',
    (r) => r.tcl("error", LONG),
    { r: { error: "tcl error.\n" }, ours: { error: LONG } },
  ],
  [
    'tcl("catch", function() stop("boom"))',
    (r) => r.tcl("catch", fail),
    { r: { tcl: "0" }, ours: { tcl: "1" } },
  ],
  [
    'tcl("eval", function() "text")',
    (r) => r.tcl("eval", () => "text"),
    { r: { tcl: "" }, ours: { tcl: "text" } },
  ],
  [
    'b <- tclArray(); b$k <- "a b"; b$k',
    (r) => {
      const b = r.tclArray();
      b.set("k", "a b");
      return b.get("k");
    },
    { r: { tcl: "{a b}" }, ours: { tcl: "a b" } },
  ],
  [
    "b <- tclArray(); b[[1e5]] <- 1; names(b)",
    (r) => {
      const b = r.tclArray();
      b.set(1e5, 1);
      return b.names;
    },
    { r: ["1e+05"], ours: ["100000"] },
  ],
  [
    'v <- tclVar("text"); tcl("eval", function() v)',
    (r) => r.tcl("eval", () => r.tclVar("text")),
    { r: { tcl: "" }, ours: { tcl: "text" } },
  ],
  [
    'tryCatch(tclVar(NULL), error = function(e) "fails")',
    (r) => r.tcl("info", "exists", r.tclVar(null)),
    { r: ["fails"], ours: { tcl: "0" } },
  ],
  [".Tk.ID(.TkRoot)", (r) => r.TkID(r.TkRoot), { r: [""], ours: ["."] }],
  [
    'tkdestroy(.Tk.newwin(".n"))',
    (r) => r.tkdestroy(r.TkNewwin(".n")),
    { r: { error: "object 'parent' not found" }, ours: null },
  ],
  [
    'w <- tkframe(top); tcl("destroy", w); w$ID %in% ls(top$env, all = TRUE)',
    (r) => {
      const w = r.tkframe(r.TkRoot);
      r.tcl("destroy", w);
      return w.ID in r.TkRoot.env;
    },
    { r: [true], ours: [false] },
  ],
];
