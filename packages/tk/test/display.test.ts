import { describe, expect, it, onTestFinished, vi } from "vitest";
import { RecordingDisplay, startTk } from "./support/tk.ts";

async function show(script: string) {
  const display = new RecordingDisplay();
  const { run } = startTk(display);
  await run(script);
  return { display, run };
}

describe("a display", () => {
  it("is sent each window's rectangle, role and text", async () => {
    const { display } = await show("pack [button .b -text Hello] -padx 10");
    expect(display.window(".b")).toMatchObject({ x: 10, mapped: true, aria: { role: "button" } });
    expect(display.texts(".b")).toEqual(["Hello"]);
  });

  it("is sent only what has changed", async () => {
    const { display, run } = await show('pack [label .l -text "one\\ntwo" -width 9] [label .m]');
    display.updates.length = 0;
    await run('.l configure -text "one\\nsix"');
    expect(display.updates).toMatchObject([{ type: "draw", changed: [[-2, { text: "six" }]] }]);
  });

  it("has its double click recognized, however long the first click's script takes", async () => {
    vi.useFakeTimers({ toFake: ["Date"] });
    onTestFinished(() => void vi.useRealTimers());
    const display = new RecordingDisplay();
    const { interp, run } = startTk(display);
    interp.define("linger", () => void vi.advanceTimersByTime(2000));
    await run("pack [label .l -text Item]; bind .l <1> linger; bind .l <Double-1> {set opened 1}");
    display.click(".l");
    display.click(".l");
    expect(await run("info exists opened")).toBe("1");
  });

  it("has its keys delivered while events leave no idle moment", async () => {
    const display = new RecordingDisplay();
    const { interp, run } = startTk(display);
    await run(`pack [entry .e]; update; focus -force .e
      bind .e c {set done 1}; proc spin {} {set ::next [after 0 spin]}`);
    interp.define("type", () => display.send({ type: "text", text: "abc" }));
    expect(await run("spin; type; vwait done; after cancel $next; .e get")).toBe("abc");
  });

  it("has its keys delivered to a binding that waits for the next", async () => {
    const { display, run } = await show(`pack [entry .e]; update; focus -force .e
      bind .e a {vwait second; set done 1}; bind .e b {set second 1}`);
    display.send({ type: "text", text: "ab" });
    expect(await run("update; set done")).toBe("1");
  });

  it("is not sent canvas items again when they only change places", async () => {
    const { display, run } = await show("pack [canvas .c]; time {.c create line 0 0 9 9} 50");
    display.updates.length = 0;
    await run("for {set n 50} {$n > 0} {incr n -1} {.c raise $n}; .c delete 20; .c move 7 1 1");
    expect(display.updates).toMatchObject([{ type: "draw", changed: [[7, {}]] }]);
    expect(display.drawings(".c")[0].key).toBe(50);
  });

  it("gets the whole state again on request", async () => {
    const { display, run } = await show("pack [frame .f] [label .f.l -text Again]");
    const before = new Map(display.windows);
    display.send({ type: "replay" });
    await run("");
    expect(display.updates).toContainEqual({ type: "reset" });
    expect(display.windows).toEqual(before);
    expect(display.texts(".f.l")).toEqual(["Again"]);
  });

  it("invokes a button by a click, even one that destroys itself", async () => {
    const { display, run } = await show("pack [button .b -command {destroy .b; set done 1}]");
    display.click(".b");
    expect(await run("list $done [winfo exists .b]")).toBe("1 0");
  });

  it("has widgets measured again when its font metrics arrive", async () => {
    const { display, run } = await show("pack [label .l -text ab -font {Foo -10} -bd 0 -padx 0]");
    const face = { family: "Foo", bold: false, italic: false };
    display.send({
      type: "metrics",
      face,
      ascent: 1,
      descent: 0,
      characters: "ab",
      advances: [2, 3],
    });
    expect(await run("winfo reqwidth .l")).toBe("50");
  });
});
