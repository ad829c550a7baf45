import { describe, expect, it } from "vitest";
import { TEXT_SETUP } from "../support/text.ts";
import { RecordingDisplay, startTk, tcl } from "../support/tk.ts";

async function show(script: string) {
  const display = new RecordingDisplay();
  const { run } = startTk(display);
  await run(TEXT_SETUP + script);
  return { display, run };
}

describe("a text on a display", () => {
  it("draws only the rows in view", async () => {
    const { display } = await show(tcl`
      for {set i 1} {$i <= 20000} {incr i} {append lines "line $i\n"}
      fill $lines; .t yview 15000.0`);
    expect(display.texts(".t")).toEqual([0, 1, 2, 3, 4].map((row) => `line ${15000 + row}`));
  });

  it("draws only the part of a long line that is in view", async () => {
    const { display } = await show(
      ".t configure -wrap none; fill [string repeat abcde 10000]; .t xview moveto 0.5",
    );
    expect(display.texts(".t")[0]).toMatch(/^(abcde){4}.{0,3}$/);
  });

  it("sends only the row that a key changed, and the cursor", async () => {
    const { display, run } = await show(tcl`fill "one\ntwo\nthree"; .t mark set insert 2.3`);
    display.updates.length = 0;
    display.press("s");
    await run("");
    const changed = display.updates.flatMap((update) =>
      update.type === "draw" ? update.changed : [],
    );
    expect(changed.map(([, drawing]) => drawing)).toMatchObject([
      { kind: "caret", x: 30, y: 17 },
      { text: "twos" },
    ]);
  });

  it("takes each option from the highest tag that sets it", async () => {
    const { display } = await show(`
      .t tag configure low -foreground red -background yellow; .t tag configure high -foreground blue
      .t insert end ab {low high}`);
    expect(display.drawings(".t")).toEqual(
      expect.arrayContaining([
        expect.objectContaining({ kind: "box", fill: "#ffff00", x: 3, width: 14 }),
        expect.objectContaining({ text: "ab", color: "#0000ff" }),
      ]),
    );
  });

  it("draws one border around a range of several rows", async () => {
    const { display } = await show(tcl`
      .t tag configure x -background red -relief raised -borderwidth 2; .t insert end "ab\ncd" x`);
    const seam = { kind: "box", fill: "#ff0000", x: 5, y: 15, width: 10, height: 4 };
    expect(display.drawings(".t")).toContainEqual(expect.objectContaining(seam));
  });

  it("hides the cursor without the focus, and the selection if it has no colour for that", async () => {
    const { display, run } = await show(
      "fill abc; .t tag add sel 1.0 1.2; .t configure -inactiveselectbackground {}",
    );
    const marks = () =>
      display
        .drawings(".t")
        .filter(
          (each) => each.kind === "caret" || (each.kind === "box" && each.hint === "selection"),
        );
    expect(marks()).toHaveLength(2);
    await run("focus .");
    expect(marks()).toEqual([]);
  });

  it("takes text from an input method, and erases an emoji whole", async () => {
    const { display, run } = await show("");
    display.send({ type: "text", text: "日本😀" });
    expect(await run(".t get 1.0 1.end")).toBe("日本😀");
    display.press("BackSpace");
    expect(await run(".t get 1.0 1.end")).toBe("日本");
  });

  it("is a text box to assistive technology, and read-only while disabled", async () => {
    const { display, run } = await show("");
    expect(display.window(".t")).toMatchObject({
      textInput: "lines",
      aria: { role: "textbox", multiline: true, readonly: false },
    });
    await run(".t configure -state disabled");
    expect(display.window(".t").textInput).toBeUndefined();
    expect(display.window(".t").aria?.readonly).toBe(true);
  });

  it("holds as many characters as its width says when their advance is not whole", async () => {
    const { display, run } = await show("fill [string repeat 0 20]");
    const face = { family: "Courier", bold: false, italic: false };
    display.send({
      type: "metrics",
      face,
      ascent: 0.8,
      descent: 0.3,
      characters: "0iW",
      advances: [0.62, 0.62, 0.62],
    });
    await run("");
    expect(display.drawings(".t").filter((each) => each.kind === "text")).toMatchObject([
      { text: "0".repeat(20), font: { size: expect.closeTo(7 / 0.62) } },
    ]);
  });
});
