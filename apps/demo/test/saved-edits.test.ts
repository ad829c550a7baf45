import { expect, it } from "vitest";
import { SavedEdits } from "../src/formats/saved-edits.ts";
import { memoryStore } from "./support/memory-store.ts";
import { SAVED_VERSION_1 } from "./support/pinned.ts";

it("reads version 1, and ignores other sites' keys", () => {
  const saved = new SavedEdits(memoryStore({ ...SAVED_VERSION_1, theme: "dark" }));
  expect(saved.names()).toEqual(["héllo.tcl"]);
  expect(saved.read("héllo.tcl")).toBe('puts "é"\n');
  expect(saved.read("other.tcl")).toBeUndefined();
  expect(saved.readCurrent()).toBe("héllo.tcl");
});

it("writes version 1", () => {
  const items = {};
  const saved = new SavedEdits(memoryStore(items));
  saved.write("héllo.tcl", 'puts "é"\n');
  saved.writeCurrent("héllo.tcl");
  saved.write("gone.tcl", "");
  saved.remove("gone.tcl");
  expect(items).toEqual(SAVED_VERSION_1);
});

it.each([
  ['{"version":2,"text":"new","name":"new"}', "a later release saved it"],
  ['{"version":1}', "its record is damaged"],
  ['{"version":1,"te', "its record is damaged"],
  ["null", "its record is damaged"],
])("refuses the record %s, and keeps it", (record, reason) => {
  const before = { "tclts-demo/file/a.tcl": record, "tclts-demo/current": record };
  const items = { ...before };
  const saved = new SavedEdits(memoryStore(items));
  expect(() => saved.read("a.tcl")).toThrow(reason);
  expect(() => saved.write("a.tcl", "")).toThrow(reason);
  expect(() => saved.remove("a.tcl")).toThrow(reason);
  expect(() => saved.writeCurrent("a.tcl")).toThrow(reason);
  expect(items).toEqual(before);
});
