import type { Interp } from "@tclts/interp";
import { expect, it } from "vitest";
import { IS_FIREFOX } from "../../../../tooling/browser/chromium.ts";
import { LAYOUTS, measured } from "../support/layouts.ts";
import { tcl } from "../support/tk.ts";
import { poll, type Session } from "./sessions.ts";

const RECTANGLES = `proc rectangles {w} {
    if {![winfo viewable $w]} return
    set x [expr {[winfo rootx $w] - [winfo rootx .t]}]
    set y [expr {[winfo rooty $w] - [winfo rooty .t]}]
    concat "$w,$x,$y,[winfo width $w],[winfo height $w]" {*}[lmap c [winfo children $w] {rectangles $c}]
  }
  rectangles .t`;

export function testDrawing(tk: Session): void {
  /** The colours of device pixels in the canvas element of a window. */
  const pixels = (path: string, ...points: [number, number][]) =>
    tk
      .window(path)
      .locator("canvas")
      .evaluate(
        (canvas: HTMLCanvasElement, points) =>
          points.map(([x, y]) => `${canvas.getContext("2d")?.getImageData(x, y, 1, 1).data}`),
        points,
      );

  it.each(Object.keys(LAYOUTS))("puts elements where winfo says: %s", async (name) => {
    await tk.run(measured(LAYOUTS[name]));
    const shown = await tk.window(".t").evaluate((top) => {
      const origin = top.getBoundingClientRect();
      const windows = [top, ...top.querySelectorAll<HTMLElement>("[data-path]")];
      return windows
        .filter((window) => window.checkVisibility())
        .map((window) => {
          const { x, y, width, height } = window.getBoundingClientRect();
          return `${[window.dataset.path, x - origin.x, y - origin.y, width, height]}`;
        });
    });
    expect(shown.length).toBeGreaterThan(1);
    expect(shown.sort()).toEqual((await tk.run(RECTANGLES)).split(" ").sort());
  });

  it("draws text as wide as Tk measures it", async () => {
    // The machine may have no Japanese font, and Firefox's boxes for missing glyphs do not scale.
    const text = `AVATAR office Wavy ${IS_FIREFOX ? "Привет" : "日本語"} ἀρχή`;
    for (const font of ["TkDefaultFont", "Times 17 bold italic", "Courier -11"]) {
      const width = await tk.run(`destroy .l; pack [label .l -text {${text}} -font {${font}}]
        font measure {${font}} {${text}}`);
      const box = await tk.page.getByText(text).boundingBox();
      expect(Math.abs((box?.width ?? 0) - Number(width))).toBeLessThan(1);
    }
  });

  it.each([
    ["Hebrew in reading order", "label .w -text $text", "שלום עולם", "right"],
    ["reversed Hebrew, by a final letter", "label .w -text $text", "םלוע םולש", "left"],
    ["reversed Hebrew, by a missing one", "label .w -text $text", "בוט בתכמ", "left"],
    ["a half-typed Hebrew word", "entry .w -textvariable text", "תוכנ", "right"],
    ["shaped Arabic", "label .w -text $text", "\ufee1\ufefc\ufeb3", "left"],
  ])("finds the direction of %s", async (_name, widget, text, side) => {
    await tk.run(`set text {${text}}; pack [${widget}]`);
    const firstLetterSide = (element: Element) => {
      const range = new Range();
      range.setStart(element.firstChild as Node, 0);
      range.setEnd(element.firstChild as Node, 1);
      return range.getBoundingClientRect().x - element.getBoundingClientRect().x < 1
        ? "left"
        : "right";
    };
    expect(await tk.window(".w").locator(".text").evaluate(firstLetterSide)).toBe(side);
  });

  it("never reads text, titles or font names as HTML or CSS", async () => {
    const markup = "<img src=x onerror=alert(1)>";
    await tk.run(tcl`wm title . {${markup}}
      pack [label .l -text {${markup}} -font {{x";color:red;a:"\ } 12} -foreground blue]`);
    expect(await tk.page.getByText(markup).count()).toBe(2);
    expect(await tk.page.locator("img").count()).toBe(0);
    const label = tk.window(".l").getByText(markup);
    expect(await label.evaluate((text) => getComputedStyle(text).color)).toBe("rgb(0, 0, 255)");
  });

  it("draws a canvas in the screen's own pixels, and follows changes", async () => {
    const [red, black, grey] = ["255,0,0,255", "0,0,0,255", "217,217,217,255"];
    await tk.run("pack [canvas .c]; .c create rectangle 10 10 30 30 -fill red");
    const row = () => pixels(".c", [19, 40], [20, 40], [21, 40], [22, 40]);
    await poll(row).toEqual([grey, black, black, red]);
    await tk.run(".c move 1 -1 0");
    await poll(row).toEqual([black, red, red, red]);
  });

  it("keeps a crowded canvas right while some items move and others change", async () => {
    await tk.run(`pack [canvas .c]
      for {set n 0} {$n < 900} {incr n} {.c create rectangle 10 10 30 30 -fill red -outline {}}
      set top [.c create rectangle 50 10 60 20 -fill blue -outline {}]`);
    for (let step = 1; step <= 4; step++) {
      await tk.run(".c move $top 10 0");
      const x = 110 + 20 * step;
      await poll(() => pixels(".c", [x - 20, 30], [x, 30], [40, 40])).toEqual([
        "217,217,217,255",
        "0,0,255,255",
        "255,0,0,255",
      ]);
    }
    await tk.run(".c itemconfigure 900 -fill #00ff00");
    await poll(() => pixels(".c", [40, 40])).toEqual(["0,255,0,255"]);
    await tk.run(".c delete 900");
    await poll(() => pixels(".c", [40, 40])).toEqual(["255,0,0,255"]);
  });

  it.each(["the background", "other items"])(
    "draws small shapes in a crowd on %s as it draws them alone",
    async (ground) => {
      await tk.run(`foreach c {.few .many} crowd {0 400} {
      pack [canvas $c -width 200 -height 60]
      if {${ground !== "the background"}} {$c create rectangle 0 0 200 25 -fill cyan}
      time {$c create rectangle 150 10 160 20} $crowd
      $c create oval -4 10 21 30 -fill orange -outline blue -width 2
      $c create polygon 15 5 40 22 18 35 -fill green
      $c create arc 45 10 70 40 -fill red
      $c create line 75 -5 99 25 -width 3
    }`);
      for (const path of [".few", ".many"])
        await poll(() => pixels(path, [20, 40])).toEqual(["255,165,0,255"]);
      const [few, many] = await tk.page
        .locator("canvas.surface")
        .evaluateAll((canvases: HTMLCanvasElement[]) =>
          canvases.map((canvas) => `${canvas.getContext("2d")?.getImageData(0, 0, 220, 90).data}`),
        );
      const expected = few.split(",").map(Number);
      const errors = many.split(",").map((part, at) => Math.abs(Number(part) - expected[at]));
      // Only the anti-aliasing may differ.
      expect(errors.filter((error) => error > 100).length).toBe(0);
      expect(errors.reduce((sum, error) => sum + error) / errors.length).toBeLessThan(0.5);
    },
  );

  it.each([false, true])(
    "patches a crowd as it would draw it afresh (on an item: %s)",
    async (onItem) => {
      await tk.run(`expr {srand(1)}
      pack [canvas .c -width 200 -height 100 -highlightthickness 0]
      if {${onItem}} {.c create rectangle 0 0 200 50 -fill cyan}
      for {set n 0} {$n < 500} {incr n} {
        set x [expr {rand() * 210 - 10}]; set y [expr {rand() * 110 - 10}]
        .c create [lindex {oval rectangle} [expr {$n % 2}]] $x $y [expr {$x + 9}] [expr {$y + 7}] \\
          -fill [format #%06x [expr {int(rand() * 0xffffff)}]] -tags t[expr {$n % 40}]
      }`);
      const picture = () =>
        tk.page.locator("canvas.surface").evaluate(async (canvas: HTMLCanvasElement) => {
          await new Promise(requestAnimationFrame);
          return canvas.toDataURL();
        });
      const steps = [
        "move t1 7 -3",
        "raise t2",
        "delete t3",
        "itemconfigure t4 -fill red",
        "move t5 300 0",
      ];
      await picture();
      for (const step of steps) {
        await tk.run(`.c ${step}`);
        await picture();
      }
      const patched = await picture();
      for (const width of [150, 200]) {
        await tk.run(`.c configure -width ${width}`);
        await picture();
      }
      expect(await picture()).toBe(patched);
    },
  );

  it("paints a canvas in every frame of a page's own animation", async () => {
    await tk.run("pack [canvas .c]; .c create rectangle 0 0 30 30");
    const reds = await tk.page
      .locator("canvas.surface")
      .evaluate(async (canvas: HTMLCanvasElement) => {
        const { tcl } = globalThis as unknown as { tcl: Interp };
        const seen: unknown[] = [];
        await new Promise(requestAnimationFrame);
        for (let red = 0; red < 7; red++) {
          const next = new Promise(requestAnimationFrame);
          seen.push(canvas.getContext("2d")?.getImageData(20, 20, 1, 1).data[0]);
          tcl.eval(`.c itemconfigure 1 -fill #0${red}0000; update idletasks`);
          await next;
        }
        return seen;
      });
    expect(reds.slice(2)).toEqual([1, 2, 3, 4, 5]);
  });

  it.each([
    ["listbox .w -height 6; pack .w", ".w insert end row$n"],
    ["ttk::treeview .w -height 6 -show tree; pack .w", ".w insert {} end -text row$n"],
  ])("keeps rows in order and in place as they scroll: %s", async (create, insert) => {
    await tk.run(`${create}; for {set n 0} {$n < 99} {incr n} {${insert}}`);
    const rows = () =>
      tk
        .window(".w")
        .locator(".text")
        .evaluateAll((texts) =>
          texts.map((text) => [text.textContent, text.getBoundingClientRect().y]),
        );
    const places = (await rows()).map(([, y]) => y);
    expect(places).toHaveLength(6);
    for (const top of [2, 1, 50, 52, 0]) {
      await tk.run(`.w yview ${top}`);
      expect(await rows()).toEqual(places.map((y, index) => [`row${top + index}`, y]));
    }
  });

  it("names the fields of a grid after the labels before them", async () => {
    await tk.run("foreach name {a b} {grid [label .l$name -text $name] [entry .$name]}");
    for (const name of ["a", "b"])
      expect(await tk.window(`.${name}`).getByRole("textbox", { name }).count()).toBe(1);
  });

  it("shows an image, and its later changes", async () => {
    await tk.run(
      "image create photo p -width 4 -height 4; p put red -to 0 0 4 4; pack [label .l -image p]",
    );
    await poll(() => pixels(".l", [1, 1])).toEqual(["255,0,0,255"]);
    await tk.run("p put blue -to 0 0 2 2");
    await poll(() => pixels(".l", [1, 1], [3, 3])).toEqual(["0,0,255,255", "255,0,0,255"]);
  });

  it("stacks windows and shows their cursors", async () => {
    await tk.run(
      "foreach w {.a .b} c {hand2 watch} {place [frame $w -cursor $c] -width 50 -height 50}",
    );
    const { x, y } = await tk.box(".b");
    const cursor = () =>
      tk.window(".").evaluate(
        (main, [x, y]) => {
          const hit = (main.getRootNode() as ShadowRoot).elementFromPoint(x, y) as Element;
          return getComputedStyle(hit).cursor;
        },
        [x + 9, y + 9],
      );
    await poll(cursor).toBe("wait");
    await tk.run("raise .a");
    await poll(cursor).toBe("pointer");
  });

  // Only Chromium counts the elements that are alive.
  it.skipIf(IS_FIREFOX)(
    "leaks no elements when widgets are created and destroyed in a loop",
    async () => {
      const devtools = await tk.page.context().newCDPSession(tk.page);
      const churn = (rounds: number) =>
        tk.run(`time {
        toplevel .t
        foreach kind {button entry checkbutton listbox text canvas scale} {pack [$kind .t.$kind]}
        focus -force .t.entry; update; destroy .t; update
      } ${rounds}`);
      async function count(): Promise<number[]> {
        await tk.page.evaluate(
          () => new Promise((done) => requestAnimationFrame(() => setTimeout(done))),
        );
        await devtools.send("HeapProfiler.collectGarbage");
        const { nodes } = await devtools.send("Memory.getDOMCounters");
        return [await tk.page.locator("*").count(), nodes];
      }
      await churn(3);
      const [inPage, alive] = await count();
      await churn(15);
      expect((await count())[0]).toBe(inPage);
      await poll(async () => (await count())[1]).toBeLessThan(alive + 15);
    },
  );
}
