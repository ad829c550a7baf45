import { createInterp } from "@tclts/interp";
import { describe, expect, it } from "vitest";
import { installTk } from "../src/index.ts";
import { RecordingDisplay, startTk } from "./support/tk.ts";

describe("installTk", () => {
  it("provides the package and names the application", () => {
    const tcl = createInterp();
    installTk(tcl, { name: "notes" });
    expect(String(tcl.eval("list [package require Tk 8.6] [wm title .] [winfo class .]"))).toBe(
      "8.6.13 notes Notes",
    );
  });

  it("makes errorCode and errorInfo exist, and keeps those of an earlier error", () => {
    const [fresh, failed] = [createInterp(), createInterp()];
    failed.eval("catch {throw MINE no}");
    for (const tcl of [fresh, failed]) installTk(tcl);
    expect(String(fresh.eval("list $errorCode $errorInfo"))).toBe("NONE {}");
    expect(String(failed.eval("set errorCode"))).toBe("MINE");
  });

  it("refuses to install twice", () => {
    const tcl = createInterp();
    installTk(tcl);
    expect(() => installTk(tcl)).toThrow("already installed");
  });

  it("keeps two applications apart", async () => {
    const [first, second] = [startTk(), startTk()];
    await first.run("option add *text mine; label .l; bind Button <1> {}; tk scaling 3");
    expect(
      await second.run("list [[button .l] cget -text] [winfo reqwidth .l] [llength [bind Button]]"),
    ).toBe("{} 30 6");
  });

  it("runs the bindings for destruction on exit, and then counts as closed", async () => {
    const tcl = createInterp();
    const seen: string[] = [];
    const tk = installTk(tcl);
    tcl.define("saw", (path) => void seen.push(path));
    await expect(tcl.evalAsync("bind . <Destroy> {saw %W}; exit")).rejects.toThrow("exit");
    await tk.closed;
    expect(seen).toEqual(["."]);
  });

  it("leaves nothing on the display when destroyed", async () => {
    const display = new RecordingDisplay();
    const tcl = createInterp();
    const tk = installTk(tcl, { display });
    await tcl.evalAsync("pack [button .b]; toplevel .t; update");
    expect(display.windows.size).toBe(3);
    tk.destroy();
    expect(display.windows.size).toBe(0);
  });

  it("clears the display when the interpreter is disposed of", async () => {
    const display = new RecordingDisplay();
    const { interp, run } = startTk(display);
    await run("pack [button .b -textvariable v]; bind .b <Destroy> {set x 1}");
    interp.dispose();
    expect(display.windows.size).toBe(0);
  });
});
