import { createInterp, memoryHost } from "@tclts/interp";
import { type Bridge, createBridge } from "@tclts/r-bridge";
import { installTk } from "@tclts/tk";
import { describe, expect, test } from "vitest";
import { newBridge } from "./support/bridges.ts";

/** The paths of all windows of a class, such as `Listbox`. */
function findAll(r: Bridge, kind: RegExp, under = "."): string[] {
  const own = kind.test(String(r.tkwinfo("class", under))) ? [under] : [];
  const children = r.asCharacter(r.tkwinfo("children", under));
  return [...own, ...children.flatMap((child) => findAll(r, kind, child))];
}

async function press(r: Bridge, text: string): Promise<void> {
  const find = () =>
    findAll(r, /^T?Button$/).find((path) => String(r.tkcget(path, "-text")) === text);
  await expect.poll(find).toBeDefined();
  await r.tclAsync("update");
  r.tkinvoke(String(find()));
}

test("Tk is loaded on demand where it is on offer", () => {
  const interp = createInterp();
  interp.provide("Tk", "8.6.13", () => void installTk(interp));
  const r = createBridge(interp);
  expect(r.TkUp()).toBe(false);
  expect(r.tktoplevel().ID).toBe(".1");
  interp.dispose();
});

test("a root that Tcl code uses stays shown, and its names are left alone", () => {
  const r = newBridge({ tk: true });
  r.Tcl("pack [label .1]");
  expect(r.tktoplevel({ width: 10 }).ID).toBe(".2");
  expect(String(r.tkwmState(r.TkRoot))).toBe("normal");
});

test("a widget's options are known to the type checker", () => {
  const r = newBridge({ tk: true });
  const label = r.tklabel(r.TkRoot);
  // @ts-expect-error
  expect(() => r.tklabel(r.TkRoot, { txet: "a" })).toThrow('unknown option "-txet"');
  // @ts-expect-error
  expect(() => r.tkconfigure(label, { command: "" })).toThrow('unknown option "-command"');
  // @ts-expect-error
  expect(() => r.tkpack(label, { side: "up" })).toThrow('bad side "up"');
});

test("tkwaitVariable settles when a button sets the variable", async () => {
  const r = newBridge({ tk: true });
  const done = r.tclVar(0);
  r.tkbutton(r.TkRoot, { text: "Go", command: r.deferred(r.setTclvalue, done, 1) });
  const [value] = await Promise.all([
    r.tkwaitVariable(done).then(() => done.value),
    press(r, "Go"),
  ]);
  expect(value).toBe("1");
});

test("a callback can await a message box", async () => {
  const r = newBridge({ tk: true });
  const ask = r.tkbutton(r.TkRoot, {
    command: () => r.tk_messageBox({ type: "yesno", message: "Sure?" }),
  });
  const [answer] = await Promise.all([r.tclAsync(ask, "invoke"), press(r, "No")]);
  expect(String(answer)).toBe("no");
});

describe("tk_selectList", () => {
  const choices = ["a", "b {", "c"];

  test.each([
    ["gives the preselected choice", { preselect: "b {" }, "OK", ["b {"]],
    ["gives several in order", { preselect: ["c", "a"], multiple: true }, "OK", ["a", "c"]],
    ["gives none if none is picked", {}, "OK", []],
    ["gives none when cancelled", { preselect: "a" }, "Cancel", []],
  ])("%s", async (_, options, button, expected) => {
    const r = newBridge({ tk: true });
    const [picked] = await Promise.all([r.tk_selectList(choices, options), press(r, button)]);
    expect(picked).toEqual(expected);
    expect(String(r.tkwinfo("children", "."))).toBe("");
  });
});

test("tk_chooseFiles starts at the default path, with the filters", async () => {
  const r = newBridge({ tk: true });
  r.Tcl("proc tk_getOpenFile args {set args}");
  const words = await r.tk_chooseFiles({ default: "/a b/c.txt", filters: [["Plain {", ".txt"]] });
  expect(words.slice(4)).toEqual([
    "-initialdir",
    "/a b",
    "-initialfile",
    "c.txt",
    "-filetypes",
    "{Plain\\ \\{ .txt}",
  ]);
});

test("a progress bar shows its value and texts, and outlives its window", () => {
  const r = newBridge({ tk: true });
  const pb = r.tkProgressBar({ min: 10, max: 20, initial: 10 });
  r.setTkProgressBar(pb, 15, { title: "Copying", label: "Half" });
  expect(r.asDouble(r.tkcget(findAll(r, /Progressbar/)[0], "-value"))).toEqual([5]);
  expect(`${r.tktitle(".1")} ${r.tkcget(findAll(r, /Label/)[0], "-text")}`).toBe("Copying Half");
  r.tkdestroy(".1");
  expect(r.setTkProgressBar(pb, 20)).toBe(15);
  expect(() => r.tkProgressBar({ min: 1, max: 1 })).toThrow(RangeError);
});

test("tkpager shows a file, and deletes it if asked", () => {
  const r = newBridge({ tk: true, host: memoryHost({ files: { "/|notes": "one\ntwo" } }) });
  r.tkpager("|notes", { title: "Help", header: "Notes", deleteFile: true });
  expect(String(r.tktitle(".1"))).toBe("Help Notes");
  expect(String(r.tkget(findAll(r, /Text/)[0], "1.0", "end - 1 char"))).toBe("one\ntwo");
  expect(String(r.tcl("file", "exists", "/|notes"))).toBe("0");
});
