import { describe, expect, it } from "vitest";
import { filesNamedBy } from "../src/documents/file-names.ts";
import { readLocalFile } from "../src/documents/local-file.ts";
import { Workspace } from "../src/documents/workspace.ts";
import { SavedEdits } from "../src/formats/saved-edits.ts";
import { memoryStore } from "./support/memory-store.ts";

const EXAMPLE = { name: "a.tcl", title: "A", summary: "", group: "", text: "original" };

function visit(store = memoryStore()) {
  const warnings: string[] = [];
  const workspace = new Workspace([EXAMPLE], new SavedEdits(store), (text) => warnings.push(text));
  return { workspace, warnings };
}

describe("the workspace", () => {
  it("forgets the edits of an example once they are undone", () => {
    const { workspace } = visit();
    workspace.edit("changed");
    expect(workspace.files()).toEqual({ "a.tcl": "changed" });
    workspace.edit("original");
    expect(workspace.files()).toEqual({});
  });

  it("numbers a new file whose name is taken", () => {
    const { workspace } = visit();
    for (const name of ["a.tcl", "a.tcl", "b", "b"]) workspace.add(name, name);
    expect(workspace.editedNames()).toEqual(["a-2.tcl", "a-3.tcl", "b", "b-2"]);
  });

  it.each([
    ["../x\n.tcl", ".._x_.tcl"],
    ["..", "shared.tcl"],
    ["", "shared.tcl"],
  ])("makes a file's name of %j from a link", (name, plain) => {
    const { workspace } = visit();
    workspace.borrow([{ name, text: "" }]);
    expect(workspace.current.name).toBe(plain);
  });

  it("shows a link's program its own files alone, and TypeScript none", () => {
    const { workspace } = visit();
    workspace.add("private.tcl", "secret");
    workspace.borrow([
      { name: "m.tcl", text: "1" },
      { name: "m.tcl", text: "2" },
    ]);
    expect(workspace.files()).toEqual({ "m.tcl": "1", "m-2.tcl": "2" });
    workspace.add("m.ts", "");
    expect(workspace.files()).toEqual({});
  });

  it("lets a link of one Tcl file source the visitor's, but not share them or show them to TypeScript", () => {
    const { workspace } = visit();
    workspace.add("lib.tcl", "mine");
    workspace.borrow([{ name: "m.tcl", text: "source lib.tcl" }]);
    expect(workspace.readableFiles()).toEqual({ "lib.tcl": "mine", "m.tcl": "source lib.tcl" });
    expect(workspace.files()).toEqual({ "m.tcl": "source lib.tcl" });
    workspace.borrow([{ name: "m.ts", text: "" }]);
    expect(workspace.readableFiles()).toEqual({ "m.ts": "" });
  });

  it("saves all of a link at the first edit, and replaces nothing", () => {
    const { workspace, warnings } = visit();
    workspace.add("same", "same");
    workspace.add("lib", "mine");
    const file = (name: string) => ({ name, text: name });
    workspace.borrow([file("main"), file("same"), file("lib"), file("lib-2")]);
    workspace.edit("changed");
    expect(workspace.files()).toEqual({
      main: "changed",
      same: "same",
      lib: "mine",
      "lib-2": "lib-2",
      "lib-3": "lib",
    });
    expect(warnings).toEqual([expect.stringContaining("lib is saved as lib-3")]);
  });

  it("renames a file only to a free, plain name that the browser will store", () => {
    const store = memoryStore();
    const { workspace } = visit(store);
    workspace.add("b.tcl", "text");
    workspace.rename("c.tcl");
    expect(() => workspace.rename("a.tcl")).toThrow("named a.tcl already");
    for (const name of ["", "..", "x/y"])
      expect(() => workspace.rename(name)).toThrow("A name has");
    store.setItem = () => {
      throw new Error("full");
    };
    expect(() => workspace.rename("d.tcl")).toThrow("keeps its name");
    expect(visit(store).workspace.files()).toEqual({ "c.tcl": "text" });
  });

  it("keeps showing a file that another tab has renamed", () => {
    const store = memoryStore();
    const { workspace } = visit(store);
    workspace.add("b.tcl", "text");
    visit(store).workspace.rename("c.tcl");
    workspace.reread();
    expect(workspace.current).toMatchObject({ text: "text", isBorrowed: true });
  });

  it("keeps a later release's record, and saves edits beside it", () => {
    const record = '{"version":2,"lines":["new"]}';
    const items = { "tclts-demo/file/a.tcl": record };
    const { workspace, warnings } = visit(memoryStore(items));
    workspace.edit("changed");
    expect(warnings).toEqual([expect.stringContaining("a later release saved it")]);
    expect(items["tclts-demo/file/a.tcl"]).toBe(record);
    expect(workspace.files()).toEqual({ "a-2.tcl": "changed" });
  });

  it("holds what a full store refuses, and says so once", () => {
    const store = memoryStore();
    store.setItem = () => {
      throw new Error("full");
    };
    const { workspace, warnings } = visit(store);
    workspace.edit("one");
    workspace.edit("two");
    workspace.open("a.tcl");
    expect([workspace.current.text, workspace.hasUnsavedWork]).toEqual(["two", true]);
    expect(warnings).toEqual(["The browser would not save a.tcl. Download it to keep it."]);
  });
});

it("finds the files that a program names, through one another and by whole names", () => {
  const others = Object.entries({
    "b+.tcl": "source a.tcl",
    "a.tcl": "source ./b+.tcl",
    "ta.tcl": "",
  }).map(([name, text]) => ({ name, text }));
  const main = { name: "main.tcl", text: "source [file join $dir a.tcl]; open data.tcl" };
  expect(filesNamedBy(main, others).map(({ name }) => name)).toEqual(["a.tcl", "b+.tcl"]);
});

describe("a local file", () => {
  const text = "puts é€\r\n";
  const read = (bytes: Uint8Array) => readLocalFile(new File([new Uint8Array(bytes)], "f.tcl"));

  it.each([
    ["UTF-8", Buffer.from(text)],
    ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
    ["UTF-16LE with a mark", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["UTF-16BE with a mark", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
    ["Windows-1252", Buffer.from(text.replace("€", "\x80"), "latin1")],
    ["UTF-8 with a stray Latin-1 byte", Buffer.from("puts \xe9\xe2\x82\xac\r\n", "latin1")],
    ["UTF-16LE", Buffer.from(text, "utf16le")],
    ["UTF-16BE", Buffer.from(text, "utf16le").swap16()],
  ])("may be in %s", async (_encoding, bytes) => {
    expect(await read(bytes)).toBe("puts é€\n");
  });

  it("is refused if it is binary or huge", async () => {
    await expect(read(Uint8Array.of(0x89, 0x50, 0, 0))).rejects.toThrow(
      "f.tcl is not a text file.",
    );
    await expect(read(new Uint8Array(5 * 2 ** 20))).rejects.toThrow("f.tcl is larger than 4 MiB.");
  });
});
