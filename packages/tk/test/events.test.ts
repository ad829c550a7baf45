import { describe, expect, it } from "vitest";
import { RecordingDisplay, startTk, tcl, tkTest } from "./support/tk.ts";

const FRAME = "pack [frame .f -width 50 -height 50]; update; focus -force .f; update; set log {}\n";

describe("bindings", () => {
  tkTest(
    "are listed in canonical form, newest first",
    "bind x <Control-KeyPress-a> 1; bind x <Double-1> 2; bind x <less>b 3; bind x",
    "<Key-less>b <Double-Button-1> <Control-Key-a>",
  );
  tkTest("refuse an unknown key", "bind . <Key-nope> x", {
    error: 'bad event type or keysym "nope"',
  });
  tkTest(
    "run tag by tag until one breaks",
    `${FRAME}
    bind .f <1> {lappend log own; continue; lappend log never}; bind Frame <1> {lappend log class; break}; bind all <1> {lappend log all}
    event generate .f <1>; set log`,
    "own class",
  );
  tkTest(
    "prefer the most specific sequence",
    `${FRAME}
    foreach s {<Key> a <Control-a> ba} {bind .f $s [list lappend log $s]}
    foreach e {a <Control-a> b a} {event generate .f $e}; set log`,
    "a <Control-a> <Key> ba",
  );
  tkTest(
    "count clicks that are near in time and place",
    `${FRAME}
    bind .f <1> {lappend log 1}; bind .f <Double-1> {lappend log 2}
    foreach {time x} {0 1 100 1 1000 1 1100 30} {event generate .f <1> -time $time -x $x; event generate .f <ButtonRelease-1> -time $time -x $x}
    set log`,
    "1 2 1 1",
  );
  tkTest(
    "prefer a physical event to a virtual one",
    `${FRAME}
    event add <<Go>> g h; bind .f h {lappend log physical}; bind .f <<Go>> {lappend log virtual}
    event generate .f g; event generate .f h; set log`,
    "virtual physical",
  );
  tkTest(
    "substitute data as one word",
    tcl`${FRAME}
    bind .f <<Say>> {set log %d}; event generate .f <<Say>> -data {[error no] $x "y" \ ;}; set log`,
    tcl`[error no] $x "y" \ ;`,
  );
  tkTest(
    "mark fields that an event lacks",
    `${FRAME} bind .f <1> {set log {%b %K %x %W %%}}; event generate .f <1> -x 4; set log`,
    "1 ?? 4 .f %",
  );
  tkTest(
    "report errors to bgerror and carry on",
    `${FRAME}
    proc bgerror message {lappend ::log $message}; bind .f <1> {error oops}; event generate .f <1>; update; set log`,
    "oops",
  );
  tkTest(
    "hear of a new size before update idletasks returns",
    `${FRAME}
    bind .f <Configure> {set log %wx%h}; .f configure -width 40; update idletasks; set log`,
    "40x50",
  );
});

describe("the focus", () => {
  tkTest(
    "skips what is disabled or hidden",
    `
    pack [button .a] [label .l] [button .b -state disabled] [frame .f] [button .f.c]; button .hidden; update
    list [tk_focusNext .a] [tk_focusNext .f.c] [tk_focusPrev .a]`,
    ".f.c .a .f.c",
  );
  tkTest(
    "waits for a window to appear",
    `${FRAME} focus [button .b]; set before [focus]; pack .b; update; list $before [focus]`,
    ".f .b",
  );
  tkTest("returns to the toplevel from a destroyed window", `${FRAME} destroy .f; focus`, ".");
});

describe("input from a display", () => {
  async function start(script: string) {
    const display = new RecordingDisplay();
    const { run } = startTk(display);
    await run(
      `set log {}; pack [frame .a -width 50 -height 50] [frame .b -width 50 -height 50]; ${script}`,
    );
    return { display, run };
  }

  it("passes typed text as data", async () => {
    const { display, run } = await start('focus -force .a; bind .a <Key> {append log "%A"}');
    const text = '[exit] $x {"\\é€😀';
    display.send({ type: "text", text });
    expect(await run("set log")).toBe(text);
  });

  it("moves the focus with Tab and Shift-Tab", async () => {
    const { display, run } = await start(
      "pack [button .x] [button .y] [button .z]; focus -force .x",
    );
    display.press("Tab");
    expect(await run("focus")).toBe(".y");
    display.press("Tab", 1);
    expect(await run("focus")).toBe(".x");
  });

  it("keeps a drag with the window in which it began", async () => {
    const { display, run } = await start(
      "foreach e {Enter Leave B1-Motion ButtonRelease} {bind Frame <$e> [list lappend log $e%W]}",
    );
    display.point("down", ".a");
    display.point("move", ".b");
    display.point("up", ".b");
    expect(await run("set log")).toBe("Enter.a Leave.a B1-Motion.a ButtonRelease.a Enter.b");
  });

  it("takes clicks outside a grab to the window that holds it", async () => {
    const { display, run } = await start("bind Frame <1> {lappend log %W %y}; grab .a");
    display.click(".b");
    expect(await run("set log")).toBe(".a 55");
  });

  it("keeps clicks from a busy window", async () => {
    const { display, run } = await start("bind Frame <1> {lappend log %W}; tk busy hold .a");
    display.click(".a");
    await run("tk busy forget .a; lappend log free");
    display.click(".a");
    expect(await run("set log")).toBe("free .a");
  });

  it("gives the wheel to a script in the form that it binds", async () => {
    const { display, run } = await start(
      "bind .a <MouseWheel> {lappend log %D}; bind .b <5> {lappend log %b}",
    );
    for (const y of [5, 55])
      display.send({ type: "pointer", action: "wheel", x: 5, y, delta: -240 });
    expect(await run("set log")).toBe("-240 5 5");
  });

  it("lets a protocol handler refuse to close a window", async () => {
    const { display, run } = await start(
      "toplevel .t; toplevel .u; wm protocol .t WM_DELETE_WINDOW {set log asked}",
    );
    for (const path of [".t", ".u"]) display.send({ type: "close", id: display.window(path).id });
    expect(await run("list $log [winfo exists .t] [winfo exists .u]")).toBe("asked 1 0");
  });

  it("lays a toplevel out again when the user resizes it", async () => {
    const { display, run } = await start("pack .b -fill both -expand 1");
    display.send({ type: "resize", id: display.window(".").id, width: 120, height: 200 });
    expect(await run("winfo geometry .b")).toBe("120x150+0+50");
  });
});
