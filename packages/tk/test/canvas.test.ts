import { describe, expect, it } from "vitest";
import { RecordingDisplay, startTk, tcl, tkTest } from "./support/tk.ts";

const CANVAS = "pack [canvas .c -width 200 -height 200 -highlightthickness 0]; update;";

const canvasTest = (name: string, script: string, expected: string): void =>
  tkTest(name, CANVAS + script, expected);

describe("items", () => {
  canvasTest(
    "take coordinates as words or as a list, in any unit",
    tcl`.c create line {0 0 1i 2}
    .c create oval 9 9 1 1
    list [expr {round([lindex [.c coords 1] 2])}] [.c coords 2] [.c type 2]`,
    "100 {1.0 1.0 9.0 9.0} oval",
  );
  canvasTest(
    "keep their coordinates when given bad ones",
    tcl`.c create line 0 0 5 5
    list [catch {.c coords 1 1 2 3 x} a] $a [catch {.c coords 1 1 2 3} b] $b [.c coords 1]`,
    '1 {bad screen distance "x"} 1 {wrong # coordinates: expected an even number, got 3} {0.0 0.0 5.0 5.0}',
  );
  canvasTest(
    "have bounds that allow for width, arrows and mitres",
    tcl`lmap item {
      {line 10 20 50.6 80.4 -width 4.5} {line 0 0 100 0 -arrow last}
      {line 0 0 100 0 0 40 -width 10 -joinstyle miter} {polygon 10 20 50 80 -10.6 -3.4}
      {arc 0 0 100 100 -extent -100 -start 30 -style arc} {bitmap 10.6 -10.6 -bitmap error}
    } {.c bbox [.c create {*}$item]}`,
    "{4 14 57 86} {-2 -4 102 5} {-11 -11 127 51} {-11 -3 51 81} {65 23 102 99} {3 -19 20 -2}",
  );
  canvasTest(
    "give options back in canonical form",
    tcl`.c create arc 0 0 9 9 -start -30 -extent -400 -dash {1  2} -style ch -width 2
    lmap option {-start -extent -dash -style -width} {.c itemcget 1 $option}`,
    "330.0 -40.0 {1 2} chord 2.0",
  );
  canvasTest(
    "move, scale and move to a corner",
    tcl`.c create rectangle 10 10 50 50 -fill red -tags {a box}
    .c create rectangle 60 10 100 50 -fill red -tags {b box}
    .c move a 5 5; .c scale box 0 0 -1 2; .c moveto box 0 {}
    list [.c coords a] [.c coords b]`,
    "{1.0 30.0 41.0 110.0} {-44.0 20.0 -4.0 100.0}",
  );
  canvasTest(
    "follow the size of their image",
    tcl`.c create image 0 0 -anchor nw -image [image create photo p]
    p put red -to 0 0 7 3
    .c bbox 1`,
    "0 0 7 3",
  );
  canvasTest(
    "follow a named font",
    tcl`font create f -size 10
    .c create text 0 0 -anchor nw -text abc -font f
    set before [lindex [.c bbox 1] 2]
    font configure f -size 30; update
    expr {[lindex [.c bbox 1] 2] > 2 * $before}`,
    "1",
  );
  canvasTest(
    "edit their points by index",
    tcl`.c create line 0 0 1 1 2 2 3 3
    .c imove 1 @1,1 9 9; .c rchars 1 4 4 {7 7 8 8}; .c dchars 1 0; .c insert 1 end {5 5}
    .c coords 1`,
    "9.0 9.0 7.0 7.0 8.0 8.0 3.0 3.0 5.0 5.0",
  );
});

describe("searches", () => {
  canvasTest(
    "keep stacking order through raise and lower",
    tcl`foreach tag {a b a b a} {.c create line 0 0 1 1 -tags $tag}
    .c raise b; .c lower 5; .c raise a 2
    list [.c find all] [.c find withtag a] [.c find above a] [.c find below a]`,
    "{2 5 1 3 4} {5 1 3} 4 2",
  );
  canvasTest(
    "keep that order however often one gap is split",
    tcl`foreach tag {floor x x x roof} {.c create line 0 0 1 1 -tags $tag}
    for {set n 0} {$n < 200} {incr n} {.c raise [.c find below roof] floor}
    list [.c find all] [.c find withtag x]`,
    "{1 3 4 2 5} {3 4 2}",
  );
  canvasTest(
    "see tags as they are added, replaced and removed",
    tcl`.c create rectangle 10 10 50 50 -fill red -tags {a box}
    .c create rectangle 60 10 100 50 -fill red -tags {b box}
    .c addtag new withtag a; .c itemconfigure b -tags new; .c dtag a
    lmap tag {a b box new} {.c find withtag $tag}`,
    "{} {} 1 {1 2}",
  );
  canvasTest(
    "evaluate tag expressions from the left",
    tcl`.c create rectangle 10 10 50 50 -fill red -tags {a box}
    .c create rectangle 60 10 100 50 -fill red -tags {b box}
    lmap search {box&&!a a^box {b&&a||a} {(b&&a)||a} {"a"||b}} {.c find withtag $search}`,
    "2 2 {} 1 {1 2}",
  );
  canvasTest(
    "refuse malformed tag expressions",
    tcl`lmap search {&&a a|| !!a {a&&"b} a&&b&c} {catch {.c find withtag $search} message; set message}`,
    "{unexpected operator in tag search expression} {missing tag in tag search expression} {too many '!' in tag search expression} {missing endquote in tag search expression} {singleton '&' in tag search expression}",
  );
  canvasTest(
    "miss the inside of unfilled shapes, except polygons",
    tcl`.c create rectangle 0 0 90 90; .c create oval 0 0 90 90; .c create arc 0 0 90 90 -extent 300
    .c create polygon 0 0 90 0 0 90 -fill {} -outline red
    list [.c find overlapping 25 25 30 30] [.c find enclosed -5 -5 95 95]`,
    "4 {1 2 3 4}",
  );
  canvasTest(
    "follow a smoothed line rather than its corners",
    tcl`.c create line 0 0 50 100 100 0 -smooth 1
    list [.c find overlapping 45 90 55 100] [.c find overlapping 45 45 55 55]`,
    "{} 1",
  );
  canvasTest(
    "find the closest item, or the next one down",
    tcl`.c create rectangle 10 10 50 50 -fill red -tags {a box}
    .c create rectangle 60 10 100 50 -fill red -tags {b box}
    list [.c find closest 52 30] [.c find closest 52 30 20] [.c find closest 52 30 20 b]`,
    "1 2 1",
  );
});

describe("bindings", () => {
  canvasTest(
    "run for all, then tags, then the id, then expressions",
    tcl`.c create rectangle 10 10 50 50 -fill red -tags {a box}
    .c create rectangle 60 10 100 50 -fill red -tags {b box}
    foreach tag {a||b 1 box all a} {.c bind $tag <1> [list lappend log $tag]}
    event generate .c <1> -x 20 -y 20
    set log`,
    "all a box 1 a||b",
  );
  canvasTest(
    "keep the current item while a button is down",
    tcl`.c create rectangle 10 10 50 50 -fill red -tags {a box}
    .c create rectangle 60 10 100 50 -fill red -tags {b box}
    foreach type {Enter Leave Motion} {.c bind box <$type> "lappend log $type \[.c find withtag current\]"}
    event generate .c <1> -x 20 -y 20
    event generate .c <Motion> -x 70 -y 20 -state 256
    event generate .c <ButtonRelease-1> -x 70 -y 20 -state 256
    set log`,
    "Enter 1 Leave 1 Motion 1 Leave 1 Enter 2",
  );
  canvasTest(
    "notice an item that moves under the pointer",
    tcl`.c create rectangle 10 10 50 50 -fill red -tags {a box}
    .c create rectangle 60 10 100 50 -fill red -tags {b box}
    event generate .c <Motion> -x 20 -y 120
    .c move b -50 100; update idletasks
    .c gettags current`,
    "b box current",
  );
  canvasTest(
    "pass over disabled and hidden items",
    tcl`foreach state {normal disabled hidden} {.c create rectangle 0 0 50 50 -fill red -state $state}
    event generate .c <Motion> -x 20 -y 20
    .c find withtag current`,
    "1",
  );
  canvasTest(
    "check a sequence that is asked about",
    tcl`catch {.c bind none <} message; set message`,
    "no event type or button # or keysym",
  );
});

describe("text", () => {
  canvasTest(
    "keeps its selection and cursor through edits",
    tcl`.c create text 0 0 -text abcdefgh
    .c select from 1 2; .c select to 1 5; .c icursor 1 7
    .c insert 1 3 XY; .c dchars 1 0 2
    list [.c itemcget 1 -text] [selection get] [.c index 1 insert]`,
    "XYdefgh XYdef 6",
  );
  canvasTest(
    "gives up the selection to another owner",
    tcl`.c create text 0 0 -text abc
    .c select from 1 0; .c select to 1 1; selection own .
    .c select item`,
    "",
  );
  canvasTest(
    "finds characters along its angle",
    tcl`.c create text 50 150 -text abcdef -anchor nw -angle 90
    list [.c index 1 @55,149] [.c index 1 @55,0]`,
    "0 6",
  );
});

describe("view", () => {
  canvasTest(
    "scrolls by increments within the region",
    tcl`.c configure -xscrollincrement 7 -scrollregion {-50 -50 900 900}
    lmap count {-1 -30 2 500} {.c xview scroll $count units; .c canvasx 0}`,
    "-7.0 -56.0 -42.0 700.0",
  );
  canvasTest(
    "reports to its scroll command",
    tcl`.c configure -scrollregion {0 0 200 800} -yscrollcommand {lappend log}
    .c scan mark 0 0; .c scan dragto 0 -10; update
    set log`,
    "0.125 0.375",
  );
  canvasTest(
    "places embedded windows, and hides those out of view",
    tcl`.c create window 50 60 -anchor nw -window [frame .c.f -width 20 -height 10]; update
    set shown [list [winfo geometry .c.f] [winfo manager .c.f] [winfo ismapped .c.f]]
    .c xview scroll 1 pages; update
    lappend shown [winfo ismapped .c.f]`,
    "20x10+50+60 canvas 1 0",
  );
  canvasTest(
    "lets go of a window that another manager takes",
    tcl`.c create window 5 5 -window [frame .c.f]; place .c.f -x 0
    .c itemcget 1 -window`,
    "",
  );
});

describe("bad input", () => {
  canvasTest(
    "leaves points alone when those to insert are bad",
    tcl`.c create line 0 0 5 5
    list [catch {.c rchars 1 0 0 {1 x}}] [catch {.c insert 1 0 1}] [catch {.c move 1 Inf 0}] [.c coords 1]`,
    "1 1 1 {0.0 0.0 5.0 5.0}",
  );
});

describe("drawing", () => {
  async function show(script: string) {
    const display = new RecordingDisplay();
    const { run } = startTk(display);
    await run(CANVAS + script);
    return { display, run };
  }

  it("sends only the items that changed", async () => {
    const { display, run } = await show("time {.c create oval 5 5 20 20} 100");
    display.updates.length = 0;
    await run(".c move 7 1 0");
    expect(display.updates).toMatchObject([
      { type: "draw", changed: [[7, { shape: "oval", points: [6, 5, 21, 20] }]], order: undefined },
    ]);
  });

  it("leaves out items until they scroll into view", async () => {
    const { display, run } = await show(
      ".c create text 20 20 -text near; .c create text 300 20 -text far",
    );
    expect(display.texts(".c")).toEqual(["near"]);
    await run(".c xview scroll 1 pages");
    expect(display.texts(".c")).toEqual(["far"]);
    expect(display.window(".c").origin).toEqual([180, 0]);
  });

  it("uses the active options under the pointer", async () => {
    const { display, run } = await show(".c create rectangle 0 0 50 50 -fill red -activefill blue");
    for (const [x, fill] of [
      [20, "#0000ff"],
      [120, "#ff0000"],
    ] as const) {
      display.point("move", ".c", x, 20);
      await run("");
      expect(display.drawings(".c")).toMatchObject([{ fill }]);
    }
  });

  it("uses the disabled options while the canvas is disabled", async () => {
    const { display, run } = await show(".c create line 0 0 9 9 -disabledfill red");
    await run(".c configure -state disabled");
    expect(display.drawings(".c")).toMatchObject([{ stroke: "#ff0000" }]);
  });

  it("scales dash marks by the line's width", async () => {
    const { display } = await show(".c create line 0 0 9 9 -dash {- .} -width 3");
    expect(display.drawings(".c")).toMatchObject([{ dash: [18, 16, 6, 12] }]);
  });

  it("sends typing to the text with the focus, and shows its cursor", async () => {
    const { display, run } = await show(tcl`.c create text 20 20 -text ac
      .c bind 1 <Key> {.c insert 1 insert %A}
      .c focus 1; .c icursor 1 1; focus -force .c`);
    display.press("b");
    await run("");
    expect(display.drawings(".c")).toMatchObject([{ text: "abc" }, { kind: "caret" }]);
  });
});
