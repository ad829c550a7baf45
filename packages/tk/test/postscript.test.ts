import { execFileSync, spawnSync } from "node:child_process";
import { describe, expect, it } from "vitest";
import { startTk, tcl, tkTest } from "./support/tk.ts";

const CANVAS = "pack [canvas .c -width 200 -height 100 -highlightthickness 0]; update";
/** One point for each pixel, from the page's corner. */
const EXACT = "-pagewidth 200 -pagex 0 -pagey 0 -pageanchor sw";

const print = (items: string, options = ""): Promise<string> =>
  startTk().run(`${CANVAS}\n${items}\nupdate\n.c postscript ${EXACT} ${options}`);

function ghostscript(device: string, input: string, height = 100): Buffer {
  const output = [`-sDEVICE=${device}`, "-r72", `-g200x${height}`, "-o", "-"];
  return execFileSync("gs", ["-q", "-dSAFER", ...output, "-_"], { input });
}

/** The colour at each point of the page, counted from its top left corner. */
async function render(items: string, options = "", height = 100) {
  const pixels = ghostscript("ppmraw", await print(items, options), height).subarray(-600 * height);
  return (x: number, y: number): string =>
    pixels.toString("hex", 3 * (200 * y + x), 3 * (200 * y + x + 1));
}

describe("canvas postscript", () => {
  tkTest(
    "places the area on the page as wish does",
    tcl`pack [canvas .c -width 200 -height 100]; update
    lmap options {
      {} {-pagewidth 2i} {-pageheight 100 -pageanchor nw -pagex 1i -pagey 5i}
      {-rotate 1 -pageanchor n} {-x 10 -y 10 -width 50 -height 33}
    } {lindex [regexp -inline -line {^%%BoundingBox: (.*)} [.c postscript {*}$options]] 1}`,
    "{233 359 379 433} {234 359 379 433} {72 260 271 361} {306 323 380 469} {288 384 324 409}",
  );
  tkTest(
    "writes the same to a file and to a channel",
    `${CANVAS}; .c create text 9 9 -text é
    .c postscript -file /a.eps
    .c postscript -channel [set out [open /b.eps w]]; close $out
    lmap name {/a.eps /b.eps} {string equal [read [open $name]] [.c postscript]}`,
    "1 1",
  );
  tkTest(
    "leaves out the document without -prolog",
    `${CANVAS}; .c create line 0 0 9 9; regexp -all {%%|lineto} [.c postscript -prolog 0]`,
    "1",
  );
  for (const [options, error] of [
    ["-colormode x", 'bad color mode "x": must be monochrome, gray, or color'],
    ["-pagex 3cm", 'bad distance "3cm"'],
    ["-file a -channel stdout", "can't specify both -file and -channel"],
    ["-channel x", 'can not find channel named "x"'],
    ["-fontmap fonts", 'bad font map entry for "TkDefaultFont": "a b"'],
  ]) {
    const items = "set fonts(TkDefaultFont) {a b}; .c create text 9 9 -text a";
    tkTest(`refuses ${options}`, `${CANVAS}; ${items}; .c postscript ${options}`, { error });
  }
});

describe.skipIf(spawnSync("gs", ["-v"]).status !== 0)("Ghostscript draws (needs gs)", () => {
  it("shapes, outlines and arrowheads, but no hidden item", async () => {
    const at = await render(`
      .c create rectangle 5 5 35 35 -fill red -outline blue -width 6
      .c create oval 40 5 80 35 -fill lime
      .c create arc 90 5 150 65 -start 0 -extent 90 -fill yellow
      .c create polygon 160 5 195 5 195 40 -fill cyan
      .c create line 5 60 80 60 -arrow last -arrowshape {20 20 10} -fill magenta
      .c create line 0 90 100 90 -dash {10 10} -width 4
      .c create rectangle 0 0 200 100 -fill black -state hidden`);
    expect([at(20, 20), at(6, 20), at(60, 20), at(41, 6)]).toEqual([
      "ff0000",
      "0000ff",
      "00ff00",
      "ffffff",
    ]);
    expect([at(130, 25), at(110, 25), at(130, 45)]).toEqual(["ffff00", "ffffff", "ffffff"]);
    expect([at(190, 10), at(165, 35), at(63, 55)]).toEqual(["00ffff", "ffffff", "ff00ff"]);
    expect([at(5, 90), at(15, 90)]).toEqual(["000000", "ffffff"]);
  });

  it("stipples, bitmaps, transparent photos and windows", async () => {
    const at = await render(`
      .c create rectangle 0 0 20 20 -fill red -stipple gray50 -outline {}
      .c create bitmap 30 0 -anchor nw -bitmap gray50 -foreground blue -background yellow
      .c create rectangle 60 0 80 20 -fill lime
      [image create photo p -width 20 -height 20] put red -to 0 0 20 10
      .c create image 60 0 -anchor nw -image p
      .c create window 100 0 -anchor nw -window [frame .c.f -width 40 -height 40 -bg cyan]
      place [frame .c.f.g -width 9 -height 9 -bg blue] -x 20 -y 20`);
    expect([at(4, 4), at(5, 4)].sort()).toEqual(["ff0000", "ffffff"]);
    expect([at(34, 4), at(35, 4)].sort()).toEqual(["0000ff", "ffff00"]);
    expect([at(70, 5), at(70, 15)]).toEqual(["ff0000", "00ff00"]);
    expect([at(105, 5), at(125, 25)]).toEqual(["00ffff", "0000ff"]);
  });

  it("in grey, in black and white, and with mapped colours", async () => {
    const items = `set map(yellow) {0 0 1 setrgbcolor}
      .c create rectangle 0 0 20 20 -fill yellow
      [image create photo p] put red -to 0 0 9 9; .c create image 30 10 -image p`;
    const seen = [];
    for (const options of ["-colormode gray", "-colormode mono", "-colormap map"]) {
      const at = await render(items, options);
      seen.push(`${at(10, 10)} ${at(30, 10)}`);
    }
    expect(seen).toEqual(["e3e3e3 4c4c4c", "ffffff 000000", "0000ff ff0000"]);
  });

  it("the part that is in view, turned if asked", async () => {
    const items = ".c xview scroll 5 units; .c create rectangle 100 0 120 20 -fill red";
    expect((await render(items))(10, 10)).toBe("ff0000");
    expect((await render(items, "-rotate 1 -pagex 100", 200))(10, 190)).toBe("ff0000");
  });

  it("text as text, whatever is in it", async () => {
    const text = "a) quit (\\ 100% it's é č € Жя λ";
    const document = await print(`.c create text 0 9 -anchor w -font {Times 7} -text {${text}}`);
    expect(document).toMatch(/^[ -~\n]*$/);
    expect(ghostscript("txtwrite", document).toString().replace(/\s/g, "")).toBe(
      text.replace(/\s/g, ""),
    );
  });

  it("text as wide as on the screen, or in a mapped font", async () => {
    const items = `set {fonts(Helvetica -20)} {Courier 10}
      .c create text 0 0 -anchor nw -font {Helvetica -20} -text HHHHHHHHHH`;
    const rightEdge = async (options: string): Promise<number> => {
      const at = await render(items, options);
      return Array.from({ length: 200 }, (_, x) => at(x, 16)).lastIndexOf("000000");
    };
    expect(Math.abs((await rightEdge("")) - 138)).toBeLessThan(3);
    expect(Math.abs((await rightEdge("-fontmap fonts")) - 58)).toBeLessThan(3);
  });
});
