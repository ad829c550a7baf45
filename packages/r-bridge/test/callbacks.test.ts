import { describe, expect, test, vi } from "vitest";
import { newBridge, pause } from "./support/bridges.ts";

test("a binding gets the fields that it declares", () => {
  const r = newBridge({ tk: true });
  const top = r.tktoplevel();
  const seen = vi.fn();
  r.tkbind(top, "<<Ping>>", r.withFields(["W", "d"], seen));
  r.tcl("update");
  r.tkeventGenerate(top, "<<Ping>>", { data: "[exit] {" });
  expect(seen.mock.calls).toEqual([[".1", "[exit] {"]]);
});

test("a sequence runs in order, and its break skips later bindings", () => {
  const r = newBridge({ tk: true });
  const top = r.tktoplevel();
  const log: string[] = [];
  const note = (text: string) => r.deferred(() => log.push(text));
  r.tkbind("all", "<<Ping>>", note("all"));
  r.tkbind(top, "<<Ping>>", r.sequence(note("first"), note("second"), "break"));
  r.tcl("update");
  r.tkeventGenerate(top, "<<Ping>>");
  expect(log).toEqual(["first", "second"]);
});

test("what a callback throws is the cause of the Tcl error", () => {
  const cause = new RangeError("too far");
  const fail = () => {
    throw cause;
  };
  expect(() => newBridge().tcl("eval", fail)).toThrow(
    expect.objectContaining({ message: "too far", cause }),
  );
});

describe("an async callback", () => {
  test("is waited for, while events are served", async () => {
    const r = newBridge();
    const slow = () => new Promise((resolve) => r.tcl("after", 1, () => resolve("late")));
    expect(String(await r.tclAsync("eval", slow))).toBe("late");
  });

  test("ends before the next one in a sequence starts", async () => {
    const r = newBridge();
    const log: number[] = [];
    await r.tclAsync(
      "eval",
      r.sequence(
        () => pause(5).then(() => log.push(1)),
        () => log.push(2),
      ),
    );
    expect(log).toEqual([1, 2]);
  });

  test("fails in the script that waits for it", async () => {
    const r = newBridge();
    await r.tclAsync("catch", () => Promise.reject(new Error("boom")), "message");
    expect(r.tclvalue("message")).toBe("boom");
  });

  test("runs on by itself under a call that cannot wait, and fails to bgerror", async () => {
    const r = newBridge();
    r.Tcl("proc bgerror message {set ::failure $message}");
    expect(String(r.tcl("eval", () => pause().then(() => Promise.reject(new Error("boom")))))).toBe(
      "",
    );
    await r.tclAsync("vwait", "failure");
    expect(r.tclvalue("failure")).toBe("boom");
  });

  test("can be started by any number of events while earlier ones are pending", async () => {
    const r = newBridge();
    const finishers: (() => void)[] = [];
    const hang = () => new Promise<void>((resolve) => finishers.push(resolve));
    r.Tcl("set failure {}; proc bgerror message {set ::failure $message}");
    for (let count = 0; count < 1500; count++) r.tcl("after", 0, hang);
    await expect.poll(() => finishers.length).toBe(1500);
    for (const finish of finishers) finish();
    await r.TclAsync("update");
    expect(r.tclvalue("failure")).toBe("");
  });
});

describe("a window's callbacks", () => {
  test("are released when Tcl destroys a window above it", () => {
    const r = newBridge({ tk: true });
    const top = r.tktoplevel();
    const script = String(r.tkcget(r.tkbutton(top, { command: () => "alive" }), "-command"));
    expect(String(r.Tcl(script))).toBe("alive");
    r.Tcl("destroy .1; update");
    expect(() => r.Tcl(script)).toThrow(/has been released/);
  });

  test("stay while another window uses them", () => {
    const r = newBridge({ tk: true });
    const command = () => "alive";
    const [first, second] = [1, 2].map(() => r.tkbutton(r.TkRoot, { command }));
    r.tkdestroy(first);
    r.tcl("update");
    expect(String(r.tkinvoke(second))).toBe("alive");
  });

  test("last through its destruction", () => {
    const r = newBridge({ tk: true });
    const log: string[] = [];
    const button = r.tkbutton(r.TkRoot, {
      command: r.sequence(
        () => r.tkdestroy(button),
        () => log.push("after"),
      ),
    });
    r.tkbind(button, "<Destroy>", () => log.push("binding"));
    r.tkinvoke(button);
    expect(log).toEqual(["binding", "after"]);
  });

  test("stay when its object is used for a new widget", () => {
    const r = newBridge({ tk: true });
    const window = r.TkNewwin(".b");
    r.tcl("button", window, { command: () => "old" });
    r.tkdestroy(window);
    r.tcl("button", window, { command: () => "new" });
    r.tcl("update");
    expect(String(r.tkinvoke(window))).toBe("new");
  });
});

test("a timer can be cancelled by its function", async () => {
  const r = newBridge();
  const tick = vi.fn();
  r.tcl("after", 0, tick);
  r.tcl("after", "cancel", tick);
  await r.TclAsync("after 1; update");
  expect(tick).not.toHaveBeenCalled();
});
