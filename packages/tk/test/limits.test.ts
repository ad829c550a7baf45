import { createInterp } from "@tclts/interp";
import { installTk } from "@tclts/tk";
import { describe, expect, it } from "vitest";

const TEXT = "[string repeat a 100000]";
const repeat = (count: number, body: string): string =>
  `for {set i 0} {$i < ${count}} {incr i} {${body}}`;

function run(script: string): string {
  const tcl = createInterp({ maxMemory: 2 ** 22, maxSteps: 1e7 });
  installTk(tcl);
  try {
    return String(tcl.eval(script));
  } finally {
    tcl.dispose();
  }
}

describe("the limit on memory", () => {
  it.each(
    Object.entries({
      widgets: repeat(5000, "button .b$i"),
      "canvas items": `canvas .c; ${repeat(20000, ".c create line 0 0 $i $i")}`,
      "lines of text": `text .t; ${repeat(200, ".t insert end [string repeat \\n 1000]")}`,
      "rows of a listbox": `listbox .l; ${repeat(150, `.l insert end ${TEXT}`)}`,
      "rows of a treeview": `ttk::treeview .t; ${repeat(150, `.t insert {} end -text ${TEXT}`)}`,
      photos: repeat(50, "image create photo -width 256 -height 256"),
      "one photo, before it is made": "image create photo -width 8192 -height 8192",
      bindings: repeat(150, `bind t$i <1> ${TEXT}`),
      "selection handlers": repeat(150, `selection handle -type t$i . ${TEXT}`),
      "the clipboard": repeat(150, `clipboard append ${TEXT}`),
    }),
  )("counts %s", (_name, script) => {
    expect(() => run(script)).toThrow("memory limit exceeded");
  });

  it("allows what is made and destroyed again and again", () => {
    const round = `destroy [label .l -text ${TEXT}]; image delete [image create photo -width 256 -height 256]`;
    expect(run(`${repeat(40, round)}; list done`)).toBe("done");
  });
});

describe("nested windows", () => {
  it("end with an error before they can exhaust the stack, and are destroyed whole", () => {
    const tcl = createInterp();
    installTk(tcl);
    tcl.eval("while {![catch {pack [frame [append path .f]]} message]} {incr depth}; update");
    expect(`${tcl.eval("list $depth $message [destroy .f] [winfo children .]")}`).toBe(
      "500 {can't create window: windows are nested too deeply} {} {}",
    );
  });
});
