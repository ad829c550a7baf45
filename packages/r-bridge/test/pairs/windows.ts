import type { ProgressBar, TkWin } from "@tclts/r-bridge";
import type { Pair } from "../support/r.ts";

let top: TkWin;
let w: TkWin;
let pb: ProgressBar;

export const windowPairs: Pair[] = [
  [".TkUp", (r) => r.TkUp()],
  [
    "top <- tktoplevel(); .Tk.ID(top)",
    (r) => {
      top = r.tktoplevel();
      return r.TkID(top);
    },
  ],
  ['tkwm.state(".")', (r) => r.tkwmState(".")],
  [
    'tktitle(top) <- "a {"; tktitle(top)',
    (r) => {
      r.setTktitle(top, "a {");
      return r.tktitle(top);
    },
  ],
  ["c(is.tkwin(top), is.tkwin(top$env))", (r) => [r.isTkwin(top), r.isTkwin(top.env)]],
  ["tklabel(top, bad = 1)", (r) => r.tkwidget(top, "label", { bad: 1 })],
  [
    'w <- tkbutton(top, text = "[x]", command = function() as.tclObj(1:2)); w$ID',
    (r) => {
      w = r.tkbutton(top, { text: "[x]", command: () => r.asTclObj([1, 2]) });
      return w.ID;
    },
  ],
  ["tkcget(w, text = NULL)", (r) => r.tkcget(w, { text: null })],
  ["tkinvoke(w)", (r) => r.tkinvoke(w)],
  [
    'grep("R_call", ls(w$env), value = TRUE)',
    () => Object.keys(w.env).filter((name) => name.startsWith("R_call")),
  ],
  ["w$env$parent$ID", () => w.parent?.ID],
  ["top$env$num.subwin", () => top.numSubwin],
  [".TkRoot$env$parent", (r) => r.TkRoot.parent],
  [".Tcl.args(w)", (r) => r.TclArgs(w)],
  [
    'tkpack(w, side = "left", padx = 1:2); tkpack.info(w)',
    (r) => {
      r.tkpack(w, { side: "left", padx: [1, 2] });
      return r.tkpackInfo(w);
    },
  ],
  [
    'tkbind(w, "<Key>", function(K) NULL); tkbind(w, "<Key>")',
    (r) => {
      r.tkbind(
        w,
        "<Key>",
        r.withFields(["K"], () => {}),
      );
      return r.tkbind(w, "<Key>");
    },
  ],
  [
    "tkdestroy(w); tkdestroy(w); w$ID %in% ls(top$env, all = TRUE)",
    (r) => {
      r.tkdestroy(w);
      r.tkdestroy(w);
      return w.ID in top.env;
    },
  ],
  ['tkwinfo("exists", .Tk.subwin(top))', (r) => r.tkwinfo("exists", r.TkSubwin(top))],
  ['.Tk.subwin(.Tk.newwin(".n"))$ID', (r) => r.TkSubwin(r.TkNewwin(".n")).ID],
  [
    'w <- tkentry(top, textvariable = v <- tclVar("ab")); tkinsert(w, 1, "$"); tclvalue(v)',
    (r) => {
      const v = r.tclVar("ab");
      r.tkinsert(r.tkentry(top, { textvariable: v }), 1, "$");
      return v.value;
    },
  ],
  [
    'w <- tkcanvas(top); as.double(tkcoords(w, tkcreate(w, "line", c(1, 2, 3, 4.5))))',
    (r) => {
      w = r.tkcanvas(top);
      return r.asDouble(r.tkcoords(w, r.tkcreate(w, "line", [1, 2, 3, 4.5])));
    },
  ],
  [
    "pb <- tkProgressBar(max = 10, initial = 2); getTkProgressBar(pb)",
    (r) => {
      pb = r.tkProgressBar({ max: 10, initial: 2 });
      return r.getTkProgressBar(pb);
    },
  ],
  ['setTkProgressBar(pb, 5, label = "half")', (r) => r.setTkProgressBar(pb, 5, { label: "half" })],
  [
    "setTkProgressBar(pb, 50); getTkProgressBar(pb)",
    (r) => {
      r.setTkProgressBar(pb, 50);
      return r.getTkProgressBar(pb);
    },
  ],
  [
    'close(pb); tkwinfo("children", ".")',
    (r) => {
      pb.close();
      return r.tkwinfo("children", ".");
    },
  ],
];
